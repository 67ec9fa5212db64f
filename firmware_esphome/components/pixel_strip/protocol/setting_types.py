"""The kinds of row in the table of settings, and what each column means."""

from dataclasses import dataclass
from enum import Enum, auto


class Unit(Enum):
    """What a number counts in the protocol and in C++. The YAML and Home Assistant show it as people write it."""

    NONE = auto()
    HUNDREDTHS = auto()  # 280 is written 2.8.
    PERCENT = auto()
    KELVIN = auto()
    MILLIAMPS = auto()
    MILLISECONDS = auto()


class Needs(Enum):
    """What a strip must have for Home Assistant to offer a setting."""

    NOTHING = auto()
    DDP_PORT = auto()
    WHITE_CHANNEL = auto()
    ADJUSTABLE_GAIN = auto()
    EIGHT_BIT_CHIP = auto()


@dataclass(frozen=True, kw_only=True)
class Setting:
    """The columns that every row has."""

    field: str  # Its name in the protocol, in records, and in the C++ struct `Settings`.
    yaml: str | None  # Its key in a strip's YAML. `ddp.wakes` is `wakes` under `ddp:`.
    key: str  # Its name in Home Assistant: in unique ids, the Settings form and the translations.
    doc: str  # Its line in the reference, which adds the range and the default.
    icon: str | None = None  # Without one, its entity has the icon of its device class.
    needs: Needs = Needs.NOTHING
    enabled: bool = False  # Whether its entity is enabled on a new device.
    fine: bool = False  # Whether the form has it in the folded section.
    doc_default: str = ""  # For the reference, where the default is better said in words.
    doc_values: str = ""  # The same, where the YAML takes other values than the protocol.


@dataclass(frozen=True, kw_only=True)
class Switch(Setting):
    """On or off."""

    default: bool


@dataclass(frozen=True, kw_only=True)
class Choice(Setting):
    """One of a few words."""

    options: tuple[str, ...]
    default: str
    cpp_type: str  # The name of the enum that is generated for it.


@dataclass(frozen=True, kw_only=True)
class Number(Setting):
    """A whole number that is not negative. All its figures are in `unit`."""

    least: int
    most: int
    default: int
    cpp_type: str  # uint8_t, uint16_t or uint32_t.
    unit: Unit = Unit.NONE
    step: int = 1  # Of the number box in Home Assistant.
    cpp_array: str | None = None  # Rows that name the same array are its elements, and have no member of their own.


@dataclass(frozen=True, kw_only=True)
class Special(Setting):
    """A value that depends on the chip, or a list. The C++, the schema and the integration each have code for it."""

    cpp_type: str
    cpp_default: str
    reported_as: type[str] | type[int]
    protocol_values: str  # For the reference.
    as_text: bool = False  # Whether Home Assistant has it typed, and not chosen.


type Row = Switch | Choice | Number | Special

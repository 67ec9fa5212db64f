"""What a board reports, as frozen models. The fields are those of docs/reference/protocol.md.

A field that the first firmware lacks has a default, which is what such a board does.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple


class Color(NamedTuple):
    red: int
    green: int
    blue: int
    white: int = 0

    @property
    def rgb(self) -> tuple[int, int, int]:
        return self.red, self.green, self.blue


@dataclass(frozen=True, slots=True)
class Endpoint:
    """Where a board is, and its key."""

    host: str
    port: int = 6053
    noise_psk: str | None = field(default=None, repr=False)


@dataclass(frozen=True, slots=True)
class Identity:
    """What ESPHome says about the device."""

    mac: str  # In lower case, with colons.
    name: str
    esphome_version: str
    suggested_area: str


@dataclass(frozen=True, slots=True)
class Board:
    version: str
    model: str
    max_current_ma: int
    commands: tuple[str, ...]
    patterns: tuple[str, ...]
    min_kelvin: int
    max_kelvin: int
    max_zones: int
    max_presets: int
    max_palettes: int
    max_colors: int
    max_name: int
    max_request: int
    features: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Storage:
    state: str
    saves: int
    lineage: str
    started: str = ""  # Another for each start.
    edits: int = 0
    flash_bytes: int = 0  # 0: not known.
    flash_room: int = 0
    flash_used: int = 0
    held_strips: tuple[str, ...] = ()
    held_zones: int = 0
    held_presets: int = 0
    held_palettes: int = 0
    pictures: tuple[str, ...] = ()  # Each is `strip:blob`.
    unsaved_pictures: tuple[str, ...] = ()

    @property
    def holds_back(self) -> bool:
        """Whether there are zones, presets or palettes in flash that didn't fit at the start."""
        return bool(self.held_zones or self.held_presets or self.held_palettes)


@dataclass(frozen=True, slots=True)
class Memory:
    """In bytes. None where the board can't tell."""

    counted: int
    free: int | None
    largest: int | None


@dataclass(frozen=True, slots=True)
class Chip:
    key: str
    label: str
    bits: int
    color_order: str
    voltage_mv: int
    channel_ua: int
    idle_ua: int
    gains_ua: tuple[int, ...]
    resolution_hz: int
    ticks: tuple[int, ...]
    margin_ps: int


@dataclass(frozen=True, slots=True)
class Effect:
    key: str
    label: str
    group: str
    palette: str
    uses: tuple[str, ...]
    flashes: bool
    listed: bool


@dataclass(frozen=True, slots=True)
class Palette:
    key: str
    label: str
    colors: tuple[Color, ...]
    custom: bool


@dataclass(frozen=True, slots=True)
class Look:
    """The fields of a look that a light and a preset have alike."""

    color: Color
    kelvin: int
    effect: str
    palette: str
    speed: int = field(metadata={"most": 100})
    intensity: int = field(metadata={"most": 100})


@dataclass(frozen=True, slots=True)
class Preset(Look):
    name: str


@dataclass(frozen=True, slots=True)
class Strip:
    id: str
    name: str
    pin: str
    max_pixels: int
    ceiling_ma: int
    ddp_port: int
    fault: bool
    changed: tuple[str, ...]
    dither_bits: int
    frame_us: int
    refill_ns: int

    chip: str
    pixels: int
    skip: int
    color_order: str
    reverse: bool
    dither: bool
    ddp: bool
    max_current_ma: int
    gamma_percent: int
    red_percent: int
    green_percent: int
    blue_percent: int
    white_percent: int
    white_kelvin: int
    gain: int
    framing: str
    transition_ms: int
    power_on: str
    ddp_untyped: str = "auto"
    ddp_wakes: bool = False
    ddp_full: bool = False
    ddp_timeout_ms: int = 2500
    fitted_pixels: int = -1  # -1: the board doesn't say. See `usable_pixels`.

    @property
    def usable_pixels(self) -> int:
        """`max_pixels`, or fewer if memory was short at the start."""
        return self.max_pixels if self.fitted_pixels < 0 else self.fitted_pixels

    @property
    def has_white(self) -> bool:
        return "W" in self.color_order


@dataclass(frozen=True, slots=True)
class Zone:
    id: str
    strip: str
    name: str
    first: int = field(metadata={"key": "from"})
    last: int = field(metadata={"key": "to"})
    layout: str
    order: int
    yaml: bool


@dataclass(frozen=True, slots=True)
class Light(Look):
    id: str
    on: bool
    brightness: int = field(metadata={"most": 255})
    preset: str
    progress: int = field(metadata={"most": 10_000})
    background: Color
    cover: str = ""  # What hides all of the light's own look: `zones` or `stream`.
    shown_brightness: int = field(default=0, metadata={"most": 255})  # Of that cover; 0 for `brightness`.
    colored: bool = True  # Whether `color` is seen.
    fading: bool = False  # Whether the brightness is still on a long way to the one reported.
    beat: int = 0  # The same above 0 on lights that run their effect in step.

    @property
    def shown_effect(self) -> str:
        """The key of what is seen."""
        return self.cover or self.effect

    @property
    def shown_entry(self) -> str:
        """The same, or the name of the preset that it is."""
        return self.cover or self.preset or self.effect


@dataclass(frozen=True, slots=True)
class Meter:
    strip: str
    power_mw: int
    energy_mwh: int
    limiting: bool
    fps: int
    streaming: bool
    dropped: int


@dataclass(frozen=True, slots=True)
class Picture:
    """A light as it shows now."""

    light: str
    length: int  # The light's own; `pixels` may be fewer.
    pixels: bytes  # Red, green and blue for each.


@dataclass(frozen=True, slots=True)
class State:
    """All that a board knows. Each strip and zone has a light, each zone a strip, and each strip a chip.

    A mapping in which nothing has changed is the same object as in the state before, so comparing is cheap.
    """

    board: Board
    storage: Storage
    chips: Mapping[str, Chip]
    effects: Mapping[str, Effect]
    palettes: Mapping[str, Palette]
    presets: Mapping[str, Preset]
    strips: Mapping[str, Strip]
    zones: Mapping[str, Zone]
    lights: Mapping[str, Light]
    meters: Mapping[str, Meter]

    def has(self, feature: str) -> bool:
        return feature in self.board.features

    def strip_of(self, light: str) -> Strip:
        """The strip that a light is, or is a zone of."""
        zone = self.zones.get(light)
        return self.strips[zone.strip if zone else light]

    def name_of(self, light: str) -> str:
        return (self.zones.get(light) or self.strips[light]).name

    def length_of(self, light: str) -> int:
        """How many pixels a light covers. A strip that was shortened may have cut a zone off."""
        zone, pixels = self.zones.get(light), self.strip_of(light).pixels
        return max(0, min(zone.last + 1, pixels) - zone.first) if zone else pixels

    def zones_of(self, strip: str) -> list[Zone]:
        """From the lowest layer to the topmost."""
        return sorted((zone for zone in self.zones.values() if zone.strip == strip), key=lambda zone: zone.order)

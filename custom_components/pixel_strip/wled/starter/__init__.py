"""Makes a starter YAML of WLED's `cfg.json`.

Only numbers and switches are read from the file, each by its name, so none of its text or private settings come along.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from ..notes import Note, WledFileError
from .boards import MODELS, guess_board, is_esp8266
from .buttons import button_blocks, read_buttons
from .current import current_limits
from .ethernet import ethernet_block
from .features import feature_notes
from .fields import Field
from .layout import lay_out
from .matrix import read_matrix
from .outputs import fit_outputs, read_outputs
from .pins import Pins, wired_pins
from .relay import relay_block, relay_pin
from .strips import pixel_strip_block, starting_lines
from .text import starter_text

BOARDS = tuple(MODELS)

_FIELDS_NAMED = 5


@dataclass(frozen=True)
class Starter:
    """A file for ESPHome, and what there is to say about it."""

    yaml: str
    notes: tuple[Note, ...]
    board: str


def starter_for(config: Mapping[str, object], *, board: str | None = None, version: str, source_url: str) -> Starter:
    """`board` is one of BOARDS, or None for a guess. The starter takes that version from the project's page."""
    file = Field(config)
    hardware, led = file["hw"], file["hw"]["led"]
    if not isinstance(led.value, Mapping):
        raise WledFileError("wled_not_config")

    notes: list[Note] = []
    outputs, buttons, relay = read_outputs(hardware, notes), read_buttons(hardware, notes), relay_pin(hardware)
    driven = [output.pin for output in outputs] + ([] if relay is None else [relay])
    read = [button.pin for button in buttons]
    model = MODELS[board or guess_board(file, driven, read, len(outputs))]
    if is_esp8266(file, driven + read):
        notes.insert(0, Note("wled_esp8266", {"board": model.name}))
    elif board is None:
        notes.insert(0, Note("wled_board_guessed", {"board": model.name}))

    pins = Pins(model, wired_pins(hardware))
    ethernet = ethernet_block(file, pins, notes)
    outputs = fit_outputs(outputs, pins, notes)
    if not outputs:
        raise WledFileError("wled_no_output")
    supply = relay_block(hardware, pins, notes)
    limits = current_limits(led, outputs, notes)
    layout = lay_out(outputs, read_matrix(led["matrix"], notes), notes)
    strips = pixel_strip_block(outputs, limits, layout, starting_lines(file, bool(supply), notes))
    sensors = button_blocks(buttons, layout.lights, pins, notes)

    notes += feature_notes(file)
    if file.unreadable:
        notes.append(Note("wled_unreadable", {"fields": ", ".join(list(file.unreadable)[:_FIELDS_NAMED])}))
    text = starter_text(pins, [strips, supply, sensors], ethernet, version, source_url)
    return Starter(text, tuple(notes), model.key)

"""WLED's buttons, switches and motion sensors, as sensors that work on the board."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ..notes import Note
from .fields import Field
from .pins import Pins, pin_text
from .text import entry, nested

_NO_BUTTON = (0, 1)


@dataclass(frozen=True)
class _Kind:
    name: str
    active_low: bool
    pull: str
    slots: tuple[str, ...]
    """The events that WLED's three presets of a button are for."""


_PUSH = ("press", "hold", "double")
_KINDS = {
    2: _Kind("Button", True, "INPUT_PULLUP", _PUSH),
    3: _Kind("Button", False, "INPUT_PULLDOWN", _PUSH),
    4: _Kind("Switch", True, "INPUT_PULLUP", ("opened", "closed")),
    5: _Kind("Motion", False, "INPUT_PULLUP", ("still", "motion")),
}


@dataclass(frozen=True)
class _Event:
    words: str
    trigger: str
    timing: str = ""

    def lines(self, actions: Sequence[str]) -> list[str]:
        return nested(self.trigger, entry([self.timing, *nested("then", actions)]) if self.timing else actions)


_EVENTS = {
    "press": _Event("A press", "on_click", "max_length: 600ms"),
    "hold": _Event("A hold", "on_multi_click", "timing: [ON for at least 600ms]"),
    "let_go": _Event("Letting go", "on_release"),
    "double": _Event("A double press", "on_double_click"),
    "closed": _Event("Closing it", "on_press"),
    "opened": _Event("Opening it", "on_release"),
    "motion": _Event("Motion", "on_press"),
    "still": _Event("The end of motion", "on_release"),
}

_RANDOM = tuple(f"{channel}: !lambda return random_float();" for channel in ("red", "green", "blue"))
# An event's action, with its keys beside the light's id.
type _Actions = Mapping[str, tuple[str, ...]]
_BY_NUMBER: Mapping[int, _Actions] = {
    0: {"press": ("toggle",), "hold": ("turn_on", *_RANDOM)},
    1: {"press": ("next_effect",), "hold": ("start_dimming",), "let_go": ("stop_dimming",)},
}
_BY_NAME: Mapping[str, _Actions] = {
    "Switch": {"opened": ("turn_on",), "closed": ("turn_off",)},
    "Motion": {"motion": ("turn_on",), "still": ("turn_off",)},
}


@dataclass(frozen=True)
class Button:
    """Any of the three."""

    number: int
    """From 0, as in WLED's settings. What a push button does by default goes by it."""
    pin: int
    kind: _Kind
    pulled: bool
    presets: Mapping[str, int]
    """The events that played a preset in place of their default."""


def read_buttons(hardware: Field, notes: list[Note]) -> list[Button]:
    """Return those that are plain inputs."""
    buttons = []
    for number, button in enumerate(hardware["btn"]["ins"].items()):
        code, pin = button["type"].number(0), button["pin"][0].pin()
        if pin is None or code in _NO_BUTTON or not button["en"].switch(True):
            continue
        if (kind := _KINDS.get(code)) is None:
            notes.append(Note("wled_button_kind", {"pin": pin}))
            continue
        slots = enumerate(kind.slots)
        presets = {event: preset for slot, event in slots if (preset := button["macros"][slot].number(0))}
        buttons.append(Button(number, pin, kind, hardware["btn"]["pull"].switch(True), presets))
    return buttons


def _action(light: str, name: str, *keys: str) -> list[str]:
    key = f"pixel_strip.{name}"
    return entry(nested(key, [f"id: {light}", *keys]) if keys else [f"{key}: {light}"])


def _triggers(button: Button, lights: Sequence[str]) -> Iterator[str]:
    replaced = {*button.presets, *(["let_go"] if "hold" in button.presets else [])}
    for key, action in (_BY_NAME.get(button.kind.name) or _BY_NUMBER.get(button.number, {})).items():
        if key not in replaced:
            yield from _EVENTS[key].lines([line for light in lights for line in _action(light, *action)])
    for key, preset in button.presets.items():
        event = _EVENTS[key]
        yield f"# {event.words} played WLED's preset {preset}. Import it, put in its name, and remove each # below."
        actions = [f"- pixel_strip.turn_on: {{id: {light}, preset: Its name}}" for light in lights]
        yield from (f"# {line}" for line in event.lines(actions))


def button_blocks(buttons: Sequence[Button], lights: Sequence[str], pins: Pins, notes: list[Note]) -> list[str]:
    """Return the lines of `binary_sensor:`, or none."""
    sensors: list[str] = []
    for button in buttons:
        kind, about = button.kind, {"pin": button.pin}
        if not pins.take(button.pin, output=False):
            notes.append(Note("wled_button_pin", {**about, "board": pins.model.name}))
            continue
        if button.presets:
            presets = ", ".join(map(str, dict.fromkeys(button.presets.values())))
            notes.append(Note("wled_button_presets", {**about, "presets": presets}))
        if button.number == 1 and kind.slots == _PUSH and "double" not in button.presets:
            notes.append(Note("wled_button_palette", about))
        pull = kind.pull if button.pulled and button.pin not in pins.model.inputs_only else ""
        lines = [
            "platform: gpio",
            f"name: {kind.name} {button.number}",
            f"pin: {pin_text(button.pin, pull, inverted=kind.active_low)}",
            *nested("filters", ["- delayed_on_off: 20ms"]),
        ]
        sensors += entry([*lines, *_triggers(button, lights)])
    return ["# These work without Home Assistant too.", *nested("binary_sensor", sensors)] if sensors else []

"""What a file has switched on that has no counterpart here."""

from collections.abc import Callable, Mapping

from ..notes import Note
from .fields import Field
from .outputs import MOST

# WLED listens for E1.31 from the start, so only a change to these shows that it is used.
_DMX_DEFAULTS = {"uni": 1, "addr": 1, "mode": 4}
_E131_PORT = 5568


def _infrared(file: Field) -> bool:
    return bool(file["hw"]["ir"]["type"].number(0)) and file["hw"]["ir"]["pin"].pin() is not None


def _timers(file: Field) -> bool:
    timers = file["timers"]["ins"].items()
    return any(timer["en"].switch() and timer["macro"].number(0) for timer in timers) or file["ol"]["cntdwn"].switch()


def _e131(file: Field) -> bool:
    live = file["if"]["live"]
    changed = any(live["dmx"][key].number(usual, MOST) != usual for key, usual in _DMX_DEFAULTS.items())
    return live["en"].switch() and (
        changed or live["mc"].switch() or live["port"].number(0, MOST) not in (0, _E131_PORT)
    )


def _sync(file: Field) -> bool:
    """It receives from the start too. Before 0.15, sending had no switch of its own."""
    send = file["if"]["sync"]["send"]
    return send["en" if send["en"].given else "dir"].switch()


def _usermods(file: Field) -> bool:
    """Each names its switch as it likes, and one without a switch is always on."""
    usermods = file["um"].value
    return isinstance(usermods, Mapping) and any(
        isinstance(settings, Mapping) and all(settings.get(key, True) for key in ("enabled", "Enabled", "en", "active"))
        for settings in usermods.values()
    )


# Those whose names are the same in every language share a note.
_NAMED: Mapping[str, Callable[[Field], bool]] = {
    "MQTT": lambda file: file["if"]["mqtt"]["en"].switch(),
    "Alexa": lambda file: file["if"]["va"]["alexa"].switch(),
    "Philips Hue": lambda file: file["if"]["hue"]["en"].switch(),
    "ESP-NOW": lambda file: file["nw"]["espnow"].switch(),
}
_OTHERS: Mapping[str, Callable[[Field], bool]] = {
    "wled_infrared": _infrared,
    "wled_timers": _timers,
    "wled_e131": _e131,
    "wled_sync": _sync,
    "wled_usermods": _usermods,
    "wled_clock": lambda file: file["ol"]["clock"].switch(),
    "wled_brightness_factor": lambda file: file["light"]["scale-bri"].number(100) != 100,
}


def feature_notes(file: Field) -> list[Note]:
    """Return a note for each."""
    names = ", ".join(name for name, is_on in _NAMED.items() if is_on(file))
    named = [Note("wled_connections", {"names": names})] if names else []
    return named + [Note(key) for key, is_on in _OTHERS.items() if is_on(file)]

"""A chip's profile: the form of its data file, which is also the form of an entry under `chips:`."""

import re
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import esphome.config_validation as cv

from ..protocol.limits import GAIN_STEPS, MAX_ID_BYTES
from ..values import spelling
from ..values.quantities import CURRENT_UA, FREQUENCY_HZ, PULSE_PS, VOLTAGE_MV
from .solver import PS_A_SECOND, Limits, Window

PULSES = ("t0h", "t0l", "t1h", "t1l")

channel_current = CURRENT_UA.between("0.1 mA", "250 mA")
_pulse = PULSE_PS.between("0 ns", "400 us")


@dataclass(frozen=True)
class ChipProfile:
    """What the firmware and the checks need to know of a chip."""

    key: str
    label: str
    aliases: tuple[str, ...]
    limits: Limits
    color_order: str
    bits: int
    voltage_mv: int
    pwm_hz: int
    channel_ua: int
    white_ua: int
    idle_ua: int
    channels_in_series: bool
    gains_ua: tuple[int, ...]
    default_gain: int

    @classmethod
    def from_config(cls, config: dict[str, Any]) -> "ChipProfile":
        """Build a profile from what `PROFILE_SCHEMA` returned."""
        t0h, t0l, t1h, t1l = (_window(config[pulse]) for pulse in PULSES)
        return cls(
            key=config["key"],
            label=config.get("label", config["key"]),
            aliases=tuple(config.get("aliases", ())),
            limits=Limits(t0h, t0l, t1h, t1l, PULSE_PS.parse(config["reset"]), _window(config.get("period", {}))),
            color_order=config["color_order"],
            bits=config["bits"],
            voltage_mv=VOLTAGE_MV.parse(config["voltage"]),
            pwm_hz=FREQUENCY_HZ.parse(config.get("pwm_frequency", 0)),
            channel_ua=CURRENT_UA.parse(config["channel_current"]),
            white_ua=CURRENT_UA.parse(config.get("white_current", config["channel_current"])),
            idle_ua=CURRENT_UA.parse(config["idle_current"]),
            channels_in_series=config.get("channels_in_series", False),
            gains_ua=tuple(map(CURRENT_UA.parse, config.get("gain_currents", ()))),
            default_gain=config.get("default_gain", 0),
        )


def _window(config: dict[str, str]) -> Window:
    times = {end: PULSE_PS.parse(time) for end, time in config.items()}
    return Window(times.get("min", 0), times.get("max", PS_A_SECOND), times.get("typ"))


def _in_order(config: dict[str, str]) -> dict[str, str]:
    for lower, upper in pairwise(end for end in ("min", "typ", "max") if end in config):
        if PULSE_PS.parse(config[lower]) > PULSE_PS.parse(config[upper]):
            raise cv.Invalid(f"{lower} ({config[lower]}) is above {upper} ({config[upper]})", [lower])
    return config


def _key(value: object) -> str:
    key = re.sub(r"[\s\u2010-\u2015-]+", "-", spelling.text(value)).upper()
    if not re.fullmatch(r"[A-Z0-9][A-Z0-9_.-]*", key) or len(key) > MAX_ID_BYTES:
        raise cv.Invalid(f"A key is up to {MAX_ID_BYTES} of A-Z, 0-9, '-', '_' and '.'; use label for any other name")
    return key


def _bits(value: object) -> int:
    if (bits := spelling.whole(0, 64)(value)) not in (8, 16):
        raise cv.Invalid(f"bits counts one channel, not the whole pixel, and is 8 or 16, not {bits}")
    return bits


def _bits_differ(config: dict[str, Any]) -> dict[str, Any]:
    zero, one = _window(config["t0h"]), _window(config["t1h"])
    if one.min_ps + one.max_ps <= zero.min_ps + zero.max_ps:
        raise cv.Invalid("t1h must be longer than t0h, or the chip could not tell a one from a zero", ["t1h"])
    return config


def _gains_agree(config: dict[str, Any]) -> dict[str, Any]:
    if "gain_currents" not in config:
        return config
    gains = [CURRENT_UA.parse(gain) for gain in config["gain_currents"]]
    if len(gains) != GAIN_STEPS or gains != sorted(gains):
        raise cv.Invalid(f"Expected {GAIN_STEPS} rising currents, one for each gain", ["gain_currents"])
    if CURRENT_UA.parse(config["channel_current"]) < gains[-1]:
        raise cv.Invalid(f"This is below the highest gain's {CURRENT_UA.text(gains[-1])}", ["channel_current"])
    return config


_WINDOW_SCHEMA = cv.All(
    cv.Schema({cv.Required("min"): _pulse, cv.Optional("typ"): _pulse, cv.Required("max"): _pulse}), _in_order
)

PROFILE_SCHEMA = cv.All(
    cv.Schema(
        {
            cv.Required("key"): _key,
            cv.Optional("label"): spelling.name,
            cv.Optional("aliases"): cv.ensure_list(spelling.text),
            cv.Optional("source"): cv.string,
            cv.Optional("notes"): cv.ensure_list(cv.string),
            **{cv.Required(pulse): _WINDOW_SCHEMA for pulse in PULSES},
            cv.Optional("period"): cv.All(
                cv.Schema({cv.Optional("min"): _pulse, cv.Optional("max"): _pulse}), _in_order
            ),
            cv.Required("reset"): PULSE_PS.between("1 us", "10 ms"),
            cv.Required("color_order"): spelling.color_order,
            cv.Required("bits"): _bits,
            cv.Optional("voltage", default="5 V"): VOLTAGE_MV.between("1 V", "60 V"),
            cv.Optional("pwm_frequency"): FREQUENCY_HZ.between("50 Hz", "1000 kHz"),
            cv.Required("channel_current"): channel_current,
            cv.Optional("white_current"): channel_current,
            cv.Required("idle_current"): CURRENT_UA.between("0 mA", "20 mA"),
            cv.Optional("channels_in_series"): spelling.switch,
            cv.Inclusive("gain_currents", "gain"): cv.ensure_list(CURRENT_UA.between("0.1 mA", "65 mA")),
            cv.Inclusive("default_gain", "gain"): spelling.whole(0, GAIN_STEPS - 1),
        }
    ),
    _bits_differ,
    _gains_agree,
)

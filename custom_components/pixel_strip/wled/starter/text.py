"""Writes YAML as lines, so that it can have comments, and puts the starter's usual blocks around them."""

from collections.abc import Sequence

from .pins import Pins

_HEAD = """\
# Pixel Strip on an {name}, from WLED's settings. It needs wifi_ssid, wifi_password and api_key in secrets.yaml.

esphome:
  name: pixel-strip  # Each board needs its own.
  friendly_name: Pixel Strip"""
_WIFI = ("wifi:", "  ssid: !secret wifi_ssid", "  password: !secret wifi_password")
_NO_LOG = (
    "logger:",
    "  baud_rate: 0  # A pin of the serial port is in use above. The log still comes over the network.",
)
_TAIL = """\
api:
  encryption:
    key: !secret api_key

packages:
  base:
    url: {url}.git
    ref: v{version}
    files: [firmware_esphome/base.yaml]

external_components:
  - source:
      type: git
      url: {url}.git
      ref: v{version}
      path: firmware_esphome/components
"""


def nested(key: str, lines: Sequence[str]) -> list[str]:
    """Return a key with those lines under it, or nothing if there are none."""
    return [f"{key}:", *(f"  {line}" for line in lines)] if lines else []


def entry(lines: Sequence[str]) -> list[str]:
    """Return them as an entry of a list."""
    return [f"- {lines[0]}", *(f"  {line}" for line in lines[1:])]


def starter_text(pins: Pins, blocks: Sequence[Sequence[str]], ethernet: Sequence[str], version: str, url: str) -> str:
    """Return the whole file."""
    model = pins.model
    parts = [
        [_HEAD.format(name=model.name)],
        *blocks,
        nested("esp32", [f"variant: {model.key.replace('-', '')}"]),
        _NO_LOG if pins.taken & model.log_pins else (),
        ethernet,
        _WIFI,
        [_TAIL.format(url=url, version=version)],
    ]
    return "\n\n".join("\n".join(lines) for lines in parts if lines)

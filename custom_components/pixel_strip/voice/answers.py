"""The parts of spoken answers that commands share.

They are in English, as the sentences are. They are made from what the boards report afterwards, and say
so when a change isn't visible.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable

from ..client import EFFECT_STREAM, EFFECT_TEXT, EFFECT_ZONES
from ..joined.definition import EFFECT_PARTS
from ..light import PixelStripLight
from .colors import SpokenColor
from .joined import is_within
from .request import Request
from .visibility import cover_of, shows_saved_entry, zones_over

# Why a change isn't visible, in the singular and the plural.
_HIDDEN_TEXTS = {
    EFFECT_STREAM: ("is showing a stream", "are showing a stream"),
    EFFECT_ZONES: ("is hidden by zones", "are hidden by zones"),
    EFFECT_TEXT: ("is showing a text", "are showing a text"),
    EFFECT_PARTS: ("shows its parts' own looks", "show their parts' own looks"),
    "off": ("is off", "are off"),
}


def join(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def say_unavailable(request: Request, *others: str) -> str:
    return f"I can't reach {request.name(away)}." if (away := [*request.unavailable(), *others]) else ""


def why_hidden(light: PixelStripLight, changed: Iterable[PixelStripLight]) -> str:
    """Why a change to a light isn't visible. Empty if it is, as when the zones that hide the light were changed too."""
    if shows_saved_entry(light):
        return ""
    cover = cover_of(light)
    if cover == EFFECT_ZONES:
        given = {each.light_id for each in changed if each.runtime is light.runtime}
        if (over := zones_over(light)) and all(zone.id in given for zone in over):
            return ""
    return cover or ("" if light.is_on else "off")


def say_hidden(request: Request, reasons: dict[PixelStripLight, str], ending: str = "") -> str:
    by_reason: dict[str, list[PixelStripLight]] = defaultdict(list)
    for light, reason in reasons.items():
        if reason:
            by_reason[reason].append(light)
    return join(
        *(f"{request.name_of(own)} {_HIDDEN_TEXTS[reason][len(own) > 1]}{ending}." for reason, own in by_reason.items())
    )


def outcome(request: Request, changed: list[PixelStripLight], done: Callable[[list[PixelStripLight]], str]) -> str:
    """The whole answer. `done` gives the sentence for the lights where the change is visible."""
    reasons = {light: why_hidden(light, changed) for light in changed}
    seen = [light for light, reason in reasons.items() if not reason]
    unseen = say_hidden(request, reasons, ", so the change doesn't show yet")
    return join(done(seen) if seen else "", unseen, say_unavailable(request))


def say_idle(request: Request, running: list[PixelStripLight]) -> str:
    """Says what the other lights show: those without an effect that the assistant can control."""
    strips = {(light.runtime.mac, light.strip.id) for light in running}
    idle = [light for light in request.lights() if (light.runtime.mac, light.strip.id) not in strips]
    unexposed = request.running(exposed=False)
    strips = {(light.runtime.mac, light.strip.id) for light in unexposed}
    hosts = [light for light in request.lights() if (light.runtime.mac, light.light_id) in strips]
    wholes = [light for light in request.lights() if any(is_within(part, light) for part in unexposed)]
    idle = [light for light in idle if light not in hosts and light not in wholes]
    replaced = {light: cover_of(light) for light in idle if cover_of(light) in (EFFECT_STREAM, EFFECT_TEXT)}
    plain = [light for light in idle if light not in replaced]
    # A zone may lie under another, whose effect is then seen in its place.
    covered = {light: EFFECT_ZONES for light in plain if light.light_id in light.board.zones and cover_of(light)}
    plain = [light for light in plain if light not in covered]
    return join(
        f"No effect is running on {request.name_of(plain)}." if plain and not running else "",
        say_hidden(request, replaced | covered),
        f"A zone of {request.name_of(hosts)} that I can't control shows an effect." if hosts else "",
        f"A part of {request.name_of(wholes)} that I can't control shows an effect." if wholes else "",
        say_unavailable(request),
    )


def say_colors(colors: Iterable[SpokenColor]) -> str:
    *most, last = (color.name for color in colors)
    return f"{', '.join(most)} and {last}" if most else last


def say_one_step(lights: Iterable[PixelStripLight]) -> str:
    """Tuning doesn't end a playlist, whose next step brings its own."""
    return "That is only for this step of the playlist." if any(each.light.playlist for each in lights) else ""

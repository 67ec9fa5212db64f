"""The parts of spoken answers that commands share.

They are made from what the boards report afterwards, and say so when a change isn't visible.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable

from ..client import EFFECT_DRAFT, EFFECT_STREAM, EFFECT_TEXT, EFFECT_ZONES, effect_name
from ..joined.definition import EFFECT_PARTS
from ..light import PixelStripLight
from .colors import SpokenColor
from .joined import is_within
from .request import Request
from .visibility import cover_of, shows_saved_entry, zones_over

# The answer for each reason why a change isn't visible.
_HIDDEN = {
    EFFECT_STREAM: "hidden_stream",
    EFFECT_ZONES: "hidden_zones",
    EFFECT_TEXT: "hidden_text",
    EFFECT_PARTS: "hidden_parts",
    "off": "hidden_off",
}


def say_unavailable(request: Request, *others: str) -> str:
    return request.say("unreachable", [*request.unavailable(), *others])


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


def say_hidden(request: Request, reasons: dict[PixelStripLight, str], key: str = "hidden") -> str:
    by_reason: dict[str, list[PixelStripLight]] = defaultdict(list)
    for light, reason in reasons.items():
        if reason:
            by_reason[reason].append(light)
    return request.join(
        *(request.language.say(key, reason=request.say(_HIDDEN[reason], own)) for reason, own in by_reason.items())
    )


def outcome(request: Request, changed: list[PixelStripLight], done: Callable[[list[PixelStripLight]], str]) -> str:
    """The whole answer. `done` gives the sentence for the lights where the change is visible."""
    reasons = {light: why_hidden(light, changed) for light in changed}
    seen = [light for light, reason in reasons.items() if not reason]
    unseen = say_hidden(request, reasons, "change_hidden")
    return request.join(done(seen) if seen else "", unseen, say_unavailable(request))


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
    return request.join(
        "" if running else request.say("no_effect", plain),
        say_hidden(request, replaced | covered),
        request.say("unexposed_zone", hosts),
        request.say("unexposed_part", wholes),
        say_unavailable(request),
    )


def say_colors(request: Request, colors: Iterable[SpokenColor]) -> str:
    return request.language.listed("colors", (color.name for color in colors))


def say_one_step(request: Request, lights: Iterable[PixelStripLight]) -> str:
    """Tuning doesn't end a playlist, whose next step brings its own."""
    return request.language.say("one_step") if any(each.light.playlist for each in lights) else ""


def say_tuned(request: Request, key: str, lights: list[PixelStripLight], **placeholders: object) -> str:
    """The whole answer to a change of running effects."""
    done = request.say(key, lights, **placeholders)
    return request.join(done, say_one_step(request, lights), say_unavailable(request))


def say_refused(request: Request, key: str, lights: list[PixelStripLight], **placeholders: object) -> str:
    return request.join(request.say(key, lights, **placeholders), say_unavailable(request))


def menu_entry_name(request: Request, entity: PixelStripLight) -> str:
    return entity.light.playlist or look_name(request, entity)


def look_name(request: Request, entity: PixelStripLight) -> str:
    """What to call the light's preset or effect in an answer, whether or not it is visible."""
    language, effect = request.language, entity.board.effects.get(entity.light.effect)
    if effect and effect.draft:
        return language.say("draft" if effect_name(effect) == EFFECT_DRAFT else "draft_of", name=effect.label)
    if effect:
        return entity.light.preset or language.effects.get(effect.key, effect.label)
    return entity.light.preset or language.say("its_zones" if entity.light.effect == EFFECT_ZONES else "plain_color")

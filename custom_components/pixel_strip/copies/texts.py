"""Puts copies, and what a restore does, into the user's words."""

from collections.abc import Iterable, Mapping
from typing import Self

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util import dt as dt_util

from ..client import State
from ..const import DOMAIN
from ..flows.markdown import escape
from ..settings.table import SETTINGS
from . import Copy, Kind, SetUpPart
from .comparison import SkipReason, differences, expected_skips, is_too_new
from .renames import renames

# A longer list ends in "and 12 more".
MOST_NAMES = 8
_SETTING_KEYS = {setting.field: setting.key for setting in SETTINGS}
_COUNTED = tuple(kind for kind in Kind if kind is not Kind.UNKNOWN)


def when(copy: Copy) -> str:
    return f"{dt_util.as_local(copy.taken):%Y-%m-%d %H:%M:%S}"


class CopyTexts:
    def __init__(self, texts: Mapping[str, str], setting_names: Mapping[str, str], state: State) -> None:
        self._texts = texts
        self._setting_names = setting_names
        self._state = state
        self._zone_names = {zone.id: zone.name for zone in state.zones.values()}
        self._joined_names = {joined.id: joined.name for joined in state.joined.values()}

    @classmethod
    async def load(cls, hass: HomeAssistant, state: State) -> Self:
        texts = await async_get_translations(hass, hass.config.language, "common", [DOMAIN])
        entities = await async_get_translations(hass, hass.config.language, "entity", [DOMAIN])
        names = {key.split(".")[-2]: text for key, text in entities.items() if key.endswith(".name")}
        return cls(texts, names, state)

    def say(self, key: str, **placeholders: object) -> str:
        return self._texts[f"component.{DOMAIN}.common.{key}"].format_map(placeholders)

    def counted(self, counts: Mapping[str, int]) -> str:
        """Such as "1 zone, 3 presets"."""
        return ", ".join(self.say(f"{kind}_{'one' if n == 1 else 'many'}", count=n) for kind, n in counts.items() if n)

    def summary(self, copy: Copy) -> str:
        counts: dict[str, int] = {kind: len(copy.contents.of_kind(kind)) for kind in _COUNTED}
        strips = self.counted({"strip": len(copy.strips)})
        return f"{strips}, {self.counted(counts) or self.say('nothing_set_up')}"

    def label(self, copy: Copy, *, is_latest: bool) -> str:
        """Plain text, for a list."""
        note = copy.keep_reason or ("latest" if is_latest else None)
        date = self.say(note, date=when(copy)) if note else when(copy)
        return f"{date}: {self.summary(copy)}"

    def preview(self, copy: Copy, now: Copy) -> str:
        """Markdown: what restoring `copy` would do to a board whose fresh copy is `now`."""
        state = self._state
        skipped = expected_skips(copy.contents, state)
        adds, replaces, removes = differences(copy.contents, now.contents, state)
        renamed = {
            old: new for old, new in renames(now.contents.parts, copy.contents.parts).items() if new not in skipped
        }
        adds = [part for part in adds if part not in renamed.values()]
        changes = [
            self._section("restore_adds", [part for part in adds if part not in skipped], copy),
            self._renames(renamed),
            self._section("restore_replaces", [part for part in replaces if part not in skipped], now),
            self._section("restore_removes", [part for part in removes if part not in renamed], now),
        ]
        sections = [self.say("copy_too_new")] if is_too_new(copy.contents, state) else []
        sections += changes if any(changes) else [self.say("restore_same")]
        if skipped:
            sections.append(f"{self.say('restore_cannot')}\n{self.describe_skipped(skipped, copy)}")
        if unsaved := [now.strips.get(strip, strip) for strip in state.storage.unsaved_pictures]:
            sections.append(self.say("restore_loses_painting", strips=escape(", ".join(unsaved))))
        return "\n\n".join(filter(None, sections))

    def describe_skipped(self, skipped: Mapping[SetUpPart, SkipReason], copy: Copy) -> str:
        """A list in Markdown."""
        lines = []
        for strip in dict.fromkeys(part.strip for part, why in skipped.items() if why is SkipReason.NO_STRIP):
            counts: dict[str, int] = {k: sum((t.kind, t.strip) == (k, strip) for t in skipped) for k in _COUNTED}
            name = escape(copy.strips.get(strip, strip))
            lines.append(self.say(SkipReason.NO_STRIP, strip=name, things=self.counted(counts)))
        for reason in (SkipReason.NOT_ALLOWED, SkipReason.NO_ROOM):
            parts = [part for part, why in skipped.items() if why is reason]
            lines += [self.say(reason, things=line) for line in self._lines(parts, copy)]
        return "".join(f"\n- {line}" for line in lines)

    def _section(self, heading: str, parts: Iterable[SetUpPart], copy: Copy) -> str:
        lines = "".join(f"\n- {line}" for line in self._lines(parts, copy))
        return f"{self.say(heading)}\n{lines}" if lines else ""

    def _renames(self, renamed: Mapping[SetUpPart, SetUpPart]) -> str:
        names: dict[Kind, list[str]] = {}
        for old, new in renamed.items():
            names.setdefault(old.kind, []).append(self.say("renamed", old=escape(old.name), new=escape(new.name)))
        lines = "".join(f"\n- {self.say(f'{kind}_list', names=self._listed(own))}" for kind, own in names.items())
        return f"{self.say('restore_renames')}\n{lines}" if lines else ""

    def _lines(self, parts: Iterable[SetUpPart], copy: Copy) -> list[str]:
        """One for each kind, and for each strip's settings."""
        groups: dict[tuple[Kind, str], list[str]] = {}
        for part in sorted(parts, key=lambda part: list(Kind).index(part.kind)):
            strip = escape(copy.strips.get(part.strip, part.strip)) if part.kind is Kind.SETTING else ""
            groups.setdefault((part.kind, strip), []).append(escape(self._name(part, copy)))
        return [
            self.say(f"{kind}_list", strip=strip, names=self._listed(names)) for (kind, strip), names in groups.items()
        ]

    def _listed(self, names: list[str]) -> str:
        first = ", ".join(names[:MOST_NAMES])
        return self.say("and_more", names=first, count=len(names) - MOST_NAMES) if len(names) > MOST_NAMES else first

    def _name(self, part: SetUpPart, copy: Copy) -> str:
        match part.kind:
            case Kind.SETTING:
                return self._setting_names.get(_SETTING_KEYS.get(part.name, ""), part.name)
            case Kind.ZONE | Kind.PALETTE | Kind.EFFECT:
                return copy.contents.parts.get(part, (self._zone_names.get(part.name),))[0] or part.name
            case Kind.SHAPE:
                zones = {each.name: copy.contents.parts[each][0] for each in copy.contents.of_kind(Kind.ZONE)}
                return {**self._joined_names, **self._zone_names, **zones, **copy.strips}.get(part.name) or part.name
            case Kind.PAINTING:
                return copy.strips.get(part.strip, part.strip)
        return part.name

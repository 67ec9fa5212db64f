"""Puts a plan into words: as data for an action's response, and as Markdown for a dialog or a notification."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from ..entities.other_names import async_translated_effects, async_translated_palettes
from ..flows.markdown import escape
from ..wled.notes import Note
from .plan import Entry, Plan, Result

# A longer list is folded, so that a dialog's buttons stay in sight.
_MOST_UNFOLDED = 8


@dataclass(frozen=True)
class Words:
    """In Home Assistant's language."""

    texts: Mapping[str, str]
    labels: Mapping[str, Mapping[str, str]]  # For the placeholders that hold a key.

    def __call__(self, note: Note) -> str:
        values = {name: self.labels.get(name, {}).get(str(value), value) for name, value in note.values.items()}
        return self.texts[f"component.{DOMAIN}.common.{note.key}"].format_map(values)


async def async_words(hass: HomeAssistant) -> Words:
    labels = {"effect": async_translated_effects(hass), "palette": async_translated_palettes(hass)}
    return Words(await async_get_translations(hass, hass.config.language, "common", [DOMAIN]), labels)


@dataclass(frozen=True)
class Report:
    data: dict[str, Any]
    markdown: str


def _data(entry: Entry, words: Words) -> dict[str, Any]:
    return {
        "number": entry.number,
        "name": entry.name,
        "kind": entry.kind,
        "result": entry.result.value,
        "saved_as": entry.saved_as,
        "replaces": entry.replaces,
        "follows_sound": entry.follows_sound,
        "why": " ".join(map(words, (*entry.differences, *entry.remarks))),
    }


def _section(heading: str, lines: Sequence[str], *, folds: bool = True) -> str:
    listed = "\n".join(f"- {line}" for line in lines)
    if folds and len(lines) > _MOST_UNFOLDED:
        return f"<details><summary><b>{escape(heading)}</b></summary>\n\n{listed}\n\n</details>"
    return f"**{escape(heading)}**\n\n{listed}"


def _markdown(entries: Sequence[dict[str, Any]], zones: Sequence[str], words: Words) -> str:
    def line(entry: Mapping[str, Any]) -> str:
        return f"**{escape(entry['name'])}**" + (f": {escape(entry['why'])}" if entry["why"] else "")

    groups = {"wled_replacing": [line(entry) for entry in entries if entry["replaces"]]}
    for result in reversed(Result):
        groups[f"wled_{result}"] = [line(entry) for entry in entries if entry["result"] == result]
    groups["wled_new_zones"] = list(map(escape, zones))
    return "\n\n".join(
        _section(words(Note(key, {"count": len(lines)})), lines, folds=key != "wled_replacing")
        for key, lines in groups.items()
        if lines
    )


async def async_report(hass: HomeAssistant, plan: Plan) -> Report:
    words = await async_words(hass)
    data: dict[str, Any] = {result.value: sum(each.result is result for each in plan.presets) for result in Result}
    data["presets"] = [_data(entry, words) for entry in plan.presets]
    data["palettes"] = [_data(entry, words) for entry in plan.palettes]
    data["ledmap"] = _data(plan.ledmap, words) if plan.ledmap else None
    data["new_zones"] = [each.zone.name for each in plan.zones]
    return Report(data, _markdown([_data(entry, words) for entry in plan.entries], data["new_zones"], words))

"""The prompt that tells an LLM agent which lights, effects and presets there are."""

import json
from collections import defaultdict

from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent

from ..client import effect_name
from ..const import DOMAIN
from ..entities.sliders import plain_number
from ..light import JoinedLight
from ..targets.lights import async_loaded_lights
from ..targets.shaped import has_rows, has_shape, has_steps
from .exposed import async_expand_groups

_SHAPED = {"With a shape, which gives a direction": has_shape, "Matrices, for text": has_rows, "Stairs": has_steps}


def _listed(names: object) -> str:
    # As JSON, so that a name with a comma or a line break stays one name.
    return json.dumps(names, ensure_ascii=False)


def prompt_for(hass: HomeAssistant, entity_ids: list[str]) -> str:
    """Names only, and no states: a prompt that stays the same can be cached."""
    loaded, registry = async_loaded_lights(hass), er.async_get(hass)
    names = {
        entity_id: aliases[0]
        for entity_id in entity_ids
        if (state := hass.states.get(entity_id))
        and (aliases := intent.async_get_entity_aliases(hass, registry.async_get(entity_id), state=state))
    }
    reached = async_expand_groups(hass, entity_ids)[0]
    boards = {light.runtime.mac: light.runtime.offered for key in reached if (light := loaded.get(key))}.values()
    effects = {effect.key: effect for board in boards for effect in board.effects.values() if effect.listed}
    groups: dict[str, list[str]] = defaultdict(list)
    for effect in effects.values():
        groups[effect.group].append(effect_name(effect))
    palettes = list(dict.fromkeys(palette.label for board in boards for palette in board.palettes.values()))
    lines = [
        f"These lights are LED strips with effects, which the {DOMAIN} tools control: {_listed([*names.values()])}",
        f"Effects: {_listed(groups)}",
        f"Palettes: {_listed(palettes)}",
    ]
    if ranges := {
        effect.label: {each.label: [plain_number(each.least), plain_number(each.most)] for each in effect.sliders}
        for effect in effects.values()
        if effect.sliders
    }:
        lines.append(f"Sliders of effects, each with its least and most: {_listed(ranges)}")
    for entity_id, name in names.items():
        if isinstance(joined := loaded.get(entity_id), JoinedLight):
            ids = (joined.runtime.house.entity_id_of(part.ref) for part in joined.runtime.parts)
            if parts := [names[key] for key in ids if key in names]:
                lines.append(f"{_listed(name)} is one light that includes {_listed(parts)}")
    for kind, test in _SHAPED.items():
        if found := [name for key, name in names.items() if (light := loaded.get(key)) and test(light)]:
            lines.append(f"{kind}: {_listed(found)}")
    owners: dict[tuple[str, tuple[str, ...]], list[str]] = defaultdict(list)
    for entity_id, name in names.items():
        if light := loaded.get(entity_id):
            offered = light.runtime.offered
            for kind, saved in (("Presets", offered.presets), ("Playlists", offered.playlists)):
                owners[kind, tuple(sorted(saved))].append(name)
    lines += [f"{kind} of {_listed(lights)}: {_listed(saved)}" for (kind, saved), lights in owners.items() if saved]
    return "\n".join(lines)

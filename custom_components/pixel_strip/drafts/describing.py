"""Has an AI Task entity write an effect from a description.

It calls the action `ai_task.generate_data` and imports nothing of that integration, which a house may not have.
"""

import asyncio
import json
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import ATTR_SUPPORTED_FEATURES, ATTR_UNIT_OF_MEASUREMENT, STATE_UNAVAILABLE
from homeassistant.core import Context, HomeAssistant, State, callback

from ..client import fold
from ..compiler import CompileError
from ..errors import failure, refusal
from ..live import number_of
from ..voice.exposed import ASSISTANT
from .compiling import async_compile
from .lesson import fenced, full_lesson

AI_TASK = "ai_task"
_GENERATE_DATA = 1  # Of AITaskEntityFeature.
MOST_TRIES = 3
ANSWER_WAIT_S = 180
MOST_ENTITIES = 20
_STRUCTURE = {
    "name": {"description": "One to three words, in the language of the description", "selector": {"text": {}}},
    "source": {"description": "The whole effect, in Python", "selector": {"text": {"multiline": True}}},
}
_FENCE = re.compile(r"^[ \t]*```[^\n`]*\n(.*?)^[ \t]*```", re.DOTALL | re.MULTILINE)


class Written(NamedTuple):
    source: str
    name: str
    tries: int
    error: CompileError | None  # Of the last try.


@callback
def async_ai_tasks(hass: HomeAssistant) -> list[State]:
    """Those that can write text now, with the one that the user prefers first."""
    preferred = getattr(hass.data.get(f"{AI_TASK}_preferences"), "gen_data_entity_id", None)
    able = (
        state
        for state in hass.states.async_all(AI_TASK)
        if state.state != STATE_UNAVAILABLE and state.attributes.get(ATTR_SUPPORTED_FEATURES, 0) & _GENERATE_DATA
    )
    return sorted(able, key=lambda state: (state.entity_id != preferred, state.name))


def _words(text: str) -> set[str]:
    return {fold(word) for word in re.findall(r"[^\W_]{3,}", text)}


def _entities_for(hass: HomeAssistant, description: str) -> list[str]:
    """Those exposed to Assist that have a number, and share a word with the description. No state leaves the house."""
    wanted = _words(description)
    shared = {
        state.entity_id: len(wanted & _words(f"{state.name} {state.object_id}")) for state in hass.states.async_all()
    }
    states = filter(None, map(hass.states.get, sorted(filter(shared.get, shared), key=lambda key: -shared[key])))
    return [
        json.dumps([state.entity_id, state.name, state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)], ensure_ascii=False)
        for state in states
        if number_of(state) is not None and async_should_expose(hass, ASSISTANT, state.entity_id)
    ][:MOST_ENTITIES]


def _prompt(hass: HomeAssistant, description: str, source: str, examples: Sequence[str]) -> str:
    parts = ["You write effects for addressable LED strips.", full_lesson(examples)]
    if entities := _entities_for(hass, description):
        parts.append("Entities of this house that it may read, as id, name and unit:\n" + "\n".join(entities))
    parts.append("Start with a docstring of one line, keep it short, and invent no entity id.")
    if source.strip():
        parts += [f"Here is an effect:\n{fenced(source)}", f"Change it as follows, and keep the rest:\n{description}"]
    else:
        parts.append(f"Write this effect:\n{description}")
    return "\n\n".join(parts)


def _read(data: object) -> tuple[str, str]:
    """The source and the name. A model may pass over the structure, or put words around the code."""
    source, name = (data.get("source"), data.get("name")) if isinstance(data, Mapping) else (data, "")
    text = source if isinstance(source, str) else ""
    return found[1] if (found := _FENCE.search(text)) else text, " ".join(name.split()) if isinstance(name, str) else ""


async def _async_ask(hass: HomeAssistant, context: Context, task: State, prompt: str) -> object:
    """The model's integration words and translates its own errors."""
    structure = {key: {**field, "required": True} for key, field in _STRUCTURE.items()}
    data = {"entity_id": task.entity_id, "task_name": "Pixel Strip effect", "instructions": prompt}
    try:
        async with asyncio.timeout(ANSWER_WAIT_S):
            answer = await hass.services.async_call(
                AI_TASK, "generate_data", {**data, "structure": structure}, True, context, return_response=True
            )
    except TimeoutError as error:
        raise failure("ai_task_silent", name=task.name, seconds=ANSWER_WAIT_S) from error
    return answer and answer.get("data")


async def async_write_effect(
    hass: HomeAssistant,
    context: Context,
    description: str,
    *,
    entity_id: str | None,
    source: str,
    examples: Sequence[str],
) -> Written:
    """With a `source`, that is changed. Without `entity_id`, the preferred entity is asked."""
    if not description.strip():
        raise refusal("no_description")
    if (task := next((each for each in async_ai_tasks(hass) if entity_id in (None, each.entity_id)), None)) is None:
        raise refusal("not_an_ai_task", entity_id=entity_id) if entity_id else refusal("no_ai_task")
    return await _async_converse(hass, context, task, _prompt(hass, description, source, examples))


async def _async_converse(hass: HomeAssistant, context: Context, task: State, prompt: str) -> Written:
    """A source with hints gets one more try, and stands if that one is refused."""
    written = Written("", "", 0, None)
    hinted: Written | None = None
    for tries in range(1, MOST_TRIES + 1):
        source, name = _read(await _async_ask(hass, context, task, prompt))
        written = Written(source, name or written.name, tries, None)
        try:
            hints = (await async_compile(hass, source)).hints
        except CompileError as error:
            if hinted:
                return hinted._replace(tries=tries)
            written, verdict = written._replace(error=error), f"The compiler refused it. {error}"
        else:
            if hinted or not hints:
                break
            hinted, verdict = written, "\n".join(["It compiles, with these warnings:", *map(str, hints)])
        prompt += f"\n\nYou wrote:\n{fenced(source)}\n\n{verdict}\nGive all of it again, mended."
    return written

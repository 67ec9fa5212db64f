"""Each language's sentences, through Home Assistant's own conversation agent. Its own language stays English."""

import re
from itertools import cycle

from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.pixel_strip.voice.exposed import async_read_exposed_names
from custom_components.pixel_strip.voice.sentences import parse_sentence
from devkit.paths import INTEGRATION
from tests.integration.acting import BLUE, GREEN, RED, WHITE, act, light, put_in_area, shows_rainbow
from tests.integration.house import turn_off
from tests.integration.playing import save_plain, save_playlist
from tests.integration.test_voice_languages import FILES
from tests.integration.test_voice_names import is_taken


async def start_assist(hass):
    put_in_area(hass, "Office", "light.desk")
    assert await async_setup_component(hass, "conversation", {})
    await hass.async_block_till_done()


async def say(hass, text, language):
    data = {"text": text, "language": language}
    result = await hass.services.async_call("conversation", "process", data, blocking=True, return_response=True)
    return result["response"]["speech"]["plain"]["speech"]


def meanings(effects):
    """For each key of `examples`, its answer and what it changes. Each starts from what the one before it left."""
    after_comet = effects[effects.index("comet") + 1]
    return {
        "preset": ("set", {"preset": "Cinema"}),
        "playlist": ("set", {"playlist": "Advent"}),
        "effect": ("set", {"effect": "rainbow", "playlist": ""}),
        "backwards": ("set", {"effect": "comet", "reverse": True}),
        "reverse": ("reversed", {"reverse": False}),
        "next": ("set", {"effect": after_comet}),
        "previous": ("set", {"effect": "comet"}),
        "styled": ("set", {"effect": "comet", "colors": [RED, BLUE]}),
        "colors": ("set_colors", {"colors": [RED, GREEN, WHITE]}),
        "palette": ("set_palette", {"palette": "ocean"}),
        "background": ("set_background", {"backdrop": (*BLUE, 0)}),
        "reset_background": ("reset_background", {"backdrop": None}),
        "speed": ("set_speed", {"speed": 21}),
        "faster": ("faster", {"speed": 36}),
        "slower": ("slower", {"speed": 21}),
        "intensity": ("set_intensity", {"intensity": 100}),
        "direction": ("set_direction", {"direction": "up", "reverse": True}),
        "tell": ("shows", {}),
        "stop": ("stopped_effect", {"effect": "off"}),
        "white": ("set", {"kelvin": 2700}),
        "text": ("text_shown", {"text": "Hi"}),
        "clear_text": ("text_cleared", {"text": ""}),
        "walk_up": ("walk_from_bottom", {"walking": True}),
        "walk_down": ("walk_from_top", {"walking": True}),
    }


def plain(value):
    """Without what differs between two ways to say the same."""
    if isinstance(value, tuple):
        return getattr(value, "code", None) or getattr(value, "kelvin", None) or tuple(map(plain, value))
    return value.lower() if isinstance(value, str) else value


async def test_each_example_of_each_language_does_what_it_means(hass, entry):
    await act(hass, "set_shape", type="matrix", width=10, height=6)
    await act(hass, "set_shape", "light.stairs", type="steps", lengths=[30, 30])
    await save_plain(hass, "Cinema", RED)
    await save_playlist(hass, "Advent", "snow")
    await start_assist(hass)
    wanted, exposed = meanings(list(entry.runtime_data.state.effects)), async_read_exposed_names(hass)

    def read(sentence):
        parsed = parse_sentence(sentence, exposed, "en")
        return parsed and (parsed.language.code, parsed.command, parsed.phrase.entity_ids, plain(parsed.values[-1]))

    for code, data in FILES.items():
        assert data["examples"].keys() == wanted.keys()
        await act(hass, "set_effect", effect="comet", colors=[], speed=50, intensity=50, reverse=False)
        for key, (answer_key, fields) in wanted.items():
            first, *others = data["examples"][key]
            if walks := key.startswith("walk"):
                await turn_off(hass, "light.stairs", transition=0)
            answer = await say(hass, first, code)
            now = light(entry, "stairs" if walks else "desk")
            now = {
                field: [color.rgb for color in now.colors] if field == "colors" else getattr(now, field)
                for field in fields
            }
            assert now == fields, (first, answer)
            form = data["answers"][answer_key]
            form = form if isinstance(form, str) else form["one"]
            assert re.fullmatch(re.sub(r"\\\{\w+\\\}", ".+", re.escape(form)), answer), (first, answer)
            for other in others:
                assert await is_taken(hass, other), other
                assert read(other) == (code, *read(first)[1:]), other
        for sentence in data["not_ours"]:
            assert not await is_taken(hass, sentence), sentence

    manual = (INTEGRATION.parents[1] / "docs/guide/voice.md").read_text()
    sentences = re.findall(r'"([^"]+)"', manual.partition("## In other languages")[2].partition("\n## ")[0])
    assert len(sentences) >= 20
    for sentence, command in zip(sentences, cycle(("effect", "faster", "colors", "stop"))):
        assert (await is_taken(hass, sentence), read(sentence)[1]) == (True, command), sentence


async def test_the_rainbow_starts_in_each_language_and_the_answer_is_in_that_one(hass, entry, desk):
    await start_assist(hass)
    for language, sentence, answer in [
        ("de-CH", "setze den Effekt von Desk auf Regenbogen", "Desk zeigt jetzt Regenbogen."),
        ("fr", "mets l'effet arc-en-ciel sur Desk", "J'ai mis Arc-en-ciel sur Desk."),
        ("es-419", "pon el efecto arcoíris en Desk", "He puesto Arcoíris en Desk."),
        ("nl", "zet het effect van Desk op regenboog", "Desk staat nu op Regenboog."),
        ("zh-CN", "把Desk的效果设为彩虹", "已将Desk设为彩虹。"),
        ("en", "setze den Effekt von Desk auf rainbow", "Desk zeigt jetzt Regenbogen."),
        ("de", "set the desk effect to rainbow", "Set Desk to Rainbow."),
    ]:
        await turn_off(hass, "light.desk", transition=0)
        await desk.until_dark()
        assert await say(hass, sentence, language) == answer
        await desk.until(shows_rainbow)

    await turn_off(hass, "light.desk")
    for language, sentence, answer in [
        ("de", "setze den Effekt von Desk auf Regenbohne", "^Es gibt keinen Effekt .*Regenbohne.*Regenbogen"),
        ("es", "pon la paleta oceanu en Desk", "paleta.*oceanu.*Océano"),
        ("zh-CN", "把Desk的效果设为彩虹桥", "^没有.*彩虹桥.*彩虹.。$"),
        ("fr", "règle la vitesse de Desk à deux cents", "^La vitesse va de 0 à 100"),
        ("nl", "maak Desk sneller", "^Er loopt geen effect op Desk.$"),
        ("de", "stoppe Desk schneller", "^Entschuldigung"),
    ]:
        assert re.search(answer, await say(hass, sentence, language)), sentence
    assert not light(entry).on


async def test_the_users_own_names_entities_and_triggers_come_first(hass, entry):
    for name in ("Regenbogen", "Schnee in Blau", "Rouge"):
        await save_plain(hass, name, RED)
    await act(hass, "save_palette", name="Ozean", colors="red, blue")
    for entity_id, name in {
        "fan.shelf": "Shelf",
        "light.bulb": "Lumière de l'Office",
        "light.lamp": "Lampe Desk de l'Office",
        "switch.x": "Effet Stairs",
    }.items():
        hass.states.async_set(entity_id, "on", {"friendly_name": name})
    await start_assist(hass)
    heard = async_mock_service(hass, "test", "heard")
    trigger = {"trigger": "conversation", "command": "spiele Regenbogen auf Desk"}
    assert await async_setup_component(
        hass, "automation", {"automation": {"triggers": trigger, "actions": {"action": "test.heard"}}}
    )
    await hass.async_block_till_done()

    for sentence, preset in {
        "spiele Regenbogen auf Desk": "Regenbogen",
        "setze Desk auf Schnee in Blau": "Schnee in Blau",
        "setze den Effekt von Desk auf Regenbogen": "Regenbogen",
        "mets l'effet rouge sur Desk": "Rouge",
    }.items():
        assert (preset in await say(hass, sentence, "de"), light(entry).preset) == (True, preset)
    await hass.async_block_till_done()
    assert len(heard) == 1
    await say(hass, "setze Desk auf rainbow", "de")
    await say(hass, "setze die Palette von Desk in der Office auf Ozean", "de")
    assert entry.runtime_data.state.palettes[light(entry).palette].custom

    for sentence in (
        "mets Desk en rouge",
        "setze die Geschwindigkeit von Shelf auf 50",
        "把Shelf的速度设为50",
        "mets la lumière de l'Office en mode feu",
        "arrête l'effet de Stairs",
        "arrête l'effet de la lampe Desk de l'Office",
    ):
        assert not await is_taken(hass, sentence), sentence

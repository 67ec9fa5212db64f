"""An effect that the user wrote is like a built-in one, on one board."""

import json
from dataclasses import replace

import pytest
import voluptuous as vol
from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers.service import async_get_all_descriptions
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.compiler import compile_effect
from custom_components.pixel_strip.const import DOMAIN
from custom_components.pixel_strip.copies.comparison import SkipReason, expected_skips
from custom_components.pixel_strip.diagnostics import async_get_config_entry_diagnostics
from custom_components.pixel_strip.library import async_source_of
from custom_components.pixel_strip.voice.prompt import prompt_for
from tests.integration.acting import BLUE, GREEN, RED, act, light, say
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import Dialog, call, turn_off, turn_on, until_state
from tests.integration.looking import attribute, restore, snapshot, tuning_entities
from tests.integration.mishaps import copy_now, restart, wipe
from tests.integration.neighbours import refused
from tests.integration.test_copies_restore import rewritten
from tests.integration.writing import ALL_BLUE, ALL_GREEN, ALL_RED, BAR, MAGENTA, bar, delete_effect, own, save_effect

TUNED = "def pixel(p):\n    return palette(0) if p.x < p.intensity + p.time * 0 else rgb(0, 0, 0)\n"
TINTED = "def pixel(p):\n    return p.color if p.index < 5 else palette(0) * 0\n"


async def test_it_is_saved_played_by_name_tuned_edited_and_deleted(hass, entry, desk):
    assert await async_setup_component(hass, "conversation", {})
    await save_effect(hass, "Crème bar", BAR)
    assert attribute(hass, "effect_list")[:2] == ["off", "Crème bar"]
    await turn_on(hass, "light.desk", effect="creme-BAR", brightness=255)
    await desk.until_all(bar(10))
    await until_state(hass, "light.desk", "on", effect="Crème bar", sliders={"Bar length": 10, "Blue": 0})
    await act(hass, "set_effect", sliders={"bar_length": "20"})
    await act(hass, "set_effect", ["light.desk", "light.shelf"], sliders={"BLUE": 1})
    await desk.until_all(bar(20, MAGENTA))

    # A preset may be named like the effect's key, which the card sends.
    await act(hass, "save_preset", name="My creme bar")
    await act(hass, "set_effect", sliders={"Bar length": "default", "Blue": -0.25})
    await turn_on(hass, "light.desk", effect="fire")
    assert attribute(hass, "sliders") is None
    await turn_on(hass, "light.desk", effect="my_cremebar")
    await until_state(hass, "light.desk", "on", effect="Crème bar", sliders={"Bar length": 10, "Blue": -0.25})
    await act(hass, "set_effect", preset="My creme bar", sliders={"Blue": 0})
    await desk.until_all(bar(20))
    await act(hass, "set_effect", sliders="default")
    await desk.until_all(bar(10))

    await act(hass, "save_playlist", name="Round", steps=[{"effect": "creme bar", "duration": 60}], transition=0)
    await turn_on(hass, "light.desk", effect="Round")
    await save_effect(hass, "creme bar", ALL_GREEN)
    await desk.until_all(GREEN)
    assert (own(entry.runtime_data.state), attribute(hass, "effect")) == (["Crème bar"], "Round")
    assert await async_source_of(entry.runtime_data.library, "CREME BAR") == ALL_GREEN
    assert 'The preset "My creme bar" uses the effect "Crème bar"' in await refused(delete_effect(hass, "Crème bar"))
    await act(hass, "delete_preset", name="My creme bar")
    assert 'The playlist "Round" uses the effect' in await refused(delete_effect(hass, "Crème bar"))
    await act(hass, "delete_playlist", name="Round")

    await turn_on(hass, "light.desk", effect="off", rgb_color=BLUE)
    assert await say(hass, "set the desk to creme bar") == "Set Desk to Crème bar."
    await desk.until_all(GREEN)
    await delete_effect(hass, "creme bar")
    await desk.until_all(BLUE)
    assert (attribute(hass, "effect"), "Crème bar" in attribute(hass, "effect_list")) == ("off", False)


async def test_it_takes_colours_and_the_tuning_entities_and_scenes_restore_it(hass, entry, desk):
    assert await async_setup_component(hass, "scene", {})
    for name, source in (("Bar", BAR), ("Tuned", TUNED), ("Tinted", TINTED)):
        await save_effect(hass, name, source)
    await turn_on(hass, "light.desk", effect="Tinted", rgb_color=BLUE, brightness=255)
    await turn_on(hass, "light.desk", rgb_color=GREEN)
    await desk.until_all(bar(5, GREEN))
    await until_state(hass, "light.desk", "on", effect="Tinted", color_mode="rgb")
    await turn_on(hass, "light.desk", effect="Bar")
    await until_state(hass, "light.desk", "on", effect="Bar", color_mode="brightness")
    await turn_on(hass, "light.desk", rgb_color=BLUE)
    await desk.until_all(BLUE)

    await act(hass, "save_palette", name="Lime", colors=[GREEN])
    await turn_on(hass, "light.desk", effect="Tuned")
    await call(hass, "select.select_option", "select.desk_effect_palette", option="Lime")
    await call(hass, "number.set_value", "number.desk_effect_intensity", value=25)
    await desk.until_all(bar(15, GREEN))
    await snapshot(hass, "tuned", ["light.desk", *tuning_entities()])
    await call(hass, "number.set_value", "number.desk_effect_intensity", value=90)
    await act(hass, "set_effect", effect="Bar", sliders={"Bar length": 30})
    await snapshot(hass, "long", ["light.desk"])

    # Home Assistant sees nothing to do where only a slider differs.
    await act(hass, "set_effect", sliders={"Bar length": 3, "Blue": 1})
    await desk.until_all(bar(3, MAGENTA))
    await restore(hass, "long")
    await desk.until_all(bar(30))
    await act(hass, "set_effect", sliders={"Bar length": 4})
    await restore(hass, "tuned")
    await desk.until_all(bar(15, GREEN))
    await turn_off(hass, "light.desk")
    await save_effect(hass, "Bar", BAR.replace("0, 60", "0, 25").replace('"Blue"', '"Tint"'))
    await restore(hass, "long")
    await desk.until_all(bar(25))
    await hass.services.async_call(
        "scene", "apply", {"entities": {"light.desk": {"state": "on", "sliders": {"tint": 1}}}}, blocking=True
    )
    await desk.until_all(bar(25, MAGENTA))

    prompt = prompt_for(hass, ["light.desk"])
    assert '"own": ["Bar", "Tuned", "Tinted"]' in prompt
    assert '{"Bar": {"Bar length": [0, 25], "Tint": [-1, 1]}}' in prompt
    described = (await async_get_all_descriptions(hass))[DOMAIN]
    for action, field in (("set_effect", "effect"), ("delete_effect", "name")):
        assert {"value": "Bar", "label": "Bar"} in described[action]["fields"][field]["selector"]["select"]["options"]


async def test_a_draft_is_not_listed_and_a_scene_of_its_trial_still_works(hass, entry, desk):
    assert await async_setup_component(hass, "scene", {})
    client, red = entry.runtime_data.client, compile_effect(ALL_RED).program
    await turn_on(hass, "light.desk", rgb_color=BLUE, brightness=255)
    menu = attribute(hass, "effect_list")
    for key, label, reported in (("draft_1", None, "draft"), ("draft_2", "Glow", "Glow")):
        await client.draft(key, red, label=label)
        await client.set_light("desk", effect=key)
        await until_state(hass, "light.desk", "on", effect=reported, draft=True, effect_list=menu)
        await snapshot(hass, key, ["light.desk"])
        await turn_on(hass, "light.desk", effect=reported)
        assert light(entry).effect == key
        assert "is trying a draft" in await refused(act(hass, "save_preset", name="Early"))
        if label:
            assert "There is no effect" in await refused(turn_on(hass, "light.shelf", effect=label))
        await client.remove_effect(key)
        await turn_off(hass, "light.desk")
        await restore(hass, key)
        await desk.until_all(BLUE)

    await save_effect(hass, "Glow", ALL_GREEN)
    await restore(hass, "draft_2")
    await desk.until_all(GREEN)
    await snapshot(hass, "saved", ["light.desk"])
    await client.draft("draft_3", red, label="Glow")
    await client.set_light("desk", effect="draft_3")
    await desk.until_all(RED)
    await restore(hass, "saved")
    await desk.until_all(GREEN)


async def test_what_cannot_be_done_is_refused_and_changes_nothing(hass, entry, hass_read_only_user):
    assert "and no others" in await refused(delete_effect(hass, "Bar"))
    await save_effect(hass, "Bar", BAR)
    await save_effect(hass, "Red", ALL_RED)
    await act(hass, "save_preset", name="Warm")
    await act(hass, "save_playlist", name="Round", steps=[{"effect": "snow", "duration": 60}])
    before = entry.runtime_data.state.effects, light(entry)
    for attempt, text in (
        (save_effect(hass, "Bar", "def pixel(p):\n    return rbg(1, 0, 0)"), "Line 2, column 12: "),
        (save_effect(hass, "Bar", "def pixel(p):\n    return rbg(1, 0, 0)"), "rgb"),
        (save_effect(hass, "Bar", f'default_palette("lav")\n{TUNED}'), "Line 1, "),
        (save_effect(hass, "FIRE", BAR), "already means an effect"),
        (save_effect(hass, "warm", BAR), 'A preset is already called "Warm"'),
        (save_effect(hass, "round", BAR), 'A playlist is already called "Round"'),
        (save_effect(hass, "x" * 65, BAR), "too long"),
        (act(hass, "save_preset", name="bar"), '"Bar" already means an effect'),
        (delete_effect(hass, "Barr"), 'The nearest is "Bar"'),
        (delete_effect(hass, "fire"), "is built in"),
        (act(hass, "set_effect", effect="Barr"), 'The nearest is "Bar"'),
        (act(hass, "set_effect", effect="Bar", sliders={"Width": 1}), "It has: Bar length, Blue"),
        (act(hass, "set_effect", effect="Bar", sliders={"Blue": 1.5}), "from -1 to 1, so it can't be 1.5"),
        (act(hass, "set_effect", effect="fire", sliders={"Blue": 1}), '"Fire" has no sliders'),
        (act(hass, "set_effect", effect="Round", sliders={"Blue": 1}), "Sliders belong to an effect"),
        (act(hass, "set_effect", sliders={"Blue": 1}), "Sliders belong to an effect"),
    ):
        assert text in await refused(attempt)
    for sliders in ("Blue", [1], {"Blue": "nan"}, dict.fromkeys("abcde", 1)):
        with pytest.raises(vol.Invalid, match="expected"):
            await act(hass, "set_effect", effect="Bar", sliders=sliders)
    guest = Context(user_id=hass_read_only_user.id)
    for attempt in (save_effect(hass, "Bar", ALL_RED, context=guest), delete_effect(hass, "Bar", context=guest)):
        with pytest.raises(Unauthorized):
            await attempt
    assert (entry.runtime_data.state.effects, light(entry)) == before

    with as_first_firmware():
        await hass.config_entries.async_reload(entry.entry_id)
        for attempt in (save_effect(hass, "New", BAR), act(hass, "set_effect", sliders="default")):
            assert "too old for effects of your own" in await refused(attempt)
        await act(hass, "set_effect", effect="fire", sliders=None)
    await hass.config_entries.async_unload(entry.entry_id)
    assert "No Pixel Strip board can be reached" in await refused(save_effect(hass, "New", BAR))


async def test_it_outlasts_a_restart_and_comes_back_from_a_copy(hass, board, entry, desk):
    source = f'# Sesame\nlevel = entity("sensor.private", default=0)\n{BAR.replace("< length", "< length + level")}'
    await save_effect(hass, "Bar", source)
    await save_effect(hass, "Blue", ALL_BLUE)
    await act(hass, "set_effect", effect="Bar", sliders={"Blue": 1}, brightness=255)
    await act(hass, "save_preset", name="Pink")
    await act(hass, "set_effect", sliders={"Bar length": 20})
    await restart(entry, board)
    await until_state(hass, "light.desk", "on", effect="Bar", sliders={"Bar length": 20, "Blue": 1})
    assert not entry.runtime_data.awaits_restore
    report = json.dumps(await async_get_config_entry_diagnostics(hass, entry))
    assert ('"label": "Bar length"' in report, "private" in report, "Sesame" in report) == (True, False, False)

    copy = await copy_now(hass, entry)
    state = entry.runtime_data.state
    for board_fields, skipped in (
        ({"max_effects": 1}, {"my_blue": SkipReason.NO_ROOM}),
        (
            {"features": tuple(set(state.board.features) - {"programs"})},
            dict.fromkeys(("my_bar", "my_blue", "Pink"), SkipReason.NOT_ALLOWED),
        ),
    ):
        lesser = replace(state, board=replace(state.board, **board_fields))
        assert {part.name: why for part, why in expected_skips(copy.contents, lesser).items()} == skipped

    await restart(entry, board, wipe)
    dialog = await Dialog.repair(hass, "restore")
    assert "1 preset, 2 effects" in dialog.text
    assert "- Effects: Bar, Blue" in dialog.text
    assert (await dialog.choose("restore")).finished
    await desk.until_all(bar(20, MAGENTA))
    await turn_on(hass, "light.desk", effect="Pink")
    await desk.until_all(bar(10, MAGENTA))
    assert await async_source_of(entry.runtime_data.library, "Bar") == source

    line = next(line for line in copy.record.split(b"\n") if line.startswith(b"effect ") and b"my_blue" in line)
    more = (line.replace(b"my_blue", b"my_%02d" % n).replace(b"Blue", b"%02d" % n) for n in range(33))
    skipped = await entry.runtime_data.copier.async_restore(rewritten(entry, copy, line, b"\n".join(more)))
    assert {part.name: why for part, why in skipped.items()} == dict.fromkeys(("my_31", "my_32"), SkipReason.NO_ROOM)
    assert "had no room for 2 effects" in (await Dialog.repair(hass, "held")).text

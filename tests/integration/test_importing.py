"""The action that imports WLED's files: what shows afterwards, what it says, and what it leaves alone."""

import json
import re

import pytest
import voluptuous as vol
from homeassistant.components import persistent_notification
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError, Unauthorized

from custom_components.pixel_strip.client import Color
from custom_components.pixel_strip.const import DOMAIN
from custom_components.pixel_strip.library import async_steps_of
from custom_components.pixel_strip.wled.tables import EFFECTS, PALETTES
from devkit.waiting import wait_for
from tests.client.tampering import tamper
from tests.integration.acting import BLACK, BLUE, GREEN, RED, WHITE, act, add_zone, light, lit
from tests.integration.house import add_board, turn_on
from tests.integration.importing import (
    BLINK,
    CHASE,
    CHASE_2,
    CHASE_3,
    FIRE,
    GRAVCENTER,
    RAINBOW,
    SOLID,
    bring,
    playlist,
    preset,
    presets_file,
    segment,
    stored,
)
from tests.integration.joining import DESK, JOINED, KITCHEN, STAIRS
from tests.wled.configs import config

PALETTE = '{"palette":[0,"FF0000",51,"0000FF",255,"00FF00"]}'
HOUSE = (
    preset("Flag", segment(0, 60, CHASE_3, RED, WHITE, BLUE)),
    preset("Rainbow", segment(0, 58, RAINBOW, sx=255), bri=40),
    preset("Split", segment(0, 20, SOLID, RED, n="Left"), segment(20, 30, on=False), segment(30, 60, SOLID, BLUE)),
    preset("Team", segment(0, 60, RAINBOW, pal=255)),
    playlist("Evening", [1, 3, 99], transition=7, r=1),
)


async def steps(entry, name):
    found = await async_steps_of(entry.runtime_data, name)
    return [(step.entry.preset or step.entry.effect, step.duration_ms) for step in found]


async def test_a_house_comes_over_and_shows_as_it_did(hass, entry, desk):
    before = stored(entry)
    previewed = await bring(hass, *HOUSE, palettes=PALETTE, preview=True)
    assert stored(entry) == before
    report = await bring(hass, *HOUSE, palettes=PALETTE)
    assert report == previewed
    assert (report["exactly"], report["roughly"], report["new_zones"]) == (4, 1, ["Left", "Desk 30-59"])
    assert report["Evening"]["why"] == "Steps left out, because their presets are missing: 1."
    assert not lit(entry)

    await turn_on(hass, "light.desk", effect="Split")
    await desk.until_all([RED] * 20 + [BLACK] * 10 + [BLUE] * 30)
    await turn_on(hass, "light.desk", effect="Flag")
    await desk.until(lambda pixels: set(pixels) == {RED, WHITE, BLUE})
    await turn_on(hass, "light.desk", effect="Rainbow (WLED)")
    assert (light(entry).effect, light(entry).brightness, light(entry).speed) == ("rainbow", 40, 100)
    await turn_on(hass, "light.desk", effect="Team")
    palette = entry.runtime_data.state.palettes[light(entry).palette]
    assert ([color.rgb for color in palette.colors], palette.positions) == ([RED, BLUE, GREEN], (0, 40, 200))
    evening = entry.runtime_data.state.playlists["Evening"]
    assert (evening.shuffle, evening.end, evening.transition_ms) == (True, "loop", 700)
    assert await steps(entry, "Evening") == [("Flag", 10_000), ("Split", 10_000)]

    once = stored(entry)
    for data in ({"palettes": {"palette0.json": json.loads(PALETTE)}}, {"replace": True}):
        again = await bring(hass, *HOUSE, **data)
        assert all("It is here already." in row["why"] and not row["replaces"] for row in again["presets"])
        assert stored(entry) == once
    assert (await bring(hass, *HOUSE, entity_id="light.shelf"))["Flag"]["why"] == "It is here already."


async def test_nothing_of_the_users_is_replaced_unless_asked_and_then_it_is_said(hass, entry):
    await act(hass, "set_effect", effect="aurora")
    await act(hass, "save_preset", name="flag")
    await act(hass, "save_playlist", name="Split", steps=[{"effect": "snow", "duration": 5}])
    twins = preset("Twin", segment(0, 60, SOLID, RED)), preset("twin\n", segment(0, 60, SOLID, BLUE))
    entries = HOUSE[0], HOUSE[2], *twins, preset("é" * 40, segment(0, 60)), preset("", segment(0, 60))
    for _ in range(2):
        names = [row["saved_as"] for row in (await bring(hass, *entries))["presets"]]
        assert names == ["Flag (WLED)", "Split (WLED)", "Twin", "twin (WLED)", "é" * 32, "WLED 6"]
    assert entry.runtime_data.state.presets["flag"].effect == "aurora"

    changed = presets_file(preset("Flag", segment(0, 60, FIRE)), preset("<b>x</b>", segment(0, 60)))
    await act(hass, "import_wled", presets=changed, replace=True)
    assert entry.runtime_data.state.presets["flag"].effect == "fire"
    (notification,) = persistent_notification._async_get_or_create_notifications(hass).values()
    assert re.match(r"\*\*Replacing your own .*\n\n- \*\*Flag\*\*: It replaces yours", notification["message"])
    assert "<b>x" not in notification["message"]


async def test_each_preset_that_differs_says_why(hass, entry, desk):
    whole = {"start": 0, "stop": 60}
    told = {
        "follows sound": preset("A", segment(0, 60, GRAVCENTER)),
        "effect 250 isn't known": preset("B", segment(0, 60, 250)),
        "only a command": {"n": "C", "win": "A=~10"},
        "so it is black": {"n": "D", "on": False},
        "palette2.json is missing": preset("E", segment(0, 60, RAINBOW, pal=198)),
        "nearest palette to Random Cycle is Carnival": preset("F", segment(0, 60, RAINBOW, pal=1)),
        "grouping": preset("G", segment(0, 60, RAINBOW, grp=2)),
        "names no effect": preset("H", {**whole, "col": [RED]}),
        "for a matrix": preset("I", segment(0, 8, RAINBOW, stopY=8)),
        "main segment fills": preset("J", segment(0, 4, RAINBOW, stopY=8), segment(4, 8, FIRE, stopY=8)),
        "beside its palette": preset("K", segment(0, 60, CHASE, RED, BLACK, BLUE, pal=11)),
        "only 32 zones": preset("L", *(segment(at, at + 1, BLINK, [at, 0, 0]) for at in range(33))),
        "one by one are dark": preset("M", segment(0, 9, i=[RED]), segment(9, 60, FIRE)),
        "None of its presets": playlist("N", [2, 3]),
        "only switches the light off": {"n": "P", "on": False},
        "Steps that are only roughly": playlist("Q", [4]),
        "background is one colour": preset("O", segment(0, 60, CHASE, RED, BLUE, pal=3)),
    }
    report = await bring(hass, *told.values())
    for why, row in zip(told, report["presets"], strict=True):
        assert why in row["why"]
        assert row["result"] == ("not_at_all" if row["name"] in "BCNP" else "roughly")
    assert set(entry.runtime_data.state.presets) == set("ADEFGHIJKLMO")
    await turn_on(hass, "light.desk", effect="comet")
    await desk.until(lambda pixels: set(pixels) != {BLACK})
    await turn_on(hass, "light.desk", effect="D")
    await desk.until_dark()
    await turn_on(hass, "light.desk", effect="comet")
    await desk.until(lambda pixels: set(pixels) != {BLACK})


async def test_in_a_large_file_too_a_preset_for_the_whole_light_ends_the_zones(hass, entry, desk):
    plain = (preset(f"Red {number}", segment(0, 60, SOLID, RED)) for number in range(64))
    report = await bring(hass, preset("Middle", segment(20, 30, SOLID, BLUE)), *plain)
    assert (report["exactly"], report["new_zones"]) == (65, ["Desk 20-29", "Desk 0-19", "Desk 30-59"])
    await turn_on(hass, "light.desk", effect="Middle")
    await desk.until_all([BLACK] * 20 + [BLUE] * 10 + [BLACK] * 30)
    await turn_on(hass, "light.desk", effect="Red 63")
    await desk.until_all(RED)


async def test_segments_keep_their_colours_places_and_brightness(hass, entry, desk):
    await add_zone(hass, entry, "Top", 50, 59)
    report = await bring(
        hass,
        preset("Two", segment(0, 120, CHASE_2, RED, GREEN)),
        preset("Halves", segment(0, 40, SOLID, RED, n="Top"), segment(100, 120, SOLID, BLUE, bri=51), bri=250),
        preset("Mirror", segment(0, 120, RAINBOW, mi=True)),
        preset("Dots", segment(0, 120, i=[1, 3, "FF0000", [0, 0, 0, 255]])),
        preset("Own", segment(0, 120, RAINBOW, RED, BLUE, BLACK, pal=5, rev=True)),
    )
    assert report["new_zones"] == ["Top 0-19", "Desk 0-59"]
    assert report["Halves"]["why"] == "Its segments are fitted from 120 pixels to 60."
    await turn_on(hass, "light.desk", effect="Halves")
    assert [light(entry, zone).brightness for zone in ("top_0_19", "top")] == [250, 50]
    await turn_on(hass, "light.desk", effect="Dots")
    await desk.until_all([BLACK, RED, RED, WHITE] + [BLACK] * 56)
    await turn_on(hass, "light.desk", effect="Halves")
    await turn_on(hass, "light.desk", effect="Two")
    await desk.until(lambda pixels: set(pixels) == {RED, GREEN})
    await turn_on(hass, "light.desk", effect="Mirror")
    await desk.until(lambda pixels: pixels == pixels[::-1] and len(set(pixels)) > 20)
    own = entry.runtime_data.state.presets["Own"]
    assert (own.colors, own.reverse) == ((Color(*RED), Color(*BLUE)), not EFFECTS[RAINBOW].reverse)


async def test_playlists_repeat_end_and_hold_each_other(hass, entry):
    report = await bring(
        hass,
        preset("A", segment(0, 60, SOLID, RED)),
        preset("B", segment(0, 60, SOLID, BLUE)),
        {"n": "Out", "on": False},
        playlist("Twice", [1], repeat=2, end=2),
        playlist("Then off", [1, 2], repeat=1, end=3, dur=[1, 0], transition=[0, 5]),
        playlist("Outer", [2, 4]),
        playlist("Long", [1, 2] * 40, repeat=3, end=77),
    )
    playlists = entry.runtime_data.state.playlists
    assert await steps(entry, "Twice") == [("A", 10_000), ("A", 10_000), ("B", 500)]
    assert await steps(entry, "Then off") == [("A", 500), ("B", 86_400_000)]
    assert await steps(entry, "Outer") == [("B", 10_000), ("A", 10_000)]
    assert [playlists[name].end for name in ("Twice", "Then off", "Outer")] == ["hold", "off", "loop"]
    assert report["Twice"]["result"] == "exactly"
    assert re.search("longest here: 2.*commonest transition", report["Then off"]["why"])
    assert re.search("3 rounds are cut to 1.*its end is left out.*first 64 of its 80", report["Long"]["why"])


async def test_a_led_map_becomes_the_shape_and_places_the_segments(hass, entry, desk):
    await act(hass, "set_shape", type="ring")
    ledmap = json.dumps({"map": [0, 59, *range(1, 59)]})
    entries = (
        preset("Tips", segment(0, 2, SOLID, RED), segment(2, 60, SOLID, BLUE)),
        preset("Moving", segment(0, 2, SOLID, RED, n="Tip"), segment(2, 60, CHASE_2, GREEN, BLUE)),
    )
    report = await bring(hass, *entries, ledmap=ledmap)
    assert (report["ledmap"]["replaces"], report["ledmap"]["why"]) == (True, "It replaces the light's shape.")
    assert (await bring(hass, *entries, ledmap=ledmap))["ledmap"]["why"] == "It is here already."
    await turn_on(hass, "light.desk", effect="Tips")
    await desk.until_all([RED] + [BLUE] * 58 + [RED])
    await turn_on(hass, "light.desk", effect="Moving")
    await desk.until(lambda pixels: pixels[0] == pixels[59] == RED and set(pixels[1:59]) == {GREEN, BLUE})
    await act(hass, "show_progress", percent=100 * 2 / 60, rgb_color="lime", brightness=255)
    await desk.until(lambda pixels: pixels[59][1] > 200 and pixels[2:59] == [BLACK] * 57)

    assert "for 61 pixels" in (await bring(hass, ledmap={"map": [60, 0]}))["ledmap"]["why"]
    assert "neighbours do: 56" in (await bring(hass, ledmap={"width": 2, "map": [0, 1, 3, 2]}))["ledmap"]["why"]
    await act(hass, "set_shape", type="matrix", width=10, height=6)
    await bring(hass, preset("Cell", segment(0, 10, stopY=6, i=[10, RED])))
    await turn_on(hass, "light.desk", effect="Cell")
    await desk.until_all([BLACK] * 19 + [RED] + [BLACK] * 40)


async def test_a_joined_light_with_a_zone_as_a_part_takes_looks_paintings_and_zones(hass, lounge):
    await lounge.join(await add_zone(hass, lounge.first.entry, "Top", 0, 12), (STAIRS, True), KITCHEN)
    report = await bring(
        hass,
        preset("Plain", segment(0, 15, SOLID, RED), segment(15, 42, SOLID, BLUE)),
        preset("Alike", segment(0, 15, RAINBOW, mi=True), segment(15, 42, RAINBOW)),
        preset("Mixed", segment(0, 15, SOLID, GREEN, n="A"), segment(15, 42, CHASE_2, RED, BLUE, n="B")),
        entity_id=JOINED,
    )
    assert [report[name]["result"] for name in ("Plain", "Alike", "Mixed")] == ["exactly", "roughly", "roughly"]
    await turn_on(hass, JOINED, effect="Plain")
    await lounge.until([RED] * 13 + [BLUE] * 5 + [RED] * 2 + [BLUE] * 22)
    await turn_on(hass, JOINED, effect="Mixed")
    await lounge.until(GREEN)
    assert report["Mixed"]["why"].endswith("these zones: Top, A, B, B 0-21.")
    zones = ["light.top", "light.a", "light.b", "light.b_0_21"]
    await wait_for(lambda: all(map(hass.states.get, zones)), "the zones")
    await turn_on(hass, zones, effect="Mixed")
    await lounge.until(lambda shown: shown[:13] + shown[18:20] == [GREEN] * 15 and set(shown[20:]) == {RED, BLUE})

    await lounge.join(DESK, STAIRS, name="Twins", mode="alike")
    report = await bring(hass, HOUSE[0], HOUSE[2] | {"n": "S"}, ledmap={"map": [1, 0]}, entity_id="light.twins")
    assert "can't have a shape" in report["ledmap"]["why"]
    await lounge.second.board.stop()
    await wait_for(lambda: hass.states.is_state(STAIRS, "unavailable"), "the part to be away")
    with pytest.raises(HomeAssistantError, match="can't be reached"):
        await bring(hass, HOUSE[0], entity_id=JOINED)


async def test_a_full_board_keeps_first_what_would_be_lost_most(hass, board):
    limits = {"max_presets": 3, "max_bodies": 1, "max_playlists": 1, "max_palettes": 1}

    def smaller(request, reply):
        if "name=Refused" in request:
            return "error code=no_flash"
        return re.sub(r"(max_\w+)=(\d+)", lambda found: f"{found[1]}={limits.get(found[1], found[2])}", reply)

    halves = segment(0, 30, SOLID, RED), segment(30, 60, FIRE)
    long_palette = {"palette": [value for at in range(18) for value in (at, at * 9, 0, 255 * (at % 2))]}
    with tamper(smaller):
        entry = await add_board(hass, board)
        report = await bring(
            hass,
            preset("Beat", segment(0, 60, GRAVCENTER)),
            preset("Fire 2012", segment(0, 60, FIRE)),
            *(preset(name, *halves) for name in ("Zones", "More zones")),
            *(preset(name, segment(0, 60)) for name in ("Mine", "Refused")),
            *(playlist(name, [1, 2, 5, 6]) for name in ("One", "Two")),
            palettes=[long_palette, PALETTE],
        )
    lost = [row["name"] for row in report["presets"] + report["palettes"] if row["result"] == "not_at_all"]
    assert lost == ["Beat", "More zones", "Refused", "Two", "WLED 1"]
    assert "storage is too full" in report["Refused"]["why"]
    assert "thinned out to 16" in report["palettes"][0]["why"]
    assert (report["Fire 2012"]["result"], report["Fire 2012"]["saved_as"]) == ("roughly", "fire")
    assert await steps(entry, "One") == [("fire", 10_000), ("Mine", 10_000)]


async def test_a_bad_call_is_refused_and_changes_nothing(hass, entry, hass_read_only_user):
    zone = await add_zone(hass, entry, "Left", 0, 9)
    before, good = stored(entry), presets_file(*HOUSE)
    for words, data in {
        "at least one of": {"presets": " "},
        "is WLED's presets.json, and not its ledmap.json": {"presets": good, "ledmap": good},
        "isn't WLED's palette0.json": {"presets": good, "palettes": "red, green"},
        "is a zone": {"presets": good, "entity_id": zone},
        "has 2": {"presets": good, "entity_id": ["light.desk", "light.shelf"]},
    }.items():
        with pytest.raises(ServiceValidationError, match=words):
            await bring(hass, **data)
    with pytest.raises(vol.Invalid, match="a file's text"):
        await bring(hass, presets=5)
    hass_read_only_user.mock_policy({"entities": True})
    with pytest.raises(Unauthorized):
        await act(hass, "import_wled", presets=good, context=Context(user_id=hass_read_only_user.id))
    assert stored(entry) == before

    made = await hass.services.async_call(
        DOMAIN, "import_wled", {"config": config(), "board": "ESP32-S3"}, blocking=True, return_response=True
    )
    assert "variant: esp32s3" in made["starter"]["yaml"]


async def test_wleds_names_work_after_our_own_and_the_users(hass, entry):
    state = entry.runtime_data.state
    for row in EFFECTS.values():
        assert {row.effect, row.fallback} <= {*state.effects, "off", None}
    for row in (*EFFECTS.values(), *PALETTES.values()):
        assert row.palette in (*state.palettes, None)
    for name, effect in {"fire-2012": "fire", "Chase 2": "bands", "Chase": "chase", "Solid": "off"}.items():
        await turn_on(hass, "light.desk", effect=name)
        assert light(entry).effect == effect
    await act(hass, "set_effect", effect="Colortwinkles", palette="Rainbow Bands")
    assert (light(entry).effect, light(entry).palette) == ("random_twinkle", "rainbow")
    await act(hass, "save_playlist", name="Old", steps=[{"effect": "Theater", "duration": 5}])
    assert await steps(entry, "Old") == [("theater_chase", 5000)]
    await act(hass, "save_preset", name="Fire 2012")
    await turn_on(hass, "light.desk", effect="Fire 2012")
    assert (light(entry).preset, light(entry).effect) == ("Fire 2012", "random_twinkle")


async def test_names_in_home_assistants_language_work_and_so_does_the_report(hass, board):
    hass.config.language = "de"
    entry = await add_board(hass, board)
    await act(hass, "set_effect", effect="regenbogen", palette="Ozean")
    assert (light(entry).effect, light(entry).palette) == ("rainbow", "ocean")
    report = await bring(hass, preset("Feuer", segment(0, 60, RAINBOW, pal=12)))
    assert report["Feuer"]["saved_as"] == "Feuer (WLED)"
    assert "Regenbogen" in report["Feuer"]["why"]

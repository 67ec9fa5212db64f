"""Each refusal reaches the user as a translated sentence, with its figures, and never as the board's English."""

import re
from contextlib import contextmanager
from dataclasses import replace

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import llm, translation
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip import errors
from custom_components.pixel_strip.client import (
    Change,
    Membership,
    MenuEntry,
    RefusedError,
    Shape,
    Slice,
    Step,
    blob_name,
)
from custom_components.pixel_strip.client.outbox import Command
from custom_components.pixel_strip.compiler import compile_effect
from custom_components.pixel_strip.errors.refusals import RULES
from devkit.paths import INTEGRATION
from tests.client.tampering import tamper
from tests.integration.acting import RED, act, say
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import TEXTS, Dialog, add_board, call, enable_all_entities, strings
from tests.integration.mishaps import edited, failing_flash
from tests.integration.test_joined_yaml import WITH_NOOK
from tests.integration.viewing import Viewer
from tests.integration.writing import ALL_RED

TIGHT_LIMITS = {
    "max_current": "300mA",
    "strips": [
        {"id": "desk", "name": "Desk", "pin": "GPIO16", "chip": "TZ2812", "pixels": 60, "max_pixels": 1200},
        {"id": "shelf", "name": "Shelf", "pin": "GPIO17", "chip": "TZ2812", "pixels": 20, "max_current": "100mA"},
    ],
}
MARK = "UNTRANSLATED"


def without_english():
    return tamper(lambda _, reply: re.sub(r" message=\S*", f" message={MARK}", reply))


@contextmanager
def from_first_firmware():
    """Its `error` line ends with the message."""
    with as_first_firmware(), tamper(lambda _, reply: re.sub(r" message=(\S*).*", rf" message={MARK}%20\1", reply)):
        yield


def answering(word, line):
    return tamper(lambda request, reply: line if request.startswith(f"{word} ") else reply)


def sentence(key, **placeholders):
    text = TEXTS["exceptions"][key]["message"]
    assert set(re.findall(r"{(\w+)}", text)) == placeholders.keys()
    return text.format_map(placeholders)


async def assert_told(attempt, key, **placeholders):
    with pytest.raises(RefusedError) as refusal:
        await attempt
    told = errors.translated(refusal.value)
    assert (told.translation_key, f"{told}.") == (key, sentence(key, **placeholders))
    assert MARK not in str(told.translation_placeholders)


@pytest.fixture(params=[without_english, from_first_firmware])
async def client(request, hass, start_firmware):
    """It has none of the integration's own checks, so it meets the refusals that a user meets only in a race."""
    with request.param():
        yield (await add_board(hass, await start_firmware(TIGHT_LIMITS))).runtime_data.client


async def test_settings_and_tests(client):
    def configure(strip="desk", **settings):
        return client.configure(strip, settings)

    await assert_told(configure(pixels=1201), "too_many_pixels", most=1200)
    await assert_told(configure(skip=1141), "too_many_pixels", most=1200)
    await assert_told(configure("shelf", max_current_ma=101), "above_max_current", most=100)
    await assert_told(configure("shelf", max_current_ma=0), "above_max_current", most=100)
    await assert_told(configure(max_current_ma=5), "strip_below_idle", idle_ma=18, limit_ma=5)
    await assert_told(configure(pixels=1000), "board_below_idle", idle_ma=306, limit_ma=300)
    await assert_told(configure(chip="TX1816", color_order="GRBW"), "pixel_too_wide")
    await assert_told(configure(color_order="RGG"), "value_invalid", field="color_order", value="RGG")
    await assert_told(configure(chip="X1"), "chip_gone", name="X1")
    await assert_told(configure("attic", pixels=1), "strip_gone")
    await assert_told(configure(gain=32), "value_out_of_range", field="gain", value=32, min=0, max=31)
    await assert_told(client.check("desk", "marker", index=1200), "strip_changed")
    await assert_told(client.check("desk", "header"), "no_brightness_signal")
    await assert_told(client.check("desk", "range", first=5, last=60), "zone_outside_strip", last=59)
    await assert_told(client.check("desk", "range", first=5, last=4), "zone_backwards")


async def test_zones(client):
    def save(zone="nook", name="Nook", first=5, last=9, **more):
        return client.save_zone(zone, strip="desk", name=name, first=first, last=last, **more)

    await assert_told(save(last=60), "zone_outside_strip", last=59)
    await assert_told(save(first=60, last=60), "zone_outside_strip", last=59)
    await assert_told(save(last=4), "zone_backwards")
    await assert_told(save("shelf"), "zone_id_taken")
    await assert_told(save(name="é" * 33), "name_too_long", most=64)
    await assert_told(save(name="a\nb"), "name_not_plain")
    await assert_told(save(name="\ud800"), "name_not_plain")
    await assert_told(save(name="a" * 50_000), "request_too_long")
    await assert_told(save("z" * 33), "value_too_long", field="zone")
    await assert_told(client.remove_zone("nook"), "zone_gone")
    await assert_told(client.save_zone("nook", strip="desk"), "not_understood", code="missing")
    for number in range(32):
        await save(f"z{number}", f"Z{number}")
    await assert_told(client.save_zone("z0", first=10), "zone_backwards")
    await assert_told(save(), "zones_full", most=32)


async def test_lights_presets_and_palettes(client):
    board = client.state.board
    await assert_told(client.set_light("attic", on=True), "light_gone")
    await assert_told(client.pictures(["attic"]), "light_gone")
    await assert_told(client.set_light("desk", effect="fog"), "effect_gone", name="fog")
    await assert_told(client.set_light("desk", palette="fog"), "palette_gone", name="fog")
    await assert_told(client.set_light("desk", preset="Fog"), "preset_gone", name="Fog")
    await assert_told(client.set_light("desk", color=(256, 0, 0)), "invalid_color")
    await assert_told(client.remove_preset("Fog"), "preset_gone", name="Fog")
    await assert_told(client.remove_palette("fog"), "palette_gone", name="fog")
    await assert_told(client.save_preset("desk", "Fire"), "name_of_effect", name="Fire")
    await assert_told(client.save_palette("ocean", "Ocean", [RED]), "built_in_palette", name="ocean")
    await assert_told(client.save_palette("mine", "Mine", [RED] * 17), "color_count", most=16)
    await assert_told(client.paint("desk", {60: RED}), "paint_past_end", light="Desk", length=60)
    await assert_told(client.paint("desk", {-1: RED}), "negative_pixel")
    await assert_told(client._command(Command("dance", {})), "missing_feature", version=board.version)
    await client.set_light("shelf", on=True, progress=5)
    await assert_told(client.save_preset("shelf", "Mine"), "no_look_to_save", light="Shelf")
    for priority in range(1, 9):
        await client.notify("desk", priority=priority, duration_ms=600_000)
    await assert_told(client.notify("desk", priority=0), "notifications_full", max=8)
    for number in range(board.max_palettes):
        await client.save_palette(f"p{number}", f"P{number}", [RED])
    await assert_told(client.save_palette("mine", "Mine", [RED]), "palettes_full", most=board.max_palettes)
    for number in range(board.max_presets):
        await client.save_preset("desk", f"P{number}")
    await assert_told(client.save_preset("desk", "Mine"), "presets_full", most=board.max_presets)


async def test_own_colours_fuller_presets_and_playlists(hass, entry):
    client = entry.runtime_data.client
    fire, cosy = Step(MenuEntry(effect="fire"), 1000), Step(MenuEntry(preset="Cosy"), 1000)
    await client.save_preset("desk", "Cosy")
    await client.save_preset("desk", "Other")
    await client.save_playlist("Advent", [cosy])
    await client.save_zone("nook", strip="desk", name="Nook", first=5, last=9)
    await client.set_light("nook", on=True)
    preset = client.state.presets["Other"]
    with without_english():
        await assert_told(client.set_light("desk", colors=[RED] * 9), "too_many_look_colors", most=8)
        await assert_told(client._command(Command("set", {"light": "desk", "backdrop": "x"})), "invalid_color")
        for positions in ([9, 3], [0], [0, 201]):
            await assert_told(client.save_palette("mine", "Mine", [RED] * 2, positions=positions), "positions_invalid")
        await assert_told(client.save_preset("desk", "Mine"), "only_zones_to_save", light="Desk")
        await assert_told(client.save_preset("nook", "Mine", with_zones=True), "zone_has_no_zones", light="Nook")
        await assert_told(client.save_preset("shelf", "Advent"), "name_of_playlist", name="Advent")
        await assert_told(client.rename_preset("Cosy", "Other"), "name_of_preset", name="Other")
        await assert_told(client.rename_preset("Cosy", "Fire"), "name_of_effect", name="Fire")
        await assert_told(client.rename_preset("Cosy", "é" * 33), "name_too_long", most=64)
        await assert_told(client.rename_preset("Cosy", "a\nb"), "name_not_plain")
        await assert_told(client.remove_preset("Cosy"), "preset_in_use", name="Cosy", playlist="Advent")
        await assert_told(client.put_preset(preset, b"no body"), "preset_not_taken")
        await assert_told(client.put_preset(replace(preset, effect="progress")), "preset_not_taken")
        await assert_told(client.set_light("desk", playlist="Fog"), "playlist_gone", name="Fog")
        await assert_told(client.remove_playlist("Fog"), "playlist_gone", name="Fog")
        await assert_told(client.save_playlist("New", [fire], was="Fog"), "playlist_gone", name="Fog")
        await assert_told(client.save_playlist("Cosy", [fire]), "name_of_preset", name="Cosy")
        await assert_told(client.save_playlist("New", [fire, fire._replace(duration_ms=0)]), "bad_step", step=2)
        await assert_told(client.save_playlist("New", [fire] * 65), "step_count", most=64)
        unsent = Command("save_playlist", {"name": "New", "blob": blob_name(b"never sent")})
        await assert_told(client._command(unsent), "sending_interrupted")
        for number in range(15):
            await client.save_playlist(f"P{number}", [fire])
        await assert_told(client.save_playlist("New", [fire]), "playlists_full", most=16)

        await client.save_preset("desk", "Room", with_zones=True)
        for number in range(31):
            await client.save_zone(f"z{number}", strip="desk", name=f"Z{number}", first=0, last=1)
        await assert_told(client.set_light("shelf", on=True, preset="Room"), "preset_zones_full", most=32)


async def test_shapes_and_text(entry):
    client = entry.runtime_data.client
    with without_english():
        await assert_told(
            client.set_shape("desk", Shape.of("steps", lengths=(7,))), "shape_not_taken", needs=7, length=60
        )
        uneven = Shape.of("matrix", width=10, height=6, tile_width=3)
        await assert_told(client.set_shape("desk", uneven), "tiles_do_not_divide", field="tile_width", value=3)
        await assert_told(client.set_light("desk", text="Hi"), "text_needs_matrix", light="Desk", rows=5)
        await client.set_shape("desk", Shape.of("matrix", width=10, height=6))
        await assert_told(client.set_light("desk", text="é" * 81), "text_too_long", max=160)
        for number in range(32):
            await client.save_zone(f"z{number}", strip="shelf", name=f"Z{number}", first=0, last=4)
        for number in range(31):
            await client.set_shape(f"z{number}", Shape.of("matrix", width=1, height=5))
        await assert_told(client.set_shape("z31", Shape.of("ring")), "shapes_full", max=32)
        for number in range(16):
            await client.set_light(f"z{number}", text="I", text_over="effect")
        await assert_told(client.set_light("desk", text="I"), "texts_full", max=16)


async def test_own_effects_and_drafts(hass, entry):
    client, compiled = entry.runtime_data.client, compile_effect(ALL_RED)
    await client.save_effect("my_red", "Red", compiled.blob)
    await client.save_preset("desk", "Warm")
    await client.save_playlist("Round", [Step(MenuEntry(effect="my_red"), 1000)])
    with without_english():
        await assert_told(client.save_effect("my_a", "warm", compiled.blob), "name_of_preset", name="warm")
        await assert_told(client.save_effect("my_a", "round", compiled.blob), "name_of_playlist", name="round")
        await assert_told(client.save_effect("my_a", "Fire", compiled.blob), "name_of_effect", name="Fire")
        await assert_told(client.save_effect("my_a", "A", compiled.blob[:20]), "bad_program")
        newer = b"\xff" + compiled.blob[1:]
        await assert_told(client.save_effect("my_a", "A", newer), "program_too_new", version=client.state.board.version)
        await assert_told(client.remove_effect("my_a"), "own_effect_gone")
        await assert_told(client.remove_effect("my_red"), "effect_in_playlist", name="Red", playlist="Round")
        await client.remove_playlist("Round")
        await client.set_light("desk", effect="my_red")
        await client.save_preset("desk", "Warm")
        await assert_told(client.remove_effect("my_red"), "effect_in_preset", name="Red", preset="Warm")
        for light in ("desk", "shelf", "stairs", "kitchen"):
            await client.draft(f"draft_{light}", compiled.program)
            await client.set_light(light, on=True, effect=f"draft_{light}")
        await assert_told(client.draft("draft_5", compiled.program), "drafts_full")
        await assert_told(client.save_preset("desk", "Early"), "draft_in_preset", light="Desk")


async def test_joined_lights(hass, start_firmware):
    client = (await add_board(hass, await start_firmware(WITH_NOOK))).runtime_data.client

    def place(light, *where):
        return client.set_light(light, change=Change(membership=Membership(7, Slice(*where))))

    with without_english():
        await assert_told(client.save_zone("nook", strip="desk", name="Nook", first=0, last=1), "zone_id_of_joined")
        await assert_told(client.save_preset("nook", "Mine", with_zones=True), "joined_has_no_zones", light="Nook")
        await assert_told(place("attic", 90, 0), "part_gone")
        await assert_told(place("desk", 4097, 0), "place_invalid", most=4096)
        await assert_told(place("desk", 90, 91), "place_invalid", most=4096)
        await assert_told(client.paint_canvas(7, 4097, {}), "place_invalid", most=4096)


async def test_a_board_with_no_memory_for_a_joined_light(hass, board):
    board.environment |= {"PIXEL_STRIP_HEAP_KB": "72"}
    await board.restart()
    client = (await add_board(hass, board)).runtime_data.client
    with without_english():
        await assert_told(client.paint_canvas(7, 4096, {0: RED}), "no_memory_to_scroll", length=4096)
    with answering("set", f"error code=no_memory message={MARK}"):
        await assert_told(
            client.set_light("desk", change=Change(membership=Membership(7))), "no_memory_for_part", light="Desk"
        )
        await assert_told(client.set_light("desk", change=Change(membership=Membership(0))), "no_memory")


async def test_copies(client):
    record = await client.export_record()
    await assert_told(client.import_record(record[:-9]), "copy_damaged")
    await assert_told(client.import_record(b"a\n" * 4097), "copy_too_large")
    await assert_told(client.import_record(b"a" * 300_000), "copy_too_large")
    newer = edited(record, lambda lines: re.sub(rb"format=\d+", b"format=99", lines))
    await assert_told(client.import_record(newer), "too_new")
    piece = Command("import", {"offset": 7, "size": 99, "data": "AAAA"})
    await assert_told(client._command(piece), "transfer_interrupted")


async def test_a_board_short_of_memory_or_storage(hass, board):
    board.environment |= {"PIXEL_STRIP_HEAP_KB": "72", "PIXEL_STRIP_FLASH_KB": "20"}
    await board.restart()
    client = (await add_board(hass, board)).runtime_data.client
    most = client.state.strips["desk"].usable_pixels

    async def fill():
        for number in range(128):
            await client.save_preset("desk", f"{number:03}{'я' * 30}")

    with without_english():
        await assert_told(client.configure("desk", {"pixels": most + 1}), "no_memory_for_pixels", most=most)
        await assert_told(client.check("desk", "marker", index=most), "no_memory_for_pixels", most=most)
        record = await client.export_record()
        with failing_flash(board):
            await assert_told(client.import_record(record * 9), "flash_failed")
        await assert_told(fill(), "no_flash")


@pytest.mark.parametrize(
    ("line", "key", "placeholders"),
    [
        ("code=flash_failed", "flash_unreadable", {}),
        ("code=too_often", "too_often", {}),
        ("code=no_memory", "no_memory", {}),
        ("code=below_idle field=pixels", "below_idle", {}),
        ("code=too_hot", "refused", {"code": "too_hot"}),
        ("code=too_hot field=fan value=0 max=x", "refused_field", {"code": "too_hot", "field": "fan"}),
        ("code=full field=playlist value=a", "refused_field", {"code": "full", "field": "playlist"}),
        ("code=out_of_range field=to value=a", "refused_field", {"code": "out_of_range", "field": "to"}),
    ],
)
async def test_what_this_firmware_cannot_be_made_to_say(entry, line, key, placeholders):
    with answering("export", f"error {line} message={MARK}"):
        await assert_told(entry.runtime_data.client.export_record(), key, **placeholders)


async def test_entities_actions_assist_tools_the_card_and_dialogs_say_the_same(hass, entry, hass_ws_client):
    for component in ("conversation", "repairs"):
        assert await async_setup_component(hass, component, {})
    await enable_all_entities(hass, entry)
    viewer = await Viewer.connect(hass, hass_ws_client)
    tools = await llm.async_get_api(hass, "assist", llm.LLMContext("test", None, "en", "conversation", None))
    line = f"error code=not_found field=effect value=*a*%20[b](c) message={MARK}"
    wanted = sentence("effect_gone", name="*a* [b](c)")

    with answering("set", line), answering("configure", line), answering("check", line):
        for attempt in (
            call(hass, "light.turn_on", "light.desk"),
            call(hass, "number.set_value", "number.desk_pixels", value=9),
            act(hass, "set_effect", effect="fire"),
        ):
            with pytest.raises(ServiceValidationError) as raised:
                await attempt
            assert (raised.value.translation_key, f"{raised.value}.") == ("effect_gone", wanted)
        assert await say(hass, "set the desk effect to fire") == wanted
        used = llm.ToolInput("pixel_strip__set_effect", {"name": "Desk", "effect": "fire"})
        assert (await tools.async_call_tool(used)).data == {"error": wanted}
        refusal = await viewer.refusal("show_range", range=None)
        assert (refusal["translation_key"], f"{refusal['message']}.") == ("effect_gone", wanted)

        form = await (await Dialog.options(hass, entry, "desk")).choose("settings")
        assert (await form.submit(pixels=8)).placeholders["message"] == wanted
        for dialog in (
            await (await Dialog.options(hass, entry, "desk")).choose("order"),
            await Dialog.repair(hass, "framing"),
        ):
            assert dialog.text == wanted
            assert not set("*[(") & set(dialog.placeholders["message"])


async def test_a_dialog_quotes_a_refusal_in_home_assistants_language(hass, entry):
    await translation.async_get_translations(hass, "de", "exceptions", ["pixel_strip"])
    texts = translation.async_get_cached_translations(hass, "de", "exceptions", "pixel_strip")
    texts["component.pixel_strip.exceptions.strip_below_idle.message"] = "Dunkel {idle_ma} mA, erlaubt {limit_ma} mA."
    hass.config.language = "de"
    dialog = await (await Dialog.options(hass, entry, "desk")).choose("settings")
    assert (await dialog.submit(max_current=1)).placeholders["message"] == "Dunkel 18 mA, erlaubt 1 mA."


async def test_an_old_firmware_is_told_what_it_lacks(hass, board):
    with as_first_firmware():
        version = (await add_board(hass, board)).runtime_data.state.board.version
        for action, data, key in (
            ("set_effect", {"effect": "fire", "tuning": "own"}, "missing_rules"),
            ("stop_dimming", {}, "missing_dimming"),
            ("set_pixels", {"background": "2700 K"}, "missing_white_paint"),
            ("set_shape", {"type": "ring"}, "missing_shapes"),
            ("set_effect", {"direction": "down"}, "missing_shapes"),
            ("walk", {}, "missing_walk"),
            ("show_text", {"text": "Hi"}, "missing_text"),
        ):
            with pytest.raises(ServiceValidationError) as raised:
                await act(hass, action, **data)
            assert f"{raised.value}." == sentence(key, version=version)


# Only another client can be refused so: the integration doesn't send these fields, or works their values out itself.
OUT_OF_USERS_REACH = {("out_of_range", "blob"), ("damaged", "blob"), ("out_of_range", "data")}
OUT_OF_USERS_REACH |= {("invalid", "reset"), ("invalid", "runs"), ("out_of_range", "kelvins")}
OUT_OF_USERS_REACH |= {("too_long", "id"), ("too_long", "kelvins"), ("too_long", "lights")}
OUT_OF_USERS_REACH |= {("out_of_range", "lengths"), ("invalid", "lengths"), ("taken", "joined")}
OUT_OF_USERS_REACH |= {("invalid", "text"), ("invalid", "text_size"), ("invalid", "type")}
OUT_OF_USERS_REACH |= {("invalid", "key"), ("too_long", "blob"), ("invalid", "values"), ("out_of_range", "values")}


def test_every_refusal_in_the_firmware_has_a_rule_and_a_text():
    sources = (INTEGRATION.parents[1] / "firmware_esphome/components").rglob("*")
    source = "".join(path.read_text(encoding="utf-8") for path in sources if path.suffix in (".h", ".cpp"))
    calls = re.findall(r'\brefuse\(\s*(?!std::string_view code)("?\w+"?),\s*(?:"(\w+)")?', source)
    assert len(calls) > 50
    assert {code for code, _ in calls} <= {f'"{rule.code}"' for rule in RULES}
    named = {(code.strip('"'), field) for code, field in calls if field}
    assert named - {(rule.code, field) for rule in RULES for field in rule.fields} == OUT_OF_USERS_REACH
    keys = {rule.key for rule in RULES} | {f"missing_{feature}" for feature in errors.NAMED_FEATURES}
    assert keys <= TEXTS["exceptions"].keys()


def test_no_text_takes_a_reason_in_english():
    assert not [text for text in strings(TEXTS) if re.search(r"{(reason|asked)}", text)]

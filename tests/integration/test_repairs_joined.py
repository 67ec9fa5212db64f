"""What happens to a joined light's parts over the years, and the repairs that tell of it."""

from homeassistant.config_entries import SOURCE_RECONFIGURE, ConfigEntryDisabler
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from pytest_homeassistant_custom_component.components.diagnostics import get_diagnostics_for_config_entry

from custom_components.pixel_strip.const import DOMAIN
from custom_components.pixel_strip.joined.part_names import joined_entries
from devkit.five_strips import FIVE_STRIPS
from devkit.waiting import wait_for
from tests.client.tampering import tamper
from tests.integration.acting import RED, act, add_zone
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import Dialog, add_board, repairs, turn_on, until_state
from tests.integration.joining import DESK, JOINED, KITCHEN, PARTS, STAIRS
from tests.integration.mishaps import NEW_MAC, OTHER_YAML, copy_now, reflash
from tests.integration.neighbours import refused
from tests.integration.test_actions_join import SHELF, WINDOW, join, parts_of, stored
from tests.integration.test_joined_yaml import NOOK, WITH_NOOK


def told(hass):
    """Each open repair of a joined light, as the light, the parts that its title names, and its problem."""
    issues = (issue for issue in ir.async_get(hass).issues.values() if issue.translation_key.startswith("joined"))
    return sorted(
        tuple(issue.translation_placeholders[key] for key in ("name", "parts", "problem")) for issue in issues
    )


async def until_told(hass, *wanted):
    """Each is a light, its parts at fault, and some words of the problem."""

    def matches():
        found = told(hass)
        pairs = zip(found, wanted, strict=False)
        return len(found) == len(wanted) and all(one[:2] == other[:2] and other[2] in one[2] for one, other in pairs)

    await hass.async_block_till_done()
    await wait_for(matches, lambda: f"the repairs {wanted}; there are {told(hass)}")


async def test_a_deleted_zone_is_named_as_it_was_last_called_until_it_is_back(hass, entry):
    left = await add_zone(hass, entry, "Left", 0, 9)
    await join(hass, "Inner", left, SHELF)
    await join(hass, "Outer", "light.inner", WINDOW)
    await entry.runtime_data.client.save_zone("left", name="Reading nook")
    await until_state(hass, left, "off", friendly_name="Reading nook")
    await hass.async_block_till_done()
    await entry.runtime_data.client.remove_zone("left")
    await until_told(hass, ("Inner", "Reading nook", "Reading nook no longer exists"))
    await add_zone(hass, entry, "Left", 20, 29)
    await until_told(hass)


async def test_a_strip_that_leaves_the_yaml_can_be_taken_out(hass, board, entry):
    await join(hass, "Lounge", DESK, WINDOW, SHELF)
    await reflash(entry, board, OTHER_YAML)
    await until_told(hass, ("Lounge", "Window", "no longer exists"))
    dialog = await (await Dialog.repair(hass, "joined")).choose("take_out")
    assert list(dialog.choices("part").values()) == ["Window"]
    assert (await dialog.submit()).finished
    await until_told(hass)
    assert parts_of(hass) == [DESK, SHELF]


async def test_a_deleted_board_raises_a_repair_and_one_that_is_away_raises_none(hass, joined_lounge):
    second = joined_lounge.second
    await second.leave()
    await hass.config_entries.async_reload(second.entry.entry_id)
    await until_told(hass)
    await hass.config_entries.async_remove(second.entry.entry_id)
    await until_told(hass, ("Lounge", "Stairs", "no longer exists"))
    await second.board.start()
    await add_board(hass, second.board)
    await until_told(hass)


async def test_another_light_takes_a_lost_parts_place_though_a_second_is_lost_too(hass, entry):
    left, right = await add_zone(hass, entry, "Left", 0, 9), await add_zone(hass, entry, "Right", 50, 59)
    await join(hass, "Lounge", SHELF, {"light": left, "reverse": True, "space_before": 3}, right)
    await entry.runtime_data.client.remove_zone("left")
    dialog = await (await Dialog.repair(hass, "joined")).choose("replace")
    await entry.runtime_data.client.remove_zone("right")
    assert "Shelf (light.shelf) is used twice" in (await dialog.submit(light=SHELF)).placeholders["message"]
    assert (await dialog.submit(light=WINDOW)).finished
    await until_told(hass, ("Lounge", "Right", "no longer exists"))
    part = stored(hass)["Lounge"]["parts"][1]
    assert (part["light"], part["reverse"], part["space_before"]) == ("window", True, 3)
    # The joined light's own dialog shows the problem too, and mends it.
    dialog = await Dialog.options(hass, joined_entries(hass)[0])
    assert "Right no longer exists" in dialog.text
    await (await dialog.choose("join_remove")).submit(parts=["2"])
    await dialog.choose("join_preview", "join_save")
    await until_told(hass)


async def test_old_firmware_is_named_and_a_reload_leaves_an_ignored_repair_ignored(hass, joined_lounge):
    second = joined_lounge.second
    with as_first_firmware(second.board.port):
        await hass.config_entries.async_reload(second.entry.entry_id)
        await until_told(hass, ("Lounge", "Stairs", "on the board Board 2, whose firmware"))
        ir.async_ignore_issue(hass, DOMAIN, repairs(hass)["joined"].issue_id, ignore=True)
        for entry in (second.entry, joined_lounge.entry):
            await hass.config_entries.async_unload(entry.entry_id)
            await hass.async_block_till_done()
            await hass.config_entries.async_setup(entry.entry_id)
            await hass.async_block_till_done()
            assert repairs(hass)["joined"].dismissed_version
    await hass.config_entries.async_reload(second.entry.entry_id)
    await until_told(hass)


async def test_zones_that_come_to_overlap_are_both_named(hass, entry):
    client = entry.runtime_data.client
    await join(hass, "Pair", await add_zone(hass, entry, "Left", 0, 9), await add_zone(hass, entry, "Right", 50, 59))
    await join(hass, "Outer", "light.pair", SHELF)
    await client.save_zone("right", first=9)
    await until_told(hass, ("Pair", "Left, Right", "overlap"))
    dialog = await Dialog.repair(hass, "joined")
    assert dialog.result["menu_options"] == ["replace", "unjoin"]
    await (await dialog.choose("unjoin")).submit()
    assert "is a part of Outer" in dialog.placeholders["message"]
    await client.save_zone("right", first=10)
    await until_told(hass)
    assert (await dialog.submit()).reason == "changed"

    await act(hass, "unjoin", "light.outer")
    await client.save_zone("right", first=9)
    assert (await (await (await Dialog.repair(hass, "joined")).choose("unjoin")).submit()).finished
    await until_told(hass)
    assert not stored(hass)


async def test_the_part_that_makes_it_too_long_is_named_for_as_long_as_it_is(hass, entry):
    client = entry.runtime_data.client
    await client.configure("shelf", {"pixels": 10})
    left = await add_zone(hass, entry, "Left", 0, 1)
    await join(hass, "Lounge", left, SHELF, {"light": WINDOW, "space_before": 4020})
    await hass.async_block_till_done()
    await client.configure("shelf", {"pixels": 20})
    await until_told(hass, ("Lounge", "Shelf", "4102 pixels"))
    dialog = await (await Dialog.repair(hass, "joined")).choose("take_out")
    assert (await dialog.submit(part=next(iter(dialog.choices("part"))))).finished
    await until_told(hass, ("Lounge", "Shelf", "4100 pixels"))
    await hass.config_entries.async_set_disabled_by(joined_entries(hass)[0].entry_id, ConfigEntryDisabler.USER)
    await until_told(hass)


async def test_a_deleted_joined_part_is_named(hass, entry):
    await join(hass, "Inner", DESK, SHELF)
    await join(hass, "Outer", "light.inner", WINDOW)
    await hass.config_entries.async_remove(joined_entries(hass)[0].entry_id)
    await until_told(hass, ("Outer", "Inner", "no longer exists"))


async def test_a_joined_light_of_the_yaml_is_changed_only_there(hass, start_firmware):
    board = await start_firmware(WITH_NOOK)
    entry = await add_board(hass, board)
    for call in (join(hass, "NOOK", KITCHEN, DESK), act(hass, "unjoin", NOOK)):
        assert "Nook (light.nook) is joined in the YAML of the board Pixel Strip" in await refused(call)
    await join(hass, "Other", KITCHEN, DESK)
    with tamper(lambda _, reply: reply.replace("parts=desk,kitchen", "parts=desk,hob")):
        await hass.config_entries.async_reload(entry.entry_id)
        await until_told(hass, ("Nook", "hob", "no longer exists"))
    assert not repairs(hass)["joined_in_yaml"].is_fixable
    await reflash(entry, board, FIVE_STRIPS)
    await until_told(hass)
    await join(hass, "Nook", SHELF, WINDOW)


async def test_a_new_entity_id_changes_nothing(hass, joined_lounge):
    er.async_get(hass).async_update_entity(STAIRS, new_entity_id="light.steps")
    await until_told(hass)
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    await joined_lounge.wire(STAIRS).until(lambda pixels: pixels[:7] == [RED] * 7)
    assert parts_of(hass) == [DESK, "light.steps", KITCHEN]


async def test_a_part_on_a_replaced_board_is_followed(hass, lounge, start_firmware):
    second = lounge.second
    await second.runtime.client.save_zone("nook", strip="desk", name="Nook", first=10, last=19)
    await until_state(hass, "light.nook", "off")
    await join(hass, "Lounge", DESK, STAIRS, "light.nook")
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    await copy_now(hass, second.entry)
    await second.leave()
    raised = []
    hass.bus.async_listen(ir.EVENT_REPAIRS_ISSUE_REGISTRY_UPDATED, lambda event: raised.append(event.data["issue_id"]))

    second.board = await start_firmware(FIVE_STRIPS, mac=NEW_MAC)
    dialog = await Dialog.config(hass, SOURCE_RECONFIGURE, entry_id=second.entry.entry_id)
    await (await dialog.submit(host=second.board.host, port=second.board.port)).submit()
    await lounge.wire(STAIRS, second.state.strips["stairs"].color_order).until_all(RED)
    assert (await (await Dialog.repair(hass, "restore")).choose("restore")).finished
    await lounge.wire("light.desk_2").until_frame(lambda frame: frame.lit == list(range(10, 20)))
    await wait_for(lambda: lounge.light("light.nook").offset == 20, "the zone to be in its place")
    assert not [issue_id for issue_id in raised if issue_id.startswith("joined")]


async def test_diagnostics_show_the_parts_and_the_clocks(hass, hass_client, joined_lounge):
    first = joined_lounge.first
    await turn_on(hass, JOINED)
    await wait_for(lambda: first.runtime.client.clock.report, "the clock to be told")
    await joined_lounge.second.leave()
    report = await get_diagnostics_for_config_entry(hass, hass_client, joined_lounge.entry)
    parts = [(part["entity_id"], part["offset"], part["length"], part["in_picture"]) for part in report["parts"]]
    assert parts == list(zip(PARTS, (0, 13, 20), (13, 7, 22), (True, False, True), strict=True))
    assert (report["length"], report["problems"], report["parts"][0]["clock"]["exchanges"] > 0) == (42, [], True)
    assert (await get_diagnostics_for_config_entry(hass, hass_client, first.entry))["clock"]["error_bound_us"] > 0

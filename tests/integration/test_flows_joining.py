"""The dialog that makes and changes a joined light, with what it shows on the wire."""

from statistics import median

from homeassistant.config_entries import SOURCE_REAUTH, SOURCE_RECONFIGURE
from homeassistant.data_entry_flow import FlowResultType

from custom_components.pixel_strip.joined.part_names import joined_entries
from devkit.waiting import wait_for
from tests.integration.acting import BLACK, BLUE, GREEN, RED, WHITE, act, add_zone
from tests.integration.house import Dialog, turn_on
from tests.integration.joining import DESK, JOINED, KITCHEN, LENGTHS, PARTS, STAIRS, WHOLE
from tests.integration.test_actions_join import SHELF, join, parts_of, stored
from tests.integration.test_config_flow import announce


async def begin(hass, entry, *lights, name="Lounge", **fields):
    dialog = await (await Dialog.options(hass, entry)).choose("join")
    return await dialog.submit(name=name, lights=list(lights), **fields)


async def edit(dialog, option, **fields):
    return await (await dialog.choose(option)).submit(**fields)


def sweeps_in(color):
    """All lit pixels have that colour's channels, and they differ in brightness."""
    return lambda pixels: len(set(pixels)) > 2 and tuple(map(any, zip(*pixels, strict=True))) == tuple(map(bool, color))


async def direction(wire, pixels):
    """1 if the brightest of these pixels moves towards the last, and -1 if towards the first."""
    seen, moves = [], []

    def has_moved():
        levels = [sum(pixel) for pixel in wire.pixels[pixels]]
        if seen[-1:] != [spot := levels.index(max(levels))]:
            moves.extend(1 if (spot - last) % len(levels) < len(levels) / 2 else -1 for last in seen[-1:])
            seen.append(spot)
        return len(moves) >= 5

    await wait_for(has_moved, "the spot to move")
    return median(moves)


async def test_each_part_shows_its_colour_and_direction_and_no_state_changes(hass, lounge):
    await turn_on(hass, DESK, rgb_color=WHITE, brightness=255)
    before = [lounge.light(part) for part in PARTS]
    dialog = await begin(hass, lounge.first.entry, *PARTS)
    assert "1. **Red**: Desk, 13 pixels\n2. **Green**: Stairs, 7 pixels\n3. **Blue**: Kitchen, 22 pixels" in dialog.text
    for part, color in zip(PARTS, (RED, GREEN, BLUE), strict=True):
        await lounge.until(sweeps_in(color), part)
    assert await direction(lounge.wire(KITCHEN), slice(22)) == 1
    await edit(dialog, "join_turn", parts=["2"])
    await edit(dialog, "join_move", part="2", place=1)
    assert "1. **Blue**: Kitchen, 22 pixels, turned round\n2. **Red**: Desk" in dialog.text
    assert await direction(lounge.wire(KITCHEN), slice(22)) == -1
    await edit(dialog, "join_remove", parts=["2"])
    await lounge.until(BLACK, STAIRS)
    dialog.close()
    await lounge.until([*[WHITE] * 13, *[BLACK] * 29])
    assert [lounge.light(part) for part in PARTS] == before
    assert not stored(hass)


async def test_a_reversed_zones_spot_runs_as_its_effects_do(hass, entry, desk):
    zone = await add_zone(hass, entry, "Left", 0, 19, layout="reversed")
    dialog = await begin(hass, entry, zone, SHELF)
    await desk.until(sweeps_in(RED))
    assert await direction(desk, slice(20)) == -1
    await dialog.choose("join_preview", "join_save")
    await act(hass, "set_pixels", JOINED, pixels=["blue"], brightness=255, transition=0)
    await desk.until_frame(lambda frame: frame.lit == [19] and not frame.pixels[19][0])


async def test_one_spot_runs_over_the_whole_and_then_it_is_saved(hass, lounge):
    dialog = await begin(hass, lounge.first.entry, DESK, STAIRS)
    await edit(dialog, "join_add", lights=[KITCHEN])
    await edit(dialog, "join_space", part="2", space=8)
    assert "Kitchen, 22 pixels, after a space of 8 pixels" in dialog.text
    await dialog.choose("join_preview")
    assert "through all 50 pixels" in dialog.text
    for part in PARTS:
        # A part that had a spot of its own would never be dim all over.
        await lounge.until(lambda pixels: max(map(min, pixels)) > 200, part)
        await lounge.until(lambda pixels: max(map(max, pixels)) < 128, part)
    assert not stored(hass)
    await dialog.choose("join_save")
    assert dialog.text.startswith("**Lounge** is saved, as `light.lounge`")
    assert (parts_of(hass), lounge.runtime().length) == (list(PARTS), 50)
    await lounge.until(BLACK)


async def test_a_joined_light_is_changed_from_its_own_entry(hass, joined_lounge):
    dialog = await Dialog.options(hass, joined_lounge.entry)
    await edit(dialog, "join_add", lights=["light.desk_2"])
    assert "Desk (light.desk), 13" in dialog.text
    await dialog.choose("join_remove")
    assert dialog.choices("parts")["3"] == "4. Yellow: Desk (light.desk_2)"
    await dialog.submit(parts=["0"])
    await edit(dialog, "join_name", name=" Den ", mode="alike")
    assert "join_space" not in dialog.result["menu_options"]
    assert parts_of(hass) == list(PARTS)
    await dialog.choose("join_preview", "join_save")
    assert (hass.states.get(JOINED).name, parts_of(hass)) == ("Den", [STAIRS, KITCHEN, "light.desk_2"])
    assert stored(hass)["Den"]["mode"] == "alike"


async def test_a_fault_is_refused_in_its_form_and_a_form_left_empty_changes_nothing(hass, entry):
    left = await add_zone(hass, entry, "Left", 0, 9)
    await join(hass, "Taken", DESK, SHELF)
    dialog = await begin(hass, entry, DESK, left)
    assert (dialog.errors, "overlap" in dialog.placeholders["message"]) == ({"base": "refused"}, True)
    assert (await dialog.submit(name=" ", lights=[DESK])).errors == {"name": "no_name"}
    assert "is called Taken" in (await dialog.submit(name="taken", lights=[DESK])).placeholders["message"]
    await dialog.submit(name="Lounge", lights=[DESK])
    assert "Lounge needs at least two parts" in dialog.text
    assert "join_preview" not in dialog.result["menu_options"]
    await edit(dialog, "join_add", lights=["light.taken"])
    assert "Desk (light.desk) is used twice" in dialog.placeholders["message"]
    listed = (await dialog.submit(lights=[SHELF])).text
    await edit(dialog, "join_space", part="1", space=4000)
    assert "comes to 4120 pixels" in dialog.placeholders["message"]
    assert (await dialog.submit(part="1", space=1.5)).errors == {"space": "not_whole"}
    assert (await dialog.submit(part="1", space="nan")).errors == {"space": "not_a_number"}
    assert (await dialog.submit(space=50)).errors == {"part": "no_part"}
    await dialog.submit()
    assert (await edit(dialog, "join_move", place=2)).errors == {"part": "no_part"}
    await dialog.submit()
    for option in ("join_turn", "join_move", "join_add", "join_remove"):
        assert (await edit(dialog, option)).text == listed


async def test_what_changes_while_the_dialog_is_open_is_checked_at_the_save(hass, entry):
    left = await add_zone(hass, entry, "Left", 0, 9)
    dialog = await (await begin(hass, entry, left, SHELF)).choose("join_preview")
    await join(hass, "lounge", DESK, SHELF)
    assert "Another joined light is called lounge" in (await dialog.choose("join_save")).text
    await act(hass, "unjoin", JOINED)
    await entry.runtime_data.client.remove_zone("left")
    assert "no longer exists" in (await dialog.choose("join_save")).text
    assert not stored(hass)

    await join(hass, "Den", DESK, SHELF)
    dialog = await (await Dialog.options(hass, joined_entries(hass)[0])).choose("join_preview")
    await act(hass, "unjoin", "light.den")
    assert (await dialog.choose("join_save")).reason == "unjoined"


async def test_a_part_that_is_away_is_listed_as_unlit_and_can_be_saved(hass, joined_lounge):
    await joined_lounge.second.leave()
    dialog = await Dialog.options(hass, joined_lounge.entry)
    assert "2. Stairs, 7 pixels, can't be lit now" in dialog.text
    assert "can't be lit now: Stairs" in (await dialog.choose("join_preview")).text
    assert (await dialog.choose("join_save")).reason == "joined"


async def test_a_joined_part_has_one_colour_and_closing_one_dialog_leaves_the_others_lights(hass, joined_lounge):
    first = await Dialog.options(hass, joined_lounge.entry)
    second = await begin(hass, joined_lounge.first.entry, WHOLE, JOINED, name="All")
    assert f"2. **Green**: Lounge, {LENGTHS[WHOLE]} pixels" in second.text
    first.close()
    await hass.async_block_till_done()
    for part in PARTS:
        assert await direction(joined_lounge.wire(part), slice(LENGTHS[part])) == 1
        await joined_lounge.until(sweeps_in(GREEN), part)


async def test_more_parts_than_colours_take_turns(hass, entry, desk):
    steps = [await add_zone(hass, entry, f"Step{n}", 5 * n, 5 * n + 4) for n in range(10)]
    dialog = await begin(hass, entry, *steps)
    assert "8. **Orange**: Step7, 5 pixels\n9. Step8, 5 pixels\n" in dialog.text
    await desk.until_frame(lambda frame: {pixel // 5 for pixel in frame.lit} == set(range(8)))
    assert "8. Step7, 5 pixels\n9. **Red**: Step8" in (await dialog.choose("join_next")).text
    await desk.until_frame(lambda frame: {pixel // 5 for pixel in frame.lit} == {8, 9})
    assert "1. **Red**: Step0" in (await dialog.choose("join_next")).text


async def test_names_stay_text(hass, entry):
    name = "<b>*x*</b> [a](b) {c}"
    await entry.runtime_data.client.save_zone("odd", strip="desk", name=name, first=0, last=9)
    await hass.async_block_till_done()
    dialog = await begin(hass, entry, "light.b_x_b_a_b_c", SHELF, name=name)
    for option, times in (("join_parts", 2), ("join_preview", 1), ("join_save", 1)):
        await dialog.choose(option)
        assert dialog.text.count(name) == times
        assert not set("<[{") & set("".join(dialog.placeholders.values()))


async def test_a_joined_entry_has_no_address_and_boards_are_still_added(hass, joined_lounge):
    entry, second = joined_lounge.entry, joined_lounge.second
    for source, data in ((SOURCE_RECONFIGURE, None), (SOURCE_REAUTH, entry.data)):
        assert "choose Configure" in (await Dialog.config(hass, source, data, entry_id=entry.entry_id)).text
    assert (await announce(hass, second.board, second.board.mac)).reason == "already_configured"
    dialog = await Dialog.config(hass)
    assert (dialog.result["type"], "host" in dialog.result["data_schema"].schema) == (FlowResultType.FORM, True)

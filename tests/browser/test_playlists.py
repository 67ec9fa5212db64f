"""A playlist is made, played and changed with one thumb."""

from base64 import b64decode

from playwright.async_api import expect

from devkit.control import parse_line
from devkit.five_strips import PIXELS
from devkit.waiting import poll
from tests.browser.rig import BLUE, CARD, GREEN, ON_THE_RIG, PHONE, RED, TILE, answer, double_tap, until_leds
from tests.browser.test_controls import ODD_NAME
from tests.browser.test_painting import draw, press
from tests.browser.test_phone import FAULTS

pytestmark = ON_THE_RIG

TOO_SMALL = """card => [...card.shadowRoot.querySelectorAll(".panel :is(button, input, select)")]
    .filter(one => one.checkVisibility())
    .filter(one => Math.min(one.getBoundingClientRect().width, one.getBoundingClientRect().height) < 44)
    .map(one => one.outerHTML)"""


async def save_colors(rig, **colors):
    for name, color in colors.items():
        await rig.control.set("desk", color=bytes(color).hex())
        await rig.control.send("save_preset", light="desk", name=name)

    async def are_listed():
        return set(colors) <= set((await rig.api.state("light.desk"))["attributes"]["effect_list"])

    await poll(are_listed, "Home Assistant to list the presets")


async def steps_on_board(rig, name):
    _, piece = await rig.control.send("get", blob=(await rig.control.item("playlist", name))["blob"])
    steps = [parse_line(line).fields for line in b64decode(piece.fields["data"]).decode().splitlines()]
    return [(step.get("preset") or step["effect"], int(step["duration_ms"])) for step in steps]


def steps(card):
    return card.get_by_role("listbox", name="Steps", exact=True).get_by_role("option")


async def add(card, *names):
    for name in names:
        await card.get_by_role("listbox", name="Add steps").get_by_role("option", name=name, exact=True).tap()


async def fits_a_thumb(card):
    assert await card.evaluate(TOO_SMALL) == []
    assert await card.evaluate(FAULTS) == []


async def test_a_playlist_is_made_by_taps_alone_and_plays_on_the_wire(rig):
    await save_colors(rig, Grass=GREEN, Sky=BLUE, Rose=RED)
    card = await rig.card(**PHONE)
    for name in ("Playlists", "New playlist"):
        await press(card, name)
    await add(card, "Sky", "Snow", "Fire", "Grass")
    await expect(card.get_by_text("Step 4 is Grass.")).to_be_visible()
    await fits_a_thumb(card)
    await press(card, "Done")
    # The button stays under the thumb while the step travels.
    await double_tap(card.get_by_role("button", name="Move up"))
    await press(card, "Longer")
    await press(card, "1 min 30 s for all")
    await steps(card).filter(has_text="Snow").tap()
    await double_tap(card.get_by_role("button", name="Remove step"))
    await card.get_by_role("combobox", name="Time").select_option(label="10 min")
    await press(card, "Shorter")
    await card.get_by_role("option", name="Switch off").tap()
    await press(card, "Slower transition")
    await expect(steps(card)).to_have_text(["1Sky1 min 30 s", "2Grass1 min 30 s", "3Fire9 min"])
    await fits_a_thumb(card)
    await press(card, "Save")

    play = card.get_by_role("button", name="Play Playlist 1")
    await expect(play).to_have_accessible_description("3 steps · 12 min · then off")
    assert await steps_on_board(rig, "Playlist 1") == [("Sky", 90_000), ("Grass", 90_000), ("fire", 540_000)]
    saved = await rig.control.item("playlist", "Playlist 1")
    assert (saved["shuffle"], saved["end"], saved["transition_ms"]) == ("0", "off", "0")
    await play.tap()
    await rig.desk.until_all(BLUE)
    await press(card, "Next step")
    await rig.desk.until_all(GREEN)
    await expect(card.get_by_role("group", name="Now playing")).to_contain_text("Step 2 of 3: Grass")
    await expect(card.get_by_role("button", name="Desk Playlist 1 · Grass")).to_be_visible()
    await fits_a_thumb(card)
    await press(card, "Previous step")
    await rig.desk.until_all(BLUE)


async def test_a_draft_outlives_a_refusal_changes_of_the_light_another_panel_and_a_board_that_is_away(rig):
    await save_colors(rig, Sky=BLUE, Rose=RED)
    await rig.add_playlist("Advent", "Sky", "snow", duration=77, transition=0.7)
    card = await rig.card({"open": "playlists"}, **PHONE)
    await press(card, "Edit Advent")
    name = card.get_by_role("textbox", name="Name")
    await press(card, "Add steps")
    await add(card, "Rose")
    await press(card, "Done")
    await card.get_by_role("checkbox", name="Shuffle").tap()
    await name.fill("sky")
    await press(card, "Save")
    await rig.until_refused(card, "ky")

    await rig.act("set_effect", effect="Advent")
    await rig.control.send("remove_preset", name="Rose")
    await expect(steps(card).last).to_contain_text("Rose (no longer there)")
    await name.fill(ODD_NAME)
    await press(card, "Save")
    await rig.until_refused(card, "Rose")
    for tab in ("Effects", "Playlists"):
        await press(card, tab)
    await press(card, "Cancel")
    await answer(card, "Discard what you have changed", "Keep")
    async with rig.board_away():
        await press(card, "Save")
        await expect(card.get_by_role("alert")).to_contain_text("The board doesn't answer")
    await expect(card.get_by_role("switch")).to_be_enabled()
    await press(card, "Remove step")
    await press(card, "Save")

    await expect(card.get_by_role("button", name=f"Play {ODD_NAME}")).to_be_visible()
    await expect(card.locator("img")).to_have_count(0)
    (saved,) = await rig.control.items("playlist")
    assert (saved["name"], saved["shuffle"], saved["transition_ms"]) == (ODD_NAME, "1", "700")
    assert await steps_on_board(rig, ODD_NAME) == [("Sky", 77_000), ("snow", 77_000)]


async def test_no_playlist_is_replaced_or_deleted_unasked_or_saved_with_no_steps_or_too_many(rig):
    await rig.add_playlist("Long", *["fire"] * 64)
    card = await rig.card({"open": "playlists"}, **PHONE)
    await press(card, "Edit Long")
    await press(card, "Add steps")
    await add(card, "Candle")
    await expect(card.get_by_text("A playlist holds up to 64 steps.")).to_be_visible()
    for name in ("Done", "Cancel", "New playlist", "Done", "Save"):
        await press(card, name)
    await expect(card.get_by_role("alert")).to_have_text("Add at least one step.")

    await press(card, "Add steps")
    await add(card, "Candle")
    await press(card, "Done")
    await card.get_by_role("textbox", name="Name").fill(" ")
    await press(card, "Save")
    await expect(card.get_by_role("alert")).to_have_text("Type a name.")
    await card.get_by_role("textbox", name="Name").fill(" long")
    await press(card, "Save")
    await answer(card, 'already a playlist "Long"', "Keep")
    assert (await rig.control.item("playlist", "Long"))["steps"] == "64"
    await press(card, "Save")
    await answer(card, 'already a playlist "Long"', "Replace")
    await press(card, "Edit Long")
    await expect(steps(card)).to_have_text(["1Candle1 min"])
    await press(card, "Delete")
    await answer(card, 'Delete the playlist "Long"?', "Delete")
    await expect(card.get_by_text("A playlist shows effects and presets in turn.")).to_be_visible()
    assert await rig.control.items("playlist") == []


async def test_the_tile_and_the_other_panels_follow_a_playlist(rig):
    await save_colors(rig, Sky=BLUE)
    await rig.add_playlist("Advent", "Sky", "fire")
    await rig.act("set_effect", effect="Advent")
    await rig.show(CARD | {"open": "paint"}, TILE)
    page = await rig.page(**PHONE)
    card = page.locator("pixel-strip-card")
    await until_leds(page.locator("pixel-strip-picture"), [BLUE] * PIXELS)
    await draw(card, "Red", 5)
    await rig.until_light(playlist="", effect="picture")
    await press(card, "Undo")
    await rig.until_light(playlist="Advent")

    await press(card, "Colour")
    await expect(card.get_by_text("Choosing a colour ends Advent.")).to_be_visible()
    await press(card, "Effects")
    await rig.act("set_effect", effect_step="next")
    await expect(card.get_by_role("listbox").get_by_role("option", selected=True)).to_have_text("Fire")
    await expect(card.get_by_text("Advent is playing.")).to_be_visible()
    await card.get_by_role("searchbox").fill("telly")
    await card.get_by_role("listbox").get_by_role("option").tap()
    await rig.until_light(playlist="", effect="television")


async def test_the_editor_fits_half_a_phone(rig):
    await rig.act("save_preset", name="Sunday film night with the grandparents", with_brightness=True)
    await rig.add_playlist("Weihnachtsbeleuchtung", "Sunday film night with the grandparents", "fire", shuffle=True)
    await rig.act("set_effect", effect="Weihnachtsbeleuchtung")
    card = await rig.card({"grid_options": {"columns": 6}}, **PHONE)
    for name in ("Playlists", "Edit Weihnachtsbeleuchtung", "Longer", "Add steps"):
        await press(card, name)
        await expect(card.locator(".panel")).to_be_visible()
        await fits_a_thumb(card)

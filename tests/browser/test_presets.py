"""No preset is replaced or deleted unasked."""

from playwright.async_api import expect

from tests.browser.rig import BLUE, ON_THE_RIG, PHONE, RED, answer, double_tap

pytestmark = ON_THE_RIG


async def colors(rig):
    return {preset["name"]: preset["color"][:6] for preset in await rig.control.items("preset")}


async def test_saving_asks_before_it_replaces_and_keeps_the_name_until_it_is_saved(rig):
    for name in ("Deep sea", "Level 1.5"):
        await rig.control.send("save_preset", light="desk", name=name)
    await rig.control.set("desk", color="0000ff")
    card = await rig.card({"open": "presets"}, **PHONE)
    name, save = card.get_by_role("textbox"), card.get_by_role("button", name="Save")
    await name.fill("deep-sea")
    await double_tap(save)
    await answer(card, 'already a preset "Deep sea"', "Keep")
    await expect(name).to_have_value("deep-sea")
    assert await colors(rig) == {"Deep sea": "ff0000", "Level 1.5": "ff0000"}

    async with rig.board_away():
        await save.tap()
        await expect(card.get_by_role("alert")).to_contain_text("The board doesn't answer")
    await expect(card.get_by_role("switch")).to_be_enabled()
    await save.tap()
    await answer(card, 'already a preset "Deep sea"', "Replace")
    await expect(name).to_have_value("")
    await name.fill("Level 15")
    await save.tap()
    await expect(card.get_by_role("option")).to_have_count(3)
    assert await colors(rig) == {"Deep sea": "0000ff", "Level 1.5": "ff0000", "Level 15": "0000ff"}


async def test_a_preset_is_deleted_without_being_played_and_not_by_a_double_tap(rig):
    await rig.control.send("save_preset", light="desk", name="Alarm")
    await rig.control.set("desk", color="0000ff")
    blue = await rig.desk.until_all(BLUE)
    card = await rig.card({"open": "presets"}, **PHONE)
    alarm, question = card.get_by_role("option", name="Alarm"), card.get_by_role("alertdialog")
    await card.get_by_role("button", name="Delete a preset").tap()
    await double_tap(alarm)
    await answer(card, 'Delete the preset "Alarm"?', "Keep")
    # Even a second tap that lands on the answer, as when the page has scrolled.
    await alarm.evaluate(
        "option => { option.click(); option.getRootNode().querySelector('.confirmation .danger').click(); }"
    )
    await expect(question).to_be_visible()
    assert list(await colors(rig)) == ["Alarm"]

    await answer(card, 'Delete the preset "Alarm"?', "Delete")
    await expect(alarm).to_have_count(0)
    assert await colors(rig) == {}
    assert not any(RED in frame.pixels for frame in rig.desk.frames if frame.start_ns > blue.start_ns)

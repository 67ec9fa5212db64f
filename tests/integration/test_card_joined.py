"""What the card is told of a joined light, and its live picture."""

from base64 import b64decode

import pytest
from homeassistant.auth.const import GROUP_ID_USER
from homeassistant.auth.models import Group

from tests.client.tampering import tamper
from tests.integration.house import call, turn_on, until_state
from tests.integration.joining import DESK, JOINED, KITCHEN, STAIRS, WHOLE
from tests.integration.mishaps import reflash
from tests.integration.test_joined_yaml import NOOK, WITH_NOOK
from tests.integration.viewing import Viewer, colors

RED, GREEN, BLUE, BLACK = (255, 0, 0), (0, 255, 0), (0, 0, 255), (0, 0, 0)


@pytest.fixture
async def admin(hass, hass_ws_client, lounge):
    return await Viewer.connect(hass, hass_ws_client)


async def until_statuses(viewer, subscription, *wanted):
    def matches(event):
        return "joined" in event and tuple(part["status"] for part in event["joined"]["parts"]) == wanted

    return (await viewer.event(subscription, matches))["joined"]


async def until_picture(viewer, subscription, wanted):
    await viewer.picture(subscription, lambda pixels: pixels == wanted)


async def test_the_picture_is_that_of_one_strip_whatever_the_parts_layouts(hass, lounge, admin):
    for name, first, last, layout in (("Mirror", 0, 10, "mirrored"), ("Back", 11, 21, "reversed")):
        await admin.ask("save_zone", KITCHEN, name=name, first=first, last=last, layout=layout)
        await until_state(hass, f"light.{name.lower()}", "off")
    await admin.ask("save_gap", STAIRS, first=0, last=1)
    await lounge.join(DESK, (STAIRS, True, 5), ("light.mirror", True), "light.back")
    await turn_on(hass, WHOLE, effect="gradient", brightness=255)
    await turn_on(hass, JOINED, effect="gradient", brightness=255)
    whole = await admin.picture(await admin.subscribe("picture", WHOLE), lambda pixels: len(set(pixels)) > 30)

    picture = await admin.subscribe("picture", JOINED)
    marks = {"length": 42, "gaps": [{"first": 23, "last": 24}], "spaces": [{"first": 13, "last": 17}]}
    assert (await admin.event(picture))["marks"] == marks
    wanted = [BLACK if 13 <= at <= 17 or 23 <= at <= 24 else color for at, color in enumerate(whole)]
    await until_picture(admin, await admin.subscribe("picture", JOINED), wanted)
    description = await admin.event(await admin.subscribe("light", JOINED))
    assert description["gaps"] == marks["gaps"]
    assert [
        (part["name"], part["first"], part["last"], part["backwards"]) for part in description["joined"]["parts"]
    ] == [
        ("Desk", 0, 12, False),
        ("Stairs", 18, 24, True),
        ("Mirror", 25, 30, True),
        ("Back", 31, 41, False),
    ]


async def test_it_shares_the_polls_of_its_parts_cards(hass, joined_lounge, admin):
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    await admin.event(await admin.subscribe("picture", DESK))
    await until_picture(admin, picture := await admin.subscribe("picture", JOINED), [RED] * 42)
    with tamper(lambda _request, reply: reply) as requests:
        await turn_on(hass, JOINED, rgb_color=BLUE)
        await until_picture(admin, picture, [BLUE] * 42)
    asked = {request.split("lights=")[1].split()[0] for request in requests if request.startswith("picture")}
    assert asked == {"desk,kitchen", "stairs"}


async def test_parts_leave_go_away_and_come_back(hass, joined_lounge, admin):
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    light, picture = await admin.subscribe("light", JOINED), await admin.subscribe("picture", JOINED)
    desk = await admin.subscribe("light", DESK)
    assert (await admin.event(desk))["showing"] == JOINED
    await turn_on(hass, DESK, rgb_color=BLUE)
    await call(hass, "light.turn_off", KITCHEN)
    assert (await admin.event(desk, lambda event: "showing" in event))["showing"] is None
    await until_statuses(admin, light, "left", "in", "off")
    await until_picture(admin, picture, [BLUE] * 13 + [RED] * 7 + [BLACK] * 22)
    await turn_on(hass, JOINED)
    await until_statuses(admin, light, "in", "in", "in")

    await joined_lounge.second.leave()
    await until_statuses(admin, light, "in", "away", "in")
    await until_picture(admin, picture, [RED] * 13 + [BLACK] * 7 + [RED] * 22)
    await joined_lounge.second.come_back()
    await until_picture(admin, picture, [RED] * 42)
    await hass.config_entries.async_reload(joined_lounge.first.entry.entry_id)
    await turn_on(hass, JOINED, rgb_color=GREEN)
    await until_picture(admin, picture, [GREEN] * 42)
    await hass.config_entries.async_remove(joined_lounge.second.entry.entry_id)
    await until_statuses(admin, light, "in", "gone", "in")


async def test_it_follows_a_change_of_its_parts_and_ends_with_its_entry(hass, joined_lounge, admin, caplog):
    lounge = joined_lounge
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    light, picture = await admin.subscribe("light", JOINED), await admin.subscribe("picture", JOINED)
    hass.config_entries.async_update_entry(lounge.entry, data=lounge.definition(STAIRS, DESK, mode="alike").as_data())
    joined = await until_statuses(admin, light, "in", "in")
    assert joined["alike"]
    assert joined["settings"].endswith(lounge.entry.entry_id)
    await lounge.until_caught_up()
    await turn_on(hass, DESK, rgb_color=BLUE)
    await until_picture(admin, await admin.subscribe("picture", DESK), [BLUE] * 13)
    await until_picture(admin, await admin.subscribe("picture", JOINED), [RED] * 13)
    assert "joined light" in (await admin.refusal("save_gap", JOINED, first=0, last=1))["message"]
    assert "joined light" in (await admin.refusal("save_zone", JOINED, name="Left", first=0, last=1))["message"]

    await hass.config_entries.async_remove(lounge.entry.entry_id)
    for subscription in (light, picture):
        await admin.event(subscription, lambda event: event == {"ended": True})
    assert "ERROR" not in caplog.text


async def test_one_of_a_boards_yaml_is_shown_and_ends_with_that_board(hass, lounge, admin):
    await reflash(lounge.first.entry, lounge.first.board, WITH_NOOK)
    await until_state(hass, NOOK, "off")
    await turn_on(hass, NOOK, rgb_color=RED, brightness=255)
    light, picture = await admin.subscribe("light", NOOK), await admin.subscribe("picture", NOOK)
    assert (await until_statuses(admin, light, "in", "in"))["settings"] is None
    await until_picture(admin, picture, [RED] * 13 + [BLACK] * 7 + [RED] * 22)
    assert (await admin.event(await admin.subscribe("light", DESK)))["showing"] == NOOK
    await hass.config_entries.async_reload(lounge.first.entry.entry_id)
    await admin.event(picture, lambda event: event == {"ended": True})
    await admin.event(await admin.subscribe("picture", NOOK))


async def test_a_joined_light_in_another_says_that_it_shows_that(hass, joined_lounge, admin):
    await joined_lounge.join(JOINED, WHOLE, name="House")
    light = await admin.subscribe("light", JOINED)
    await turn_on(hass, "light.house", rgb_color=RED)
    await admin.event(light, lambda event: event.get("showing") == "light.house")


async def test_thumbnails_steps_and_the_painting_are_read(hass, joined_lounge, admin):
    await joined_lounge.second.save_color("Sea", BLUE)
    await joined_lounge.second.save_playlist("Tide", "Sea", "fire")
    assert set(colors((await admin.ask("thumbnail", JOINED, effect="Tide"))["frames"])) == {BLUE}
    assert [step["name"] for step in (await admin.ask("steps", JOINED, name="Tide"))["steps"]] == ["Sea", "fire"]
    assert await admin.ask("find_preset", JOINED, name="sea") == {"preset": "Sea"}
    await turn_on(hass, JOINED, rgb_color=RED)
    assert {color[1:] for color in colors((await admin.ask("thumbnail", JOINED, effect="breathe"))["frames"])} == {
        (0, 0)
    }
    await call(hass, "pixel_strip.set_pixels", JOINED, pixels={"14": [1, 2, 3]})
    painting = b64decode((await admin.ask("painting", JOINED))["pixels"])
    assert painting == bytes([*[*RED, 0] * 14, 1, 2, 3, 0, *[*RED, 0] * 27])


async def test_a_user_sees_nothing_of_its_own_of_a_part_that_they_may_not_read(hass, hass_ws_client, joined_lounge):
    viewer = await Viewer.connect(hass, hass_ws_client, GROUP_ID_USER)
    rights = {JOINED: True, DESK: True, STAIRS: {"read": True}, WHOLE: True}
    viewer.user.groups = [Group(name="Few", policy={"entities": {"entity_ids": rights}})]
    viewer.user.invalidate_cache()
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    joined = (await viewer.event(await viewer.subscribe("light", JOINED)))["joined"]
    assert [(part["entity_id"], part["control"]) for part in joined["parts"]] == [(DESK, True), (STAIRS, False)]
    assert joined["settings"] is None
    await until_picture(viewer, picture := await viewer.subscribe("picture", JOINED), [RED] * 42)
    await turn_on(hass, KITCHEN, rgb_color=BLUE)
    await until_picture(viewer, picture, [RED] * 20 + [BLACK] * 22)
    assert not any(b64decode((await viewer.ask("painting", JOINED))["pixels"])[4 * 20 :])

    await joined_lounge.join(DESK, WHOLE, name="Secret")
    await turn_on(hass, "light.secret", rgb_color=GREEN)
    assert (await viewer.event(await viewer.subscribe("light", DESK)))["showing"] is None

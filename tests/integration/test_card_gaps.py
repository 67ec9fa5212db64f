"""The card's commands for gaps, and how gaps are marked on a picture."""

import pytest
from homeassistant.auth.const import GROUP_ID_USER

from tests.integration.acting import RED
from tests.integration.house import turn_on, until_state
from tests.integration.viewing import Viewer


def span(first, last):
    return {"first": first, "last": last}


@pytest.fixture
async def admin(hass, hass_ws_client, entry):
    return await Viewer.connect(hass, hass_ws_client)


async def gaps(control):
    return (await control.item("strip", "desk"))["gaps"]


async def test_gaps_are_added_moved_and_removed(hass, admin, control, desk):
    light = await admin.subscribe("light")
    await turn_on(hass, "light.desk", rgb_color=RED, brightness=255)
    await admin.ask("save_gap", **span(40, 44))
    await admin.ask("save_gap", **span(10, 19))
    await admin.ask("save_gap", gap=span(40, 44), **span(50, 50))
    await admin.event(light, lambda event: event.get("gaps") == [span(10, 19), span(50, 50)])
    await desk.until(lambda pixels: [at for at in range(60) if pixels[at] != RED] == [*range(10, 20), 50])
    await admin.ask("save_gap", **span(20, 22))
    await admin.ask("remove_gap", gap=span(50, 50))
    assert await gaps(control) == "10-22"
    await admin.ask("remove_gap", gap=span(10, 22))
    await desk.until_all(RED)


async def test_gaps_that_are_added_at_once_are_all_kept(admin, control):
    for first in (0, 10, 20):
        await admin.socket.send_json_auto_id(
            {"type": "pixel_strip/save_gap", "entity_id": "light.desk", **span(first, first)}
        )
    for _ in range(3):
        assert (await admin.socket.receive_json())["success"]
    assert await gaps(control) == "0-0,10-10,20-20"


async def test_a_bad_gap_is_refused_with_its_cause(hass, hass_ws_client, admin, control):
    full = ",".join(f"{first}-{first + 1}" for first in range(0, 32, 4))
    await control.configure("desk", gaps=full)
    await admin.event(await admin.subscribe("light"), lambda event: len(event.get("gaps", ())) == 8)
    for fields, cause in [
        (span(50, 51), "at most 8 gaps"),
        ({"gap": span(0, 1), **span(50, 60)}, "0 to 59"),
        ({"gap": span(0, 1), **span(50, 10**6)}, "0 to 59"),
        ({"gap": span(0, 1), **span(51, 50)}, "ends before it starts"),
        ({"gap": span(0, 2), **span(50, 51)}, "no longer has this gap"),
        (span(-1, 1), "at least 0"),
    ]:
        assert cause in (await admin.refusal("save_gap", **fields))["message"], fields
    user = await Viewer.connect(hass, hass_ws_client, GROUP_ID_USER)
    assert (await user.refusal("save_gap", **span(1, 2)))["code"] == "unauthorized"
    assert (await user.refusal("remove_gap", gap=span(0, 1)))["code"] == "unauthorized"
    assert await gaps(control) == full


async def test_a_dark_zones_picture_is_marked_with_its_share_of_the_gaps(hass, admin, control):
    await control.send("save_zone", zone="left", strip="desk", name="Left", from_=10, to=29)
    await until_state(hass, "light.left", "off")
    picture = await admin.subscribe("picture", "light.left")
    assert "marks" not in await admin.event(picture)
    await control.configure("desk", gaps="0-11,20-21,40-49")
    assert (await admin.event(picture))["marks"] == {"length": 20, "gaps": [span(0, 1), span(10, 11)], "spaces": []}
    await control.configure("desk", gaps="40-49")
    assert (await admin.event(picture))["marks"] is None
    await control.send("remove_zone", zone="left")
    assert await admin.event(picture) == {"ended": True}

"""What the card is told about a light, its commands for zones, and who may use them."""

from base64 import b64decode

import pytest
from homeassistant.auth.const import GROUP_ID_READ_ONLY, GROUP_ID_USER
from homeassistant.auth.models import Group
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from custom_components.pixel_strip.card.serving import fingerprint
from tests.integration.house import call, turn_on, until_state
from tests.integration.viewing import Viewer

RED = (255, 0, 0)
LEFT = {"name": "Left", "first": 0, "last": 9}


@pytest.fixture
async def admin(hass, hass_ws_client, entry):
    return await Viewer.connect(hass, hass_ws_client)


async def shapes(control):
    return [(zone["name"], zone["from"], zone["to"], zone["layout"]) for zone in await control.items("zone")]


async def test_the_description_comes_whole_and_then_only_what_changed(hass, admin, control):
    light = await admin.subscribe("light")
    whole = await admin.event(light)
    assert [effect["key"] for effect in whole["effects"]] == [item["key"] for item in await control.items("effect")]
    assert whole["shape"] == {"zone": False, "length": 60, "layout": "plain"}
    assert whole["rights"] == {"control": True, "zones": True}
    await turn_on(hass, "light.shelf", effect="fire")
    await call(hass, "pixel_strip.set_effect", "light.desk", speed=12)
    assert await admin.event(light) == {"look": {**whole["look"], "speed": 12}}


async def test_a_zone_is_added_changed_and_removed(hass, admin, control):
    light = await admin.subscribe("light")
    name = "<b>Café</b> \N{CHRISTMAS TREE} 5% {x}"
    zone = (await admin.ask("save_zone", name=f" {name} ", first=5, last=9))["zone"]
    assert await shapes(control) == [(name, "5", "9", "plain")]
    (listed,) = (await admin.event(light, lambda event: event.get("zones")))["zones"]
    assert listed["name"] == name

    er.async_get(hass).async_update_entity(listed["entity_id"], new_entity_id="light.moved")
    await admin.event(light, lambda event: event == {"zones": [{**listed, "entity_id": "light.moved"}]})
    await admin.ask("save_zone", zone=zone, name=name, first=6, last=30, layout="mirrored")
    assert await shapes(control) == [(name, "6", "30", "mirrored")]
    await admin.ask("remove_zone", zone=zone)
    assert await shapes(control) == []


async def test_a_name_from_home_assistant_stays_until_the_card_gives_another(hass, admin, control):
    zone = (await admin.ask("save_zone", **LEFT))["zone"]
    await until_state(hass, "light.left", "off")
    entity = er.async_get(hass).async_update_entity("light.left", name="Sofa")
    dr.async_get(hass).async_update_device(entity.device_id, name_by_user="Couch")
    await admin.ask("save_zone", zone=zone, first=1, last=9)
    assert await shapes(control) == [("Left", "1", "9", "plain")]
    assert "Sofa" in hass.states.get("light.left").name
    await admin.ask("save_zone", zone=zone, name="Armchair", first=1, last=9)
    await hass.async_block_till_done()
    assert hass.states.get("light.left").name == "Armchair"
    assert "needs a name" in (await admin.refusal("save_zone", first=1, last=9))["message"]


async def test_the_preset_that_a_name_would_replace_is_the_one_that_saving_replaces(hass, admin, control):
    for name, replaced in [
        ("Deep sea", None),
        (" deep-sea ", "Deep sea"),
        ("Deep sea", "Deep sea"),
        ("Level 1.5", None),
        ("Level 15", None),
        ("バス", None),
        ("パス", None),
    ]:
        assert await admin.ask("find_preset", name=name) == {"preset": replaced}
        before = len(await control.items("preset"))
        await call(hass, "pixel_strip.save_preset", "light.desk", name=name)
        assert len(await control.items("preset")) == before + (replaced is None)


async def test_a_painting_is_read_exactly_whatever_the_brightness(hass, admin):
    await turn_on(hass, "light.desk", rgb_color=RED, brightness=3)
    await call(hass, "pixel_strip.set_pixels", "light.desk", pixels={"1": [1, 2, 3]})
    pixels = b64decode((await admin.ask("painting"))["pixels"])
    assert pixels == bytes([*RED, 0, 1, 2, 3, 0, *[*RED, 0] * 58])


async def test_a_bad_zone_is_refused_with_its_cause(admin, control):
    await admin.ask("save_zone", **LEFT)
    other = (await admin.ask("save_zone", "light.shelf", name="Other", first=0, last=1))["zone"]
    before = await shapes(control)
    for fields, cause in [
        ({"name": "  "}, "needs a name"),
        ({"name": "x" * 100_000}, "at most"),
        ({"name": "LÉFT"}, "already called"),
        ({"name": "shelf"}, "already called"),
        ({"last": 60}, "59"),
        ({"first": 10}, "comes before the first"),
        ({"first": -1}, "at least 0"),
        ({"layout": "sideways"}, "layout"),
        ({"zone": other}, "no longer has"),
        ({"zone": "desk"}, "no longer has"),
    ]:
        assert cause in (await admin.refusal("save_zone", **{**LEFT, "name": "New", **fields}))["message"], fields
    assert "no longer has" in (await admin.refusal("remove_zone", zone=other))["message"]
    assert await shapes(control) == before


async def test_a_shown_range_ends_when_told_and_also_by_itself(hass, admin, desk):
    def is_range(pixels):
        return [any(pixel) for pixel in pixels] == [10 <= index <= 19 for index in range(60)]

    await turn_on(hass, "light.desk", rgb_color=RED)
    for abandoned in (False, True):
        red = await desk.until_all(RED)
        await admin.ask("show_range", range={"first": 10, "last": 19})
        await desk.until_frame(lambda frame: is_range(frame.pixels), after_ns=red.start_ns)
        if not abandoned:
            await admin.ask("show_range", range=None)
    await desk.until_all(RED)


async def test_only_this_integrations_lights_are_served(hass, admin):
    hass.states.async_set("light.bulb", "on")
    for entity_id in ("light.bulb", "light.nowhere", "select.desk_effect_palette"):
        assert (await admin.refusal("subscribe_picture", entity_id))["translation_key"] == "not_a_strip"
    assert "nearest" in (await admin.refusal("thumbnail", effect="rainbo"))["message"]


@pytest.mark.parametrize(("group", "controls"), [(GROUP_ID_READ_ONLY, False), (GROUP_ID_USER, True)])
async def test_others_may_look_and_not_change_zones(hass, hass_ws_client, admin, control, desk, group, controls):
    zone = (await admin.ask("save_zone", **LEFT))["zone"]
    viewer = await Viewer.connect(hass, hass_ws_client, group)
    assert (await viewer.event(await viewer.subscribe("light")))["rights"] == {"control": controls, "zones": False}
    await viewer.event(await viewer.subscribe("picture"))
    await viewer.ask("thumbnail", effect="fire")
    for name, fields in [
        ("save_zone", {**LEFT, "name": "New"}),
        ("remove_zone", {"zone": zone}),
        ("show_range", {"range": {"first": 0, "last": 9}}),
    ]:
        assert (await viewer.refusal(name, **fields))["code"] == "unauthorized"
    assert await shapes(control) == [("Left", "0", "9", "plain")]
    assert not any(frame.values.any() for frame in desk.frames)


async def test_a_user_sees_only_the_lights_that_they_may_read(hass, hass_ws_client, admin):
    def allow(*entity_ids):
        policy = {"entities": {"entity_ids": {entity_id: {"read": True} for entity_id in entity_ids}}}
        viewer.user.groups = [Group(name="Few", policy=policy)]
        viewer.user.invalidate_cache()

    await admin.ask("save_zone", **LEFT)
    await until_state(hass, "light.left", "off")
    viewer = await Viewer.connect(hass, hass_ws_client, GROUP_ID_USER)
    allow("light.desk")
    assert (await viewer.event(await viewer.subscribe("light")))["zones"] == []
    for name, fields in [
        ("subscribe_light", {}),
        ("subscribe_picture", {}),
        ("thumbnail", {"effect": "fire"}),
        ("painting", {}),
        ("find_preset", {"name": "Night"}),
    ]:
        assert (await viewer.refusal(name, "light.shelf", **fields))["code"] == "unauthorized"

    picture = await viewer.subscribe("picture")
    await viewer.event(picture)
    allow("light.shelf")
    await turn_on(hass, "light.desk", rgb_color=RED)
    await admin.picture(await admin.subscribe("picture"), lambda pixels: pixels == [RED] * 60)
    assert await viewer.pending(picture) == []


def test_a_change_to_any_module_changes_the_address_of_all(tmp_path):
    module = tmp_path / "parts" / "slider.js"
    module.parent.mkdir()
    module.write_text("old")
    before = fingerprint(tmp_path)
    module.write_text("new")
    assert fingerprint(tmp_path) != before

"""A light whose length no longer suits its shape has a repair."""

from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir

from custom_components.pixel_strip import shapes
from custom_components.pixel_strip.client import LINE, Shape
from custom_components.pixel_strip.const import DOMAIN
from devkit.waiting import wait_for
from tests.integration.acting import add_zone
from tests.integration.house import TEXTS, Dialog, repairs
from tests.integration.joining import DESK, JOINED, KITCHEN, STAIRS, WHOLE


def title(hass):
    issue = repairs(hass).get("shape")
    return issue and TEXTS["issues"]["shape"]["title"].format_map(issue.translation_placeholders)


async def until_title(hass, wanted):
    await wait_for(lambda: title(hass) == wanted, lambda: f"{wanted}; there is {title(hass)}")


async def offered(hass):
    dialog = await (await Dialog.repair(hass, "shape")).choose("resize")
    return dialog, {label: key for key, label in dialog.choices("change").items()}


async def test_a_resized_light_has_a_repair_until_its_shape_fits(hass, joined_lounge):
    lounge = joined_lounge

    async def give(light, shape):
        await shapes.async_set_shape(lounge.runtime(light), lounge.house.ref_of(light).light, shape)

    await give(WHOLE, Shape.of("matrix", width=7, height=6))
    await lounge.configure(WHOLE, pixels=40)
    await until_title(hass, "Window has 40 pixels, but its shape has 42")
    stale, _ = await offered(hass)
    await lounge.configure(WHOLE, pixels=42)
    await until_title(hass, None)
    assert (await stale.submit()).finished

    # It follows the light's name, and stays ignored through a reload.
    await lounge.configure(WHOLE, pixels=44)
    await until_title(hass, "Window has 44 pixels, but its shape has 42")
    er.async_get(hass).async_update_entity(WHOLE, name="Sign")
    await wait_for(lambda: "Sign has 44" in title(hass), "the new name")
    ir.async_ignore_issue(hass, DOMAIN, repairs(hass)["shape"].issue_id, True)
    await hass.config_entries.async_reload(lounge.second.entry.entry_id)
    await hass.async_block_till_done()
    assert repairs(hass)["shape"].dismissed_version
    dialog = await Dialog.repair(hass, "shape")
    assert (
        "needs **42** pixels, but the light has **44**. Until they agree, it shows effects as a plain line"
        in dialog.text
    )
    await dialog.choose("shape", "shape_matrix")
    await dialog.submit(width=22, height=2, start="top_left", vertical=False, serpentine=False, tile_width=11)
    assert "in panels of 11" in dialog.text
    assert "shape_undo" not in dialog.result["menu_options"]
    await until_title(hass, None)

    # A dialog that is finished while the shape doesn't fit leaves the repair.
    await lounge.configure(WHOLE, pixels=30)
    await wait_for(lambda: title(hass), "the repair")
    assert (await dialog.choose("done")).finished
    assert (await (await Dialog.repair(hass, "shape")).choose("no_shape")).finished
    assert lounge.runtime(WHOLE).state.shape_of("window") == LINE

    await give(JOINED, Shape.of("steps", lengths=(21, 21)))
    await lounge.configure(KITCHEN, pixels=30)
    await until_title(hass, "Lounge has 50 pixels, but its shape has 42")
    dialog, changes = await offered(hass)
    assert list(changes) == [
        "Set the strip Desk to 5 pixels (it has 13)",
        "Set the strip Kitchen to 22 pixels (it has 30)",
    ]
    assert (await dialog.submit(change=changes["Set the strip Kitchen to 22 pixels (it has 30)"])).finished
    assert (title(hass), lounge.runtime().length) == (None, 42)
    await lounge.configure(STAIRS, pixels=6)
    await until_title(hass, "Lounge has 41 pixels, but its shape has 42")
    await hass.config_entries.async_remove(lounge.entry.entry_id)
    await until_title(hass, None)

    # A zone that is cut off gets its strip back, and one that was changed can grow at either end.
    await lounge.configure(DESK, pixels=30)
    zone, client = (
        await add_zone(hass, lounge.first.entry, "Sill", 10, 24, layout="mirrored"),
        lounge.first.runtime.client,
    )
    await give(zone, Shape.of("matrix", width=4, height=2))
    await lounge.configure(DESK, pixels=14)
    await until_title(hass, "Sill has 2 pixels, but its shape has 8")
    dialog, changes = await offered(hass)
    assert list(changes) == ["Set the strip Desk to 25 pixels (it has 14)"]
    await dialog.submit()
    await client.save_zone("sill", first=6, last=15, layout="plain")
    await until_title(hass, "Sill has 10 pixels, but its shape has 8")
    dialog, changes = await offered(hass)
    assert [label.split()[6] for label in changes] == ["6-13,", "8-15,"]
    await dialog.submit(change=list(changes.values())[1])
    assert (title(hass), client.state.zones["sill"].first) == (None, 8)

    # Where no length would do, none is offered.
    await lounge.configure(DESK, pixels=8, skip=client.state.strips["desk"].max_pixels - 8)
    await until_title(hass, "Sill has 0 pixels, but its shape has 8")
    await client.save_zone("sill", first=0, last=3)
    await lounge.configure(DESK, pixels=7)
    await until_title(hass, "Sill has 4 pixels, but its shape has 8")
    assert (await Dialog.repair(hass, "shape")).result["menu_options"] == ["shape", "no_shape"]
    await client.remove_zone("sill")
    await until_title(hass, None)

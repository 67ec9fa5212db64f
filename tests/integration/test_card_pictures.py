"""The live picture and the thumbnails, as the card gets them."""

import time

import pytest

from custom_components.pixel_strip.card.pictures import PERIOD_S
from devkit.counting_proxy import CountingProxy
from tests.integration.house import add_board, call, turn_on, until_state
from tests.integration.viewing import Viewer, colors

RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)


@pytest.fixture
async def link(hass, board):
    async with CountingProxy(board.port) as link:
        link.entry = await add_board(hass, link)
        yield link
        await hass.config_entries.async_unload(link.entry.entry_id)


@pytest.fixture
async def viewer(hass, hass_ws_client, link):
    return await Viewer.connect(hass, hass_ws_client)


async def test_the_picture_shows_zones_and_notifications(hass, viewer, control):
    await control.send("save_zone", zone="left", strip="desk", name="Left", from_=0, to=9)
    await control.set("desk", on=1, color="ff0000")
    await control.set("left", on=1, color="00ff00")
    await until_state(hass, "light.left", "on")
    strip, zone = await viewer.subscribe("picture"), await viewer.subscribe("picture", "light.left")
    await viewer.picture(strip, lambda pixels: pixels == [GREEN] * 10 + [RED] * 50)
    await viewer.picture(zone, lambda pixels: pixels == [GREEN] * 10)
    await call(hass, "pixel_strip.notify", "light.desk", rgb_color=BLUE, duration=600)
    await viewer.picture(strip, lambda pixels: pixels == [BLUE] * 60)


async def test_a_long_strip_is_scaled_down(viewer, control):
    await control.configure("desk", pixels=300)
    await control.set("desk", on=1, color="0000ff")
    await viewer.picture(await viewer.subscribe("picture"), lambda pixels: pixels == [BLUE] * 150)


async def test_the_board_is_asked_once_for_all_viewers_and_only_while_there_is_one(hass, hass_ws_client, viewer, link):
    await turn_on(hass, "light.desk", effect="rainbow")
    await viewer.subscribe("light")
    await link.until_no_pictures()
    assert link.pictures == []

    others = [await Viewer.connect(hass, hass_ws_client) for _ in range(4)]
    started = time.monotonic()
    for other in others:
        await other.event(await other.subscribe("picture"))
    shelf = await viewer.subscribe("picture", "light.shelf")
    await viewer.event(shelf)
    assert await link.until_pictures(20) == [["desk", "shelf"]] * 20
    assert len(link.pictures) <= (time.monotonic() - started) / PERIOD_S * 1.05 + 1

    await viewer.unsubscribe(shelf)
    for other in others[1:]:
        await other.socket.close()
    assert (await link.until_pictures())[-1] == ["desk"]
    await others[0].socket.close()
    await link.until_no_pictures()
    await viewer.event(await viewer.subscribe("picture"))


async def test_a_still_picture_is_sent_once_to_each_viewer(hass, viewer, link):
    await turn_on(hass, "light.desk", rgb_color=RED)
    first = await viewer.subscribe("picture")
    await viewer.picture(first, lambda pixels: pixels == [RED] * 60)
    second = await viewer.subscribe("picture")
    await link.until_pictures()
    assert await viewer.pending(first) == []
    assert [colors(event["pixels"]) for event in await viewer.pending(second)] == [[RED] * 60]


async def test_a_command_does_not_wait_for_an_unanswered_picture(hass, viewer, link, desk, monkeypatch):
    passes_on = link._send

    async def lose_pictures(sink, data):
        if b"picture lights=" in data:
            link.pictures.append(["lost"])
        else:
            await passes_on(sink, data)

    monkeypatch.setattr("custom_components.pixel_strip.client.session.WAITS_S", (600,))
    monkeypatch.setattr(link, "_send", lose_pictures)
    await viewer.subscribe("picture")
    await link.until_no_pictures()
    await turn_on(hass, "light.desk", rgb_color=RED)
    await desk.until_all(RED)
    assert link.pictures == [["lost"]]


async def test_the_picture_comes_back_with_the_board(hass, viewer, link, control):
    picture = await viewer.subscribe("picture")
    await viewer.event(picture)
    await link.stop()
    await until_state(hass, "light.desk", "unavailable")
    await control.set("desk", on=1, color="00ff00")
    await link.start()
    await viewer.picture(picture, lambda pixels: pixels == [GREEN] * 60)


async def test_subscriptions_end_with_their_entry_and_can_be_made_again(hass, viewer, link, caplog):
    subscriptions = [await viewer.subscribe("picture"), await viewer.subscribe("light")]
    await hass.config_entries.async_unload(link.entry.entry_id)
    for subscription in subscriptions:
        await viewer.event(subscription, lambda event: event == {"ended": True})
        await viewer.unsubscribe(subscription)
    assert (await viewer.refusal("subscribe_picture"))["translation_key"] == "board_not_loaded"
    await hass.config_entries.async_setup(link.entry.entry_id)
    await viewer.event(await viewer.subscribe("picture"))
    assert "ERROR" not in caplog.text


async def test_a_removed_zone_ends_its_picture_and_no_other(hass, viewer, control):
    await control.send("save_zone", zone="left", strip="desk", name="Left", from_=0, to=9)
    await until_state(hass, "light.left", "off")
    strip, zone = await viewer.subscribe("picture"), await viewer.subscribe("picture", "light.left")
    await control.send("remove_zone", zone="left")
    await viewer.event(zone, lambda event: event == {"ended": True})
    await control.set("desk", on=1, color="ff0000")
    await viewer.picture(strip, lambda pixels: pixels == [RED] * 60)


async def test_a_zone_past_the_end_of_a_shortened_strip_has_an_empty_picture(hass, viewer, control):
    await control.send("save_zone", zone="end", strip="desk", name="End", from_=50, to=59)
    await until_state(hass, "light.end", "off")
    light, picture = await viewer.subscribe("light", "light.end"), await viewer.subscribe("picture", "light.end")
    await control.configure("desk", pixels=40)
    await viewer.event(light, lambda event: event.get("shape", {}).get("length") == 0)
    await viewer.picture(picture, lambda pixels: pixels == [])


async def test_a_thumbnail_is_the_engines_own_and_is_made_once(viewer, link, control):
    clip = await viewer.ask("thumbnail", effect="rainbow")
    _, sample = await control.send("sample", effect="rainbow", pixels=clip["pixels"], step_ms=clip["frame_ms"])
    expected = colors(sample.fields["pixels"])
    assert colors(clip["frames"])[: len(expected)] == expected
    asked = len(link.samples)
    assert asked > 0
    assert await viewer.ask("thumbnail", "light.shelf", effect="rainbow") == clip
    assert len(link.samples) == asked


async def test_thumbnails_follow_the_lights_colour_and_a_presets_palette(hass, viewer, control):
    async def channels(effect):
        clip = colors((await viewer.ask("thumbnail", effect=effect))["frames"])
        return [any(pixel[channel] > 128 for pixel in clip) for channel in range(3)]

    for color in (RED, BLUE):
        await turn_on(hass, "light.desk", rgb_color=color)
        assert await channels("breathe") == [bool(value) for value in color]
    for color in (RED, GREEN):
        await call(hass, "pixel_strip.save_palette", "light.desk", name="Mine", colors=[color, color])
        await call(hass, "pixel_strip.set_effect", "light.desk", effect="rainbow", palette="Mine")
        await call(hass, "pixel_strip.save_preset", "light.desk", name="Evening")
        assert await channels("Evening") == [bool(value) for value in color]


async def test_every_effect_has_a_thumbnail_with_something_to_see(viewer):
    for effect in (await viewer.event(await viewer.subscribe("light")))["effects"]:
        if effect["listed"]:
            clip = await viewer.ask("thumbnail", effect=effect["key"])
            pixels, width = colors(clip["frames"]), clip["pixels"]
            frames = {tuple(pixels[at : at + width]) for at in range(0, len(pixels), width)}
            assert max(map(max, pixels)) > 100, effect
            assert (len(frames) > 1) == ("speed" in effect["uses"]), effect

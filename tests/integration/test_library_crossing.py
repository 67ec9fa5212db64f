"""A preset, palette or playlist of one board plays on the others."""

import asyncio
from contextlib import contextmanager
from unittest.mock import patch

from aioesphomeapi import APIClient

from custom_components.pixel_strip.library import async_hand_over, async_steps_of, house, turns
from devkit.waiting import wait_for
from tests.client.tampering import overhear, tamper
from tests.integration.acting import BLACK, BLUE, GREEN, RED, act
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import call, turn_off, turn_on, until_state
from tests.integration.neighbours import add_neighbours, refused, start_neighbours


def words(requests):
    return [word for request in requests if (word := request.split()[0]) not in ("sync", "export", "get", "clock")]


@contextmanager
def held_up(word):
    """Yields two events: that such a request is waiting, and the one that lets it go."""
    execute, waiting, go = APIClient.execute_service, asyncio.Event(), asyncio.Event()

    async def execute_late(self, action, data, **options):
        if data["request"].startswith(f"{word} "):
            waiting.set()
            await go.wait()
        return await execute(self, action, data, **options)

    with patch.object(APIClient, "execute_service", execute_late):
        yield waiting, go


async def test_a_preset_crosses_with_its_palette_to_all_boards_of_a_call(hass, start_firmware):
    first, second, third = await add_neighbours(hass, start_firmware, 3)
    # Boards that were set up apart can have one key for two palettes.
    await first.runtime.client.save_palette("my", "赤", [RED, RED])
    await second.runtime.client.save_palette("my", "青", [BLUE, BLUE])
    await first.act("set_effect", effect="gradient", palette="赤", brightness=255)
    await first.act("save_preset", name="Café noir")
    await turn_off(hass, first.light)
    assert "Café noir" in second.menu
    assert not second.state.presets

    lights = [first.light, second.light, "light.shelf_2", "light.stairs_2", third.light]
    with overhear(second.board.port) as requests:
        await turn_on(hass, lights, effect="cafe-noir", brightness=255)
    assert words(requests) == ["save_palette", "put_preset", "set", "set", "set"]
    for each in (first, second, third):
        await each.wire.until_all(RED, tolerance=1)
        await until_state(hass, each.light, "on", effect="Café noir")
    assert len({each.state.lights["desk"].beat for each in (first, second, third)} - {0}) == 1
    assert second.palettes["赤"].key != first.palettes["赤"].key == second.palettes["青"].key

    await third.act("set_effect", effect="gradient", palette="青")
    await third.wire.until_all(BLUE, tolerance=1)
    with overhear(second.board.port) as requests:
        await second.play("Café noir")
    assert words(requests) == ["set"]


async def test_a_painting_and_a_room_of_zones_cross(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    painting = [(255 * (pixel % 3 == 0), 255 * (pixel % 3 == 1), 255 * (pixel > 40)) for pixel in range(60)]
    await first.runtime.client.paint("desk", dict(enumerate(painting)), transition_ms=0)
    await first.act("save_preset", name="Flag")
    await second.play("Flag")
    await second.wire.until(lambda pixels: pixels == painting)

    await first.runtime.client.save_palette("my", "緑", [GREEN, GREEN])
    await second.runtime.client.save_palette("my", "青", [BLUE, BLUE])
    await turn_off(hass, first.light)
    client = first.runtime.client
    await client.save_zone("left", strip="desk", name="Left", first=0, last=9)
    await client.save_zone("right", strip="desk", name="Right", first=50, last=59)
    await client.set_light("left", on=True, color=RED, brightness=255)
    await client.set_light("right", on=True, effect="gradient", palette="my", brightness=255)
    await first.act("save_preset", name="Ends", with_zones=True, with_brightness=True)
    await second.play("Ends")
    ends = [RED] * 10 + [BLACK] * 40 + [GREEN] * 10
    await second.wire.until(lambda pixels: pixels == ends)


async def test_a_playlist_crosses_with_its_presets_and_a_boards_own_wins(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    await first.act("save_palette", name="Reds", colors=[RED, RED])
    await first.act("set_effect", effect="gradient", palette="Reds")
    await first.act("save_preset", name="Warm")
    await first.save_color("Cool", GREEN)
    await second.play("off", rgb_color=BLUE)
    await second.runtime.client.save_preset("desk", "COOL")
    await first.save_playlist("Advent", "Warm", "Cool", "snow")
    assert second.menu[:4] == ["off", "Advent", "COOL", "Warm"]
    steps = await async_steps_of(second.runtime, "advent")
    assert [entry.preset or entry.effect for entry, _ in steps] == ["Warm", "COOL", "snow"]

    await second.play("advent")
    await second.wire.until_all(RED, tolerance=1)
    await until_state(hass, second.light, "on", effect="Advent")
    await second.act("set_effect", effect_step="next")
    await second.wire.until_all(BLUE)
    assert list(second.palettes) == ["Reds"]


async def test_a_name_that_means_something_else_on_a_board_is_not_overwritten(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    await second.save_playlist("Warm", "snow")
    # Boards that were set up apart can have one name for a preset and a playlist, or for a preset and a later effect.
    for name in ("Warm", "Starry-night"):
        await first.runtime.client.save_preset("desk", name)
    await first.save_playlist("Advent", "Warm")
    assert (first.menu.count("Warm"), second.menu.count("Warm")) == (1, 1)
    assert ("Starry-night" in first.menu, "starry_night" in first.menu) == (True, False)
    assert ("Starry-night" in second.menu, "starry_night" in second.menu) == (False, True)
    assert '"Warm" can\'t be copied to Board 2' in await refused(second.play("Advent"))
    assert (list(second.state.playlists), list(second.state.presets)) == (["Warm"], [])


async def test_an_off_is_not_overtaken_by_a_slow_hand_over(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    await first.save_color("Warm", RED)
    await turn_off(hass, first.light)
    both = [first.light, second.light]
    with held_up("put_preset") as (waiting, go), overhear() as requests:
        on = asyncio.create_task(turn_on(hass, both, effect="Warm"))
        await waiting.wait()
        other = asyncio.create_task(turn_on(hass, "light.shelf_2", effect="Warm"))
        off = asyncio.create_task(turn_off(hass, both))
        for _ in range(50):
            await asyncio.sleep(0)
        assert words(requests) == ["put_preset"]
        go.set()
        await asyncio.gather(on, other, off)
    assert words(requests) == ["put_preset", *["set"] * 5]
    for each in (first, second):
        assert (each.state.lights["desk"].on, each.state.lights["desk"].preset) == (False, "Warm")
        await each.wire.until_dark()


async def test_a_board_that_stalls_holds_up_no_other(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    await first.save_color("Warm", RED)
    await first.play("off", rgb_color=BLUE)
    await first.wire.until_all(BLUE)
    with held_up("put_preset") as (_, go), patch.object(turns, "IN_STEP_WAIT_S", 0.01):
        on = asyncio.create_task(turn_on(hass, [first.light, second.light], effect="Warm"))
        await first.wire.until_all(RED)
        go.set()
        await on
    await second.wire.until_all(RED)


async def test_the_first_firmware_takes_plain_palettes_and_says_why_not_the_rest(hass, start_firmware):
    new, old = await start_neighbours(hass, start_firmware, 2)
    with as_first_firmware(old.board.port):
        await new.add()
        await old.add()
        await new.act("save_palette", name="Team", colors=[RED, RED])
        await new.act("save_palette", name="Flag", colors=[RED, BLUE], hard_edges=True)
        await new.save_color("Warm", RED)
        await new.save_playlist("Advent", "Warm")
        assert not {"Warm", "Advent", "theater_chase"} & set(old.menu)
        options = hass.states.get("select.desk_effect_palette_2").attributes["options"]
        assert ("Team" in options, "Flag" in options) == (True, False)
        for name in ("Warm", "Advent"):
            assert f'is too old for "{name}"' in await refused(old.play(name.lower()))
        assert 'is too old for "Flag"' in await refused(old.act("set_effect", palette="flag"))
        assert "There is no" in await refused(old.play("Wrm"))

        await old.play("gradient")
        await call(hass, "select.select_option", "select.desk_effect_palette_2", option="Team")
        await old.wire.until_all(RED, tolerance=1)
        await new.act("save_palette", name="Team", colors=[GREEN, GREEN])
        await old.wire.until_all(GREEN, tolerance=1)
        await old.act("save_preset", name="Old")
        await new.play("Old")
        await new.wire.until_all(GREEN, tolerance=1)

        await new.act("save_palette", name="Team", colors=[RED, BLUE], hard_edges=True)
        assert 'is too old for "Team"' in await refused(old.act("set_effect", palette="Team"))
        await old.act("delete_palette", name="team")
        assert (list(new.palettes), list(old.palettes)) == (["Flag"], [])
        await hass.config_entries.async_unload(old.entry.entry_id)


async def test_what_needs_a_later_effect_or_palette_is_refused_before_anything_is_written(hass, start_firmware):
    new, old = await start_neighbours(hass, start_firmware, 2)
    later = ("key=popcorn", "key=neon")

    def older(_, reply):
        return "\n".join(line for line in reply.split("\n") if not set(later) & set(line.split()))

    with tamper(older, old.board.port) as requests:
        await new.add()
        await old.add()
        client = new.runtime.client
        await client.save_zone("left", strip="desk", name="Left", first=0, last=9)
        for name, look in (("Corn", {"effect": "popcorn"}), ("Neon", {"effect": "gradient", "palette": "neon"})):
            await client.set_light("left", on=True, **look)
            await client.save_preset("left", name)
            await client.save_preset("desk", f"{name} room", with_zones=True)
        await new.save_color("Warm", RED)
        await new.save_playlist("Party", "Warm", "popcorn")
        assert not {"Corn", "Neon"} & set(old.menu)
        for name in ("Corn", "Neon", "Corn room", "Neon room", "Party"):
            assert f'is too old for "{name}"' in await refused(old.play(name))
        assert not words(requests)
        await old.save_playlist("Calm", "snow")
        assert 'is too old for "popcorn"' in await refused(new.save_playlist("Calm", "popcorn"))


async def test_the_offer_stays_the_same_object_and_a_large_house_is_told_once(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    await first.save_color("Warm", RED)
    offered, menu, told = second.runtime.offered, second.menu, []
    second.runtime.async_watch(lambda: second.runtime.offered.presets, lambda: told.append(second.menu))
    await first.play("fire")
    await second.play("snow")
    await first.act("save_palette", name="Team", colors=[RED, RED])
    assert second.runtime.offered.presets is offered.presets
    assert second.runtime.offered.lights["desk"].effect == "snow"
    assert (second.menu, told) == (menu, [])

    with patch.object(house, "FEW_LIGHTS", 1), patch.object(house, "async_call_later") as later:
        for name in ("One", "Two", "Three"):
            await first.act("save_preset", name=name)
        assert "Three" in second.runtime.offered.presets
        (gathering,) = later.call_args_list
        hass.async_run_hass_job(gathering.args[2], None)
    await wait_for(lambda: {"One", "Two", "Three"} <= set(second.menu))


async def test_set_effect_keeps_its_turn_and_starts_no_light_if_a_board_refuses_its_copy(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    await first.save_color("Warm", RED)
    both = [first.light, second.light]
    await turn_off(hass, both)
    with held_up("put_preset") as (waiting, go):
        on = asyncio.create_task(act(hass, "set_effect", both, effect="Warm"))
        await waiting.wait()
        off = asyncio.create_task(turn_off(hass, both))
        for _ in range(50):
            await asyncio.sleep(0)
        go.set()
        await asyncio.gather(on, off)
    assert not any(each.state.lights["desk"].on for each in (first, second))

    await first.save_playlist("Advent", "Warm")
    with tamper(lambda request, reply: "error code=no_memory" if request.startswith("put ") else reply):
        assert "free memory" in await refused(act(hass, "set_effect", both, effect="Advent"))
    assert not any(each.state.lights["desk"].on for each in (first, second))


async def test_a_preset_whose_palette_was_deleted_takes_none_of_another_board(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    client = first.runtime.client
    await client.save_palette("my", "緑", [GREEN, GREEN])
    await second.runtime.client.save_palette("my", "青", [BLUE, BLUE])
    await client.save_zone("left", strip="desk", name="Left", first=0, last=9)
    await client.set_light("left", on=True, effect="gradient", palette="my")
    await first.act("save_preset", name="Room", with_zones=True)
    await first.act("delete_palette", name="緑")
    await async_hand_over(second.runtime, presets=["Room"])
    assert "Room" in second.state.presets
    await second.play("Room")
    assert (second.state.lights["left"].effect, second.state.lights["left"].palette) == ("gradient", "default")


async def test_a_board_that_goes_while_its_painting_is_read_is_named(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    await first.runtime.client.paint("desk", {}, background=RED)
    await first.act("save_preset", name="Flag")
    with held_up("get") as (waiting, go):
        error = asyncio.create_task(refused(second.play("Flag")))
        await waiting.wait()
        await first.leave()
        go.set()
        assert '"Flag" is kept on Board 1' in await error
    assert (second.state.presets, second.state.lights["desk"].on) == ({}, False)

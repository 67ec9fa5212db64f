"""A board that is full drops a replica that it doesn't use."""

import re

from tests.client.tampering import tamper
from tests.integration.acting import BLUE, GREEN, RED, act
from tests.integration.house import turn_on
from tests.integration.neighbours import add_neighbours, refused, start_neighbours


async def test_the_palette_that_is_longest_unused_makes_room_with_the_replicas_that_need_it(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    for number in range(14):
        await second.runtime.client.save_palette(f"own_{number}", f"Own {number}", [BLUE])
    for name, color in (("A", RED), ("B", GREEN), ("C", RED), ("D", GREEN)):
        await first.act("save_palette", name=name, colors=[color, color])
    await first.act("set_effect", effect="gradient", palette="A")
    await first.act("save_preset", name="Warm")
    await first.save_playlist("Advent", "Warm")

    def replicas():
        return {label for label, palette in second.palettes.items() if palette.origin}

    for palette in ("A", "B", "A", "ocean", "C"):
        await second.act("set_effect", effect="gradient", palette=palette)
    assert replicas() == {"A", "C"}

    # C is in use, and A is needed only by replicas that aren't.
    await turn_on(hass, "light.shelf_2", effect="Advent")
    assert '"D" doesn\'t fit on Board 2, which already has 16 palettes' in await refused(
        second.act("set_effect", palette="D")
    )
    await act(hass, "set_effect", "light.shelf_2", effect="fire", palette="ice")
    await second.act("set_effect", palette="D")
    await second.wire.until_all(GREEN, tolerance=1)
    assert (replicas(), second.state.presets, second.state.playlists) == ({"C", "D"}, {}, {})
    assert {"Advent", "Warm"} <= set(second.menu)

    await second.act("save_palette", name="Mine", colors=[BLUE, RED])
    assert replicas() == {"D"}
    assert "already has 16 palettes" in await refused(second.act("save_palette", name="More", colors=[BLUE, RED]))


async def test_neither_a_step_of_the_boards_own_playlist_nor_the_last_replica_is_dropped(hass, start_firmware):
    first, second = await start_neighbours(hass, start_firmware, 2)
    with tamper(lambda _, reply: re.sub(r"max_presets=\d+", "max_presets=2", reply), second.board.port):
        await first.add()
        await second.add()
        for name in ("Step", "Spare", "Wanted"):
            await first.save_color(name, RED)
        await second.save_playlist("Own", "Step")
        for name in ("Spare", "fire", "Wanted", "fire"):
            await second.play(name)
        assert sorted(second.state.presets) == ["Step", "Wanted"]

        await first.runtime.client.remove_preset("Wanted")
        assert "already has 2 presets" in await refused(second.play("Spare"))
        assert "already has 2 presets" in await refused(second.act("save_preset", name="Mine"))
        assert sorted(second.state.presets) == ["Step", "Wanted"]


async def test_a_board_whose_flash_is_full_drops_a_painting(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    for name, color in (("One", RED), ("Two", GREEN)):
        await first.runtime.client.paint("desk", {}, background=color)
        await first.act("save_preset", name=name)
    await first.save_color("Plain", BLUE)

    def full(request, reply):
        is_full = request.startswith("put ") and "One" in second.state.presets
        return "error code=no_flash" if is_full else reply

    with tamper(full, second.board.port):
        for name in ("Plain", "One"):
            await second.play(name)
        await second.play("fire")
        await second.play("Two")
    await second.wire.until_all(GREEN)
    assert sorted(second.state.presets) == ["Plain", "Two"]


async def test_a_painting_that_scrolls_makes_room_for_its_body(hass, start_firmware):
    first, second = await start_neighbours(hass, start_firmware, 2)
    with tamper(lambda _, reply: re.sub(r"max_bodies=\d+", "max_bodies=1", reply), second.board.port):
        await first.add()
        await second.add()
        await first.act("set_pixels", background=RED)
        await first.act("save_preset", name="Spare")
        await second.play("Spare")
        await second.play("scrolling_picture")
        await second.act("save_preset", name="Mine")
        assert list(second.state.presets) == ["Mine"]

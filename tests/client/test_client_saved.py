"""Own colours, and what a board keeps under a name."""

import asyncio
from dataclasses import replace

import pytest

from custom_components.pixel_strip.client import (
    OWN_COLORS,
    Color,
    MenuEntry,
    MissingFeatureError,
    RefusedError,
    Step,
    UnknownNameError,
    find_menu_entry,
    find_playlist,
)
from tests.client.tampering import overhear

RED, BLUE = Color(255, 0, 0), Color(0, 0, 255)
SNOW = Step(MenuEntry(effect="snow"), 600_000)


async def test_own_colours_and_a_backdrop_are_set_and_dropped(client):
    await client.set_light(
        "desk", on=True, effect="theater_chase", colors=[RED, BLUE], backdrop=(0, 0, 0), reverse=True
    )
    light = client.state.lights["desk"]
    assert (light.colors, light.backdrop, light.reverse) == ((RED, BLUE), Color(0, 0, 0), True)
    await client.set_light("desk", colors=(), backdrop=(), reverse=False)
    light = client.state.lights["desk"]
    assert (light.colors, light.backdrop, light.reverse) == ((), None, False)

    (frame,) = await client.sample("theater_chase", colors=[RED], backdrop=BLUE, frames=1)
    assert {frame[at : at + 3] for at in range(0, len(frame), 3)} == {bytes(RED.rgb), bytes(BLUE.rgb)}


async def test_a_preset_that_is_put_is_the_one_that_was_saved(client):
    looks = [{"kelvin": 2700}, {"effect": "comet", "colors": [RED], "backdrop": BLUE, "reverse": True, "speed": 7}]
    for look in looks:
        await client.set_light("desk", on=True, brightness=90, **look)
        await client.save_preset("desk", "Saved", with_brightness=True)
        twin = replace(client.state.presets["Saved"], name="Put", origin=0xFFFFFFFF)
        await client.put_preset(twin)
        assert client.state.presets["Put"] == twin
        assert twin.brightness == 90


async def test_a_burst_keeps_what_an_earlier_preset_set(client):
    await client.save_preset("desk", "Plain")
    await client.set_light("shelf", on=True, brightness=90)
    await client.save_preset("shelf", "Dim", with_brightness=True)
    await asyncio.gather(*(client.set_light("desk", on=True, preset=name) for name in ("Plain", "Dim", "Plain")))
    assert client.state.lights["desk"].brightness == 90


async def test_playlists_that_are_saved_at_once_keep_their_own_steps(client):
    await client.save_preset("desk", "100% soirée")
    steps = {"42": (Step(MenuEntry(preset="100% soirée"), 500),) * 64, "Advent": (SNOW,)}
    await asyncio.gather(*(client.save_playlist(name, each) for name, each in steps.items()))
    await client.rename_preset("100% soirée", "Evening")
    with overhear() as requests:
        assert await client.steps_of(client.state.playlists["Advent"]) == (SNOW,)
        assert not [request for request in requests if request.startswith("get ")]
    assert await client.steps_of(client.state.playlists["42"]) == (Step(MenuEntry(preset="Evening"), 500),) * 64
    with pytest.raises(RefusedError) as raised:
        await client.remove_preset("Evening")
    assert (raised.value.code, raised.value.playlist, raised.value.figures) == ("in_use", "42", {})


async def test_a_playlist_is_found_by_its_name_and_is_the_lights_entry(client):
    await client.save_playlist("Advent time", [SNOW], end="hold", transition_ms=0)
    playlist = client.state.playlists["Advent time"]
    assert (playlist.steps, playlist.duration_ms, playlist.end, playlist.transition_ms) == (1, 600_000, "hold", 0)
    assert find_menu_entry(client.state, "ADVENT-TIME") == MenuEntry(playlist=find_playlist(client.state, "adventtime"))
    with pytest.raises(UnknownNameError, match="no playlist is called 'Advent'; the nearest is 'Advent time'"):
        find_playlist(client.state, "Advent")
    await client.set_light("desk", on=True, playlist="Advent time")
    assert (client.state.lights["desk"].shown_entry, client.state.lights["desk"].effect) == ("Advent time", "snow")


async def test_an_older_board_is_sent_none_of_it(client):
    await client.save_preset("desk", "Evening")
    client.state = replace(client.state, board=replace(client.state.board, features=()))
    with overhear() as requests:
        for call in (
            client.set_light("desk", colors=[RED]),
            client.set_light("desk", backdrop=()),
            client.set_light("desk", reverse=False),
            client.set_light("desk", palette=OWN_COLORS),
            client.set_light("desk", playlist="Advent"),
            client.sample("snow", reverse=True),
            client.save_preset("desk", "Evening", with_zones=True),
            client.put_preset(client.state.presets["Evening"]),
            client.rename_preset("Evening", "Night"),
            client.save_palette("flag", "Flag", [RED, BLUE], hard=True),
            client.save_playlist("Advent", [SNOW]),
            client.remove_playlist("Advent"),
        ):
            with pytest.raises(MissingFeatureError):
                await call
    assert {request.split()[0] for request in requests} <= {"sync", "clock"}

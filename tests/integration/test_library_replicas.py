"""Replicas follow their originals, also on boards that were away."""

from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState

from custom_components.pixel_strip.client import MenuEntry, Step
from custom_components.pixel_strip.library import async_delete_palette, async_save_playlist, async_steps_of
from tests.client.tampering import overhear, tamper
from tests.integration.acting import BLUE, GREEN, RED, act
from tests.integration.house import turn_on
from tests.integration.mishaps import wipe
from tests.integration.neighbours import add_neighbours, refused, start_home_assistant, stop_home_assistant


async def names_in(neighbour, playlist):
    return [entry.preset or entry.effect for entry, _ in await async_steps_of(neighbour.runtime, playlist)]


async def test_saving_over_an_original_reaches_its_replicas(hass, start_firmware):
    first, second, third = await add_neighbours(hass, start_firmware, 3)
    await first.save_color("Warm", RED)
    await second.save_playlist("Advent", "Warm", "Warm")
    await third.play("Warm")
    await third.leave()

    await first.save_color("Warm", GREEN)
    await second.play("Advent")
    await second.wire.until_all(GREEN)
    await third.come_back()
    assert third.state.presets["Warm"].color.rgb == GREEN

    # A board that saves over its replica has its own from then on.
    await third.save_color("warm", BLUE)
    await first.save_color("Warm", RED)
    await turn_on(hass, [second.light, third.light], effect="Warm")
    await second.wire.until_all(RED)
    assert third.state.presets["Warm"].color.rgb == BLUE
    await third.act("rename_preset", name="Warm", new_name="Cold")
    assert [list(each.state.presets) for each in (first, second, third)] == [["Warm"], ["Warm"], ["Cold"]]
    await third.act("delete_preset", name="Cold")
    assert [list(each.state.presets) for each in (first, second, third)] == [["Warm"], ["Warm"], []]


async def test_a_replica_that_could_not_be_updated_is_at_its_next_use(hass, start_firmware, caplog):
    first, second = await add_neighbours(hass, start_firmware, 2)
    await first.save_color("Warm", RED)
    await second.play("Warm")
    await first.runtime.client.paint("desk", {}, background=GREEN)
    with tamper(lambda request, reply: "error code=flash_failed" if request.startswith("put ") else reply):
        await first.act("save_preset", name="Warm")
        await second.until_settled()
        assert "Board 2 keeps an older replica" in caplog.text
        assert "storage" in await refused(second.play("Warm"))
    await second.play("Warm")
    await second.wire.until_all(GREEN)


async def test_renaming_and_deleting_reach_every_replica_from_any_light(hass, start_firmware):
    first, second, third = boards = await add_neighbours(hass, start_firmware, 3)
    await first.act("save_palette", name="Team", colors=[RED, RED])
    await first.act("set_effect", effect="gradient", palette="Team")
    await first.act("save_preset", name="Warm")
    await second.save_playlist("Advent", "Warm", "snow")
    await first.play("Advent")

    await third.act("rename_preset", name="warm", new_name="Glow")
    assert [list(each.state.presets) for each in boards] == [["Glow"], ["Glow"], []]
    assert await names_in(first, "Advent") == await names_in(third, "Advent") == ["Glow", "snow"]
    assert 'The playlist "Advent" uses the preset "Glow"' in await refused(third.act("delete_preset", name="Glow"))
    assert [list(each.state.presets) for each in boards] == [["Glow"], ["Glow"], []]

    await third.save_color("Cool", BLUE)
    await third.save_playlist("Winter", "Cool", old_name="Advent")
    assert [list(each.state.playlists) for each in boards] == [["Winter"], ["Winter"], []]
    assert second.state.playlists["Winter"].origin == 0
    await first.wire.until_all(BLUE)

    lights = [each.light for each in boards]
    await act(hass, "delete_palette", lights, name="Team")
    await act(hass, "delete_preset", lights, name="Glow")
    await act(hass, "delete_playlist", lights, name="Winter")
    for each in boards:
        await each.until_settled()
        assert (each.palettes, each.state.playlists, list(each.state.presets)) == ({}, {}, ["Cool"])
        assert each.menu[:3] == ["off", "Cool", "aurora"]


async def test_a_board_that_was_away_catches_up_also_after_a_restart_of_home_assistant(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    for name in ("Gone", "Moved", "Moved then gone", "Step", "Kept"):
        await first.save_color(name, RED)
        await second.play(name)
    await first.save_playlist("Advent", "Step")
    await second.play("Advent")
    await second.save_playlist("Own", "Kept")
    await second.leave()

    assert 'The playlist "Own" uses' in await refused(first.act("delete_preset", name="Kept"))
    await first.act("delete_preset", name="Gone")
    await first.act("rename_preset", name="Moved then gone", new_name="Brief")
    await first.act("delete_preset", name="Brief")
    await first.save_playlist("Winter", "snow", old_name="Advent")
    await first.act("delete_preset", name="Step")
    assert first.menu[:6] == ["off", "Own", "Winter", "Kept", "Moved", "aurora"]

    await stop_home_assistant(hass)
    await start_home_assistant(hass)
    assert second.entry.state is ConfigEntryState.SETUP_RETRY
    await first.act("rename_preset", name="Moved", new_name="Here")
    # What the board's own playlist uses can't be known now, and the board keeps it.
    await first.act("delete_preset", name="Kept")
    await second.board.start()
    await hass.config_entries.async_reload(second.entry.entry_id)
    await second.until_settled()
    assert (sorted(second.state.presets), sorted(second.state.playlists)) == (["Here", "Kept"], ["Own", "Winter"])
    assert await names_in(second, "Winter") == ["snow"]
    assert first.menu[:6] == second.menu[:6] == ["off", "Own", "Winter", "Here", "Kept", "aurora"]


async def test_the_names_of_a_board_that_is_away_stay_and_their_use_says_so(hass, start_firmware):
    first, second, third = await add_neighbours(hass, start_firmware, 3)
    for name in ("Copied", "Only here"):
        await first.save_color(name, RED)
    await first.save_playlist("Advent", "snow")
    await second.play("Copied")
    menu = third.menu
    await first.leave()
    assert third.menu == menu

    await third.play("Copied")
    await third.wire.until_all(RED)
    assert await names_in(third, "Advent") == ["snow"]
    for call in (
        third.play("Only here"),
        third.play("Advent"),
        third.act("delete_preset", name="Copied"),
        third.act("rename_preset", name="Copied", new_name="Other"),
        third.save_playlist("Advent", "fire"),
    ):
        assert "is kept on Board 1, which can't be reached" in await refused(call)

    await hass.config_entries.async_set_disabled_by(first.entry.entry_id, ConfigEntryDisabler.USER)
    assert third.menu[:3] == ["off", "Copied", "aurora"]
    await act(hass, "delete_preset", [second.light, third.light], name="Copied")
    assert not second.state.presets
    assert "Copied" not in third.menu


async def test_replicas_outlive_a_board_that_is_wiped_or_removed(hass, start_firmware):
    first, second, third = await add_neighbours(hass, start_firmware, 3)
    await first.save_color("Warm", RED)
    await first.save_playlist("Advent", "Warm")
    await turn_on(hass, [second.light, third.light], effect="Advent")
    await first.leave()
    wipe(first.board)
    await first.come_back()
    assert not first.state.presets
    await first.play("Warm")
    await first.wire.until_all(RED)
    assert first.state.presets["Warm"].origin == 0

    await hass.config_entries.async_remove(first.entry.entry_id)
    assert second.menu[:3] == ["off", "Advent", "Warm"]
    await second.save_playlist("Advent", "Warm", "snow")
    assert await names_in(third, "Advent") == ["Warm", "snow"]

    # A board that has the same preset as its own, as one does that took over the set-up, becomes its home.
    await second.play("Warm")
    await second.act("save_preset", name="Warm")
    await third.until_settled()
    await second.save_color("Warm", GREEN)
    await third.play("Warm")
    await third.wire.until_all(GREEN)


async def test_a_bad_playlist_changes_nothing_on_any_board(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    await first.save_color("Warm", RED)
    await first.save_playlist("Advent", "Warm")
    await first.save_playlist("Easter time", "snow")
    warm = Step(MenuEntry(preset="Warm"), 1000)
    cases = [
        ("New", [], {}, "at least one step"),
        ("New", [warm] * 65, {}, "at most 64 steps"),
        ("New", [warm, warm._replace(duration_ms=0)], {}, "Step 2 must last"),
        ("New", [warm, Step(MenuEntry(playlist="Advent"), 1000)], {}, 'Step 2 is the playlist "Advent"'),
        ("New", [warm, Step(MenuEntry(preset="new"), 1000)], {}, 'Step 2 is the playlist "new"'),
        ("New", [warm, Step(MenuEntry(effect="progress"), 1000)], {}, 'Step 2 is "progress"'),
        ("New", [warm, Step(MenuEntry(effect="snoe"), 1000)], {}, 'The nearest is "snow"'),
        ("New", [warm, Step(MenuEntry(preset="Wram"), 1000)], {}, 'The nearest is "Warm"'),
        ("New", [warm], {"end": "never"}, '"never" for "end"'),
        ("New", [warm], {"transition_ms": -1}, 'for "transition"'),
        ("New", [warm], {"was": "Advnt"}, 'The nearest is "Advent"'),
        ("easter-time", [warm], {"was": "Advent"}, 'A playlist is already called "Easter time"'),
        ("WARM", [warm], {}, 'A preset is already called "Warm"'),
        ("Starry night", [warm], {}, "already means an effect"),
        ("x" * 65, [warm], {}, "too long"),
        ("Two\nlines", [warm], {}, "plain text"),
    ]
    with overhear() as requests:
        for name, steps, options, text in cases:
            assert text in await refused(async_save_playlist(second.runtime, name, steps, **options))
    assert {request.split()[0] for request in requests} <= {"sync", "export", "get", "clock"}

    await act(hass, "save_playlist", [second.light, first.light], name="New", steps=[{"effect": "Warm", "duration": 1}])
    assert sum("New" in each.state.playlists for each in (first, second)) == 1


async def test_an_unknown_or_built_in_name_is_not_deleted(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    await first.act("save_palette", name="Team", colors=[RED, RED])
    assert "is a built-in palette" in await refused(async_delete_palette(second.runtime, "Ocean"))
    assert 'The nearest is "Team"' in await refused(async_delete_palette(second.runtime, "Teams"))
    await second.act("save_palette", name="My team", colors=[BLUE, BLUE])
    await async_delete_palette(second.runtime, "my_team")
    assert (list(first.palettes), list(second.palettes)) == ([], ["My team"])


async def test_a_replica_follows_another_spelling_of_its_name(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    await first.save_color("Warm", RED)
    await second.play("Warm")
    await second.act("rename_preset", name="Warm", new_name="WARM")
    assert (list(first.state.presets), list(second.state.presets)) == (["WARM"], ["WARM"])
    await first.runtime.client.rename_preset("WARM", "warm")
    await second.until_settled()
    assert list(second.state.presets) == ["warm"]


async def test_an_unknown_name_points_to_a_board_that_has_not_answered_since_the_start(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    await second.save_color("Dusk", RED)
    await second.save_playlist("Advent", "snow")
    await stop_home_assistant(hass)
    await second.board.stop()
    await start_home_assistant(hass)
    away = "was found. It may be kept on Board 2, which hasn't answered since Home Assistant started"
    assert f'"Advent" {away}. The nearest name is' in await refused(first.play("Advent"))
    assert (await refused(first.act("set_effect", preset="Dusk"))).endswith(f'"Dusk" {away}')
    await hass.config_entries.async_set_disabled_by(second.entry.entry_id, ConfigEntryDisabler.USER)
    assert "There is no effect or preset" in await refused(first.play("Advent"))

"""Finding things by what people type."""

from dataclasses import replace

import pytest

from custom_components.pixel_strip.client import (
    Joined,
    MenuEntry,
    UnknownNameError,
    find_menu_entry,
    find_palette,
    find_preset,
    fold,
    new_zone_id,
)


async def test_names_match_in_any_case_spacing_and_accent(client):
    for name in ("Café noir", "cafe-noir!", "🎄", "🎃", "夜"):
        await client.save_preset("desk", name)
    state = client.state
    assert (
        find_menu_entry(state, "STARRY  night")
        == find_menu_entry(state, "starry-night")
        == MenuEntry(effect="starry_night")
    )
    assert find_menu_entry(state, "None") == find_menu_entry(state, "Off") == MenuEntry(effect="off")
    assert find_menu_entry(state, "zones") == MenuEntry(effect="zones")
    assert find_menu_entry(state, "CAFÉNOIR") == MenuEntry(preset="Café noir")
    assert find_palette(state, "Warm-White") == "warm_white"
    for name in state.presets:
        assert find_preset(state, name) == name
    assert find_preset(state, " 🎃 ") == "🎃"


async def test_an_unknown_name_suggests_the_nearest(client):
    for find, typed, nearest in (
        (find_menu_entry, "fyre", "fire"),
        (find_palette, "oceon", "ocean"),
        (find_preset, "any", None),
    ):
        with pytest.raises(UnknownNameError) as unknown:
            find(client.state, typed)
        assert unknown.value.nearest == nearest
    with pytest.raises(UnknownNameError) as unknown:
        find_menu_entry(client.state, "x" * 10**6)
    assert len(str(unknown.value)) < 300


async def test_any_name_gives_a_free_id_that_the_board_takes(client):
    ids = []
    for name in ("Küche links", "Desk", "夜", "🎄", "Straße", "long " * 12):
        ids.append(new_zone_id(client.state, name))
        await client.save_zone(ids[-1], strip="desk", name=name.strip(), first=0, last=1)
    assert ids[:5] == ["kuche_links", "desk_2", "zone", "zone_2", "strasse"]


@pytest.mark.parametrize(
    "names",
    [
        ("Level 15", "Level 1.5", "Level 1-5", "Level 1:5", "Level 1/5", "Level -15", "Level .15"),
        ("102", "10²"),
        ("パス", "バス", "ハス"),
        ("мой", "мои"),
        ("दिन", "दान", "दीन"),
        ("ข้าว", "ขาว", "ข่าว"),
        ("آمن", "امن"),
        ("C", "C#", "C+", "C*", "C**"),
        ("a=b", "a≠b"),
    ],
)
def test_names_that_differ_in_meaning_are_different(names):
    assert len(set(map(fold, names))) == len(names)


@pytest.mark.parametrize(
    "names",
    [
        ("Deep sea", "deep-sea", "DEEP_SEA", " déep  sea! ", "deepsea", "Deep\N{EM DASH}sea"),
        ("Level 1.5", "level-1,5", "LEVEL1.5", "Level \N{FULLWIDTH DIGIT ONE}.5"),
        ("Level 5", "level-5", "Level - 5", "Level #5", "Level 5."),
        ("Row 1-5", "row 1 5", "row_1_5", "Row 1 \N{EN DASH} 5"),
        ("パス", "ﾊﾟｽ", "ハ\u309aス"),
        ("İzmir", "izmir", "IZMIR", "\u0131zm\u0131r"),
        ("Мой", "МОЙ"),
        ("❤", "❤\ufe0f"),
    ],
)
def test_spellings_of_one_name_are_the_same(names):
    assert len(set(map(fold, names))) == 1


async def test_a_similar_name_plays_the_only_preset_that_it_can_mean(client):
    for name in ("Level 1.5", "Ёлка", "Θάλασσα", "Łódź"):
        await client.save_preset("desk", name)
    for typed, name in {"level 1 5": "Level 1.5", "елка": "Ёлка", "ΘΑΛΑΣΣΑ": "Θάλασσα", "lodz": "Łódź"}.items():
        assert find_menu_entry(client.state, typed).preset == find_preset(client.state, typed, similar=True) == name
        with pytest.raises(UnknownNameError):
            find_preset(client.state, typed)
    await client.save_preset("desk", "Level 15")
    assert [find_menu_entry(client.state, typed).preset for typed in ("level-15", "level 1,5")] == [
        "Level 15",
        "Level 1.5",
    ]
    with pytest.raises(UnknownNameError):
        find_menu_entry(client.state, "level 1 5")


async def test_the_users_names_win_over_what_later_firmware_brings(client):
    await client.save_preset("desk", "Mine")
    await client.save_palette("my_ocean", "Ocean", [(255, 0, 0), (0, 0, 255)])
    mine = client.state.presets["Mine"]
    names = ("Starry night", "Stream", "solid", "Off!")
    state = replace(client.state, presets={name: replace(mine, name=name) for name in names})
    for typed in ("Starry night", "starry_night", "Stream", "stream", "Solid"):
        assert fold(find_menu_entry(state, typed).preset) == fold(typed)
    assert find_menu_entry(state, "off") == MenuEntry(effect="off")
    assert {find_palette(state, typed) for typed in ("Ocean", "ocean", "my_ocean", "My ocean")} == {"my_ocean"}


async def test_a_new_zone_avoids_the_id_of_a_joined_light(client):
    joined = Joined("lounge", "Lounge", 1, "alike", ("desk", "shelf"), (False, False), (0, 0))
    assert new_zone_id(replace(client.state, joined={joined.id: joined}), "Lounge") == "lounge_2"

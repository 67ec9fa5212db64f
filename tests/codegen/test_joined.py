"""The key `joined`."""

import re

import pytest

from tests.codegen.blocks import strip, zone

ZONES = [zone(0, 0, 9), zone(1, 10, 19), zone(2, 9, 10), zone(3, 20, 40, layout="mirrored")]


def joined(name, *parts, **keys):
    return {"id": name, "name": name.title(), "parts": list(parts)} | keys


def board(*lights):
    return {"strips": [strip(0, zones=ZONES), strip(1), strip(2)], "joined": list(lights)}


def parts_in(cpp, index):
    table = re.search(rf"PARTS_{index}\[\] = {{(.*?)}};", cpp, re.DOTALL)[1]
    rows = re.findall(r'light = "(\w+)", .reverse = (\w+), .space_before = (\d+)', table)
    return [(light, reverse == "true", int(space)) for light, reverse, space in rows]


def test_it_reaches_the_cpp(esphome):
    cpp = esphome.generate(board(joined("kitchen", "s0", {"light": "s1", "reverse": True, "space_before": 15})))
    assert parts_in(cpp, 0) == [("s0", False, 0), ("s1", True, 15)]
    assert '{.id = "kitchen", .name = "Kitchen", .parts = PARTS_0, .alike = false, .space_after = 0}' in cpp
    assert ".joined = JOINED}" in cpp


def test_spelling_does_not_matter_and_a_name_stays_text(esphome):
    light = joined("Küche-Links", " S1 ", {"light": "Z-0", "reverse": "Yes"}, mode="ALIKE") | {"name": '"}; ??/ \\'}
    cpp = esphome.generate(board(light, joined("b", "s1", "s2", mode="End to end")))
    assert parts_in(cpp, 0) == [("s1", False, 0), ("z0", True, 0)]
    assert r'.id = "kuche_links", .name = "\042\175\073 \077\077\057 \134", .parts = PARTS_0, .alike = true' in cpp


def test_one_inside_another_is_flattened_also_backwards(esphome):
    inner = joined("inner", {"light": "z0", "space_before": 1}, {"light": "z1", "reverse": True, "space_before": 2})
    backwards = {"light": "inner", "reverse": True, "space_before": 10}
    outer = joined("outer", "s1", backwards, {"light": "s2", "space_before": 100})
    cpp = esphome.generate(board(outer, inner, joined("last", "s1", backwards)))
    assert parts_in(cpp, 0) == [("s1", False, 0), ("z1", False, 10), ("z0", True, 2), ("s2", False, 101)]
    assert parts_in(cpp, 1) == [("z0", False, 1), ("z1", True, 2)]
    assert ".parts = PARTS_2, .alike = false, .space_after = 1}" in cpp


def test_alike_inside_alike_is_flattened(esphome):
    inner = joined("inner", "z0", {"light": "z1", "reverse": True}, mode="alike")
    cpp = esphome.generate(board(inner, joined("outer", "s1", {"light": "inner", "reverse": True}, mode="alike")))
    assert parts_in(cpp, 1) == [("s1", False, 0), ("z0", True, 0), ("z1", False, 0)]


def test_the_longest_is_taken_and_a_mirrored_zone_counts_half(esphome):
    esphome.accept(board(joined("a", "s1", {"light": "z3", "space_before": 4096 - 60 - 11})))


PAIR = joined("pair", "s1", "s2")
REFUSED = {
    "0.id: The id 's1' is already used by a strip": [joined("s1", "s0", "s2")],
    "0.id: The id 'z0' is already used by a zone": [joined("Z0", "s1", "s2")],
    "1.id: The id 'pair' is already used by a joined light": [PAIR, PAIR],
    "0.parts: List at least two parts": [joined("a", "s1")],
    "0.parts: A joined light holds 64 parts, and this one has 65": [joined("a", *["s1"] * 65)],
    "0.parts.1: There is no strip, zone or joined light 's11'. Did you mean 's1'?": [joined("a", "s0", "s11")],
    "0.parts.1: This can't be empty": [joined("a", "s0", " ")],
    "0.parts.1.space_before: -1 is out of range": [joined("a", "s0", {"light": "s1", "space_before": -1})],
    "0.mode: 'ring' is not one of end_to_end, alike": [joined("a", "s0", "s1", mode="ring")],
    "0.parts.1: A joined light can't be a part of itself: 'a' holds 'a'": [joined("a", "s0", "a")],
    "1.parts.0: A joined light can't be a part of itself: 'a' holds 'b', which holds 'a'": [
        joined("a", "s0", "b"),
        joined("b", "a", "s1"),
    ],
    "0.parts.2: 's1' is a part twice": [joined("a", "s1", "s2", "S1")],
    "1.parts.1: 's2' is a part twice (through 'pair')": [PAIR, joined("a", "s2", "pair")],
    "0.parts.1: 'z1' is a zone of 's0', so only one": [joined("a", "z1", "s0")],
    "0.parts.1: The zones 'z0' and 'z2' overlap": [joined("a", "z0", "z2")],
    "0.parts: 'a' has 4097 pixels with its spaces": [joined("a", "s1", {"light": "s2", "space_before": 3977})],
    "1.parts.1: 'pair' is end_to_end, so it can't be a part of one that is alike": [
        PAIR,
        joined("a", "s0", "pair", mode="alike"),
    ],
    "1.parts.1: 'pair' is alike, so it can't": [PAIR | {"mode": "alike"}, joined("a", "s0", "pair")],
    "0.parts.1.space_before: With 'mode: alike'": [joined("a", "s1", {"light": "s2", "space_before": 1}, mode="alike")],
    "6.parts.1: 's1' is a part twice (through 'j7')": [
        *(joined(f"j{n}", *[f"j{n + 1}"] * 64) for n in range(7)),
        joined("j7", "s1", "s2"),
    ],
}


@pytest.mark.parametrize(("said", "lights"), REFUSED.items(), ids=range(len(REFUSED)))
def test_what_is_wrong_is_named(esphome, said, lights):
    assert esphome.refuse(board(*lights)).startswith(f"joined.{said}")


def test_a_board_holds_eight(esphome):
    lights = [joined(f"j{n}", "s0", "s1") for n in range(9)]
    esphome.accept(board(*lights[:8]))
    assert "holds 8 joined lights, and this one has 9" in esphome.refuse(board(*lights))


def script(action):
    return f"script: [{{id: press, then: [{action}]}}]"


def test_actions_conditions_and_triggers_take_it(esphome):
    action = "{if: {condition: {pixel_strip.is_off: Pair}, then: [{pixel_strip.toggle: pair}]}}"
    cpp = esphome.generate(board(PAIR | {"on_turn_on": [{"pixel_strip.turn_off": "s0"}]}), extra=script(action))
    assert 'SwitchedTrigger("pair", true)' in cpp
    assert cpp.count('return "pair";') == 2


@pytest.mark.parametrize(
    ("action", "said"),
    [
        ("{pixel_strip.toggle: pear}", "There is no strip, zone or joined light 'pear'. Did you mean 'pair'?"),
        ("{pixel_strip.save_preset: {id: pair, name: A, with_zones: true}}", "'pair' is a joined light, and only"),
    ],
)
def test_a_wrong_action_is_named(esphome, action, said):
    assert said in esphome.load(board(PAIR), extra=script(action)).errors[0].msg

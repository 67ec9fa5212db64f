"""The slices of a joined light's parts, and what is wrong with a definition."""

import pytest

from custom_components.pixel_strip.client import Slice
from custom_components.pixel_strip.joined.definition import ALIKE, END_TO_END, Definition, Part, Ref
from custom_components.pixel_strip.joined.layout import Fault, Problem, lay_out


def ref(name):
    return Ref("board", name)


def joined(names, mode=END_TO_END):
    return Definition("", mode, tuple(Part(ref(name)) for name in names.split()))


def layout(**definitions):
    """Of `own`. Each strip has ten pixels."""
    return lay_out(ref("own"), lambda asked: definitions.get(asked.light), lambda _: 10)


def test_a_reversed_joined_light_takes_its_spaces_along():
    inner = Definition("", END_TO_END, (Part(ref("b"), False, 1), Part(ref("c"), True, 2)), space_after=3)
    found = layout(own=Definition("", END_TO_END, (Part(ref("a")), Part(ref("inner"), True, 4))), inner=inner)
    assert [(place.ref.light, place.slice) for place in found.places] == [
        ("a", Slice(40, 0, False)),
        ("c", Slice(40, 17, False)),
        ("b", Slice(40, 29, True)),
    ]
    assert (found.length, found.problems) == (40, ())


@pytest.mark.parametrize(
    ("definitions", "problem", "places"),
    [
        ({"own": joined("a inner"), "inner": joined("b own")}, Problem(Fault.LOOP, (ref("inner"),)), 2),
        ({"own": joined("a inner"), "inner": joined("b a")}, Problem(Fault.TWICE, (ref("a"),)), 2),
        ({"own": joined("a inner"), "inner": joined("b c", ALIKE)}, Problem(Fault.ALIKE_INSIDE, (ref("inner"),)), 3),
        ({"own": joined("a")}, Problem(Fault.TOO_FEW, figure=1), 1),
        ({"own": joined(" ".join(map(str, range(65))))}, Problem(Fault.TOO_MANY, figure=65), 65),
    ],
)
def test_a_faulty_definition_names_its_problem_and_places_what_it_can(definitions, problem, places):
    found = layout(**definitions)
    assert (found.problems, len(found.places)) == ((problem,), places)


def test_lights_that_each_hold_the_next_twice_are_flattened_once():
    chain = {f"n{depth}": joined(f"n{depth + 1} n{depth + 1}") for depth in range(60)}
    assert len(layout(own=joined("a n0"), **chain).places) == 2

"""What the compiler doesn't take is refused at its place, in plain words."""

import inspect
import random
import string
import sys
import textwrap

import pytest

from custom_components.pixel_strip.compiler import MAX_SOURCE_CHARS, CompileError, compile_effect


def refusal(source):
    with pytest.raises(CompileError) as raised:
        compile_effect(source, palettes=["fire", "ocean"])
    return raised.value


def in_pixel(body):
    return f"def pixel(p):\n{textwrap.indent(body, '    ')}\n    return p.color\n"


def check(marked, words):
    """The mistake starts at the mark, ¦."""
    before = marked.partition("¦")[0].split("\n")
    error = refusal(marked.replace("¦", ""))
    assert words in error.message
    assert (error.line, error.column) == (len(before), len(before[-1]) + 1)
    assert (error.end_line, error.end_column) > (error.line, error.column)
    assert str(error) == f"Line {error.line}, column {error.column}: {error.message}"


@pytest.mark.parametrize(
    ("body", "words"),
    [
        # Names.
        ("return ¦rbg(1, 0, 0)", "rbg: did you mean rgb?"),
        ("return ¦RGB(1, 0, 0)", "RGB: did you mean rgb?"),
        ("level = 1\na = ¦levle", "levle: did you mean level?"),
        ("größe = 'é€' if ¦zzz else 1", "zzz is not known"),
        ("a = ¦t", "t: did you mean p.time?"),
        ("a = ¦true", "did you mean True?"),
        ("a = ¦math.sin(1)", "import math"),
        ("a = ¦fabs(1)", "did you mean math.fabs?"),
        ("a = ¦p.tiem", "p.tiem: did you mean p.time?"),
        ("a = ¦p.colour", "did you mean p.color?"),
        ("a = ¦p.__class__", "the pixel has no __class__"),
        ("a = ¦p.color.red", "its channels are .r, .g, .b"),
        ("a = ¦p.x.real", "a number, which has no real"),
        ("a = [1]\n¦a.append(2)", "a list can't be changed"),
        ("if False:\n    a = ¦nois(1)", "did you mean noise?"),
        ("a = ¦b\nb = 1", "b is used before"),
        ("max = ¦max(1, 2)", "hides the max outside"),
        ("if p.x > 0.5:\n    a = 1\nb = ¦a", "a has a value on only some of the ways"),
        ("a = 1\nif p.x > 0.5:\n    a = p.color\nb = ¦a", "a is a colour in one case and a number in another"),
        ("a = ¦[1] if p.x else [1, 2]", "can't be a list that differs"),
        # Parts of Python that effects lack.
        ("¦while True:\n    pass", "Use for"),
        ("¦global a", "keeps nothing"),
        ("a = ¦lambda: 1", "def"),
        ("a = [i for i in range(3) if ¦i > p.x]", "can't vary"),
        ("a = [i for i in range(3)]\nb = ¦i", "i: did you mean p.index?"),
        ("¦*a, b = 1, 2", "a star"),
        ("a = ¦*[0]", "a star"),
        ("for a in ¦(i for i in [1]):\n    pass", "square brackets"),
        ("import math\na = ¦math.tanh(1)", "no math.tanh"),
        ("a = 0\n¦a += p.color", "start with rgb(0, 0, 0)"),
        ("a = ¦p.speed", "in p.time already"),
        ("return ¦Red", "Colours have no names"),
        ("return ¦rgb('#ff8800')", "Colours have no names"),
        ("¦return 0", "Black is rgb(0, 0, 0)"),
        ("if p.x:\n    ¦return (1, 0, 0)", "Put rgb before"),
        ("a = entity(¦sensor.battery)", '"sensor.battery"'),
        ("a = ¦palette('fire', p.x)", "default_palette"),
        ("a = ¦random()", "random(p.index)"),
        ("a = ¦random.randint(1, 2)", "random(p.index)"),
        ("if ¦p.index = 3:\n    pass", "use =="),
        ("Return ¦p.color", "small letters"),
        ("from math import dist\na = ¦dist((1, 2), (1, 2, 3))", "as many"),
        ("a = ¦sum(range(p.index % 3))", "stand alone"),
        ("for i in ¦range(p.index % 2, 3):\n    pass", "never changes"),
        ("a = ¦{1: 2}", "curly"),
        ("a = ¦p.x ^ 2", "use **"),
        ("a = ¦~p.index", "Use and, or and not"),
        ("a = ¦p.x is None", "use =="),
        ("a = ¦1j", "this kind of value"),
        ("¦with p:\n    pass", "this part of Python"),
        ("¦p.color = rgb(1, 0, 0)", "return that"),
        ("a = [1]\n¦a[0] = 2", "can't be changed"),
        ("for i in [1]:\n    pass\nelse:\n    ¦pass", "can't have an else"),
        ("a = rgb(¦**p)", "can't unpack"),
        ("a = ¦rgb(r=1, r=1)", "twice"),
        ("¦p.x == 1", "use one ="),
        ("¦break", "inside a for loop"),
        ("¦import os", "only math"),
        ("¦import random", "random(seed) is there already"),
        ("from math import ¦sni", "did you mean sin?"),
        ("¦def f(*a):\n    pass", "plain names"),
        ("¦def f(a, a):\n    pass", "the same name"),
        ("@p\n¦def f():\n    pass", "decorator"),
        # Values of the wrong kind.
        ("a = ¦p.color + 1", "a colour + a number has no meaning"),
        ("a = ¦[1] * 3", "a list * a number"),
        ("if ¦p.color:\n    pass", "a condition must be a number"),
        ("a = ¦-p.color", "must be a number"),
        ("a = ¦entity('light.a') == 'on'", "on is 1"),
        ("a = ¦1 in 2", "in takes a list"),
        ("a = ¦p.x[0]", "only a list has items"),
        ("a = ¦[1, 2][p.x]", "int()"),
        ("a = ¦[1, 2][2]", "past the end"),
        ("¦a, b = 1, 2, 3", "takes 2 values, and there are 3"),
        ("¦a, b = p.color", "there are 3"),
        ("¦a = zip([1], [2])", "Put it in the for line"),
        ("for i in ¦3:\n    pass", "a range or a list"),
        ("a = ¦p.x(1 + 2)", "put * before"),
        # Calls.
        ("a = ¦rgb(1, 0)", "rgb(r, g, b) is missing b"),
        ("a = ¦sin(1, 2)", "2 values, which is too many"),
        ("a = ¦sin(p.color)", "needs a number, and is given a colour"),
        ("a = ¦clamp(1, hihg=2)", "did you mean high?"),
        ("a = ¦clamp(1, x=2)", "given x twice"),
        ("a = ¦mix(1, p.color, 0.5)", "one of each"),
        ("a = ¦min(1)", "two numbers or more"),
        ("a = ¦max([])", "empty list"),
        ("def f(n):\n    return ¦f(n)\na = f(1)", "f calls itself"),
        ("¦def f():\n    if p.x:\n        return 1\na = f()", "f can reach its end without a return"),
        ("def f():\n    pass\n¦return f", "can't be returned"),
        # Numbers and loops.
        ("a = ¦1e16", "out of range"),
        ("a = ¦1e999", "out of range"),
        ("a = ¦9 ** 9 ** 9", "out of range"),
        ("a = ¦1e9 * 1e9", "out of range"),
        ("a = ¦p.x / 0", "divides by 0"),
        ("for i in ¦range(p.count):\n    pass", "p.index says which"),
        ("for i in ¦range(2.5):\n    pass", "whole number"),
        ("for i in ¦range(0, 5, 0):\n    pass", "can't be 0"),
        ("for i in ¦range(10**12):\n    pass", "1,000,000,000,000 rounds"),
        ("¦for i in range(999):\n    for j in range(999):\n        pass", "too much work"),
        # What it takes from outside.
        ("a = ¦slider('', 0, 1, 0)", "needs a label"),
        ("a = ¦slider('a\\nb', 0, 1, 0)", "control character"),
        ("a = ¦slider('A', 1, 0, 0)", "below its most"),
        ("a = ¦slider('A', 0, 1, 2)", "from 0 to 1"),
        ("a = ¦slider('A', 0, 1e7, 2)", "out of range"),
        ("a = ¦slider('A', 0.0001, 1, 1)", "three decimals"),
        ("a = ¦slider('A', 0, p.count, 1)", "never changes"),
        ("a = ¦slider('A', 0, 1, 1, step=2)", "step"),
        ("a = slider('A', 0, 1, 1) + ¦slider('a', 0, 2, 1)", 'another slider called "a"'),
        ("for name in ['a', 'b', 'c', 'd', 'e']:\n    a = ¦slider(name, 0, 1, 1)", "at most 4 sliders"),
        ("a = ¦entity('Battery')", "sensor.battery"),
        ("a = ¦entity('a.b', default=1e13)", "out of range"),
        ("a = ¦entity('a.b', attribute='c,d')", "comma"),
        (f"a = ¦entity('a.{'b' * 99}')", "at most 100"),
        ("for i in range(9):\n    a = ¦entity('a.b', i)", "at most 8 entities"),
        ("¦default_palette('Ocaen')", 'did you mean "ocean"?'),
        ("default_palette('fire')\n¦default_palette('ocean')", "only one"),
        # What Python itself can't read.
        ("if p.x > 1¦\n    pass", "colon is missing"),
        ("if p.x > 1:\n¦pass", "must be indented"),
        ("if p.x > 0 &¦& p.y > 0:\n    pass", "and, or and not"),
        ("¦// red", "starts with #"),
        ("a = ¦2p.x", "put *"),
        ("a = slider(¦“A”, 0, 1, 1)", "curly quotes"),
        ("é = rgb¦(1, 0, 0", "never closed"),
        ("a = 1¦\0", "not a character"),
    ],
)
def test_a_mistake_in_pixel(body, words):
    check(in_pixel(body), words)


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("¦", "def pixel(p):"),
        ("¦def Pixel(p):\n    return p.color", "Pixel: did you mean pixel?"),
        ("¦return rgb(1, 0, 0)", "start with def pixel(p):"),
        ("¦def pixel():\n    return rgb(1, 0, 0)", "takes one thing"),
        ("def pixel(p):\n    ¦rgb(1, 0, 0)", "Is return missing"),
        ("a = 1\n¦def render(p):\n    return p.color", "def pixel(p):"),
        ("def f():\n    return ¦p.x\ndef pixel(p):\n    return p.color", "only inside pixel(p)"),
        ("def pixel(led):\n    return wheel(¦x)", "did you mean led.x?"),
        ("n = 0\ndef pixel(p):\n    ¦n += 1\n    return p.color", "hides the n outside"),
        # The place is that in the text as it was typed.
        ("Here it is:\n\n```python\ndef pixel(p):\n\treturn ¦rbg(1, 0, 0)\n```", "rgb"),
        ("    def pixel(p):\n        a = 1\n\t\treturn ¦rbg(1, 0, 0)", "rgb"),
    ],
)
def test_a_mistake_in_the_whole(source, words):
    check(source, words)


def summed(rounds, term):
    return f"def pixel(p):\n    v = 0\n    ¦for i in range({rounds}):\n        v += {term}\n    return wheel(v)"


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (summed(60, "noise(p.x, i)"), "instructions for each pixel, and a board allows 4,000. Use fewer rounds"),
        (summed(20, "sqrt(p.x * p.time + i)"), "clamp()"),
        (summed(200, "log(p.time + i)"), "instructions for each frame"),
        (summed(115, "(p.index * (i + 0.1) + i * 0.007) % 1"), "doesn't fit"),
    ],
)
def test_the_dearest_loop_is_blamed(source, words):
    check(source, words)


@pytest.mark.parametrize(
    "value",
    ["-" * 7000 + "1", "1+" * 3500 + "1", "(" * 3000 + "1" + ")" * 3000, "sin(" * 150 + "1" + ")" * 150],
    ids=["signs", "sum", "brackets", "calls"],
)
def test_depth(value):
    error = refusal(in_pixel(f"a = {value}"))
    assert "too deeply" in error.message
    assert error.line == 2


def test_calls_that_go_deep_or_wide():
    def chain(levels, body):
        calls = "".join(f"def f{n + 1}(x):\n    return {body.format(f=f'f{n}')}\n" for n in range(levels))
        return f"def f0(x):\n    return x\n{calls}def pixel(p):\n    return wheel(f{levels}(p.x))"

    assert "too deeply" in refusal(chain(200, "{f}(x)")).message
    assert "too much work" in refusal(chain(30, "{f}(x) + {f}(x)")).message


def test_a_stack_that_runs_out_is_a_refusal_too():
    source, limit = in_pixel("a = " + "sin(" * 60 + "p.x" + ")" * 60), sys.getrecursionlimit()
    assert compile_effect(source).program
    sys.setrecursionlimit(len(inspect.stack(0)) + 100)
    try:
        assert "too deeply" in refusal(source).message
    finally:
        sys.setrecursionlimit(limit)


def test_length():
    source = in_pixel("pass")
    assert compile_effect(source.ljust(MAX_SOURCE_CHARS, "#")).program
    assert "8,001 characters, and at most 8,000" in refusal(source.ljust(MAX_SOURCE_CHARS + 1, "#")).message
    letters = string.ascii_letters + "".join(map(chr, range(0x4E00, 0x5E00)))
    assert "Shorten" in refusal(f"{source}# {''.join(random.Random(1).choices(letters, k=7000))}").message


def test_the_text_is_never_run(tmp_path):
    trace = tmp_path / "trace"
    for line in (f"open({str(trace)!r}, 'w')", f"__import__('pathlib').Path({str(trace)!r}).touch()"):
        assert refusal(f"{line}\n{in_pixel('pass')}").line == 1
    assert not trace.exists()

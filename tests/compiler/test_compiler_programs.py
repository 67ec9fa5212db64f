"""What the compiler makes of the texts that it takes."""

import ast
import zlib
from pathlib import Path

import pytest

from custom_components.pixel_strip import compiler
from custom_components.pixel_strip.compiler import EntityValue, Slider, compile_effect, source_of
from custom_components.pixel_strip.compiler.instructions import INSTRUCTIONS
from custom_components.pixel_strip.compiler.listing import listing

CHARGE = """\
width = slider("Width", 0.2, 4, 1)
charge = entity("sensor.battery", default=0)

def pixel(p):
    if p.x * 100 > charge:
        return rgb(0, 0, 0)
    return hsv(p.x * width + p.time / 10, 1, 1)
"""

TYPED = {
    "tabs": CHARGE.replace("    ", "\t"),
    "tabs and spaces": CHARGE.replace("    return hsv", "\treturn hsv"),
    "two spaces": CHARGE.replace("    ", "  "),
    "Windows": "\ufeff" + CHARGE.replace("\n", "\r\n"),
    "old Mac": CHARGE.replace("\n", "\r"),
    "no last line end": CHARGE.rstrip(),
    "no-break spaces": CHARGE.replace(" ", "\u00a0"),
    "indented": "".join(f"    {line}" for line in CHARGE.splitlines(keepends=True)),
    "comments": "# Größe €\n" + CHARGE.replace(":\n", ":  # why\n# so\n"),
    "docstrings": '"""One.\n\n```\nTwo\n```\n"""\n' + CHARGE.replace("(p):\n", '(p):\n    """Three."""\n'),
    "annotations": CHARGE.replace("(p):", "(p: Pixel) -> Color:").replace("width =", "width: float ="),
    "fence": f"```python\n{CHARGE}```",
    "fence on Windows": f"```py\n{CHARGE}```\n".replace("\n", "\r\n"),
    "half a fence": f"{CHARGE}```",
    "a chat's answer": f"Here's how:\n```yaml\na: b\n```\nAnd:\n```python\n{CHARGE}```\nIt's in def pixel.",
    "other words": CHARGE.replace("0.2, 4, 1", "min=0.2, max=4, default=1").replace("sensor.b", " Sensor.B"),
}


@pytest.mark.parametrize("source", TYPED.values(), ids=TYPED)
def test_as_people_type_it(source):
    compiled = compile_effect(source)
    assert compiled.program == compile_effect(CHARGE).program
    assert source_of(compiled.blob) == source


def test_what_it_declares():
    compiled = compile_effect(
        '"""Shows\n  the sun.\n\nMore."""\n'
        "default_palette('Warm White')\n"
        "a = slider(' Gro\u0308\u00dfe ', -5, 500, 1 / 3) + slider('Dots', 1, 8, 3, step=1)\n"
        "b = entity('sun.sun', -1.5, 'elevation') + entity('light.a', default=True) + entity('light.a', 1)\n"
        "def pixel(p):\n    return palette(a + b)"
    )
    assert compiled.description == "Shows the sun."
    assert compiled.palette == "warm_white"
    assert compiled.sliders == (Slider("Größe", -5, 500, 0.333, 1), Slider("Dots", 1, 8, 3, 1))
    assert compiled.entities == (EntityValue("sun.sun", "elevation", -1.5), EntityValue("light.a", "", 1))


def pixel_steps(color, before=""):
    program = compile_effect(f"level = entity('a.b')\ndef pixel(p):\n    {before}\n    return {color}").program
    return [line.split()[2].partition("(")[0] for line in listing(program).partition("pixel:\n")[2].splitlines()]


@pytest.mark.parametrize(
    ("color", "steps"),
    [
        ("hsv((p.x + p.time) / 10, 1, 1)", ["column", "hue"]),
        ("p.color * (sin(p.index / 3 - p.time) / 2 + 0.5)", ["index", "sine", "multiply_add", "dim"]),
        ("wheel(p.time / level) * cos(p.time)", ["copy_color"]),
        ("rgb(1, 0.5, 0) * (p.x * 100 < level)", ["column", "less", "dim"]),
    ],
)
def test_what_is_the_same_for_all_pixels_costs_them_nothing(color, steps):
    assert pixel_steps(color) == steps


@pytest.mark.parametrize(
    "color",
    [
        "palette((p.index + p.time * 20) % p.count / p.count)",
        "palette((p.index + int(p.time * 5)) // 3 % 7 / 7)",
        "palette((p.x + p.time) % 0.3)",
        "palette(2 ** floor((p.index + 0.5) * (p.intensity * 8 / p.count)) / 256)",
        "palette((p.index / (p.count - 1) * 10) ** 3 * noise(p.x))",
        "palette(t - floor(t)) * random(floor(t), p.index)",
        "palette(sin(t) * noise(p.x * level, t))",
        "palette(1 - abs(p.x - level / 100) * 10)",
        "palette(0.01 / abs(p.x - level) + 0.01 / abs(p.x - 0.5))",
        "palette(exp(-((p.x - level) ** 2) * 50))",
        "palette(1 - abs(p.x - 0.5) / p.intensity)",
        "palette(sqrt(abs(p.x - level) * 0.001))",
        "palette(min(p.x * level, max(p.index * level, 0.2)) + p.y)",
        "palette(sin(p.x + p.time if p.y < 0.5 else p.x - p.time))",
    ],
)
def test_everyday_uses_of_large_numbers_need_no_doubles_for_a_pixel(color):
    steps = pixel_steps(color, "t = p.time * (1 + random(p.index))")
    assert not [step for step in steps if step.startswith("wide")]


def test_sums_in_one_loop_share_few_registers():
    loop = "for i in range(20):\n        w = sin(p.x * i)\n        r, g, b = r + w * w, g + abs(w), max(b, w)"
    program = compile_effect(f"def pixel(p):\n    r = g = b = 0\n    {loop}\n    return rgb(r, g, b)").program
    assert "r5" not in listing(program)


def test_a_blob_without_its_source():
    compiled = compile_effect(CHARGE)
    endless = compiled.program + zlib.compress(bytes(1_000_000))
    for blob in (b"", compiled.program, compiled.blob[:-5], compiled.program + b"garbage", endless):
        with pytest.raises(ValueError, match=r"short|source"):
            source_of(blob)


def test_instructions_keep_their_codes():
    """Boards have stored them. A new instruction comes after these."""
    first = " ".join(f"{row.name}:{row.result}:{row.operands}" for row in INSTRUCTIONS[:71])
    assert zlib.crc32(first.encode()) == 1533930085


def test_it_knows_nothing_of_home_assistant():
    imports = [
        node
        for path in Path(compiler.__file__).parent.glob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Import | ast.ImportFrom)
    ]
    assert not [line for line in map(ast.unparse, imports) if "homeassistant" in line]
    assert {node.module for node in imports if getattr(node, "level", 0) > 1} == {"client.protocol.limits"}


@pytest.mark.parametrize(
    ("color", "words"),
    [
        ("rgb(255, 128, 0)", "by 255"),
        ("hsv(240, 1, 1)", "by 360"),
        ("wheel(random(1, 10))", "always the same"),
        ("wheel(sqrt(p.x * entity('a.b')))", "slow"),
    ],
)
def test_a_hint_at_what_was_probably_not_meant(color, words):
    (hint,) = compile_effect(f"def pixel(p):\n    a = 1\n    return {color}").hints
    assert (words in hint.message, hint.line) == (True, 3)
    assert not compile_effect(CHARGE).hints

"""The compiler's code and its texts agree, and a message can be had in any language."""

import ast

import pytest

from custom_components.pixel_strip.compiler import NAMES, CompileError, compile_effect, load_texts
from custom_components.pixel_strip.compiler.words import ENGLISH
from custom_components.pixel_strip.examples import load_examples
from devkit.languages import placeholders
from devkit.paths import INTEGRATION


def said():
    """Each key that the code names, with the values that it gives."""
    for path in (INTEGRATION / "compiler").glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            match node:
                case ast.Call(func=ast.Name(id="Words" | "Refusal" | "TooMuch"), args=[ast.Constant(value=key), *_]):
                    yield key, {keyword.arg for keyword in node.keywords}


def refusal(body):
    with pytest.raises(CompileError) as raised:
        compile_effect(f"def pixel(p):\n    {body}")
    return raised.value


def test_every_text_is_said_with_its_placeholders():
    added_when_used = {"unset_on_some_ways", "differs_by_case", "kinds_by_case"}
    keys = {"number_with_thousands"}
    for key, values in said():
        assert placeholders(ENGLISH[key]) == values | ({"subject"} if key in added_when_used else set()), key
        keys.add(key)
    assert keys == {key for key in ENGLISH if not key.startswith(("reference_", "example_"))}


def test_the_reference_and_the_examples_have_their_texts():
    assert sorted(name.summary for name in NAMES) == sorted(
        text for key, text in ENGLISH.items() if key.startswith("reference_")
    )
    texts = {}
    for example in load_examples():
        texts |= {f"example_{example.key}": example.name, f"example_{example.key}_about": example.description}
    assert texts == {key: text for key, text in ENGLISH.items() if key.startswith("example_")}


def test_parts_numbers_and_lists_are_in_the_messages_language_and_code_is_left_alone():
    texts = dict(ENGLISH) | {
        "number_with_thousands": "12.345",
        "list_or": "{first} oder {second}",
        "kind_number": "eine Zahl",
        "kind_color": "eine Farbe",
    }
    assert "needs eine Farbe oder eine Zahl, and" in refusal("return mix([], 1, 1)").words.written(texts)
    assert "has 2.000 rounds" in refusal("return range(2000)").words.written(texts)
    assert refusal('default_palette("{}")').words.written(texts) == '"{}" is not a built-in palette'


def test_a_language_falls_back_on_its_base_and_on_english():
    assert load_texts("de-CH") == load_texts("de") != ENGLISH
    assert load_texts("zh-Hant") == load_texts("tlh") == ENGLISH

"""Every language has every text, in a form that its reader can use."""

import re

import pytest

from custom_components.pixel_strip.client import fold
from custom_components.pixel_strip.client.protocol.limits import MAX_NAME_BYTES
from custom_components.pixel_strip.examples import load_examples
from devkit.languages import CARD, COMPILER, HOME_ASSISTANT, VOICE, faults, files_in, texts_of

FOLDERS = (HOME_ASSISTANT, CARD, COMPILER)


@pytest.mark.parametrize("folder", [CARD, COMPILER, VOICE])
def test_every_language_has_all_its_files(folder):
    assert files_in(folder).keys() == files_in(HOME_ASSISTANT).keys()


@pytest.mark.parametrize(("folder", "language"), [(each, code) for each in FOLDERS for code in files_in(each)])
def test_a_language_agrees_with_english(folder, language):
    assert faults(texts_of(folder, language), texts_of(folder, "en"), folder) == []


@pytest.mark.parametrize("language", files_in(COMPILER))
def test_numbers_can_be_written_and_examples_can_be_saved_under_their_names(language):
    texts = texts_of(COMPILER, language)
    assert re.fullmatch(r"12\D?345", texts["number_with_thousands"])
    names = [texts[f"example_{example.key}"] for example in load_examples()]
    assert [name for name in names if len(name.encode()) > MAX_NAME_BYTES] == []
    built_in = {
        fold(text)
        for code in ("en", language)
        for key, text in texts_of(HOME_ASSISTANT, code).items()
        if key.startswith("entity.light.light.state_attributes.effect.state.")
    }
    assert [name for name in names if fold(name) in built_in] == []


@pytest.mark.parametrize(
    ("texts", "fault"),
    [
        ({}, "a is missing"),
        ({"a": "[Hilfe]({url}) für {name}", "b": "Mehr"}, "b is not in English"),
        ({"a": " "}, "is empty"),
        ({"a": "[Hilfe]({url}) für {Name}"}, "needs the placeholders"),
        ({"a": "[Hilfe]({url}) für {name}}"}, "brace"),
        ({"a": "[Hilfe] ({url}) für {name}"}, "link"),
        ({"a": "[Hilfe]({url} für {name}"}, "link"),
        ({"a": "[Aide]({url}) d'{name}"}, "apostrophe"),
        ({"a": "[Hilfe]({url}) für <b>{name}</b>"}, "HTML"),
        ({"a": "[Hilfe]({url}) für **{name}"}, "Markdown"),
    ],
)
def test_a_fault_is_found(texts, fault):
    assert fault in "\n".join(faults(texts, {"a": "[Help]({url}) for {name}"}, HOME_ASSISTANT))

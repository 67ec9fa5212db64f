"""The files in voice/languages: that each is complete, and that a bad one harms no other."""

import re
from string import Formatter

import pytest
import yaml
from homeassistant.exceptions import HomeAssistantError

from custom_components.pixel_strip.errors import refusal
from custom_components.pixel_strip.voice.commands import COMMANDS
from custom_components.pixel_strip.voice.failures import explain
from custom_components.pixel_strip.voice.grammar import ENTRY_SLOTS, SLOT, Grammar, grammars_of, load_grammars
from custom_components.pixel_strip.voice.language import FOLDER, best_code, load_languages, read_file, read_language
from custom_components.pixel_strip.voice.numbers import percentages
from custom_components.pixel_strip.voice.templates import check_template
from devkit.paths import INTEGRATION

FILES = {path.stem: read_file(path) for path in sorted(FOLDER.glob("*.yaml"))}
ENGLISH = FILES["en"]
# Where a language has keys of its own choice.
FREE = {"rules", "whites", "shared_whites", "numbers", "spelling.transcriptions"}
NAMES = {*ENTRY_SLOTS, "any_entry", "words"} - {"playlist"}
WHITES = {"white", "shared_white", "kelvin", "kelvin_words"}
# For each command that takes a value: the slots of which a sentence needs one, and those that it may have besides.
SLOTS = {
    "effect": (NAMES, {"colors", "backwards"}),
    "playlist": ({"playlist", "words"}, set()),
    "white": (WHITES, set()),
    "colors": ({"colors"}, {"color"}),
    "background": (set(), {"color", "colors"}),
    "stop": (set(), {"playlist"}),
    "direction": ({"way"}, set()),
    **dict.fromkeys(("speed", "intensity"), ({"number"}, set())),
    **dict.fromkeys(("palette", "preset", "text"), ({"words"}, set())),
}


def keys(tree, path=""):
    for key, value in tree.items():
        yield (own := f"{path}{key}")
        if isinstance(value, dict) and own not in FREE and path != "answers.":
            yield from keys(value, f"{own}.")


def placeholders(answer):
    forms = [answer] if isinstance(answer, str) else [answer.get("one", "{?}"), answer.get("other", "{?}")]
    return {frozenset(name for _, name, _, _ in Formatter().parse(form) if name is not None) for form in forms}


def faults(data, grammar):
    """All that is wrong with a file that can be loaded."""
    yield from (f"missing {key}" for key in set(keys(ENGLISH)) - set(keys(data)))
    yield from (f"unknown {key}" for key in set(keys(data)) - set(keys(ENGLISH)))
    for part in ("answers", "sentences", "examples", "colors", "ways"):
        yield from (f"empty {part}.{key}" for key, value in data[part].items() if not value)
    for key, answer in data["answers"].items():
        if key in ENGLISH["answers"] and placeholders(answer) != placeholders(ENGLISH["answers"][key]):
            yield f"placeholders of {key}"
    for sentence in grammar.sentences:
        needed, allowed = SLOTS.get(sentence.command, (set(), set()))
        slots = set(SLOT.findall(sentence.before + sentence.after))
        if slots - needed - allowed or (needed and not slots & needed):
            yield f"slots of {sentence.command}"
    for kind, forms in grammar.lights.items():
        wanted = ["area"] if kind.endswith("in_area") else []
        if any(all(form) or SLOT.findall("".join(form)) != wanted for form in forms):
            yield f"forms of {kind}"


def written(folder, code, data):
    (path := folder / f"{code}.yaml").write_text(yaml.safe_dump(data, sort_keys=False))
    return read_language(path, load_grammars()[0].language)


@pytest.fixture
def _integration():
    """These need no Home Assistant."""


def test_each_language_is_complete_and_has_the_right_placeholders_and_slots():
    grammars = {grammar.language.code: grammar for grammar in load_grammars()}
    assert grammars.keys() == FILES.keys() <= {path.stem for path in INTEGRATION.glob("translations/*.json")}
    assert ENGLISH["sentences"].keys() == COMMANDS.keys()
    assert [(code, fault) for code, data in FILES.items() for fault in faults(data, grammars[code])] == []


def test_gaps_and_wrong_placeholders_are_found_and_english_fills_the_gaps(tmp_path):
    data = read_file(FOLDER / "de.yaml")
    del data["answers"]["reversed"], data["sentences"]["tell"]
    data["answers"] |= {"set": "{Lampen} zeigt {look}.", "already_on": {"one": "{lights} ist an."}}
    data["sentences"] |= {"speed": ["tempo von {lights} auf {color}"]}
    data["lights"]["in_area"] = ["{name} im zimmer"]
    language = written(tmp_path, "tlh", data)
    grammar = Grammar(language)
    assert set(faults(data, grammar)) == {
        *("missing answers.reversed", "missing sentences.tell", "placeholders of set", "placeholders of already_on"),
        *("slots of speed", "forms of in_area"),
    }
    assert language.say("reversed", lights="Desk") == "Reversed the effect on Desk."
    # Neither translations/ nor Unicode's rules for numbers have this language.
    error = refusal("no_lights")
    error.args, error.generate_message = ("The target has no light",), False
    assert explain(error, language) == "The target has no light."
    numbers = percentages(language, grammar.habits)
    assert (numbers["7"], numbers["hundert"], "sieben" in numbers) == (7, 100, False)


def test_a_malformed_file_is_left_out(tmp_path, caplog):
    bad = ["stop {lights} now)", "stop (it|{lights})", "<halt> {lights}", "stop {anything} on {lights}", "stop it!"]
    short = {key: value for key, value in ENGLISH.items() if key not in ("answers", "examples")}
    for number, sentence in enumerate([*bad, "stop {lights} now"]):
        written(tmp_path, f"x{number}", short | {"sentences": {"stop": [sentence]}})
    (tmp_path / "unread.yaml").write_text("answers: [")
    assert [grammar.language.code for grammar in grammars_of(load_languages(tmp_path))] == ["en", f"x{len(bad)}"]
    assert re.findall(r"can't use the language (\w+)", caplog.text) == ["unread", *(f"x{n}" for n in range(len(bad)))]


def test_a_template_that_a_trigger_refuses_is_caught_within_a_long_list_and_outside_it():
    names = "|".join(f"name{number}" for number in range(100))
    check_template(f"stop ({names}) now")
    for template in (f"stop ({names}|what?) now", f"stop ({names}) now!"):
        with pytest.raises(Exception, match="punctuation"):
            check_template(template)


def test_assists_codes_find_their_file():
    wanted = {"zh-CN": "zh-Hans", "de-CH": "de", "es-419": "es", "en-GB": "en", "fr_CA": "fr", "tlh": "en", None: "en"}
    assert {code: best_code(code, ["en", "de", "es", "fr", "zh-Hans"]) for code in wanted} == wanted


def test_another_integrations_error_is_spoken_as_it_is():
    assert explain(HomeAssistantError("The bulb is gone"), load_grammars()[-1].language).startswith("The bulb is gone")

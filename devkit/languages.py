"""Finds what is wrong with a language's texts, by comparing them with the English ones."""

import json
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from .paths import INTEGRATION

type Texts = Mapping[str, str]

# Home Assistant's frontend reads the first as ICU messages, and shows many of them as Markdown.
HOME_ASSISTANT, CARD, COMPILER, VOICE = "translations", "frontend/languages", "compiler/languages", "voice/languages"

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_LINK = re.compile(r"\[[^\[\]]+\]\(([^()\s]+)\)")
_TAG = re.compile(r"</?[A-Za-z][^<>]*>")


def files_in(folder: str) -> dict[str, Path]:
    """By language."""
    return {path.stem: path for path in sorted((INTEGRATION / folder).glob("*.yaml" if folder == VOICE else "*.json"))}


def _flat(node: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[str, str]]:
    if isinstance(node, dict):
        for key, child in node.items():
            yield from _flat(child, (*path, key))
    else:
        yield ".".join(path), node


def texts_of(folder: str, language: str) -> Texts:
    return dict(_flat(json.loads(files_in(folder)[language].read_text(encoding="utf-8"))))


def placeholders(text: str) -> set[str]:
    return set(_PLACEHOLDER.findall(text))


def _faults_of(text: str, english: str, folder: str) -> Iterator[str]:
    if english and not text.strip():
        yield "is empty"
    if placeholders(text) != placeholders(english):
        yield f"needs the placeholders {sorted(placeholders(english))}"
    if re.search(r"[{}]", _PLACEHOLDER.sub("", text)):
        yield "has a brace that is no placeholder's"
    if sorted(_LINK.findall(text)) != sorted(_LINK.findall(english)) or re.search(r"\]\s*\(", _LINK.sub("", text)):
        yield "has a broken or different link"
    if folder != HOME_ASSISTANT:
        return
    if re.search(r"'[{}<>]", text):
        yield "has an apostrophe that starts an ICU quotation"
    if _TAG.search(text):
        yield "has HTML"
    if text.count("**") % 2 or text.count("`") % 2:
        yield "has Markdown that isn't closed"


def faults(texts: Texts, english: Texts, folder: str) -> list[str]:
    found = [f"{key} is missing" for key in english if key not in texts]
    for key, text in texts.items():
        own = _faults_of(text, english[key], folder) if key in english else ["is not in English"]
        found += [f"{key} {fault}" for fault in own]
    return found

"""Every relative link in the Markdown files leads somewhere, and every page can be reached from the README."""

import re
from collections import Counter
from functools import cache
from itertools import pairwise
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from markdown_it import MarkdownIt
from markdown_it.token import Token

from tests.manual import PAGES, ROOT


@cache
def _tokens(page: Path) -> list[Token]:
    return MarkdownIt().enable("table").parse(page.read_text("utf-8"))


def _anchors(page: Path) -> set[str]:
    """As GitHub makes them: a heading in lower case without its punctuation, and numbered if it repeats."""
    seen: Counter[str] = Counter()
    anchors = set()
    for opening, heading in pairwise(_tokens(page)):
        if opening.type == "heading_open":
            text = "".join(part.content for part in heading.children or [] if part.type in ("text", "code_inline"))
            anchor = re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-")
            anchors.add(f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor)
            seen[anchor] += 1
    return anchors


def _links(page: Path) -> list[tuple[Path, str]]:
    """The file and the anchor of each relative link and image."""
    parts = [part for token in _tokens(page) for part in token.children or []]
    urls = [urlsplit(str(part.attrs[key])) for part in parts for key in ("href", "src") if key in part.attrs]
    return [
        ((page.parent / unquote(url.path)).resolve() if url.path else page, unquote(url.fragment))
        for url in urls
        if not url.scheme and not url.netloc
    ]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_each_link_leads_to_a_file_and_a_heading_that_exist(page: Path) -> None:
    broken = [
        f"{target}#{anchor}"
        for target, anchor in _links(page)
        if not target.exists() or (anchor and target.suffix == ".md" and anchor not in _anchors(target))
    ]
    assert broken == []


def test_every_page_can_be_reached_from_the_readme() -> None:
    unreached = {page.resolve() for page in PAGES}
    waiting = [(ROOT / "README.md").resolve()]
    while waiting:
        if (page := waiting.pop()) in unreached:
            unreached.remove(page)
            waiting += [target for target, _ in _links(page)]
    assert unreached == set()

"""A strip's gaps: as people type them, and as the protocol has them."""

import re
import unicodedata
from collections.abc import Iterable

type Gap = tuple[int, int]  # Its first pixel and its last.

MAX_TYPED = 1000

_DASHES = "-\N{HYPHEN}\N{FIGURE DASH}\N{EN DASH}\N{EM DASH}\N{MINUS SIGN}"
_GAP = re.compile(
    rf"(?:(?:from|pixels?) ?)*([0-9]{{1,9}})(?: ?(?:[{_DASHES}]|\.{{2,3}}|to|through) ?([0-9]{{1,9}}))?"
    r"(?:$|(?: ?(?:[,;&]|and))+ ?| (?=[0-9fp]))"
)


class UnreadableGapError(ValueError):
    """Its text is the part that can't be read."""


def read_typed(text: str) -> list[Gap]:
    """Read such as "20-29, 40" or "20 to 29 and 40". A gap that ends before it starts is returned as it is."""
    if len(text) > MAX_TYPED:
        raise UnreadableGapError(f"{text[:20]}…")
    rest = " ".join(unicodedata.normalize("NFKC", text).casefold().split())
    gaps: list[Gap] = []
    while rest and (gaps or rest != "none"):
        if not (found := _GAP.match(rest)):
            raise UnreadableGapError((re.split("[,;]", rest)[0] or rest)[:40].strip())
        gaps.append((int(found[1]), int(found[2] or found[1])))
        rest = rest[found.end() :]
    return gaps


def merged(gaps: Iterable[Gap]) -> list[Gap]:
    """Return them in order, with those that overlap or touch made one, as a board keeps them."""
    kept: list[Gap] = []
    for first, last in sorted(gaps):
        if kept and first <= kept[-1][1] + 1:
            kept[-1] = kept[-1][0], max(kept[-1][1], last)
        else:
            kept.append((first, last))
    return kept


def as_field(gaps: Iterable[Gap]) -> str:
    """Return the value of the protocol's field `gaps`."""
    return ",".join(f"{first}-{last}" for first, last in merged(gaps))


def from_field(field: str) -> list[Gap]:
    """Return the gaps that a board reports. What can't be read as one is left out."""
    return [(int(first), int(last)) for first, last in re.findall(r"\b([0-9]{1,9})-([0-9]{1,9})\b", field)]

"""Makes hassil parse each bracket of a sentence template once for the whole run.

Assist parses the sentences of every language again in each test, and at each new name. Nearly all of it is the same
every time, and nothing changes a bracket once it is parsed.
"""

from functools import lru_cache

from hassil.parse_expression import parse_expression as _parse
from hassil.parser import ParseChunk, ParseType


@lru_cache(maxsize=4096)
def _parse_bracket(text, parse_type):
    return _parse(ParseChunk(text, 0, len(text), parse_type))


def parse_expression(chunk, **options):
    """As hassil's own."""
    if chunk.parse_type in (ParseType.GROUP, ParseType.OPT):
        return _parse_bracket(chunk.text, chunk.parse_type)
    return _parse(chunk, **options)

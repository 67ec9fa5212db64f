"""The numbers behind a refusal, such as the limit that was passed."""

import re
from collections.abc import Mapping

_NUMBER = r"-?[0-9]{1,18}"
_TEXT_FIELDS = ("code", "field", "value", "message", "playlist", "preset")
# The first firmware has them only in its message, whose wording is fixed.
_IN_MESSAGE = (
    re.compile(rf"must be (?P<min>{_NUMBER}) to (?P<max>{_NUMBER})$"),
    re.compile(rf"within the light's (?P<length>{_NUMBER}) pixels$"),
    re.compile(rf"already shows (?P<max>{_NUMBER}) notifications"),
    re.compile(rf"would draw (?P<idle_ma>{_NUMBER}) mA when dark, and the limit is (?P<limit_ma>{_NUMBER}) mA$"),
)


def read_figures(fields: Mapping[str, str], message: str) -> dict[str, int]:
    """`fields` are those of an `error` line."""
    figures = {"whole_board": 1} if "the board's strips would draw" in message else {}
    for pattern in _IN_MESSAGE:
        if found := pattern.search(message):
            figures |= {name: int(number) for name, number in found.groupdict().items()}
    sent = {name: text for name, text in fields.items() if name not in _TEXT_FIELDS and re.fullmatch(_NUMBER, text)}
    return figures | {name: int(text) for name, text in sent.items()}

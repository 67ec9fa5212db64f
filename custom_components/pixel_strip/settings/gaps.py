"""A strip's gaps, between the text that people read and type and the protocol's field."""

from collections.abc import Iterable

from homeassistant.exceptions import ServiceValidationError

from ..client.protocol.gaps import Gap, UnreadableGapError, as_field, from_field, merged, read_typed
from ..client.protocol.limits import MAX_GAPS
from ..const import DOMAIN


def _refusal(key: str, **placeholders: object) -> ServiceValidationError:
    texts = {name: str(value) for name, value in placeholders.items()}
    return ServiceValidationError(translation_domain=DOMAIN, translation_key=key, translation_placeholders=texts)


def shown(field: str) -> str:
    """Such as "20-29, 40"."""
    return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in from_field(field))


def checked_field(gaps: Iterable[Gap]) -> str:
    """The board checks that they lie on the strip."""
    gaps = list(gaps)
    for first, last in gaps:
        if last < first:
            raise _refusal("gap_backwards", first=first, last=last)
    if len(merged(gaps)) > MAX_GAPS:
        raise _refusal("too_many_gaps", most=MAX_GAPS)
    return as_field(gaps)


def typed_field(text: str) -> str:
    try:
        return checked_field(read_typed(text))
    except UnreadableGapError as error:
        raise _refusal("not_a_gap", unread=error) from None

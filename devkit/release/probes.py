"""Brings out what a board's records hold and no item shows.

An export proves nothing here, since a firmware also exports the lines that it doesn't understand.
"""

from ..control import Control, parse_line
from .items import Items, chosen, items_in, read_items

_REQUESTS = (
    "painting light=ledge",
    "sample effect=my_tank sliders=2000,250 color=0000ff pixels=12 frames=1",
    "set light=stairs effect=comet tuning=own rules=1",  # Its remembered tuning.
    "set light=stairs effect=my_tank tuning=own rules=1",
    "set light=garland effect=comet tuning=own rules=1 at_us=1 beat=1",  # A joined light's.
    "set light=desk_left effect=fire tuning=own rules=1",  # The tuning that waits.
    "set light=cove on=0 rules=1",
    "set light=cove on=1 rules=1",  # The look from before the bar.
    "set light=tip on=0 brightness=9 effect=off",
    "set light=tree preset=Whole%20tree on=1 rules=1",  # A preset's zones.
    "set light=panel preset=Lent%20painting on=1 rules=1",
    "painting light=panel",  # A preset's painting.
)
# They follow the clock, which a board has only once a client has set it.
_TIMED = ("beat", "start_us", "stamp")


def requests_for(items: Items) -> list[str]:
    blobs = sorted({fields["blob"] for fields in items.values() if fields.get("blob")})
    return [*(f"get blob={blob}" for blob in blobs), *_REQUESTS]


async def probe(control: Control, request: str) -> Items:
    """A question's reply, or the lights after a command."""
    status, *lines = map(parse_line, (await control.raw(request)).splitlines())
    if status.word != "ok":
        return items_in([status])
    if lines:
        return items_in(lines)
    return {
        name: {field: value for field, value in fields.items() if field not in _TIMED}
        for name, fields in chosen(await read_items(control)).items()
        if name.startswith("light ")
    }

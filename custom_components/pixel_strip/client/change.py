"""What ties a request to the others of the same action or scene."""

import zlib
from dataclasses import dataclass

from .lines import Fields
from .models import State

RULES = "rules"


@dataclass(frozen=True, slots=True)
class Change:
    """A request that carries one follows the rules of docs/behaviour.md, where the board has them."""

    run: str = ""  # Names the run of a script or scene.
    hold: frozenset[str] = frozenset()  # The lights that the same change sets itself.
    beat: str = ""  # Lights that start an effect on the same beat run it in step.

    def fields(self, state: State) -> Fields:
        if not state.has(RULES):
            return {}
        return {
            "rules": True,
            "run": _number(self.run),
            "hold": ",".join(sorted(self.hold)) or None,
            "beat": _number(self.beat),
        }


def _number(name: str) -> int | None:
    return (zlib.crc32(name.encode()) or 1) if name else None

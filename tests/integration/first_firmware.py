"""Makes a board pass for one with the first firmware."""

import re

from tests.client.tampering import tamper

LATER_FIELDS = r"features|cover|colored|fitted_pixels|started|edits|flash_\w+|held_\w+|(?:unsaved_)?pictures"


def as_first_firmware():
    """For a `with`, in which boards list no features and don't tell what covers a light, or how storage stands."""
    return tamper(lambda _, reply: re.sub(rf" ({LATER_FIELDS})=\S*", "", reply))

"""Makes a board pass for one with the first firmware."""

import re

from tests.client.tampering import tamper


def as_first_firmware():
    """For a `with`, in which boards list no features and don't tell what covers a light."""
    return tamper(lambda _, reply: re.sub(r" (features|cover)=\S*", "", reply))

"""Makes asyncio's debug mode cheap, and keeps all of its checks.

Home Assistant's test plug-in turns that mode on. It notes where each future and callback was made, in case of an
error, and reads the source of every frame to do so. That took a third of the tests' processor time.
"""

from itertools import islice
from traceback import FrameSummary, StackSummary

# As many as asyncio keeps for a callback.
_FRAMES = 10


def extract(frames, *, limit=None, **_):
    """As `StackSummary.extract`, but only the nearest frames, whose source is read if they are ever printed."""
    limit = _FRAMES if limit is None else limit
    return StackSummary(
        FrameSummary(frame.f_code.co_filename, line, frame.f_code.co_name, lookup_line=False)
        for frame, line in (islice(frames, limit) if limit >= 0 else list(frames)[limit:])
    )

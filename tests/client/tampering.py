"""Changes or loses the real firmware's replies on their way to the client."""

import asyncio
import re
from contextlib import contextmanager
from dataclasses import replace
from unittest.mock import patch

from aioesphomeapi import APIClient


@contextmanager
def tamper(change, port=None):
    """`change(request, reply)` gives the reply to deliver, or None to lose it. Yields the requests sent so far.

    The reply states its new length, as if the board had written it so. With `port`, other boards are left alone.
    """
    execute, requests = APIClient.execute_service, []

    async def execute_and_change(self, action, data, **options):
        if port not in (None, self.port):
            return await execute(self, action, data, **options)
        requests.append(data["request"])
        response = await execute(self, action, data, **options)
        if (reply := change(data["request"], response.error_message)) is None:
            await asyncio.Future()
        if counted := re.fullmatch(r"ok bytes=\d+(.*)", reply, re.DOTALL):
            reply = f"ok bytes={len(counted[1])}{counted[1]}"
        return replace(response, error_message=reply)

    with patch.object(APIClient, "execute_service", execute_and_change):
        yield requests


def overhear(port=None):
    return tamper(lambda request, reply: reply, port)

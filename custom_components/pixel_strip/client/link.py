"""How requests are carried: as calls of one action of ESPHome's native API. Nothing else knows aioesphomeapi."""

import asyncio
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Self

import aioesphomeapi as api
from aioesphomeapi.core import BadMACAddressAPIError, EncryptionPlaintextAPIError

from .board_models import Endpoint, Identity
from .errors import (
    BadReplyError,
    KeyRequiredError,
    KeyUnwantedError,
    NotPixelStripError,
    PixelStripError,
    UnreachableError,
    WrongBoardError,
    WrongKeyError,
)

if TYPE_CHECKING:
    from zeroconf.asyncio import AsyncZeroconf

ACTION = "pixel_strip"
ARGUMENT = "request"
# The library itself would wait a minute.
OPEN_TIMEOUT_S = 5


def _with_colons(mac: str) -> str:
    digits = mac.replace(":", "").lower()
    return ":".join(digits[at : at + 2] for at in range(0, len(digits), 2))


def _translate(error: Exception) -> PixelStripError:
    match error:
        case BadMACAddressAPIError():
            return WrongBoardError(_with_colons(error.received_mac))
        case api.RequiresEncryptionAPIError():
            return KeyRequiredError("the board needs an encryption key")
        case api.InvalidEncryptionKeyAPIError():
            return WrongKeyError(_with_colons(error.received_mac) if error.received_mac else None)
        case EncryptionPlaintextAPIError():
            return KeyUnwantedError("the board has no encryption key")
    return UnreachableError(str(error) or f"no answer in {OPEN_TIMEOUT_S} s")


def _loss(cause: Exception | None) -> PixelStripError:
    """What to tell a caller whose connection has ended."""
    match cause:
        case BadReplyError():
            return BadReplyError(str(cause))
        case api.ProtocolAPIError():
            return BadReplyError("it is not a message of ESPHome's API")
    return UnreachableError("the connection was lost")


class Link:
    """One connection to a board. Once closed it stays closed."""

    def __init__(self, client: api.APIClient, action: api.UserService, endpoint: Endpoint, identity: Identity) -> None:
        self.endpoint = endpoint
        self.identity = identity
        self._client = client
        self._action = action
        # Its result is the cause, if one is known.
        self._closed: asyncio.Future[Exception | None] = asyncio.get_running_loop().create_future()
        client.add_connection_closed_callback(lambda event: self._mark_closed(event.error))

    @classmethod
    async def open(cls, endpoint: Endpoint, mac: str | None = None, zeroconf: "AsyncZeroconf | None" = None) -> Self:
        """Connects, and makes sure that the board is the one with `mac`, if that is given."""
        client = api.APIClient(
            endpoint.host,
            endpoint.port,
            client_info="Pixel Strip",
            noise_psk=endpoint.noise_psk,
            expected_mac=mac.replace(":", "") if mac else None,
            zeroconf_instance=zeroconf,
            provide_time=False,
        )
        try:
            async with asyncio.timeout(OPEN_TIMEOUT_S):
                await client.connect(login=True, log_errors=False)
                info = await client.device_info()
                _, actions = await client.list_entities_services()
            identity = Identity(
                _with_colons(info.mac_address),
                info.friendly_name or info.name,
                info.esphome_version,
                info.suggested_area,
            )
            if mac and identity.mac != mac:
                raise WrongBoardError(identity.mac)
            for action in actions:
                if action.name == ACTION and [argument.name for argument in action.args] == [ARGUMENT]:
                    return cls(client, action, endpoint, identity)
            raise NotPixelStripError(f"{identity.name} doesn't run the pixel_strip component")
        except BaseException as error:
            client.force_disconnect()
            if isinstance(error, api.APIConnectionError | TimeoutError):
                # Unchained, because the library's message about a malformed key may quote it.
                raise _translate(error) from None
            raise

    async def exchange(self, tries: Sequence[tuple[str, float]]) -> str:
        """Sends each request in turn and waits its seconds, until any is answered. Closes the link if none is.

        A busy board drops replies, hence the tries. Earlier ones stay open, so that a slow link still works.
        """
        loop = asyncio.get_running_loop()
        calls: list[asyncio.Task[str | None]] = []
        try:
            for request, seconds in tries:
                calls.append(asyncio.Task(self._call(request), loop=loop, eager_start=True))
                # The library lets a call wait on after its connection has dropped.
                awaited: list[asyncio.Future[Any]] = [*calls, self._closed]
                done, _ = await asyncio.wait(awaited, timeout=seconds, return_when=asyncio.FIRST_COMPLETED)
                for call in calls:
                    if call.done() and (reply := call.result()) is not None:
                        return reply
                if done:
                    raise _loss(self._closed.result() if self._closed.done() else None)
        finally:
            for call in calls:
                if not call.cancel() and not call.cancelled():
                    call.exception()  # Only the first counts; this keeps asyncio from logging the others.
        self.close()
        raise UnreachableError("the board stopped answering")

    async def _call(self, request: str) -> str | None:
        try:
            response = await self._client.execute_service(self._action, {ARGUMENT: request}, return_response=False)
        except api.APIConnectionError:
            return None
        if response is None or not response.success:
            raise BadReplyError(f"the action failed: {response.error_message[:80] if response else ''!r}")
        return response.error_message

    def close(self, cause: PixelStripError | None = None) -> None:
        self._mark_closed(cause)
        self._client.force_disconnect()

    def _mark_closed(self, cause: Exception | None) -> None:
        if not self._closed.done():
            self._closed.set_result(cause)

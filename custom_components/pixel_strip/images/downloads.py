"""Downloads a picture, from the addresses that Home Assistant allows."""

import asyncio
from http import HTTPStatus

from aiohttp import ClientError, ClientResponse, hdrs
from homeassistant.core import HomeAssistant
from homeassistant.helpers.aiohttp_client import async_get_clientsession
from yarl import URL

from ..const import LOGGER
from ..errors import failure, refusal
from . import limits

SCHEMES = ("http", "https")


async def _async_content(response: ClientResponse) -> bytes:
    limits.check_bytes(response.content_length or 0)
    content = bytearray()
    async for piece in response.content.iter_any():
        content += piece
        limits.check_bytes(len(content))
    return bytes(content)


async def async_download(hass: HomeAssistant, url: URL, *, is_own: bool = False) -> bytes:
    """`is_own` is for an address that Home Assistant made for its own media. Where it redirects to is still checked.

    Errors name only the server, since the rest of an address may hold a password or a token.
    """
    server = url.origin()
    try:
        async with asyncio.timeout(limits.TIMEOUT_S):
            for redirects in range(limits.MAX_REDIRECTS + 1):
                server = url.origin()
                if not ((is_own and not redirects) or hass.config.is_allowed_external_url(str(url))):
                    raise refusal("image_url_not_allowed", server=server)
                async with async_get_clientsession(hass).get(url, allow_redirects=False) as response:
                    if response.status == HTTPStatus.OK:
                        return await _async_content(response)
                    if response.status // 100 != 3 or hdrs.LOCATION not in response.headers:
                        raise failure("image_http_error", server=server, status=response.status)
                    url = url.join(URL(response.headers[hdrs.LOCATION]))
    except (ClientError, TimeoutError, ValueError) as error:
        LOGGER.debug("No picture from %s: %s", server, type(error).__name__)
    raise failure("image_not_fetched", name=server)

"""Gets a picture's bytes from an entity, from Home Assistant's media, or from a path or address."""

import asyncio
import re
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from aiohttp import ClientError
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.const import ATTR_ENTITY_PICTURE, STATE_UNAVAILABLE, Platform
from homeassistant.core import Context, HomeAssistant, State
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers.entity_component import DATA_INSTANCES
from homeassistant.helpers.importlib import async_import_module
from homeassistant.helpers.network import is_hass_url
from yarl import URL

from ..errors import failure, refusal
from . import files, limits
from .downloads import SCHEMES, async_download

MAX_SHOWN = 200  # Of a path, in an error.
_MEDIA = "media-source://"
# The addresses at which Home Assistant shows an entity's picture, and an uploaded one.
_OF_ENTITY = re.compile(
    r"(?:media-source://(?:camera|image)|/api/(?:camera|image|media_player)_proxy(?:_stream)?)/(\w+\.\w+)(?:\?.*)?"
)
_UPLOADED = re.compile(r"/api/image/serve/(\w+)/\w+(?:\?.*)?")
_LOCAL = re.compile(r"/local/([^?#]*).*")
_WITH_SCHEME = re.compile(r"[a-z][a-z0-9+.-]*://", re.IGNORECASE)


class Sources:
    """The pictures that one call may have."""

    def __init__(self, hass: HomeAssistant, context: Context) -> None:
        self._hass = hass
        self._context = context
        self._entities: set[str] = set()  # Those asked so far: one's picture may be another's, or its own.

    async def async_read(self, address: str) -> bytes:
        """From a media ID, a URL, an address of Home Assistant's own, or a path."""
        hass, name = self._hass, address[:MAX_SHOWN]
        if match := _OF_ENTITY.fullmatch(address):
            return await self.async_read_entity(match[1])
        if match := _UPLOADED.fullmatch(address):
            return await self._async_read_upload(match[1], name)
        if address.startswith(_MEDIA):
            return await self._async_read_media(address, name)
        if _WITH_SCHEME.match(address):
            return await self._async_read_url(address)
        if match := _LOCAL.fullmatch(address):
            address = f"www/{unquote(match[1])}"
        return await hass.async_add_executor_job(files.read_allowed, hass, Path(hass.config.path(address)), name)

    async def async_read_entity(self, entity_id: str) -> bytes:
        await self._async_check_may_read(entity_id)
        if (state := self._hass.states.get(entity_id)) is None:
            raise refusal("image_entity_unknown", entity=entity_id)
        if state.state == STATE_UNAVAILABLE:
            raise failure("image_entity_unavailable", entity=entity_id)
        if entity_id not in self._entities:
            self._entities.add(entity_id)
            try:
                content = await self._async_ask(state)
            except (HomeAssistantError, ClientError, OSError) as error:
                raise failure("image_not_fetched", name=entity_id) from error
            if content:
                return content
            if isinstance(address := state.attributes.get(ATTR_ENTITY_PICTURE), str) and address:
                return await self.async_read(address)
        raise refusal("image_entity_has_none", entity=entity_id)

    async def _async_check_may_read(self, entity_id: str) -> None:
        """The entities' own interfaces check nothing."""
        if self._context.user_id:
            user = await self._hass.auth.async_get_user(self._context.user_id)
            if user is None or not user.permissions.check_entity(entity_id, POLICY_READ):
                raise Unauthorized(context=self._context, entity_id=entity_id, permission=POLICY_READ)

    async def _async_ask(self, state: State) -> bytes | None:
        """None if the entity has no interface for pictures, or is a player without a cover."""
        component = self._hass.data.get(DATA_INSTANCES, {}).get(state.domain)
        entity: Any = component and component.get_entity(state.entity_id)
        if entity is None:
            return None
        content: bytes | None = None
        if state.domain in (Platform.CAMERA, Platform.IMAGE):
            # Imported only now, since `camera` needs packages that a house without one may lack.
            module = await async_import_module(self._hass, f"homeassistant.components.{state.domain}")
            content = (await module.async_get_image(self._hass, state.entity_id, limits.TIMEOUT_S)).content
        # A player that is off may still hold its last cover, and doesn't show it.
        elif state.domain == Platform.MEDIA_PLAYER and ATTR_ENTITY_PICTURE in state.attributes:
            async with asyncio.timeout(limits.TIMEOUT_S):
                content, _ = await entity.async_get_media_image()
        return content

    async def _async_read_upload(self, image_id: str, name: str) -> bytes:
        """Home Assistant serves these to anyone who knows the ID."""
        uploads = self._hass.data.get("image_upload")
        if uploads is None or image_id not in uploads.data:
            raise refusal("image_not_found", name=name)
        return await self._hass.async_add_executor_job(files.read, uploads.image_dir / image_id / "original", name)

    async def _async_read_media(self, media_id: str, name: str) -> bytes:
        hass = self._hass
        media_source = await async_import_module(hass, "homeassistant.components.media_source")
        try:
            async with asyncio.timeout(limits.TIMEOUT_S):
                media = await media_source.async_resolve_media(hass, media_id, None)
        # The local source asserts that a file's ending is a known one.
        except (HomeAssistantError, TimeoutError, AssertionError) as error:
            raise refusal("image_not_found", name=name) from error
        if not media.mime_type.startswith("image/"):
            raise refusal("image_unknown_format")
        if media.path and media_id.startswith(f"{_MEDIA}{media_source.DOMAIN}/"):
            # The local source follows a link out of its folder.
            return await hass.async_add_executor_job(files.read_allowed, hass, media.path, name)
        if media.path:
            return await hass.async_add_executor_job(files.read, media.path, name)
        if not media.url.startswith("/"):
            return await self._async_read_url(media.url)
        player = await async_import_module(hass, "homeassistant.components.media_player")
        return await async_download(hass, URL(player.async_process_play_media_url(hass, media.url)), is_own=True)

    async def _async_read_url(self, address: str) -> bytes:
        try:
            url = URL(address)
        except ValueError:
            url = URL()
        if url.scheme not in SCHEMES or not url.host:
            raise refusal("image_bad_url")
        own = url.raw_path_qs
        if any(form.fullmatch(own) for form in (_OF_ENTITY, _UPLOADED, _LOCAL)) and is_hass_url(self._hass, address):
            return await self.async_read(own)
        return await async_download(self._hass, url)

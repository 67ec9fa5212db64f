"""A websocket client that asks what the card asks."""

import asyncio
from base64 import b64decode
from collections import defaultdict

from homeassistant.auth.const import GROUP_ID_ADMIN
from pytest_homeassistant_custom_component.common import CLIENT_ID

from devkit.waiting import PATIENCE_S


def colors(encoded):
    data = b64decode(encoded)
    return [tuple(data[at : at + 3]) for at in range(0, len(data), 3)]


class Viewer:
    def __init__(self, socket, user):
        self.socket = socket
        self.user = user
        self._events = defaultdict(list)

    @classmethod
    async def connect(cls, hass, hass_ws_client, group=GROUP_ID_ADMIN):
        user = await hass.auth.async_create_user("Viewer", group_ids=[group])
        user.is_owner = False
        token = hass.auth.async_create_access_token(await hass.auth.async_create_refresh_token(user, CLIENT_ID))
        return cls(await hass_ws_client(hass, token), user)

    async def _receive(self):
        message = await self.socket.receive_json(timeout=PATIENCE_S)
        if message["type"] == "event":
            self._events[message["id"]].append(message["event"])
        return message

    async def _exchange(self, message):
        await self.socket.send_json_auto_id(message)
        while (reply := await self._receive())["type"] != "result":
            pass
        return reply

    async def send(self, name, entity_id="light.desk", /, **fields):
        return await self._exchange({"type": f"pixel_strip/{name}", "entity_id": entity_id, **fields})

    async def ask(self, name, entity_id="light.desk", /, **fields):
        reply = await self.send(name, entity_id, **fields)
        assert reply["success"], reply
        return reply["result"]

    async def refusal(self, name, entity_id="light.desk", /, **fields):
        reply = await self.send(name, entity_id, **fields)
        assert not reply["success"]
        return reply["error"]

    async def subscribe(self, what, entity_id="light.desk", **fields):
        reply = await self.send(f"subscribe_{what}", entity_id, **fields)
        assert reply["success"], reply
        return reply["id"]

    async def unsubscribe(self, subscription):
        assert (await self._exchange({"type": "unsubscribe_events", "subscription": subscription}))["success"]

    async def event(self, subscription, test=lambda event: True):
        """The next event that passes."""
        async with asyncio.timeout(PATIENCE_S):
            while True:
                while not self._events[subscription]:
                    await self._receive()
                if test(event := self._events[subscription].pop(0)):
                    return event

    async def picture(self, subscription, test):
        return colors((await self.event(subscription, lambda event: test(colors(event["pixels"]))))["pixels"])

    async def pending(self, subscription):
        """The events that have been sent and not yet read."""
        await self._exchange({"type": "get_config"})
        return self._events.pop(subscription, [])

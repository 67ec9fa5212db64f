"""Where `show_image` may take a picture from, to the wire."""

import os
import shutil
from types import SimpleNamespace

import pytest
from aiohttp import web
from homeassistant.components import camera, image, media_player, media_source
from homeassistant.components.http import HomeAssistantView
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers.entity_component import DATA_INSTANCES
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockModule, mock_integration, mock_platform

from tests.integration.acting import BLUE, GREEN, RED, WHITE, act, light
from tests.integration.drawing import png, use_folder

TOO_MANY_BYTES = 20 * 1024 * 1024 + 1


def plain(color):
    return png([[color]])


@pytest.fixture
def shows(hass, entry, desk):
    """Each picture must differ from the one before."""

    async def check(color, **data):
        assert desk.pixels[0] != color
        await act(hass, "show_image", transition=0, **data)
        await desk.until_all(color)

    return check


@pytest.fixture
def refuses(hass, entry):
    async def check(words, **data):
        before = light(entry)
        with pytest.raises(HomeAssistantError, match=words) as raised:
            await act(hass, "show_image", **data)
        assert light(entry) == before
        return str(raised.value)

    return check


async def test_files_and_media_keep_to_the_allowed_folders(hass, tmp_path, shows, refuses):
    config, private = tmp_path / "config", tmp_path / "private"
    www = use_folder(hass, config)
    private.mkdir()
    for path, color in {
        www / "é 1.png": RED,
        config / "media/a.png": GREEN,
        private / "b.png": BLUE,
        config / "c.png": BLUE,
    }.items():
        path.write_bytes(plain(color))
    for folder in (www, config / "media"):
        (folder / "link.png").symlink_to(private / "b.png")
    (config / "media/song.mp3").touch()
    os.mkfifo(www / "pipe.png")
    with (www / "huge.png").open("wb") as file:
        file.truncate(TOO_MANY_BYTES)
    media = "media-source://media_source/local"
    await refuses("no picture at", media=f"{media}/a.png")
    assert await async_setup_component(hass, "media_source", {})
    hass.config.internal_url = "http://127.0.0.1:8123"

    await shows(RED, image=" /local/%C3%A9%201.png?v=2 ")
    await shows(GREEN, media={"media_content_id": f"{media}/a.png", "media_content_type": "image/png", "metadata": {}})
    await shows(RED, image="www/é 1.png")
    await shows(GREEN, image=str(config / "media/a.png"))
    await shows(RED, image="http://127.0.0.1:8123/local/é 1.png")
    for outside in (
        *("c.png", "/local/../c.png", "/local/%2e%2e/c.png", "/local/link.png", f"{media}/link.png", "www/\0"),
        *(str(private / name) for name in ("b.png", "absent.png")),
    ):
        await refuses("outside the folders that Home Assistant allows", image=outside)
    for absent in (
        "/local/no.png",
        "/local/",
        "/local/pipe.png",
        f"{media}/../c.png",
        f"{media}/no",
        f"{media}/no.png",
    ):
        await refuses("no picture at", image=absent)
    await refuses("not a JPEG, PNG", media=f"{media}/song.mp3")
    await refuses("larger than 20 MB", image="/local/huge.png")
    await refuses("Give a picture")
    await refuses("either media or image", image="a.png", media=f"{media}/a.png")
    hass.config.allowlist_external_dirs.add(str(private))
    await shows(BLUE, image="/local/link.png")

    # Home Assistant serves `www` also where it is a link to another disk.
    shutil.move(www, tmp_path / "disk")
    www.symlink_to(tmp_path / "disk")
    await shows(RED, image="/local/é 1.png")


class Album(media_source.MediaSource):
    """As a photo server's integration, whose items are addresses."""

    async def async_resolve_media(self, item):
        return media_source.PlayMedia(item.identifier.removeprefix("at:"), "image/png")


class AlbumView(HomeAssistantView):
    """It needs a signed address."""

    url, name = "/album/photo", "album"

    async def get(self, request):
        return web.Response(body=plain(WHITE))


async def test_addresses_keep_to_the_allowed_ones(hass, aiohttp_server, hass_client, shows, refuses):
    asked = []

    async def answer(request):
        asked.append(request.path)
        name = request.match_info["name"]
        if name == "endless":
            await (response := web.StreamResponse()).prepare(request)
            await response.write(bytes(TOO_MANY_BYTES))
            return response
        if target := {"moved": "green", "away": "../private/red", "loop": "loop"}.get(name):
            raise web.HTTPFound(target)
        if color := {"red": RED, "green": GREEN}.get(name):
            return web.Response(body=plain(color))
        raise web.HTTPNotFound

    app = web.Application()
    app.router.add_get("/{folder}/{name}", answer)
    server = await aiohttp_server(app)
    public = str(server.make_url("/public/"))
    await refuses("allowlist_external_urls", image=f"{public}red")
    assert not asked
    hass.config.allowlist_external_urls.add(public)
    await shows(RED, image=f"{public}red")
    await shows(GREEN, image=f"{public}moved")
    for name in ("away", "../private/red", "%2e%2e/private/red"):
        assert "secret" not in await refuses("allowlist_external_urls", image=f"{public}{name}?token=secret")
    await refuses("status 404", image=f"{public}absent")
    await refuses("No picture came from", image=f"{public}loop")
    await refuses("larger than 20 MB", image=f"{public}endless")
    for address in ("file:///a.png", "http://", "http://["):
        await refuses("must start with http", image=address)

    async def async_get_media_source(hass):
        return Album("album")

    mock_integration(hass, MockModule("album"))
    mock_platform(hass, "album.media_source", SimpleNamespace(async_get_media_source=async_get_media_source))
    for domain in ("media_source", "album"):
        assert await async_setup_component(hass, domain, {})
    hass.http.register_view(AlbumView)
    hass.config.internal_url = str((await hass_client()).make_url(""))
    await shows(WHITE, media="media-source://album/at:/album/photo")
    await shows(RED, media=f"media-source://album/at:{public}red")
    await refuses("allowlist_external_urls", media=f"media-source://album/at:{server.make_url('/private/red')}")
    assert not [path for path in asked if not path.startswith("/public/")]
    await server.close()
    await refuses("No picture came from", image=f"{public}red")


class Door(camera.Camera):
    _attr_name = "Door"

    async def async_camera_image(self, width=None, height=None):
        return plain(RED)


class Radar(image.ImageEntity):
    _attr_name, _attr_content_type = "Radar", "image/png"

    async def async_image(self):
        return plain(GREEN)


class Radio(media_player.MediaPlayerEntity):
    _attr_name, _attr_state, _attr_media_image_hash = "Radio", "playing", "cover"

    async def async_get_media_image(self):
        return plain(BLUE), "image/png"


async def test_an_entitys_picture_needs_permission_to_read_it(
    hass, tmp_path, hass_client, hass_read_only_user, shows, refuses
):
    www = use_folder(hass, tmp_path / "config")
    (www / "flag.png").write_bytes(plain(RED))
    await refuses("no picture at", image="/api/image/serve/abc/512x512")
    door, radio = Door(), Radio()
    for domain, entity in {"camera": door, "image": Radar(hass), "media_player": radio}.items():
        assert await async_setup_component(hass, domain, {})
        await hass.data[DATA_INSTANCES][domain].async_add_entities([entity])
    for domain in ("image_upload", "media_source"):
        assert await async_setup_component(hass, domain, {})
    (upload := tmp_path / "me.png").write_bytes(plain(WHITE))
    with upload.open("rb") as file:
        uploaded = (await (await (await hass_client()).post("/api/image/upload", data={"file": file})).json())["id"]
    pictures = {
        "person.me": f"/api/image/serve/{uploaded}/512x512",
        "sensor.flag": "/local/flag.png",
        "sensor.borrowed": hass.states.get("camera.door").attributes["entity_picture"],
        "sensor.outside": str(upload),
        "camera.own": "/api/camera_proxy/camera.own?token=1",
    }
    for entity_id, address in pictures.items():
        hass.states.async_set(entity_id, "on", {"entity_picture": address})

    await shows(RED, entity=" Camera.Door")
    await shows(GREEN, entity="image.radar")
    await shows(BLUE, entity="media_player.radio")
    await shows(WHITE, entity="person.me")
    await shows(RED, entity="sensor.flag")
    await shows(WHITE, media=f"media-source://image_upload/{uploaded}")
    await shows(RED, entity="sensor.borrowed")

    allowed = ("light.desk", "image.radar", "sensor.borrowed")
    hass_read_only_user.mock_policy({"entities": {"entity_ids": dict.fromkeys(allowed, True)}})
    context = Context(user_id=hass_read_only_user.id)
    await shows(GREEN, media="media-source://image/image.radar", context=context)
    for data in (
        *({"entity": entity_id} for entity_id in ("camera.door", "person.me", "sensor.borrowed", "camera.absent")),
        {"media": "media-source://camera/camera.door"},
        {"image": pictures["sensor.borrowed"]},
    ):
        with pytest.raises(Unauthorized):
            await act(hass, "show_image", context=context, **data)

    radio._attr_state, door._attr_is_on = "off", False
    radio.__dict__.pop("entity_picture", None)
    radio.async_write_ha_state()
    hass.states.async_set("sensor.flag", "unavailable")
    for entity_id, words in {
        "media_player.radio": "has no picture at the moment",
        "light.shelf": "has no picture at the moment",
        "camera.own": "has no picture at the moment",
        "camera.door": "No picture came from camera.door",
        "camera.absent": "There is no entity camera.absent",
        "sensor.flag": "sensor.flag is unavailable",
        "sensor.outside": "outside the folders",
    }.items():
        await refuses(words, entity=entity_id)

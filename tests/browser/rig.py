"""What the browser tests run on, and what a person does with a card."""

import json
from collections import defaultdict
from contextlib import AsyncExitStack, asynccontextmanager
from pathlib import Path

import pytest
from playwright.async_api import expect

from devkit.browser import logged_in_page, visit
from devkit.chips import TZ2812
from devkit.counting_proxy import CountingProxy
from devkit.five_strips import PINS, PIXELS
from devkit.home_assistant_api import Api
from devkit.pairing import add_board
from devkit.waiting import PATIENCE_S, poll

ON_THE_RIG = pytest.mark.asyncio(loop_scope="package")
STORED, FROM_YAML = "dashboard-stored", "dashboard-yaml"
CARD = {"type": "custom:pixel-strip-card", "entity": "light.desk"}
TILE = {"type": "tile", "entity": "light.desk", "features": [{"type": "custom:pixel-strip-picture"}]}
PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
RED, GREEN, BLUE, BLACK = (255, 0, 0), (0, 255, 0), (0, 0, 255), (0, 0, 0)

expect.set_options(timeout=2 * PATIENCE_S * 1000)

# Each LED's colour just under its white middle, from the canvas that the user sees.
_READ_LEDS = """(canvas, count) => Array.from({length: count}, (_, led) => {
    const height = Math.max(canvas.height, 1); // It has none until it is laid out.
    const column = canvas.getContext("2d").getImageData((led + 0.5) * canvas.width / count, 0, 1, height).data;
    let at = column.length - 4;
    while (at > 0 && column[at + 3] < 250) at -= 4;
    return [...column.subarray(at, at + 3)];
})"""
# A refused websocket command is a plain object, which the browser would report as "Object".
_SPELL_OUT_REJECTIONS = """addEventListener("unhandledrejection", event => {
    event.preventDefault();
    console.error(event.reason?.stack ?? JSON.stringify(event.reason));
})"""
_FORGET_UNSAVED = "Object.keys(localStorage).forEach(key => /^pixel-strip/.test(key) && localStorage.removeItem(key))"


def view_of(*cards):
    return {"views": [{"type": "sections", "sections": [{"type": "grid", "cards": list(cards)}]}]}


def write_configuration(folder):
    folder.mkdir()
    dashboards = {FROM_YAML: {"mode": "yaml", "title": "From YAML", "filename": "dashboard.yaml"}}
    # The frontend asks the other two whether they are there or not, and reports their absence as an error.
    configuration = {"lovelace": {"dashboards": dashboards}, "recorder": {}, "energy": {}, "scripted_ai": {}}
    (folder / "custom_components").mkdir()
    (folder / "custom_components" / "scripted_ai").symlink_to(Path(__file__).parent / "scripted_ai")
    (folder / "configuration.yaml").write_text(json.dumps(configuration))
    (folder / "dashboard.yaml").write_text(json.dumps(view_of(CARD, TILE)))


class Link(CountingProxy):
    hides_features = False

    async def _send(self, sink, data):
        # A field that nobody knows, and of the same length.
        await super()._send(sink, data.replace(b" features=", b" fixtures=") if self.hides_features else data)


class Rig:
    pages: AsyncExitStack  # Closed after each test.
    kept_pages: AsyncExitStack  # Closed after the last.

    def __init__(self, firmware, link, control, home, browser):
        self.firmware, self.link, self.control, self.home, self.browser = firmware, link, control, home, browser
        self.api = home.api
        self.desk = firmware.watch(PINS["TZ2812"], TZ2812, PIXELS)
        self.errors = []
        self.refusals = []
        self._idle = defaultdict(list)

    async def set_up(self):
        self.link.mac = self.firmware.mac
        await add_board(self.api, self.link)
        await self.api.command("lovelace/dashboards/create", url_path=STORED, title="Stored")

    async def reset(self):
        self.errors.clear()
        self.refusals.clear()
        await self.control.send("reset_zones", strip="desk")
        await self.control.send("check", strip="desk", show="none")
        await self.control.send("set_shape", light="desk", type="line")
        await self.control.configure("desk", pixels=PIXELS, transition_ms=0, gaps="")
        for kind in ("playlist", "preset"):
            for saved in await self.control.items(kind):
                await self.control.send(f"remove_{kind}", name=saved["name"])
        for effect in await self.control.items("effect"):
            if effect.get("custom") == "1":
                await self.control.send("remove_effect", key=effect["key"])
        await self.control.set("desk", on=1, brightness=255, color="ff0000", effect="off", palette="default", speed=50)
        await self.until_state("light.desk", state="on", brightness=255, effect="off", rgb_color=list(RED))
        self.desk.cut_power()

    @asynccontextmanager
    async def first_firmware(self):
        """The board lists no features, so it is asked only what 0.1.0 knew, and answers as that did."""
        try:
            await self._reconnect(hides_features=True)
            yield
        finally:
            await self._reconnect(hides_features=False)

    async def _reconnect(self, *, hides_features):
        self.link.hides_features = hides_features
        await self.api.call("homeassistant.reload_config_entry", entity_id="light.desk")

    @asynccontextmanager
    async def board_away(self):
        await self.link.stop()
        try:
            await self.until_state("light.desk", state="unavailable")
            yield
        finally:
            await self.link.start()

    async def until_state(self, entity_id, **wanted):
        async def matches():
            found = next((state for state in await self.api.get("/api/states") if state["entity_id"] == entity_id), 0)
            return found and wanted.items() <= {**found["attributes"], "state": found["state"]}.items()

        await poll(matches, f"{entity_id} to have {wanted}")

    async def until_light(self, **wanted):
        """Waits until the board says so of the desk."""

        async def matches():
            return wanted.items() <= (await self.control.item("light", "desk")).items()

        await poll(matches, f"the desk to have {wanted}")

    async def until_refused(self, card, words):
        """Waits until a form shows an action's refusal."""
        self.refusals.append(words)
        await expect(card.get_by_role("alert").filter(has_text=words)).to_be_visible()

    async def act(self, action, **data):
        await self.api.call(f"pixel_strip.{action}", entity_id="light.desk", **data)

    async def add_playlist(self, name, *effects, duration=600, **options):
        steps = [{"effect": effect, "duration": duration} for effect in effects]
        await self.act("save_playlist", name=name, steps=steps, **options)

    async def add_zone(self, name, first, last, *, zone="zone", **fields):
        await self.control.send("save_zone", zone=zone, strip="desk", name=name, from_=first, to=last, **fields)

    async def user(self, group, name=None):
        """Makes a user, and logs in as them."""
        made = await self.api.command("config/auth/create", name=group, group_ids=[group])
        login = {"username": name or group, "password": "secret"}
        await self.api.command("config/auth_provider/homeassistant/create", user_id=made["user"]["id"], **login)
        visitor, client = Api(self.api.url), {"client_id": f"{self.api.url}/"}
        start = {**client, "handler": ["homeassistant", None], "redirect_uri": client["client_id"]}
        flow = await visitor.post("/auth/login_flow", start)
        code = (await visitor.post(f"/auth/login_flow/{flow['flow_id']}", client | login))["result"]
        grant = {**client, "grant_type": "authorization_code", "code": code}
        return Api(self.api.url, (await visitor.post("/auth/token", form=grant))["access_token"])

    async def show(self, *cards):
        await self.api.command("lovelace/config/save", url_path=STORED, config=view_of(*cards))

    async def page(self, dashboard=STORED, *, api=None, **options):
        """With an empty cache."""
        page = await self._new_page(self.pages, api, options)
        await visit(page, f"/{dashboard}")
        return page

    async def blank_page(self, **options):
        return await self._new_page(self.pages, None, options)

    async def _new_page(self, stack, api, options):
        options = {"viewport": {"width": 420, "height": 900}, **options}
        page = await stack.enter_async_context(logged_in_page(self.browser, api or self.api, **options))
        await page.add_init_script(_SPELL_OUT_REJECTIONS)
        page.on("pageerror", lambda error: self.errors.append(f"{error.message} {error.stack}"))
        page.on("console", lambda message: message.type == "error" and self.errors.append(message.text))
        return page

    @asynccontextmanager
    async def _used_page(self, options):
        """Loading the frontend again in a tab that has had it takes under half the work of a new tab."""
        idle = self._idle[repr(options)]
        page = idle.pop() if idle else await self._new_page(self.kept_pages, None, options)
        await visit(page, f"/{STORED}")
        yield page
        await page.mouse.move(0, 0)
        # On the same site, or Chromium would start another process, with nothing compiled.
        await page.goto("/robots.txt")
        await page.evaluate(_FORGET_UNSAVED)
        idle.append(page)

    async def card(self, config=None, *, api=None, **options):
        """Loads a page with one card, and waits until that is ready. Later tests get its tab, so don't alter that."""
        await self.show(CARD | (config or {}))
        page = await (
            self.page(api=api, **options) if api else self.pages.enter_async_context(self._used_page(options))
        )
        card = page.locator("pixel-strip-card")
        await expect(card.get_by_role("switch")).to_be_enabled()
        return card


async def leds(card, count=PIXELS):
    return [tuple(color) for color in await card.locator(".dots").first.evaluate(_READ_LEDS, count)]


def near(color, other, tolerance=14):
    return all(abs(one - two) <= tolerance for one, two in zip(color, other, strict=True))


async def until_leds(card, wanted):
    seen = []

    async def matches():
        seen[:] = await leds(card, len(wanted))
        return all(map(near, seen, wanted))

    await poll(matches, lambda: f"the picture to be {wanted}; it is {seen}")


async def point_at(card, pixel, count=PIXELS):
    box = await card.locator(".preview .dots").bounding_box()
    return box["x"] + (pixel + 0.5) / count * box["width"], box["y"] + box["height"] / 2


async def double_tap(button):
    """Twice on one spot, whatever is there by the second time."""
    await button.scroll_into_view_if_needed()
    box = await button.bounding_box()
    for _ in range(2):
        await button.page.touchscreen.tap(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


async def answer(card, question, choice):
    await card.get_by_role("alertdialog", name=question).get_by_role("button", name=choice).click()


async def swipe(page, *points):
    """With a finger. Playwright itself can only tap."""
    session = await page.context.new_cdp_session(page)
    for number, (x, y) in enumerate(points):
        kind = "touchMove" if number else "touchStart"
        await session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    await session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

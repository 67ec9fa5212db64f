"""Opens Home Assistant in the system's Chromium, already logged in."""

import json
import shutil
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

from playwright.async_api import Browser, Page, async_playwright

from .home_assistant_api import Api
from .waiting import PATIENCE_S

# The shell is Chromium without its own windows, which the whole browser builds for each context even when headless.
_PROGRAMS = ("chromium-headless-shell", "chromium", "chromium-browser")
_OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
# Without a screen, Chromium would emulate a graphics card, which costs far more than drawing directly.
_NO_GPU = ["--disable-gpu", "--disable-software-rasterizer"]
_NEVER_MS = 2**50


@asynccontextmanager
async def chromium() -> AsyncIterator[Browser]:
    if not (program := next(filter(None, map(shutil.which, _PROGRAMS)), None)):
        raise FileNotFoundError("Chromium is not installed; scripts/setup --tests says how to get it")
    async with (
        async_playwright() as playwright,
        await playwright.chromium.launch(executable_path=program, args=_OFFLINE + _NO_GPU) as browser,
    ):
        yield browser


@asynccontextmanager
async def logged_in_page(browser: Browser, api: Api, **options: Any) -> AsyncIterator[Page]:
    """A blank page with an empty cache, for the user of `api`. `visit` opens a path in it, such as "/config".

    `options` are those of Playwright's `new_context`, such as `viewport` and `color_scheme`.
    """
    tokens = {
        "hassUrl": api.url,
        "clientId": f"{api.url}/",
        "access_token": api.token,
        "refresh_token": "",
        "expires": _NEVER_MS,
        "expires_in": _NEVER_MS,
    }
    storage = {"origin": api.url, "localStorage": [{"name": "hassTokens", "value": json.dumps(tokens)}]}
    # The frontend's service worker reloads the page once it is installed, at a moment of its own.
    defaults: dict[str, Any] = {"locale": "en-US", "service_workers": "block", "storage_state": {"origins": [storage]}}
    async with await browser.new_context(base_url=api.url, **defaults | options) as context:
        context.set_default_timeout(2 * PATIENCE_S * 1000)
        yield await context.new_page()


async def visit(page: Page, path: str) -> None:
    """Returns once the launch screen has gone. It fades out over the finished page, and takes the pointer meanwhile."""
    await page.goto(path)
    await page.locator("#ha-launch-screen").wait_for(state="detached")

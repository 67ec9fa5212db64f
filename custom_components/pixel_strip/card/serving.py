"""Serves the card's modules, and has every page of the frontend load them."""

import hashlib
from pathlib import Path

from homeassistant.components.frontend import add_extra_js_url
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant

from ..const import DOMAIN

FOLDER = Path(__file__).parent.parent / "frontend"


def fingerprint(folder: Path) -> str:
    digest = hashlib.sha256()
    for path in sorted([*folder.rglob("*.js"), *folder.rglob("*.json")]):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:12]


def _languages() -> str:
    return ",".join(sorted(path.stem for path in FOLDER.glob("languages/*.json")))


async def async_serve(hass: HomeAssistant, _component: str) -> None:
    # The fingerprint is in the path and not in a query, so that after an update no module comes from a browser's cache.
    url = f"/{DOMAIN}/{await hass.async_add_executor_job(fingerprint, FOLDER)}"
    await hass.http.async_register_static_paths([StaticPathConfig(url, str(FOLDER), cache_headers=True)])
    # A page can't list a folder, and would otherwise ask for files that aren't there.
    add_extra_js_url(hass, f"{url}/index.js?languages={await hass.async_add_executor_job(_languages)}")

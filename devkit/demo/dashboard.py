"""What the demo opens on."""

import json
from collections.abc import Mapping
from pathlib import Path

from ..home_assistant_api import Api

URL_PATH = "dashboard-strips"

_TITLE = "Pixel Strip"


def dashboard(lights: Mapping[str, str], joined: str | None, shaped: Mapping[str, str]) -> dict[str, object]:
    """The dashboard's configuration, for entity ids by strip and zone id.

    Three columns: the first light with its effects, those between, and the last with its palettes and a tile.
    The light `joined` lies across them all. The demo's own lights with a shape, `shaped`, have a second tab.
    """
    first, *others = lights.values()
    columns = [
        [_card(first, open="effects")],
        [_card(entity_id) for entity_id in others[:-1]],
        [*(_card(entity_id, open="palettes") for entity_id in others[-1:]), _tile(first)],
    ]
    sections: list[dict[str, object]] = [{"type": "grid", "cards": cards} for cards in columns if cards]
    if joined:
        wide = {**_card(joined), "grid_options": {"columns": "full"}}
        sections.insert(0, {"type": "grid", "column_span": 3, "cards": [wide]})
    views = [{"title": _TITLE, "type": "sections", "max_columns": 3, "sections": sections}]
    return {"views": [*views, _shapes_view(shaped)] if shaped else views}


def _shapes_view(shaped: Mapping[str, str]) -> dict[str, object]:
    sections = [{"type": "grid", "cards": [_card(entity_id)]} for entity_id in shaped.values()]
    return {"title": "Shapes", "path": "shapes", "type": "sections", "max_columns": 2, "sections": sections}


def _card(entity_id: str, **options: str) -> dict[str, object]:
    return {"type": "custom:pixel-strip-card", "entity": entity_id, **options}


def _tile(entity_id: str) -> dict[str, object]:
    features = [{"type": "custom:pixel-strip-picture"}, {"type": "light-brightness"}]
    return {"type": "tile", "entity": entity_id, "features": features, "grid_options": {"columns": "full"}}


async def install_dashboard(api: Api, config: Mapping[str, object], last_installed: Path) -> None:
    """Make it the default dashboard. Edits made in the browser stay until the set of lights changes."""
    if all(entry["url_path"] != URL_PATH for entry in await api.command("lovelace/dashboards/list")):
        await api.command("lovelace/dashboards/create", url_path=URL_PATH, title=_TITLE, icon="mdi:led-strip-variant")
        core = (await api.command("frontend/get_system_data", key="core"))["value"] or {}
        await api.command("frontend/set_system_data", key="core", value={**core, "default_panel": URL_PATH})
    elif last_installed.exists() and last_installed.read_text() == json.dumps(config):
        return
    await api.command("lovelace/config/save", url_path=URL_PATH, config=config)
    last_installed.write_text(json.dumps(config))

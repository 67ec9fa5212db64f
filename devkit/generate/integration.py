"""The integration's share: a copy of the tables, since it ships without the firmware, the client's model, and icons."""

import json
from collections.abc import Iterator
from pathlib import Path

from devkit.paths import COMPONENTS, INTEGRATION

from .marks import mark, with_part
from .tables import SOURCE, settings
from .tables import setting_types as types

COPY = INTEGRATION / "client" / "protocol"
COPIED = (
    *("__init__.py", "gaps.py", "limits.py", "setting_types.py", "settings.py"),
    *("places.py", "shape_errors.py", "shape_input.py", "shapes.py"),
    *("point_grid.py", "point_numbers.py", "point_table.py", "point_text.py"),
)
MODELS = INTEGRATION / "client" / "models.py"
ICONS = INTEGRATION / "icons.json"
TEXTS = INTEGRATION / "translations" / "en.json"

# The rule for matching names goes the other way.
FOLDING = INTEGRATION / "client" / "folding.py"
FOLDING_COPY = COMPONENTS / "pixel_strip" / "values" / "folding.py"

_PLATFORMS = {bool: "switch", int: "number", str: "select"}


def _type_of(row: types.Row) -> type:
    return row.reported_as if isinstance(row, types.Special) else type(row.default)


def _platform_of(row: types.Row) -> str:
    return "text" if isinstance(row, types.Special) and row.as_text else _PLATFORMS[_type_of(row)]


def _model_fields() -> Iterator[str]:
    for row in settings.SETTINGS:
        line = f"    {row.field}: {_type_of(row).__name__}"
        if row in settings.ON_EVERY_BOARD:
            yield line
        else:
            default = _type_of(row)() if isinstance(row, types.Special) else row.default
            yield f"{line} = {default!r}".replace("'", '"')


def _icons() -> str:
    """JSON has no comments to mark a part with. The icons of entities that are not settings stay as they are."""
    icons = json.loads(ICONS.read_text(encoding="utf-8"))
    named = json.loads(TEXTS.read_text(encoding="utf-8"))["entity"]
    for platform in dict.fromkeys(map(_platform_of, settings.SETTINGS)):
        ours = {
            row.key: row.icon and {"default": row.icon} for row in settings.SETTINGS if _platform_of(row) == platform
        }
        # One that is neither a setting nor has a name is left over from a row that is gone.
        icons["entity"][platform] = {
            key: icon
            for key, icon in (icons["entity"][platform] | ours).items()
            if icon and (key in ours or key in named[platform])
        }
    return json.dumps(icons, indent=2, ensure_ascii=False) + "\n"


def files() -> dict[Path, str]:
    copies = {COPY / name: f"{mark(COPY / name, name)}\n{(SOURCE / name).read_text('utf-8')}" for name in COPIED}
    copies[FOLDING_COPY] = FOLDING.read_text("utf-8")
    return copies | {MODELS: with_part(MODELS, _model_fields()), ICONS: _icons()}

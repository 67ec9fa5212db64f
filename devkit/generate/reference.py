"""The table of settings in docs/reference/configuration.md."""

from collections.abc import Iterator
from pathlib import Path

from devkit.paths import ROOT

from .marks import with_part
from .tables import setting_types as types
from .tables import settings, with_unit

PAGE = ROOT / "docs" / "reference" / "configuration.md"


def _described(row: types.Row) -> tuple[str, str, str]:
    """Its default, its values in the YAML, and its values in the protocol where they are written otherwise."""
    match row:
        case types.Switch():
            return f"`{str(row.default).lower()}`", "", ""
        case types.Choice():
            *others, last = (f"`{option}`" for option in row.options)
            options = f"{', '.join(others)} or {last}"
            return f"`{row.default}`", options, options if row.doc_values else ""
        case types.Number():
            default, least, most = (with_unit(amount, row.unit) for amount in (row.default, row.least, row.most))
            return default, f"{least} to {most}", "" if row.unit is types.Unit.NONE else f"{row.least} to {row.most}"
        case types.Special():
            return "", "", row.protocol_values


def _joined(*parts: str) -> str:
    return ": ".join(filter(None, parts))


def _table() -> Iterator[str]:
    yield from ("", "| Key | Default | Value | In the protocol |", "| --- | --- | --- | --- |")
    for row in settings.SETTINGS:
        default, values, protocol_values = _described(row)
        key = _joined(*(f"`{part}`" for part in row.yaml.split("."))) if row.yaml else "None"
        first = f"**{key}** |" if row.field in settings.REQUIRED_IN_YAML else f"{key} | {row.doc_default or default}"
        value, field = _joined(row.doc, row.doc_values or values), _joined(f"`{row.field}`", protocol_values)
        yield f"| {first} | {value} | {field} |"
    yield ""


def files() -> dict[Path, str]:
    return {PAGE: with_part(PAGE, _table())}

"""The C++: the limits, the struct `Settings`, and the rows by which requests and records are read and written."""

import subprocess
import sys
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from devkit.paths import COMPONENTS

from .marks import mark, with_part
from .tables import limits, settings
from .tables import setting_types as types

LIMITS = COMPONENTS / "pixel_strip_engine" / "protocol_limits.h"
STRUCT = COMPONENTS / "pixel_strip_engine" / "settings.h"
FIELDS = COMPONENTS / "pixel_strip_model" / "setting_fields.cpp"

# The type of a limit, where it is not the usual: size_t for a count of things or of bytes, int64_t for microseconds,
# and int for the rest.
_COUNTS = ("_GAPS", "_PARTS", "_JOINED", "_BYTES", "_ZONES", "_PRESETS", "_PALETTES")
_UNSIGNED = ("MIN_KELVIN", "MAX_KELVIN", "FULL_PROGRESS")


def _words(name: str, words: tuple[str, ...]) -> str:
    quoted = ", ".join(f'"{word}"' for word in words)
    return f"constexpr std::string_view {name}[] = {{{quoted}}};"


def _limits() -> Iterator[str]:
    yield from (mark(LIMITS, "limits.py"), "#pragma once", "")
    yield from ("#include <cstddef>", "#include <cstdint>", "#include <string_view>", "", "namespace pixels {", "")
    for name, value in vars(limits).items():
        if name.isupper() and isinstance(value, tuple):
            yield f"inline {_words(name, value)}"
        elif name.isupper():
            kind = "size_t" if name.endswith(_COUNTS) else "uint32_t" if name in _UNSIGNED else "int"
            yield f"inline constexpr {'int64_t' if name.endswith('_US') else kind} {name} = {value};"
    yield from ("", "}  // namespace pixels", "")


def _array_of(row: types.Row) -> str | None:
    return row.cpp_array if isinstance(row, types.Number) else None


def _member(row: types.Row) -> str:
    match row:
        case types.Switch():
            return f"bool {row.field} = {str(row.default).lower()};"
        case types.Choice():
            return f"{row.cpp_type} {row.field} = {row.cpp_type}::{row.default.upper()};"
        case types.Number():
            return f"{row.cpp_type} {row.field} = {row.default};"
        case types.Special():
            return f"{row.cpp_type} {row.field} = {row.cpp_default};"


def _struct() -> Iterator[str]:
    for row in settings.SETTINGS:
        if isinstance(row, types.Choice):
            yield f"enum class {row.cpp_type} : uint8_t {{ {', '.join(map(str.upper, row.options))} }};"
    yield from ("", "struct Settings {")
    for array, rows in groupby(settings.SETTINGS, _array_of):
        if array is None:
            yield from map(_member, rows)
        else:
            elements = [row for row in rows if isinstance(row, types.Number)]
            defaults = ", ".join(str(row.default) for row in elements)
            yield f"std::array<{elements[0].cpp_type}, {len(elements)}> {array}{{{defaults}}};"
    yield "};"


def _field(row: types.Row) -> str:
    member, name = f"&Settings::{_array_of(row) or row.field}", f'"{row.field}"'
    match row:
        case types.Switch():
            return f"number_field<{member}, 0, 1>({name})"
        case types.Choice():
            return f"choice_field<{member}, {row.field.upper()}_OPTIONS>({name})"
        case types.Number(cpp_array=None):
            return f"number_field<{member}, {row.least}, {row.most}>({name})"
        case types.Number():
            index = [other for other in settings.SETTINGS if _array_of(other) == row.cpp_array].index(row)
            return f"element_field<{member}, {index}, {row.least}, {row.most}>({name})"
        case types.Special():
            return f"{{{name}, {row.field}_text, read_{row.field}, copy_member<{member}>}}"


def _fields() -> Iterator[str]:
    rows = {row.field: row for row in settings.SETTINGS}
    for row in rows.values():
        if isinstance(row, types.Choice):
            yield _words(f"{row.field.upper()}_OPTIONS", row.options)
    yield from ("", "constexpr SettingField FIELDS[] = {")
    yield from (f"{_field(rows[field])}," for field in dict.fromkeys((*settings.FIRST_IN_PROTOCOL, *rows)))
    yield "};"


def formatted(path: Path, text: str) -> str:
    command = [str(Path(sys.executable).with_name("clang-format")), f"--assume-filename={path}"]
    return subprocess.run(command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


def files() -> dict[Path, str]:
    texts = {LIMITS: "\n".join(_limits()), STRUCT: with_part(STRUCT, _struct()), FIELDS: with_part(FIELDS, _fields())}
    return {path: formatted(path, text) for path, text in texts.items()}

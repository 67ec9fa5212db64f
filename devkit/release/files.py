"""Writes a recording's files, in forms that people can read."""

import json
from pathlib import Path
from typing import Any

import yaml


class _Dumper(yaml.SafeDumper):
    """Writes a reply's lines as lines, and each value where it is used."""

    def ignore_aliases(self, data: object) -> bool:
        return True


_Dumper.add_representer(
    str, lambda dumper, text: dumper.represent_scalar("tag:yaml.org,2002:str", text, "|" if "\n" in text else None)
)


def write_yaml(path: Path, data: object) -> None:
    options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "default_flow_style": None, "width": 10**6}
    path.write_text(yaml.dump(data, Dumper=_Dumper, **options), encoding="utf-8")


def write_json(path: Path, data: object) -> None:
    path.write_text(json.dumps(data, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")

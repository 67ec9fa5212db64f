"""Writes the C++, icons, reference and copies that follow from the settings, limits, fonts and instructions."""

import argparse
import sys

from devkit.paths import ROOT

from . import firmware, fonts, integration, machine, reference
from .checks import mistakes
from .marks import GenerateError
from .tables import settings


def _generate(check: bool) -> None:
    if found := list(mistakes(settings.SETTINGS)):
        raise GenerateError("\n".join(found))
    files = firmware.files() | fonts.files() | integration.files() | machine.files() | reference.files()
    stale = [path for path, text in files.items() if not path.exists() or path.read_text(encoding="utf-8") != text]
    if check and stale:
        raise GenerateError(
            "\n".join(f"{path.relative_to(ROOT)} is out of date; run scripts/generate" for path in stale)
        )
    for path in stale:
        path.parent.mkdir(exist_ok=True)
        path.write_text(files[path], encoding="utf-8")
        print(f"generate: wrote {path.relative_to(ROOT)}")


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/generate", description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing, and fail if anything is out of date")
    try:
        _generate(parser.parse_args().check)
    except GenerateError as error:
        for line in str(error).splitlines():
            print(f"generate: {line}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())

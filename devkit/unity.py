"""Compiles C++ files together into one object, so that the templates they share are instantiated once.

    python devkit/unity.py OBJECT SOURCE... -- COMPILER [FLAG...]

Files that can't share a translation unit, as when two have a private name in common, are compiled apart.
"""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

_BLAMED = re.compile(r"^(.+?):\d+:\d+: +(?:error|required from here)", re.MULTILINE)


def _objects(compiler: Sequence[str], sources: Sequence[str], folder: Path) -> Iterator[Path]:
    unit = Path(tempfile.mkdtemp(dir=folder), "unit.cpp")
    unit.write_text("".join(f'#include "{source}"\n' for source in sources), encoding="utf-8")
    # One file is compiled as itself, so a failure is always one that it has on its own.
    command = [*compiler, "-c", str(unit) if sources[1:] else sources[0], "-o", str(unit.with_suffix(".o"))]
    result = subprocess.run(command, stderr=subprocess.PIPE, encoding="utf-8", errors="replace", check=False)
    if result.returncode == 0:
        sys.stderr.write(result.stderr)
        yield unit.with_suffix(".o")
        return
    if len(sources) == 1:
        sys.exit(result.stderr or f"{sources[0]}: the compiler ended with status {result.returncode}")
    blamed = set(_BLAMED.findall(result.stderr)) & set(sources)
    if len(blamed) in (0, len(sources)):
        blamed = set(sources[len(sources) // 2 :])
    yield from _objects(compiler, [source for source in sources if source in blamed], folder)
    yield from _objects(compiler, [source for source in sources if source not in blamed], folder)


def compile_together(target: Path, sources: Sequence[str], compiler: Sequence[str]) -> None:
    """Write the object `target`, and beside it a rule for make that names what it was made from."""
    with tempfile.TemporaryDirectory(prefix="unity") as folder:
        paths = [str(Path(source).resolve()) for source in sources]
        objects = list(_objects([*compiler, "-MMD", "-MP", "-MT", str(target)], paths, Path(folder)))
        rules = "".join(each.with_suffix(".d").read_text(encoding="utf-8") for each in objects)
        target.with_suffix(".d").write_text(re.sub(rf"{re.escape(folder)}\S*", "", rules), encoding="utf-8")
        subprocess.run(["ld", "--relocatable", *objects, "-o", target], check=True)


if __name__ == "__main__":
    if "--" not in sys.argv[3:-1]:
        sys.exit(__doc__)
    split = sys.argv.index("--")
    compile_together(Path(sys.argv[1]), sys.argv[2:split], sys.argv[split + 1 :])

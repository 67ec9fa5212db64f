"""Checks measured line coverage against two rules of Home Assistant's quality scale.

`config-flow-test-coverage` asks for every line of the flows, and `test-coverage` for above 95% of each module.
"""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

from coverage import Coverage, CoverageException

from .paths import INTEGRATION, ROOT

MODULE_PERCENT = 95


def _is_flow(module: Path, package: Path) -> bool:
    """All of flows/, and any other module with a step of a dialog, such as config_flow.py and the repairs."""
    return module.is_relative_to(package / "flows") or "def async_step_" in module.read_text(encoding="utf-8")


def broken_rules(coverage: Coverage, package: Path) -> Iterator[str]:
    """A line for each module that breaks a rule. It goes by the files, so one that no test imports counts as 0%."""
    for module in sorted(package.rglob("*.py")):
        _, statements, _, missing, missing_ranges = coverage.analysis2(str(module))
        if not missing:
            continue
        run, total = len(statements) - len(missing), len(statements)
        if _is_flow(module, package):
            rule = "a flow needs 100%"
        elif 100 * run <= MODULE_PERCENT * total:
            rule = f"a module needs above {MODULE_PERCENT}%"
        else:
            continue
        name = module.relative_to(package.parent)
        yield f"{name}: {run} of {total} lines ({run / total:.1%}), and {rule}. Not run: {missing_ranges}"


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m devkit.coverage_rules", description=__doc__)
    parser.add_argument("folder", type=Path, help="holds the .coverage.* files of one or more `coverage run`")
    parser.add_argument("--package", type=Path, default=INTEGRATION, help="what to check (default: the integration)")
    arguments = parser.parse_args()
    package = arguments.package.resolve()
    coverage = Coverage(data_file=arguments.folder / ".coverage", config_file=ROOT / "pyproject.toml")
    try:
        coverage.combine(strict=True, keep=True)
    except CoverageException as error:
        sys.exit(f"coverage: can't read the measurements in {arguments.folder}: {error}")
    broken = list(broken_rules(coverage, package))
    print("\n".join(broken) or f"Every flow has 100% of its lines run, and every module above {MODULE_PERCENT}%.")
    return 1 if broken else 0


if __name__ == "__main__":
    sys.exit(main())

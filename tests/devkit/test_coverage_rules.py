"""The check of the coverage rules, on a small package that coverage.py really measures."""

import subprocess
import sys

import pytest

from devkit.paths import ROOT


def module(run, not_run, function="unused", comment=""):
    """Source with that many statements that an import runs, and that many that it doesn't."""
    return "x = 0\n" * (run - 1) + f"def {function}():{comment}\n" + "    x = 0\n" * not_run


class Project:
    def __init__(self, folder):
        self.folder = folder
        self.package = folder / "package"
        (self.package / "flows").mkdir(parents=True)

    def write(self, name, source):
        (self.package / name).write_text(source)

    def measure(self, script):
        (self.folder / "script.py").write_text(script)
        options = [f"--rcfile={ROOT / 'pyproject.toml'}", f"--source={self.package}"]
        subprocess.run([sys.executable, "-m", "coverage", "run", *options, "script.py"], cwd=self.folder, check=True)

    def check(self):
        command = [sys.executable, "-m", "devkit.coverage_rules", self.folder, "--package", self.package]
        result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
        return result.returncode, (result.stdout + result.stderr).splitlines()


@pytest.fixture
def project(tmp_path):
    (tmp_path / "custom_components" / "pixel_strip").mkdir(parents=True)  # The settings name this folder.
    return Project(tmp_path)


def test_each_module_that_breaks_a_rule_is_named_with_its_missing_lines(project):
    project.write("above.py", module(20, 1))
    project.write("at_95.py", module(38, 2))
    project.write("excused.py", module(1, 1, comment="  # pragma: no cover"))
    project.write("flows/helper.py", module(99, 1))
    project.write("repairs.py", module(99, 1, function="async_step_init"))
    project.write("typed.py", "from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n    import json\n")
    project.write("unimported.py", "x = 0\n")
    project.measure("from package import above, at_95, excused, repairs, typed\nfrom package.flows import helper")
    assert project.check() == (
        1,
        [
            "package/at_95.py: 38 of 40 lines (95.0%), and a module needs above 95%. Not run: 39-40",
            "package/excused.py: 1 of 2 lines (50.0%), and a module needs above 95%. Not run: 2",
            "package/flows/helper.py: 99 of 100 lines (99.0%), and a flow needs 100%. Not run: 100",
            "package/repairs.py: 99 of 100 lines (99.0%), and a flow needs 100%. Not run: 100",
            "package/unimported.py: 0 of 1 lines (0.0%), and a module needs above 95%. Not run: 1",
        ],
    )


def test_the_runs_of_all_lanes_count_together(project):
    project.write("flows/steps.py", "def first():\n    pass\ndef second():\n    pass\n")
    project.measure("from package.flows import steps\nsteps.first()")
    assert project.check()[0] == 1
    project.measure("from package.flows import steps\nsteps.second()")
    assert project.check()[0] == 0


def test_it_fails_if_nothing_was_measured(project):
    status, (message,) = project.check()
    assert status == 1
    assert "can't read the measurements" in message

"""Takes the starter files through the `esphome` command, as a user does."""

import base64
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from esphome.components.pixel_strip import const

FIRMWARE = Path(const.__file__).parents[2]
# The components of 0.1.0.
FIRST_PARTS = ", ".join(f"pixel_strip_{part}" for part in ("control", "ddp", "effects", "engine", "host", "rmt"))
STARTERS = {"esp32.yaml": "ESP32", "esp32-s3.yaml": "ESP32-S3", "esp32-c3.yaml": "ESP32-C3"}
KEY = base64.b64encode(bytes(range(32))).decode()


def run(folder, *arguments, command=("-m", "esphome")):
    return subprocess.run([sys.executable, *command, *arguments], cwd=folder, capture_output=True, text=True)


def write_secrets(folder):
    example = (FIRMWARE / "secrets.example.yaml").read_text()
    (folder / "secrets.yaml").write_text(example.replace("Paste the key here", KEY))


@pytest.fixture
def clone(tmp_path):
    folder = tmp_path / "clone" / "firmware_esphome"
    shutil.copytree(FIRMWARE, folder, ignore=shutil.ignore_patterns(".esphome", "__pycache__", "secrets.yaml"))
    write_secrets(folder)
    return folder


@pytest.mark.parametrize(("starter", "model"), STARTERS.items())
def test_a_starter_validates_and_generates_code(clone, starter, model):
    result = run(clone, "config", "--show-secrets", starter)
    assert result.returncode == 0, result.stdout + result.stderr
    assert "WARNING" not in result.stderr
    config = yaml.load(result.stdout, yaml.BaseLoader)
    assert config["api"]["encryption"]["key"] == config["ota"][0]["encryption"]["key"] == KEY
    assert config["api"]["reboot_timeout"] == config["wifi"]["reboot_timeout"] == "0s"
    assert config["wifi"]["power_save_mode"] == "NONE"
    assert config["esphome"]["project"] == {"name": "pixel_strip.controller", "version": const.VERSION}
    assert config["esphome"]["min_version"] == ".".join(map(str, const.OLDEST_ESPHOME))

    result = run(clone, "compile", "--only-generate", starter)
    assert result.returncode == 0, result.stdout + result.stderr
    code = (clone / ".esphome/build/pixel-strip/src/main.cpp").read_text()
    assert f'.model = "{model}"' in code
    assert ".max_current_ma = 500" in code
    assert ".max_presets = 128" in code
    defines = (clone / ".esphome/build/pixel-strip/src/esphome/core/defines.h").read_text()
    assert "USE_OTA_STATE_LISTENER" in defines
    # Ten crashes start safe mode, counted outside the flash so that power cuts don't add up, and rollback stays on.
    assert "should_enter_safe_mode(10, 300000, 60000, false)" in code
    assert "USE_ESP32_RTC_PREFERENCES" in defines
    assert "USE_OTA_ROLLBACK" in defines


def test_the_git_form_in_the_comment_works_outside_a_clone(clone, tmp_path):
    (clone / "secrets.yaml").unlink()
    for arguments in ("init -q", "add .", "-c user.name=Test -c user.email=test@example.org commit -qm Test"):
        subprocess.run(["git", *arguments.split()], cwd=clone.parent, check=True)
    starter = (clone / "esp32-c3.yaml").read_text()
    git_form = re.sub(r"(?m)^# ?", "", starter[starter.index("# packages:") :])
    text = starter[: starter.index("packages:")] + git_form
    (tmp_path / "own.yaml").write_text(re.sub(r"https://\S+\.git", clone.parent.as_uri(), text))
    write_secrets(tmp_path)
    result = run(tmp_path, "compile", "--only-generate", "own.yaml")
    assert result.returncode == 0, result.stdout + result.stderr
    assert "pixel_strip_tables::BOARD" in (tmp_path / ".esphome/build/pixel-strip/src/main.cpp").read_text()


def test_an_older_esphome_is_refused_without_the_package_too(clone):
    (clone / "own.yaml").write_text(
        "esphome: {name: own}\nhost:\napi:\nexternal_components: [{source: components}]\n"
        "pixel_strip: {strips: [{id: a, name: A, pin: 4, chip: TZ2812, pixels: 1}]}"
    )
    older = "import esphome.const as c; c.__version__ = '2026.9.3'; from esphome.__main__ import main; exit(main())"
    result = run(clone, "config", "own.yaml", command=("-c", older))
    assert result.returncode != 0
    assert "Pixel Strip needs ESPHome 2026.10.0 or newer, and this is 2026.9.3" in result.stdout + result.stderr
    assert "Traceback" not in result.stderr


@pytest.mark.parametrize("listed", ["pixel_strip", f"pixel_strip, {FIRST_PARTS}"])
def test_a_list_of_components_need_not_name_every_part(clone, listed):
    (clone / "own.yaml").write_text(
        f"esphome: {{name: own}}\nhost:\napi:\nexternal_components: [{{source: components, components: [{listed}]}}]\n"
        "pixel_strip: {strips: [{id: a, name: A, pin: 4, chip: TZ2812, pixels: 1}]}"
    )
    result = run(clone, "compile", "--only-generate", "own.yaml")
    assert result.returncode == 0, result.stdout + result.stderr
    assert (clone / ".esphome/build/own/src/esphome/components/pixel_strip_storage/saver.cpp").exists()

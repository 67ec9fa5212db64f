"""services.yaml, the schemas, the strings, the icons and the manual agree."""

import json
import re

import pytest
import yaml
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import selector
from homeassistant.helpers.service import async_get_all_descriptions

from custom_components.pixel_strip.actions import ACTIONS, ADMIN_ACTIONS
from custom_components.pixel_strip.const import DOMAIN
from devkit.paths import INTEGRATION
from tests.client.tampering import tamper
from tests.integration.acting import act, light
from tests.integration.drawing import png, use_folder
from tests.integration.house import until_state

DESCRIPTIONS = yaml.safe_load((INTEGRATION / "services.yaml").read_text())
STRINGS = json.loads((INTEGRATION / "translations/en.json").read_text())
MANUAL = (INTEGRATION.parents[1] / "docs/reference/actions.md").read_text()
# In the order of the file, after the shape that a text needs. test_actions_join.py runs the examples of the others.
LIGHT_ACTIONS = ["set_shape", *(action for action in DESCRIPTIONS if action not in ADMIN_ACTIONS)]
# The editor can't require one of several fields, or a field for one type of shape.
CHOSEN = {"show_image": ["image"], "set_shape": ["width", "height"]}


@pytest.fixture
def _heart(hass, tmp_path):
    (use_folder(hass, tmp_path) / "heart.png").write_bytes(png([[(255, 0, 0)]]))


def fields_of(action):
    found = {}
    for name, field in DESCRIPTIONS[action].get("fields", {}).items():
        found |= field.get("fields", {name: field})
    return found


def examples_of(action):
    """As "Fill example data" gives them."""
    return {
        name: yaml.safe_load(str(field["example"])) for name, field in fields_of(action).items() if "example" in field
    }


def test_each_action_and_field_has_a_selector_a_string_and_a_place_in_the_manual():
    icons = json.loads((INTEGRATION / "icons.json").read_text())["services"]
    assert {*ACTIONS, *ADMIN_ACTIONS} == set(DESCRIPTIONS) == set(STRINGS["services"]) == set(icons)
    for action in DESCRIPTIONS:
        fields = fields_of(action)
        assert set(fields) == set(STRINGS["services"][action].get("fields", {}))
        for name, field in fields.items():
            selector.validate_selector(field["selector"])
            assert f"`{name}`" in MANUAL


@pytest.mark.usefixtures("_heart")
async def test_the_examples_of_each_action_run_together(hass, entry):
    for action in LIGHT_ACTIONS:
        await act(hass, action, **examples_of(action))
        if action == "set_effect":
            assert (light(entry).effect, light(entry).palette, light(entry).speed) == ("comet", "gold", 35)
        if action == "walk":
            await act(hass, "set_effect", effect="comet")  # A picture can't be saved as a preset.
    assert not entry.runtime_data.state.presets


@pytest.mark.usefixtures("_heart")
async def test_a_new_action_runs_with_the_defaults_that_the_editor_starts_it_with(hass, entry):
    for action in LIGHT_ACTIONS:
        fields = fields_of(action)
        needed = [*CHOSEN.get(action, ()), *(name for name, field in fields.items() if field.get("required"))]
        required = {name: examples_of(action)[name] for name in needed}
        defaults = {name: field["default"] for name, field in fields.items() if "default" in field}
        for name, default in defaults.items():
            selector.selector(fields[name]["selector"])(default)
        await act(hass, action, **required | defaults)
        if action == "walk":
            await act(hass, "set_effect", effect="comet")


async def test_new_actions_start_on_their_own_tuning_only_if_every_board_can(hass, board, entry):
    async def tuning():
        return (await async_get_all_descriptions(hass))[DOMAIN]["set_effect"]["fields"]["tuning"].get("default")

    assert await tuning() == "own"
    with tamper(lambda _, reply: re.sub(r" features=\S*", "", reply)):
        await hass.config_entries.async_reload(entry.entry_id)
        assert await tuning() is None


def test_each_refusal_has_a_string():
    source = "".join(
        path.read_text()
        for folder in ("actions", "targets", "images", "values")
        for path in (INTEGRATION / folder).glob("*.py")
    )
    keys = set(re.findall(r'(?:refusal\(|failure\(|translation_key=)"(\w+)"', source))
    assert "no_lights" in keys
    assert keys <= set(STRINGS["exceptions"])


@pytest.mark.usefixtures("_heart")
async def test_the_examples_of_the_manual_run(hass, entry):
    await entry.runtime_data.client.configure("window", {"pixels": 256})
    er.async_get(hass).async_update_entity("light.window", new_entity_id="light.panel")
    await until_state(hass, "light.panel", "off")
    hass.states.async_set("media_player.kitchen", "playing", {"entity_picture": "/local/heart.png"})
    calls = [step for block in re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL) for step in yaml.safe_load(block)]
    assert {step["action"] for step in calls} == {f"pixel_strip.{action}" for action in DESCRIPTIONS}
    for step in calls:
        data = step.get("target", {}) | step.get("data", {})
        await hass.services.async_call(*step["action"].split("."), data, blocking=True)

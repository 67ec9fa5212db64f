"""Every key that the code or the firmware can produce has its text."""

import json
import re

from custom_components.pixel_strip import client, errors
from custom_components.pixel_strip.client.protocol.shape_errors import MESSAGES
from custom_components.pixel_strip.config_flow import PixelStripConfigFlow
from custom_components.pixel_strip.flows.options import PixelStripOptionsFlow
from custom_components.pixel_strip.repairs import FLOWS
from custom_components.pixel_strip.repairs.issues import FIXABLE, LASTING_ERRORS
from custom_components.pixel_strip.settings.table import SETTINGS
from devkit.paths import INTEGRATION
from tests.integration.house import TEXTS, strings

ICONS = json.loads((INTEGRATION / "icons.json").read_text(encoding="utf-8"))


async def test_effects_and_palettes_have_the_firmwares_labels(entry):
    state = entry.runtime_data.state
    effects = {key: effect.label for key, effect in state.effects.items()}
    texts = TEXTS["entity"]["light"]["light"]["state_attributes"]["effect"]["state"]
    assert texts == effects | {key: texts[key] for key in ("zones", "stream", "text", "draft", "off")}
    assert ICONS["entity"]["light"]["light"]["state_attributes"]["effect"]["state"].keys() == texts.keys()
    palettes = {key: each.label for key, each in state.palettes.items()}
    assert TEXTS["entity"]["select"]["palette"]["state"] == palettes | {client.OWN_COLORS: "Own colours"}


def test_every_icon_is_one_that_the_frontend_has():
    import hass_frontend

    listed = json.loads((hass_frontend.where() / "static" / "mdi" / "iconList.json").read_text(encoding="utf-8"))
    assert set(strings(ICONS)) <= {f"mdi:{icon['name']}" for icon in listed}


def test_every_setting_has_a_name_and_a_place_in_the_form():
    form = TEXTS["options"]["step"]["settings"]
    for setting in SETTINGS:
        assert any(setting.key in platform for platform in TEXTS["entity"].values())
        part = form["sections"]["fine"] if setting.fine else form
        assert setting.key in part["data"].keys() & part["data_description"].keys()


def test_every_error_has_a_message():
    kinds = [kind for kind in vars(client).values() if isinstance(kind, type) and issubclass(kind, Exception)]
    assert {kind for kind in kinds if not kind.__subclasses__()} == {*errors.KEYS, client.UnknownNameError}
    assert set(errors.KEYS.values()) <= TEXTS["exceptions"].keys()
    lasting = {key for kind, key in errors.KEYS.items() if issubclass(kind, LASTING_ERRORS)}
    assert {key for key, issue in TEXTS["issues"].items() if "description" in issue} >= lasting
    assert {key for key, issue in TEXTS["issues"].items() if "fix_flow" in issue} == set(FIXABLE) == FLOWS.keys()


def test_every_mistake_in_a_shape_has_a_message_with_its_figures():
    for code, english in MESSAGES.items():
        message = TEXTS["exceptions"][f"shape_{code}"]["message"]
        assert set(re.findall(r"{(\w+)}", message)) == set(re.findall(r"{(\w+)}", english)), code


def test_every_step_and_menu_option_with_a_text_exists():
    flows = [(PixelStripConfigFlow, TEXTS["config"]), (PixelStripOptionsFlow, TEXTS["options"])]
    for flow, texts in flows + [(flow, TEXTS["issues"][kind]["fix_flow"]) for kind, flow in FLOWS.items()]:
        for step, text in texts["step"].items():
            for name in (step, *text.get("menu_options", ())):
                assert hasattr(flow, f"async_step_{name}")

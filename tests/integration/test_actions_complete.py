"""Names the steps of docs/development/adding-an-action.md that an action still lacks."""

import json

import pytest

from custom_components.pixel_strip.actions import ACTIONS, ADMIN_ACTIONS
from devkit.paths import INTEGRATION
from tests.integration.test_actions_descriptions import DESCRIPTIONS, MANUAL, STRINGS
from tests.integration.test_actions_targets import LEAST_DATA

ICONS = json.loads((INTEGRATION / "icons.json").read_text())


@pytest.mark.parametrize("action", sorted({*ACTIONS, *DESCRIPTIONS}))
def test_an_action_is_in_every_place(action):
    places = {
        "ACTIONS in actions/__init__.py": action in ACTIONS or action in ADMIN_ACTIONS,
        "services.yaml": action in DESCRIPTIONS,
        "services in translations/en.json": action in STRINGS["services"],
        "services in icons.json": action in ICONS["services"],
        "an example in docs/reference/actions.md": f"action: pixel_strip.{action}" in MANUAL,
        "LEAST_DATA in test_actions_targets.py": action in LEAST_DATA or action in ADMIN_ACTIONS,
    }
    missing = [place for place, found in places.items() if not found]
    assert not missing, f"{action} is missing from: {'; '.join(missing)}"

"""The examples of docs/guide/looks.md."""

import re

import yaml

from devkit.paths import INTEGRATION
from tests.integration.acting import BLACK, GREEN, RED, WHITE
from tests.integration.house import until_state
from tests.integration.looking import run_script

GUIDE = INTEGRATION.parent.parent / "docs" / "guide" / "looks.md"


async def test_the_examples_run_in_their_order(hass, entry, desk):
    chase, *rest = map(yaml.safe_load, re.findall(r"```yaml\n(.*?)```", GUIDE.read_text(encoding="utf-8"), re.DOTALL))
    await run_script(hass, chase)
    await desk.until(lambda pixels: set(pixels) == {RED, GREEN, WHITE, BLACK})
    await run_script(hass, *rest)
    await until_state(hass, "light.desk", "on", effect="Advent")
    state = entry.runtime_data.state
    assert (state.palettes["my_flag"].positions, state.playlists["Advent"].duration_ms) == ((0, 50, 150), 900_000)

"""The dialogs that take WLED's files."""

import json
import uuid

import pytest
import yaml
from aiohttp import FormData
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.wled.files import MAX_FILE_BYTES
from tests.integration.acting import RED, act
from tests.integration.house import Dialog, until_state
from tests.integration.importing import RAINBOW, SOLID, preset, presets_file, segment, stored
from tests.wled.configs import config


@pytest.fixture
async def upload(hass, hass_client):
    assert await async_setup_component(hass, "file_upload", {})
    client = await hass_client()

    async def send(name, text, encoding="utf-8"):
        form = FormData()
        form.add_field("file", text.encode(encoding), filename=name)
        return (await (await client.post("/api/file_upload", data=form)).json())["file_id"]

    return send


async def test_the_dialog_shows_what_will_happen_and_then_does_only_that(hass, upload, board, entry):
    presets = presets_file(
        preset("Team", segment(0, 60, RAINBOW, pal=254)),
        *(preset(f"<Rød> {number}", segment(0, 60, SOLID, RED)) for number in range(9)),
    )
    before = stored(entry)
    dialog = await (await Dialog.options(hass, entry)).choose("wled")
    for words, files in {
        "at least one": {},
        "Upload it again": {"presets": uuid.uuid4().hex},
        "too large": {"ledmap": await upload("a.json", " " * (MAX_FILE_BYTES + 1))},
        "not its ledmap": {
            "presets": await upload("mine.json", presets, "utf-16"),
            "ledmap": await upload("other.json", presets),
        },
    }.items():
        await dialog.submit(light="light.desk", **files)
        assert (dialog.errors, words in dialog.placeholders["message"]) == ({"base": "refused"}, True)
    assert "so far: mine.json." in dialog.text

    await dialog.submit(light="light.desk")
    assert "palette1.json is missing" in dialog.text
    assert "<Rød>" in dialog.text
    assert "<Rød>" not in dialog.placeholders["report"]
    await dialog.choose("wled_files")
    palette = await upload("palette1.json", '{"palette":[0,255,0,0,255,0,0,255]}')
    await dialog.submit(light="light.desk", palette=palette, replace=True)
    assert "Exactly (11)" in dialog.text
    assert stored(entry) == before

    await act(hass, "set_effect", effect="fire")
    await act(hass, "save_preset", name="Team")
    assert (await dialog.choose("wled_import")).step == "wled_preview"
    assert "Replacing your own (1)" in dialog.text
    await board.stop()
    await until_state(hass, "light.desk", "unavailable")
    assert (await dialog.choose("wled_import")).errors == {"base": "refused"}
    await board.start()
    await until_state(hass, "light.desk", "on")
    await dialog.submit(light="light.desk", replace=True)
    assert (await dialog.choose("wled_import")).reason == "wled_imported"
    state = entry.runtime_data.state
    assert (len(state.presets), state.palettes[state.presets["Team"].palette].label) == (10, "WLED 1")


async def test_a_configuration_gives_its_yaml_before_there_is_any_board(hass, upload):
    dialog = await Dialog.config(hass)
    assert (await dialog.submit()).errors == {"host": "invalid_host"}
    await dialog.submit(from_wled=True)
    await dialog.submit(config=await upload("cfg.json", presets_file(preset("A"))))
    assert dialog.placeholders["message"] == "This is WLED's presets.json, and not its cfg.json."
    private = config() | {"nw": {"ins": [{"ssid": "Private"}]}}
    await dialog.submit(config=await upload("cfg.json", json.dumps(private)), board="esp32-c3")
    starter = yaml.load(dialog.text.split("```")[1].removeprefix("yaml"), yaml.BaseLoader)
    assert (starter["esp32"], len(starter["pixel_strip"]["strips"])) == ({"variant": "esp32c3"}, 1)
    assert "Private" not in dialog.text

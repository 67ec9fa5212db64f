"""A Home Assistant in German speaks German, and the editor speaks its page's language."""

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.service import async_get_all_descriptions
from homeassistant.helpers.translation import async_get_translations

from custom_components.pixel_strip.const import DOMAIN
from devkit.languages import COMPILER, HOME_ASSISTANT, texts_of
from tests.integration.editing import Editor, Writer
from tests.integration.house import Dialog, add_board

MISSPELT = "def pixel(p):\n    return rbg(1, 0, 0)"


def translation(folder, language, key, **values):
    text = texts_of(folder, language)[key]
    assert text != texts_of(folder, "en")[key]
    return text.format_map(values)


async def test_entities_drop_downs_errors_and_dialogs(hass, board):
    await hass.config.async_update(language="de")
    entry = await add_board(hass, board)

    names = {entity.translation_key: entity.original_name for entity in er.async_get(hass).entities.values()}
    assert names["speed"] == translation(HOME_ASSISTANT, "de", "entity.number.speed.name")

    fields = (await async_get_all_descriptions(hass))[DOMAIN]["set_effect"]["fields"]
    assert {"value": "fire", "label": "Feuer"} in fields["effect"]["selector"]["select"]["options"]
    assert {"value": "ocean", "label": "Ozean"} in fields["palette"]["selector"]["select"]["options"]

    for field, misspelt, nearest in (
        ("effect", "Regnbogn", "Regenbogen"),
        ("effect", "rianbow", "rainbow"),
        ("palette", "Ozaen", "Ozean"),
    ):
        with pytest.raises(ServiceValidationError) as raised:
            await hass.services.async_call(DOMAIN, "set_effect", {"entity_id": "light.desk", field: misspelt}, True)
        assert raised.value.translation_placeholders == {"name": misspelt, "nearest": nearest}

    with pytest.raises(ServiceValidationError) as raised:
        await hass.services.async_call(DOMAIN, "save_effect", {"name": "Rot", "source": MISSPELT}, blocking=True)
    messages = await async_get_translations(hass, "de", "exceptions", [DOMAIN])
    message = messages[f"component.{DOMAIN}.exceptions.{raised.value.translation_key}.message"]
    meant = translation(COMPILER, "de", "did_you_mean", name="rbg", meant="rgb")
    assert message.format_map(raised.value.translation_placeholders) == f"Zeile 2, Spalte 12: {meant}"

    dialog = await (await (await Dialog.options(hass, entry)).choose("shape_light")).submit(light="desk")
    assert translation(HOME_ASSISTANT, "de", "common.is_line", light="Desk", length=60) in dialog.placeholders["shape"]
    dialog.close()


async def test_the_editor_speaks_the_pages_language(hass, hass_ws_client, entry):
    writer = await Writer.connect(hass, hass_ws_client)
    reference = await writer.result("effect_reference", language="de-CH")
    assert reference["names"][0]["summary"] == translation(COMPILER, "de", "reference_p_x")
    assert reference["examples"][0]["name"] == translation(COMPILER, "de", "example_two_tones")
    assert reference["examples"][0]["description"] == translation(COMPILER, "de", "example_two_tones_about")

    editor = Editor(writer, await writer.subscribe("draft", "light.desk", language="zh-Hans"))
    error = (await editor.update(source=MISSPELT))["error"]
    assert error["message"] == translation(COMPILER, "zh-Hans", "did_you_mean", name="rbg", meant="rgb")
    (hint,) = (await editor.update(source="def pixel(p):\n    return rgb(255, 0, 0)"))["hints"]
    assert hint["message"] == translation(COMPILER, "zh-Hans", "rgb_over_one")
    await editor.close()

"""What holds for every row of the table of settings. A new row is tested here with no edit."""

import re

import pytest
from homeassistant.helpers import entity_registry as er

from custom_components.pixel_strip.backup import async_pre_backup
from custom_components.pixel_strip.client.protocol import setting_types as rows
from custom_components.pixel_strip.client.protocol.settings import ON_EVERY_BOARD
from custom_components.pixel_strip.client.protocol.settings import SETTINGS as ROWS
from custom_components.pixel_strip.settings.table import SETTINGS, Choice, Gaps, Quantity, Toggle
from devkit.control import Control
from devkit.waiting import wait_for
from tests.client.tampering import tamper
from tests.integration.house import TEXTS, Dialog, add_board, call, enable_all_entities, until_state

# test_settings.py has the special ones.
PLAIN = [row for row in ROWS if not isinstance(row, rows.Special)]
BY_FIELD = {setting.field: setting for setting in SETTINGS}


def platform_of(setting):
    return {Toggle: "switch", Choice: "select", Gaps: "text"}.get(type(setting), "number")


def text_paths(row):
    platform = platform_of(BY_FIELD[row.field])
    form = "options.step.settings" + (".sections.fine" if row.fine else "")
    yield from (f"entity.{platform}.{row.key}.name", f"{form}.data.{row.key}", f"{form}.data_description.{row.key}")
    for option in row.options if isinstance(row, rows.Choice) else ():
        yield from (f"entity.select.{row.key}.state.{option}", f"selector.{row.key}.options.{option}")


def has_text(path):
    node = TEXTS
    for key in path.split("."):
        node = node.get(key, {})
    return bool(node)


def test_every_setting_has_its_texts():
    missing = [path for row in ROWS for path in text_paths(row) if not has_text(path)]
    assert not missing, "translations/en.json lacks:\n" + "\n".join(missing)


async def test_items_keep_the_order_of_fields_that_was_released(control):
    fields = [field for field in await control.item("strip", "desk") if field in BY_FIELD]
    released = (
        "chip pixels skip color_order reverse dither ddp max_current_ma gamma_percent red_percent green_percent "
        "blue_percent white_percent white_kelvin gain framing transition_ms power_on "
        "ddp_untyped ddp_wakes ddp_full ddp_timeout_ms "
    )
    assert f"{' '.join(fields)} ".startswith(released)
    assert set(fields) == BY_FIELD.keys()


def with_ddp_port(_, reply):
    return reply.replace("ddp_port=0", "ddp_port=4048")


@pytest.fixture
async def every_setting(hass, board, control):
    """An entry whose desk has all settings but those of the gain, which the shelf has."""
    await control.configure("desk", color_order="GRBW")
    with tamper(with_ddp_port):
        entry = await add_board(hass, board)
        await enable_all_entities(hass, entry)
        yield entry


def other_values(state):
    """For each row: a strip that has it, a value that it isn't set to, and that value as the board reports it."""
    for row in PLAIN:
        setting = BY_FIELD[row.field]
        strip = next(strip for strip in state.strips.values() if setting.exists_on(state, strip))
        chip = state.chips[strip.chip]
        now = setting.read(strip, chip)
        if isinstance(setting, Quantity):
            least, most = setting.bounds(strip, chip)
            middle = least + (most - least) / 2 // setting.step * setting.step
            value = next(value for value in (round(middle, 3), most, least) if value != now)
        else:
            value = not now if isinstance(setting, Toggle) else next(o for o in row.options if o != now)
        written = setting.write(value, chip)
        yield setting, strip.id, value, written if isinstance(written, str) else str(int(written))


async def assert_reported(board, changes):
    async with Control(board.port) as control:
        for setting, strip, _, reported in changes:
            assert (await control.item("strip", strip))[setting.field] == reported, setting.field


async def test_what_an_entity_sets_outlasts_a_restart_and_comes_back_from_the_copy(hass, board, every_setting):
    changes = list(other_values(every_setting.runtime_data.state))
    for setting, strip, value, _ in changes:
        platform = platform_of(setting)
        entity = er.async_get(hass).async_get_entity_id(platform, "pixel_strip", f"{board.mac}-{strip}-{setting.key}")
        if platform == "switch":
            await call(hass, f"switch.turn_{'on' if value else 'off'}", entity)
        elif platform == "select":
            await call(hass, "select.select_option", entity, option=value)
        else:
            await call(hass, "number.set_value", entity, value=value)
    await assert_reported(board, changes)
    await async_pre_backup(hass)
    for erased in (False, True):
        await board.stop()
        await until_state(hass, "light.desk", "unavailable")
        for record in list(board.records.iterdir()) if erased else ():
            record.unlink()
        await board.start()
        if erased:
            assert (await (await Dialog.repair(hass, "restore")).choose("restore")).finished
        await wait_for(lambda: every_setting.runtime_data.available)
        await assert_reported(board, changes)


async def test_the_form_sets_every_setting(hass, board, every_setting):
    changes = list(other_values(every_setting.runtime_data.state))
    for strip in {strip for _, strip, _, _ in changes}:
        plain, fine = (
            {s.key: value for s, at, value, _ in changes if (at, s.fine) == (strip, f)} for f in (False, True)
        )
        dialog = await (await Dialog.options(hass, every_setting, strip)).choose("settings")
        assert (await dialog.submit(**plain, fine=fine)).finished, dialog.errors
    await assert_reported(board, changes)


async def test_a_setting_that_the_board_does_not_report_is_not_offered(hass, board):
    later = [row for row in ROWS if row not in ON_EVERY_BOARD]
    fields, keys = "|".join(row.field for row in later), {row.key for row in later}

    with tamper(lambda request, reply: re.sub(rf" ({fields})=\S*", "", with_ddp_port(request, reply))):
        entry = await add_board(hass, board)
        entities = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
        dialog = await (await Dialog.options(hass, entry, "desk")).choose("settings")
        form = dialog.result["data_schema"].schema
        for offered in (
            {entity.translation_key for entity in entities},
            {*map(str, (*form, *form["fine"].schema.schema))},
        ):
            assert {"ddp", "gamma"} <= offered
            assert offered & keys == set()
        dialog.close()

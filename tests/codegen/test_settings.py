"""Each row of the table of settings, from its YAML key to the C++."""

import re

import pytest
from esphome.components.pixel_strip.config.schema import OTHER_STRIP_KEYS
from esphome.components.pixel_strip.protocol.setting_types import Choice, Number, Special, Switch
from esphome.components.pixel_strip.protocol.settings import SETTINGS
from esphome.components.pixel_strip.protocol.unit_text import with_unit

from tests.codegen.blocks import one

# test_tables.py has the special ones.
ROWS = [row for row in SETTINGS if row.yaml and not isinstance(row, Special)]
NUMBERS = [row for row in ROWS if isinstance(row, Number)]


def block(row, value):
    parent, _, key = row.yaml.rpartition(".")
    return one(**{"chip": "TX1816", "pixels": 1} | ({parent: {key: value}} if parent else {key: value}))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row.field)
def test_a_written_value_reaches_the_cpp(esphome, row):
    match row:
        case Switch():
            value, member = not row.default, f"{row.field} = {str(not row.default).lower()}"
        case Choice():
            value = next(option for option in row.options if option != row.default)
            member = f"{row.field} = pixels::{row.cpp_type}::{value.upper()}"
        case Number():
            amount = (row.least + row.most) // 2
            value = with_unit(amount, row.unit)
            member = rf"{row.cpp_array} = {{[\d, ]*\b{amount}" if row.cpp_array else f"{row.field} = {amount}"
    assert re.search(rf"\.{member}\b", esphome.generate(block(row, value)))


@pytest.mark.parametrize("row", NUMBERS, ids=lambda row: row.field)
def test_more_than_the_most_is_refused(esphome, row):
    error = esphome.refuse(block(row, with_unit(row.most + 1, row.unit)))
    assert error.startswith(f"strips.0.{row.yaml}: ")
    assert f"to {with_unit(row.most, row.unit)}" in error


def test_no_setting_takes_a_key_that_a_strip_has_for_something_else():
    assert {row.yaml for row in SETTINGS} & {*map(str, OTHER_STRIP_KEYS), "ddp.port"} == set()

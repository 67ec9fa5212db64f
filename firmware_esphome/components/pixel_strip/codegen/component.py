"""Writes the C++ that makes the component and connects it to the rest of the configuration."""

from typing import Any

import esphome.codegen as cg
from esphome.components import ota
from esphome.const import CONF_ID, CONF_PIN, CONF_POWER_SUPPLY
from esphome.core import CORE

from ..automation.actions import add_triggers
from ..config.plan import make_plan
from ..const import CONF_DDP
from ..rmt_channels.other_users import allocate_rmt
from .tables import BOARD_TABLE, write_tables

_DdpListener = cg.esphome_ns.namespace("pixel_strip_ddp").class_("Listener")

# One action with a reply, which `api:` would switch on only for actions written in the YAML.
_API_DEFINES = ("USE_API_USER_DEFINED_ACTIONS", "USE_API_CUSTOM_SERVICES", "USE_API_USER_DEFINED_ACTION_RESPONSES")


async def write_component(config: dict[str, Any]) -> None:
    """Write the tables, and the component that runs them."""
    plan = make_plan(config, CORE.config or {})
    allocation = allocate_rmt(plan, CORE.config or {})

    for define in _API_DEFINES if "api" in CORE.loaded_integrations else ():
        cg.add_define(define)
    if CORE.is_host:
        cg.add_define("PIXEL_STRIP_HOST_BOARD", plan.board.model)
        cg.add_build_flag("-Os")  # As on a board. The host's default is -O0.
    if "ota" in CORE.loaded_integrations:
        ota.request_ota_state_listeners()  # To save what has changed before an update restarts the board.

    cg.add_global(cg.RawStatement(write_tables(plan, CORE.config or {})))
    component = cg.new_Pvariable(config[CONF_ID], cg.RawExpression(f"&{BOARD_TABLE}"))
    await cg.register_component(component, config)
    for strip, request in zip(plan.strips, allocation.requests, strict=True):
        cg.add(component.add_output(strip.config[CONF_PIN], plan.board.resolution_hz, request.symbols, request.dma))
    if list(allocation.start_order) != sorted(allocation.start_order):
        cg.add(component.set_start_order(list(allocation.start_order)))
    for strip in plan.strips:
        if CONF_POWER_SUPPLY in strip.config:
            cg.add(component.set_power_supply(strip.index, await cg.get_variable(strip.config[CONF_POWER_SUPPLY])))
        if CONF_DDP in strip.config:
            table = cg.RawExpression(f"&{BOARD_TABLE}.strips[{strip.index}]")
            cg.add(component.add_hook(_DdpListener.new(strip.index, table)))
    await add_triggers(plan, component)

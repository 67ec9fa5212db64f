"""All that a board reports, or a joined light's parts. Leaves out the key, the copies' records and effects' sources."""

from dataclasses import asdict
from typing import Any

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant

from .client import MEMORY, Client, Effect, LightShape, PixelStripError, Playlist, State, Strip
from .client.shape_lines import joined_shape_id
from .const import CONF_NOISE_PSK
from .copies import Copy, History, Kind
from .joined.house import joined_house
from .joined.parts import PlacedPart
from .joined.runtime import AnyConfigEntry, JoinedRuntime

PULSES = ("t0h", "t0l", "t1h", "t1l", "reset")


def _timing(state: State, strip: Strip) -> dict[str, Any]:
    chip, meter = state.chips[strip.chip], state.meters.get(strip.id)
    ticks = dict(zip(PULSES, chip.ticks, strict=False))
    return {
        "chip": chip.key,
        "resolution_hz": chip.resolution_hz,
        "ticks": ticks,
        "ns": {pulse: count * 1e9 / chip.resolution_hz for pulse, count in ticks.items()},
        "smallest_margin_ns": chip.margin_ps / 1000,
        "refill_deadline_us": strip.refill_ns / 1000,
        "frame_us": strip.frame_us,
        "frames_a_second": meter.fps if meter else None,
    }


async def _async_memory(client: Client) -> dict[str, Any] | None:
    if not client.state.has(MEMORY):
        return None
    try:
        return asdict(await client.memory())
    except PixelStripError as error:
        return {"error": str(error)}


async def _async_steps(client: Client, playlist: Playlist) -> list[dict[str, Any]] | dict[str, str]:
    try:
        steps = await client.steps_of(playlist)
    except PixelStripError as error:
        return {"error": str(error)}
    return [
        {"effect": step.entry.effect, "preset": step.entry.preset, "duration_ms": step.duration_ms} for step in steps
    ]


def _effect(effect: Effect) -> dict[str, Any]:
    """Which entities it reads is the user's business."""
    return asdict(effect) | {"sliders": [each._asdict() for each in effect.sliders], "entities": len(effect.entities)}


def _flash(state: State) -> dict[str, Any] | None:
    if not (storage := state.storage).flash_bytes:
        return None
    kinds = "strips", "zones", "presets", "palettes", "playlists", "effects"
    held = {kind: getattr(storage, f"held_{kind}") for kind in kinds}
    return {"size": storage.flash_bytes, "room": storage.flash_room, "used": storage.flash_used, "held": held}


def _copy(copy: Copy, history: History) -> dict[str, Any]:
    return {
        "since": copy.since.isoformat(),
        "taken": copy.taken.isoformat(),
        "lineage": copy.lineage,
        "firmware": copy.firmware,
        "format": copy.contents.format,
        "stored_bytes": len(copy.packed),
        "mark": copy.keep_reason,
        "offered": copy.id == history.offered_id,
        "undo": copy.id == history.undo_id,
        "strips": list(copy.strips),
        "holds": {kind.value: len(copy.contents.of_kind(kind)) for kind in Kind},
    }


def _clock(client: Client) -> dict[str, Any] | None:
    report, error = client.clock.report, client.clock.error
    return (asdict(report) if report else {}) | ({"error": str(error)} if error else {}) or None


def _shape(item: LightShape) -> dict[str, Any]:
    """A map's points are left out. Its blob's name tells whether two boards have the same."""
    return item.shape.fields() | {"pixels": item.pixels, "blob": item.blob, "yaml": item.yaml, "changed": item.changed}


def _given_shape(joined: JoinedRuntime, part: PlacedPart) -> LightShape | None:
    """The joined light's shape, as the part's board has it."""
    shape_id = joined.light_id if joined.is_yaml else joined_shape_id(joined.key)
    return part.runtime.state.shapes.get(shape_id) if part.runtime else None


def _joined(joined: JoinedRuntime) -> dict[str, Any]:
    parts = [
        {
            **part.ref._asdict(),
            "entity_id": joined.house.entity_id_of(part.ref),
            "length": part.length,
            **part.slice._asdict(),
            "reachable": part.reachable,
            "in_picture": part.in_picture,
            "shape": _shape(given) if (given := _given_shape(joined, part)) else None,
            "reported": part.light and asdict(part.light),
            "clock": part.runtime and _clock(part.runtime.client),
        }
        for part in joined.parts
    ]
    return {
        "key": joined.key,
        "mode": joined.definition.mode,
        "length": joined.length,
        "shape": joined.shape and _shape(joined.shape),
        "stamp": joined.stamp,
        "lead": joined.lead and joined.house.entity_id_of(joined.lead.ref),
        "problems": [
            {"kind": problem.kind, "lights": [ref._asdict() for ref in problem.refs], "figure": problem.figure}
            for problem in joined.problems
        ],
        "parts": parts,
        "light": asdict(joined.light),
    }


async def async_get_config_entry_diagnostics(hass: HomeAssistant, entry: AnyConfigEntry) -> dict[str, Any]:
    report: dict[str, Any] = {"entry": async_redact_data(entry.data, {CONF_NOISE_PSK})}
    if entry.state is not ConfigEntryState.LOADED:
        return report | {"connected": False, "error": entry.reason}
    runtime = entry.runtime_data
    if isinstance(runtime, JoinedRuntime):
        return report | {"connected": runtime.available, **_joined(runtime)}
    of_yaml = (each for each in joined_house(hass).lights.values() if each.entry is entry)
    state, history = runtime.state, runtime.copier.history
    copy = history.offered or history.newest
    return report | {
        "connected": runtime.available,
        "error": str(runtime.client.error or "") or None,
        "device": asdict(runtime.client.identity),
        "timing": {strip.id: _timing(state, strip) for strip in state.strips.values()},
        "clock": _clock(runtime.client),
        "joined": {joined.light_id: _joined(joined) for joined in of_yaml},
        "copy": copy
        and {"taken": copy.taken.isoformat(), "lineage": copy.lineage, "awaits_restore": runtime.awaits_restore},
        "copies": [_copy(each, history) for each in reversed(history.copies)],
        "memory": await _async_memory(runtime.client),
        "flash": _flash(state),
        "steps": {name: await _async_steps(runtime.client, each) for name, each in state.playlists.items()},
        # The catalogues are the same on every board of a version.
        "state": asdict(state)
        | {
            "chips": list(state.chips),
            "effects": [_effect(effect) if effect.custom else key for key, effect in state.effects.items()],
            "shapes": {shape_id: _shape(item) for shape_id, item in state.shapes.items()},
            "palettes": [asdict(palette) if palette.custom else key for key, palette in state.palettes.items()],
        },
    }

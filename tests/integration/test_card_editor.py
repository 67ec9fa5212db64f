"""The editor's commands: the preview of a draft, the reference and the gallery."""

import re
import time
from itertools import pairwise

import pytest
from homeassistant.auth.const import GROUP_ID_USER

from custom_components.pixel_strip.card.draft_stage import stage_of
from custom_components.pixel_strip.client import LINE, Shape
from custom_components.pixel_strip.compiler import compile_effect
from custom_components.pixel_strip.drafts import keeper
from custom_components.pixel_strip.examples import load_examples
from devkit.waiting import wait_for
from tests.client.tampering import overhear
from tests.integration.acting import BLACK, BLUE, GREEN, RED, WHITE, act, lit
from tests.integration.editing import Writer, frames_of, plain
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import add_board, turn_on
from tests.integration.test_card_shapes import cells_with

BAR = """\
share = slider("Füll level", 0, 1, 0.5)
def pixel(p):
    return rgb(1, 0, 0) if p.index < p.count * share else rgb(0, 0, 0)
"""
# Tells the time to 1/60 s: the seconds in red, and their fraction as the length of a green bar.
CLOCK = """\
def pixel(p):
    return rgb(floor(p.time) / 255, p.index < p.time % 1 * 60, {blue})
"""


def times_in(clip):
    return [frame[0][0] + sum(pixel[1] == 255 for pixel in frame) / 60 for frame in frames_of(clip)]


def drafts_on(entry):
    return [key for key, effect in entry.runtime_data.state.effects.items() if effect.draft]


async def test_the_preview_follows_the_text_the_sliders_and_the_house(hass, hass_ws_client, entry):
    writer = await Writer.connect(hass, hass_ws_client)
    editor = await writer.edit()
    assert (await editor.update(trying=True, speed=60))["error"]["message"]
    await editor.event(trying=False)

    answer = await editor.update(source=BAR)
    assert answer["sliders"] == [
        {"label": "Füll level", "least": 0, "most": 1, "default": 0.5, "step": 0.01, "value": 0.5}
    ]
    cost = answer["cost"]
    assert cost["ms"] == pytest.approx((60 * cost["pixel"] + cost["frame"]) / 160_000)
    assert 0 < cost["pixel"] < cost["most_pixel"]
    assert (cost["frame_ms"], answer["uses"]) == (10, [])
    clip = await editor.clip(answer)
    assert (frames_of(clip), clip["geometry"]) == ([[RED] * 30 + [BLACK] * 30], None)

    answer = await editor.update(sliders={"full-LEVEL": 0.25, "Gone": 3})
    assert frames_of(await editor.clip(answer))[0].count(RED) == 15
    error = (await editor.update(source=BAR.replace("rgb(1", "rbg(1"), sliders={"Füll level": 7}))["error"]
    assert (error["line"], error["column"], error["end_line"], error["end_column"]) == (3, 12, 3, 15)
    assert "rgb" in error["message"]
    await editor.until_preview(RED)
    # A slider keeps its value wherever it moves in the text, until its default is edited.
    moved = await editor.update(source=f'blue = slider("Blue", 0, 1, 0)\n{BAR.replace("0, 0) if", "0, blue) if")}')
    assert [slider["value"] for slider in moved["sliders"]] == [0, 1]
    answer = await editor.update(source=BAR.replace("0.5", "0.75"))
    assert frames_of(await editor.clip(answer))[0].count(RED) == 45

    await editor.update(source=f'door = entity("binary_sensor.door", default=1)\n{plain(0, "door", "1 - door")}')
    value = {"entity_id": "binary_sensor.door", "attribute": "", "default": 1}
    await editor.event(values=[{**value, "value": None, "exists": False}])
    await editor.until_preview(GREEN)
    hass.states.async_set("binary_sensor.door", "off")
    await editor.event(values=[{**value, "value": 0, "exists": True}])
    await editor.until_preview(BLUE)

    await act(hass, "save_palette", name="Team", colors="lime")
    answer = await editor.update(
        source="def pixel(p): return palette(p.x) * p.intensity", palette="team", intensity=100
    )
    assert set(answer["uses"]) == {"palette", "intensity"}
    await editor.event(values=[])
    await editor.until_preview(GREEN)
    assert "ocean" in (await writer.error("update_draft", draft=editor.id, palette="ocaen")).lower()
    assert "finite" in await writer.error("update_draft", draft=editor.id, sliders={"A": "nan"})
    assert not lit(entry)
    assert [hint["line"] for hint in (await editor.update(source=plain(255, 128, 0)))["hints"]] == [2]
    await editor.update(source="def pixel(p): return p.color")
    await editor.until_preview(WHITE)
    await turn_on(hass, "light.desk", rgb_color=BLUE)
    await editor.until_preview(BLUE)

    await act(hass, "set_shape", type="matrix", width=10, height=6, serpentine=True)
    answer = await editor.update(source=plain("p.y < 0.1 and p.x > 0.8", 0, 0))
    assert cells_with(RED, await editor.clip(answer)) == {(8, 0), (9, 0)}
    await act(hass, "set_shape", type="map", points=[[at % 12, 4 - at // 12] for at in range(60)])
    await editor.clip(test=lambda frames: [at for at, pixel in enumerate(frames[0]) if pixel == RED] == [57, 58, 59])

    assert len(drafts_on(entry)) == 1
    assert "draft" not in str(hass.states.get("light.desk").attributes["effect_list"])
    await editor.close()
    await wait_for(lambda: not drafts_on(entry), "the draft to go")
    assert "lost its light" in await writer.error("update_draft", draft=editor.id, source=BAR)


async def test_the_previews_time_runs_on_across_edits_and_a_restart(hass, hass_ws_client, board, entry, monkeypatch):
    monkeypatch.setattr(keeper, "REST_S", 0.05)
    writer = await Writer.connect(hass, hass_ws_client)
    before_open = time.monotonic()
    editor = await writer.edit()
    after_open = time.monotonic()
    with overhear() as requests:
        answer = await editor.update(source=CLOCK.format(blue=0))
        clips = [await editor.clip(answer) for _ in range(3)]
    assert sum(request.startswith("sample ") for request in requests) <= 2 + (time.monotonic() - before_open) / 0.4
    for clip in clips:
        assert [b - a for a, b in pairwise(times_in(clip))] == pytest.approx([clip["frame_ms"] / 1000] * 9, abs=0.02)
    for clip, following in pairwise(clips):
        assert times_in(following)[0] - times_in(clip)[-1] > clip["frame_ms"] / 1000 - 0.02

    edited = time.monotonic()
    clip = await editor.clip(await editor.update(source=CLOCK.format(blue=1), speed=100))
    first, second, *_ = times_in(clip)
    assert edited - after_open - 0.02 <= first <= edited - before_open + 8 * (time.monotonic() - edited) + 0.02
    assert second - first == pytest.approx(8 * clip["frame_ms"] / 1000, abs=0.02)

    # Typing that outruns the board is merged, and the last text wins.
    with overhear() as requests:
        for level in range(20):
            message = {"type": "pixel_strip/update_draft", "draft": editor.id, "source": plain(level / 20, 0, 0)}
            await writer.socket.send_json_auto_id(message)
        await editor.update(source=plain(0, 0, 1))
    assert len([request for request in requests if re.match("draft .* program=", request)]) < 20
    await editor.until_preview(BLUE)

    board.kill()
    await wait_for(lambda: not entry.runtime_data.available, "the board to go")
    assert "error" in await editor.update(source="def pixel(p) oops")
    assert "be reached" in await writer.error("update_draft", draft=editor.id, source=plain(0, 1, 0))
    await board.start()
    entry.runtime_data.client.backoff.wake()
    await editor.until_preview(GREEN)


@pytest.mark.parametrize(
    ("shape", "length"),
    [
        (LINE, 4096),
        (Shape.of("ring"), 901),
        (Shape.of("matrix", width=64, height=64), 4096),
        (Shape.of("matrix", width=2048, height=1), 2048),
        (Shape.of("steps", lengths=(1, 999, 1000)), 2000),
        (Shape.of("map", width=256, height=256, points=bytes(4000)), 1000),
    ],
)
def test_a_long_light_is_previewed_in_a_shape_that_fits_a_reply(shape, length):
    stage = stage_of(shape, length)
    assert 300 < stage.length <= 900
    assert stage.shape.fits(stage.length)
    assert stage.shape.type == shape.type.replace("map", "matrix")


async def test_the_reference_the_gallery_and_saved_sources(hass, hass_ws_client, entry):
    writer = await Writer.connect(hass, hass_ws_client)
    reference = await writer.result("effect_reference")
    assert "hsv" in [name["name"] for name in reference["names"]]
    assert reference["ai_tasks"] == []
    assert "no AI Task entity" in await writer.error("describe_effect", description="Rain")
    examples = {example["key"]: example for example in reference["examples"]}
    assert [each["source"] for each in examples.values()] == [each.source for each in load_examples()]
    for example in (each for each in examples.values() if "entity(" in each["source"]):
        assert set(example["entities"]) == {each.entity_id for each in compile_effect(example["source"]).entities}

    first, second, *_ = examples
    with overhear() as requests:
        clips = [await writer.ask("example_thumbnail", example=key) for key in (first, second, first)]
    assert clips[0] == clips[2] != clips[1]
    assert sum(request.startswith("draft ") for request in requests) == 2
    await act(hass, "set_shape", type="matrix", width=10, height=6)
    for is_plane in (False, True):
        key = next(key for key, each in examples.items() if each["plane"] == is_plane)
        clip = await writer.ask("example_thumbnail", example=key, shaped=True)
        assert (clip["pixels"], clip["geometry"]["columns"]) == (60, 10)
        assert entry.runtime_data.state.effects[drafts_on(entry)[0]].plane == is_plane
    assert "no example" in (await writer.refusal("example_thumbnail", example="nothing"))["message"]

    typed = f"# Größe\r\n{BAR}"
    await act(hass, "save_effect", name="Tank", source=typed)
    assert await writer.result("effect_source", name="tank") == {"source": typed}
    assert "Tank" in await writer.error("effect_source", name="Tnak")

    user = await Writer.connect(hass, hass_ws_client, GROUP_ID_USER)
    editor = await writer.edit()
    for name, fields in {
        "effect_reference": {},
        "effect_source": {"name": "Tank"},
        "example_thumbnail": {"entity_id": "light.desk", "example": first},
        "subscribe_draft": {"entity_id": "light.desk"},
        "update_draft": {"draft": editor.id},
        "describe_effect": {"description": "Rain"},
    }.items():
        assert await user.error(name, **fields) == "Unauthorized"
    other = await Writer.connect(hass, hass_ws_client)
    assert "lost its light" in await other.error("update_draft", draft=editor.id, source=BAR)


async def test_older_firmware_is_told_to_update(hass, hass_ws_client, board):
    with as_first_firmware():
        await add_board(hass, board)
        writer = await Writer.connect(hass, hass_ws_client)
        for name, fields in {"subscribe_draft": {}, "example_thumbnail": {"example": load_examples()[0].key}}.items():
            assert "Update the firmware" in (await writer.refusal(name, **fields))["message"]

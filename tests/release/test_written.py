"""What was written against a release keeps working: names, effects, responses, and the protocol both ways."""

import re
from types import SimpleNamespace

import pytest

from custom_components.pixel_strip.client import Client, Endpoint, RefusedError
from custom_components.pixel_strip.client.clock.estimator import Reading
from custom_components.pixel_strip.compiler import compile_effect, source_of
from custom_components.pixel_strip.const import DOMAIN
from devkit.control import Control, format_line, parse_line
from devkit.release.arguments import RAW, perform
from devkit.release.items import chosen, items_in, read_items
from devkit.release.names import public_names
from devkit.release.responses import response_keys
from tests.integration.house import add_board
from tests.release.recordings import cut_to, lines, releases_with
from tests.release.updating import updated_board

QUESTIONS = ("picture", "sample", "export", "painting", "whites", "get", "memory", "clock")


async def test_no_public_name_is_gone(release, start_firmware):
    board = await updated_board(release, start_firmware)
    async with Control(board.port) as control:
        names = public_names(await read_items(control))
    assert set(release.text("names.txt").splitlines()) - names == set()


async def test_the_firmware_serves_an_old_client(release, start_firmware):
    board = await start_firmware(release.text("board.yaml"))
    exchanges = [exchange for step in release.data("protocol.yaml") for exchange in step["exchanges"]]
    async with Control(board.port) as control:
        for exchange in exchanges:
            request, (old_status, *old_lines) = exchange["request"], lines(exchange["reply"])
            word, fields = parse_line(request)
            if "epoch" in fields:
                # The epoch is drawn at random, so the old client would have had this run's.
                epoch = (await control.send("sync"))[0].fields["epoch"]
                request = request.replace(f" epoch={fields['epoch']}", f" epoch={epoch}")
            status, *new_lines = lines(await control.raw(request))

            assert status.word == old_status.word, request
            assert status.fields.keys() >= old_status.fields.keys(), request
            if status.word == "error":
                kept = old_status.fields.keys() & {"code", "field", "preset", "playlist", "needs", "length"}
                assert {key: status.fields[key] for key in kept} == {key: old_status.fields[key] for key in kept}
            elif word in QUESTIONS:
                for old, new in zip(old_lines, new_lines, strict=True):
                    assert new.word == old.word
                    assert new.fields.keys() >= old.fields.keys()
                    assert len(new.fields.get("pixels", "")) == len(old.fields.get("pixels", ""))
                    assert word not in ("painting", "get") or new == old, request
            else:
                assert int(status.fields["oldest"]) <= int(old_status.fields["protocol"])
                if then := chosen(items_in(old_lines)):
                    now = chosen(await read_items(control))
                    assert cut_to({name: now.get(name, {}) for name in then}, then) == then, request


class OldBoard:
    """Stands in for the link to a board of the release, and gives the replies that such a board gave."""

    endpoint = Endpoint("127.0.0.1", 6053)
    identity = SimpleNamespace(name="Old board")

    def __init__(self):
        self.waiting = []

    async def open(self):
        return self

    def close(self, cause=None):
        pass

    async def exchange(self, tries):
        exchange = self.waiting.pop(0)
        asked, understood = parse_line(tries[0][0]), parse_line(exchange["request"])
        # An old board ignores the fields that it doesn't know.
        meant = {key: value for key, value in understood.fields.items() if key != "id"}
        assert format_line(asked.word, **{key: asked.fields.get(key) for key in meant}) == format_line(
            understood.word, **meant
        )
        return exchange["reply"]


async def test_the_client_drives_an_old_board(release):
    board = OldBoard()
    client = Client(board.open)
    for step in release.data("protocol.yaml"):
        if step["call"] == RAW:
            continue
        board.waiting = list(step["exchanges"])
        status = lines(board.waiting[-1]["reply"])[0]
        call = perform(client, step["call"], step["arguments"])
        if status.word == "error":
            with pytest.raises(RefusedError) as refusal:
                await call
            assert refusal.value.code == status.fields["code"]
        else:
            await call
        assert board.waiting == [], step["call"]
    await client.close()

    state, items = client.state, release.data("items.yaml")
    seen = {
        f"light {key}": (int(light.on), light.brightness, light.effect, light.preset)
        for key, light in state.lights.items()
    }
    seen |= {f"strip {key}": (strip.name, strip.chip, strip.pixels) for key, strip in state.strips.items()}
    seen |= {f"zone {key}": (zone.name, zone.first, zone.last) for key, zone in state.zones.items()}
    seen |= {f"preset {name}": (preset.effect, preset.palette) for name, preset in state.presets.items()}
    seen |= {f"palette {key}": (palette.label,) for key, palette in state.palettes.items() if palette.custom}
    seen |= {f"effect {key}": (effect.label, effect.blob) for key, effect in state.effects.items() if effect.custom}
    seen |= {f"playlist {name}": (each.duration_ms, each.steps, each.end) for name, each in state.playlists.items()}
    seen |= {f"shape {key}": (each.shape.type, int(each.changed)) for key, each in state.shapes.items()}
    seen |= {f"joined {key}": (each.name, each.mode, ",".join(each.parts)) for key, each in state.joined.items()}
    fields = {
        "effect": ("label", "blob"),
        "playlist": ("duration_ms", "steps", "end"),
        "shape": ("type", "changed"),
        "joined": ("name", "mode", "parts"),
        "light": ("on", "brightness", "effect", "preset"),
        "strip": ("name", "chip", "pixels"),
        "zone": ("name", "from", "to"),
        "preset": ("effect", "palette"),
        "palette": ("label",),
    }
    assert {name: tuple(map(str, values)) for name, values in seen.items()} == {
        name: tuple(item[field] for field in fields[name.partition(" ")[0]]) for name, item in items.items()
    }


@releases_with("own_effect.txt")
def test_the_client_tells_an_old_board_the_time_in_its_words(release):
    exchanges = (exchange for step in release.data("protocol.yaml") for exchange in step["exchanges"])
    (told,) = (exchange for exchange in exchanges if exchange["request"].startswith("clock "))
    assert parse_line(told["request"]).fields.keys() == set(Reading._fields) <= lines(told["reply"])[1].fields.keys()


@releases_with("own_effect.txt")
def test_an_own_effect_gives_its_source_back_and_compiles_again(release):
    *_, saved = (step["arguments"] for step in release.data("protocol.yaml") if step["call"] == "save_effect")
    assert source_of(saved["blob"]) == release.text("own_effect.txt")
    compiled, item = compile_effect(release.text("own_effect.txt")), release.data("items.yaml")["effect my_tank"]
    assert [slider.label for slider in compiled.sliders] == [item["slider_0"], item["slider_1"]]
    assert [value.entity_id for value in compiled.entities] == re.findall(r"\w+\.\w+", item["entities"])
    assert compiled.palette == item["palette"]


@releases_with("responses.yaml")
async def test_responses_keep_their_keys(release, start_firmware, home):
    await add_board(home, await start_firmware(release.text("board.yaml")))
    for action, then in release.data("responses.yaml").items():
        response = await home.services.async_call(DOMAIN, action, then["data"], blocking=True, return_response=True)
        assert set(then["keys"]) - set(response_keys(action, response)) == set()

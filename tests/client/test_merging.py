"""Timed requests and those of joined lights: what is sent, and what a burst may drop."""

import asyncio
import random
import re

import pytest

from custom_components.pixel_strip.client import Change, Membership, MissingFeatureError, Slice
from devkit.waiting import wait_for
from tests.client.tampering import overhear, tamper
from tests.client.test_client_commands import distinct

AT_US = 1_800_000_000_000_000
PART = Membership(7, Slice(200, 30, backwards=True), 5)
NEW_FIELDS = re.compile(r" (at_us|start_us|joined|canvas|offset|backwards|stamp)=")


@pytest.fixture
async def now_us(client):
    """The board has the clock, and the desk and the shelf run in step."""
    await wait_for(lambda: client.clock.report, "the clock")
    now_us = client.clock.shared.now_us()
    for light in ("desk", "shelf"):
        await client.set_light(light, on=True, effect="rainbow", change=Change(beat="first", at_us=now_us))
    return now_us


def timing(client, light):
    shown = client.state.lights[light]
    return shown.effect, shown.speed, shown.beat, pytest.approx(shown.start_us, rel=0, abs=1000)


async def test_a_part_reports_what_it_was_sent(client, now_us):
    desk = client.state.lights["desk"]
    change = Change(at_us=now_us + 5000, membership=PART, follows=(desk.beat, desk.start_us))
    await client.set_light("stairs", on=True, effect="rainbow", change=change)
    light = client.state.lights["stairs"]
    assert Membership(light.joined, Slice(light.canvas, light.offset, light.backwards), light.stamp) == PART
    assert (light.beat, light.start_us) == (desk.beat, now_us)
    await client.set_light("stairs", change=Change(membership=Membership(0)))
    assert not client.state.lights["stairs"].joined


async def test_a_dragged_slider_is_merged(client, now_us):
    def drag(**fields):
        return [
            client.set_light(
                "desk",
                **{key: start + step for key, start in fields.items()},
                change=Change(at_us=now_us + 10_000 * step, membership=PART._replace(stamp=step + 1)),
            )
            for step in range(50)
        ]

    for fields, most in (({"brightness": 1}, 2), ({"speed": 20}, 4)):
        with overhear() as requests:
            await asyncio.gather(*drag(**fields))
        assert len(distinct(requests, "set")) <= most
    light = client.state.lights["desk"]
    assert (light.brightness, light.speed, light.stamp) == (50, 69, 50)


@pytest.mark.parametrize("seed", range(4))
async def test_a_light_that_merges_a_burst_ends_where_one_does_that_is_sent_it_all(client, now_us, seed):
    chance, burst = random.Random(seed), []
    for step in range(1, 60):
        effect = {"effect": chance.choice(["rainbow", "plasma"])}
        kinds = [
            ({"speed": chance.randrange(101)}, ""),
            (effect, ""),
            (effect, f"beat {step}"),
            ({"brightness": step}, ""),
        ]
        [(fields, beat)] = chance.choices(kinds, [20, 1, 1, 2])
        burst.append((fields, beat, now_us + 30_000 * step))

    def send(light, joined):
        for fields, beat, at_us in burst:
            yield client.set_light(
                light, **fields, change=Change(beat=beat, at_us=at_us, membership=Membership(joined))
            )

    for request in send("desk", 1):
        await request
    with overhear() as requests:
        await asyncio.gather(*send("shelf", 2))
    assert len(distinct(requests, "set")) < len(burst) * 0.7
    assert client.state.lights["desk"].start_us
    assert timing(client, "shelf") == timing(client, "desk")


@pytest.mark.parametrize("follows", [(0, 0), (9, AT_US)])
async def test_a_catch_up_is_never_merged(client, follows):
    change = Change(at_us=AT_US, membership=PART, follows=follows)
    with overhear() as requests:
        await asyncio.gather(*(client.set_light("desk", brightness=level, change=change) for level in range(1, 6)))
    assert len(distinct(requests, "set")) == 5


async def test_a_canvas_painting_of_many_requests_starts_black_once(client):
    await client.paint("desk", {0: (9, 9, 9)}, change=Change(membership=PART._replace(slice=Slice(3000))))
    with overhear() as requests:
        await client.paint_canvas(PART.joined, 3000, dict.fromkeys(range(3000), (1, 2, 3)))
    assert ["fresh=1" in request for request in distinct(requests, "paint_canvas")] == [True, False]


async def test_an_older_board_is_sent_none_of_it(client, proxy):
    with tamper(lambda _, reply: re.sub(r",(clock|joined)\b", "", reply)) as requests:
        await proxy.drop()
        await wait_for(lambda: client.connected and not client.state.has("clock"), "the new connection")
        requests.clear()
        change = Change(beat="b", at_us=AT_US, membership=PART, follows=(9, AT_US))
        await client.set_light("desk", effect="rainbow", change=change)
        await client.paint("desk", {0: (1, 2, 3)}, change=change)
        await client.notify("desk", slice=PART.slice, at_us=AT_US)
        with pytest.raises(MissingFeatureError):
            await client.paint_canvas(7, 200, {})
    assert {request.split()[0] for request in requests} - {"sync"} == {"set", "paint", "notify"}
    assert not [request for request in requests if NEW_FIELDS.search(request)]

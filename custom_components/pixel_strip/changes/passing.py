"""Sends walks and timed texts. They change nothing that lasts, so no other request of a change replaces them."""

from functools import cache, partial

from homeassistant.core import HomeAssistant

from ..client import Change
from ..clock import async_shared_us
from ..joined.fan_out import passing_requests_for
from ..library import async_send_in_turn
from .request import Request, Target


def send_passing(hass: HomeAssistant, run: str, requests: list[Request]) -> None:
    """Sets each request's `sent`."""
    moment = cache(partial(async_shared_us, hass))
    is_lone = len(requests) == 1 and not requests[0].target.is_joined
    for request in requests:
        if not request.target.is_joined:
            (request.sent,) = async_send_in_turn([request.as_send(Change(run=run), None if is_lone else moment)])
            continue
        joined = request.target.joined
        sends = []
        for each in passing_requests_for(joined, request.fields, moment()) if joined.reachable else ():
            own = Request(Target.of_part(each.part), each.fields).as_send(
                Change(run=run, membership=each.membership), moment
            )
            sends += [(each, send) for send in (each.catch_up, own) if send]
        tasks = async_send_in_turn([send for _, send in sends])
        request.sent = joined.async_track(zip((each for each, _ in sends), tasks, strict=True))

"""What a board sends by mDNS when it joins the network. The firmware on a PC sends none."""

import socket

from zeroconf import DNSOutgoing, ServiceInfo

from .process import LOOPBACK

_SERVICE = "_esphomelib._tcp.local."
_AUTHORITATIVE_RESPONSE = 0x8400


def announce(to_port: int, mac: str, *, name: str = "pixel-strip", api_port: int = 6053, goodbye: bool = False) -> None:
    """Send a board's records to the mDNS socket at `to_port` on loopback."""
    info = ServiceInfo(
        _SERVICE,
        f"{name}.{_SERVICE}",
        port=api_port,
        properties={"mac": mac.replace(":", ""), "project_name": "pixel_strip.controller"},
        server=f"{name}.local.",
        parsed_addresses=[LOOPBACK],
    )
    ttl = 0 if goodbye else None
    message = DNSOutgoing(_AUTHORITATIVE_RESPONSE)
    for record in (info.dns_pointer(ttl), info.dns_service(ttl), info.dns_text(ttl), *info.dns_addresses(ttl)):
        message.add_answer_at_time(record, 0)
    with socket.socket(type=socket.SOCK_DGRAM) as sender:
        sender.sendto(message.packets()[0], (LOOPBACK, to_port))

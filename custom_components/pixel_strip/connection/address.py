"""Reads an address and a key as people paste them."""

import base64
import re
from urllib.parse import urlsplit

from homeassistant.util.network import is_ip_address

KEY_BYTES = 32
_HOST_NAME = re.compile(r"[\w-]{1,63}(\.[\w-]{1,63})*\.?")
# A browser's address bar shows these for the board's web page, where its API never is.
_WEB_PORTS = (80, 443)


def read_address(text: str, port: int) -> tuple[str, int]:
    """A port in the text wins over `port`. Raises ValueError if there is no host in it."""
    text = text.strip().strip("\"'")
    if is_ip_address(text):
        return text, port
    parts = urlsplit(re.sub(r"\s*([:/.])\s*", r"\1", text if "://" in text else f"//{text}"))
    host = parts.hostname or ""
    if len(host) > 253 or not (is_ip_address(host) or _HOST_NAME.fullmatch(host)):
        raise ValueError("no host")
    return host.rstrip("."), parts.port if parts.port and parts.port not in _WEB_PORTS else port


def read_key(text: str) -> str | None:
    """Takes the key alone, or its whole line of YAML. Raises ValueError if it can't be a key."""
    key = "".join(text.rpartition(":")[2].split()).strip("\"'")
    if not text.strip():
        return None
    key = key.rstrip("=") + "="
    if len(base64.b64decode(key, validate=True)) != KEY_BYTES:
        raise ValueError("not a key")
    return key

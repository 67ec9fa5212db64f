"""The project's public address. Files hold a stand-in for it until a git remote says what it is."""

import re
import subprocess
from pathlib import Path
from urllib.parse import urlsplit

STAND_IN = "https://example.org/pixel-strip"

_SCP_FORM = re.compile(r"(?:[^@/]+@)?(?P<host>[^:/]+):(?!//)(?P<path>.+)")
_FILLED_IN = ("custom_components/pixel_strip/manifest.json", "firmware_esphome/*.yaml", "docs/**/*.md", "README.md")


def web_address(remote: str) -> str | None:
    """The page of a remote, without any user name or token. A folder on this machine has none."""
    if match := _SCP_FORM.fullmatch(remote):
        remote = f"ssh://{match['host']}/{match['path']}"
    url = urlsplit(remote)
    if url.scheme not in ("https", "http", "ssh", "git") or not url.hostname:
        return None
    port = f":{url.port}" if url.port and url.scheme == "https" else ""
    return f"https://{url.hostname}{port}/{url.path.strip('/').removesuffix('.git')}"


def find_address(root: Path) -> str | None:
    remote = subprocess.run(["git", "config", "remote.origin.url"], cwd=root, capture_output=True, text=True)
    return web_address(remote.stdout.strip())


def fill_in(text: str, address: str) -> str:
    """On GitHub, whoever owns the repository also becomes the manifest's code owner, if it has none."""
    if owner := re.fullmatch(r"https://github\.com/([\w-]+)/.+", address):
        text = text.replace('"codeowners": []', f'"codeowners": ["@{owner[1]}"]')
    return text.replace(STAND_IN, address)


def fill_in_checkout(root: Path, address: str) -> list[Path]:
    """Return the files that changed."""
    changed = []
    for path in sorted(path for pattern in _FILLED_IN for path in root.glob(pattern)):
        text = path.read_text(encoding="utf-8")
        if (filled := fill_in(text, address)) != text:
            path.write_text(filled, encoding="utf-8")
            changed.append(path)
    return changed

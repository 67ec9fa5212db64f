"""Makes a board pass for one with the first firmware."""

import re

from tests.client.tampering import tamper
from tests.release.recordings import RECORDINGS

LATER_FIELDS = r"features|cover|colored|fitted_pixels|started|edits|flash_\w+|held_\w+|(?:unsaved_)?pictures"
_LOOK = "colors|backdrop|reverse"
# Other items had fields of these names from the start.
_LATER_FIELDS_OF = {
    "board": "max_look_colors|max_bodies|max_playlists|max_steps",
    "light": f"{_LOOK}|playlist|step|entry",
    "palette": "positions|hard|origin",
    "preset": f"{_LOOK}|brightness|zones|blob|origin",
}
_FIRST_NAMES = set(RECORDINGS[0].text("names.txt").splitlines())


def _is_later(line):
    built_in = re.match(r"(effect|palette) (?!.* custom=1).*?\bkey=(\w+)", line)
    return line.startswith("playlist ") or (built_in and " ".join(built_in.groups()) not in _FIRST_NAMES)


def _without_later_fields(line):
    word = line.partition(" ")[0]
    if word == "effect":
        line = re.sub(r"(?<=uses=)backdrop,?|,backdrop\b", "", line)
    if word == "board":
        line = re.sub(r",(put_preset|rename_preset|save_playlist|remove_playlist)\b", "", line)
    return re.sub(rf" ({LATER_FIELDS}|{_LATER_FIELDS_OF.get(word, LATER_FIELDS)})=\S*", "", line)


def as_first_reply(reply):
    return "\n".join(_without_later_fields(line) for line in reply.split("\n") if not _is_later(line))


def as_first_firmware(port=None):
    """For a `with`, in which boards list no features, and no item or field that came later. `port` picks one board."""
    return tamper(lambda _, reply: as_first_reply(reply), port)

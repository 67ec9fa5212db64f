"""The part of a life that fills a board with preset bodies and playlists, and plays them."""

from base64 import b64encode
from collections.abc import Callable, Mapping, Sequence

from devkit.blobs import blob_name, put_fields, steps_blob
from devkit.control import Fields, format_line

from .life_rig import Rig
from .longest import long_name, own_tuning

_DAY_MS = 86_400_000
_SHORTEST_MS = 500
_PRESET_PIXELS = 600  # The largest board's flash has no room for its painting twice.
# Apart from those of presets, so that no two names or colours are the same.
FIRST_PLAYLIST, _SPARE_NAME, _FIRST_TUNING = 500, 999, 1000


def _small_body(number: int) -> bytes:
    """A painting, or with an odd number a zone. The flash has no room for 64 large ones, and the RAM holds none."""
    first: dict[str, object] = {"id": "a", "name": "A", "pixels": 2}
    if number % 2:
        zone = format_line("part", id="z", name=number, pixels=1, from_=0, to=0)
        return f"{format_line('part', **first, zones=1)}\n{zone}".encode()
    pixels = format_line("pixels", first=0, data=b64encode(bytes((number, 1, 2))).decode())
    return f"{format_line('part', **first, effect='picture')}\n{pixels}".encode()


class Library:
    """`command` sends a command, and is false if it was refused. The first of `lights` is a strip."""

    def __init__(self, rig: Rig, command: Callable[..., bool], board: Fields, lights: Sequence[str]) -> None:
        self._rig, self._command, self._board, self._lights = rig, command, board, lights
        self._playlists: list[str] = []
        self._presets: list[str] = []
        self._effect = ""

    def _with_blob(self, word: str, data: bytes, /, **fields: object) -> bool:
        is_put = all(self._command("put", **piece) for piece in put_fields(data))
        return is_put and self._command(word, blob=blob_name(data), origin=1, **fields)

    def _save_playlist(self, name: str, steps: Sequence[Mapping[str, object]]) -> bool:
        return self._with_blob("save_playlist", steps_blob(steps), name=name, transition_ms=5000)

    def _plain_steps(self, number: int) -> list[dict[str, object]]:
        """The first lasts a day, so that a start comes back to what showed."""
        first = {"effect": self._effect, "duration_ms": _DAY_MS - number}
        return [first, *[{"effect": "off", "duration_ms": _SHORTEST_MS}] * (int(self._board["max_steps"]) - 1)]

    def fill(self, presets: Sequence[str], effect: str) -> None:
        """Give the presets every body that there is a place for, and add every playlist, with every step."""
        self._presets, self._effect = list(presets), effect
        painted = {item["name"] for item in self._rig.items().get("preset", ()) if item["blob"]}
        plain = [name for name in presets if name not in painted]
        for number, name in enumerate(plain[: int(self._board["max_bodies"]) - len(painted)]):
            self._with_blob("put_preset", _small_body(number), name=name, effect="picture", **own_tuning(-1 - number))
        for number in range(int(self._board["max_playlists"])):
            self.add_playlist(number, effect)

    def add_playlist(self, number: int, effect: str) -> None:
        self._effect = effect
        if self._save_playlist(name := long_name(FIRST_PLAYLIST + number), self._plain_steps(number)):
            self._playlists.append(name)

    def use_presets(self, pixels: int) -> None:
        """Save the first strip, of `pixels`, with a painting and its zones. Add it to playlists, rename and play it."""
        if not self._presets:
            return
        strip, room, spare = self._lights[0], self._presets[0], long_name(_SPARE_NAME)
        run = b64encode(b"\x01\x02\x03\x04" * min(pixels, _PRESET_PIXELS)).decode()
        self._command("paint", light=strip, background="000000", channels=4, runs=f"0:{run}")
        for number, zone in enumerate(self._lights):
            if zone != strip:
                self._command("set", light=zone, on=1, effect=self._effect)
                self._command("set", light=zone, **own_tuning(_FIRST_TUNING + number))
        self._command("save_preset", light=strip, name=room, with_brightness=1, with_zones=1)
        for name in self._playlists[-2:]:
            plain = self._plain_steps(self._playlists.index(name))
            self._save_playlist(name, [*plain[:-1], {"preset": room, "duration_ms": _DAY_MS}])
        if self._command("rename_preset", name=room, to=spare):
            self._presets[0] = room = spare
        self._command("set", light=strip, on=0, rules=1)
        self._command("set", light=strip, on=1, rules=1, preset=room, transition_ms=5000)

    def play_costliest(self) -> None:
        """On the first strip, a playlist whose last step is that preset."""
        if self._playlists and self._command("set", light=self._lights[0], on=1, rules=1, playlist=self._playlists[-1]):
            for step in (-1, 1, -1, -1):  # To it and from it by hand, and then to the step before it.
                self._command("set", light=self._lights[0], effect_step=step)
            self._rig.ask("wait", ms=_SHORTEST_MS)

    def play_everywhere(self) -> None:
        """A playlist on every light, a change of step on all at once, and then own colours for each."""
        playing = [
            light
            for number, light in enumerate(self._lights if self._playlists else ())
            if self._command(
                "set", light=light, on=1, playlist=self._playlists[number % max(1, len(self._playlists) - 2)]
            )
        ]
        for light in playing:
            self._command("set", light=light, effect_step=-1)
        self._rig.ask("wait", ms=_SHORTEST_MS)
        for number, light in enumerate(playing):
            self._command("set", light=light, **own_tuning(2 * _FIRST_TUNING + number))

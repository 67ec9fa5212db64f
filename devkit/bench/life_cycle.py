"""A board's whole life, filled to every limit. The benchmark measures it, and the tests play it on small heaps."""

from base64 import b64decode, b64encode
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from itertools import zip_longest
from random import Random

from devkit.control import Fields

from .life_library import Library
from .life_rig import NO_CAP, Board, Phase, Rig, Step
from .longest import COLORS, first_records, long_id, long_name, own_tuning, preset_name
from .toolchain import BenchError

KINDS = ("zone", "preset", "palette", "playlist")

_PIECE_BYTES = 5700  # In base64, nearly all that a request holds.
_TUNINGS = 64
_NOTICES = 8
_MINUTE_MS = 60_000
_PASSING_FIELDS = ("rev", "fading", "beat", "cover", "shown_brightness", "colored")


class Life:
    """Commands may be refused, so that a heap that is too small can be simulated. `refused` has those that were."""

    def __init__(self, rig: Rig, board: Board, cap: int = NO_CAP) -> None:
        self.rig, self.board, self.cap = rig, board, cap
        self.phases: dict[str, Phase] = {}
        self._random = Random(1)
        rig.ask("erase_flash")
        with self._phase("first start"):
            self.start()
        items = rig.items()
        self.limits = {f"{kind}s": int(items["board"][0][f"max_{kind}s"]) for kind in KINDS}
        self._strips = items["strip"]
        self._effects = [item["key"] for item in items["effect"] if item["listed"] == "1" and "palette" in item["uses"]]
        self._lights = [strip["id"] for strip in self._strips]
        self._palettes: list[str] = []
        self.library = Library(rig, self._command, items["board"][0], self._lights)

    @property
    def refused(self) -> list[Step]:
        return [step for step in self.rig.steps if step.refusal]

    @contextmanager
    def _phase(self, name: str) -> Iterator[None]:
        first = len(self.rig.steps)
        yield
        self.phases[name] = Phase(self.rig.steps[first:])

    def _command(self, word: str, /, **fields: object) -> bool:
        return not self.rig.send(word, id=long_id("command", len(self.rig.steps)), since=0, **fields).refusal

    def start(self, cap: int | None = None, later: int = 0) -> None:
        """Cut the power, and start again. `later` bytes more are free until the start is over."""
        self.rig.ask("power_on", board=self.board.index, cap=cap or self.cap, later=later)

    def fill(self) -> None:
        """Every palette, zone, preset and playlist that there is a place for, and a full pool of tunings."""
        for strip in self._strips:
            pixels = max(1, int(strip["fitted_pixels"]))
            self._command("configure", strip=strip["id"], pixels=pixels, gamma_percent=180, reverse=1)
        for number in range(self.limits["palettes"]):
            self._add_palette(number)
        for number in range(self.limits["zones"]):
            self._add_zone(number)
        presets = []
        for number in range(max(self.limits["presets"], 2 * _TUNINGS)):
            light = self._lights[number % len(self._lights)]
            self._show(light, number)
            name = preset_name(number)
            if number < self.limits["presets"] and self._command("save_preset", light=light, name=name):
                presets.append(name)
        self.library.fill(presets, self._effects[0])

    def _add_palette(self, number: int) -> None:
        key, shape = long_id("palette", number), {"positions": list(range(100, 116)), "hard": 1, "origin": 1}
        if self._command("save_palette", key=key, label=long_name(number), colors=COLORS, **shape):
            self._palettes.append(key)

    def _add_zone(self, number: int) -> None:
        strip = self._strips[number % len(self._strips)]
        place = {"strip": strip["id"], "from": 0, "to": int(strip["fitted_pixels"]) // (2 + number)}
        if self._command("save_zone", zone=(zone := long_id("zone", number)), name=long_name(number), **place):
            self._lights.append(zone)

    def _show(self, light: str, number: int, *, with_palette: bool = False) -> None:
        """With colours of its own, which take more RAM than a palette."""
        tuning = own_tuning(len(self.rig.steps))
        if with_palette and self._palettes:
            tuning = {"palette": self._palettes[number % len(self._palettes)], "speed": 1 + number % 40}
        effect = self._effects[number % len(self._effects)]
        self._command("set", light=light, on=1, tuning="own", transition_ms=5000, effect=effect, **tuning)

    def use(self) -> None:
        """Cross-fades on all lights at once, notifications, a stream, and the questions with the longest replies."""
        for turn in range(2):
            for number, light in enumerate(self._lights):
                self._show(light, number + turn, with_palette=number % 4 == turn)
            self.rig.ask("wait", ms=1000)
        for index, strip in enumerate(self._strips):
            for priority in range(_NOTICES):
                self._command("notify", light=strip["id"], priority=priority, pattern="pulse", duration_ms=5000)
            if strip["ddp_port"] != "0":
                self.rig.ask(
                    "packet", strip=index, data=b64encode(bytes.fromhex("41010b010000000000030a0b0c")).decode()
                )
        self.rig.ask("render")
        self._ask_the_longest()
        for zone in self._lights[len(self._strips) :: 2]:  # These remember the look from before.
            self._command("set", light=zone, rules=1, progress=5000)

    def _ask_the_longest(self) -> None:
        self.rig.ask("picture", lights=self._lights[:6])
        self.rig.ask("sample", effect=self._effects[0], pixels=30, frames=30)
        self.rig.ask("whites", light=self._lights[0], kelvins=list(range(2000, 2256)))
        self.rig.ask("memory")
        self.rig.ask("sync")

    def all_at_once(self, record: bytes) -> None:
        """Open an export, an upload and an import, and go on using the board."""
        self.rig.ask("export", offset=0)
        piece = b64encode(self._random.randbytes(_PIECE_BYTES)).decode()
        self._command("put", blob=f"{'0' * 12}-{2 * _PIECE_BYTES}", offset=0, data=piece)
        self.import_(record, until=len(record) - _PIECE_BYTES)
        self._ask_the_longest()
        self.rig.ask("export", offset=len(record) // 2)
        self.paint()
        self._command("configure", strip=self._lights[0], gamma_percent=190)
        self.rig.ask("save")
        self.import_(record)
        self.save()

    def paint(self) -> None:
        """Every pixel in a colour of its own."""
        for strip in self._strips:
            pixels = self._random.randbytes(4 * int(strip["fitted_pixels"]))
            for offset in range(0, len(pixels), _PIECE_BYTES):
                run = f"{offset // 4}:{b64encode(pixels[offset : offset + _PIECE_BYTES]).decode()}"
                self._command("paint", light=strip["id"], channels=4, runs=run)

    def save(self) -> None:
        """Let the board save by itself, and then as before a restart."""
        for _ in range(3):
            self.rig.ask("wait", ms=_MINUTE_MS)
        self.rig.ask("save")

    def export(self) -> bytes:
        record = b""
        while True:
            piece = self.rig.ask("export", offset=len(record))[1].fields
            record += b64decode(piece["data"])
            if len(record) >= int(piece["size"]):
                return record

    def import_(self, record: bytes, until: int | None = None) -> None:
        for offset in range(0, len(record) if until is None else until, _PIECE_BYTES):
            data = b64encode(record[offset : offset + _PIECE_BYTES]).decode()
            if not self._command("import", offset=offset, size=len(record), data=data):
                return

    def contents(self) -> dict[str, list[Fields]]:
        """All that must outlast a restart."""
        items = self.rig.items()
        items["palette"] = [item for item in items["palette"] if item["custom"] == "1"]
        found = {
            word: sorted(
                (
                    {key: value for key, value in item.items() if key not in _PASSING_FIELDS}
                    for item in items.get(word, ())
                ),
                key=str,
            )
            for word in ("strip", "zone", "preset", "palette", "playlist", "light")
        }
        found["painting"] = [
            self.rig.ask("painting", light=strip["id"], offset=offset)[1].fields
            for strip in found["strip"]
            for offset in range(0, int(strip["pixels"]), 700)
        ]
        return found

    def counts(self) -> list[int]:
        """How many of each of `KINDS` are in use."""
        items = self.rig.items()
        return [sum(item.get("custom") != "0" for item in items.get(word, ())) for word in KINDS]

    def stored(self) -> list[int]:
        """The same, with those that are held in flash."""
        storage = self.rig.items()["storage"][0]
        return [count + int(storage[f"held_{kind}s"]) for kind, count in zip(KINDS, self.counts(), strict=True)]

    def expect(self, expected: dict[str, list[Fields]], after: str) -> None:
        """Raise an error that names the first difference from earlier `contents`."""
        for word, items in self.contents().items():
            for was, now in zip_longest(expected[word], items, fillvalue=dict[str, str]()):
                if differences := {
                    key: (was.get(key), now.get(key)) for key in was | now if was.get(key) != now.get(key)
                }:
                    raise BenchError(f"{self.board.name}: after {after}, a `{word}` differs in {differences!s:.600}")

    def _has_room_for_all(self) -> bool:
        return self.cap >= self.board.controller_bytes

    def _keeping_all(self, parts: Mapping[str, Callable[[bytes], None]], prefix: str = "") -> None:
        """Save, export, and give each part the record. It must leave all that there was, or on a small heap hold it."""
        with self._phase(f"{prefix}save"):
            self.save()
        contents, stored = self.contents(), self.stored()
        with self._phase(f"{prefix}export"):
            record = self.export()
        for name, part in parts.items():
            if name.endswith("erased"):
                self.rig.ask("erase_flash")
                self.start()
            with self._phase(prefix + name):
                part(record)
            if self._has_room_for_all():
                self.expect(contents, prefix + name)
            elif (now := self.stored()) != stored:
                raise BenchError(f"{self.board.name}: after {prefix}{name}, it has {now} of {stored}, with those held")

    def _restore(self, record: bytes) -> None:
        self.import_(record)
        self.save()

    def live(self) -> None:
        """Play it all: first with a look on every light, and then with a playlist on each."""
        for name, part in (("fill", self.fill), ("use", self.use), ("paint", self.paint)):
            with self._phase(name):
                part()
        parts: dict[str, Callable[[bytes], None]] = {
            "import": self._restore,
            "all at once": self.all_at_once,
            "start": lambda _: self.start(),
        }
        cut_off = {"import, cut off": lambda record: self.import_(record, until=len(record) // 2)}
        self._keeping_all(parts | cut_off | {"import, erased": self._restore})
        for name, part in (
            ("presets", lambda: self.library.use_presets(int(self._strips[0]["fitted_pixels"]))),
            ("costliest step", self.library.play_costliest),
            ("steps", self.library.play_everywhere),
        ):
            with self._phase(name):
                part()
        self._keeping_all(parts, "playing: ")

    def migrate(self, cap: int | None = None, later: int = 0) -> int:
        """Start from the fullest records of 0.1.0, and return their size."""
        records = first_records([strip["id"] for strip in self._strips])
        self.rig.ask("erase_flash")
        for key, record in records.items():
            for offset in range(0, len(record), _PIECE_BYTES):
                self.rig.ask("write_flash", key=key, data=b64encode(record[offset : offset + _PIECE_BYTES]).decode())
        with self._phase("migration"):
            self.start(cap, later)
            self.save()
        return sum(map(len, records.values()))

"""Kills the firmware at random moments: during saves, imports and the migration from 0.1.0 too."""

import asyncio
import base64
import os
import re
import signal
from collections import Counter
from contextlib import suppress
from pathlib import Path
from random import Random

from aioesphomeapi.core import APIConnectionError

from custom_components.pixel_strip.compiler import compile_effect
from devkit.bench.report import at_least
from devkit.blobs import put, steps_blob
from devkit.control import Control, RefusedError
from devkit.firmware import Firmware
from devkit.process import ProcessError

from .figures import NONE, Figure
from .kill_moments import after_keys, as_a_save_begins, at_any_time, between_two_keys, key_files, within_a_write
from .records import export, restore, sealed
from .trial import PIXELS, STRIP, Trial

# Every other one has the small flash, and the last two are migrated.
_BOARDS, _MIGRATED_BOARDS = 8, 2
# With whites, a painting of so many takes two keys.
_PAINTED_PIXELS = 300
_OWN_EFFECT = "my_mine"
_KILLED = (-signal.SIGKILL, -signal.SIGXFSZ)


async def _paint(control: Control, chance: Random) -> None:
    background = f"{chance.randbytes(3).hex()}01"
    await control.send("paint", light=STRIP, channels=4, background=background, transition_ms=0)


async def _save_playlist(control: Control, chance: Random, preset: str) -> None:
    blob = await put(control, steps_blob([{"preset": preset, "duration_ms": chance.randint(500, 99_999)}]))
    await control.send("save_playlist", name="Playlist", blob=blob)


async def _change_library(control: Control, chance: Random) -> None:
    room = next(preset["name"] for preset in await control.items("preset") if preset["zones"] == "1")
    match chance.randrange(3):
        case 0:
            await control.send("save_preset", light=STRIP, name=room, with_brightness=1, with_zones=1)
        case 1:
            await control.send("rename_preset", name=room, to=f"Room {chance.getrandbits(32)}")
        case _:
            await _save_playlist(control, chance, room)


async def _change_own_effect(control: Control, chance: Random) -> None:
    """Replaces it, or shows it with a new place for its slider."""
    if chance.randrange(2) and any(effect["key"] == _OWN_EFFECT for effect in await control.items("effect")):
        await control.set(STRIP, on=1, effect=_OWN_EFFECT, sliders=[chance.randint(0, 1000)])
        return
    text = f'shift = slider("Shift", 0, 1, 0)\ndef pixel(p):\n  return hsv(p.x + shift + {chance.random()}, 1, 1)'
    blob = await put(control, compile_effect(text).blob)
    await control.send("save_effect", key=_OWN_EFFECT, label="Mine", blob=blob)


async def _change(control: Control, chance: Random) -> None:
    color = chance.randbytes(3).hex()
    match chance.randrange(11):
        case 0:
            await control.configure(STRIP, gamma_percent=chance.randint(100, 400), red_percent=chance.randint(1, 100))
        case 1:
            zone, first = f"zone{chance.randrange(8)}", chance.randrange(PIXELS)
            await control.send("save_zone", zone=zone, strip=STRIP, name=color, from_=first, to=PIXELS - 1)
        case 2:
            await control.send("save_palette", key="mine", label=color, colors=[color, "ffffff"])
        case 3 | 4:
            await _paint(control, chance)
        case 5 | 6:
            await _change_library(control, chance)
        case 7 | 8:
            await _change_own_effect(control, chance)
        case _:
            await control.set(STRIP, on=chance.random() < 0.5, color=color, speed=chance.randint(0, 100))


def _old_records(chance: Random) -> dict[str, bytes]:
    """0.1.0's two records, with a painting and a strip that the board doesn't have."""
    generation, pixels = chance.getrandbits(31), base64.b64encode(chance.randbytes(3 * PIXELS)).decode()
    light = f"light id={STRIP} on=1 effect=picture switched_on=1 brightness="
    setup = [
        f"setting strip={STRIP} red_percent={chance.randint(1, 99)} yaml=100",
        "setting strip=gone pixels=7 yaml=4",
        f"zone id=end strip={STRIP} name=End from={chance.randrange(PIXELS)} to={PIXELS - 1} layout=plain",
        *(f"preset name=Preset%20{n} color={chance.randbytes(3).hex()}00 effect=comet speed={n}" for n in range(24)),
        f"{light}255",
        "light id=gone on=1 brightness=9 switched_on=1",
        f"picture id={STRIP} pixels={pixels}",
    ]
    return {
        kind: sealed("\n".join([f"record format=1 kind={kind} generation={generation} lineage=5 damaged=0", *lines]))
        for kind, lines in {"setup": setup, "state": [f"{light}{chance.randint(1, 254)}"]}.items()
    }


class _Victim:
    """A board that is killed again and again, and what it may hold when it next starts."""

    def __init__(self, trial: Trial, number: int, firmware: Firmware, tally: Counter[str]) -> None:
        self._trial, self._firmware, self._tally = trial, firmware, tally
        self._number, self._chance, self._is_small = number, trial.chance(number), number % 2 == 1
        self._log_path = firmware.log_path
        self._versions: list[str] = []
        firmware.environment["PIXEL_STRIP_FLASH_KB"] = "20" if self._is_small else "448"

    async def kill_while_saving(self, turns: int) -> None:
        """A kill that misses its moment is checked and counted too, and the moment is tried again."""
        moments = [at_any_time, between_two_keys, as_a_save_begins, None, at_any_time, between_two_keys, within_a_write]
        firmware, backup = self._firmware, await self._furnish()
        turn, left_at_a_key = 0, set[Path]()
        while True:
            # The limit on the size of files would meet the log first. The start may yet end this turn.
            firmware.log_path = Path(os.devnull) if within_a_write in self._next(moments, turn) else self._log_path
            await firmware.start()
            # A save was unfinished if it left keys for the start to erase.
            if left_at_a_key - set(key_files(firmware)):
                self._tally["between keys"] += 1
                turn += 1
            moment = self._next(moments, turn)[0]
            async with Control(firmware.port) as control:
                stored = await self._check(control)
                if turn == turns:
                    return
                await self._change_some(control)
                drafts = self._drafts()
                hit = moment is not None or await self._kill_within_an_import(control, backup)
            if moment is not None:
                await moment(firmware, self._chance)
            firmware.kill()

            left_at_a_key = set(key_files(firmware)) if moment is between_two_keys else set()
            if firmware.process.exit_code == 0:
                # It shut down in good order, so this was no kill, and nothing may be lost.
                self._versions, left_at_a_key = self._versions[-1:], set()
                continue
            self._count_kill()
            self._tally["in a write"] += bool(self._drafts() - drafts)
            turn += hit and moment is not between_two_keys
            backup = stored if self._chance.random() < 0.3 else backup

    async def kill_while_migrating(self, turns: int) -> None:
        """Half the time the board has been here before, and was rolled back to 0.1.0 and changed there."""
        firmware = self._firmware
        await self._furnish()
        start_of_names = next(firmware.records.glob("*.head")).name.removesuffix("head")
        turn, kept = 0, dict[str, bytes]()
        while turn < turns:
            old = {start_of_names + key: data for key, data in _old_records(self._chance).items()}
            before = (kept if self._chance.random() < 0.5 else {}) | old
            self._fill_flash(before)
            await firmware.start()
            async with Control(firmware.port) as control:
                self._versions = [await export(control)]
            if self._versions[0].count("\npreset ") != 24 or "\npiece " not in self._versions[0]:
                self._trial.fault(f"{firmware.records} was not migrated whole: {self._versions[0]}")
            firmware.kill()

            self._fill_flash(before)
            start = asyncio.create_task(firmware.start())
            await asyncio.sleep(0)
            hit = await after_keys(firmware, self._chance.randint(1, 8), start.done)
            firmware.kill()
            with suppress(ProcessError):
                await start
            self._count_kill()
            self._tally["in a migration"] += hit
            turn += hit

            await firmware.start()
            async with Control(firmware.port) as control:
                await self._check(control)
            firmware.kill()
            kept = {path.name: path.read_bytes() for path in key_files(firmware)}
            if not old.items() <= kept.items():
                self._trial.fault(f"{firmware.records} has lost the records that a rollback needs")

    def _next[T](self, moments: list[T], turn: int) -> list[T]:
        """This turn's moment, and the one after it."""
        return [moments[(self._number + turn + ahead) % len(moments)] for ahead in (0, 1)]

    async def _furnish(self) -> str:
        """Give it presets and a painting, each longer than one key holds, and a playlist of a preset with a body."""
        await self._firmware.start()
        async with Control(self._firmware.port) as control:
            await control.configure(STRIP, pixels=_PAINTED_PIXELS)
            await control.send("save_preset", light=STRIP, name="Room", with_zones=1)
            await _save_playlist(control, self._chance, "Room")
            for number in range(11 if self._is_small else 32):
                await control.send("save_preset", light=STRIP, name=f"Preset {number} {'é' * 12}")
            await _paint(control, self._chance)
            self._versions = [await export(control)]
        await self._firmware.stop()
        return self._versions[0]

    async def _check(self, control: Control) -> str:
        stored, storage, versions = await export(control), await control.item("storage"), self._versions
        if stored not in versions or storage["state"] != "ok":
            odd = [set(stored.splitlines()[:-1]) ^ set(version.splitlines()[:-1]) for version in versions]
            self._trial.fault(f"{self._firmware.records} is {storage['state']}; it differs from each version in: {odd}")
        if len(versions) > 1:
            self._tally["old" if stored == versions[0] else "new"] += 1
        self._versions = [stored]
        return stored

    async def _change_some(self, control: Control) -> None:
        for _ in range(self._chance.randint(1, 3)):
            # Spread out, so that the changes fall due at different times.
            await asyncio.sleep(self._chance.uniform(0, 0.1))
            try:
                await _change(control, self._chance)
            except RefusedError as refusal:
                if not (self._is_small and refusal.code == "no_flash"):
                    raise
            else:
                self._versions.append(await export(control))

    async def _kill_within_an_import(self, control: Control, record: str) -> bool:
        self._versions.append(record)
        sending = asyncio.create_task(restore(control, record))
        hit = await after_keys(self._firmware, self._chance.randint(1, 28), sending.done)
        self._tally["in an import"] += hit
        if sending.done():
            with suppress(APIConnectionError):
                sending.result()
                self._versions = [record]  # The board has answered, so there is no way back.
        sending.cancel()
        return hit

    def _count_kill(self) -> None:
        if self._firmware.process.exit_code not in _KILLED:
            self._firmware.process.check_running()
        paintings = {line for version in self._versions for line in version.splitlines() if line.startswith("picture ")}
        libraries = {tuple(re.findall(r"(?m)^(?:preset|playlist) .*blob=.*", version)) for version in self._versions}
        self._tally.update(kills=1, small=self._is_small, painted=len(paintings) > 1, library=len(libraries) > 1)
        effects = {tuple(re.findall(r"(?m)^effect .*|sliders=\S*", version)) for version in self._versions}
        self._tally["own effect"] += len(effects) > 1

    def _drafts(self) -> set[tuple[str, int]]:
        """One that an earlier kill left stays where it is."""
        return {(path.name, path.stat().st_mtime_ns) for path in self._firmware.records.glob("*.new")}

    def _fill_flash(self, files: dict[str, bytes]) -> None:
        for path in key_files(self._firmware):
            path.unlink()
        for name, data in files.items():
            (self._firmware.records / name).write_bytes(data)


async def run(trial: Trial) -> list[Figure]:
    kills, tally = trial.size(1000, 48), Counter[str]()
    async with asyncio.TaskGroup() as boards:
        for number in range(_BOARDS):
            firmware = await trial.stage.new_firmware()
            trial.cleanup.callback(firmware.close)
            victim = _Victim(trial, number, firmware, tally)
            kill = victim.kill_while_saving if number < _BOARDS - _MIGRATED_BOARDS else victim.kill_while_migrating
            boards.create_task(kill(kills // _BOARDS))
    return [
        Figure("Kills", tally["kills"], at_least(kills)),
        Figure("… that left a key half written", tally["in a write"], at_least(kills // 10)),
        Figure("… between two keys of a save", tally["between keys"], at_least(kills // 5)),
        Figure("… at a key of an import", tally["in an import"], at_least(kills // 10)),
        Figure("… at a key of the migration from 0.1.0", tally["in a migration"], at_least(kills // 5)),
        Figure("… with a newly painted picture", tally["painted"], at_least(kills // 10)),
        Figure("… with a changed playlist or preset's body", tally["library"], at_least(kills // 20)),
        Figure("… with a changed own effect or slider", tally["own effect"], at_least(kills // 20)),
        Figure("… on 20 KB of flash", tally["small"], at_least(kills // 2)),
        Figure("Starts with the old settings", tally["old"]),
        Figure("Starts with newer ones", tally["new"], at_least(1)),
        Figure("Starts with anything else, or with a damaged record", len(trial.faults), NONE),
    ]

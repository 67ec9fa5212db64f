"""What one more zone, preset, palette or playlist holds, measured on an empty board."""

from collections.abc import Callable

from .life_cycle import Life
from .life_library import FIRST_PLAYLIST
from .longest import long_name, own_tuning, preset_name


class ItemSizes(Life):
    """Each method needs an instance of its own."""

    def item_bytes(self) -> dict[str, float]:
        """Add every palette, preset, playlist and zone to an empty board, and return what one of each holds at most."""
        found: dict[str, float] = {}

        def each(kind: str, count: int, add: Callable[[int], object]) -> None:
            self.save()
            before = self.rig.steps[-1].rest
            for number in range(count):
                add(number)
            self.save()
            found[kind] = (self.rig.steps[-1].rest - before) / count

        def add_zone(number: int) -> None:
            self._add_zone(number)
            self._command("set", light=self._lights[-1], on=1, playlist=long_name(FIRST_PLAYLIST))
            self._command("set", light=self._lights[-1], **own_tuning(number))

        def add_preset(number: int) -> None:
            self._command("put_preset", name=preset_name(number), **own_tuning(number))

        self._command("configure", strip=self._lights[0], pixels=self._strips[0]["fitted_pixels"])
        self._show(self._lights[0], 0)  # The first save makes the list of what is in flash.
        each("palette", self.limits["palettes"], self._add_palette)
        each("preset", self.limits["presets"], add_preset)
        each("playlist", self.limits["playlists"], lambda number: self.library.add_playlist(number, "off"))
        each("zone", self.limits["zones"], add_zone)
        return found

    def zone_bytes(self) -> float:
        """Add every zone with a short name to an empty board, let them fade, and return what each then holds."""
        self.save()
        before = self.rig.steps[-1].rest
        zones = [f"zone_{number}" for number in range(self.limits["zones"])]
        with self._phase("zones"):
            for zone in zones:
                self.rig.ask("save_zone", zone=zone, strip=self._lights[0], name=zone.title(), from_=0, to=9)
                for effect in self._effects[:2]:
                    self.rig.ask("set", light=zone, on=1, effect=effect, transition_ms=1000)
        self.save()
        return (self.rig.steps[-1].rest - before) / len(zones)

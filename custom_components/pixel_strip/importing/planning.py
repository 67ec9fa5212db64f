"""Works out what an import would do. It changes nothing."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from homeassistant.core import HomeAssistant

from ..client import LINE, MenuEntry, Palette, Playlist, Preset, blob_name, new_palette_key, own_effects
from ..client.names import effect_names
from ..client.protocol.limits import LAST_PALETTE_POSITION
from ..entities.other_names import async_translated_effects
from ..library import Key, Kind
from ..light import PixelStripLight
from ..wled import presets as wled
from ..wled.ledmap import LedMap, of_matrix
from ..wled.names import is_name_of
from ..wled.notes import Note
from ..wled.palettes import LAST_POSITION, Stop, thinned
from .files import Files
from .looks import Looks, NoMatchError, follows_sound
from .naming import Names, plain_name
from .plan import Entry, Plan, PlaylistToSave, PresetToSave
from .playlists import Sources, convert_playlist
from .presets import Converter
from .target import Target
from .zones import Zones


def _is_same_palette(new: Palette, held: Palette) -> bool:
    return (new.colors, new.positions, new.hard) == (held.colors, held.positions, held.hard)


def _is_same_preset(new: PresetToSave, held: Preset) -> bool:
    blob = blob_name(new.body) if new.body else ""
    return replace(new.preset, name=held.name, zones=held.zones, blob=blob, origin=held.origin) == held


def _is_only_its_effect(source: wled.Preset) -> bool:
    """Whether it has the name of its one effect, so that the name starts that effect even without the preset."""
    return len(source.segments) == 1 and is_name_of(source.segments[0].effect or 0, source.name)


def _rank(source: wled.Preset) -> tuple[bool, bool]:
    """Where a board hasn't room for all, the last lose the least."""
    return any(map(follows_sound, source.segments)), _is_only_its_effect(source)


def _entry_for(source: wled.Preset | wled.Playlist) -> Entry:
    kind, number = "playlist" if isinstance(source, wled.Playlist) else "preset", source.number[1]
    return Entry(kind, number, plain_name(source.name) or f"WLED {number}")


class _Planner:
    def __init__(self, target: Target, files: Files, *, replace: bool, labels: Collection[str]) -> None:
        self._target, self._files, self._replace, self._labels = target, files, replace, labels
        self._offered = target.offered
        self._stored = set(target.originals)
        self._bodies = {Key.of(preset) for preset in self._offered.presets.values() if preset.blob}
        self._palette_keys: dict[int, str] = {}
        self._zones = Zones(target)

    def plan(self) -> Plan:
        files = self._files
        palettes = self._palettes()
        ledmap = self._ledmap(files.ledmap) if files.ledmap else None
        entries = [(source, _entry_for(source)) for source in files.entries]
        presets = [(source, entry) for source, entry in entries if isinstance(source, wled.Preset)]
        self._presets(presets, files.ledmap if ledmap and ledmap.saved_as else None)
        # As in WLED, the first of two with one number is the one that playlists get.
        self._playlists(entries, {source.number: (source, entry) for source, entry in reversed(entries)})
        return Plan(self._target.keeper, [entry for _, entry in entries], palettes, ledmap, self._zones.to_save)

    def _has_room(self, kind: Kind, name: str, most: int) -> bool:
        return Key.named(kind, name) in self._stored or sum(key.kind is kind for key in self._stored) < most

    def _menu_names[T](self, held: dict[str, T], others: Collection[str]) -> Names[T]:
        taken = [*effect_names(self._offered), *self._labels, *(each.label for each in own_effects(self._offered))]
        return Names(held, [*taken, *others], replace=self._replace)

    def _palettes(self) -> list[Entry]:
        held = {palette.label: palette for palette in self._offered.palettes.values() if palette.custom}
        names = Names(held, (), replace=self._replace)
        # Presets that come without their palettes find those of an earlier import.
        self._palette_keys = {
            int(label[5:]): palette.key
            for label, palette in held.items()
            if label.startswith("WLED ") and label[5:].isdecimal()
        }
        return [self._palette(number, stops, names) for number, stops in sorted(self._files.palettes.items())]

    def _palette(self, number: int, stops: tuple[Stop, ...], names: Names[Palette]) -> Entry:
        entry, board = Entry("palette", number, f"WLED {number}"), self._offered.board
        kept = thinned(stops, board.max_colors)
        positions = tuple(round(stop.position * LAST_PALETTE_POSITION / LAST_POSITION) for stop in kept)
        palette = Palette("", "", tuple(stop.color for stop in kept), True, positions)
        choice = names.choose(entry.name, partial(_is_same_palette, palette))
        if not (choice.is_there or self._has_room(Kind.PALETTE, choice.name, board.max_palettes)):
            entry.give_up(Note("wled_no_room", {"most": board.max_palettes}))
            return entry
        names.give(entry, choice)
        if len(kept) < len(stops):
            entry.differences.append(Note("wled_stops", {"most": board.max_colors}))
        key = choice.held.key if choice.held else new_palette_key(self._offered, choice.name)
        self._palette_keys[number] = key
        if not choice.is_there:
            entry.to_save = replace(palette, key=key, label=choice.name)
            self._stored.add(Key.of(entry.to_save))
            self._offered = replace(self._offered, palettes={**self._offered.palettes, key: entry.to_save})
        return entry

    def _ledmap(self, ledmap: LedMap) -> Entry:
        entry, target = Entry("ledmap", 0, "ledmap.json"), self._target
        if not target.takes_shape:
            entry.give_up(Note("wled_takes_no_shape"))
        elif ledmap.needs > target.length:
            entry.give_up(Note("wled_map_too_long", {"needs": ledmap.needs, "length": target.length}))
        else:
            shape = ledmap.shape(target.length)
            entry.saved_as = shape.type
            if left_out := ledmap.left_out(target.length):
                entry.differences.append(Note("wled_map_leaves_out", {"count": left_out}))
            if shape == target.shape:
                entry.remarks.append(Note("wled_is_there"))
                return entry
            entry.to_save, entry.replaces = shape, target.shape != LINE
            if entry.replaces:
                entry.remarks.append(Note("wled_replaces_shape"))
        return entry

    def _converter(self, presets: Sequence[wled.Preset], ledmap: LedMap | None) -> Converter:
        target = self._target
        is_flat = bool(ledmap.width) if ledmap else target.shape.type in ("matrix", "map")
        if ledmap is None and target.shape.type == "matrix" and target.shape.fits(target.length):
            # Only pixels that are set one by one follow it: segments along a line are ranges of the wire.
            rectangles = any(each.is_rectangle or each.pixels for source in presets for each in source.segments)
            ledmap = of_matrix(target.shape) if rectangles else None
        segments = [each for source in presets for each in source.segments if not each.is_rectangle]
        with_body = sum(len(each.segments) > 1 or any(s.mirror for s in each.segments) for each in presets)
        is_line = ledmap is None and target.shape == LINE and not target.is_joined
        return Converter(
            target,
            Looks(self._offered, self._palette_keys, target.has_white),
            max((each.stop or 0 for each in segments), default=0),
            ledmap.order(target.length) if ledmap else range(target.length),
            is_flat,
            mirrors=is_line and with_body <= self._offered.board.max_bodies,
            fills_gaps=bool(target.joined_key),
        )

    def _presets(self, presets: list[tuple[wled.Preset, Entry]], ledmap: LedMap | None) -> None:
        sources = [source for source, _ in presets]
        converter = self._converter(sources, ledmap)
        ends_zones = self._must_end_zones(sources, converter)
        if ends_zones and len(sources) > self._offered.board.max_bodies:
            # Each would need a body for that. Zones that cover the whole light go off by themselves.
            ends_zones, converter = False, replace(converter, fills_gaps=True)
        playlists = (each for each in self._files.entries if isinstance(each, wled.Playlist))
        stepped = {step.preset for playlist in playlists for step in playlist.steps}
        names = self._menu_names(dict(self._offered.presets), self._offered.playlists)
        for source, entry in sorted(presets, key=lambda each: _rank(each[0])):
            entry.follows_sound = _rank(source)[0]
            try:
                # Black would leave the light dark when it is next switched on, so only a playlist gets that.
                if not source.on and source.number not in stepped:
                    raise NoMatchError(Note("wled_only_off"))
                converted = converter.convert(source, self._zones)
                forms = [converted.to_save]
                if not converted.has_zones:
                    forms.insert(0 if ends_zones else 1, converter.ending_zones(converted.to_save))
                entry.differences = converted.differences
                if self._preset(source, entry, forms, names):
                    self._zones = converted.zones
            except NoMatchError as error:
                entry.give_up(error.why)

    def _must_end_zones(self, sources: Sequence[wled.Preset], converter: Converter) -> bool:
        """In WLED a preset ends the segments before it. Here zones stay under a new look, unless they hide it all."""
        if self._target.is_joined:
            return False
        for source in sources:
            with suppress(NoMatchError):
                if converter.convert(source, self._zones).leaves_pixels:
                    return True
        return False

    def _preset(self, source: wled.Preset, entry: Entry, forms: Sequence[PresetToSave], names: Names[Preset]) -> bool:
        """Saves the first form, unless any is there already. False if the board has no room for it."""
        board, to_save = self._offered.board, forms[0]
        choice = names.choose(entry.name, lambda held: any(_is_same_preset(form, held) for form in forms))
        key = Key.named(Kind.PRESET, choice.name)
        if not choice.is_there:
            if not self._has_room(Kind.PRESET, choice.name, board.max_presets):
                self._without_room(source, entry, to_save.preset)
                return False
            if to_save.body and len(self._bodies & self._stored - {key}) >= board.max_bodies:
                raise NoMatchError(Note("wled_bodies_full", {"most": board.max_bodies}))
            entry.to_save = to_save._replace(preset=replace(to_save.preset, name=choice.name))
            self._stored.add(key)
            self._bodies = self._bodies | {key} if to_save.body else self._bodies - {key}
        names.give(entry, choice)
        entry.step = MenuEntry(preset=choice.name)
        return True

    def _without_room(self, source: wled.Preset, entry: Entry, preset: Preset) -> None:
        most = self._offered.board.max_presets
        if not _is_only_its_effect(source) or not source.on:
            raise NoMatchError(Note("wled_no_room", {"most": most}))
        entry.saved_as, entry.step = preset.effect, MenuEntry(effect=preset.effect)
        entry.differences = [Note("wled_only_effect", {"most": most, "effect": preset.effect})]

    def _playlists(self, entries: list[tuple[wled.Preset | wled.Playlist, Entry]], sources: Sources) -> None:
        presets = [entry.saved_as for _, entry in entries if entry.saved_as]
        names = self._menu_names(dict(self._offered.playlists), [*self._offered.presets, *presets])
        for source, entry in entries:
            try:
                if isinstance(source, wled.Playlist):
                    self._playlist(source, entry, sources, names)
            except NoMatchError as error:
                entry.give_up(error.why)

    def _playlist(self, source: wled.Playlist, entry: Entry, sources: Sources, names: Names[Playlist]) -> None:
        most = self._offered.board.max_playlists
        to_save, entry.differences = convert_playlist(source, sources)
        choice = names.choose(entry.name, partial(self._is_same_playlist, to_save))
        if not choice.is_there:
            if not self._has_room(Kind.PLAYLIST, choice.name, most):
                raise NoMatchError(Note("wled_no_room", {"most": most}))
            entry.to_save = to_save._replace(playlist=replace(to_save.playlist, name=choice.name))
            self._stored.add(Key.named(Kind.PLAYLIST, choice.name))
        names.give(entry, choice)

    def _is_same_playlist(self, new: PlaylistToSave, held: Playlist) -> bool:
        options = new.playlist.shuffle, new.playlist.end, new.playlist.transition_ms
        return options == (held.shuffle, held.end, held.transition_ms) and new.steps == self._target.steps.get(
            held.name
        )


async def async_plan(hass: HomeAssistant, light: PixelStripLight, files: Files, *, replace: bool) -> Plan:
    """With `replace`, an item takes the place of the user's own of its name. Otherwise both are kept."""
    planner = _Planner(
        await Target.async_of(light), files, replace=replace, labels=async_translated_effects(hass).values()
    )
    return await hass.async_add_executor_job(planner.plan)

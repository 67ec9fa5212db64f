"""The models of the board itself: where it is, what it holds and which chips it knows. `models` has the rest."""

from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Endpoint:
    """Where a board is, and its key."""

    host: str
    port: int = 6053
    noise_psk: str | None = field(default=None, repr=False)


@dataclass(frozen=True, slots=True)
class Identity:
    """What ESPHome says about the device."""

    mac: str  # In lower case, with colons.
    name: str
    esphome_version: str
    suggested_area: str


@dataclass(frozen=True, slots=True)
class Board:
    version: str
    model: str
    max_current_ma: int
    commands: tuple[str, ...]
    patterns: tuple[str, ...]
    min_kelvin: int
    max_kelvin: int
    max_zones: int
    max_presets: int
    max_palettes: int
    max_colors: int
    max_name: int
    max_request: int
    features: tuple[str, ...] = ()
    max_look_colors: int = 0
    max_bodies: int = 0  # Presets that hold a painting or zones.
    max_playlists: int = 0
    max_steps: int = 0
    max_effects: int = 0  # Own effects.


@dataclass(frozen=True, slots=True)
class Storage:
    state: str
    saves: int
    lineage: str
    started: str = ""  # Changes each time the board starts.
    edits: int = 0
    flash_bytes: int = 0  # 0: not known.
    flash_room: int = 0
    flash_used: int = 0
    held_strips: tuple[str, ...] = ()
    held_zones: int = 0
    held_presets: int = 0
    held_palettes: int = 0
    held_playlists: int = 0
    held_effects: int = 0
    pictures: tuple[str, ...] = ()  # Each is `strip:blob`.
    unsaved_pictures: tuple[str, ...] = ()

    @property
    def holds_back(self) -> bool:
        """Whether there are zones or items of the library in flash that didn't fit at the start."""
        return any((self.held_zones, self.held_presets, self.held_palettes, self.held_playlists, self.held_effects))


@dataclass(frozen=True, slots=True)
class Memory:
    """In bytes. None where the board can't tell."""

    counted: int
    free: int | None
    largest: int | None


@dataclass(frozen=True, slots=True)
class Chip:
    key: str
    label: str
    bits: int
    color_order: str
    voltage_mv: int
    channel_ua: int
    idle_ua: int
    gains_ua: tuple[int, ...]
    resolution_hz: int
    ticks: tuple[int, ...]
    margin_ps: int

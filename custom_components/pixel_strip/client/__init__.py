"""A client for Pixel Strip boards. It knows nothing of Home Assistant.

client = Client(lambda: Link.open(Endpoint("desk.local", noise_psk=key)))
await client.connect()
await client.set_light("desk", on=True, color=(255, 128, 0))

Run `client.follow()` in a task to keep `client.state` current.
"""

from .change import DIMMING, RULES, Change, LightFields
from .client import MEMORY, Client
from .errors import (
    BadReplyError,
    BusyError,
    ClientTooOldError,
    EncryptionError,
    FirmwareTooOldError,
    KeyRequiredError,
    KeyUnwantedError,
    MissingFeatureError,
    NotPixelStripError,
    PixelStripError,
    RefusedError,
    UnknownNameError,
    UnreachableError,
    VersionError,
    WrongBoardError,
    WrongKeyError,
)
from .folding import fold
from .link import Link
from .models import (
    Board,
    Chip,
    Color,
    Effect,
    Endpoint,
    Identity,
    Light,
    Memory,
    Meter,
    Palette,
    Picture,
    Preset,
    State,
    Storage,
    Strip,
    Zone,
)
from .names import (
    EFFECT_STREAM,
    EFFECT_ZONES,
    MenuEntry,
    find_menu_entry,
    find_palette,
    find_preset,
    is_effect_name,
    is_too_long,
    is_zone_name_taken,
    new_palette_key,
    new_zone_id,
)
from .transfers import BLOBS, blob_name

__all__ = [
    "BLOBS",
    "DIMMING",
    "EFFECT_STREAM",
    "EFFECT_ZONES",
    "MEMORY",
    "RULES",
    "BadReplyError",
    "Board",
    "BusyError",
    "Change",
    "Chip",
    "Client",
    "ClientTooOldError",
    "Color",
    "Effect",
    "EncryptionError",
    "Endpoint",
    "FirmwareTooOldError",
    "Identity",
    "KeyRequiredError",
    "KeyUnwantedError",
    "Light",
    "LightFields",
    "Link",
    "Memory",
    "MenuEntry",
    "Meter",
    "MissingFeatureError",
    "NotPixelStripError",
    "Palette",
    "Picture",
    "PixelStripError",
    "Preset",
    "RefusedError",
    "State",
    "Storage",
    "Strip",
    "UnknownNameError",
    "UnreachableError",
    "VersionError",
    "WrongBoardError",
    "WrongKeyError",
    "Zone",
    "blob_name",
    "find_menu_entry",
    "find_palette",
    "find_preset",
    "fold",
    "is_effect_name",
    "is_too_long",
    "is_zone_name_taken",
    "new_palette_key",
    "new_zone_id",
]

"""All that the client raises. The messages are for logs, and none holds the encryption key."""

from collections.abc import Mapping

from .models import State


class PixelStripError(Exception):
    """The base of the client's errors."""


class UnreachableError(PixelStripError):
    """The board can't be reached, or has stopped answering."""


class EncryptionError(PixelStripError):
    """The board and the client disagree about the encryption key."""


class KeyRequiredError(EncryptionError):
    """The board needs a key, and none was given."""


class WrongKeyError(EncryptionError):
    """The key is not the board's."""

    def __init__(self, mac: str | None) -> None:
        super().__init__("the encryption key is not the board's")
        self.mac = mac  # As the board gave it, unproven.


class KeyUnwantedError(EncryptionError):
    """A key was given, and the board has none."""


class WrongBoardError(PixelStripError):
    """Another device answers at the address."""

    def __init__(self, mac: str) -> None:
        super().__init__(f"another device ({mac}) answers at this address")
        self.mac = mac


class NotPixelStripError(PixelStripError):
    """The device runs ESPHome without the pixel_strip component."""


class BadReplyError(PixelStripError):
    """A reply is nonsense, cut off or too long."""


class VersionError(PixelStripError):
    """The board and the client have no protocol version in common."""


class FirmwareTooOldError(VersionError):
    """The firmware needs an update."""


class ClientTooOldError(VersionError):
    """The client needs an update."""


class MissingFeatureError(PixelStripError):
    """The board's firmware is older than what was asked of it. Nothing was sent."""

    def __init__(self, feature: str, asked: str, version: str) -> None:
        super().__init__(f"{asked} needs a newer firmware than {version}: update the firmware")
        self.feature = feature
        self.version = version


class BusyError(PixelStripError):
    """Commands come faster than the board takes them."""


class RefusedError(PixelStripError):
    """A request was refused, and changed nothing. The codes are in docs/reference/protocol.md."""

    def __init__(self, code: str, message: str, field: str = "", value: str = "") -> None:
        super().__init__(message or code)
        self.code = code
        self.field = field
        self.value = value
        # The rest is known only if it was the board that refused.
        self.figures: Mapping[str, int] = {}
        # For `in_use`, one of these uses the preset or effect.
        self.playlist = ""
        self.preset = ""
        self.command = ""
        self.request: Mapping[str, str] = {}  # The fields that were sent.
        self.state: State | None = None  # The board's, as last reported.


class UnknownNameError(PixelStripError):
    """Nothing of a kind (effect, palette, preset or playlist) goes by a name."""

    def __init__(self, kind: str, name: str, nearest: str | None) -> None:
        super().__init__(f"no {kind} is called {name!r}" + (f"; the nearest is {nearest!r}" if nearest else ""))
        self.kind = kind
        self.name = name
        self.nearest = nearest
        self.perhaps_on: str | None = None  # A board whose names aren't known.

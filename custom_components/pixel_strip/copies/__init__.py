"""Home Assistant's dated copies of what boards store: taking them, keeping them, and restoring them."""

from .contents import Contents, Kind, SetUpPart
from .copier import Copier, NoUndoError
from .history import History
from .models import Copy, KeepReason
from .store import STORAGE_KEY, CopyStore, async_get_copy_store

__all__ = [
    "STORAGE_KEY",
    "Contents",
    "Copier",
    "Copy",
    "CopyStore",
    "History",
    "KeepReason",
    "Kind",
    "NoUndoError",
    "SetUpPart",
    "async_get_copy_store",
]

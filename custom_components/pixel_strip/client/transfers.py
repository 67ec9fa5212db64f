"""The protocol's commands and questions for what a board stores. Anything large goes in pieces."""

import re
import zlib
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from .errors import BadReplyError, RefusedError
from .lines import write_data
from .outbox import Command
from .protocol.limits import MAX_RECORD_BYTES
from .session import Session

BLOBS = "blobs"
PIECE_BYTES = 1536
BLOB_PIECE_BYTES = 1024
EXPORT_TRIES = 5
LIGHTS_TRIES = 10

_FIRST_FORMAT = b"record format=1 "
_LIGHT_LINE = b"\nlight "
_BLOB_NAME = re.compile(r"[0-9a-f]{12}-([0-9]{1,7})")


def blob_name(data: bytes) -> str:
    """The low 48 bits of the data's FNV-1a 64, and its size."""
    digest = 0xCBF29CE484222325
    for byte in data:
        digest = (digest ^ byte) * 0x100000001B3 & 0xFFFFFFFFFFFF
    return f"{digest & 0xFFFFFFFFFFFF:012x}-{len(data)}"


class Transfers(Session):
    async def dismiss_damage(self) -> None:
        await self._command(Command("dismiss", {}))

    async def forget_held(self) -> None:
        """Erases the zones, presets, palettes, playlists and effects that the board stores but had no room to use."""
        self.require(BLOBS, "forgetting what didn't fit")
        await self._command(Command("dismiss", {"held": True}))

    async def put_blob(self, data: bytes) -> str:
        """Stores a large thing on the board, and returns the name by which commands can use it."""
        async with self.blob_on_board(data) as name:
            return name

    @asynccontextmanager
    async def blob_on_board(self, data: bytes) -> AsyncIterator[str]:
        """Puts a blob for the commands in the `with`. A board keeps only the latest, so other puts wait."""
        self.require(BLOBS, "storing a blob")
        name = blob_name(data)
        async with self._putting:
            for offset in range(0, len(data) or 1, BLOB_PIECE_BYTES):
                piece = write_data(data[offset : offset + BLOB_PIECE_BYTES])
                await self._command(Command("put", {"blob": name, "offset": offset, "data": piece}))
            yield name

    async def get_blob(self, name: str) -> bytes:
        self.require(BLOBS, "reading a blob")
        if not (named := _BLOB_NAME.fullmatch(name)):
            raise RefusedError("invalid", "a blob's name is 12 hex digits, a dash and its size", "blob", name)
        data = b""
        while len(data) < int(named[1]):
            if not (piece := (await self._ask("get", {"blob": name, "offset": len(data)})).only("blob").data("data")):
                break
            data += piece
        if blob_name(data) != name:
            raise BadReplyError(f"the pieces of the blob {name} don't match its name")
        return data

    async def import_record(self, record: bytes) -> None:
        """Replaces all that the board stores with what `export_record` gave, here or on another board."""
        for offset in range(0, len(record) or 1, PIECE_BYTES):
            data = write_data(record[offset : offset + PIECE_BYTES])
            await self._command(Command("import", {"offset": offset, "size": len(record), "data": data}))

    async def export_record(self) -> bytes:
        """All that the board stores, as it was at one moment."""
        for _ in range(EXPORT_TRIES):
            if (record := await self._export_once()) is not None:
                return record
        raise BadReplyError("the board's record keeps changing while it is read")

    async def _export_once(self) -> bytes | None:
        """None if the record changed meanwhile.

        The first firmware's changes with every light, but only from its first `light` line on. So the part before that
        is read whatever changes, only the rest is read again, and the checksum shows whether the two belong together.
        """
        record, version, stitched, tries = b"", None, False, 0
        while True:
            try:
                line = (await self._ask("export", {"offset": len(record)})).only("record")
            except RefusedError:
                if not record:
                    raise
                return None  # The record has shrunk.
            size, piece = line.number("size"), line.data("data")
            if version not in (None, version := (size, line.text("crc"))):
                if not record.startswith(_FIRST_FORMAT):
                    return None
                stitched = True
                if (lights := record.find(_LIGHT_LINE)) >= 0:
                    if (tries := tries + 1) > LIGHTS_TRIES:
                        return None
                    record, version = record[:lights], None
                    continue
            record += piece
            if len(record) == size:
                return None if stitched and zlib.crc32(record) != line.number("crc") else record
            if stitched and not piece:
                return None
            if not piece or not len(record) < size <= MAX_RECORD_BYTES:
                raise BadReplyError(f"the pieces of the board's record don't add up to {size} bytes")

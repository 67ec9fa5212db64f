"""Records as docs/reference/storage.md has them, made and moved without the firmware's code or the integration's."""

import base64
import zlib

from devkit.control import Control

_IMPORT_PIECE_BYTES = 1500


def sealed(lines: str) -> bytes:
    """With the last line, which makes a record whole."""
    return f"{lines}\nend crc={zlib.crc32(lines.encode())}".encode()


async def export(control: Control) -> str:
    """All that the board would save now."""
    record = b""
    while True:
        piece = (await control.send("export", offset=len(record)))[1].fields
        record += base64.b64decode(piece["data"])
        if len(record) >= int(piece["size"]):
            return record.decode()


async def restore(control: Control, record: str) -> None:
    data = record.encode()
    for offset in range(0, len(data), _IMPORT_PIECE_BYTES):
        piece = base64.b64encode(data[offset : offset + _IMPORT_PIECE_BYTES]).decode()
        await control.send("import", offset=offset, size=len(data), data=piece)

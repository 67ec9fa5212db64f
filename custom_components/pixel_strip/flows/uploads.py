"""Files that are uploaded in a dialog."""

from typing import NamedTuple

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector

from ..errors import refusal
from ..importing import translating_file_errors
from ..wled.files import check_size, text_of

JSON_FILE = selector.FileSelector(selector.FileSelectorConfig(accept=".json,.txt,application/json"))


class Upload(NamedTuple):
    name: str
    text: str


async def async_take_upload(hass: HomeAssistant, file_id: str, kind: str) -> Upload:
    """Home Assistant deletes the file then."""

    def read() -> Upload:
        with process_uploaded_file(hass, file_id) as path:
            check_size(path.stat().st_size, kind)
            return Upload(path.name, text_of(path.read_bytes()))

    try:
        with translating_file_errors():
            return await hass.async_add_executor_job(read)
    except ValueError:
        raise refusal("wled_upload_gone", file=kind) from None

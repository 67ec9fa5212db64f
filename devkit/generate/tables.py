"""Imports the ESPHome component's `protocol` package alone, since the package around it needs ESPHome."""

import sys
from importlib.util import module_from_spec, spec_from_file_location
from typing import TYPE_CHECKING

from devkit.paths import COMPONENTS

SOURCE = COMPONENTS / "pixel_strip" / "protocol"

if TYPE_CHECKING:
    # The integration's copy has the same types.
    from custom_components.pixel_strip.client.protocol import limits, setting_types, settings
    from custom_components.pixel_strip.client.protocol.setting_types import Unit

    def with_unit(amount: int, unit: Unit) -> str: ...

else:
    sys.modules["pixel_strip_protocol"] = module_from_spec(
        spec_from_file_location("pixel_strip_protocol", SOURCE / "__init__.py")
    )
    from pixel_strip_protocol import limits, setting_types, settings
    from pixel_strip_protocol.unit_text import with_unit

__all__ = ["SOURCE", "limits", "setting_types", "settings", "with_unit"]

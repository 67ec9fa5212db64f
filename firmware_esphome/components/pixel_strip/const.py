"""Versions, defaults and the YAML keys that more than one module reads."""

DOMAIN = "pixel_strip"
VERSION = "0.2.0"
OLDEST_ESPHOME = (2026, 10, 0)

DEFAULT_DDP_PORT = 4048
# A frame of 4,096 RGBW pixels comes as a burst of 12 packets, and lwIP would queue only 6.
DDP_QUEUED_PACKETS = 16

CONF_CHANNEL_COLORS = "channel_colors"
CONF_CHANNEL_CURRENT = "channel_current"
CONF_CHIP = "chip"
CONF_CHIPS = "chips"
CONF_COLOR_ORDER = "color_order"
CONF_DDP = "ddp"
CONF_DITHER = "dither"
CONF_GAIN = "gain"
CONF_GAIN_FRAMING = "gain_framing"
CONF_GAPS = "gaps"
CONF_HOST_BOARD = "host_board"
CONF_JOINED = "joined"
CONF_LAYOUT = "layout"
CONF_MAX_CURRENT = "max_current"
CONF_MAX_PIXELS = "max_pixels"
CONF_PARENT_ID = "pixel_strip_id"
CONF_PARTS = "parts"
CONF_PIXELS = "pixels"
CONF_REVERSE = "reverse"
CONF_SHAPE = "shape"
CONF_SKIP = "skip"
CONF_SPACE_BEFORE = "space_before"
CONF_STRIP = "strip"
CONF_STRIPS = "strips"
CONF_TRANSITION = "transition"
CONF_ZONES = "zones"

"""Versions, limits and the YAML keys that more than one module reads."""

DOMAIN = "pixel_strip"
VERSION = "0.1.0"
OLDEST_ESPHOME = (2026, 10, 0)

# These mirror pixel_strip_model/config.h and pixel_strip_engine/effect.h.
MAX_PIXELS = 4096
MAX_ZONES = 32
MAX_PALETTES = 16
LEAST_PRESETS = 32
MAX_PRESETS = 128
MAX_ID_BYTES = 32
MAX_NAME_BYTES = 64

DEFAULT_DDP_PORT = 4048
# A frame of 4,096 RGBW pixels comes as a burst of 12 packets, and lwIP would queue only 6.
DDP_QUEUED_PACKETS = 16
GAIN_STEPS = 32

CONF_CHANNEL_COLORS = "channel_colors"
CONF_CHANNEL_CURRENT = "channel_current"
CONF_CHIP = "chip"
CONF_CHIPS = "chips"
CONF_COLOR_ORDER = "color_order"
CONF_DDP = "ddp"
CONF_DITHER = "dither"
CONF_FULL_BRIGHTNESS = "full_brightness"
CONF_GAIN = "gain"
CONF_GAIN_FRAMING = "gain_framing"
CONF_GAMMA = "gamma"
CONF_HOST_BOARD = "host_board"
CONF_LAYOUT = "layout"
CONF_MAX_CURRENT = "max_current"
CONF_MAX_PIXELS = "max_pixels"
CONF_PARENT_ID = "pixel_strip_id"
CONF_PIXELS = "pixels"
CONF_POWER_ON = "power_on"
CONF_REVERSE = "reverse"
CONF_SKIP = "skip"
CONF_STRIP = "strip"
CONF_STRIPS = "strips"
CONF_TRANSITION = "transition"
CONF_UNTYPED = "untyped"
CONF_WAKES = "wakes"
CONF_WHITE_BALANCE = "white_balance"
CONF_WHITE_TEMPERATURE = "white_temperature"
CONF_ZONES = "zones"

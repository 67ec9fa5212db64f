"""The protocol's limits and ranges. Each has the same name in C++."""

# What a board holds. The pixels are for each strip.
MAX_PIXELS = 4096
MAX_ZONES = 32
MAX_PRESETS = 128
LEAST_PRESETS = 32  # Every board has room for so many.
MAX_CUSTOM_PALETTES = 16
MAX_PALETTE_COLORS = 16
MAX_PRESET_BODIES = 64  # The presets that hold a painting or zones.
MAX_PLAYLISTS = 16

# A look's own colours, and the position of a palette's last end, which makes a position half a percent.
MAX_LOOK_COLORS = 8
LAST_PALETTE_POSITION = 200

# A playlist.
MAX_STEPS = 64
MIN_STEP_MS = 500
MAX_STEP_MS = 86_400_000

# A strip's gaps.
MAX_GAPS = 8

# A joined light. Its length counts the spaces, and is at most MAX_PIXELS.
MAX_PARTS = 64
MAX_YAML_JOINED = 8  # On one board.

# Shapes. The first two are for one board.
MAX_SHAPES = 32
MAX_MAPS = 8
MAX_SHAPE_STEPS = 64
MAX_TURNS = 200
MAX_MAP_SIDE = 256  # The columns or rows of the picture that a map's points lie in.

# A walk along a light's steps.
MAX_WALK_STEP_MS = 10_000
DEFAULT_WALK_STEP_MS = 200
MAX_WALK_HOLD_MS = 3_600_000
DEFAULT_WALK_HOLD_MS = 30_000

# Text on a matrix. A board holds so many texts, on all its lights together.
MAX_TEXT_BYTES = 160
MAX_TEXT_MS = 86_400_000
MAX_TEXTS = 16
MIN_TEXT_ROWS = 5

# Effects that the user wrote. The first two are for one board, and the rest for one effect.
MAX_OWN_EFFECTS = 32
MAX_DRAFTS = 4
MAX_SLIDERS = 4
MAX_LIVE_VALUES = 8
MAX_SLIDER_THOUSANDTHS = 1_000_000_000
MAX_EFFECT_BYTES = 8192  # Its program and its compressed source.
DEFAULT_DRAFT_MS = 60_000
MAX_DRAFT_MS = 600_000

# The shared clock counts microseconds. A board's crystal is corrected by at most MAX_RATE_PPB either way.
MAX_SHARED_US = 72_000_000_000_000_000
MAX_RATE_PPB = 2_000_000

# Lengths of text.
MAX_ID_BYTES = 32
MAX_NAME_BYTES = 64
MAX_REQUEST_BYTES = 8192
MAX_VALUE_BYTES = 1024  # Of one field, unless it is a list or base64.
MAX_REPLY_BYTES = 4095  # With its terminator, a reply fills the largest block that a request may allocate.
MAX_REPLY_PIXELS = 900  # Of a sample, or of a picture that isn't scaled down.
MAX_RECORD_BYTES = 256 * 1024  # Of an export or an import.

# The fields of `set`. A range without a MIN starts at 0, and a step goes as far down as up.
MAX_BRIGHTNESS = 255
MAX_SPEED = 100
MAX_INTENSITY = 100
FULL_PROGRESS = 10_000
MAX_TRANSITION_MS = 86_400_000
MIN_DIM_RATE = 1  # Percent of the whole range, a second.
MAX_DIM_RATE = 200
DEFAULT_DIM_RATE = 25
MIN_KELVIN = 2000  # The whites that a board mixes.
MAX_KELVIN = 6500
MAX_REQUESTED_KELVIN = 100_000  # A request for any other white up to this gets the nearest.

# The fields of `notify`.
MAX_NOTIFY_PRIORITY = 100
MAX_NOTIFY_MS = 3_600_000
DEFAULT_NOTIFY_MS = 3000

# Ranges that a strip's settings share with other code. The rest are in settings.py.
MAX_CURRENT_MA = 1_000_000
GAIN_STEPS = 32

# The fields of a look that are its tuning.
TUNING_FIELDS = ("palette", "colors", "speed", "intensity", "backdrop", "reverse", "direction", "sliders")

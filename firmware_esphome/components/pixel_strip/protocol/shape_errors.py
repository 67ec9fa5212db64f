"""Why a shape that someone typed is refused. The integration has a translation for each code."""

import reprlib

_MAX_QUOTED = 40

MESSAGES = {
    "not_a_shape": 'A shape needs a type and that type\'s keys, but this is "{value}". The types are {choices}.',
    "no_type": "The shape needs a type. The types are {choices}.",
    "unknown_key": 'A shape has no key "{key}". The type {type} takes {choices}.',
    "other_key": 'The key "{key}" is for the type {other}. The type {type} takes {choices}.',
    "key_twice": 'The shape has both "{key}" and "{other}", which mean the same. Remove one.',
    "missing": 'A shape of the type {type} needs "{key}".',
    "not_a_choice": "The shape's {key} can't be \"{value}\". Use one of {choices}.",
    "not_a_number": 'The shape\'s {key} must be a whole number from {min} to {max}, but it is "{value}".',
    "not_a_length": 'Step {step} has the length "{value}". Give the number of pixels on each step, such as 20, 22, 18.',
    "too_many_steps": "The shape has {count} steps, and the most is {max}.",
    "too_many_pixels": "The shape has {count} pixels, and the most is {max}.",
    "uneven_tiles": "The shape's {key} is {value}, which doesn't divide the {whole} pixels of the whole matrix.",
    "wrong_length": "The shape has {needs} pixels, but the light has {length}.",
    "no_points": "The map has no points. Give an x and a y for each pixel, as JSON or as CSV.",
    "too_many_points": "The map has more than {max} points, which is the most that a light can have.",
    "text_too_long": "The map's text has {count} characters, and the most is {max}. Keep only the x and y columns.",
    "bad_json": 'The map starts like JSON, but can\'t be read in line {line}, at "{value}".',
    "several_lists": "The map holds several lists ({choices}). Give only the one with the points.",
    "bad_point": 'Point {point} of the map is "{value}". Each point needs an x and a y that are numbers.',
    "bad_line": 'Line {line} of the map is "{value}". Each line needs an x and a y, in the same columns as the others.',
    "bad_number": 'Line {line} of the map has "{value}" where a number should be.',
    "unclear_number": (
        'Line {line} of the map has "{value}", which could have decimals or thousands. '
        "Save the numbers without thousands separators, or with another number of decimals."
    ),
    "unclear_unit": 'Line {line} of the map has "{value}", but the numbers are in several units. Use one for all.',
    "unclear_columns": (
        'It isn\'t clear which numbers are x and y in line {line} of the map, "{value}". '
        "Add a first line that names the columns, such as index,x,y or x,y,z."
    ),
    "one_place": "All {count} points of the map are in the same place. Check which columns are x and y.",
}


class ShapeError(ValueError):
    """`code` is a key of MESSAGES, `figures` fill its placeholders, and `key` is the shape's key that is wrong."""

    def __init__(self, code: str, key: str, /, **figures: object) -> None:
        """The key is a figure too, where the message names it."""
        self.code = code
        self.key = key
        named = {"key": key} if "{key}" in MESSAGES[code] else {}
        self.figures = {name: str(figure) for name, figure in (named | figures).items()}
        super().__init__(MESSAGES[code].format_map(self.figures))


def quoted(value: object) -> str:
    """Return the start of what someone typed, on one line, for a message."""
    if isinstance(value, int) and value.bit_length() > 1000:  # Python refuses to print the largest.
        return "…"
    text = value if isinstance(value, str) else reprlib.repr(value)
    text = " ".join(text[: 10 * _MAX_QUOTED].split())
    return text if len(text) <= _MAX_QUOTED else f"{text[:_MAX_QUOTED]}…"

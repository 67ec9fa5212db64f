"""Which characters the fonts have, and how those without a drawing of their own are made."""

# Characters that look like others are the subject here.
# ruff: noqa: RUF001

BOX = "\N{REPLACEMENT CHARACTER}"

# Each of these is written with the drawings of other characters.
SPELLED = {
    **dict.fromkeys("\t\n\v\f\r\x85\xa0\u2028\u2029\u202f\u205f\u3000", " "),
    **dict.fromkeys(map(chr, range(0x2000, 0x200B)), " "),
    **dict.fromkeys("\N{HYPHEN}\N{NON-BREAKING HYPHEN}\N{MINUS SIGN}", "-"),
    "\N{GREEK SMALL LETTER MU}": "\N{MICRO SIGN}",
    "\N{OHM SIGN}": "\N{GREEK CAPITAL LETTER OMEGA}",
    "\N{SINGLE LOW-9 QUOTATION MARK}": ",",
    "Đ": "Ð",
    "Ĳ": "IJ",
    "ĳ": "ij",
    "Ŀ": "L·",
    "ŀ": "l·",
    "ŉ": "’n",
    "¼": "¹⁄₄",
    "½": "¹⁄₂",
    "¾": "³⁄₄",
    "“": "‘‘",
    "”": "’’",
    "„": ",,",
    "…": "...",
    "℃": "°C",
    "℉": "°F",
    "❤": "♥",
    "✔": "✓",
}

_LATIN = [*range(0x20, 0x7F), *range(0xA1, 0xAD), *range(0xAE, 0x180)]  # without the soft hyphen
CHARACTERS = sorted({*map(chr, _LATIN), *"ȘșȚțẞΩ€–—‘’‹›•₂←↑→↓♥✓", *SPELLED, BOX})

MARKS_ABOVE = {
    "\u0300": "grave",
    "\u0301": "acute",
    "\u0302": "circumflex",
    "\u0303": "tilde",
    "\u0304": "macron",
    "\u0306": "breve",
    "\u0307": "dot",
    "\u0308": "diaeresis",
    "\u030a": "ring",
    "\u030b": "double_acute",
    "\u030c": "caron",
}
MARKS_BELOW = {"\u0326": "comma", "\u0327": "cedilla", "\u0328": "ogonek"}
# Letters that are printed with another mark than the one that Unicode takes them apart into.
PRINTED_WITH = {**dict.fromkeys("ďľĽť", "apostrophe"), **dict.fromkeys("ĢĶķĻļŅņŖŗ", "comma"), "ģ": "acute"}
DOTLESS = {"i": "ı", "j": "ȷ"}

"""Keeps users' text as text in dialogs and repairs, which are written in Markdown."""

import re

# Numeric entities, unlike backslashes, also keep addresses from turning into links.
_MARKUP = re.compile(r"[\\`*_{}\[\]()<>#!|~&:@\n]|(?<=www)\.")


def escape(text: str) -> str:
    return _MARKUP.sub(lambda match: f"&#{ord(match[0])};", text)

"""The part of docs/reference/effects.md that is written from the catalogue."""

from itertools import groupby

from .captions import CAPTIONS, GROUPS
from .pictures import FRAMES, SLOW_STEP_MS
from .studio import Effect, Studio, Trait

START = "<!-- scripts/gallery writes from here -->"
END = "<!-- to here -->"
FLASH_LIMIT = 3


def _row(*cells: str) -> str:
    return "| " + " | ".join(cells) + " |"


def _heading(title: str, *columns: str) -> list[str]:
    return ["", title, "", _row(*columns), _row(*["---"] * len(columns))]


def _flashes(studio: Studio, effect: Effect) -> str:
    usual, top = studio.flashes(effect)
    if usual > FLASH_LIMIT:
        return f"**Yes**: {usual} / {top}"
    return f"When faster: {usual} / {top}" if top > FLASH_LIMIT else "No"


def _effect_row(studio: Studio, effect: Effect) -> str:
    shows, more = CAPTIONS.get(effect.key, ("", ""))
    picture = f"![{effect.label}](../images/effects/{effect.key}.png)"
    if step_ms := SLOW_STEP_MS.get(effect.key):
        picture += f"<br>{step_ms * FRAMES // 1000} s"
    return _row(
        picture,
        f"**{effect.label}** `{effect.key}`<br>{shows}",
        f"`{effect.palette}`" if effect.palette else "The light's",
        more.capitalize(),
        _flashes(studio, effect),
    )


def with_tables(page: str, studio: Studio) -> str:
    """The page, with what stands between its two marks written afresh."""
    if START not in page or END not in page:
        raise ValueError(f"the page needs the lines {START} and {END}, to mark where the tables go")
    listed = [effect for effect in studio.effects.values() if Trait.UNLISTED not in effect.traits]
    lines = ["", f"There are {len(listed)} effects and {len(studio.palette_labels)} palettes."]
    for group, effects in groupby(listed, lambda effect: effect.group):
        title = GROUPS.get(group, group.capitalize())
        lines += _heading(f"### {title}", "Picture", "Effect", "Colours", "More intensity", "Flashes")
        lines += [_effect_row(studio, effect) for effect in effects]
    lines += _heading("### Palettes", "Colours", "Palette")
    lines += [
        _row(f"![{label}](../images/effects/palettes/{key}.png)", f"**{label}** `{key}`")
        for key, label in studio.palette_labels.items()
    ]
    return "\n".join([page[: page.index(START)] + START, *lines, "", page[page.index(END) :]])

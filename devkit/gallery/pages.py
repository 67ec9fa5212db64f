"""The tables of docs/reference/effects.md, and the counts in the README."""

import re
from itertools import groupby

from . import GalleryError
from .catalogue import FLASH_LIMIT, GROUP_TITLES, Catalogue, Effect, Flashes, Trait
from .images import WIDTH

START = "<!-- scripts/gallery writes from here -->"
END = "<!-- to here -->"
_COUNTS = re.compile(r"(chip\s+profiles,\s+)\d+(\s+effects\s+and\s+)\d+(\s+palettes)")


def _row(*cells: str) -> str:
    return "| " + " | ".join(cells) + " |"


def _heading(title: str, *columns: str) -> list[str]:
    return ["", title, "", _row(*columns), _row(*["---"] * len(columns))]


def _flashes_cell(flashes: Flashes) -> str:
    counts = f"{flashes.at_default_speed} / {flashes.at_top_speed}"
    if flashes.at_default_speed > FLASH_LIMIT:
        return f"**Yes**: {counts}"
    return f"When faster: {counts}" if flashes.at_top_speed > FLASH_LIMIT else "No"


def _colors_cell(effect: Effect) -> str:
    own = f"`{effect.palette}`" if effect.palette else "The light's"
    return f"{own}<br>Takes a background" if Trait.USES_BACKDROP in effect.traits else own


def _effect_row(catalogue: Catalogue, effect: Effect) -> str:
    image = f"![{effect.label}](../images/effects/{effect.key}.png)"
    if effect.image_step_ms:
        image += f"<br>{effect.image_step_ms * WIDTH // 1000} s"
    if effect.has_plane:
        image += f"<br>![{effect.label} on a matrix](../images/effects/matrix/{effect.key}.png)"
    return _row(
        image,
        f"**{effect.label}** `{effect.key}`<br>{effect.shows}",
        _colors_cell(effect),
        effect.more_intensity or "No change",
        _flashes_cell(catalogue.flashes(effect)),
    )


def with_tables(page: str, catalogue: Catalogue) -> str:
    """The page, with what stands between its two marks written afresh."""
    if START not in page or END not in page:
        raise GalleryError(f"it needs the lines {START} and {END}, to mark where the tables go")
    lines = ["", f"There are {len(catalogue.listed_effects)} effects and {len(catalogue.palettes)} palettes."]
    for group, effects in groupby(catalogue.listed_effects, lambda effect: effect.group):
        lines += _heading(f"### {GROUP_TITLES[group]}", "Image", "Effect", "Colours", "More intensity", "Flashes")
        lines += [_effect_row(catalogue, effect) for effect in effects]
    lines += _heading("### Palettes", "Colours", "Palette")
    lines += [
        _row(f"![{label}](../images/effects/palettes/{key}.png)", f"**{label}** `{key}`")
        for key, label in catalogue.palettes
    ]
    return "\n".join([page[: page.index(START)] + START, *lines, "", page[page.index(END) :]])


def with_counts(readme: str, catalogue: Catalogue) -> str:
    text, found = _COUNTS.subn(rf"\g<1>{len(catalogue.listed_effects)}\g<2>{len(catalogue.palettes)}\g<3>", readme)
    if not found:
        raise GalleryError(
            "it needs the words '… chip profiles, N effects and N palettes', to mark where the counts go"
        )
    return text

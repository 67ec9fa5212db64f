"""A joined light while a dialog changes it: its parts' colours, and how they are listed."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Self

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from ..joined.definition import ALIKE, END_TO_END, Definition, Part, Ref
from ..joined.house import joined_house
from ..joined.layout import Layout, Place
from ..joined.part_names import label_of, name_of
from ..values import Rgb
from .markdown import escape

# Those that people tell apart on LEDs. More parts than that take turns.
COLORS: dict[str, Rgb] = {
    "red": (255, 0, 0),
    "green": (0, 255, 0),
    "blue": (0, 0, 255),
    "yellow": (255, 255, 0),
    "pink": (255, 0, 255),
    "turquoise": (0, 255, 255),
    "white": (255, 255, 255),
    "orange": (255, 128, 0),
}


class Draft:
    def __init__(self, hass: HomeAssistant, definition: Definition, texts: Mapping[str, str]) -> None:
        self.definition = definition
        self._hass = hass
        self._texts = texts
        self._colors: dict[Ref, str] = {}
        self._first_lit = 0

    @classmethod
    async def load(cls, hass: HomeAssistant, definition: Definition) -> Self:
        return cls(hass, definition, await async_get_translations(hass, hass.config.language, "common", [DOMAIN]))

    def say(self, key: str, **placeholders: object) -> str:
        return self._texts[f"component.{DOMAIN}.common.{key}"].format_map(placeholders)

    @property
    def parts(self) -> tuple[Part, ...]:
        return self.definition.parts

    @property
    def layout(self) -> Layout:
        return joined_house(self._hass).preview(self.definition)

    @property
    def takes_turns(self) -> bool:
        return len(self.parts) > len(COLORS)

    def next_turn(self) -> None:
        self._first_lit = (self._first_lit + len(COLORS)) if self._first_lit + len(COLORS) < len(self.parts) else 0

    def colors(self) -> dict[Ref, str]:
        """Of the parts whose turn it is. A part keeps its colour when others are added, moved or removed."""
        first = self._first_lit if self._first_lit < len(self.parts) and self.takes_turns else 0
        lit = [part.ref for part in self.parts[first : first + len(COLORS)]]
        kept = {ref: color for ref, color in self._colors.items() if ref in lit}
        free = (color for color in COLORS if color not in kept.values())
        self._colors = {ref: kept.get(ref) or next(free) for ref in lit}
        return self._colors

    def _alone(self, part: Part) -> Layout:
        return joined_house(self._hass).preview(replace(self.definition, mode=ALIKE, parts=(part,)))

    def sweeps(self) -> Iterator[tuple[Place, Rgb]]:
        """One along each part, also if that is a joined light."""
        colors = self.colors()
        for part in self.parts:
            if part.ref in colors:
                yield from ((place, COLORS[colors[part.ref]]) for place in self._alone(part).places)

    def _names(self) -> list[str]:
        """With the entity id only where it tells two apart."""
        names = [name_of(self._hass, part.ref) for part in self.parts]
        counts = Counter(names)
        return [
            label_of(self._hass, part.ref) if counts[name] > 1 else name
            for part, name in zip(self.parts, names, strict=True)
        ]

    def labels(self) -> dict[str, str]:
        """Plain text for a list, by the part's index."""
        colors, labels = self.colors(), {}
        for index, (part, name) in enumerate(zip(self.parts, self._names(), strict=True)):
            color = colors.get(part.ref)
            label = self.say("part_in_color", color=self.say(f"color_{color}"), name=name) if color else name
            labels[str(index)] = f"{index + 1}. {label}"
        return labels

    def listed(self, lit: Collection[Ref]) -> str:
        """A numbered list in Markdown. `lit` are the strips and zones that show their colour."""
        colors, lines = self.colors(), []
        for number, (part, name) in enumerate(zip(self.parts, self._names(), strict=True), 1):
            layout, label = self._alone(part), escape(name)
            notes = [self.pixels(layout.length)] if layout.length else []
            if part.reverse:
                notes.append(self.say("part_turned"))
            if part.space_before and self.definition.mode == END_TO_END:
                notes.append(self.say("part_space", pixels=self.pixels(part.space_before)))
            if part.ref in colors and any(place.ref in lit for place in layout.places):
                label = self.say("part_in_color", color=f"**{self.say(f'color_{colors[part.ref]}')}**", name=label)
            elif part.ref in colors:
                notes.append(self.say("part_unlit"))
            lines.append(f"{number}. {', '.join((label, *notes))}")
        return "\n".join(lines)

    def pixels(self, count: int) -> str:
        return self.say("pixel_one" if count == 1 else "pixel_many", count=count)

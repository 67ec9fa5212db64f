"""Makes up the texts of effects from the grammar."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from random import Random

from . import grammar

_FIELD = re.compile(r"\{(=?)(\w+)\}")
_VARIABLE_KINDS = ("small", "small", "small", "whole", "large", "truth", "color", "smalls", "steady")
_INDENT = "    "


def _alternatives(lines: Iterable[str]) -> list[str]:
    return [form for line in lines for form in line.split("|")]


_LEAVES = {kind: line.split("|") for kind, line in grammar.LEAVES.items()}
_FORMS = {kind: _alternatives(lines) for kind, lines in grammar.FORMS.items()}
_STATEMENTS = _alternatives(grammar.SIMPLE_STATEMENTS)


class _Author:
    def __init__(self, chance: Random, wildness: float) -> None:
        self._chance = chance
        self._wildness = wildness
        self._numbers = count()
        self._readable: list[tuple[str, str]] = []
        """Each a kind, and a variable's name or the form of a helper's call."""
        self._assignable: list[tuple[str, str]] = []

    def _filled(self, form: str, depth: int) -> str:
        def field(found: re.Match[str]) -> str:
            if found[1]:
                return self._chance.choice([name for kind, name in self._assignable if kind == found[2]])
            return self._expression(found[2], depth)

        return _FIELD.sub(field, form)

    def _expression(self, kind: str, depth: int) -> str:
        if kind in ("small", "large", "steady") and self._chance.random() < self._wildness:
            kind = self._chance.choice(("small", "large", "steady", "whole"))
        if kind in _FORMS and depth > 0 and self._chance.random() < 0.7:
            return self._filled(self._chance.choice(_FORMS[kind]), depth - 1)
        known = [form for own, form in self._readable if own == kind and (depth >= 0 or "{" not in form)]
        if known and self._chance.random() < 0.6:
            return self._filled(self._chance.choice(known), depth - 1)
        return self._filled(self._chance.choice(_LEAVES[kind]), depth if kind == "level" else depth - 1)

    def _name(self, kind: str) -> str:
        return f"{kind}_{next(self._numbers)}"

    @contextmanager
    def _scope(self) -> Iterator[None]:
        readable, assignable = list(self._readable), list(self._assignable)
        yield
        self._readable, self._assignable = readable, assignable

    def _new_variable(self, kind: str) -> str:
        line = f"{(name := self._name(kind))} = {self._expression(kind, 2)}"
        self._readable.append((kind, name))
        self._assignable.append((kind, name))
        return line

    def _simple_statement(self) -> str:
        kinds = {kind for kind, _ in self._assignable}
        forms = [form for form in _STATEMENTS if kinds.issuperset(re.findall(r"\{=(\w+)", form))]
        return self._filled(self._chance.choice(forms), self._chance.randint(0, 2))

    def _block(self, gives: str, depth: int, in_loop: bool, may_leave: bool) -> list[str]:
        with self._scope():
            lines = self._statements(self._chance.randint(1, 2), gives, depth - 1, in_loop)
            if may_leave and self._chance.random() < (0.6 if in_loop else 0.3):
                ways = [f"return {self._expression(gives, 1)}", *(["break", "continue"] * 2 if in_loop else [])]
                lines.append(self._chance.choice(ways))
        return [_INDENT + line for line in lines]

    def _branches(self, gives: str, depth: int, in_loop: bool) -> list[str]:
        lines = []
        for word in self._chance.choice(("if", "if", "if else", "if elif", "if elif else")).split():
            test = "" if word == "else" else " " + self._expression(self._chance.choice(("truth",) * 7 + ("whole",)), 1)
            lines += [f"{word}{test}:", *self._block(gives, depth, in_loop, may_leave=word != "else")]
        return lines

    def _loop(self, gives: str, depth: int) -> list[str]:
        form, kinds = self._chance.choice(grammar.LOOPS)
        with self._scope():
            head = self._filled(form, 0)
            for letter, kind in zip("AB", kinds.split(), strict=False):
                head = head.replace(letter, name := self._name(kind), 1)
                self._readable += [(kind, name)] * 2
            lines = self._block(gives, depth, in_loop=True, may_leave=False)
            return [f"for {head}:", *lines, _INDENT + self._simple_statement()]

    def _statements(self, number: int, gives: str, depth: int, in_loop: bool = False) -> list[str]:
        lines = []
        for _ in range(number):
            pick = self._chance.random() if depth > 0 else 1
            if pick < (0.6 if in_loop else 0.3):
                lines += self._branches(gives, depth, in_loop)
            elif pick < 0.55:
                lines += self._loop(gives, depth)
            else:
                lines.append(self._simple_statement())
        return lines

    def _helper(self, nested: bool) -> list[str]:
        gives, name = self._chance.choice(("small", "small", "color", "whole", "smalls")), self._name("helper")
        kind = self._chance.choice(("small", "large", "whole", "color"))
        first, second = self._name(kind), self._name("small")
        pixel = "" if nested else "p, "
        with self._scope():
            self._readable += [(kind, first), (kind, first), ("small", second)]
            self._assignable = [("small", second)]
            body = self._statements(self._chance.randint(0, 1), gives, 2)
            body.append(f"return {self._expression(gives, 2)}")
        arguments = ("{K}", "{K}, {small}", f"{{K}}, {second}={{small}}", f"{second}={{small}}, {first}={{K}}")
        self._readable += [(gives, f"{name}({pixel}{each.replace('K', kind)})") for each in arguments]
        head = f"def {name}({pixel}{first}, {second}={self._expression('constant', 0)}):"
        return [head, *(_INDENT + line for line in body)]

    def _top(self) -> list[str]:
        lines = ["import math", *self._chance.sample(("from math import sin, tau", 'default_palette("fire")'), 1)]
        for form, kinds in self._chance.sample(grammar.INPUTS, self._chance.randint(0, 4)):
            lines.append(f"{(name := self._name('given'))} = {self._filled(form, 0)}")
            self._readable += [(kind, name) for kind in kinds.split()]
        return lines

    def _last_color(self) -> str:
        """It shows as much as it can of what the statements did."""
        forms = dict.fromkeys(("small", "large", "steady"), "(N + 0.317) % 1")
        forms |= {"whole": "N % 13 / 12", "truth": "N * 0.6", "color": "N.g", "smalls": "(sum(N) + 0.317) % 1"}
        shown = [forms[kind].replace("N", name) for kind, name in self._assignable]
        channels = [*self._chance.sample(shown, min(3, len(shown))), "{level}", "{level}", "{level}"][:3]
        plain = f"rgb({', '.join(channels)})"
        return self._filled(self._chance.choice((plain, plain, f"mix({plain}, {{color}}, 0.5)", "{color}")), 2)

    def text(self) -> str:
        lines = self._top()
        if self._chance.random() < 0.3:
            lines += self._helper(nested=False)
        if self._chance.random() < 0.25:  # One deep expression, which the compiler has most ways to rearrange.
            body = [f"return {self._filled(self._chance.choice(_FORMS['color']), 3)}"]
        else:
            kinds = ["small", *self._chance.sample(_VARIABLE_KINDS, self._chance.randint(0, 2))]
            body = [self._new_variable(kind) for kind in kinds]
            if self._chance.random() < 0.15:
                body += self._helper(nested=True)
            body += self._statements(self._chance.randint(0, 2), "color", self._chance.choice((1, 2, 2, 2, 2, 3)))
            body.append(f"return {self._last_color()}")
        return "\n".join([*lines, "", "def pixel(p):", *(_INDENT + line for line in body), ""])


def random_text(chance: Random, wildness: float = 0) -> str:
    """An effect that the compiler must take, unless it is too dear.

    `wildness` is the share of its numbers that are of any kind, whatever the form asks for.
    """
    return _Author(chance, wildness).text()

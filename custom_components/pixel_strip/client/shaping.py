"""The protocol's commands and questions for shapes."""

from contextlib import nullcontext
from dataclasses import replace
from functools import cached_property

from .change import SHAPES
from .lines import Fields
from .outbox import Command
from .protocol.shapes import LINE, Shape
from .transfers import Transfers


class Shaping(Transfers):
    async def set_shape(self, light: str, shape: Shape | None) -> None:
        """Of a strip, a zone or a joined light of the YAML. None goes back to the YAML's."""
        await self._set_shape({"light": light}, shape)

    async def set_joined_shape(self, key: int, canvas: int, shape: Shape) -> None:
        """Of a joined light that was made in Home Assistant. A line removes it."""
        await self._set_shape({"joined": key, "canvas": canvas}, shape)

    async def full_shape(self, shape_id: str) -> Shape:
        """With a map's points, for which the board is asked only the first time."""
        if (item := self.state.shapes.get(shape_id)) is None:
            return LINE
        if not item.blob:
            return item.shape
        points = self._points.get(item.blob) or self._remember_points(item.blob, await self.get_blob(item.blob))
        return replace(item.shape, points=points)

    async def _set_shape(self, whose: Fields, shape: Shape | None) -> None:
        self.require(SHAPES, "a shape")
        if shape is None:
            await self._command(Command("set_shape", {**whose, "reset": True}))
            return
        async with self.blob_on_board(shape.points) if shape.points else nullcontext() as blob:
            await self._command(Command("set_shape", {**whose, **shape.fields(), "blob": blob}))
        if blob:
            self._remember_points(blob, shape.points)

    @cached_property
    def _points(self) -> dict[str, bytes]:
        return {}

    def _remember_points(self, blob: str, points: bytes) -> bytes:
        for unused in self._points.keys() - {item.blob for item in self.state.shapes.values()}:
            del self._points[unused]
        self._points[blob] = points
        return points

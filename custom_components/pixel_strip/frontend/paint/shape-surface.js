// Where a finger or a key takes the brush on a light that is drawn in its shape.

import { text } from "../text.js";
import { pixelName } from "./line-surface.js";

const CURSOR_PX = { least: 6, most: 16 };

/** @type {Record<string, import("../picture/placement.js").Point | undefined>} */
const WAYS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/**
 * @param {import("../picture/placement.js").Placement} placement
 * @param {Marks} marks
 * @returns {Surface}
 */
export function shapeSurface(placement, marks) {
  const { geometry, pitch, points } = placement;
  const last = points.length - 1;
  const [width, height] = [placement.width + 2 * placement.left, placement.height + 2 * placement.top];
  const pointAt = (/** @type {Shares} */ { x, y }) => ({ x: x * width, y: y * height });
  return {
    length: points.length,
    under: (shares) => placement.nearest(pointAt(shares)),
    brushed: (from, to) => placement.along(pointAt(from), pointAt(to)),
    afterKey(event, index) {
      if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
      // These follow the wire, so that every pixel can be reached, also one that lies behind another.
      /** @type {Record<string, number | undefined>} */
      const jumps = { PageUp: Math.min(index + 1, last), PageDown: Math.max(index - 1, 0), Home: 0, End: last };
      const way = WAYS[event.key];
      const to = way ? placement.beside(index, way) : jumps[event.key];
      if (to !== undefined) event.preventDefault();
      return to;
    },
    between: (from, to) =>
      geometry.rows > 0 ? placement.along(placement.pointOf(from), placement.pointOf(to)) : [from, to],
    ownIndex: (index) => index,
    nameOf(index) {
      const pixel = pixelName(marks, index);
      return geometry.columns > 0 ? text("pixel_at", { pixel, ...placement.cellOf(index) }) : pixel;
    },
    placeCursor(cursor, index) {
      const { x, y } = placement.pointOf(index);
      const size = Math.max(CURSOR_PX.least, geometry.columns > 0 ? pitch : Math.min(pitch, CURSOR_PX.most));
      cursor.style.cssText = `inset: ${y - size / 2}px auto auto ${x - size / 2}px; width: ${size}px; height: ${size}px`;
    },
  };
}

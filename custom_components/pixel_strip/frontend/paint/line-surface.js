// Where a finger or a key takes the brush on a light that is drawn as a line.

import { valueAfterKey } from "../parts/drag.js";
import { pixelAt } from "../parts/strip-preview.js";
import { covers, place } from "../picture/marks.js";
import { text } from "../text.js";

/** On a long strip a brush of one pixel would leave a mark too small to see in the picture. */
const FINEST_BRUSH = 1 / 150;

/**
 * The picture runs as the strip does, but a zone counts its own pixels by its layout.
 * @type {Record<string, ((index: number, length: number) => number) | undefined>}
 */
const OWN_INDEX = {
  reversed: (index, length) => length - 1 - index,
  mirrored: (index, length) => Math.min(index, length - 1 - index),
};

/**
 * @param {Pick<Marks, "gaps" | "spaces">} marks
 * @param {number} index
 */
export const pixelName = ({ gaps, spaces }, index) =>
  text(covers(gaps, index) ? "pixel_in_gap" : covers(spaces, index) ? "pixel_in_space" : "pixel", { index });

/**
 * @param {View} view
 * @returns {Surface}
 */
export function lineSurface({ shape: { length, layout }, gaps, joined }) {
  /** @type {(one: number, other: number, reach: number) => number[]} */
  const between = (one, other, reach) => {
    const first = Math.max(Math.min(one, other) - reach, 0);
    return Array.from({ length: Math.min(Math.max(one, other) + reach + 1, length) - first }, (_, at) => first + at);
  };
  const under = (/** @type {Shares} */ { x }) => pixelAt(Math.min(1, Math.max(0, x)), length);
  return {
    length,
    under,
    brushed: (from, to) => between(under(from), under(to), Math.floor((length * FINEST_BRUSH) / 2)),
    afterKey: (event, index) => valueAfterKey(event, index, { min: 0, max: length - 1 }),
    between: (from, to) => between(from, to, 0),
    ownIndex: (index) => OWN_INDEX[layout]?.(index, length) ?? index,
    nameOf: (index) => pixelName({ gaps, spaces: joined?.spaces ?? [] }, index),
    placeCursor(cursor, index) {
      cursor.style.cssText = "";
      place(cursor, { first: index, last: index }, length);
    },
  };
}

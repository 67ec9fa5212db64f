// Marks what can't light on a picture: a gap is hatched, and a space is a thin line in place of LEDs.

import { h } from "../dom.js";

export const MARKS_STYLE = /* css */ `
  .marks { position: absolute; inset: calc(var(--line) - 11px) var(--inset) auto; height: 22px; }
  .marks > * { position: absolute; inset-block: 0; box-sizing: border-box; }
  .marks .gap {
    min-width: 3px;
    border-radius: 4px;
    background: repeating-linear-gradient(135deg, rgb(255 255 255 / 0.3) 0 1px, rgb(13 14 18 / 0.55) 1px 5px);
    box-shadow: inset 0 0 0 1px rgb(255 255 255 / 0.3);
  }
  .marks .space { inset-block: 10px; border-top: 1px dashed rgb(255 255 255 / 0.35); }
`;

/** @type {Marks} */
export const NO_MARKS = { length: 1, gaps: [], spaces: [] };

/**
 * @param {PixelRange[]} ranges
 * @param {number} index
 */
export const covers = (ranges, index) => ranges.some(({ first, last }) => first <= index && index <= last);

/**
 * Positions an element over a range of pixels, in a parent that spans the strip.
 * @param {HTMLElement} element
 * @param {PixelRange} range
 * @param {number} length
 */
export function place(element, { first, last }, length) {
  element.style.left = `${(100 * first) / length}%`;
  element.style.width = `${(100 * (Math.min(last + 1, length) - first)) / length}%`;
}

/** @param {Marks} marks */
export function markElements({ length, gaps, spaces }) {
  const mark = (/** @type {string} */ kind) => (/** @type {PixelRange} */ range) => {
    const element = h("div", { class: kind });
    place(element, range, length);
    return element;
  };
  return [...gaps.filter((gap) => gap.first < length).map(mark("gap")), ...spaces.map(mark("space"))];
}

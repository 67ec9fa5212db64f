// The colours that are one tap away.

import { css } from "../colors.js";
import { text } from "../text.js";

export const SWATCHES_STYLE = /* css */ `
  .swatches { display: grid; grid-template-columns: repeat(10, 1fr); gap: 8px; justify-items: center; }
  @container (width < 340px) { .swatches { grid-template-columns: repeat(5, 1fr); } }
  .swatches.paints { grid-template-columns: repeat(8, 1fr); }
  @container (width < 270px) { .swatches.paints { grid-template-columns: repeat(5, 1fr); } }
  .swatch {
    display: grid;
    place-items: center;
    width: 100%;
    max-width: 36px;
    aspect-ratio: 1;
    border-radius: 50%;
    background: var(--well);
    box-shadow: var(--edge);
    forced-color-adjust: none;
    --mdc-icon-size: 18px;
  }
  .swatch[aria-selected="true"] { outline: 2px solid var(--primary-color); outline-offset: 2px; }
  .swatch:focus-visible { outline: 2px solid var(--primary-text-color); outline-offset: 2px; }
`;

/** @typedef {{key: import("../text.js").TextKey, color: Rgb, kelvin?: number}} Swatch */

/** @type {Swatch[]} */
export const SWATCHES = [
  { key: "warm_white", color: [255, 190, 125], kelvin: 2700 },
  { key: "cool_white", color: [235, 242, 255], kelvin: 6000 },
  { key: "red", color: [255, 0, 0] },
  { key: "orange", color: [255, 128, 0] },
  { key: "yellow", color: [255, 220, 0] },
  { key: "green", color: [0, 255, 60] },
  { key: "turquoise", color: [0, 230, 255] },
  { key: "blue", color: [0, 70, 255] },
  { key: "violet", color: [150, 40, 255] },
  { key: "pink", color: [255, 50, 160] },
];

/**
 * @param {import("./choices.js").Choices} choices
 * @param {Swatch[]} swatches
 */
export function addSwatches(choices, swatches) {
  for (const { key, color } of swatches) {
    choices.add(key, { class: "swatch", title: text(key), "aria-label": text(key) }).style.background = css(color);
  }
}

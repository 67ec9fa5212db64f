// The colours to choose from for one chip.

import { fromHex, toHex } from "../colors.js";
import { h, icon } from "../dom.js";
import { Choices } from "../parts/choices.js";
import { addSwatches, SWATCHES } from "../parts/swatches.js";
import { text } from "../text.js";

const OTHER = "own_color";

/** @type {Record<string, Rgb | undefined>} An effect shows its colours exactly, so these are the pure ones. */
const PURE = { green: [0, 255, 0], blue: [0, 0, 255] };

/** @type {import("../parts/swatches.js").Swatch[]} */
const COLORS = [
  ...SWATCHES.filter(({ kelvin }) => !kelvin).map(({ key, color }) => ({ key, color: PURE[key] ?? color })),
  ...SWATCHES.filter(({ key }) => key === "warm_white"),
  { key: "white", color: [255, 255, 255] },
  { key: "black", color: [0, 0, 0] },
];

/** @param {Rgb | null | undefined} color */
const swatchOf = (color) => COLORS.find((swatch) => `${swatch.color}` === `${color}`);

/**
 * For a screen reader.
 * @param {Rgb} color
 */
export function colorName(color) {
  const swatch = swatchOf(color);
  return swatch ? text(swatch.key) : toHex(color);
}

export class ColorPicker {
  #choices;
  #dialog = h("input", { type: "color", class: "unseen", tabindex: -1, "aria-hidden": true });

  /** @param {(color: Rgb) => void} onPick */
  constructor(onPick) {
    this.#choices = new Choices("swatches picks", text("pick_color"), (key) => {
      const swatch = COLORS.find((known) => known.key === key);
      if (swatch) onPick(swatch.color);
      else this.#dialog.click();
    });
    addSwatches(this.#choices, COLORS);
    this.#choices.add(
      OTHER,
      { class: "swatch", title: text(OTHER), "aria-label": text(OTHER) },
      icon("palette-outline"),
    );
    this.#dialog.addEventListener("input", () => onPick(fromHex(this.#dialog.value)));
    this.element = h("div", {}, this.#choices.element, this.#dialog);
  }

  /** @param {Rgb | null | undefined} color */
  show(color) {
    this.#choices.show(color ? (swatchOf(color)?.key ?? OTHER) : undefined);
    if (color && this.#dialog.value !== toHex(color)) this.#dialog.value = toHex(color);
  }
}

// The paints and tools to choose from.

import { css, fromHex, onScreen, toHex } from "../colors.js";
import { h, icon } from "../dom.js";
import { paintOf } from "../link/firmware.js";
import { Choices } from "../parts/choices.js";
import { addSwatches, SWATCHES } from "../parts/swatches.js";
import { text } from "../text.js";
import { ERASER } from "./painter.js";

export const DROPPER = "dropper";
const OWN = "own_color";

/** @type {import("../parts/swatches.js").Swatch[]} */
const PAINTS = [
  ...SWATCHES.filter(({ kelvin }) => kelvin),
  { key: "white", color: [255, 255, 255] },
  ...SWATCHES.filter(({ kelvin }) => !kelvin),
  { key: "black", color: [0, 0, 0] },
];

export class PaintBox {
  #choices = new Choices("swatches paints", text("color"), (key) => {
    this.#choose(key);
    if (key === OWN) this.#dialog.click();
  });
  #dialog = h("input", { type: "color", class: "unseen", tabindex: -1, "aria-hidden": true });
  element = h("div", {}, this.#choices.element, this.#dialog);

  #onChoose;
  #ownSwatch;
  /** @type {Rgbw} From the browser's dialog or the dropper. */
  #own = [0, 0, 0, 0];
  chosen = "orange";

  /** @param {() => void} onChoose */
  constructor(onChoose) {
    this.#onChoose = onChoose;
    addSwatches(this.#choices, PAINTS);
    const tool = (/** @type {import("../text.js").TextKey} */ key, /** @type {string} */ symbol) =>
      this.#choices.add(key, { class: "swatch", title: text(key), "aria-label": text(key) }, icon(symbol));
    this.#ownSwatch = tool(OWN, "plus");
    tool(DROPPER, "eyedropper-variant");
    tool(ERASER, "eraser");
    this.#dialog.addEventListener("input", () => this.take([...fromHex(this.#dialog.value), 0]));
    this.#setOwn([0, 200, 160, 0]);
    this.#choices.show(this.chosen);
  }

  /**
   * @param {View} view
   * @returns {Paint}
   */
  paint(view) {
    const swatch = PAINTS.find(({ key }) => key === this.chosen);
    return swatch ? paintOf(view, swatch) : this.chosen === ERASER ? ERASER : this.#own;
  }

  /** @param {Rgbw} color */
  take(color) {
    this.#setOwn(color);
    this.#choose(OWN);
  }

  /** @param {Rgbw} color */
  #setOwn(color) {
    this.#own = color;
    this.#dialog.value = toHex(onScreen(color));
    this.#ownSwatch.style.boxShadow = `var(--edge), inset 0 0 0 6px ${css(onScreen(color))}`;
  }

  /** @param {string} key */
  #choose(key) {
    this.chosen = key;
    this.#choices.show(key);
    this.#onChoose();
  }
}

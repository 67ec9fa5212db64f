// The running effect's palette, chosen from swatches.

import { gradient } from "../colors.js";
import { changeDetector, h } from "../dom.js";
import { paletteColors, paletteLabel, runningEffect } from "../effect-info.js";
import { Choices } from "../parts/choices.js";
import { text } from "../text.js";

export class PalettesPanel {
  #choices;
  #hint = h("p", { class: "hint" }, text("needs_effect"));
  #changed = changeDetector();
  /** @type {Map<string, HTMLElement>} */
  #swatches = new Map();

  /** @param {import("../link/light-api.js").LightApi} api */
  constructor(api) {
    this.#choices = new Choices("gallery palettes", text("palettes"), (palette) => api.setEffect({ palette }));
    this.element = h("div", {}, this.#hint, this.#choices.element);
  }

  /** @param {View} view */
  update(view) {
    const rebuilt = this.#changed(view.palettes);
    if (rebuilt) this.#build(view);
    for (const [key, swatch] of this.#swatches) swatch.style.background = gradient(paletteColors(view, key));
    const applies = runningEffect(view)?.uses.includes("palette") ?? false;
    this.#hint.hidden = applies;
    this.#choices.element.inert = !applies;
    this.#choices.show(applies ? view.look.palette : undefined);
    if (rebuilt) this.#choices.reveal();
  }

  /** @param {View} view */
  #build({ hass, palettes }) {
    // First the two without colours of their own, then the user's.
    const rank = (/** @type {Palette} */ palette) => (palette.colors.length === 0 ? 0 : palette.custom ? 1 : 2);
    this.#choices.clear();
    this.#swatches.clear();
    for (const palette of [...palettes].sort((one, other) => rank(one) - rank(other))) {
      const swatch = h("span");
      this.#swatches.set(palette.key, swatch);
      const label = h("span", { class: "wrapped" }, paletteLabel(hass, palette));
      this.#choices.add(palette.key, { class: "tile" }, swatch, label);
    }
  }
}

// The running effect's palette, chosen from swatches.

import { gradient } from "../colors.js";
import { changeDetector, h, setText } from "../dom.js";
import { paletteLabel, paletteStops, runningEffect } from "../effect-info.js";
import { Choices } from "../parts/choices.js";
import { text } from "../text.js";

/** Stands among the palettes while the look has colours of its own. */
const OWN_COLORS = "own_colors";

export class PalettesPanel {
  #choices;
  #hint = h("p", { class: "hint" });
  #changed = changeDetector();
  /** @type {Map<string, HTMLElement>} */
  #swatches = new Map();

  /** @param {import("../link/light-api.js").LightApi} api */
  constructor(api) {
    this.#choices = new Choices(
      "gallery palettes",
      text("palettes"),
      (palette) => palette !== OWN_COLORS && api.setEffect({ palette }),
    );
    this.element = h("div", {}, this.#hint, this.#choices.element);
  }

  /** @param {View} view */
  update(view) {
    const { colors, palette } = view.look;
    const rebuilt = this.#changed(view.palettes);
    if (rebuilt) this.#build(view);
    for (const [key, swatch] of this.#swatches)
      swatch.style.background = gradient(key === OWN_COLORS ? { colors, hard: true } : paletteStops(view, key));
    const applies = runningEffect(view)?.uses.includes("palette") ?? false;
    const own = applies && colors.length > 0;
    this.#hint.hidden = applies && !own;
    setText(this.#hint, text(own ? "replaces_colors" : "needs_effect"));
    this.#choices.element.inert = !applies;
    this.#choices.show(own ? OWN_COLORS : applies ? palette : undefined, (key) => own || key !== OWN_COLORS);
    if (rebuilt) this.#choices.reveal();
  }

  /** @param {View} view */
  #build({ hass, palettes }) {
    // First the two without colours of their own, then the user's.
    const rank = (/** @type {Palette} */ palette) => (palette.colors.length === 0 ? 0 : palette.custom ? 1 : 2);
    this.#choices.clear();
    this.#swatches.clear();
    this.#add(OWN_COLORS, text("your_colors"));
    for (const palette of [...palettes].sort((one, other) => rank(one) - rank(other)))
      this.#add(palette.key, paletteLabel(hass, palette));
  }

  /**
   * @param {string} key
   * @param {string} label
   */
  #add(key, label) {
    const swatch = h("span");
    this.#swatches.set(key, swatch);
    this.#choices.add(key, { class: "tile" }, swatch, h("span", { class: "wrapped" }, label));
  }
}

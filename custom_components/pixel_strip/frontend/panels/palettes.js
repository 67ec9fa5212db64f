// The running effect's palette, chosen from swatches.

import { gradient } from "../colors.js";
import { changeDetector, h, setText } from "../dom.js";
import { inMenuOrder, namesVersion, paletteLabel, paletteStops, runningEffect } from "../effect-info.js";
import { Choices } from "../parts/choices.js";
import { tileLabel } from "../parts/gallery.js";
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
    const rebuilt = this.#changed(view.palettes, namesVersion(view.hass));
    if (rebuilt) this.#build(view);
    for (const [key, swatch] of this.#swatches)
      swatch.style.background = gradient(key === OWN_COLORS ? { colors, hard: true } : paletteStops(view, key));
    const effect = runningEffect(view);
    const applies = effect?.uses.includes("palette") ?? false;
    const own = applies && colors.length > 0;
    this.#hint.hidden = applies && !own;
    const reason = effect?.custom ? text("takes_no_palette", { name: effect.label }) : text("needs_effect");
    setText(this.#hint, own ? text("replaces_colors") : reason);
    this.#choices.element.inert = !applies;
    this.#choices.show(own ? OWN_COLORS : applies ? palette : undefined, (key) => own || key !== OWN_COLORS);
    if (rebuilt) this.#choices.reveal();
  }

  /** @param {View} view */
  #build({ hass, palettes }) {
    this.#choices.clear();
    this.#swatches.clear();
    this.#add(OWN_COLORS, text("your_colors"));
    for (const palette of inMenuOrder(palettes)) this.#add(palette.key, paletteLabel(hass, palette));
  }

  /**
   * @param {string} key
   * @param {string} label
   */
  #add(key, label) {
    const swatch = h("span");
    this.#swatches.set(key, swatch);
    this.#choices.add(key, { class: "tile" }, swatch, tileLabel(label));
  }
}

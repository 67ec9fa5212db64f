// The light's colour: swatches, hue and saturation, and shades of white.

import { h, setText } from "../dom.js";
import { lookLabel, runningEffect } from "../effect-info.js";
import { setColor, showsLightColor } from "../link/firmware.js";
import { Choices } from "../parts/choices.js";
import { Slider } from "../parts/slider.js";
import { addSwatches, SWATCHES } from "../parts/swatches.js";
import { percent, text } from "../text.js";

const FOLLOW_S = 0.15;
const HUES = `linear-gradient(to right, ${[0, 60, 120, 180, 240, 300, 360].map((hue) => `hsl(${hue} 100% 55%)`)})`;
const WHITES =
  "linear-gradient(to right, rgb(255 150 40), rgb(255 215 165) 45%, rgb(255 250 245) 85%, rgb(235 242 255))";
/** Below this saturation a change of hue would hardly show, so the hue slider brings full colour. */
const PALE = 10;

export class ColorPanel {
  #api;
  #swatches = new Choices("swatches", text("color"), (key) => {
    const swatch = SWATCHES.find((known) => known.key === key);
    this.#set(swatch?.kelvin ? { color_temp_kelvin: swatch.kelvin } : { rgb_color: swatch?.color });
  });
  #hue = new Slider({
    label: text("hue"),
    min: 0,
    max: 360,
    step: 2,
    format: (hue) => `${hue}°`,
    send: (hue) => this.#set({ hs_color: [hue, this.#mixed[1] < PALE ? 100 : this.#mixed[1]], transition: FOLLOW_S }),
  });
  #saturation = new Slider({
    label: text("saturation"),
    min: 0,
    max: 100,
    format: percent,
    send: (saturation) => this.#set({ hs_color: [this.#mixed[0], saturation], transition: FOLLOW_S }),
  });
  /** @type {Slider | undefined} It waits for the light's range. */
  #white;
  #scales = h("div", { class: "scales" });
  #hint = h("p", { class: "hint wrapped" });
  element = h("div", {}, this.#swatches.element, this.#scales, this.#hint);

  /** @type {[number, number]} Hue and saturation. The hue is remembered through white, which has none. */
  #mixed = [30, 0];
  /** @type {View | undefined} */
  #view;

  /** @param {import("../link/light-api.js").LightApi} api */
  constructor(api) {
    this.#api = api;
    addSwatches(this.#swatches, SWATCHES);
    this.#hue.showScale(HUES);
    this.#addScale("hue", this.#hue);
    this.#addScale("saturation", this.#saturation);
  }

  /** @param {View} view */
  update(view) {
    const { hs_color: hs, rgb_color: rgb, color_temp_kelvin: kelvin } = view.state.attributes;
    this.#view = view;
    const shows = showsLightColor(view);
    const mixed = shows && !kelvin && hs ? hs : undefined;
    this.#mixed = [mixed?.[1] ? mixed[0] : this.#mixed[0], mixed?.[1] ?? 0];
    this.#hue.show(mixed?.[1] ? Math.round(mixed[0]) : undefined);
    this.#saturation.show(mixed && Math.round(mixed[1]));
    this.#saturation.showScale(`linear-gradient(to right, white, hsl(${this.#mixed[0]} 100% 50%))`);
    this.#white ??= this.#addWhite(view.state);
    this.#white.show((shows && kelvin) || undefined);

    const chosen = SWATCHES.find((swatch) => (kelvin ? swatch.kelvin === kelvin : `${swatch.color}` === `${rgb}`));
    this.#swatches.show(shows ? chosen?.key : undefined);
    this.#hint.hidden = !view.look.playlist && (shows || !runningEffect(view));
    setText(this.#hint, text("ends_effect", { effect: view.look.playlist || lookLabel(view) }));
  }

  /** @param {LightState} state */
  #addWhite({ attributes }) {
    const slider = new Slider({
      label: text("white"),
      min: attributes.min_color_temp_kelvin ?? 2000,
      max: attributes.max_color_temp_kelvin ?? 6500,
      step: 50,
      format: (kelvin) => `${kelvin} K`,
      send: (kelvin) => this.#set({ color_temp_kelvin: kelvin, transition: FOLLOW_S }),
    });
    slider.showScale(WHITES);
    this.#addScale("white", slider);
    return slider;
  }

  /**
   * @param {import("../text.js").TextKey} label
   * @param {Slider} slider
   */
  #addScale(label, slider) {
    this.#scales.append(h("span", { "aria-hidden": true }, text(label)), slider.element);
  }

  /** @param {object} color */
  async #set(color) {
    if (this.#view) await setColor(this.#api, this.#view, color);
  }
}

// The sliders that an own effect declares.

import { changeDetector, h } from "../dom.js";
import { Slider } from "../parts/slider.js";
import { decimal } from "../text.js";

export const EFFECT_SLIDERS_STYLE = /* css */ `
  .knobs { display: flex; flex-wrap: wrap; gap: 8px; }
  .knobs > .slider { flex: 1 1 max(35%, 100px); }
  .knobs > .own-sliders { display: contents; }
  .own-sliders > .slider { flex: 1 1 max(35%, 100px); min-width: min(100%, var(--letters) * 1ch + 40px); box-sizing: border-box; }
  @container (width < 270px) { .knobs .slider { flex-basis: 100%; } }
`;

/** @param {number} value To three decimals at most. */
const decimalsOf = (value) => [0, 1, 2].find((digits) => Number(value.toFixed(digits)) === value) ?? 3;

/** Its place is in an element of the class `knobs`. */
export class EffectSliders {
  element = h("div", { class: "own-sliders" });
  #send;
  /** @type {Slider[]} */
  #sliders = [];
  #changed = changeDetector();

  /** @param {(values: Record<string, number>) => Promise<unknown>} send Gets the one that has moved, by its label. */
  constructor(send) {
    this.#send = send;
  }

  /** @param {EffectSlider[]} sliders */
  show(sliders) {
    const ranges = sliders.map(({ label, least, most, step }) => [label, least, most, step]);
    if (this.#changed(JSON.stringify(ranges))) {
      this.#sliders = sliders.map((slider) => this.#make(slider));
      this.element.replaceChildren(...this.#sliders.map(({ element }) => element));
    }
    for (const [index, { value }] of sliders.entries()) this.#sliders[index]?.show(value);
  }

  /** @param {EffectSlider} declared */
  #make({ label, least, most, step }) {
    const format = (/** @type {number} */ value) => decimal(value, Math.max(decimalsOf(step), decimalsOf(value)));
    const send = (/** @type {number} */ value) => this.#send({ [label]: value });
    const slider = new Slider({ label, min: least, max: most, step, format, send });
    slider.element.style.setProperty("--letters", String(label.length + format(most).length));
    return slider;
  }
}

// The draft's speed, intensity, sliders and palette: those that its text uses.

import { gradient } from "../colors.js";
import { changeDetector, h } from "../dom.js";
import { inMenuOrder, paletteLabel } from "../effect-info.js";
import { Slider } from "../parts/slider.js";
import { percent, text } from "../text.js";
import { EffectSliders } from "../tuning/effect-sliders.js";

export const TUNING_STYLE = /* css */ `
  .palette-choice select { flex: 1; min-width: 0; height: 100%; color: var(--primary-text-color); outline: none; cursor: pointer; }
  .palette-choice .stops { width: 72px; height: 16px; padding: 0; border-radius: 8px; forced-color-adjust: none; }
`;

const KNOBS = /** @type {const} */ (["speed", "intensity"]);

/** What an effect starts with. */
const FIRST_TUNING = { speed: 50, intensity: 50, palette: "default" };

/**
 * @param {Description} light
 * @param {string} name Of an own effect.
 */
function shownTuning({ look, effects, palettes, sliders }, name) {
  if (!effects.some(({ key, label, custom }) => custom && key === look.effect && label === name)) return undefined;
  return {
    speed: look.speed,
    intensity: look.intensity,
    palette: palettes.some(({ key }) => key === look.palette) ? look.palette : FIRST_TUNING.palette,
    sliders: Object.fromEntries(sliders.map(({ label, value }) => [label, value])),
  };
}

export class DraftTuningControls {
  #knobs;
  #sliders;
  #palette = h("select", { "aria-label": text("palette") });
  #stops = h("span", { class: "stops" });
  #paletteRow = h(
    "label",
    { class: "field palette-choice" },
    h("span", {}, text("palette")),
    this.#palette,
    this.#stops,
  );
  #changed = changeDetector();
  /** @type {Description | undefined} */
  #light;
  /** @type {DraftProgram | undefined} */
  #program;

  /** @param {(tuning: DraftTuning) => Promise<unknown>} send */
  constructor(send) {
    this.#knobs = KNOBS.map((key) => {
      const choose = (/** @type {number} */ value) => {
        slider.show(value);
        return send({ [key]: value });
      };
      /** @type {Slider} */
      const slider = new Slider({ label: text(key), min: 0, max: 100, format: percent, send: choose });
      return { key, slider };
    });
    this.#sliders = new EffectSliders((sliders) => send({ sliders }));
    this.#palette.addEventListener("change", () => {
      this.#drawStops();
      send({ palette: this.#palette.value });
    });
    const knobs = h(
      "div",
      { class: "knobs" },
      ...this.#knobs.map(({ slider }) => slider.element),
      this.#sliders.element,
    );
    this.element = h("div", { class: "stack" }, knobs, this.#paletteRow);
  }

  /**
   * An own effect that the light is showing starts with the light's tuning.
   * @param {Work} work
   * @returns {DraftTuning}
   */
  startFor(work) {
    const tuning = (work.own && this.#light && shownTuning(this.#light, work.base.name)) || FIRST_TUNING;
    for (const { key, slider } of this.#knobs) slider.show(tuning[key]);
    this.#palette.value = tuning.palette;
    this.show(undefined);
    return tuning;
  }

  /**
   * @param {Hass} hass
   * @param {Description} light
   */
  update(hass, light) {
    this.#light = light;
    if (this.#changed(light.palettes)) {
      const chosen = light.palettes.find(({ key }) => key === this.#palette.value)?.key ?? FIRST_TUNING.palette;
      const option = (/** @type {Palette} */ palette) =>
        h("option", { value: palette.key }, paletteLabel(hass, palette));
      this.#palette.replaceChildren(...inMenuOrder(light.palettes).map(option));
      this.#palette.value = chosen;
    }
    this.#drawStops();
  }

  /** @param {DraftProgram | undefined} program */
  show(program) {
    this.#program = program;
    const { uses = [], sliders = [] } = program ?? {};
    for (const { key, slider } of this.#knobs) slider.element.hidden = !uses.includes(key);
    this.#sliders.show(sliders);
    this.#paletteRow.hidden = !uses.includes("palette");
    this.element.hidden = sliders.length === 0 && !uses.some((key) => key in FIRST_TUNING);
    this.#drawStops();
  }

  #drawStops() {
    if (!this.#light) return;
    const meant = this.#palette.value === "default" ? this.#program?.palette : this.#palette.value;
    const palette = this.#light.palettes.find(({ key }) => key === meant);
    this.#stops.style.background = gradient(palette?.colors.length ? palette : { colors: [this.#light.look.color] });
  }
}

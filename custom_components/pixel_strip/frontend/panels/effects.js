// The effect picker, and the running effect's speed, intensity, sliders and colours.

import { changeDetector, h, setText } from "../dom.js";
import { effectsVersion, namesVersion, runningEffect } from "../effect-info.js";
import { startEffect } from "../link/firmware.js";
import { EditorButtons } from "../parts/editor-buttons.js";
import { EffectPicker, effectEntries } from "../parts/effect-picker.js";
import { Slider } from "../parts/slider.js";
import { percent, text } from "../text.js";
import { ColorChips } from "../tuning/color-chips.js";
import { DirectionChips } from "../tuning/direction.js";
import { EffectSliders } from "../tuning/effect-sliders.js";

const KNOBS = /** @type {const} */ (["speed", "intensity"]);

/**
 * What the intensity means to the effect `bands`.
 * @param {number} intensity
 */
const bandWidth = (intensity) => text("pixels_wide", { count: Math.max(1, Math.ceil(intensity / 5), intensity - 40) });

export class EffectsPanel {
  #picker;
  #knobs;
  #knobRow;
  #sliders;
  #editing;
  #chips;
  #direction;
  #playing = h("p", { class: "hint wrapped" });

  #changed = changeDetector();
  #retuned = changeDetector();
  /** @type {View | undefined} */
  #view;

  /** @param {import("../link/light-api.js").LightApi} api */
  constructor(api) {
    this.#picker = new EffectPicker(api, text("effects"), (key) => this.#view && startEffect(api, this.#view, key));
    this.#knobs = KNOBS.map((key) => {
      const send = (/** @type {number} */ value) => api.setEffect({ [key]: value });
      const format = (/** @type {number} */ value) =>
        key === "intensity" && this.#view?.look.effect === "bands" ? bandWidth(value) : percent(value);
      return { key, slider: new Slider({ label: text(key), min: 0, max: 100, format, send }) };
    });
    this.#sliders = new EffectSliders((sliders) => api.setEffect({ sliders }));
    const knobs = this.#knobs.map(({ slider }) => slider.element);
    this.#knobRow = h("div", { class: "knobs" }, ...knobs, this.#sliders.element);
    this.#editing = new EditorButtons();
    this.#chips = new ColorChips(api);
    this.#direction = new DirectionChips(api);
    const tuning = [this.#knobRow, this.#direction.element, this.#chips.element];
    this.element = h("div", {}, this.#picker.element, this.#editing.element, ...tuning, this.#playing);
  }

  /** @param {View} view */
  update(view) {
    const { look } = view;
    const before = this.#view?.look.beneath;
    this.#view = view;
    const on = view.state.state === "on";
    const rebuilt = this.#changed(effectsVersion(view), namesVersion(view.hass));
    if (rebuilt) this.#picker.fill(effectEntries(view));
    this.#picker.show(on ? look.effect : undefined);
    if (rebuilt) this.#picker.gallery.reveal();
    // The clip of the light's own effect is made with its tuning.
    const { beneath, palette, colors, background, reverse, direction, color } = look;
    const tuning = JSON.stringify([beneath, palette, colors, background, reverse, direction, color]);
    if (this.#retuned(tuning, view.palettes) && !rebuilt) this.#picker.gallery.reload([before, look.beneath]);

    const uses = (on && runningEffect(view)?.uses) || [];
    for (const { key, slider } of this.#knobs) {
      slider.element.hidden = !uses.includes(key);
      slider.show(look[key]);
    }
    const sliders = on && runningEffect(view) ? view.sliders : [];
    this.#sliders.show(sliders);
    this.#knobRow.hidden = sliders.length === 0 && KNOBS.every((key) => !uses.includes(key));
    this.#editing.update(view);
    this.#direction.update(view);
    this.#chips.update(view);
    this.#playing.hidden = !look.playlist;
    setText(this.#playing, text("ends_playlist", { name: look.playlist }));
  }

  close() {
    this.#picker.gallery.close();
  }
}

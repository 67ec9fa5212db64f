// The presets and effects to add to a playlist. Each tap adds one, and the picker stays open for the next.

import { button, changeDetector, h, setText } from "../dom.js";
import { effectsVersion, namesVersion, stepLabel } from "../effect-info.js";
import { EffectPicker, effectEntries } from "../parts/effect-picker.js";
import { presetEntries } from "../parts/preset-entries.js";
import { text } from "../text.js";

export class StepPicker {
  #steps;
  #picker;
  #status = h("p", { class: "hint wrapped", role: "status" });
  #done;
  #changed = changeDetector();
  /** Set before anything can be tapped. */
  #view = /** @type {View} */ ({});

  /**
   * @param {import("../link/light-api.js").LightApi} api
   * @param {import("./step-list.js").StepList} steps
   * @param {() => void} onDone
   */
  constructor(api, steps, onDone) {
    this.#steps = steps;
    this.#picker = new EffectPicker(api, text("add_steps"), (name) => this.#add(name));
    this.#done = button({ class: "action main" }, onDone, text("done"));
    const foot = h("div", { class: "row" }, this.#status, this.#done);
    this.element = h("div", { class: "stack", hidden: true }, this.#picker.element, foot);
  }

  /** @param {View} view */
  update(view) {
    this.#view = view;
    if (!this.#changed(effectsVersion(view), namesVersion(view.hass), view.presets)) return;
    const presets = presetEntries(view).map((entry) => ({ ...entry, group: "presets" }));
    // A preset keeps its name if an effect has the same.
    const taken = new Set(presets.map(({ key }) => key));
    this.#picker.fill([...presets, ...effectEntries(view).filter(({ key }) => !taken.has(key))]);
    this.#mark();
  }

  /** When it has just been shown. */
  begin() {
    setText(this.#status, text("tap_to_add"));
    this.#mark();
    this.#picker.gallery.focus();
    this.#done.scrollIntoView({ block: "nearest" });
  }

  /** Until the next update. */
  close() {
    this.#picker.gallery.close();
    this.#changed = changeDetector();
  }

  /** @param {string} name */
  #add(name) {
    const { presets, limits } = this.#view;
    if (this.#steps.steps.length >= limits.steps) {
      setText(this.#status, text("steps_full", { most: limits.steps }));
      return;
    }
    const entry = { name, preset: presets.some((preset) => preset.name === name) };
    this.#steps.add(entry);
    const number = this.#steps.steps.length;
    setText(this.#status, text("step_added", { number, name: stepLabel(this.#view, entry) ?? name }));
    this.#mark();
  }

  /** Each tile shows the numbers of its steps. */
  #mark() {
    const { steps } = this.#steps;
    this.#picker.show(steps.at(-1)?.name);
    this.#picker.gallery.mark((key) => steps.flatMap(({ name }, at) => (name === key ? [at + 1] : [])).join(", "));
  }
}

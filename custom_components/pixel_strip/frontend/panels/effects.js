// The effect picker, with groups and search, and the running effect's speed and intensity.

import { changeDetector, h, icon } from "../dom.js";
import { effectLabel, runningEffect } from "../effect-info.js";
import { outline } from "../folding.js";
import { startEffect } from "../link/firmware.js";
import { Gallery } from "../parts/gallery.js";
import { Slider } from "../parts/slider.js";
import { finder } from "../search.js";
import { percent, text, textIfKnown } from "../text.js";

const ALL = "";
const KNOBS = /** @type {const} */ (["speed", "intensity"]);

/** @param {string} group */
const groupLabel = (group) => textIfKnown(`group_${group || "all"}`) ?? group;

export class EffectsPanel {
  #search = h("input", { type: "search", placeholder: text("search"), "aria-label": text("search") });
  #nothing = h("p", { class: "hint", role: "status" }, text("no_match"));
  #groups = h("select", { class: "field", "aria-label": text("groups") });
  #gallery;
  #knobs;
  #knobRow;

  #changed = changeDetector();
  /** @type {View | undefined} */
  #view;
  /** @type {string | undefined} */
  #running;
  /** @type {Map<string, {group: string, isFound: (typed: string) => boolean}>} */
  #index = new Map();

  /** @param {import("../link/light-api.js").LightApi} api */
  constructor(api) {
    this.#gallery = new Gallery(api, text("effects"), (key) => this.#view && startEffect(api, this.#view, key));
    this.#knobs = KNOBS.map((key) => {
      const send = (/** @type {number} */ value) => api.setEffect({ [key]: value });
      return { key, slider: new Slider({ label: text(key), min: 0, max: 100, format: percent, send }) };
    });
    this.#knobRow = h("div", { class: "row even" }, ...this.#knobs.map(({ slider }) => slider.element));
    this.#search.addEventListener("input", () => this.#narrow(ALL, this.#search.value));
    this.#groups.addEventListener("change", () => this.#narrow(this.#groups.value, ""));
    this.element = h(
      "div",
      {},
      h("div", { class: "row" }, h("label", { class: "field" }, icon("magnify"), this.#search), this.#groups),
      this.#gallery.element,
      this.#nothing,
      this.#knobRow,
    );
  }

  /** @param {View} view */
  update(view) {
    this.#view = view;
    const on = view.state.state === "on";
    const rebuilt = this.#changed(view.effects);
    if (rebuilt) this.#build(view);
    this.#running = on ? view.look.effect : undefined;
    this.#filter();
    if (rebuilt) this.#gallery.reveal();

    const uses = (on && runningEffect(view)?.uses) || [];
    for (const { key, slider } of this.#knobs) {
      slider.element.hidden = !uses.includes(key);
      slider.show(view.look[key]);
    }
    this.#knobRow.hidden = KNOBS.every((key) => !uses.includes(key));
  }

  close() {
    this.#gallery.close();
  }

  /** @param {View} view */
  #build({ hass, effects }) {
    const entries = [
      { key: "off", label: text("plain"), group: effects[0]?.group ?? ALL },
      ...effects.filter(({ listed }) => listed).map((effect) => ({ ...effect, label: effectLabel(hass, effect) })),
    ].map((entry) => ({ ...entry, heading: groupLabel(entry.group) }));
    this.#gallery.fill(entries);
    this.#index = new Map(entries.map((entry) => [entry.key, { group: entry.group, isFound: finder(entry) }]));
    const groups = new Set([ALL, ...entries.map((entry) => entry.group)]);
    this.#groups.replaceChildren(...[...groups].map((value) => h("option", { value }, groupLabel(value))));
  }

  /**
   * @param {string} group
   * @param {string} search
   */
  #narrow(group, search) {
    this.#groups.value = group;
    if (this.#search.value !== search) this.#search.value = search;
    this.#filter();
    this.#gallery.element.scrollTop = 0;
  }

  #filter() {
    const typed = this.#search.value;
    const matches = (/** @type {string} */ key) => {
      const entry = this.#index.get(key);
      return [ALL, entry?.group].includes(this.#groups.value) && (entry?.isFound(typed) ?? false);
    };
    this.#gallery.element.classList.toggle("searched", outline(typed) !== "");
    this.#nothing.hidden = this.#gallery.show(this.#running, matches) > 0;
  }
}

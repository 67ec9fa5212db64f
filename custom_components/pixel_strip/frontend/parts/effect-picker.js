// A gallery of effects, with a search and a choice of group above it.

import { h, icon } from "../dom.js";
import { effectLabel, ownEffects } from "../effect-info.js";
import { outline } from "../folding.js";
import { finder } from "../search.js";
import { allTexts, text, textIfKnown } from "../text.js";
import { Gallery } from "./gallery.js";

const ALL = "";

/** @typedef {import("./gallery.js").GalleryEntry & import("../search.js").Sought} PickerEntry */

/** @param {string} group */
const groupLabel = (group) => textIfKnown(`group_${group || "all"}`) ?? group;

/**
 * The user's own effects, the plain colour, and the other effects that the board lists.
 * @param {View} view
 * @returns {PickerEntry[]}
 */
export function effectEntries(view) {
  const builtIn = view.effects.filter(({ custom, listed }) => listed && !custom);
  return [
    ...ownEffects(view),
    ...[
      { key: "off", label: text("plain"), english: allTexts("plain").at(-1), group: builtIn[0]?.group ?? ALL },
      ...builtIn.map((effect) => ({ ...effect, label: effectLabel(view.hass, effect), english: effect.label })),
    ].map((entry) => ({ ...entry, wledNames: view.wled_names[entry.key] })),
  ];
}

export class EffectPicker {
  #search = h("input", { type: "search", placeholder: text("search"), "aria-label": text("search") });
  #nothing = h("p", { class: "hint", role: "status" }, text("no_match"));
  #groups = h("select", { class: "field", "aria-label": text("groups") });
  /** @type {string | undefined} */
  #chosen;
  /** @type {Map<string, {group: string, rank: (typed: string) => number | undefined}>} */
  #index = new Map();

  /**
   * @param {import("../link/light-api.js").LightApi} api
   * @param {string} label
   * @param {(key: string) => void} onChoose
   */
  constructor(api, label, onChoose) {
    this.gallery = new Gallery(api, label, onChoose);
    this.#search.addEventListener("input", () => this.#narrow(ALL, this.#search.value));
    this.#groups.addEventListener("change", () => this.#narrow(this.#groups.value, ""));
    this.element = h(
      "div",
      { class: "stack" },
      h("div", { class: "row" }, h("label", { class: "field" }, icon("magnify"), this.#search), this.#groups),
      this.gallery.element,
      this.#nothing,
    );
  }

  /** @param {PickerEntry[]} entries Those of one group stand together. */
  fill(entries) {
    const headed = entries.map((entry) => ({ ...entry, heading: groupLabel(entry.group) }));
    this.gallery.fill(headed);
    this.#index = new Map(headed.map((entry) => [entry.key, { group: entry.group, rank: finder(entry) }]));
    const groups = new Set([ALL, ...entries.map((entry) => entry.group)]);
    const group = groups.has(this.#groups.value) ? this.#groups.value : ALL;
    this.#groups.replaceChildren(...[...groups].map((value) => h("option", { value }, groupLabel(value))));
    this.#groups.value = group;
  }

  /** @param {string | undefined} chosen */
  show(chosen) {
    this.#chosen = chosen;
    const typed = this.#search.value;
    const searched = outline(typed) !== "";
    const found = [...this.#index].flatMap(([key, entry]) => {
      const rank = [ALL, entry.group].includes(this.#groups.value) ? entry.rank(typed) : undefined;
      return rank === undefined ? [] : [{ key, rank }];
    });
    const keys = found.sort((one, other) => one.rank - other.rank).map(({ key }) => key);
    this.gallery.element.classList.toggle("searched", searched);
    this.gallery.putFirst(searched ? keys : []);
    this.#nothing.hidden = this.gallery.show(chosen, (key) => keys.includes(key)) > 0;
  }

  /**
   * @param {string} group
   * @param {string} search
   */
  #narrow(group, search) {
    this.#groups.value = group;
    if (this.#search.value !== search) this.#search.value = search;
    this.show(this.#chosen);
    this.gallery.element.scrollTop = 0;
  }
}

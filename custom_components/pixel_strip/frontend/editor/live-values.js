// The entities that the draft reads, with their values, and a list from which to choose others.

import { button, changeDetector, h, icon, setAttributes, setText } from "../dom.js";
import { outline } from "../folding.js";
import { Choices } from "../parts/choices.js";
import { language, text } from "../text.js";

export const LIVE_VALUES_STYLE = /* css */ `
  .live-value { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: center; gap: 2px 8px; }
  .live-value > :nth-child(odd):not(.hint) { padding: 0 2px; }
  .live-value > :nth-child(even) { justify-self: end; font-variant-numeric: tabular-nums; }
  .live-value.missing .hint { color: color-mix(in srgb, var(--warning-color) 60%, var(--primary-text-color)); }
  .live-value [aria-expanded="true"] { background: var(--chosen); box-shadow: none; }
  .entity-list .item > :first-child { display: grid; min-width: 0; padding: 4px 0; }
  .entity-list .item .hint { padding: 0; }
`;

const MOST_LISTED = 50;

/** The states that stand for 1 and for 0, as in live/numbers.py. */
const ONES = "on true yes open opening closing home locked playing above_horizon";
const ZEROS = "off false no closed not_home unlocked paused idle standby below_horizon";
const WORDS = new Set(`${ONES} ${ZEROS}`.split(" "));

/** @param {unknown} value */
const isReadable = (value) =>
  WORDS.has(String(value).toLowerCase()) || /^-?\d+(\.\d*)?(e[+-]?\d+)?$/i.test(String(value));

/** @type {(state: LightState, attribute: string) => unknown} */
const attributeOf = ({ attributes }, attribute) => /** @type {Record<string, unknown>} */ (attributes)[attribute];

/** @param {number} value */
const shown = (value) => value.toLocaleString(language());

export class LiveValues {
  #hass;
  #list = h("div", { class: "stack" });
  #search = h("input", { type: "search", placeholder: text("search_entities"), "aria-label": text("search_entities") });
  #choices;
  #nothing = h("p", { class: "hint", role: "status" }, text("no_entity_found"));
  #picker;
  #changed = changeDetector();
  /** @type {LiveValue[]} */
  #values = [];
  /** @type {Record<"row" | "name" | "number" | "hint" | "choose", HTMLElement>[]} */
  #rows = [];
  /** @type {number | undefined} The row that the list is open for. */
  #open;

  /**
   * @param {() => Hass} hass
   * @param {(old: LiveValue, entity: string, withAttribute: boolean) => void} onChoose
   */
  constructor(hass, onChoose) {
    this.#hass = hass;
    this.#choices = new Choices("list entity-list", text("entities"), (entity) => {
      const [old, state] = [this.#values[this.#open ?? -1], hass().states[entity]];
      this.#closePicker();
      if (old && state) onChoose(old, entity, isReadable(attributeOf(state, old.attribute)));
    });
    const field = h("label", { class: "field" }, icon("magnify"), this.#search);
    this.#picker = h("div", { class: "stack", hidden: true }, field, this.#choices.element, this.#nothing);
    this.#search.addEventListener("input", () => this.#fillPicker());
    this.#picker.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      this.#closePicker();
    });
    const section = { class: "stack", "aria-label": text("live_values"), hidden: true };
    this.element = h("section", section, h("h3", {}, text("live_values")), this.#list);
  }

  /** @param {LiveValue[]} values */
  show(values) {
    this.#values = values;
    this.element.hidden = values.length === 0;
    if (this.#changed(values.length)) {
      this.#toggle(undefined);
      this.#rows = values.map((_, index) => this.#makeRow(index));
      this.#list.replaceChildren(...this.#rows.map(({ row }) => row));
    }
    for (const [index, { entity_id: entity, attribute, value, exists, default: fallback }] of values.entries()) {
      const { row, name, number, hint, choose } = this.#rows[index] ?? this.#makeRow(index);
      const friendly = this.#hass().states[entity]?.attributes.friendly_name ?? entity;
      row.classList.toggle("missing", value === null);
      setText(name, attribute ? `${friendly} · ${attribute}` : friendly);
      setText(number, value === null ? text("value_default", { value: shown(fallback) }) : shown(value));
      setText(hint, exists ? (value === null ? text("no_number") : entity) : text("no_such_entity", { entity }));
      setAttributes(choose, { "aria-label": text("choose_another_for", { entity }) });
    }
  }

  /** @param {number} index */
  #makeRow(index) {
    const [name, number, hint] = [h("span", { class: "wrapped" }), h("span"), h("p", { class: "hint wrapped" })];
    const toggle = () => this.#toggle(index === this.#open ? undefined : index);
    const choose = button({ class: "chip", "aria-expanded": false }, toggle, text("choose_another"));
    return { row: h("div", { class: "live-value" }, name, number, hint, choose), name, number, hint, choose };
  }

  /** @param {number | undefined} open */
  #toggle(open) {
    this.#open = open;
    this.#picker.hidden = open === undefined;
    for (const [index, { choose }] of this.#rows.entries()) setAttributes(choose, { "aria-expanded": index === open });
    if (open === undefined) return;
    this.#rows[open]?.row.after(this.#picker);
    this.#search.value = "";
    this.#fillPicker();
    this.#search.focus();
    this.#picker.scrollIntoView({ block: "nearest" });
  }

  #closePicker() {
    this.#rows[this.#open ?? -1]?.choose.focus();
    this.#toggle(undefined);
  }

  /** Those whose names are most like the old one's come first, and then those of its domain. */
  #fillPicker() {
    const hass = this.#hass();
    const { entity_id: old = "", attribute = "" } = this.#values[this.#open ?? -1] ?? {};
    const [domain, ...hints] = `${old}_${attribute}`.split(/[._]/).filter(Boolean);
    const typed = this.#search.value.split(/\s+/).map(outline);
    const found = Object.values(hass.states).flatMap((state) => {
      if (!state || !(isReadable(state.state) || isReadable(attributeOf(state, attribute)))) return [];
      const name = state.attributes.friendly_name ?? state.entity_id;
      const words = outline(`${name} ${state.entity_id}`);
      if (!typed.every((word) => words.includes(word))) return [];
      const likeness = 2 * hints.filter((word) => words.includes(word)).length;
      return [{ state, name, likeness: likeness + Number(state.entity_id.startsWith(`${domain}.`)) }];
    });
    found.sort((one, other) => other.likeness - one.likeness || one.name.localeCompare(other.name));
    this.#choices.clear();
    for (const { state, name } of found.slice(0, MOST_LISTED)) {
      const value = isReadable(attributeOf(state, attribute))
        ? hass.formatEntityAttributeValue(state, attribute)
        : hass.formatEntityState(state);
      const names = [h("span", { class: "clipped" }, name), h("span", { class: "hint clipped" }, state.entity_id)];
      this.#choices.add(
        state.entity_id,
        { class: "item" },
        h("span", {}, ...names),
        h("span", { class: "hint" }, value),
      );
    }
    this.#nothing.hidden = this.#choices.show(old) > 0;
  }
}

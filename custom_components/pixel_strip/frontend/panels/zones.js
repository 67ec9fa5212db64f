// Adds, changes and removes a strip's zones.

import { button, changeDetector, h, icon } from "../dom.js";
import { outline } from "../folding.js";
import { Choices } from "../parts/choices.js";
import { Confirmation } from "../parts/confirmation.js";
import { ErrorLine } from "../parts/error-line.js";
import { RangeTool } from "../parts/range-tool.js";
import { zoneName } from "../parts/zone-lanes.js";
import { text } from "../text.js";

const LAYOUTS = /** @type {const} */ (["plain", "reversed", "mirrored"]);

/**
 * The longest stretch that no zone covers, or else the whole strip.
 * @param {View} view
 * @returns {PixelRange}
 */
function freeRange({ zones, shape }) {
  const stretches = [0, ...zones.map((zone) => zone.last + 1)].map((first) => {
    const later = zones.filter((zone) => zone.last >= first).map((zone) => zone.first);
    return { first, last: Math.min(shape.length, ...later) - 1 };
  });
  const size = (/** @type {PixelRange} */ range) => range.last - range.first + 1;
  const longest = stretches.reduce((best, stretch) => (size(stretch) > size(best) ? stretch : best));
  return size(longest) > 0 ? longest : { first: 0, last: shape.length - 1 };
}

/** @param {View} view */
function freeName({ zones, state }) {
  for (let number = zones.length + 1; ; number++) {
    // Short enough for any board to keep.
    const strip = [...(state.attributes.friendly_name ?? "")].slice(0, 16).join("");
    const name = text("new_zone", { name: strip, number }).trim();
    if (zones.every((zone) => outline(zone.name) !== outline(name))) return name;
  }
}

/**
 * @param {import("../text.js").TextKey} label
 * @param {HTMLInputElement} input
 */
const labelled = (label, input) => h("label", { class: "field" }, h("span", {}, text(label)), input);

export class ZonesPanel {
  #api;
  #preview;
  #navigation;
  #tool;
  /** @type {View | undefined} */
  #view;
  #changed = changeDetector();

  #list = h("div", { class: "list" });
  #add = button({ class: "action main" }, () => this.#addByButton(), text("add_zone"));
  #overview = h(
    "div",
    { class: "stack" },
    this.#list,
    h("div", { class: "row" }, h("p", { class: "hint" }, text("zones_hint")), this.#add),
  );

  #name = h("input", { required: true, autocomplete: "off" });
  #first = h("input", { type: "number", required: true, min: 0, inputmode: "numeric" });
  #last = h("input", { type: "number", required: true, min: 0, inputmode: "numeric" });
  #layouts = new Choices("chips even", text("layout"), (layout) => this.#showLayout(layout));
  #error = new ErrorLine();
  #confirmation = new Confirmation();
  #delete = button({ class: "action danger" }, () => this.#remove(), text("delete"));
  #form = h(
    "form",
    { class: "stack", hidden: true },
    labelled("name", this.#name),
    h("div", { class: "row even" }, labelled("first", this.#first), labelled("last", this.#last)),
    this.#layouts.element,
    h(
      "div",
      { class: "row end" },
      this.#delete,
      button({ class: "action" }, () => this.#finish(), text("cancel")),
      h("button", { class: "action main" }, text("save")),
    ),
    this.#error.element,
    this.#confirmation.element,
  );
  element = h("div", {}, this.#overview, this.#form);

  /** @type {Zone | undefined} The zone in the form, unless that is new. */
  #zone;
  #layout = "plain";
  /** The form as it was opened. */
  #opened = { name: "", all: "" };

  /**
   * @param {import("../link/light-api.js").LightApi} api
   * @param {import("../parts/strip-preview.js").StripPreview} preview
   * @param {CardNavigation} navigation
   */
  constructor(api, preview, navigation) {
    this.#navigation = navigation;
    this.#api = api;
    this.#preview = preview;
    this.#tool = new RangeTool(api, (range) => (this.#form.hidden ? this.#edit(range) : this.#showRange(range)));
    for (const layout of LAYOUTS) this.#layouts.add(layout, { class: "chip" }, text(`layout_${layout}`));
    for (const input of [this.#first, this.#last]) input.addEventListener("input", () => this.#onTyped());
    this.#form.addEventListener("keydown", (event) => event.key === "Escape" && this.#finish());
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#confirmation.withdraw();
      // An unchanged name isn't sent: it may be one that was given in Home Assistant, and not the board's.
      const name = this.#zone && this.#name.value === this.#opened.name ? undefined : this.#name.value;
      this.#attempt(() => api.saveZone({ zone: this.#zone?.id, name, layout: this.#layout, ...this.#range }));
    });
  }

  get unsaved() {
    return !this.#form.hidden;
  }

  open() {
    this.#preview.setTool(this.#tool.element);
  }

  /** @param {View} view */
  update(view) {
    this.#view = view;
    const names = view.zones.map((zone) => zoneName(view.hass, zone));
    if (!this.#changed(view.zones, view.shape, ...names)) return;
    const rows = view.zones.map((zone) => this.#row(zone, zoneName(view.hass, zone)));
    this.#list.replaceChildren(...rows);
    this.#list.hidden = rows.length === 0;
    this.#tool.show(this.#form.hidden ? undefined : this.#range, this.#length);
  }

  /** @param {Zone} zone */
  async pickZone(zone) {
    if (this.unsaved && zone.id === this.#zone?.id) return;
    const changed = this.unsaved && (!this.#zone || this.#all !== this.#opened.all);
    if (changed && !(await this.#confirmation.ask(text("ask_discard", { name: this.#name.value }), "discard"))) return;
    this.#edit(zone, zone);
    this.#layouts.element.querySelector(/** @type {"button"} */ ('[aria-selected="true"]'))?.focus();
  }

  close() {
    this.#confirmation.withdraw();
    this.#tool.release();
    this.#preview.setTool(undefined);
  }

  get #length() {
    return this.#view?.shape.length ?? 1;
  }

  get #range() {
    return { first: this.#first.valueAsNumber, last: this.#last.valueAsNumber };
  }

  get #all() {
    return JSON.stringify([this.#name.value, this.#range, this.#layout]);
  }

  /**
   * @param {Zone} zone
   * @param {string} name
   */
  #row(zone, name) {
    const edit = button(
      { class: "item" },
      () => this.pickZone(zone),
      h("span", { class: "wrapped" }, name),
      h("span", { class: "hint" }, `${zone.first}–${zone.last}`),
      icon("pencil-outline"),
    );
    const attributes = { class: "chip", "aria-label": text("look_of", { name }) };
    const look = button(attributes, () => this.#navigation.showZone(zone.entity_id), text("look"));
    return h("div", { class: "entry" }, edit, look);
  }

  async #remove() {
    const zone = this.#zone;
    if (!zone || !(await this.#confirmation.ask(text("ask_delete_zone", { name: this.#opened.name }), "delete")))
      return;
    await this.#attempt(() => this.#api.removeZone(zone.id));
  }

  #addByButton() {
    if (!this.#view) return;
    this.#edit(freeRange(this.#view));
    this.#name.focus();
    this.#name.select();
  }

  /**
   * @param {PixelRange} range
   * @param {Zone} [zone]
   */
  #edit(range, zone) {
    if (!this.#view) return;
    this.#zone = zone;
    this.#name.value = zone ? zoneName(this.#view.hass, zone) : freeName(this.#view);
    this.#first.max = this.#last.max = String(Math.max(this.#length - 1, range.last));
    this.#showRange(range);
    this.#showLayout(zone?.layout ?? "plain");
    this.#tool.show(range, this.#length);
    this.#opened = { name: this.#name.value, all: this.#all };
    this.#error.clear();
    this.#confirmation.withdraw();
    this.#delete.hidden = !zone;
    this.#overview.hidden = true;
    this.#form.hidden = false;
  }

  /** @param {PixelRange} range */
  #showRange({ first, last }) {
    this.#first.valueAsNumber = first;
    this.#last.valueAsNumber = last;
    this.#last.min = String(first);
  }

  /** @param {string} layout */
  #showLayout(layout) {
    this.#layout = layout;
    this.#layouts.show(layout);
  }

  #onTyped() {
    this.#last.min = this.#first.value;
    if (!this.#first.validity.valid || !this.#last.validity.valid) return;
    this.#tool.show(this.#range, this.#length);
    this.#tool.light();
  }

  /**
   * What was typed stays if this fails.
   * @param {() => Promise<unknown>} change
   */
  #attempt(change) {
    return this.#error.attempt(async () => {
      await change();
      this.#finish();
    });
  }

  #finish() {
    const focused = this.#form.matches(":focus-within");
    this.#confirmation.withdraw();
    this.#tool.release();
    this.#tool.show(undefined, this.#length);
    this.#form.hidden = true;
    this.#overview.hidden = false;
    if (focused) this.#add.focus();
  }
}

// The form for one zone or gap. Its range is also on the picture, where it can be dragged.

import { button, h } from "../dom.js";
import { outline } from "../folding.js";
import { hasRoomForGap } from "../link/firmware.js";
import { Choices } from "../parts/choices.js";
import { Confirmation } from "../parts/confirmation.js";
import { ErrorLine } from "../parts/error-line.js";
import { RangeTool } from "../parts/range-tool.js";
import { zoneName } from "../parts/zone-lanes.js";
import { text } from "../text.js";

const LAYOUTS = /** @type {const} */ (["plain", "reversed", "mirrored"]);
const KINDS = /** @type {const} */ (["zone", "gap"]);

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

export class RangeForm {
  #api;
  #onToggle;
  /** Set before anything can be tapped. */
  #view = /** @type {View} */ ({});

  #kinds = new Choices("chips even", text("range_kind"), (kind) => this.#showKind(kind));
  #name = h("input", { required: true, autocomplete: "off" });
  #nameField = labelled("name", this.#name);
  #gapHint = h("p", { class: "hint" }, text("gap_hint"));
  #first = h("input", { type: "number", required: true, min: 0, inputmode: "numeric" });
  #last = h("input", { type: "number", required: true, min: 0, inputmode: "numeric" });
  #layouts = new Choices("chips even", text("layout"), (layout) => this.#showLayout(layout));
  #error = new ErrorLine();
  #confirmation = new Confirmation();
  #delete = button({ class: "action danger" }, () => this.#remove(), text("delete"));
  element = h(
    "form",
    { class: "stack", hidden: true },
    this.#kinds.element,
    this.#nameField,
    this.#gapHint,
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

  #kind = "zone";
  /** @type {{zone?: Zone, gap?: PixelRange}} What is being changed. Neither, for a new one. */
  #old = {};
  #layout = "plain";
  /** The form as it was opened. */
  #opened = { name: "", all: "" };

  /**
   * @param {import("../link/light-api.js").LightApi} api
   * @param {(hadFocus: boolean) => void} onToggle Called once it has opened or closed.
   */
  constructor(api, onToggle) {
    this.#api = api;
    this.#onToggle = onToggle;
    this.tool = new RangeTool(api, (range) => (this.isOpen ? this.#showRange(range) : this.#edit("zone", range)));
    for (const kind of KINDS) this.#kinds.add(kind, { class: "chip" }, text(`kind_${kind}`));
    for (const layout of LAYOUTS) this.#layouts.add(layout, { class: "chip" }, text(`layout_${layout}`));
    for (const input of [this.#first, this.#last]) input.addEventListener("input", () => this.#onTyped());
    this.element.addEventListener("keydown", (event) => event.key === "Escape" && this.#finish());
    this.element.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#confirmation.withdraw();
      this.#attempt(() => this.#save());
    });
  }

  get isOpen() {
    return !this.element.hidden;
  }

  /** @param {View} view */
  update(view) {
    const resized = view.shape !== this.#view.shape;
    this.#view = view;
    if (resized) this.tool.show(this.isOpen ? this.#range : undefined, this.#length);
  }

  /**
   * @param {"zone" | "gap"} kind
   * @param {PixelRange} range
   */
  add(kind, range) {
    this.#edit(kind, range);
    const field = kind === "zone" ? this.#name : this.#first;
    field.focus();
    field.select();
  }

  /** @param {Zone} zone */
  async editZone(zone) {
    if (this.isOpen && zone.id === this.#old.zone?.id) return;
    const changed = this.isOpen && (this.#isNew || this.#all !== this.#opened.all);
    const question = this.#kind === "gap" ? text("ask_discard_gap") : text("ask_discard", { name: this.#name.value });
    if (changed && !(await this.#confirmation.ask(question, "discard"))) return;
    this.#edit("zone", zone, { zone });
    this.#layouts.focus();
  }

  /** @param {PixelRange} gap */
  editGap(gap) {
    this.#edit("gap", gap, { gap });
    this.tool.focus();
  }

  /** For while its panel is closed. What was entered stays. */
  suspend() {
    this.#confirmation.withdraw();
    this.tool.release();
  }

  get #isNew() {
    return !this.#old.zone && !this.#old.gap;
  }

  get #length() {
    return this.#view.shape.length;
  }

  get #range() {
    return { first: this.#first.valueAsNumber, last: this.#last.valueAsNumber };
  }

  get #all() {
    return JSON.stringify([this.#name.value, this.#range, this.#layout]);
  }

  #save() {
    const { zone, gap } = this.#old;
    if (this.#kind === "gap") return this.#api.saveGap(this.#range, gap);
    // An unchanged name isn't sent: it may be one that was given in Home Assistant, and not the board's.
    const name = zone && this.#name.value === this.#opened.name ? undefined : this.#name.value;
    return this.#api.saveZone({ zone: zone?.id, name, layout: this.#layout, ...this.#range });
  }

  async #remove() {
    const { zone, gap } = this.#old;
    const question = gap ? text("ask_delete_gap", { ...gap }) : text("ask_delete_zone", { name: this.#opened.name });
    if (!(await this.#confirmation.ask(question, "delete"))) return;
    if (gap) await this.#attempt(() => this.#api.removeGap(gap));
    else if (zone) await this.#attempt(() => this.#api.removeZone(zone.id));
  }

  /**
   * @param {string} kind
   * @param {PixelRange} range
   * @param {{zone?: Zone, gap?: PixelRange}} old
   */
  #edit(kind, range, old = {}) {
    this.#old = old;
    this.#name.value = old.zone ? zoneName(this.#view.hass, old.zone) : freeName(this.#view);
    this.#first.max = this.#last.max = String(Math.max(this.#length - 1, range.last));
    this.#showKind(kind);
    this.#showRange(range);
    this.#showLayout(old.zone?.layout ?? "plain");
    this.tool.show(range, this.#length);
    this.#opened = { name: this.#name.value, all: this.#all };
    this.#confirmation.withdraw();
    this.#kinds.element.hidden = !this.#isNew || !hasRoomForGap(this.#view);
    this.#delete.hidden = this.#isNew;
    this.element.hidden = false;
    this.#onToggle(false);
  }

  /** @param {string} kind */
  #showKind(kind) {
    this.#kind = kind;
    this.#kinds.show(kind);
    this.#error.clear();
    // A field that is only hidden would still have to be filled in.
    this.#name.disabled = this.#nameField.hidden = this.#layouts.element.hidden = kind === "gap";
    this.#gapHint.hidden = kind !== "gap";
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
    this.tool.show(this.#range, this.#length);
    this.tool.light();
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
    const focused = [this.element, this.tool.element].some((element) => element.matches(":focus-within"));
    this.suspend();
    this.tool.show(undefined, this.#length);
    this.element.hidden = true;
    this.#onToggle(focused);
  }
}

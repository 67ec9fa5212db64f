// Adds, changes and removes a strip's zones and gaps.

import { button, changeDetector, h, icon, setText } from "../dom.js";
import { hasGaps, hasRoomForGap } from "../link/firmware.js";
import { zoneName } from "../parts/zone-lanes.js";
import { text } from "../text.js";
import { RangeForm } from "../zones/range-form.js";

/** A new gap starts this short, so that saving it unchanged doesn't darken the strip. */
const NEW_GAP_SHARE = 0.1;

const size = (/** @type {PixelRange} */ range) => range.last - range.first + 1;

/**
 * The longest stretch that none of the ranges covers, or else the whole strip.
 * @param {PixelRange[]} taken
 * @param {number} length
 * @returns {PixelRange}
 */
function freeRange(taken, length) {
  const stretches = [0, ...taken.map((range) => range.last + 1)].map((first) => {
    const later = taken.filter((range) => range.last >= first).map((range) => range.first);
    return { first, last: Math.min(length, ...later) - 1 };
  });
  const longest = stretches.reduce((best, stretch) => (size(stretch) > size(best) ? stretch : best));
  return size(longest) > 0 ? longest : { first: 0, last: length - 1 };
}

/** @param {View} view */
function newGap({ gaps, shape }) {
  const free = freeRange(gaps, shape.length);
  const margin = Math.floor((size(free) * (1 - NEW_GAP_SHARE)) / 2);
  return { first: free.first + margin, last: free.last - margin };
}

/**
 * @param {string} name
 * @param {PixelRange} range
 * @param {() => void} edit
 */
const item = (name, { first, last }, edit) =>
  button(
    { class: "item" },
    edit,
    h("span", { class: "wrapped" }, name),
    h("span", { class: "hint" }, `${first}–${last}`),
    icon("pencil-outline"),
  );

export class ZonesPanel {
  #preview;
  #navigation;
  #form;
  /** Set before anything can be tapped. */
  #view = /** @type {View} */ ({});
  #changed = changeDetector();

  #list = h("div", { class: "list" });
  #hint = h("p", { class: "hint" });
  #addGap = button({ class: "action" }, () => this.#form.add("gap", newGap(this.#view)), text("add_gap"));
  #addZone = button(
    { class: "action main" },
    () => this.#form.add("zone", freeRange(this.#view.zones, this.#view.shape.length)),
    text("add_zone"),
  );
  #overview = h(
    "div",
    { class: "stack" },
    this.#list,
    this.#hint,
    h("div", { class: "row end" }, this.#addGap, this.#addZone),
  );

  /**
   * @param {import("../link/light-api.js").LightApi} api
   * @param {import("../parts/strip-preview.js").StripPreview} preview
   * @param {CardNavigation} navigation
   */
  constructor(api, preview, navigation) {
    this.#navigation = navigation;
    this.#preview = preview;
    this.#form = new RangeForm(api, (hadFocus) => {
      this.#overview.hidden = this.unsaved;
      if (hadFocus) this.#addZone.focus();
    });
    this.element = h("div", {}, this.#overview, this.#form.element);
  }

  /** @returns {boolean} */
  get unsaved() {
    return this.#form.isOpen;
  }

  open() {
    this.#preview.setTool(this.#form.tool.element);
  }

  /** @param {View} view */
  update(view) {
    this.#view = view;
    this.#form.update(view);
    this.#addGap.hidden = !hasRoomForGap(view);
    const hint = hasRoomForGap(view) ? "zones_gaps_hint" : hasGaps(view) ? "gaps_full_hint" : "zones_hint";
    setText(this.#hint, text(hint, { most: view.limits.gaps }));
    const names = view.zones.map((zone) => zoneName(view.hass, zone));
    if (!this.#changed(view.zones, view.gaps, ...names)) return;
    const rows = [
      ...view.zones.map((zone) => this.#zoneRow(zone, zoneName(view.hass, zone))),
      ...view.gaps.map((gap) => item(text("kind_gap"), gap, () => this.#form.editGap(gap))),
    ];
    this.#list.replaceChildren(...rows);
    this.#list.hidden = rows.length === 0;
  }

  /** @param {Zone} zone */
  pickZone(zone) {
    this.#form.editZone(zone);
  }

  close() {
    this.#form.suspend();
    this.#preview.setTool(undefined);
  }

  /**
   * @param {Zone} zone
   * @param {string} name
   */
  #zoneRow(zone, name) {
    const attributes = { class: "chip", "aria-label": text("look_of", { name }) };
    const look = button(attributes, () => this.#navigation.showZone(zone.entity_id), text("look"));
    return h(
      "div",
      { class: "entry" },
      item(name, zone, () => this.pickZone(zone)),
      look,
    );
  }
}

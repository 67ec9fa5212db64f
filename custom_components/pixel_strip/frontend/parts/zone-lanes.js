// A strip's zones, each as a bracket under its pixels. Zones that overlap get a lane each.

import { button, changeDetector, h, setAttributes, setText } from "../dom.js";
import { place } from "../picture/marks.js";
import { text } from "../text.js";

export const ZONE_LANES_STYLE = /* css */ `
  .lanes { margin: 4px 14px -6px; direction: ltr; }
  .lanes:empty { display: none; }
  .lane { position: relative; height: 28px; }
  .zone { position: absolute; top: 0; height: 28px; min-width: 6px; border-radius: 4px; font-size: var(--small); }
  .zone { color: var(--secondary-text-color); container-type: inline-size; }
  .zone::after { content: ""; position: absolute; inset: 0 min(0px, 50% - 12px); }
  .zone::before {
    content: "";
    position: absolute;
    inset: 0 1px auto;
    height: 5px;
    border: 2px solid var(--secondary-text-color);
    border-top: none;
    border-radius: 0 0 5px 5px;
    opacity: 0.45;
  }
  .zone span { position: absolute; inset: 9px 2px auto; }
  @container (width < 28px) { .zone span { display: none; } }
  .zone.on, .zone:hover { color: var(--primary-text-color); }
  .zone.on::before { border-color: var(--primary-color); opacity: 1; }
`;

/**
 * The name that the user knows it by, which Home Assistant may have changed from the board's.
 * @param {Hass} hass
 * @param {Zone} zone
 */
export const zoneName = (hass, zone) => hass.states[zone.entity_id]?.attributes.friendly_name ?? zone.name;

/** @param {Zone[]} zones */
function intoLanes(zones) {
  /** @type {Zone[][]} */
  const lanes = [];
  for (const zone of [...zones].sort((one, other) => one.first - other.first)) {
    const lane = lanes.find((taken) => taken.every((other) => other.last < zone.first));
    if (lane) lane.push(zone);
    else lanes.push([zone]);
  }
  return lanes;
}

export class ZoneLanes {
  element = h("div", { class: "lanes", role: "group", "aria-label": text("zones") });
  #onPick;
  #changed = changeDetector();
  /** @type {{zone: Zone, bracket: HTMLElement, label: HTMLElement}[]} */
  #brackets = [];

  /** @param {(zone: Zone) => void} onPick */
  constructor(onPick) {
    this.#onPick = onPick;
  }

  /** @param {View} view */
  update({ hass, zones, shape }) {
    if (this.#changed(zones, shape)) this.#build(zones, shape.length);
    for (const { zone, bracket, label } of this.#brackets) {
      const name = zoneName(hass, zone);
      const title = text("zone_label", { name, first: zone.first, last: zone.last });
      setText(label, name);
      setAttributes(bracket, { title, "aria-label": title });
      bracket.classList.toggle("on", hass.states[zone.entity_id]?.state === "on");
    }
  }

  /**
   * @param {Zone[]} zones
   * @param {number} length
   */
  #build(zones, length) {
    this.#brackets = [];
    const bracketOf = (/** @type {Zone} */ zone) => {
      const label = h("span", { class: "clipped" });
      const bracket = button({ class: "zone" }, () => this.#onPick(zone), label);
      place(bracket, zone, length);
      this.#brackets.push({ zone, bracket, label });
      return bracket;
    };
    const lanes = intoLanes(zones.filter((zone) => zone.first < length));
    this.element.replaceChildren(...lanes.map((lane) => h("div", { class: "lane" }, ...lane.map(bracketOf))));
  }
}

// The card as Home Assistant's dashboards know it.

import { configForm, firstConfig, readConfig } from "./config.js";
import { h } from "./dom.js";
import { Face } from "./face.js";
import { STYLE } from "./style.js";

export class PixelStripCard extends HTMLElement {
  #root = this.attachShadow({ mode: "open" });
  /** @type {Hass | undefined} */
  #hass;
  /** @type {Face | undefined} */
  #strip;
  /** @type {{entity: string, face: Face} | undefined} Shown in the strip's place, until the user goes back. */
  #zone;

  static getConfigForm = configForm;
  static getStubConfig = firstConfig;

  getCardSize() {
    return 5;
  }

  getGridOptions() {
    return { columns: 12, min_columns: 6, rows: "auto" };
  }

  /** @param {CardConfig} config */
  setConfig(config) {
    const options = readConfig(config);
    /** @type {Host} */
    const host = {
      showDetails: (entityId) => {
        this.dispatchEvent(new CustomEvent("hass-more-info", { detail: { entityId }, bubbles: true, composed: true }));
      },
      showZone: (entity) => {
        const open = options.controls.find((control) => control !== "brightness");
        const face = new Face({ ...options, entity, name: "", open }, host, () => this.#turnTo(undefined)?.focus());
        this.#turnTo({ entity, face })?.focus();
      },
    };
    this.#face?.disconnect();
    this.#strip = new Face(options, host);
    this.#turnTo(undefined);
  }

  get #face() {
    return this.#zone?.face ?? this.#strip;
  }

  /** @param {{entity: string, face: Face} | undefined} zone */
  #turnTo(zone) {
    this.#face?.disconnect();
    this.#zone = zone;
    if (this.#face) this.#root.replaceChildren(h("style", {}, STYLE), this.#face.element);
    this.connectedCallback();
    return this.#face;
  }

  /** @param {Hass} hass */
  set hass(hass) {
    this.#hass = hass;
    if (this.#zone && !hass.states[this.#zone.entity]) this.#turnTo(undefined);
    else this.connectedCallback();
  }

  connectedCallback() {
    if (this.#hass && this.isConnected) this.#face?.update(this.#hass);
  }

  disconnectedCallback() {
    this.#face?.disconnect();
  }
}

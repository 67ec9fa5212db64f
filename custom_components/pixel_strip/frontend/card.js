// The card as Home Assistant's dashboards know it.

import { configForm, firstConfig, readConfig } from "./config.js";
import { h } from "./dom.js";
import { STYLE } from "./style.js";
import { followPage, followsPage, language } from "./text.js";
import { CardView } from "./view.js";

export class PixelStripCard extends HTMLElement {
  #root = this.attachShadow({ mode: "open" });
  /** @type {Hass | undefined} */
  #hass;
  /** @type {import("./config.js").Options | undefined} */
  #options;
  /** @type {string | undefined} The one that its views were built in. */
  #language;
  /** @type {CardView | undefined} */
  #strip;
  /** @type {{entity: string, view: CardView} | undefined} Shown in the strip's place, until the user goes back. */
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
    this.#options = readConfig(config);
    this.#language = undefined;
    this.connectedCallback();
  }

  /** @param {import("./config.js").Options} options */
  #build(options) {
    this.#language = language();
    /** @type {CardNavigation} */
    const navigation = {
      showDetails: (entityId) => {
        this.dispatchEvent(new CustomEvent("hass-more-info", { detail: { entityId }, bubbles: true, composed: true }));
      },
      showZone: (entity) => {
        const open = options.controls.find((control) => control !== "brightness");
        const view = new CardView({ ...options, entity, name: "", open }, navigation, () =>
          this.#turnTo(undefined)?.focus(),
        );
        this.#turnTo({ entity, view })?.focus();
      },
    };
    this.#view?.disconnect();
    this.#strip = new CardView(options, navigation);
    this.#turnTo(undefined);
  }

  get #view() {
    return this.#zone?.view ?? this.#strip;
  }

  /** @param {{entity: string, view: CardView} | undefined} zone */
  #turnTo(zone) {
    this.#view?.disconnect();
    this.#zone = zone;
    if (this.#view) this.#root.replaceChildren(h("style", {}, STYLE), this.#view.element);
    this.connectedCallback();
    return this.#view;
  }

  /** @param {Hass} hass */
  set hass(hass) {
    this.#hass = hass;
    if (this.#zone && !hass.states[this.#zone.entity]) this.#turnTo(undefined);
    else this.connectedCallback();
  }

  connectedCallback() {
    if (!followsPage()) followPage().then(() => this.connectedCallback());
    else if (this.#options && this.#language !== language()) this.#build(this.#options);
    else if (this.#hass && this.isConnected) this.#view?.update(this.#hass);
  }

  disconnectedCallback() {
    this.#view?.disconnect();
  }
}

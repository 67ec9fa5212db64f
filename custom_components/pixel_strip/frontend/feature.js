// The live picture as a feature of Home Assistant's tile card.

import { h, setAttributes } from "./dom.js";
import { LEDS_STYLE } from "./picture/leds.js";
import { LivePicture } from "./picture/live.js";
import { followPage, followsPage, text } from "./text.js";

const STYLE = /* css */ `
  /* A tap goes through to the tile. */
  :host { display: block; pointer-events: none !important; }
  .leds { --inset: 10px; height: var(--feature-height, 42px); border-radius: var(--feature-border-radius, 12px); }
  .leds.shaped { --inset: 3px; }
  .away { opacity: 0.3; }
`;

export class PixelStripPicture extends HTMLElement {
  #picture = new LivePicture();
  /** @type {Hass | undefined} */
  #hass;
  #entity = "";

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).append(h("style", {}, LEDS_STYLE, STYLE), this.#picture.element);
  }

  static getStubConfig() {
    return { type: "custom:pixel-strip-picture" };
  }

  /** It has no options, but Home Assistant calls this. */
  setConfig() {}

  /** @param {Hass} hass */
  set hass(hass) {
    this.#hass = hass;
    this.#update();
  }

  /** @param {{entity_id?: string} | undefined} context */
  set context(context) {
    this.#entity = context?.entity_id ?? "";
    this.#update();
  }

  connectedCallback() {
    this.#picture.connect();
  }

  disconnectedCallback() {
    this.#picture.disconnect();
  }

  #update() {
    if (!this.#hass) return;
    if (!followsPage()) followPage().then(() => this.#update());
    const state = this.#hass.states[this.#entity];
    const name = state?.attributes.friendly_name ?? this.#entity;
    this.#picture.update(this.#hass, state);
    setAttributes(this.#picture.element, { role: "img", "aria-label": text("picture", { name }) });
    this.#picture.element.classList.toggle("away", !state || state.state === "unavailable");
  }
}

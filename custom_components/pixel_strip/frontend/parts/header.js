// The light's icon, name and state, laid out as on a tile, and its switch.

import { button, h, icon, setAttributes, setText } from "../dom.js";
import { shownLabel } from "../effect-info.js";
import { text } from "../text.js";

export const HEADER_STYLE = /* css */ `
  .header { display: flex; align-items: center; gap: 10px; margin: -2px 0 -2px -2px; }
  .about { display: flex; flex: 1; align-items: center; gap: 10px; min-width: 0; border-radius: 18px; text-align: start; }
  .badge {
    display: grid;
    flex: none;
    place-items: center;
    width: 36px;
    height: 36px;
    border-radius: 50%;
    color: var(--accent);
    background: var(--tint);
    transition: color var(--ease), background var(--ease);
  }
  .back { display: grid; flex: none; place-items: center; width: 32px; height: 36px; margin-inline-end: -6px; border-radius: 16px; }
  @container (width < 200px) { .badge { display: none; } .about { padding-inline-start: 4px; } }
  .words { display: grid; }
  .name { font-weight: var(--ha-font-weight-medium, 500); line-height: 20px; letter-spacing: 0.1px; }
  .status { font-size: var(--small); line-height: 16px; letter-spacing: 0.4px; }
  .power { position: relative; flex: none; width: 48px; height: 28px; border-radius: 14px; background: var(--well); }
  .power { transition: background var(--ease); }
  .power::before { content: ""; position: absolute; inset: -8px; }
  .power::after {
    content: "";
    position: absolute;
    inset-block: 4px;
    inset-inline-start: 4px;
    width: 20px;
    border-radius: 50%;
    background: var(--state-inactive-color);
    transition: inset-inline-start var(--ease), background var(--ease);
  }
  .power[aria-checked="true"] { background: var(--accent); }
  .power[aria-checked="true"]::after { inset-inline-start: 24px; background: white; }
  @media (forced-colors: active) { .power, .power::after { border: 1px solid; } }
`;

export class Header {
  #icon = h("ha-state-icon", { "aria-hidden": true });
  #name = h("span", { class: "name clipped" });
  #status = h("span", { class: "status clipped" });
  #power;
  #on = false;

  /**
   * @param {import("../link/light-api.js").LightApi} api
   * @param {() => void} showDetails
   * @param {() => void} [goBack]
   */
  constructor(api, showDetails, goBack) {
    const about = button(
      { class: "about", "aria-haspopup": "dialog" },
      showDetails,
      h("span", { class: "badge" }, this.#icon),
      h("span", { class: "words" }, this.#name, this.#status),
    );
    this.#power = button({ class: "power", role: "switch" }, () => (this.#on ? api.turnOff() : api.turnOn()));
    this.element = h("div", { class: "header" }, about, this.#power);
    const back = { class: "back", title: text("back"), "aria-label": text("back") };
    if (goBack) this.element.prepend(button(back, goBack, icon("arrow-left")));
  }

  /** @param {{hass: Hass, state: LightState, view: View | undefined, name: string, locked: boolean}} shown */
  update({ hass, state, view, name, locked }) {
    this.#on = state.state === "on";
    Object.assign(this.#icon, { hass, stateObj: state });
    setText(this.#name, name);
    setText(this.#status, (this.#on && view && shownLabel(view)) || hass.formatEntityState(state));
    setAttributes(this.#power, { "aria-checked": this.#on, "aria-label": name, disabled: locked });
  }
}

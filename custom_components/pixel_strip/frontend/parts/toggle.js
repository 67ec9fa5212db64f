// A button that is either on or off.

import { button, h, icon, setAttributes } from "../dom.js";

export const TOGGLE_STYLE = /* css */ `
  .pills { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; }
  .pill { display: flex; align-items: center; justify-content: center; gap: 6px; min-height: 40px; padding: 0 12px; }
  .pill { border-radius: 22px; font-size: var(--small); box-shadow: var(--edge); --mdc-icon-size: 18px; }
  .pill:is([aria-checked="true"], [aria-expanded="true"]) { background: var(--chosen); box-shadow: none; }
  @container (width < 270px) { .pills > .pill { flex: 1 1 100%; } }
  @media (forced-colors: active) { .pill:is([aria-checked="true"], [aria-expanded="true"]) { border: 1px solid; } }
`;

export class Toggle {
  #icon;
  #symbol;
  #on = false;

  /**
   * @param {string} label
   * @param {string} symbol Its icon while it is off.
   * @param {(on: boolean) => void} onToggle It changes only when it is shown the new value.
   */
  constructor(label, symbol, onToggle) {
    this.#symbol = symbol;
    this.#icon = icon(symbol);
    const attributes = { class: "pill", role: "checkbox", "aria-checked": false };
    this.element = button(attributes, () => onToggle(!this.#on), this.#icon, h("span", {}, label));
  }

  get on() {
    return this.#on;
  }

  /** @param {boolean} on */
  show(on) {
    this.#on = on;
    setAttributes(this.element, { "aria-checked": on });
    setAttributes(this.#icon, { icon: `mdi:${on ? "check" : this.#symbol}` });
  }
}

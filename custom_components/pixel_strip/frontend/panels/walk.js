// Tries the walk over a light's steps, from either end.

import { button, h, icon } from "../dom.js";
import { ErrorLine } from "../parts/error-line.js";
import { text } from "../text.js";

/** Far shorter than the action's own, so that the steps can be seen going out too. */
const HOLD_S = 3;
const ENDS = /** @type {const} */ ([
  ["start", "ray-start-arrow"],
  ["end", "ray-end-arrow"],
]);

export class WalkPanel {
  #error = new ErrorLine();
  #staysOn = false;

  /** @param {import("../link/light-api.js").LightApi} api */
  constructor(api) {
    const walk = async (/** @type {string} */ from) => {
      // A walk leaves a light that is on as it is.
      if (!this.#staysOn || (await api.turnOff({ transition: 0 }))) await api.walk(from, HOLD_S);
    };
    const buttons = ENDS.map(([from, symbol]) =>
      button({ class: "pill" }, () => this.#error.attempt(() => walk(from)), icon(symbol), text(`walk_from_${from}`)),
    );
    const hint = h("p", { class: "hint" }, text("walk_hint", { seconds: HOLD_S }));
    this.element = h("div", {}, h("div", { class: "row even" }, ...buttons), hint, this.#error.element);
  }

  /** @param {View} view */
  update({ state, look }) {
    this.#staysOn = state.state === "on" && !look.walking;
  }
}

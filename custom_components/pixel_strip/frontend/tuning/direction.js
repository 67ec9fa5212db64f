// The way that the running effect takes over a shape.

import { h } from "../dom.js";
import { runningEffect } from "../effect-info.js";
import { Choices } from "../parts/choices.js";
import { text } from "../text.js";

const DIRECTIONS = /** @type {const} */ (["auto", "wire", "across", "up", "outward", "round"]);

export const DIRECTION_STYLE = /* css */ `
  .direction { display: grid; gap: 6px; }
  .direction .chips { gap: 4px; }
  .direction .chip { flex: auto; height: 36px; padding: 0 8px; border-radius: 18px; }
`;

export class DirectionChips {
  #choices;

  /** @param {import("../link/light-api.js").LightApi} api */
  constructor(api) {
    this.#choices = new Choices("chips", text("direction"), (direction) => api.setEffect({ direction }));
    for (const key of DIRECTIONS)
      this.#choices.add(key, { class: "chip", title: text(`direction_${key}_hint`) }, text(`direction_${key}`));
    const label = h("span", { class: "hint", "aria-hidden": true }, text("direction"));
    this.element = h("div", { class: "direction" }, label, this.#choices.element);
  }

  /** @param {View} view */
  update(view) {
    this.element.hidden = !(view.geometry && view.state.state === "on" && runningEffect(view)?.listed);
    this.#choices.show(view.look.direction);
  }
}

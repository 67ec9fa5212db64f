// Lengths of time in words, and the control that chooses one without a keyboard.

import { changeDetector, h, iconButton, setAttributes } from "../dom.js";
import { text } from "../text.js";

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;

export const STEP_TIMES_MS = [
  ...[0.5, 1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 45].map((count) => count * SECOND),
  ...[1, 1.5, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30, 40, 45, 50].map((count) => count * MINUTE),
  ...[1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 24].map((count) => count * HOUR),
];
export const FIRST_STEP_MS = MINUTE;
/** Null is the strip's own. */
export const TRANSITIONS_MS = [null, ...[0, 0.5, 1, 2, 3, 5, 10, 20, 30, 60].map((count) => count * SECOND)];

/** @param {number} ms */
export function duration(ms) {
  const parts = /** @type {const} */ ([
    ["hours", Math.floor(ms / HOUR)],
    ["minutes", Math.floor((ms % HOUR) / MINUTE)],
    ["seconds", (ms % MINUTE) / SECOND],
  ]);
  return parts
    .filter(([unit, count]) => count > 0 || (ms === 0 && unit === "seconds"))
    .map(([unit, count]) => text(unit, { count }))
    .join(" ");
}

/** @typedef {import("../text.js").TextKey} TextKey */

/** A list of times between two buttons that go through it. */
export class TimeChooser {
  #usual;
  /** @type {(number | null)[]} */
  #times = [];
  #list;
  #less;
  #more;
  #changed = changeDetector();

  /**
   * @param {{label: TextKey, less: TextKey, more: TextKey}} labels
   * @param {(number | null)[]} usual Rising.
   * @param {(ms: number | null) => void} onChoose
   */
  constructor({ label, less, more }, usual, onChoose) {
    this.#usual = usual;
    this.#list = h("select", { class: "field", "aria-label": text(label) });
    const choose = (/** @type {number} */ by) => {
      const ms = this.#times[this.#list.selectedIndex + by];
      if (ms !== undefined) onChoose(ms);
    };
    this.#list.addEventListener("change", () => choose(0));
    this.#less = iconButton(text(less), "minus", () => choose(-1));
    this.#more = iconButton(text(more), "plus", () => choose(1));
    this.element = h("div", { class: "time" }, this.#less, this.#list, this.#more);
  }

  /** @param {number | null} ms One that an action gave may be none of the usual ones. */
  show(ms) {
    if (this.#changed(this.#usual.includes(ms) ? undefined : ms)) {
      this.#times = [...new Set([...this.#usual, ms])].sort((one, other) => (one ?? -1) - (other ?? -1));
      const label = (/** @type {number | null} */ time) => (time === null ? text("strips_own") : duration(time));
      this.#list.replaceChildren(...this.#times.map((time) => h("option", {}, label(time))));
    }
    const at = this.#times.indexOf(ms);
    this.#list.selectedIndex = at;
    setAttributes(this.#less, { "aria-disabled": at === 0 });
    setAttributes(this.#more, { "aria-disabled": at === this.#times.length - 1 });
  }
}

// The line under a form that says why its last try failed.

import { h, setText } from "../dom.js";
import { text } from "../text.js";

/** The card has a shorter text for these. */
const UNREACHABLE = ["cannot_connect", "board_not_loaded"];

export class ErrorLine {
  element = h("p", { class: "hint error", role: "alert", hidden: true });
  #busy = false;

  /**
   * Does nothing while an earlier try is under way, as after a double tap.
   * @param {() => Promise<unknown>} work
   */
  async attempt(work) {
    if (this.#busy) return;
    this.#busy = true;
    this.clear();
    try {
      await work();
    } catch (error) {
      this.show(error);
    } finally {
      this.#busy = false;
    }
  }

  /**
   * @param {unknown} error A lost connection to Home Assistant has no message.
   * @param {{reveal: boolean}} options Whether to scroll to it.
   */
  show(error, { reveal } = { reveal: true }) {
    const { message, translation_key: key = "" } = /** @type {CommandError} */ (Object(error));
    setText(this.element, message && !UNREACHABLE.includes(key) ? message : text("try_again"));
    this.element.hidden = false;
    if (reveal) this.element.scrollIntoView({ block: "nearest" });
  }

  clear() {
    setText(this.element, "");
    this.element.hidden = true;
  }
}

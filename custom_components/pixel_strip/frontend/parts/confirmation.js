// Asks before something is deleted or replaced.

import { button, h, setAttributes, setText } from "../dom.js";
import { text } from "../text.js";

/** Longer than a double tap. The page may scroll to the question, which can put an answer under the finger. */
const ARMING_MS = 600;

export const CONFIRMATION_STYLE = /* css */ `
  .confirmation { display: flex; flex-direction: column; gap: 8px; padding: 12px; border-radius: var(--radius); box-shadow: var(--edge); }
  .confirmation p { margin: 0; overflow-wrap: anywhere; }
  .confirmation .row.end > .danger { margin: 0; }
  .confirmation .action { transition: opacity var(--ease); }
  .confirmation [aria-disabled="true"] { opacity: 0.5; }
`;

/** Place it below the button that opens it, so that the second half of a double tap meets the same button again. */
export class Confirmation {
  #words = h("p");
  #no = button({ class: "action" }, () => this.#answer(false));
  #yes = button({ class: "action danger" }, () => this.#answer(true));
  element = h(
    "div",
    { class: "confirmation", role: "alertdialog", hidden: true },
    this.#words,
    h("div", { class: "row end" }, this.#no, this.#yes),
  );

  /** @type {((yes: boolean) => void) | undefined} */
  #settle;
  /** @type {Element | null} */
  #asker = null;
  #timer = 0;

  constructor() {
    this.element.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      event.preventDefault();
      this.#end(false);
    });
  }

  /**
   * @param {string} words
   * @param {import("../text.js").TextKey} yes
   * @returns {Promise<boolean>} False also when it is withdrawn, or another question takes its place.
   */
  ask(words, yes) {
    this.withdraw();
    this.#asker = /** @type {ShadowRoot} */ (this.element.getRootNode()).activeElement;
    setText(this.#words, words);
    setText(this.#no, text("keep"));
    setText(this.#yes, text(yes));
    setAttributes(this.element, { hidden: false, "aria-label": words });
    this.#arm(false);
    this.#timer = setTimeout(() => this.#arm(true), ARMING_MS);
    this.#no.focus();
    return new Promise((resolve) => {
      this.#settle = resolve;
    });
  }

  withdraw() {
    this.#end(false);
  }

  /** @param {boolean} armed */
  #arm(armed) {
    for (const answer of [this.#no, this.#yes]) setAttributes(answer, { "aria-disabled": !armed });
  }

  /** @param {boolean} yes */
  #answer(yes) {
    if (this.#yes.getAttribute("aria-disabled") === "false") this.#end(yes);
  }

  /** @param {boolean} yes */
  #end(yes) {
    clearTimeout(this.#timer);
    if (this.element.matches(":focus-within") && this.#asker instanceof HTMLElement) this.#asker.focus();
    this.element.hidden = true;
    this.#settle?.(yes);
    this.#settle = undefined;
  }
}

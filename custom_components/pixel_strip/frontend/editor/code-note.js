// The lines under the code: the compiler's error or hints, and what the name at the cursor does.

import { button, changeDetector, h, icon, setText } from "../dom.js";
import { text } from "../text.js";
import { namesAround } from "./tokens.js";

export const CODE_NOTE_STYLE = /* css */ `
  .code-note { flex: none; min-height: 38px; }
  .code-note button { display: flex; gap: 6px; padding: 0 2px; border-radius: 4px; text-align: start; line-height: 19px; }
  .code-note ha-icon { --mdc-icon-size: 18px; }
  .code-note .wrong { color: color-mix(in srgb, var(--error-color) 80%, var(--primary-text-color)); }
  .code-note code { margin-inline-end: 1ch; color: var(--primary-text-color); font-family: var(--mono); }
  .code-note code:empty { display: none; }
  @media (pointer: coarse) { .code-note code:empty + span { display: none; } }
`;

const MOST_HINTS = 2;

/** @param {SourceError} error */
export const errorWords = ({ line, column, message }) => text("error_at", { line, column, message });

export class CodeNote {
  #names;
  #goTo;
  #remarks = h("div", { role: "status" });
  #changed = changeDetector();
  #signature = h("code");
  #summary = h("span");
  element = h("div", { class: "code-note" }, this.#remarks, h("p", { class: "hint" }, this.#signature, this.#summary));

  /**
   * @param {LanguageName[]} names
   * @param {(place: SourceError) => void} goTo
   */
  constructor(names, goTo) {
    this.#names = new Map(names.map((name) => [name.name, name]));
    this.#goTo = goTo;
  }

  /**
   * @param {SourceError | null} error
   * @param {SourceError[]} hints Shown only without an error.
   */
  showRemarks(error, hints) {
    const remarks = error ? [error] : hints.slice(0, MOST_HINTS);
    if (!this.#changed(JSON.stringify(remarks))) return;
    const row = (/** @type {SourceError} */ remark) =>
      button(
        { class: error ? "wrong" : "hint" },
        () => this.#goTo(remark),
        icon(error ? "alert-circle-outline" : "lightbulb-outline"),
        h("span", { class: "wrapped" }, errorWords(remark)),
      );
    this.#remarks.replaceChildren(...remarks.map(row));
  }

  /**
   * @param {string} source
   * @param {number | undefined} caret
   */
  showHelp(source, caret) {
    const around = caret === undefined ? [] : namesAround(source, caret);
    const name = around.map((word) => this.#names.get(word)).find(Boolean);
    setText(this.#signature, name?.signature ?? "");
    setText(this.#summary, name?.summary ?? (caret === undefined ? "" : text("code_keys")));
  }
}

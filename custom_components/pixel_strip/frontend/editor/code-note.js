// The line under the code: the error, or else what the name at the cursor does.

import { button, h, icon, setText } from "../dom.js";
import { text } from "../text.js";
import { namesAround } from "./tokens.js";

export const CODE_NOTE_STYLE = /* css */ `
  .code-note { flex: none; min-height: 38px; }
  .code-note button { display: flex; gap: 6px; padding: 0 2px; border-radius: 4px; text-align: start; line-height: 19px; }
  .code-note button { color: color-mix(in srgb, var(--error-color) 80%, var(--primary-text-color)); --mdc-icon-size: 18px; }
  .code-note code { margin-inline-end: 1ch; color: var(--primary-text-color); font-family: var(--mono); }
  .code-note code:empty { display: none; }
  @media (pointer: coarse) { .code-note code:empty + span { display: none; } }
`;

/** @param {SourceError} error */
export const errorWords = ({ line, column, message }) => text("error_at", { line, column, message });

export class CodeNote {
  #names;
  #words = h("span", { class: "wrapped" });
  #error;
  #signature = h("code");
  #summary = h("span");
  #help = h("p", { class: "hint" }, this.#signature, this.#summary);

  /**
   * @param {LanguageName[]} names
   * @param {() => void} goToError
   */
  constructor(names, goToError) {
    this.#names = new Map(names.map((name) => [name.name, name]));
    this.#error = button({ hidden: true }, goToError, icon("alert-circle-outline"), this.#words);
    this.element = h("div", { class: "code-note" }, h("div", { role: "status" }, this.#error), this.#help);
  }

  /** @param {SourceError | null} error */
  showError(error) {
    this.#error.hidden = !error;
    setText(this.#words, error ? errorWords(error) : "");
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

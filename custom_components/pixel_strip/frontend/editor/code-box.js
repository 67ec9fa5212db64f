// A text box for Python. Its own letters are transparent, over a copy with colours, line numbers and the error's mark.
// Home Assistant's ha-code-editor knows only YAML and Jinja, and a card has no supported way to load it.

import { h, setAttributes } from "../dom.js";
import { text } from "../text.js";
import { KEY_EDITS } from "./indenting.js";
import { offsetOf, tokens } from "./tokens.js";

export const CODE_BOX_STYLE = /* css */ `
  .code { display: grid; overflow: hidden auto; direction: ltr; border-radius: var(--radius); scrollbar-width: thin; }
  .code { background: color-mix(in srgb, var(--primary-text-color) 4%, transparent); box-shadow: var(--edge); }
  .code { grid-template: minmax(max-content, 1fr) / minmax(0, 1fr); font: 14px / 21px var(--mono); --gutter: calc(3ch + 16px); }
  @media (pointer: coarse) { .code { font-size: 16px; line-height: 22px; --gutter: calc(2ch + 14px); } }
  .code:focus-within { outline: 2px solid var(--primary-color); outline-offset: -2px; }
  .code > * { grid-area: 1 / 1; box-sizing: border-box; margin: 0; padding: 10px 8px 10px var(--gutter); border: none; }
  .code > * { font: inherit; font-variant-ligatures: none; tab-size: 4; white-space: pre-wrap; overflow-wrap: break-word; }
  .code textarea { position: relative; width: 100%; overflow: hidden; resize: none; outline: none; background: none; }
  .code textarea { color: transparent; caret-color: var(--primary-text-color); }
  .code textarea::selection { color: transparent; background: color-mix(in srgb, var(--primary-color) 30%, transparent); }
  .code .lines { counter-reset: line; }
  .code .line { position: relative; min-height: 1lh; scroll-margin: 10px; counter-increment: line; }
  .code .line::before { content: counter(line); position: absolute; right: calc(100% + 9px); white-space: nowrap; }
  .code .line::before { color: var(--secondary-text-color); font-size: 12px; opacity: 0.8; }
  .code .line.wrong { background: color-mix(in srgb, var(--error-color) 12%, transparent); }
  .code .line.wrong::before { color: var(--error-color); font-weight: bold; opacity: 1; }
  /* WebKit drops the shorthand if it has more than the line. */
  .code .marked { text-decoration-line: underline; text-decoration-style: wavy; text-decoration-color: var(--error-color); }
  .code .marked { text-decoration-skip-ink: none; text-underline-offset: 3px; }
  .code .comment { color: var(--secondary-text-color); }
  .code .keyword { color: color-mix(in srgb, #b04bff 65%, var(--primary-text-color)); }
  .code .string { color: color-mix(in srgb, #1fa33c 65%, var(--primary-text-color)); }
  .code .number { color: color-mix(in srgb, #f06400 65%, var(--primary-text-color)); }
  .code .known { color: color-mix(in srgb, #0a84ff 65%, var(--primary-text-color)); }
  @media (forced-colors: active) { .code { border: 1px solid; } .code .line > * { visibility: hidden; } }
`;

/** Past this, colours would slow the typing. The compiler takes far less. */
const MOST_COLORED = 100_000;

/** Keys of a phone's keyboard have no name, so these two are known by what they are about to do. */
const INPUT_KEYS = new Map([
  ["insertLineBreak", "Enter"],
  ["deleteContentBackward", "Backspace"],
]);

export class CodeBox {
  #input = h("textarea", {
    "aria-label": text("code"),
    "aria-description": text("code_keys"),
    spellcheck: "false",
    autocapitalize: "off",
    autocomplete: "off",
    autocorrect: "off",
  });
  #lines = h("div", { class: "lines", "aria-hidden": true });
  element = h("div", { class: "code" }, this.#lines, this.#input);

  /** @type {Set<string>} The language's names, which get a colour. */
  known = new Set();
  /** @type {SourceError | null} */
  #error = null;
  /** @type {string[]} What each line was drawn from. */
  #drawn = [];
  #tabLeaves = false;
  #editing = false;

  /**
   * @param {() => void} onInput
   * @param {() => void} onCaret
   */
  constructor(onInput, onCaret) {
    this.#input.addEventListener("input", () => {
      this.#error = null;
      this.#draw();
      this.#revealCaret();
      onInput();
    });
    for (const type of ["keyup", "click", "focus", "blur"]) this.#input.addEventListener(type, onCaret);
    this.#input.addEventListener("blur", () => {
      this.#tabLeaves = false;
    });
    this.#input.addEventListener("keydown", (event) => this.#onKey(event));
    this.#input.addEventListener("beforeinput", (event) => {
      if (!this.#editing && event.cancelable) this.#press(INPUT_KEYS.get(event.inputType) ?? "", event);
    });
  }

  get value() {
    return this.#input.value;
  }

  /** Undefined while it doesn't have the focus. */
  get caret() {
    return this.#input.matches(":focus") ? this.#input.selectionStart : undefined;
  }

  /** @param {string} source Another text, which Ctrl+Z doesn't lead back from. */
  load(source) {
    this.#input.value = source;
    this.#input.setSelectionRange(0, 0);
    this.element.scrollTop = 0;
    this.mark(null);
  }

  /** @param {string} source Takes the text's place as if it were typed, and leaves the focus where it is. */
  replace(source) {
    const focused = /** @type {ShadowRoot} */ (this.element.getRootNode()).activeElement;
    // Or a phone would bring up its keyboard.
    this.#input.inputMode = "none";
    this.#input.focus({ preventScroll: true });
    this.#apply({ from: 0, to: this.value.length, insert: source, select: [0, 0] });
    if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
    else this.#input.blur();
    this.#input.inputMode = "";
    this.element.scrollTop = 0;
  }

  /** @param {SourceError | null} error */
  mark(error) {
    this.#error = error;
    setAttributes(this.#input, { "aria-invalid": error !== null });
    this.#draw();
  }

  /** @param {SourceError} [place] */
  focus(place) {
    const at = place ? offsetOf(this.value, place.line, place.column) : this.#input.selectionStart;
    this.#input.focus({ preventScroll: true });
    this.#input.setSelectionRange(at, at);
    this.#revealCaret();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.key === "Shift") return;
    const leaves = this.#tabLeaves;
    this.#tabLeaves = event.key === "Escape";
    if (leaves || event.ctrlKey || event.altKey || event.metaKey) return;
    // Only a second Escape closes the dialog.
    if (event.key === "Escape") event.preventDefault();
    if (event.key === "Tab") this.#press(event.shiftKey ? "Shift+Tab" : "Tab", event);
  }

  /**
   * @param {string} key
   * @param {Event} event
   */
  #press(key, event) {
    const edit = KEY_EDITS[key]?.({
      source: this.value,
      from: this.#input.selectionStart,
      to: this.#input.selectionEnd,
    });
    if (!edit) return;
    event.preventDefault();
    this.#apply(edit);
  }

  /** @param {import("./indenting.js").Edit} edit */
  #apply({ from, to, insert, select }) {
    if (this.value.slice(from, to) === insert) return;
    this.#input.setSelectionRange(from, to);
    this.#editing = true;
    // It is deprecated, but no other way of editing can be undone with Ctrl+Z.
    if (!document.execCommand(insert ? "insertText" : "delete", false, insert)) {
      this.#input.setRangeText(insert, from, to, "end");
      this.#input.dispatchEvent(new Event("input"));
    }
    this.#editing = false;
    if (select) this.#input.setSelectionRange(...select);
  }

  #revealCaret() {
    if (this.#input.inputMode === "none") return;
    const line = this.value.slice(0, this.#input.selectionEnd).split("\n").length - 1;
    this.#lines.children[line]?.scrollIntoView({ block: "nearest" });
  }

  /** The classes of each character. */
  #classes() {
    const source = this.value;
    const classes = Array(source.length).fill("");
    for (const { kind, from, to, text } of tokens(source))
      classes.fill(kind !== "name" ? kind : this.known.has(text) ? "known" : "", from, to);
    if (!this.#error) return classes;
    const from = offsetOf(source, this.#error.line, this.#error.column);
    const to = Math.max(from + 1, offsetOf(source, this.#error.end_line, this.#error.end_column));
    return classes.map((name, at) => (at >= from && at < to ? `${name} marked` : name));
  }

  #draw() {
    const colored = this.value.length <= MOST_COLORED;
    const classes = colored ? this.#classes() : [];
    const lines = colored ? this.value.split("\n") : [`${this.value}\n`];
    let start = 0;
    this.#drawn = lines.map((line, index) => {
      const runs = runsOf(line, classes.slice(start, start + line.length));
      start += line.length + 1;
      const wrong = index + 1 === Math.min(this.#error?.line ?? 0, lines.length);
      const drawn = JSON.stringify([runs, wrong]);
      if (drawn === this.#drawn[index]) return drawn;
      const spans = runs.map(({ name, words }) => h("span", { class: name }, words));
      const element = h("div", { class: wrong ? "line wrong" : "line" }, ...spans);
      const old = this.#lines.children[index];
      if (old) old.replaceWith(element);
      else this.#lines.append(element);
      return drawn;
    });
    while (this.#lines.children.length > lines.length) this.#lines.lastElementChild?.remove();
  }
}

/**
 * @param {string} line
 * @param {string[]} classes
 */
function runsOf(line, classes) {
  const starts = [0, ...classes.flatMap((name, at) => (at > 0 && name !== classes[at - 1] ? [at] : []))];
  return starts.map((from, index) => ({ name: classes[from], words: line.slice(from, starts[index + 1]) }));
}

// A set of buttons of which one is chosen. It is one stop for the Tab key, and the arrow keys move within it.
// They move only the focus: passing over sixty effects should not start each one.

import { button, h, setAttributes } from "../dom.js";

export class Choices {
  /** @type {Map<string, HTMLElement>} */
  #buttons = new Map();
  #onChoose;
  /** @type {Element[] | undefined} The list as it was filled, while it is in another order. */
  #filled;

  /**
   * @param {string} className
   * @param {string} label
   * @param {(key: string) => void} onChoose
   */
  constructor(className, label, onChoose) {
    this.#onChoose = onChoose;
    this.element = h("div", { class: className, role: "listbox", "aria-label": label });
    this.element.addEventListener("keydown", (event) => this.#onKey(event));
  }

  clear() {
    this.#buttons.clear();
    this.#filled = undefined;
    this.element.replaceChildren();
  }

  /**
   * @param {string} key
   * @param {import("../dom.js").Attributes} attributes
   * @param {(Node | string)[]} children
   */
  add(key, attributes, ...children) {
    const option = button({ role: "option", ...attributes }, () => this.#onChoose(key), ...children);
    this.#buttons.set(key, option);
    this.element.append(option);
    return option;
  }

  /** @param {string[]} keys None, for the order that it was filled in. */
  putFirst(keys) {
    if (keys.length === 0 && !this.#filled) return;
    const filled = this.#filled ?? [...this.element.children];
    this.#filled = keys.length > 0 ? filled : undefined;
    const order = [...new Set([...keys.flatMap((key) => this.#buttons.get(key) ?? []), ...filled])];
    // One that is moved loses the focus, so those that are in place stay.
    for (const [at, child] of order.entries())
      if (this.element.children[at] !== child) this.element.insertBefore(child, this.element.children[at] ?? null);
    this.#buttons = new Map([...this.#buttons].sort(([, one], [, other]) => order.indexOf(one) - order.indexOf(other)));
  }

  /**
   * @param {string | undefined} chosen
   * @param {(key: string) => boolean} isShown
   * @returns {number} How many are shown.
   */
  show(chosen, isShown = () => true) {
    const shown = [...this.#buttons.keys()].filter(isShown);
    const stop = shown.find((key) => key === chosen) ?? shown[0];
    for (const [key, option] of this.#buttons) {
      setAttributes(option, {
        "aria-selected": key === chosen,
        hidden: !isShown(key),
        tabindex: key === stop ? 0 : -1,
      });
    }
    return shown.length;
  }

  /** Gives the focus to the one that the Tab key would stop at. */
  focus() {
    [...this.#buttons.values()].find((option) => option.tabIndex === 0)?.focus();
  }

  /** Scrolls the list to a row or heading just above the chosen one, and leaves the page where it is. */
  reveal() {
    const chosen = [...this.#buttons.values()].find((option) => option.getAttribute("aria-selected") === "true");
    if (!chosen) return;
    if (chosen.offsetTop + chosen.offsetHeight <= this.element.clientHeight) return;
    let first = chosen;
    while (first.previousElementSibling instanceof HTMLElement) {
      const before = first.previousElementSibling;
      if (chosen.offsetTop - before.offsetTop > this.element.clientHeight / 3) break;
      first = before;
      if (!before.matches("button")) break;
    }
    this.element.scrollTop = first.offsetTop - 4;
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const shown = [...this.#buttons.values()].filter((option) => !option.hidden);
    const at = shown.indexOf(/** @type {HTMLElement} */ (event.target));
    const { offsetLeft: left = 0, offsetTop: top = 0 } = shown[at] ?? {};
    /** The nearest in the next row down (1) or up (-1). Rows differ in length. */
    const across = (/** @type {number} */ way) => {
      const distance = (/** @type {HTMLElement} */ option) =>
        1000 * Math.abs(option.offsetTop - top) + Math.abs(option.offsetLeft - left);
      const beyond = shown.filter((option) => way * (option.offsetTop - top) > 0);
      return shown.indexOf(
        /** @type {HTMLElement} */ (beyond.sort((one, other) => distance(one) - distance(other))[0]),
      );
    };
    const forwards = getComputedStyle(this.element).direction === "rtl" ? -1 : 1;
    /** @type {Record<string, number | undefined>} */
    const targets = {
      ArrowRight: at + forwards,
      ArrowLeft: at - forwards,
      ArrowDown: across(1),
      ArrowUp: across(-1),
      Home: 0,
      End: shown.length - 1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = shown[target];
    if (!next) return;
    for (const option of shown) option.tabIndex = option === next ? 0 : -1;
    next.focus();
  }
}

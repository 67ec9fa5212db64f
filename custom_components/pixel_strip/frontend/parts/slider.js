// A slider in the shape of the tile card's. The light follows while it is dragged.

import { h, setAttributes, setText } from "../dom.js";
import { latestOnly } from "../link/latest.js";
import { text } from "../text.js";
import { onDrag, valueAfterKey } from "./drag.js";

/** A finger that has moved less may be about to scroll the page. */
const SLOP_PX = 6;

export const SLIDER_STYLE = /* css */ `
  .slider {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    min-width: 0;
    height: 42px;
    padding: 0 14px;
    overflow: hidden;
    border-radius: var(--radius);
    direction: ltr;
    font-size: var(--small);
    font-weight: var(--ha-font-weight-medium, 500);
    background: var(--well);
    cursor: pointer;
    touch-action: pan-y;
    user-select: none;
    -webkit-user-select: none;
  }
  .slider span { position: relative; }
  .slider .value { font-variant-numeric: tabular-nums; white-space: nowrap; }
  .slider .fill {
    position: absolute;
    inset: 0 auto 0 0;
    width: calc(8px + var(--share) * (100% - 8px));
    background: linear-gradient(to right, var(--tint), color-mix(in srgb, var(--accent) 48%, transparent));
    transition: width var(--ease);
  }
  @media (forced-colors: active) { .slider .fill { border-bottom: 4px solid Highlight; } }
  .slider.held .fill { transition: none; }
  .slider.unset .fill { display: none; }
  .slider.scale { height: 32px; background: var(--scale); box-shadow: var(--edge); forced-color-adjust: none; }
  .slider.scale span { display: none; }
  .slider.scale .fill {
    inset: 5px auto 5px calc(5px + var(--share) * (100% - 18px));
    width: 8px;
    border-radius: 4px;
    background: white;
    box-shadow: 0 0 0 1px rgb(0 0 0 / 0.25), 0 1px 3px rgb(0 0 0 / 0.3);
  }
`;

/**
 * @typedef {object} SliderOptions
 * @property {string} label
 * @property {number} min
 * @property {number} max
 * @property {number} [step]
 * @property {(value: number) => string} format
 * @property {(value: number) => Promise<unknown>} send
 */

export class Slider {
  #options;
  #send;
  #text = h("span", { class: "value" });
  /** @type {number | undefined} What the light reports. */
  #actual;
  /** @type {number | undefined} What the user has asked for, until the light has caught up. */
  #wanted;
  #held = false;
  #sending = 0;

  /** @param {SliderOptions} options */
  constructor(options) {
    this.#options = options;
    this.#send = latestOnly(options.send);
    const { label, min, max } = options;
    this.element = h(
      "div",
      { class: "slider", role: "slider", tabindex: 0, "aria-label": label, "aria-valuemin": min, "aria-valuemax": max },
      h("div", { class: "fill" }),
      h("span", { class: "clipped" }, label),
      this.#text,
    );
    this.element.addEventListener("keydown", (event) => {
      const value = valueAfterKey(event, this.#wanted ?? this.#actual ?? min, options);
      if (value !== undefined) this.#choose(value);
    });
    this.#followPointer();
    this.#draw();
  }

  /** @param {number | undefined} value Undefined where the light has none, as while it is off. */
  show(value) {
    this.#actual = value;
    this.#draw();
  }

  /**
   * Turns the bar into a scale of colours with a marker.
   * @param {string} background
   */
  showScale(background) {
    this.element.classList.add("scale");
    this.element.style.setProperty("--scale", background);
  }

  #followPointer() {
    const { min, max, step = 1 } = this.#options;
    const chooseAt = (/** @type {number} */ share) =>
      this.#choose(min + step * Math.round((share * (max - min)) / step));
    let origin = 0;
    onDrag(this.element, {
      start: (share) => {
        origin = share;
      },
      move: (share) => {
        this.#held ||= Math.abs(share - origin) * this.element.clientWidth > SLOP_PX;
        if (this.#held) chooseAt(share);
      },
      end: (cancelled) => {
        if (!this.#held && !cancelled) chooseAt(origin);
        this.#held = false;
        this.#settle();
      },
    });
  }

  /** @param {number} near Steps such as 0.1 don't add up exactly, and the last may pass the end. */
  async #choose(near) {
    const value = Math.min(this.#options.max, Math.round(1000 * near) / 1000);
    if (value === this.#wanted) return;
    this.#wanted = value;
    this.#draw();
    this.#sending++;
    await this.#send(value);
    this.#sending--;
    this.#settle();
  }

  #settle() {
    if (!this.#held && this.#sending === 0) this.#wanted = undefined;
    this.#draw();
  }

  #draw() {
    const { min, max, format } = this.#options;
    const value = this.#wanted ?? this.#actual;
    const words = value === undefined ? undefined : format(value);
    this.element.style.setProperty("--share", String(((value ?? min) - min) / (max - min)));
    this.element.classList.toggle("held", this.#held);
    this.element.classList.toggle("unset", value === undefined);
    setAttributes(this.element, { "aria-valuenow": value ?? min, "aria-valuetext": words ?? text("not_set") });
    setText(this.#text, words ?? "");
  }
}

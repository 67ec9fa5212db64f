// Marks a range on the picture, with a handle at each end. The real strip shows the range while it is being changed.

import { h, setAttributes, setText } from "../dom.js";
import { latestOnly } from "../link/latest.js";
import { place } from "../picture/marks.js";
import { text } from "../text.js";
import { onDrag, valueAfterKey } from "./drag.js";
import { pixelAt } from "./strip-preview.js";

/** The board stops showing the range by itself after 2.5 s (card/zones.py). */
const RENEW_MS = 800;
const ENDS = /** @type {const} */ (["first", "last"]);

export const RANGE_TOOL_STYLE = /* css */ `
  .tool { overflow: hidden; }
  .range {
    position: absolute;
    inset-block: 10px;
    box-sizing: border-box;
    border-block: 2px solid white;
    box-shadow: 0 0 0 100vmax rgb(13 14 18 / 0.62);
  }
  .handle { position: absolute; inset-block: -2px; width: 10px; background: white; cursor: ew-resize; }
  .handle.first { right: 100%; border-radius: 6px 0 0 6px; }
  .handle.last { left: 100%; border-radius: 0 6px 6px 0; }
  .handle::before { content: ""; position: absolute; inset: 18px 4px; border-radius: 1px; background: #888; }
  .handle::after { content: ""; position: absolute; inset: -10px -6px; }
  .handle.first::after { left: -20px; }
  .handle.last::after { right: -20px; }
  .handle:focus-visible { outline: 2px solid var(--primary-color); outline-offset: 1px; }
  .handle span { position: absolute; bottom: 3px; font-size: 11px; line-height: 12px; text-shadow: 0 0 3px black; }
  .handle.first span { left: 14px; }
  .handle.last span { right: 14px; }
  .range { container-type: inline-size; }
  @container (width < 60px) { .handle span { display: none; } }
`;

export class RangeTool {
  #handles = ENDS.map((end) => {
    const number = h("span");
    const attributes = { class: `handle ${end}`, role: "slider", tabindex: 0, "aria-label": text(end) };
    return { end, number, handle: h("div", attributes, number) };
  });
  #frame = h("div", { class: "range", hidden: true }, ...this.#handles.map(({ handle }) => handle));
  #ruler = h("div", { class: "ruler" }, this.#frame);
  element = h("div", { class: "tool along" }, this.#ruler);

  #showOnStrip;
  #onChange;
  #length = 1;
  /** @type {PixelRange | undefined} */
  #range;
  #renewal = 0;
  #lit = false;

  /**
   * @param {import("../link/light-api.js").LightApi} api
   * @param {(range: PixelRange) => void} onChange
   */
  constructor(api, onChange) {
    this.#showOnStrip = latestOnly((/** @type {PixelRange | null} */ range) => api.showRange(range));
    this.#onChange = onChange;
    this.#followPointer();
    for (const { end, handle } of this.#handles) {
      handle.addEventListener("keydown", (event) => {
        if (!this.#range) return;
        const index = valueAfterKey(event, this.#range[end], this.#limits(end, this.#range));
        if (index !== undefined) this.#change({ ...this.#range, [end]: index });
      });
    }
  }

  /**
   * @param {PixelRange | undefined} range
   * @param {number} length
   */
  show(range, length) {
    this.#length = length;
    // A strip that was shortened may have cut a zone off.
    this.#range = range && { first: Math.min(range.first, length - 1), last: Math.min(range.last, length - 1) };
    this.#frame.hidden = !this.#range;
    if (!this.#range) return;
    place(this.#frame, this.#range, length);
    for (const { end, handle, number } of this.#handles) {
      const { min, max } = this.#limits(end, this.#range);
      setAttributes(handle, { "aria-valuemin": min, "aria-valuemax": max, "aria-valuenow": this.#range[end] });
      setText(number, String(this.#range[end]));
    }
  }

  focus() {
    this.#handles[0]?.handle.focus();
  }

  /** Shows the range on the real strip for a moment. */
  light() {
    this.#lit = true;
    this.#showOnStrip(this.#range ?? null);
  }

  /** Stops showing the range on the real strip. */
  release() {
    clearInterval(this.#renewal);
    if (this.#lit) this.#showOnStrip(null);
    this.#lit = false;
  }

  /**
   * @param {"first" | "last"} end
   * @param {PixelRange} range
   */
  #limits(end, { first, last }) {
    return end === "first" ? { min: 0, max: last } : { min: first, max: this.#length - 1 };
  }

  #followPointer() {
    /** The end that stays. The other may pass it. */
    let anchor = 0;
    /** From the finger to the end that it holds, so that taking a handle doesn't move it. */
    let offset = 0;
    const stretch = (/** @type {number} */ share) => {
      const index = Math.max(0, pixelAt(share + offset, this.#length));
      const range = { first: Math.min(anchor, index), last: Math.max(anchor, index) };
      if (!this.#lit || range.first !== this.#range?.first || range.last !== this.#range.last) this.#change(range);
    };
    const start = (/** @type {number} */ share, /** @type {PointerEvent} */ event) => {
      const range = this.#range;
      const here = pixelAt(share, this.#length);
      const taken = this.#handles.find(({ handle }) => event.composedPath().includes(handle))?.end;
      const end = taken ?? (range && here - range.first < range.last - here ? "first" : "last");
      anchor = range ? range[end === "first" ? "last" : "first"] : here;
      offset = range && taken ? (range[taken] + 0.5) / this.#length - share : 0;
      this.#lit = false;
      stretch(share);
      this.#renewal = setInterval(() => this.light(), RENEW_MS);
    };
    onDrag(this.element, { start, move: stretch, end: () => this.release() }, this.#ruler);
  }

  /** @param {PixelRange} range */
  #change(range) {
    this.show(range, this.#length);
    this.light();
    this.#onChange(range);
  }
}

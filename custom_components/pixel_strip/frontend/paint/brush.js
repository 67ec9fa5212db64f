// The tool on the picture, which turns a finger's, a mouse's or the keyboard's moves into strokes.

import { h, setAttributes } from "../dom.js";
import { onDrag } from "../parts/drag.js";
import { text } from "../text.js";

/**
 * @typedef {object} BrushHandlers
 * @property {() => Surface} surface
 * @property {() => boolean} isPicking
 * @property {() => void} begin A stroke starts.
 * @property {(indexes: number[]) => void} paint Among the light's own pixels.
 * @property {(index: number) => void} pick Along the picture.
 */

export class Brush {
  #cursor = h("div", { class: "cursor" });
  #ruler = h("div", { class: "ruler" }, this.#cursor);
  element = h(
    "div",
    { class: "tool brush", role: "slider", tabindex: 0, "aria-label": text("paint_keys") },
    this.#ruler,
  );
  #handlers;
  #at = 0;

  /** @param {BrushHandlers} handlers */
  constructor(handlers) {
    this.#handlers = handlers;
    this.#followPointer();
    this.#followKeys();
  }

  /** After the surface may have changed. */
  update() {
    this.#moveTo(Math.max(0, Math.min(this.#at, this.#handlers.surface().length - 1)));
  }

  #followPointer() {
    const handlers = this.#handlers;
    let [picking, begun] = [false, false];
    let from = { x: 0, y: 0 };
    /** @type {number | undefined} */
    let under;
    let brushed = "";
    /** @type {(share: number, event: PointerEvent) => void} */
    const move = (_, event) => {
      const surface = handlers.surface();
      // A quick curve has far more points than the browser has frames.
      const passed = [...(event.getCoalescedEvents?.() ?? []), event].map((one) => this.#sharesAt(one));
      const indexes = [...new Set(passed.flatMap((to, at) => surface.brushed(passed[at - 1] ?? from, to)))];
      from = this.#sharesAt(event);
      under = surface.under(from);
      if (under !== undefined) this.#moveTo(under);
      if (picking || indexes.length === 0 || brushed === `${indexes}`) return;
      // A touch beside the shape is no stroke, and leaves the light as it is.
      if (!begun) handlers.begin();
      [begun, brushed] = [true, `${indexes}`];
      handlers.paint(indexes.map(surface.ownIndex));
    };
    /** @type {(share: number, event: PointerEvent) => void} */
    const start = (share, event) => {
      [picking, begun, brushed, from] = [handlers.isPicking(), false, "", this.#sharesAt(event)];
      move(share, event);
    };
    const end = (/** @type {boolean} */ cancelled) =>
      picking && !cancelled && under !== undefined && handlers.pick(under);
    onDrag(this.element, { start, move, end }, this.#ruler);
  }

  /** @param {PointerEvent} event */
  #sharesAt({ clientX, clientY }) {
    const { left, top, width, height } = this.#ruler.getBoundingClientRect();
    return { x: (clientX - left) / width, y: (clientY - top) / height };
  }

  #followKeys() {
    const handlers = this.#handlers;
    /** All that is drawn while Shift stays down is one stroke. */
    let drawing = false;
    this.element.addEventListener("keydown", (event) => {
      const surface = handlers.surface();
      const to = surface.afterKey(event, this.#at);
      const draws = to !== undefined && event.shiftKey && !handlers.isPicking();
      if (draws) {
        if (!drawing) handlers.begin();
        handlers.paint(surface.between(this.#at, to).map(surface.ownIndex));
      } else if (event.key === " " || event.key === "Enter") {
        event.preventDefault();
        if (handlers.isPicking()) {
          handlers.pick(this.#at);
        } else if (!event.repeat) {
          handlers.begin();
          handlers.paint([surface.ownIndex(this.#at)]);
        }
      }
      drawing = draws;
      if (to !== undefined) this.#moveTo(to);
    });
  }

  /** @param {number} index */
  #moveTo(index) {
    const surface = this.#handlers.surface();
    this.#at = index;
    surface.placeCursor(this.#cursor, index);
    setAttributes(this.element, {
      "aria-valuemin": 0,
      "aria-valuemax": surface.length - 1,
      "aria-valuenow": index,
      "aria-valuetext": surface.nameOf(index),
    });
  }
}

// Follows one finger or mouse along an element.

/**
 * @typedef {object} DragHandlers
 * @property {(share: number, event: PointerEvent) => void} start `share` runs from 0 at the left to 1 at the right.
 * @property {(share: number, event: PointerEvent) => void} move
 * @property {(cancelled: boolean) => void} end It is cancelled when the browser takes the finger, to scroll.
 */

/**
 * @param {HTMLElement} element
 * @param {DragHandlers} handlers
 * @param {Element} ruler What `share` is measured along.
 */
export function onDrag(element, handlers, ruler = element) {
  /** @type {number | undefined} */
  let pointer;
  /** @param {PointerEvent} event */
  const shareAt = (event) => {
    const box = ruler.getBoundingClientRect();
    return Math.min(1, Math.max(0, (event.clientX - box.left) / box.width));
  };
  element.addEventListener("pointerdown", (event) => {
    if (pointer !== undefined || event.button !== 0) return;
    pointer = event.pointerId;
    element.setPointerCapture(pointer);
    handlers.start(shareAt(event), event);
  });
  element.addEventListener("pointermove", (event) => {
    if (event.pointerId === pointer) handlers.move(shareAt(event), event);
  });
  for (const type of /** @type {const} */ (["pointerup", "pointercancel", "lostpointercapture"])) {
    element.addEventListener(type, (event) => {
      // A touch is first captured by the child under it. That child losing the capture doesn't end the drag.
      if (event.pointerId !== pointer || (type === "lostpointercapture" && event.target !== element)) return;
      pointer = undefined;
      handlers.end(type !== "pointerup");
    });
  }
}

/**
 * Where a key moves a slider's value, or undefined for a key that doesn't.
 * @param {KeyboardEvent} event
 * @param {number} value
 * @param {{min: number, max: number, step?: number}} range
 */
export function valueAfterKey(event, value, { min, max, step = 1 }) {
  const page = step * Math.max(1, Math.round((max - min) / step / 10));
  /** @type {Record<string, number | undefined>} */
  const moves = {
    ArrowRight: step,
    ArrowUp: step,
    ArrowLeft: -step,
    ArrowDown: -step,
    PageUp: page,
    PageDown: -page,
    Home: min - value,
    End: max - value,
  };
  const move = moves[event.key];
  if (move === undefined || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  event.preventDefault();
  return Math.min(max, Math.max(min, value + move));
}

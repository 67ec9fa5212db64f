// The dark area with the live picture. The paint and zone panels put their tool on top of it.
// Zones and parts are ranges of the wire, so for them a shape has the wire as a row beneath it.

import { h, icon, setAttributes, setText } from "../dom.js";
import { LivePicture } from "../picture/live.js";
import { text } from "../text.js";

export const STRIP_PREVIEW_STYLE = /* css */ `
  .preview { position: relative; direction: ltr; color: white; --row: 76px; --picture: var(--row); }
  .preview > .leds { height: var(--picture); border-radius: var(--radius); }
  .has-shape .preview { --picture: clamp(var(--row), (100cqw - 28px) / var(--aspect) + 28px, var(--tallest)); }
  .preview > .wire { height: 28px; margin-top: 4px; border-radius: 8px; }
  .preview.ranging > .wire { height: var(--row); border-radius: var(--radius); }
  .notice {
    position: absolute;
    inset: 0;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 8px;
    padding: 0 12px;
    border-radius: var(--radius);
    color: var(--secondary-text-color);
    background: var(--well);
    --mdc-icon-size: 20px;
  }
  .preview.blank > .leds, .preview.blank .tool { visibility: hidden; }
  .preview:not(.blank) .notice { display: none; }
  .tool { position: absolute; inset: 0; cursor: crosshair; touch-action: none; user-select: none; -webkit-user-select: none; }
  .tool { border-radius: var(--radius); outline: 2px solid var(--primary-color); outline-offset: 1px; }
  .ruler { position: absolute; inset: 0 14px; }
  .tool.along { top: auto; height: var(--row); }
  .tool.brush { height: var(--picture); }
  .leds.shaped ~ * .brush .ruler { inset: 14px; }
`;

/** @type {Record<string, number | undefined>} */
const TALLEST_PX = { ring: 200, steps: 240, spiral: 280 };
const TALLEST_OTHER_PX = 284;

export class StripPreview {
  picture = new LivePicture();
  #words = h("span");
  #tools = h("div");
  #hasShape = false;
  #hasLanes = false;
  element = h(
    "div",
    { class: "preview" },
    this.picture.element,
    h("div", { role: "status" }, h("div", { class: "notice" }, icon("led-strip-variant-off"), this.#words)),
    this.#tools,
  );

  constructor() {
    this.picture.wire.element.classList.add("wire");
    // Chrome would take a quick stroke for a fling, and swallow the next tap as the one that stops it.
    this.#tools.addEventListener("touchmove", (event) => event.preventDefault(), { passive: false });
  }

  /** @param {{hass: Hass, state: LightState, name: string, away: boolean, view: View | undefined}} shown */
  update({ hass, state, name, away, view }) {
    const { shape, geometry, joined, zones = [] } = view ?? {};
    const blank = away || shape?.length === 0;
    this.#hasShape = Boolean(geometry);
    this.#hasLanes = Boolean(joined) || zones.length > 0;
    this.element.style.setProperty("--tallest", `${TALLEST_PX[geometry?.type ?? ""] ?? TALLEST_OTHER_PX}px`);
    this.#showWire();
    this.picture.update(hass, state);
    setAttributes(this.picture.element, { role: "img", "aria-label": text("picture", { name }) });
    this.element.classList.toggle("blank", blank);
    setText(this.#words, blank ? text(joined ? "all_away" : away ? "away" : "cut_off") : "");
  }

  /** @param {HTMLElement | undefined} tool */
  setTool(tool) {
    this.#tools.replaceChildren(...(tool ? [tool] : []));
    this.picture.interactive = tool !== undefined;
    this.element.classList.toggle("ranging", tool?.matches(".along") ?? false);
    this.#showWire();
  }

  #showWire() {
    const wire = this.picture.wire.element;
    if (!this.#hasShape || !(this.#hasLanes || this.element.matches(".ranging"))) return wire.remove();
    if (wire.parentNode) return;
    this.picture.element.after(wire);
    this.picture.redraw();
  }
}

/**
 * @param {number} share From 0 at the strip's start to 1 at its end.
 * @param {number} length
 */
export const pixelAt = (share, length) => Math.min(length - 1, Math.floor(share * length));

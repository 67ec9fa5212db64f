// The dark area with the live picture. The paint and zone panels put their tool on top of it.

import { h, icon, setAttributes, setText } from "../dom.js";
import { LivePicture } from "../picture/live.js";
import { text } from "../text.js";

export const STRIP_PREVIEW_STYLE = /* css */ `
  .preview { position: relative; direction: ltr; color: white; }
  .preview > .leds { height: 76px; border-radius: var(--radius); }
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
`;

export class StripPreview {
  picture = new LivePicture();
  #words = h("span");
  #tools = h("div");
  element = h(
    "div",
    { class: "preview" },
    this.picture.element,
    h("div", { role: "status" }, h("div", { class: "notice" }, icon("led-strip-variant-off"), this.#words)),
    this.#tools,
  );

  constructor() {
    // Chrome would take a quick stroke for a fling, and swallow the next tap as the one that stops it.
    this.#tools.addEventListener("touchmove", (event) => event.preventDefault(), { passive: false });
  }

  /** @param {{hass: Hass, state: LightState, name: string, away: boolean, length?: number, joined: boolean}} shown */
  update({ hass, state, name, away, length, joined }) {
    const blank = away || length === 0;
    this.picture.update(hass, state);
    setAttributes(this.picture.element, { role: "img", "aria-label": text("picture", { name }) });
    this.element.classList.toggle("blank", blank);
    setText(this.#words, blank ? text(joined ? "all_away" : away ? "away" : "cut_off") : "");
  }

  /** @param {HTMLElement | undefined} tool */
  setTool(tool) {
    this.#tools.replaceChildren(...(tool ? [tool] : []));
    this.picture.interactive = tool !== undefined;
  }
}

/**
 * @param {number} share From 0 at the strip's start to 1 at its end.
 * @param {number} length
 */
export const pixelAt = (share, length) => Math.min(length - 1, Math.floor(share * length));

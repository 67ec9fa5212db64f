// What the draft takes of the strip's frame time.

import { h, setAttributes, setText } from "../dom.js";
import { decimal, text } from "../text.js";

export const COST_STYLE = /* css */ `
  .cost { display: grid; gap: 4px; }
  .cost .bar { height: 6px; margin: 0 2px 2px; overflow: hidden; border-radius: 3px; background: var(--well); }
  .cost .bar::after { content: ""; display: block; width: max(6px, var(--share) * 100%); height: 100%; border-radius: 3px; }
  .cost .bar::after { background: var(--success-color); transition: width var(--ease); forced-color-adjust: none; }
  .cost.slow .bar::after { background: var(--warning-color); }
  .cost .bar + .hint { color: var(--primary-text-color); }
`;

/** @param {number} ms */
const time = (ms) => decimal(Math.max(ms, 0.01), ms < 0.1 ? 2 : ms < 10 && !Number.isInteger(ms) ? 1 : 0);

export class CostMeter {
  #bar = h("div", { class: "bar", role: "meter", "aria-label": text("cost"), "aria-valuemax": 100 });
  #words = h("p", { class: "hint" });
  #detail = h("p", { class: "hint" });
  element = h("div", { class: "cost", hidden: true }, this.#bar, this.#words, this.#detail);

  /** @param {Cost | undefined} cost */
  show(cost) {
    this.element.hidden = !cost;
    if (!cost) return;
    const { ms, frame_ms: frameMs, pixel, most_pixel: most } = cost;
    const share = Math.min(1, ms / frameMs);
    const values = { ms: time(ms), frame: time(frameMs), rate: Math.max(1, Math.round(1000 / ms)) };
    const words = text(ms > frameMs ? "cost_slows" : "cost_fits", values);
    this.element.classList.toggle("slow", ms > frameMs);
    this.#bar.style.setProperty("--share", String(share));
    setAttributes(this.#bar, { "aria-valuenow": Math.round(100 * share), "aria-valuetext": words });
    setText(this.#words, words);
    setText(this.#detail, text("cost_detail", { pixel: decimal(pixel, 0), most: decimal(most, 0) }));
  }
}

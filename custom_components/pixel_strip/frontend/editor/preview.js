// Plays the clips that the board draws of the draft, one after another.

import { h, icon, reducedMotion, setText } from "../dom.js";
import { Leds } from "../picture/leds.js";
import { text } from "../text.js";

/** A hidden tab's timers run slowly, so its frames would pile up. */
const MOST_AHEAD_MS = 4000;
const REDUCED_MOTION_MS = 2000;

export class DraftPreview {
  #leds = new Leds();
  #words = h("span");
  element = h(
    "div",
    { class: "preview" },
    this.#leds.element,
    h("div", { role: "status" }, h("div", { class: "notice" }, icon("led-strip-variant-off"), this.#words)),
  );

  /** @type {number | undefined} */
  #version;
  /** @type {{pixels: Uint8Array, dueAt: number}[]} */
  #queue = [];
  #endsAt = 0;
  #drawnAt = Number.NEGATIVE_INFINITY;
  #timer = 0;

  constructor() {
    this.#leds.element.role = "img";
    this.#leds.element.ariaLabel = text("preview");
  }

  /**
   * @param {number} version The first clip of a new one has the geometry, and takes the place of those that wait.
   * @param {Clip} clip
   */
  add(version, { frames, frameMs, geometry }) {
    const now = performance.now();
    if (version !== this.#version) this.#leds.shape(geometry);
    if (version !== this.#version || this.#endsAt > now + MOST_AHEAD_MS) this.stop();
    this.#version = version;
    const start = Math.max(now, this.#endsAt);
    this.#queue.push(...frames.map((pixels, index) => ({ pixels, dueAt: start + index * frameMs })));
    this.#endsAt = start + frames.length * frameMs;
    this.#play();
  }

  /** @param {boolean} lost */
  showLost(lost) {
    this.element.classList.toggle("blank", lost);
    setText(this.#words, lost ? text("preview_away") : "");
  }

  stop() {
    clearTimeout(this.#timer);
    this.#queue = [];
    this.#endsAt = 0;
    this.#drawnAt = Number.NEGATIVE_INFINITY;
  }

  clear() {
    this.stop();
    this.#version = undefined;
    this.#leds.draw(new Uint8Array());
  }

  #play() {
    clearTimeout(this.#timer);
    const now = performance.now();
    const due = this.#queue.splice(0, this.#queue.filter(({ dueAt }) => dueAt <= now).length).at(-1);
    if (due && !(reducedMotion.matches && now < this.#drawnAt + REDUCED_MOTION_MS)) {
      this.#leds.draw(due.pixels);
      this.#drawnAt = now;
    }
    const next = this.#queue[0];
    if (next) this.#timer = setTimeout(() => this.#play(), Math.ceil(next.dueAt - now));
  }
}

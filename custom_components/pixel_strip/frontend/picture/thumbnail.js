// Plays a clip of an effect, which is fetched when it first becomes visible.

import { reducedMotion } from "../dom.js";
import { Leds } from "./leds.js";
import { watchVisibility } from "./visibility.js";

/** A clip that changes by more than this from frame to frame, of 255, flashes too much to leave playing in a list. */
const MOST_FLASHING = 22;
const RETRY_MS = 3000;

/** @param {ArrayLike<number>} values */
const mean = (values) => Array.from(values).reduce((sum, value) => sum + value, 0) / values.length;

/**
 * @param {Uint8Array} one
 * @param {Uint8Array} other
 */
const difference = (one, other) => mean(one.map((value, at) => Math.abs(value - (other[at] ?? value))));

/**
 * The best frame for a still: bright, and varied along the strip.
 * @param {Uint8Array[]} frames
 */
function poster(frames) {
  const scores = frames.map((frame) => mean(frame) + 8 * difference(frame, frame.subarray(3)));
  return scores.indexOf(Math.max(...scores));
}

export class Thumbnail {
  #leds = new Leds();
  element = this.#leds.element;

  #load;
  /** @type {Clip | undefined} */
  #clip;
  #frame = 0;
  #flashes = false;
  #seen = false;
  #loading = false;
  #stale = true;
  #hovered = false;
  #timer = 0;
  /** @type {Stop} */
  close;

  /**
   * @param {ClipSource} api
   * @param {string} key In the light's effect list.
   */
  constructor(api, key) {
    this.#load = () => api.clip(key);
    const stops = [
      api.onReshaped(() => this.reload()),
      watchVisibility(this.element, (seen) => {
        this.#seen = seen;
        this.#play();
      }),
    ];
    this.close = () => {
      for (const stop of stops) stop();
    };
  }

  /** @param {boolean} hovered Whether the pointer or the focus is on it. */
  setHovered(hovered) {
    this.#hovered = hovered;
    this.#play();
  }

  /** The old clip plays on until the new one is there. */
  reload() {
    this.#stale = true;
    this.#play();
  }

  async #fetch() {
    this.#loading = true;
    this.#stale = false;
    try {
      const clip = await this.#load();
      const changes = clip.frames.map((frame, at) => difference(frame, clip.frames[at + 1] ?? frame));
      this.#flashes = mean(changes) > MOST_FLASHING;
      this.#frame = poster(clip.frames);
      this.#clip = clip;
      this.#leds.shape(clip.geometry);
      this.element.classList.add("loaded");
    } catch {
      this.#stale = true;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
    this.#loading = false;
    this.#play();
  }

  #play() {
    clearTimeout(this.#timer);
    if (!this.#seen) return;
    if (this.#stale && !this.#loading) this.#fetch();
    if (!this.#clip) return;
    const { frames, frameMs } = this.#clip;
    this.#leds.draw(frames[this.#frame] ?? new Uint8Array());
    if (frames.length === 1 || reducedMotion.matches || (this.#flashes && !this.#hovered)) return;
    const next = () => {
      this.#frame = (this.#frame + 1) % frames.length;
      this.#play();
    };
    // On a tick that all clips share, so that the page is painted once for all of them.
    this.#timer = setTimeout(next, frameMs - (performance.now() % frameMs) + 1);
  }
}

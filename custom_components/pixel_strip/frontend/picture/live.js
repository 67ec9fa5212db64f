// A light's live picture. It is streamed only while it can be seen.

import { reducedMotion } from "../dom.js";
import { decode } from "../link/base64.js";
import { subscribe } from "../link/subscription.js";
import { Leds } from "./leds.js";
import { NO_MARKS } from "./marks.js";
import { watchVisibility } from "./visibility.js";

/** A light at a share x of its full brightness is drawn at x to this power, so that a dim one can still be read. */
const EXPOSURE = 0.22;
/** About a default transition, so that the picture doesn't dip while the light catches up with a new brightness. */
const ADAPT_MS = 300;
const REDUCED_MOTION_MS = 2000;
const UNKNOWN_LENGTH = 40;
/** As many as the picture of a line has at most. */
const MOST_IN_A_ROW = 150;

/**
 * Each is the brightest of those that it stands for, so that a thin stroke isn't lost.
 * @param {Uint8Array} pixels
 */
function scaledDown(pixels) {
  const length = pixels.length / 3;
  if (length <= MOST_IN_A_ROW) return pixels;
  const row = new Uint8Array(3 * MOST_IN_A_ROW);
  /** @type {(of: Uint8Array, at: number) => number} */
  const sum = (of, at) => (of[at] ?? 0) + (of[at + 1] ?? 0) + (of[at + 2] ?? 0);
  for (let led = 0; led < length; led++) {
    const at = 3 * Math.floor((led * MOST_IN_A_ROW) / length);
    if (sum(pixels, 3 * led) > sum(row, at)) row.set(pixels.subarray(3 * led, 3 * led + 3), at);
  }
  return row;
}

export class LivePicture {
  leds = new Leds();
  element = this.leds.element;
  /** A shape's pixels once more, as a row in the order of the wire. */
  wire = new Leds();

  /** @type {{connection: Connection, entity: string} | undefined} */
  #source;
  /** @type {Stop | undefined} */
  #stopWatching;
  /** @type {Stop | undefined} */
  #stopStream;
  #seen = false;

  /** @type {Uint8Array} */
  #pixels = new Uint8Array(3 * UNKNOWN_LENGTH);
  #brightness = 0;
  #adapted = 0;
  #drawnAt = Number.NEGATIVE_INFINITY;
  #due = false;
  /** Whether the user is drawing on it, and so needs every frame even with reduced motion. */
  interactive = false;

  connect() {
    this.#stopWatching ??= watchVisibility(this.element, (seen) => {
      this.#seen = seen;
      this.#restart();
    });
    this.#drawSoon();
  }

  disconnect() {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  /**
   * @param {Hass} hass
   * @param {LightState | undefined} state
   */
  update(hass, state) {
    this.#brightness = (state?.attributes.brightness ?? 0) / 255;
    const entity = state?.state === "on" || state?.state === "off" ? state.entity_id : undefined;
    if (entity === this.#source?.entity) return;
    this.#source = entity ? { connection: hass.connection, entity } : undefined;
    this.#darken();
    this.#restart();
  }

  /**
   * The colour that shows at a place, as it would be at full brightness.
   * @param {number} share Of the way along the light.
   * @param {number | null | undefined} brightness That of what shows there.
   */
  colorAt(share, brightness) {
    const at = 3 * Math.floor((share * this.#pixels.length) / 3);
    const color = [...this.#pixels.subarray(at, at + 3)];
    const full = Math.max(brightness || 255, ...color);
    return /** @type {Rgb} */ (color.map((channel) => Math.round((255 * channel) / full)));
  }

  /** For a still picture, after `wire` has been put on the page. */
  redraw() {
    this.#drawSoon();
  }

  #restart() {
    this.#stopStream?.();
    this.#stopStream = undefined;
    if (!this.#seen || !this.#source) return;
    let fresh = true;
    this.#stopStream = subscribe(
      this.#source.connection,
      { type: "pixel_strip/subscribe_picture", entity_id: this.#source.entity, shaped: true },
      (/** @type {{pixels: string, marks?: Marks | null, geometry?: Geometry | null}} */ picture) => {
        // A subscription starts without either, and sends them when they change.
        if (picture.marks !== undefined || fresh)
          for (const leds of [this.leds, this.wire]) leds.mark(picture.marks ?? NO_MARKS);
        if (picture.geometry !== undefined || fresh) this.leds.shape(picture.geometry ?? null);
        fresh = false;
        this.#pixels = decode(picture.pixels);
        this.#drawSoon();
      },
      () => {
        fresh = true;
        this.#darken();
      },
    );
  }

  #darken() {
    this.#pixels = new Uint8Array(this.#pixels.length);
    this.#drawSoon();
  }

  #drawSoon() {
    if (this.#due) return;
    this.#due = true;
    const wait = reducedMotion.matches && !this.interactive ? this.#drawnAt + REDUCED_MOTION_MS - performance.now() : 0;
    const draw = () => requestAnimationFrame((now) => this.#draw(now));
    if (wait > 0) setTimeout(draw, wait);
    else draw();
  }

  /** @param {number} now */
  #draw(now) {
    this.#due = false;
    const peak = Math.max(0, ...this.#pixels) / 255;
    const step = reducedMotion.matches ? 1 : Math.min(now - this.#drawnAt, 50) / ADAPT_MS;
    // Measured against the light's brightness and not the frame's peak alone, or a breathing effect would stand still.
    this.#adapted = Math.min(
      this.#brightness,
      Math.max(this.#adapted, peak) + step * (this.#brightness - this.#adapted),
    );
    const gain = Math.max(this.#adapted, peak, 1 / 255) ** (EXPOSURE - 1);
    this.leds.draw(this.#pixels, gain);
    if (this.wire.element.isConnected) this.wire.draw(scaledDown(this.#pixels), gain);
    // The blank before the first picture doesn't count, or reduced motion would hold that picture back.
    if (peak > 0) this.#drawnAt = now;
    if (peak > 0 && this.#brightness - this.#adapted > 0.05) this.#drawSoon();
  }
}

// Draws pixels as glowing LEDs on a dark background, in a row or in a shape.

import { h } from "../dom.js";
import { GLOW_ROWS, paintGlow } from "./glow.js";
import { coreColor, ledColor } from "./led-color.js";
import { covers, MARKS_STYLE, markElements, NO_MARKS } from "./marks.js";
import { Placement } from "./placement.js";
import { drawShapeDots } from "./shape-dots.js";
import { ShapeGlow } from "./shape-glow.js";

const COLUMN_PX = 3;
const LARGEST_PX = 13;
/** Closer than this, LEDs are drawn as one band: their gaps would only shimmer. */
const LEAST_PITCH_PX = 3.5;

export const LEDS_STYLE = /* css */ `
  .leds {
    --inset: 14px;
    --line: 50%;
    position: relative;
    overflow: hidden;
    direction: ltr;
    background: var(--pixel-strip-background, #0d0e12);
    forced-color-adjust: none;
  }
  .leds canvas { position: absolute; }
  /* An unlit LED in the glow of its neighbours would look like a hole. */
  .leds .dots { mix-blend-mode: lighten; }
  .leds .glow { left: 0; top: calc(var(--line) - 50%); width: 100%; height: 100%; }
  .leds .dots { left: var(--inset); top: calc(var(--line) - 8px); width: calc(100% - 2 * var(--inset)); height: 16px; }
  .leds.shaped .glow { top: 0; }
  .leds.shaped .dots { top: var(--inset); height: var(--shape-height, calc(100% - 2 * var(--inset))); }
  .leds.shaped .marks { display: none; }
  ${MARKS_STYLE}
`;

export class Leds {
  #glow = h("canvas", { class: "glow", height: GLOW_ROWS });
  #dots = h("canvas", { class: "dots" });
  element = h("div", { class: "leds" }, this.#glow, this.#dots);

  /** @type {Uint8Array} */
  #pixels = new Uint8Array();
  #gain = 1;
  #marks = NO_MARKS;
  /** @type {HTMLElement | undefined} Made only for a picture that has marks, which no thumbnail does. */
  #overlay;
  #size = { whole: 0, width: 0, height: 0 };
  /** @type {Geometry | null} */
  #geometry = null;
  /** @type {{placement: Placement, glow: ShapeGlow} | undefined} */
  #fitted;
  /** Called when the LEDs have moved on the screen. */
  onPlaced = () => {};

  /** Undefined for a row, and until it is laid out. */
  get placement() {
    return this.#fitted?.placement;
  }

  get marks() {
    return this.#marks;
  }

  constructor() {
    new ResizeObserver(() => this.#resize()).observe(this.#dots);
  }

  /**
   * @param {Uint8Array} pixels Red, green and blue for each LED.
   * @param {number} gain Multiplies them. It must take none past 255.
   */
  draw(pixels, gain = 1) {
    this.#pixels = pixels;
    this.#gain = gain;
    if (this.#size.width === 0) return;
    if (this.#fitted) return this.#drawShape(this.#fitted);
    this.#drawGlow();
    this.#drawDots();
  }

  /** @param {Geometry | null} geometry Null for a row. The pixels of the next `draw` are in its order. */
  shape(geometry) {
    if (JSON.stringify(geometry) === JSON.stringify(this.#geometry)) return;
    this.#geometry = geometry;
    this.#pixels = new Uint8Array();
    this.element.classList.toggle("shaped", geometry !== null);
    this.#resize();
  }

  /** @param {Marks} marks They show from the next `draw` on. */
  mark(marks) {
    this.#marks = marks;
    this.#overlay ??= this.element.appendChild(h("div", { class: "marks" }));
    this.#overlay.replaceChildren(...markElements(marks));
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this.#dots;
    this.#size = { whole: this.element.clientWidth, width, height };
    this.#fitted = this.#geometry && width > 0 && height > 0 ? this.#fit(this.#geometry) : undefined;
    this.#glow.width = this.#fitted?.glow.columns ?? Math.max(1, Math.round(this.#size.whole / COLUMN_PX));
    this.#glow.height = this.#fitted?.glow.rows ?? GLOW_ROWS;
    // Twice as fine even on a plain screen, or small LEDs come out uneven.
    const density = Math.max(2, devicePixelRatio);
    this.#dots.width = Math.round(width * density);
    this.#dots.height = Math.round(height * density);
    this.draw(this.#pixels, this.#gain);
    this.onPlaced();
  }

  /** @param {Geometry} geometry */
  #fit(geometry) {
    const placement = new Placement(geometry, this.#size.width, this.#size.height);
    const { offsetLeft, offsetTop } = this.#dots;
    const wall = { left: -offsetLeft, top: -offsetTop, width: this.#size.whole, height: this.element.clientHeight };
    return { placement, glow: new ShapeGlow(placement, wall) };
  }

  /** @param {{placement: Placement, glow: ShapeGlow}} fitted */
  #drawShape({ placement, glow }) {
    const [wall, dots] = [this.#glow.getContext("2d"), this.#dots.getContext("2d")];
    if (!wall || !dots) return;
    const image = wall.createImageData(glow.columns, glow.rows);
    glow.paint(image, this.#pixels, this.#gain);
    wall.putImageData(image, 0, 0);
    const { width, height } = this.#size;
    dots.setTransform(this.#dots.width / width, 0, 0, this.#dots.height / height, 0, 0);
    dots.clearRect(0, 0, width, height);
    drawShapeDots(dots, placement, { pixels: this.#pixels, gain: this.#gain, marks: this.#marks });
  }

  #drawGlow() {
    const context = this.#glow.getContext("2d");
    if (!context) return;
    const { whole, width } = this.#size;
    const columns = this.#glow.width;
    const count = this.#pixels.length / 3;
    const light = new Float32Array(3 * columns);
    const pitch = width / count;
    const span = whole / columns;
    const reach = Math.min(pitch / 2, LARGEST_PX);
    for (let led = 0; led < count; led++) {
      const middle = (whole - width) / 2 + (led + 0.5) * pitch;
      const from = (middle - reach) / span;
      const to = (middle + reach) / span;
      for (let column = Math.max(0, Math.floor(from)); column < Math.min(to, columns); column++) {
        const share = Math.min(to, column + 1) - Math.max(from, column);
        for (let channel = 0; channel < 3; channel++) {
          const value = ((this.#pixels[3 * led + channel] ?? 0) * this.#gain) / 255;
          light[3 * column + channel] = (light[3 * column + channel] ?? 0) + share * value * value;
        }
      }
    }
    const image = context.createImageData(columns, GLOW_ROWS);
    paintGlow(image, light);
    context.putImageData(image, 0, 0);
  }

  #drawDots() {
    const context = this.#dots.getContext("2d");
    if (!context) return;
    const { width, height } = this.#size;
    const count = this.#pixels.length / 3;
    const pitch = width / count;
    const radius = Math.min(0.39 * pitch, LARGEST_PX / 2);
    // Where they are close together, a little more height keeps them from looking like specks.
    const tall = Math.max(radius, Math.min(1.25 * radius, 3));
    context.setTransform(this.#dots.width / width, 0, 0, this.#dots.height / height, 0, this.#dots.height / 2);
    context.clearRect(0, -height / 2, width, height);

    /** @type {(led: number, share: number) => void} */
    const fill = (led, share) => {
      if (pitch < LEAST_PITCH_PX) return context.fillRect(led * pitch, -2.5 * share, pitch + 0.5, 5 * share);
      context.beginPath();
      context.ellipse((led + 0.5) * pitch, 0, radius * share, tall * share, 0, 0, 2 * Math.PI);
      context.fill();
    };
    for (let led = 0; led < count; led++) {
      // The LED itself outshines its glow.
      const { level, color } = ledColor(this.#pixels, led, this.#gain, 0.35);
      if (level === 0 && covers(this.#marks.spaces, Math.floor(((led + 0.5) * this.#marks.length) / count))) continue;
      context.fillStyle = color;
      fill(led, 1);
      if (level < 0.1) continue;
      context.fillStyle = coreColor(level, 0.85);
      fill(led, 0.64);
    }
  }
}

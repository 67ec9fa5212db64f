// The light that a shape throws on the wall behind it. It is worked out on a coarse grid, which the browser stretches.

import { putLight } from "./glow.js";

/** Cells of the grid for the height of the picture. */
const ROWS = 28;
/** Of the light near an LED, and of the haze further off. A matrix glows less, or its dark pixels would be lost. */
const STRENGTHS = { dots: [0.4, 0.1], rows: [0.24, 0.04], grid: [0.035, 0.075] };

/**
 * @param {Float32Array} light Three channels a cell.
 * @param {number} columns
 * @param {number} reach
 */
function blurred(light, columns, reach) {
  /** @type {(from: Float32Array, stride: number, count: number) => Float32Array} */
  const pass = (from, stride, count) =>
    from.map((_, at) => {
      const place = Math.floor(at / stride) % count;
      let sum = 0;
      for (let step = Math.max(-reach, -place); step <= Math.min(reach, count - 1 - place); step++)
        sum += (from[at + step * stride] ?? 0) * (reach + 1 - Math.abs(step));
      return sum / (reach + 1) ** 2;
    });
  return pass(pass(light, 3, columns), 3 * columns, light.length / 3 / columns);
}

export class ShapeGlow {
  /** For each LED, the four cells around it and its share in each. */
  #spots;
  /** @type {number[]} */
  #weights;

  /**
   * @param {import("./placement.js").Placement} placement
   * @param {{left: number, top: number, width: number, height: number}} wall Measured as the placement is.
   */
  constructor({ points, geometry }, wall) {
    const cell = Math.max(5, wall.height / ROWS);
    this.columns = Math.max(2, Math.round(wall.width / cell));
    this.rows = Math.max(2, Math.round(wall.height / cell));
    this.#spots = points.map(({ x, y }) => {
      const across = Math.min(Math.max(((x - wall.left) / wall.width) * this.columns - 0.5, 0), this.columns - 1.001);
      const down = Math.min(Math.max(((y - wall.top) / wall.height) * this.rows - 0.5, 0), this.rows - 1.001);
      const [first, right, low] = [Math.floor(down) * this.columns + Math.floor(across), across % 1, down % 1];
      return [
        { cell: first, share: (1 - right) * (1 - low) },
        { cell: first + 1, share: right * (1 - low) },
        { cell: first + this.columns, share: (1 - right) * low },
        { cell: first + this.columns + 1, share: right * low },
      ];
    });
    // However close together the LEDs are, all of them at full brightness glow the same.
    const full = this.#layers(new Uint8Array(3 * points.length).fill(255), 1);
    const strengths = geometry.columns > 0 ? STRENGTHS.grid : geometry.rows > 0 ? STRENGTHS.rows : STRENGTHS.dots;
    this.#weights = full.map((layer, at) => (strengths[at] ?? 0) / layer.reduce((most, one) => Math.max(most, one)));
  }

  /**
   * @param {ImageData} image Of `columns` and `rows`.
   * @param {Uint8Array} pixels
   * @param {number} gain
   */
  paint(image, pixels, gain) {
    const [near, far] = this.#layers(pixels, gain);
    const [nearWeight = 0, farWeight = 0] = this.#weights;
    const light = near.map((value, at) => nearWeight * value + farWeight * (far[at] ?? 0));
    for (let cell = 0; cell < this.columns * this.rows; cell++) putLight(image.data, 4 * cell, light, cell, 1);
  }

  /**
   * @param {Uint8Array} pixels
   * @param {number} gain
   * @returns {[Float32Array, Float32Array]}
   */
  #layers(pixels, gain) {
    const light = new Float32Array(3 * this.columns * this.rows);
    this.#spots.forEach((spot, led) => {
      for (let channel = 0; channel < 3; channel++) {
        const square = (((pixels[3 * led + channel] ?? 0) * gain) / 255) ** 2;
        for (const { cell, share } of spot)
          light[3 * cell + channel] = (light[3 * cell + channel] ?? 0) + share * square;
      }
    });
    const near = blurred(light, this.columns, 1);
    return [near, blurred(near, this.columns, Math.ceil(this.rows / 7))];
  }
}

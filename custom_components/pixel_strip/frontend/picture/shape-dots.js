// Draws each LED of a shape at its place, over a hint of what carries them.

import { coreColor, ledColor } from "./led-color.js";
import { covers } from "./marks.js";

/** @typedef {import("./placement.js").Placement} Placement */

const LARGEST_RADIUS_PX = 6.5;
/** LEDs that are closer together than this overlap, and make a band. In a large picture they are a little larger. */
const LEAST_RADIUS_PX = 1.3;
const LEAST_RADIUS_SHARE = 1 / 110;
/** Closer than this, a matrix's pixels touch: the lines between them would only shimmer. */
const LEAST_GRID_PX = 3;
/** Darker than on a line, where there are far fewer. */
const UNLIT_CELL = 27;
const HATCHING = "rgb(255 255 255 / 0.4)";

/** @type {Record<string, ((context: CanvasRenderingContext2D, placement: Placement) => void) | undefined>} */
const CARRIERS = {
  steps(context, { geometry, left, top, width, height }) {
    const rise = height / geometry.rows;
    const overhang = Math.min(6, rise / 2);
    for (let row = 0; row < geometry.rows; row++) {
      // The LEDs sit under a tread's nose, and light the riser below.
      const nose = top + (row + 0.2) * rise;
      const shade = context.createLinearGradient(0, nose, 0, nose + rise);
      shade.addColorStop(0, "rgb(255 255 255 / 0.17)");
      shade.addColorStop(1, "rgb(255 255 255 / 0)");
      context.fillStyle = shade;
      context.beginPath();
      const inset = (width * geometry.taper * (1 - (row + 0.5) / geometry.rows)) / 2 - overhang;
      context.roundRect(left + inset, nose, width - 2 * inset, 0.9 * rise, Math.min(3, rise / 4));
      context.fill();
    }
  },
  spiral(context, { points }) {
    context.strokeStyle = "rgb(255 255 255 / 0.1)";
    context.beginPath();
    for (const { x, y } of points) context.lineTo(x, y);
    context.stroke();
  },
};

/**
 * @param {CanvasRenderingContext2D} context In CSS pixels.
 * @param {Placement} placement
 * @param {{pixels: Uint8Array, gain: number, marks: Marks}} picture
 */
export function drawShapeDots(context, placement, { pixels, gain, marks }) {
  const { geometry, pitch, points } = placement;
  const isGrid = geometry.columns > 0;
  const least = LEAST_RADIUS_SHARE * placement.height * Math.min(1, Math.sqrt(300 / points.length));
  const radius = isGrid
    ? pitch * (pitch < LEAST_GRID_PX ? 0.56 : pitch < 2 * LEAST_GRID_PX ? 0.45 : 0.42)
    : Math.min(Math.max(0.39 * pitch, LEAST_RADIUS_PX, least), LARGEST_RADIUS_PX);
  /** @type {(x: number, y: number, reach: number) => void} */
  const fill = (x, y, reach) => {
    if (isGrid && pitch < 2 * LEAST_GRID_PX) return context.fillRect(x - reach, y - reach, 2 * reach, 2 * reach);
    context.beginPath();
    if (isGrid) context.roundRect(x - reach, y - reach, 2 * reach, 2 * reach, 0.45 * reach);
    else context.arc(x, y, reach, 0, 2 * Math.PI);
    context.fill();
  };
  context.lineWidth = Math.min(1, pitch / 4);
  CARRIERS[geometry.type]?.(context, placement);

  const hatching = new Path2D();
  points.forEach(({ x, y }, led) => {
    // A picture on a matrix needs its shades, so those are hardly lifted, and have no white middle.
    const { level, color } = isGrid ? ledColor(pixels, led, gain, 0.15, UNLIT_CELL) : ledColor(pixels, led, gain, 0.35);
    if (level === 0 && covers(marks.spaces, led)) return;
    if (level === 0 && covers(marks.gaps, led)) {
      const reach = isGrid ? pitch / 2 : Math.max(radius, 2.5);
      hatching.moveTo(x - reach, y + reach);
      hatching.lineTo(x + reach, y - reach);
      return;
    }
    context.fillStyle = color;
    fill(x, y, radius);
    if (isGrid || level < 0.1 || radius < 2) return;
    context.fillStyle = coreColor(level, 0.7);
    fill(x, y, 0.5 * radius);
  });
  context.strokeStyle = HATCHING;
  context.stroke(hatching);
}

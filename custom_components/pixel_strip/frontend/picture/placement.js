// A shape's places, fitted into a box on the screen, and which of its LEDs lie at or near a point there.

import { decode } from "../link/base64.js";

/** @typedef {{x: number, y: number}} Point In CSS pixels from the box's top left. */

const FULL_SCALE = 65535;
/** How far beside an LED a touch still means it, as a share of the shape's height. */
const REACH = 0.2;
/** Half the width of the brush where LEDs are scattered. One LED at a time would leave a dotted line there. */
const BRUSH_PX = 7;

export class Placement {
  /**
   * @param {Geometry} geometry
   * @param {number} boxWidth
   * @param {number} boxHeight
   */
  constructor(geometry, boxWidth, boxHeight) {
    const { aspect, margin, pitch } = geometry;
    this.geometry = geometry;
    this.height = Math.min(boxHeight / (1 + 2 * margin), boxWidth / (aspect + 2 * margin));
    this.width = this.height * aspect;
    this.left = (boxWidth - this.width) / 2;
    this.top = (boxHeight - this.height) / 2;
    this.pitch = pitch * this.height;
    const places = new DataView(decode(geometry.places).buffer);
    /** @type {Point[]} */
    this.points = Array.from({ length: places.byteLength / 4 }, (_, index) => ({
      x: this.left + (this.width * places.getUint16(4 * index, true)) / FULL_SCALE,
      y: this.top + (this.height * places.getUint16(4 * index + 2, true)) / FULL_SCALE,
    }));
  }

  /** @param {number} index */
  pointOf(index) {
    return this.points[index] ?? { x: 0, y: 0 };
  }

  /**
   * From the top left. Either is 0 where the shape has none.
   * @param {number} index
   */
  cellOf(index) {
    const { x, y } = this.pointOf(index);
    const { columns, rows } = this.geometry;
    return {
      column: Math.floor((columns * (x - this.left)) / this.width),
      row: Math.floor((rows * (y - this.top)) / this.height),
    };
  }

  /**
   * The LED that a touch means, if any.
   * @param {Point} point
   */
  nearest({ x, y }) {
    const { rows } = this.geometry;
    if (rows === 0) {
      const reach = Math.max(this.pitch, REACH * this.height);
      return this.#least((led) => {
        const distance = Math.hypot(led.x - x, led.y - y);
        return distance <= reach ? distance : undefined;
      });
    }
    // A finger stays on its row, even where the next row's LEDs are closer together.
    const rowHeight = this.height / rows;
    const row = Math.floor((y - this.top) / rowHeight);
    const middle = this.top + (Math.min(Math.max(row, 0), rows - 1) + 0.5) * rowHeight;
    const beside = Math.max(this.left - x, x - this.left - this.width, this.top - y, y - this.top - this.height);
    if (beside > 2 * BRUSH_PX) return undefined;
    return this.#least((led) => (Math.abs(led.y - middle) < rowHeight / 2 ? Math.abs(led.x - x) : undefined));
  }

  /**
   * The LEDs that a brush meets on a straight way, however long.
   * @param {Point} from
   * @param {Point} to
   */
  along(from, to) {
    const { columns, rows } = this.geometry;
    // On a matrix it goes from cell to cell, so that a slanting line is one pixel thick.
    const [start, end] = columns > 0 ? [this.#snapped(from), this.#snapped(to)] : [from, to];
    const [dx, dy] = [end.x - start.x, end.y - start.y];
    const stride = columns > 0 ? this.pitch : Math.max(0.25, Math.min(this.pitch / 3, BRUSH_PX / 2));
    const steps = Math.max(1, Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / stride - 0.05));
    const met = new Set(
      Array.from({ length: steps + 1 }, (_, step) =>
        this.nearest({ x: start.x + (dx * step) / steps, y: start.y + (dy * step) / steps }),
      ).filter((index) => index !== undefined),
    );
    if (rows > 0) return [...met];
    for (const [index, { x, y }] of this.points.entries()) {
      const share = Math.min(1, Math.max(0, ((x - start.x) * dx + (y - start.y) * dy) / (dx * dx + dy * dy || 1)));
      if (Math.hypot(start.x + share * dx - x, start.y + share * dy - y) < BRUSH_PX) met.add(index);
    }
    return [...met];
  }

  /**
   * The next LED in a direction, or the same one at the shape's edge.
   * @param {number} index
   * @param {Point} way One of the two is 1 or -1, and the other 0.
   */
  beside(index, way) {
    const from = this.pointOf(index);
    const inRow = this.geometry.rows > 0 && way.y === 0;
    const found = this.#least(({ x, y }) => {
      const ahead = (x - from.x) * way.x + (y - from.y) * way.y;
      const aside = Math.abs((x - from.x) * way.y + (y - from.y) * way.x);
      if (ahead < this.pitch / 20 || (inRow && aside > 0)) return undefined;
      return this.geometry.rows > 0 ? 1000 * ahead + aside : ahead + 2 * aside;
    });
    return found ?? index;
  }

  /** @param {Point} point */
  #snapped(point) {
    const snap = (/** @type {number} */ at, /** @type {number} */ edge) =>
      edge + (Math.floor((at - edge) / this.pitch) + 0.5) * this.pitch;
    const index = this.nearest(point);
    return index === undefined ? { x: snap(point.x, this.left), y: snap(point.y, this.top) } : this.pointOf(index);
  }

  /** @param {(point: Point) => number | undefined} cost Undefined for an LED that is out of the question. */
  #least(cost) {
    /** @type {number | undefined} */
    let best;
    let least = Number.POSITIVE_INFINITY;
    this.points.forEach((point, index) => {
      const own = cost(point) ?? least;
      if (own < least) [best, least] = [index, own];
    });
    return best;
  }
}

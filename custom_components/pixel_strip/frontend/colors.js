// Colours as CSS writes them.

/** @param {Rgb} color */
export const css = (color) => `rgb(${color.join(" ")})`;

/** @param {Stops} palette */
export function gradient({ colors, positions = [], hard = false }) {
  const even = (/** @type {number} */ index) => (100 * index) / Math.max(1, colors.length - (hard ? 0 : 1));
  const at = (/** @type {number} */ index) => `${index < colors.length ? (positions[index] ?? even(index)) : 100}%`;
  const stops = colors.map((color, index) => `${css(color)} ${at(index)}${hard ? ` ${at(index + 1)}` : ""}`);
  return `linear-gradient(to right, ${(stops.length > 1 ? stops : [...stops, ...stops]).join(", ")})`;
}

/**
 * @param {string} hex As `#rrggbb`.
 * @returns {Rgb}
 */
export function fromHex(hex) {
  const value = Number.parseInt(hex.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

/** @param {Rgb} color */
export const toHex = (color) => `#${color.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;

/**
 * A screen has no white channel.
 * @param {Rgbw} color
 * @returns {Rgb}
 */
export const onScreen = ([r, g, b, w]) => [Math.min(255, r + w), Math.min(255, g + w), Math.min(255, b + w)];

/**
 * A light's colour as one that shows on a light card and on a dark one. Undefined for a white.
 * @param {Rgb} color
 * @returns {Rgb | undefined}
 */
export function accentFor(color) {
  const high = Math.max(...color);
  const low = Math.min(...color);
  if (high - low < 0.15 * high || high === 0) return undefined;
  const floor = Math.min(low / high, 0.35) * 0.5 + 0.2;
  const [r = 0, g = 0, b = 0] = color.map((channel) => floor + ((1 - floor) * (channel - low)) / (high - low));
  // Yellow, green and cyan are far lighter than the rest, and would vanish on white.
  const scale = 255 * Math.min(1, 0.6 / (0.3 * r + 0.59 * g + 0.11 * b));
  return [Math.round(r * scale), Math.round(g * scale), Math.round(b * scale)];
}

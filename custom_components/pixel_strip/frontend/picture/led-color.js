// What one LED looks like on the screen.

/** An LED that is off. */
const UNLIT = 44;

/**
 * @param {Uint8Array} pixels
 * @param {number} led
 * @param {number} gain
 * @param {number} lifting How much brighter a dim LED is drawn, from 0.
 * @param {number} unlit
 * @returns {{level: number, color: string}} `level` runs from 0 to 1.
 */
export function ledColor(pixels, led, gain, lifting, unlit = UNLIT) {
  const [r, g, b] = [pixels[3 * led] ?? 0, pixels[3 * led + 1] ?? 0, pixels[3 * led + 2] ?? 0];
  const level = (Math.max(r, g, b) * gain) / 255;
  const lift = level > 0 ? gain * level ** -lifting : 0;
  const grey = unlit * (1 - level) ** 4;
  return { level, color: `rgb(${[r, g, b].map((value) => Math.round(value * lift + grey))})` };
}

/**
 * An LED's middle is too bright for the eye to keep its hue.
 * @param {number} level
 * @param {number} strength
 */
export const coreColor = (level, strength) => `rgb(255 255 255 / ${(strength * level ** 1.2).toFixed(2)})`;

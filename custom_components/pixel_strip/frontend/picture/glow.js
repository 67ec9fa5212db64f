// The light that a strip throws on the wall behind it: sharp and strong near the LEDs, blended and faint further off.

/** For each row from the strip outwards, its strength, and how many more columns its light has spread. */
const ROWS = [
  [0.86, 2],
  [0.72, 1],
  [0.56, 1],
  [0.42, 1],
  [0.3, 2],
  [0.2, 2],
  [0.13, 2],
  [0.075, 2],
  [0.035, 2],
];
const HAZE = 0.3;
export const GLOW_ROWS = 2 * ROWS.length - 1;

/**
 * @param {Float32Array} line
 * @param {number} reach
 */
function blurred(line, reach) {
  const result = new Float32Array(line.length);
  for (let at = 0; at < line.length; at++) {
    let sum = 0;
    for (let step = -reach; step <= reach; step++) sum += line[at + 3 * step] ?? 0;
    result[at] = sum / (2 * reach + 1);
  }
  return result;
}

/**
 * @param {Uint8ClampedArray} data An image's.
 * @param {number} at Where the pixel starts in it.
 * @param {Float32Array} light Red, green and blue for each cell, as squares, from 0 to 1.
 * @param {number} cell
 * @param {number} strength
 */
export function putLight(data, at, light, cell, strength) {
  const r = Math.sqrt(light[3 * cell] ?? 0);
  const g = Math.sqrt(light[3 * cell + 1] ?? 0);
  const b = Math.sqrt(light[3 * cell + 2] ?? 0);
  const peak = Math.max(r, g, b, 1e-6);
  data[at] = (255 * r) / peak;
  data[at + 1] = (255 * g) / peak;
  data[at + 2] = (255 * b) / peak;
  // White has three channels' worth of light, and at full strength would drown the LEDs.
  data[at + 3] = 255 * strength * (peak - 0.35 * Math.min(r, g, b));
}

/**
 * Light adds up as the square of a screen's values, which is why one bright LED glows far.
 * @param {ImageData} image `GLOW_ROWS` high, and meant to be stretched.
 * @param {Float32Array} light Red, green and blue for each column, as such squares, from 0 to 1.
 */
export function paintGlow(image, light) {
  const { data, width } = image;
  let latest = light;
  const lines = ROWS.map(([, reach = 0]) => {
    latest = blurred(latest, reach);
    return latest;
  });
  ROWS.forEach(([strength = 0], distance) => {
    // Some of the widest light reaches every row, or a lone LED's glow would be pinched at the strip.
    const line = latest.map((wide, at) => HAZE * wide + (1 - HAZE) * (lines[distance]?.[at] ?? 0));
    const above = (ROWS.length - 1 - distance) * width * 4;
    for (let column = 0; column < width; column++) putLight(data, above + 4 * column, line, column, strength);
    data.copyWithin((ROWS.length - 1 + distance) * width * 4, above, above + width * 4);
  });
}

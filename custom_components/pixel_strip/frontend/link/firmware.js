// Requests that differ between the current firmware and the first (0.1.0), which lacks some features.
// No other module looks at a board's features.

import { PAINTING_EFFECT, runningEffect } from "../effect-info.js";

/** @typedef {import("./light-api.js").LightApi} LightApi */

/** @param {View} view */
export const takesOwnColors = (view) => view.features.includes("colors");

/**
 * Whether a preset can hold a brightness, zones or a painting, and be renamed.
 * @param {View} view
 */
export const hasLibrary = (view) => view.features.includes("library");

/** @param {View} view */
export const hasPlaylists = (view) => view.features.includes("playlists");

/** @param {Description} view */
export const runsOwnEffects = (view) => view.features.includes("programs");

/** @param {View} view */
export const hasGaps = (view) => view.features.includes("gaps");

/** @param {View} view */
export const hasRoomForGap = (view) => hasGaps(view) && view.gaps.length < view.limits.gaps;

/** @param {View} view */
export const takesText = (view) => view.features.includes("text") && Boolean(view.geometry?.fits_text);

/** @param {View} view */
export const takesWalks = (view) => view.features.includes("walk") && view.geometry?.type === "steps";

/**
 * Whether what runs would show a change of the light's colour.
 * @param {View} view
 */
export function showsLightColor(view) {
  if (view.features.includes("rules")) return view.look.colored;
  const { effect: key, palette } = view.look;
  const effect = runningEffect(view);
  if (!effect) return key === "off";
  return key !== PAINTING_EFFECT && (palette === "color" || (palette === "default" && !effect.palette));
}

/**
 * @param {LightApi} api
 * @param {View} view
 * @param {string} effect
 */
export function startEffect(api, view, effect) {
  // The first firmware would pass the last effect's palette on to a new one.
  const inherits = !view.features.includes("rules") && effect !== "off" && effect !== view.look.effect;
  return inherits ? api.setEffect({ effect, palette: "default" }) : api.turnOn({ effect });
}

/**
 * @param {LightApi} api
 * @param {View} view
 * @param {object} color Fields of `light.turn_on`.
 */
export function setColor(api, view, color) {
  // The first firmware would let an effect with colours of its own hide this one.
  const hidden = !view.features.includes("rules") && runningEffect(view) && !showsLightColor(view);
  return api.turnOn(hidden ? { ...color, effect: "off" } : color);
}

/**
 * @param {View} view
 * @param {{color: Rgb, kelvin?: number}} swatch
 * @returns {Paint}
 */
export const paintOf = (view, { color, kelvin }) =>
  kelvin && view.features.includes("white_paint") ? `${kelvin} K` : [...color, 0];

/**
 * The pixels that the next stroke would be added to. The first firmware can't be asked for them.
 * @param {LightApi} api
 * @param {View} view
 * @param {Rgbw[] | undefined} sent The painting as this card left it, if it knows all of it.
 * @returns {Promise<Rgbw[] | undefined>}
 */
export async function readPainting(api, view, sent) {
  if (view.features.includes("white_paint")) return api.painting();
  const { look, shape, state } = view;
  if (look.effect === PAINTING_EFFECT) return sent;
  /** @type {Rgbw} */
  const background = state.state === "on" && look.effect === "off" ? [...look.color, 0] : [0, 0, 0, 0];
  return Array(shape.layout === "mirrored" ? Math.ceil(shape.length / 2) : shape.length).fill(background);
}

/**
 * Before a stroke. The first firmware would wipe a painting that is switched off.
 * @param {LightApi} api
 * @param {View} view
 */
export async function wakePainting(api, view) {
  if (view.features.includes("white_paint") || view.state.state === "on" || view.look.effect !== PAINTING_EFFECT)
    return;
  await api.turnOn({ effect: PAINTING_EFFECT });
}

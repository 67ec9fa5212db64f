// Which effect runs on a light, in which colours, and what effects and palettes are called.

import { textIfKnown } from "./text.js";

/** The effect that shows painted pixels. */
export const PAINTING_EFFECT = "picture";

/** @param {View} view */
export const runningEffect = (view) => view.effects.find((effect) => effect.key === view.look.effect);

/**
 * The colours that a palette stands for on this light now.
 * @param {View} view
 * @param {string} key
 * @returns {Rgb[]}
 */
export function paletteColors(view, key) {
  const meant = key === "default" ? runningEffect(view)?.palette : key;
  const colors = view.palettes.find((palette) => palette.key === meant)?.colors ?? [];
  return colors.length > 0 ? colors : [view.state.attributes.rgb_color ?? view.look.color];
}

/**
 * @param {Hass} hass
 * @param {Effect} effect
 */
export function effectLabel(hass, effect) {
  return (
    hass.localize(`component.pixel_strip.entity.light.light.state_attributes.effect.state.${effect.key}`) ||
    effect.label
  );
}

/**
 * @param {Hass} hass
 * @param {Palette} palette
 */
export function paletteLabel(hass, palette) {
  if (palette.custom) return palette.label;
  const translated = hass.localize(`component.pixel_strip.entity.select.palette.state.${palette.key}`);
  return textIfKnown(`palette_${palette.key}`) ?? (translated || palette.label);
}

/**
 * The name of what the light shows. Empty for a plain colour.
 * @param {View} view
 */
export function shownLabel(view) {
  const effect = runningEffect(view);
  return view.look.preset || textIfKnown(`shown_${view.look.effect}`) || (effect ? effectLabel(view.hass, effect) : "");
}

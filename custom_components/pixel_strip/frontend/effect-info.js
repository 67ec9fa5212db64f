// Which effect runs on a light, in which colours, and what effects and palettes are called.

import { text, textIfKnown } from "./text.js";

/** The effect that shows painted pixels. */
export const PAINTING_EFFECT = "picture";
/** The effect that moves them along the light. */
export const SCROLLING_EFFECT = "scrolling_picture";
/** What a light reports while a text hides its look. */
export const TEXT_EFFECT = "text";

const EFFECT_NAMES = "component.pixel_strip.entity.light.light.state_attributes.effect.state";

/** @param {string | null | undefined} effect */
export const isPainting = (effect) => effect === PAINTING_EFFECT || effect === SCROLLING_EFFECT;

/** @param {number} brightness Up to 255. */
export const brightnessPercent = (brightness) => Math.max(1, Math.round(brightness / 2.55));

/** @param {View} view */
export const runningEffect = (view) => view.effects.find((effect) => effect.key === view.look.effect);

/** @param {Pick<Description, "effects">} view */
export const ownEffects = ({ effects }) => effects.filter(({ custom, listed }) => custom && listed);

/**
 * Differs when the list of effects does, or one of them is edited. A draft that comes or goes doesn't count.
 * @param {Pick<Description, "effects">} view
 */
export const effectsVersion = ({ effects }) =>
  JSON.stringify(effects.filter(({ listed }) => listed).map(({ key, label, version }) => [key, label, version]));

/**
 * The colours that a palette stands for on this light now.
 * @param {View} view
 * @param {string} key
 * @returns {Stops}
 */
export function paletteStops(view, key) {
  const meant = key === "default" ? runningEffect(view)?.palette : key;
  const palette = view.palettes.find((known) => known.key === meant);
  return palette?.colors.length ? palette : { colors: [view.state.attributes.rgb_color ?? view.look.color] };
}

/**
 * The look's own colours, or else its palette's, or the light's colour where no effect runs.
 * @param {View} view
 */
export function shownColors(view) {
  const { colors, palette } = view.look;
  if (!runningEffect(view)) return paletteStops(view, "color").colors;
  return colors.length > 0 ? colors : paletteStops(view, palette).colors;
}

/**
 * Differs once Home Assistant has loaded the names of effects and palettes, which may be after the card is drawn.
 * @param {Hass} hass
 */
export const namesVersion = (hass) => hass.localize(`${EFFECT_NAMES}.off`);

/**
 * @param {Hass} hass
 * @param {Effect} effect
 */
export function effectLabel(hass, effect) {
  if (effect.custom) return effect.label;
  return hass.localize(`${EFFECT_NAMES}.${effect.key}`) || effect.label;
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
 * First the two without colours of their own, then the user's.
 * @param {Palette[]} palettes
 */
export function inMenuOrder(palettes) {
  const rank = (/** @type {Palette} */ palette) => (palette.colors.length === 0 ? 0 : palette.custom ? 1 : 2);
  return [...palettes].sort((one, other) => rank(one) - rank(other));
}

/**
 * Undefined for a preset or effect that is gone.
 * @param {View} view
 * @param {Omit<Step, "duration_ms">} step
 */
export function stepLabel({ hass, presets, effects }, { name, preset }) {
  if (preset) return presets.find((known) => known.name === name)?.name;
  const effect = effects.find(({ key }) => key === name);
  return name === "off" ? text("plain") : effect && effectLabel(hass, effect);
}

/**
 * Its text, and the name of what the light shows, after that of its playlist. Empty for a plain colour.
 * @param {View} view
 */
export function shownLabel(view) {
  const { look } = view;
  const quoted = look.text && text("shown_words", { text: look.text });
  return [quoted, look.playlist, look.effect === TEXT_EFFECT ? "" : lookLabel(view)].filter(Boolean).join(" · ");
}

/**
 * The name of the preset or effect that the light shows. Empty for a plain colour.
 * @param {View} view
 */
export function lookLabel(view) {
  const effect = runningEffect(view);
  return view.look.preset || textIfKnown(`shown_${view.look.effect}`) || (effect ? effectLabel(view.hass, effect) : "");
}

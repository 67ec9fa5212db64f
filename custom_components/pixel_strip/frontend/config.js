// The card's options: checks them, and describes their form to Home Assistant's visual editor.

import { outline } from "./folding.js";
import { PANELS } from "./panels/panels.js";
import { text, textIfKnown } from "./text.js";

/** @typedef {{entity: string, name: string, controls: string[], open: string | undefined}} Options */

const PANEL_KEYS = PANELS.map((panel) => panel.key);
const CONTROLS = /** @type {const} */ (["brightness", ...PANEL_KEYS]);

/**
 * @param {Hass} hass
 * @param {string} entity
 */
export const isPixelStrip = (hass, entity) =>
  entity.startsWith("light.") && hass.entities[entity]?.platform === "pixel_strip";

/**
 * Takes other letter case, British spelling and the singular.
 * @param {string} key
 * @param {unknown} value
 * @param {readonly string[]} known
 */
function choice(key, value, known) {
  const typed = outline(String(value));
  const found = known.find((name) => [name, `${name}s`].includes(typed) || name === `${typed}s`);
  if (!found) throw new Error(text("unknown_choice", { key, value: String(value), known: known.join(", ") }));
  return found;
}

/**
 * Throws an error that Home Assistant shows in the card's place.
 * @param {CardConfig} config
 * @returns {Options}
 */
export function readConfig(config) {
  const entity = typeof config.entity === "string" ? config.entity.trim().toLowerCase() : "";
  if (!entity.startsWith("light.")) throw new Error(text("needs_entity"));
  const hidden = [config.hide ?? []].flat().map((control) => choice("hide", control, CONTROLS));
  return {
    entity,
    name: String(config.name ?? ""),
    controls: CONTROLS.filter((control) => !hidden.includes(control)),
    open: config.open ? choice("open", config.open, PANEL_KEYS) : undefined,
  };
}

/** @param {Hass} hass */
export function firstConfig(hass) {
  const lights = Object.keys(hass.states).filter((entity) => isPixelStrip(hass, entity));
  return { entity: lights.find((entity) => hass.states[entity]?.state === "on") ?? lights[0] ?? "" };
}

export function configForm() {
  /** @param {readonly import("./text.js").TextKey[]} keys */
  const options = (keys) => keys.map((value) => ({ value, label: text(value) }));
  return {
    schema: [
      {
        name: "entity",
        required: true,
        selector: { entity: { filter: { integration: "pixel_strip", domain: "light" } } },
      },
      { name: "name", selector: { text: {} } },
      { name: "open", selector: { select: { mode: "dropdown", options: options(PANEL_KEYS) } } },
      { name: "hide", selector: { select: { multiple: true, mode: "list", options: options(CONTROLS) } } },
    ],
    computeLabel: (/** @type {{name: string}} */ field) => textIfKnown(`config_${field.name}`),
  };
}

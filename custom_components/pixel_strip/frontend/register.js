// Defines the card and the tile feature, and lists them in Home Assistant's pickers.

import { PixelStripCard } from "./card.js";
import { isPixelStrip } from "./config.js";
import { PixelStripPicture } from "./feature.js";
import { text } from "./text.js";

const CARD = "pixel-strip-card";
const FEATURE = "pixel-strip-picture";

// After an update, a page that has stayed open is told to load the new modules too.
if (!customElements.get(CARD)) {
  customElements.define(CARD, PixelStripCard);
  customElements.define(FEATURE, PixelStripPicture);

  window.customCards ??= [];
  window.customCards.push({
    type: CARD,
    name: "Pixel Strip",
    get description() {
      return text("card_description");
    },
    preview: true,
    getEntitySuggestion: (/** @type {Hass} */ hass, /** @type {string} */ entity) =>
      isPixelStrip(hass, entity) ? { config: { type: `custom:${CARD}`, entity } } : null,
  });

  window.customCardFeatures ??= [];
  window.customCardFeatures.push({
    type: FEATURE,
    get name() {
      return text("feature_name");
    },
    isSupported: (/** @type {Hass} */ hass, /** @type {{entity_id?: string}} */ context) =>
      isPixelStrip(hass, context.entity_id ?? ""),
  });
}

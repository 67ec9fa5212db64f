// Presets as a gallery shows them, with what each holds beside its look.

import { brightnessPercent } from "../effect-info.js";
import { percent, text } from "../text.js";

/**
 * @param {View} view
 * @returns {import("./gallery.js").GalleryEntry[]}
 */
export const presetEntries = ({ presets }) =>
  presets.map(({ name, brightness, zones, painting }) => {
    const level = percent(brightnessPercent(brightness));
    const notes = [
      brightness > 0 && { icon: "brightness-6", label: text("holds_brightness", { level }), short: level },
      zones && { icon: "arrow-expand-horizontal", label: text("zones") },
      painting && { icon: "brush", label: text("shown_picture") },
    ];
    return { key: name, label: name, notes: notes.filter((note) => note !== false) };
  });

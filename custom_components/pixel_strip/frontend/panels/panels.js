// The panels, in the order of their buttons. A key is a value of the options `hide` and `open`.

import { hasPlaylists, takesText, takesWalks } from "../link/firmware.js";
import { ColorPanel } from "./color.js";
import { EffectsPanel } from "./effects.js";
import { PaintPanel } from "./paint.js";
import { PalettesPanel } from "./palettes.js";
import { PartsPanel } from "./parts.js";
import { PlaylistsPanel } from "./playlists.js";
import { PresetsPanel } from "./presets.js";
import { TextPanel } from "./text.js";
import { WalkPanel } from "./walk.js";
import { ZonesPanel } from "./zones.js";

/** @typedef {import("../link/light-api.js").LightApi} LightApi */
/** @typedef {import("../parts/strip-preview.js").StripPreview} StripPreview */

/**
 * @typedef {object} PanelKind
 * @property {import("../text.js").TextKey} key
 * @property {string} icon
 * @property {new (api: LightApi, preview: StripPreview, navigation: CardNavigation) => Panel} Panel
 * @property {(view: View) => boolean} offered
 * @property {boolean} [rare] A plain strip lacks it, so its button waits until the light is known.
 */

const always = () => true;
const mayDivide = (/** @type {View} */ { rights, shape, joined }) => rights.zones && !shape.zone && !joined;

/** @type {PanelKind[]} */
export const PANELS = [
  { key: "effects", icon: "creation", Panel: EffectsPanel, offered: always },
  { key: "color", icon: "water", Panel: ColorPanel, offered: always },
  { key: "palettes", icon: "palette", Panel: PalettesPanel, offered: always },
  { key: "presets", icon: "bookmark", Panel: PresetsPanel, offered: always },
  { key: "playlists", icon: "playlist-play", Panel: PlaylistsPanel, offered: hasPlaylists },
  { key: "paint", icon: "brush", Panel: PaintPanel, offered: ({ shape }) => shape.length > 0 },
  { key: "zones", icon: "arrow-expand-horizontal", Panel: ZonesPanel, offered: mayDivide },
  { key: "parts", icon: "link-variant", Panel: PartsPanel, offered: ({ joined }) => joined !== null, rare: true },
  { key: "text", icon: "format-text", Panel: TextPanel, offered: takesText, rare: true },
  { key: "walk", icon: "walk", Panel: WalkPanel, offered: takesWalks, rare: true },
];

// The card's style sheet: what its parts share, and then each part's own. Colours and sizes come from the theme.

import { JOINED_NOTE_STYLE } from "./joined/note.js";
import { PART_LANE_STYLE } from "./joined/part-lane.js";
import { PARTS_PANEL_STYLE } from "./panels/parts.js";
import { CONFIRMATION_STYLE } from "./parts/confirmation.js";
import { GALLERY_STYLE } from "./parts/gallery.js";
import { HEADER_STYLE } from "./parts/header.js";
import { PANEL_TABS_STYLE } from "./parts/panel-tabs.js";
import { RANGE_TOOL_STYLE } from "./parts/range-tool.js";
import { SLIDER_STYLE } from "./parts/slider.js";
import { STRIP_PREVIEW_STYLE } from "./parts/strip-preview.js";
import { SWATCHES_STYLE } from "./parts/swatches.js";
import { TOGGLE_STYLE } from "./parts/toggle.js";
import { ZONE_LANES_STYLE } from "./parts/zone-lanes.js";
import { LEDS_STYLE } from "./picture/leds.js";
import { PLAYLIST_STYLE } from "./playlist/style.js";
import { COLOR_CHIPS_STYLE } from "./tuning/color-chips.js";
import { DIRECTION_STYLE } from "./tuning/direction.js";
import { EFFECT_SLIDERS_STYLE } from "./tuning/effect-sliders.js";

const FRAME = /* css */ `
  :host { display: block; height: 100%; }
  ha-card { height: 100%; overflow: hidden auto; }
  .body {
    --radius: var(--ha-card-features-border-radius, var(--ha-border-radius-lg, 12px));
    --small: var(--ha-font-size-s, 12px);
    --well: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
    --tint: color-mix(in srgb, var(--accent) 20%, transparent);
    --chosen: color-mix(in srgb, var(--primary-color) 20%, transparent);
    --edge: inset 0 0 0 1px color-mix(in srgb, var(--primary-text-color) 12%, transparent);
    --ease: 180ms ease-in-out;
    padding: 12px;
    color: var(--primary-text-color);
    container-type: inline-size;
    -webkit-tap-highlight-color: transparent;
  }
  @media (prefers-reduced-motion: reduce) { .body { --ease: 0s; } }
  .body, .controls, .stack { display: flex; flex-direction: column; gap: 12px; }
  .body.away .controls [inert], .body.away .lanes, .panel [inert] { opacity: 0.4; }
  .warning { display: flex; align-items: center; gap: 12px; padding: 16px; overflow-wrap: anywhere; }
  .warning ha-icon { color: var(--warning-color); }
  [hidden] { display: none !important; }
  .clipped { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .wrapped { min-width: 0; overflow-wrap: anywhere; }
  .unseen { position: absolute; width: 0; height: 0; padding: 0; overflow: hidden; border: none; opacity: 0; }
  :focus-visible { outline: 2px solid var(--primary-text-color); outline-offset: 1px; }
  ha-icon { display: flex; flex: none; }
`;

const FORMS = /* css */ `
  button, input, select { padding: 0; border: none; color: inherit; background: none; font: inherit; }
  button { cursor: pointer; }
  button:disabled, button[aria-disabled="true"] { cursor: default; opacity: 0.4; }
  .row { display: flex; align-items: center; gap: 8px; }
  .row > .field, .row > .hint, .even > * { flex: 1; min-width: 0; }
  .row.even > * { flex: 1; }
  .row.end { flex-wrap: wrap; justify-content: end; }
  .row.end > .danger { margin-inline-end: auto; }
  @container (width < 270px) {
    .row { flex-wrap: wrap; }
    .panel .row > select.field { flex: 1; }
    .row > .field, .row > .hint, .row.even > * { flex-basis: 100%; }
  }
  .hint { margin: 0; padding: 0 2px; color: var(--secondary-text-color); font-size: var(--small); line-height: 1.4; }
  .hint.error { color: var(--error-color); overflow-wrap: anywhere; }
  .field { display: flex; align-items: center; gap: 8px; height: 40px; padding: 0 12px; border-radius: var(--radius); }
  .field { color: var(--secondary-text-color); background: var(--well); --mdc-icon-size: 20px; }
  .row > select.field { flex: none; padding: 0 8px; color: var(--primary-text-color); cursor: pointer; }
  .row > select.field { border-inline-end: 6px solid transparent; }
  option { color: var(--primary-text-color); background: var(--card-background-color); }
  .field span { padding-top: 2px; font-size: var(--small); white-space: nowrap; }
  .field:focus-within { outline: 2px solid var(--primary-color); outline-offset: -2px; }
  .field input { flex: 1; width: 0; height: 100%; color: var(--primary-text-color); outline: none; text-overflow: ellipsis; }
  .field input::placeholder { color: var(--secondary-text-color); font-size: var(--ha-font-size-m, 14px); }
  /* Safari on a phone zooms the page in on smaller text. */
  @media (pointer: coarse) { .field input { font-size: 16px; } }
  .action { flex: none; height: 40px; padding: 0 16px; border-radius: 20px; background: var(--well); }
  .action { font-weight: var(--ha-font-weight-medium, 500); }
  .action.round { display: grid; place-items: center; width: 40px; padding: 0; --mdc-icon-size: 20px; }
  .actions > .action { flex: 1; padding: 0 8px; }
  .action.main { color: var(--text-primary-color); background: var(--primary-color); }
  .action.danger, .action[aria-pressed="true"] { color: var(--error-color); background: color-mix(in srgb, var(--error-color) 12%, transparent); }
  .action.harmless[aria-pressed="true"] { color: inherit; background: var(--chosen); }
  .chips { display: flex; flex-wrap: wrap; gap: 6px; }
  .chip { height: 30px; padding: 0 11px; border-radius: 15px; font-size: var(--small); box-shadow: var(--edge); }
  .chip[aria-selected="true"] { background: var(--chosen); box-shadow: none; }
  @media (forced-colors: active) { .chip[aria-selected="true"], .action, .field, .slider { border: 1px solid; } }
  .list { display: grid; max-height: 220px; margin: -4px 0; overflow-y: auto; scrollbar-width: thin; }
  .entry { display: flex; align-items: center; gap: 4px; min-width: 0; }
  .entry .chip { flex: none; }
  .item { flex: 1; display: flex; align-items: center; gap: 8px; min-width: 0; min-height: 40px; padding: 0 8px; text-align: start; }
  .item { border-radius: var(--radius); outline-offset: -2px; --mdc-icon-size: 18px; }
  .item > :first-child { flex: 1; }
  .item ha-icon { color: var(--secondary-text-color); }
  .item .hint { white-space: nowrap; }
  @container (width < 270px) {
    .item { flex-wrap: wrap; gap: 0 4px; padding: 4px 2px; --mdc-icon-size: 14px; }
    .item > :first-child { flex-basis: 100%; }
    .field > ha-icon { display: none; }
    .field { padding: 0 10px; }
    .chips.even > .chip { flex-basis: 100%; }
    .row.end > .action, form.row > .main { flex: 1; }
    .row.end > .action { white-space: nowrap; }
    .row.end > .danger { margin: 0; }
    .confirmation .action { padding: 0 8px; }
  }
  @media (hover: hover) { .item:hover { background: var(--well); } }
`;

const PANELS = /* css */ `
  .preset-tools > .pills { flex: 1; }
  .row.rename > .field { flex-basis: 100%; }
  .writing > .pill { flex: 1; max-width: 100%; box-sizing: border-box; }
  .writing > .pill:first-child { white-space: nowrap; }
  .scales { display: grid; grid-template-columns: auto 1fr; align-items: center; gap: 8px 12px; }
  .scales > span { padding: 0 2px; color: var(--secondary-text-color); font-size: var(--small); }
  @container (width < 270px) {
    .scales { grid-template-columns: 1fr; gap: 4px; }
    .gallery.presets { grid-template-columns: 1fr; }
    .preset-tools { justify-content: end; }
    .preset-tools > .pills { flex-basis: 100%; }
  }
  .gallery.palettes { grid-template-columns: repeat(auto-fill, minmax(min(88px, 40%), 1fr)); max-height: 256px; }
  .gallery.palettes:not(:lang(en)) { grid-template-columns: repeat(auto-fill, minmax(min(96px, 40%), 1fr)); }
  .palettes .tile { background: var(--well); overflow: hidden; }
  .palettes .tile > :first-child { height: 28px; forced-color-adjust: none; }
  .palettes .tile > :last-child { padding: 3px 4px 4px; }
  .cursor { position: absolute; inset-block: 26px; display: none; min-width: 2px; border-radius: 4px; }
  .tool:focus-visible .cursor { display: block; outline: 2px solid white; box-shadow: 0 0 0 3px black; }
`;

export const STYLE = [
  FRAME,
  FORMS,
  LEDS_STYLE,
  HEADER_STYLE,
  STRIP_PREVIEW_STYLE,
  RANGE_TOOL_STYLE,
  ZONE_LANES_STYLE,
  PART_LANE_STYLE,
  JOINED_NOTE_STYLE,
  PARTS_PANEL_STYLE,
  SLIDER_STYLE,
  PANEL_TABS_STYLE,
  GALLERY_STYLE,
  SWATCHES_STYLE,
  CONFIRMATION_STYLE,
  TOGGLE_STYLE,
  COLOR_CHIPS_STYLE,
  DIRECTION_STYLE,
  EFFECT_SLIDERS_STYLE,
  PANELS,
  PLAYLIST_STYLE,
].join("");

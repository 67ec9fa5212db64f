// The editor's style sheet: the card's, the dialog's layout, and then each part's own.

import { STYLE } from "../style.js";
import { CODE_BOX_STYLE } from "./code-box.js";
import { CODE_NOTE_STYLE } from "./code-note.js";
import { COST_STYLE } from "./cost.js";
import { DESCRIBE_BOX_STYLE } from "./describe-box.js";
import { LIVE_VALUES_STYLE } from "./live-values.js";
import { REFERENCE_STYLE } from "./reference.js";
import { SAVE_BAR_STYLE } from "./save-bar.js";
import { START_PAGE_STYLE } from "./start-page.js";
import { TUNING_STYLE } from "./tuning.js";

const DIALOG = /* css */ `
  :host { height: 0; }
  dialog { width: min(1280px, 100vw - 48px); height: min(900px, 100dvh - 48px); max-width: none; max-height: none; }
  dialog { box-sizing: border-box; padding: 0; overflow: hidden; border: none; border-radius: var(--ha-border-radius-3xl, 24px); }
  dialog { background: var(--ha-dialog-surface-background, var(--mdc-theme-surface, var(--card-background-color))); }
  dialog { font-size: var(--ha-font-size-m, 14px); line-height: 1.4; }
  dialog::backdrop { background: rgb(0 0 0 / 0.5); }
  dialog * { overscroll-behavior: contain; }
  .body { height: 100%; gap: 0; padding: 0; --margin: 20px; --accent: var(--primary-color); }
  .body { --mono: var(--ha-font-family-code, monospace); }
  @media (width < 808px), (height < 500px) {
    dialog { width: 100vw; height: 100dvh; border-radius: 0; }
    dialog { padding: var(--safe-area-inset-top, 0) var(--safe-area-inset-right, 0) var(--safe-area-inset-bottom, 0) var(--safe-area-inset-left, 0); }
    .body { --margin: 12px; }
  }
  @media (forced-colors: active) { dialog { border: 1px solid; } }
  header { padding: 10px var(--margin); }
  header .titles { flex: 1; display: flex; align-items: baseline; gap: 8px; min-width: 0; padding: 0 2px; }
  header + .error { padding: 0 var(--margin); }
  h2 { margin: 0; font-size: var(--ha-font-size-xl, 20px); }
  h3 { margin: 0 2px -4px; font-size: inherit; }
  h2, h3, h4, summary { font-weight: var(--ha-font-weight-medium, 500); }
`;

const WORK_PAGE = /* css */ `
  .work-page { flex: 1; display: flex; flex-direction: column; min-height: 0; }
  .desk { flex: 1; display: grid; gap: 12px 20px; min-height: 0; padding: 0 var(--margin); }
  .desk { grid-template: "code preview" auto "code controls" minmax(0, 1fr) / minmax(0, 1fr) clamp(300px, 32%, 400px); }
  .desk > .preview { grid-area: preview; container-type: inline-size; --tallest: min(284px, 28dvh); }
  .has-shape .desk > .preview { --picture: clamp(var(--row), 340px / var(--aspect), var(--tallest)); }
  .writing-side { grid-area: code; gap: 8px; min-height: 0; padding-bottom: 8px; }
  .writing-side > .code { flex: 1; min-height: 0; }
  .control-side { grid-area: controls; margin: -4px -4px 0; padding: 4px 4px 12px; overflow-y: auto; scrollbar-width: thin; }
  .control-side > * { flex: none; }
  @container (width < 760px) {
    .desk { display: flex; flex-direction: column; overflow-y: auto; scroll-padding-top: 170px; }
    .desk > * { flex: none; }
    .desk > .preview { position: sticky; top: 0; z-index: 1; --row: 56px; --tallest: min(160px, 20dvh); }
    .desk > .preview { border-radius: var(--radius); background: var(--card-background-color); }
    .writing-side { padding: 0; }
    .writing-side > .code { flex: none; min-height: 140px; max-height: 42dvh; overscroll-behavior: auto; }
    .control-side { overflow: visible; }
  }
`;

export const EDITOR_STYLE = [
  STYLE,
  DIALOG,
  START_PAGE_STYLE,
  WORK_PAGE,
  CODE_BOX_STYLE,
  CODE_NOTE_STYLE,
  COST_STYLE,
  TUNING_STYLE,
  LIVE_VALUES_STYLE,
  REFERENCE_STYLE,
  DESCRIBE_BOX_STYLE,
  SAVE_BAR_STYLE,
].join("");

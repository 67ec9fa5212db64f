// A grid of effects or presets to choose from, each with its clip.

import { h, icon, setAttributes } from "../dom.js";
import { Thumbnail } from "../picture/thumbnail.js";
import { Choices } from "./choices.js";

export const GALLERY_STYLE = /* css */ `
  .gallery {
    position: relative;
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100px, 40%), 1fr));
    grid-auto-rows: max-content;
    align-content: start;
    gap: 8px;
    max-height: 279px;
    margin: -4px -4px -2px;
    padding: 4px;
    scroll-padding-block: 4px;
    overflow-y: auto;
    scrollbar-width: thin;
    scrollbar-color: var(--scrollbar-thumb-color) transparent;
  }
  .gallery.searched .heading, .gallery:empty { display: none; }
  .heading { grid-column: 1 / -1; margin: 2px 2px -2px; color: var(--secondary-text-color); font-size: var(--small); }
  .heading { font-weight: var(--ha-font-weight-medium, 500); line-height: 16px; }
  .tile { position: relative; display: grid; min-width: 0; border-radius: 10px; font-size: var(--small); line-height: 16px; }
  .tile[aria-selected="true"] { outline: 2px solid var(--primary-color); outline-offset: 1px; }
  .tile[aria-selected="true"] { font-weight: var(--ha-font-weight-medium, 500); }
  .tile .wrapped:not(:lang(en)) { hyphens: auto; hyphenate-limit-chars: 12 4 4; }
  .tile .long-word { font-size: calc(var(--small) - 1.5px); }
  .tile:focus-visible { outline: 2px solid var(--primary-text-color); outline-offset: 1px; }
  .tile .leds { position: absolute; inset: 0; border-radius: inherit; --inset: 8px; --line: 21px; }
  .tile .leds + span { position: relative; padding: 36px 4px 6px; color: rgb(255 255 255 / 0.8); forced-color-adjust: none; }
  .has-shape .tile { --shape-height: clamp(28px, 92px / var(--aspect), 54px); }
  .has-shape .tile .leds { --inset: 7px; }
  .has-shape .tile .leds + span { padding-top: calc(var(--shape-height) + 11px); }
  .has-shape .gallery:not(.palettes) { grid-template-columns: repeat(auto-fill, minmax(min(92px, 40%), 1fr)); }
  .tile .notes { position: relative; display: flex; align-items: center; justify-content: center; gap: 3px; margin: -4px 0 5px; }
  .tile .notes { color: rgb(255 255 255 / 0.7); font-size: calc(var(--small) - 1px); forced-color-adjust: none; --mdc-icon-size: 13px; }
  .tile .notes > span { margin-inline-end: 3px; }
  .tile[data-mark]::after { content: attr(data-mark) / ""; position: absolute; inset-block-start: 0; inset-inline-end: 0; }
  .tile[data-mark]::after { box-sizing: border-box; min-width: 20px; max-width: 90%; padding: 2px 6px; border-radius: 10px; }
  .tile[data-mark]::after { color: var(--text-primary-color); background: var(--primary-color); }
  .tile[data-mark]::after { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .deleting .tile { outline: 2px dashed var(--error-color); outline-offset: 1px; }
  .renaming .tile { outline: 2px dashed var(--primary-color); outline-offset: 1px; }
  :is(.deleting, .renaming) .tile:focus { outline-style: solid; }
  .tile:is(:hover, [aria-selected="true"]) .leds + span { color: white; }
`;

/**
 * @typedef {object} GalleryEntry
 * @property {string} key In the light's effect list.
 * @property {string} label
 * @property {string} [heading]
 * @property {string} [about] A sentence under the label.
 * @property {{icon: string, label: string, short?: string}[]} [notes] Icons under the label.
 */

/**
 * A word as long as "Sonnenuntergang" fits a phone's tile only in smaller letters.
 * @param {string} label
 */
export const tileLabel = (label) =>
  h("span", { class: /\p{L}{14}/u.test(label) ? "wrapped long-word" : "wrapped" }, label);

export class Gallery extends Choices {
  #api;
  /** @type {Map<string, {option: HTMLElement, thumbnail: Thumbnail}>} */
  #tiles = new Map();
  /** @type {{element: HTMLElement, keys: string[]}[]} */
  #headings = [];

  /**
   * @param {ClipSource} api
   * @param {string} label
   * @param {(key: string) => void} onChoose
   */
  constructor(api, label, onChoose) {
    super("gallery", label, onChoose);
    this.#api = api;
  }

  /** @param {GalleryEntry[]} entries */
  fill(entries) {
    this.close();
    for (const { key, label, heading, about, notes = [] } of entries) {
      if (heading && heading !== this.#headings.at(-1)?.element.textContent) {
        const element = h("div", { class: "heading", "aria-hidden": true }, heading);
        this.#headings.push({ element, keys: [] });
        this.element.append(element);
      }
      this.#headings.at(-1)?.keys.push(key);
      const thumbnail = new Thumbnail(this.#api, key);
      const noted = notes.map((note) => note.label).join(", ") || undefined;
      const option = this.add(
        key,
        { class: "tile", title: noted ? `${label} (${noted})` : label, "aria-description": noted },
        thumbnail.element,
        tileLabel(label),
      );
      if (about) {
        option.append(h("span", { class: "sentence", "aria-hidden": true }, about));
        setAttributes(option, { "aria-description": about });
      }
      const signs = notes.flatMap((note) => [icon(note.icon), ...(note.short ? [h("span", {}, note.short)] : [])]);
      if (noted) option.append(h("span", { class: "notes", "aria-hidden": true }, ...signs));
      for (const type of ["pointerenter", "focus"]) option.addEventListener(type, () => thumbnail.setHovered(true));
      for (const type of ["pointerleave", "blur"]) option.addEventListener(type, () => thumbnail.setHovered(false));
      this.#tiles.set(key, { option, thumbnail });
    }
  }

  /** @param {(string | undefined)[]} keys Those whose clips may have changed. */
  reload(keys) {
    for (const [key, { thumbnail }] of this.#tiles) if (keys.includes(key)) thumbnail.reload();
  }

  /** @param {(key: string) => string} markOf A few characters for a tile's corner, or none. */
  mark(markOf) {
    for (const [key, { option }] of this.#tiles) setAttributes(option, { "data-mark": markOf(key) || undefined });
  }

  /**
   * @param {string | undefined} chosen
   * @param {(key: string) => boolean} isShown
   */
  show(chosen, isShown = () => true) {
    for (const { element, keys } of this.#headings) element.hidden = !keys.some(isShown);
    return super.show(chosen, isShown);
  }

  close() {
    this.#headings = [];
    for (const { thumbnail } of this.#tiles.values()) thumbnail.close();
    this.#tiles.clear();
    this.clear();
  }
}

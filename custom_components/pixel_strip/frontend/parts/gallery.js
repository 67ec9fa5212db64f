// A grid of effects or presets to choose from, each with its clip.

import { h } from "../dom.js";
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
  .tile:focus-visible { outline: 2px solid var(--primary-text-color); outline-offset: 1px; }
  .tile .leds { position: absolute; inset: 0; border-radius: inherit; --inset: 8px; --line: 21px; }
  .tile .leds + span { position: relative; padding: 36px 4px 6px; color: rgb(255 255 255 / 0.8); forced-color-adjust: none; }
  .deleting .tile { outline: 2px dashed var(--error-color); outline-offset: 1px; }
  .deleting .tile:focus { outline-style: solid; }
  .tile:is(:hover, [aria-selected="true"]) .leds + span { color: white; }
`;

export class Gallery extends Choices {
  #api;
  /** @type {Thumbnail[]} */
  #thumbnails = [];
  /** @type {{element: HTMLElement, keys: string[]}[]} */
  #headings = [];

  /**
   * @param {import("../link/light-api.js").LightApi} api
   * @param {string} label
   * @param {(key: string) => void} onChoose
   */
  constructor(api, label, onChoose) {
    super("gallery", label, onChoose);
    this.#api = api;
  }

  /** @param {{key: string, label: string, heading?: string}[]} entries Each key is in the light's effect list. */
  fill(entries) {
    this.close();
    for (const { key, label, heading } of entries) {
      if (heading && heading !== this.#headings.at(-1)?.element.textContent) {
        const element = h("div", { class: "heading", "aria-hidden": true }, heading);
        this.#headings.push({ element, keys: [] });
        this.element.append(element);
      }
      this.#headings.at(-1)?.keys.push(key);
      const thumbnail = new Thumbnail(() => this.#api.clip(key));
      const option = this.add(
        key,
        { class: "tile", title: label },
        thumbnail.element,
        h("span", { class: "wrapped" }, label),
      );
      for (const type of ["pointerenter", "focus"]) option.addEventListener(type, () => thumbnail.setHovered(true));
      for (const type of ["pointerleave", "blur"]) option.addEventListener(type, () => thumbnail.setHovered(false));
      this.#thumbnails.push(thumbnail);
    }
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
    for (const thumbnail of this.#thumbnails.splice(0)) thumbnail.close();
    this.clear();
  }
}

// The editor's first page: a blank start, the texts that aren't saved, the user's effects and the examples.

import { button, changeDetector, h, icon, iconButton } from "../dom.js";
import { effectsVersion, ownEffects } from "../effect-info.js";
import { Confirmation } from "../parts/confirmation.js";
import { ErrorLine } from "../parts/error-line.js";
import { Gallery } from "../parts/gallery.js";
import { language, text } from "../text.js";
import { forget, idOfOwn, newWork, unsavedWork } from "./unsaved.js";

export const START_PAGE_STYLE = /* css */ `
  .start-page { padding: 4px var(--margin) var(--margin); overflow-y: auto; }
  .start-page > .row { flex-wrap: wrap; }
  .start-page > .row > p { flex: 1 1 260px; margin: 0 2px; color: var(--secondary-text-color); }
  .start-page .list { max-height: none; grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr)); gap: 6px 16px; margin: 0; }
  .start-page .item { background: var(--well); }
  .body .start-page .gallery.gallery { grid-template-columns: repeat(auto-fill, minmax(min(200px, 45%), 1fr)); gap: 10px; }
  .start-page .gallery { flex: none; max-height: none; overflow: visible; }
  .start-page .heading { margin-top: 8px; color: inherit; font-size: inherit; }
  .start-page .tile { align-content: start; font-size: inherit; }
  .start-page .tile .leds + span { padding-bottom: 8px; color: white; font-size: inherit; }
  .has-shape .start-page .tile { --shape-height: clamp(28px, 150px / var(--aspect), 84px); }
  .tile .sentence { position: relative; margin-top: -4px; padding: 0 10px 10px; font-size: var(--small); }
  .tile .sentence { color: rgb(255 255 255 / 0.7); forced-color-adjust: none; }
`;

/** Sets an example's key apart from an effect's. */
const EXAMPLE = "example:";
const GROUPS = /** @type {const} */ (["examples", "examples_live", "examples_plane"]);

/** @param {Example} example */
const groupOf = ({ entities, plane }) => GROUPS[entities.length > 0 ? 1 : plane ? 2 : 0];

const blank = () => `def pixel(p):\n    # ${text("blank_comment")}\n    return hsv(p.x + p.time / 10, 1, 1)\n`;

export class StartPage {
  #api;
  #examples;
  #onOpen;
  #gallery;
  #blank;
  #unsavedList = h("div", { class: "list" });
  #unsaved = h(
    "section",
    { class: "stack", "aria-label": text("unsaved") },
    h("h3", {}, text("unsaved")),
    this.#unsavedList,
  );
  #confirmation = new Confirmation();
  #error = new ErrorLine();
  #changed = changeDetector();
  /** @type {Effect[]} */
  #own = [];

  /**
   * @param {import("./api.js").EditorApi} api
   * @param {Example[]} examples
   * @param {(work: Work) => void} onOpen
   */
  constructor(api, examples, onOpen) {
    this.#api = api;
    this.#examples = GROUPS.flatMap((group) => examples.filter((example) => groupOf(example) === group));
    this.#onOpen = onOpen;
    /** @type {ClipSource} */
    const clips = {
      clip: (key) => (key.startsWith(EXAMPLE) ? api.exampleClip(key.slice(EXAMPLE.length)) : api.light.clip(key)),
      onReshaped: (listener) => api.light.onReshaped(listener),
    };
    this.#gallery = new Gallery(clips, text("starting_points"), (key) => {
      const example = examples.find((one) => EXAMPLE + one.key === key);
      const effect = this.#own.find((one) => one.key === key);
      if (example) onOpen(newWork(example));
      else if (effect) this.edit(effect.label);
    });
    const startBlank = () => onOpen(newWork({ name: "", source: blank() }));
    this.#blank = button({ class: "pill" }, startBlank, icon("plus"), h("span", {}, text("start_blank")));
    const intro = h("div", { class: "row" }, h("p", {}, text("editor_intro")), this.#blank);
    const below = [this.#unsaved, this.#confirmation.element, this.#error.element, this.#gallery.element];
    this.element = h("div", { class: "stack start-page" }, intro, ...below);
  }

  open() {
    this.#error.clear();
    this.#confirmation.withdraw();
    this.#listUnsaved();
    this.#blank.focus({ preventScroll: true });
  }

  /** @param {Description} light */
  update(light) {
    if (!this.#changed(effectsVersion(light))) return;
    this.#own = ownEffects(light);
    this.#gallery.fill([
      ...this.#own.map(({ key, label }) => ({ key, label, heading: text("group_own") })),
      ...this.#examples.map((example) => ({
        key: EXAMPLE + example.key,
        label: example.name,
        about: example.description,
        heading: text(groupOf(example)),
      })),
    ]);
    this.#gallery.show(undefined);
  }

  close() {
    this.#gallery.close();
  }

  /** @param {string} name An own effect's. If it has unsaved changes, those are opened. */
  edit(name) {
    return this.#error.attempt(async () => {
      const unsaved = unsavedWork().find(({ id }) => id === idOfOwn(name));
      this.#onOpen(unsaved ?? newWork({ name, source: await this.#api.sourceOf(name) }, true));
    });
  }

  #listUnsaved() {
    const rows = unsavedWork().map((work) => {
      const name = work.name.trim() || text("new_effect");
      const when = new Date(work.changed_at).toLocaleString(language(), {
        dateStyle: "medium",
        timeStyle: "short",
      });
      // Another tab may have gone on with it since it was listed.
      const resume = () => this.#onOpen(unsavedWork().find(({ id }) => id === work.id) ?? work);
      const attributes = { class: "item", "aria-label": text("continue_with", { name }), "aria-description": when };
      return h(
        "div",
        { class: "entry" },
        button(attributes, resume, h("span", { class: "clipped" }, name), h("span", { class: "hint" }, when)),
        iconButton(text("discard_unsaved", { name }), "delete-outline", () => this.#discard(work.id, name)),
      );
    });
    this.#unsavedList.replaceChildren(...rows);
    this.#unsaved.hidden = rows.length === 0;
  }

  /**
   * @param {string} id
   * @param {string} name
   */
  async #discard(id, name) {
    if (!(await this.#confirmation.ask(text("ask_discard_text", { name }), "discard"))) return;
    forget(id);
    this.open();
  }
}

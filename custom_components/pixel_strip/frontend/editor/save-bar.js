// Names, saves, starts and deletes the effect that is open.

import { button, h, setAttributes, setText } from "../dom.js";
import { outline } from "../folding.js";
import { Confirmation } from "../parts/confirmation.js";
import { ErrorLine } from "../parts/error-line.js";
import { text } from "../text.js";
import { isChanged, newWork } from "./unsaved.js";

export const SAVE_BAR_STYLE = /* css */ `
  .save-bar { gap: 8px; padding: 10px var(--margin); border-top: 1px solid var(--divider-color); }
  .save-bar form { flex-wrap: wrap; }
  .save-bar form > .field { flex: 1 1 120px; max-width: 360px; }
  .save-bar form > .hint { flex: 1 1 0; }
  @container (width < 760px) {
    .save-bar form > .field { max-width: none; }
    .save-bar form > .hint { order: 1; flex-basis: 100%; }
    .save-bar form > .hint:empty { position: absolute; }
  }
  @container (width < 480px) {
    .save-bar form:has(> .danger:not([hidden])) > .field { flex-basis: 100%; }
    .save-bar form:has(> .danger:not([hidden])) > .action { flex: 1 0 auto; padding: 0 8px; }
  }
`;

/**
 * @typedef {object} Desk
 * @property {() => Work} work The text that is open.
 * @property {(name: string) => void} rename
 * @property {() => Promise<string | undefined>} check Why the text can't be saved, if that is known.
 * @property {(work: Work, saved: Work["base"]) => void} saved
 * @property {(work: Work) => void} deleted
 * @property {() => Promise<void>} start
 */

export class SaveBar {
  #api;
  #desk;
  #name = h("input", { "aria-label": text("name"), autocomplete: "off", enterkeyhint: "done" });
  #status = h("p", { class: "hint wrapped", role: "status" });
  #delete = button({ class: "action danger" }, () => this.#error.attempt(() => this.#remove()), text("delete"));
  #start = button({ class: "action" }, () => this.#error.attempt(() => this.#desk.start()), text("start_it"));
  #save = h("button", { class: "action main" });
  #error = new ErrorLine();
  #confirmation = new Confirmation();
  #justSaved = false;

  /**
   * @param {import("./api.js").EditorApi} api
   * @param {Desk} desk
   */
  constructor(api, desk) {
    this.#api = api;
    this.#desk = desk;
    const field = h("label", { class: "field" }, h("span", {}, text("name")), this.#name);
    const form = h("form", { class: "row" }, field, this.#status, this.#delete, this.#start, this.#save);
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.save();
    });
    this.#name.addEventListener("input", () => desk.rename(this.#name.value));
    // The question comes above the bar, so that the buttons stay where they are under a double tap.
    this.element = h("div", { class: "stack save-bar" }, this.#confirmation.element, this.#error.element, form);
  }

  reset() {
    this.#justSaved = false;
    this.#confirmation.withdraw();
    this.#error.clear();
  }

  /** @param {boolean} kept Whether the browser has stored the text. */
  update(kept) {
    const work = this.#desk.work();
    const changed = isChanged(work);
    if (this.#name.value !== work.name) this.#name.value = work.name;
    const saved = this.#justSaved ? text("saved", { name: work.base.name }) : "";
    setText(this.#status, changed ? text(kept ? "kept_unsaved" : "cannot_keep") : saved);
    setAttributes(this.#status, { class: kept ? "hint wrapped" : "hint error" });
    setText(this.#save, text(work.own && outline(work.name) !== outline(work.base.name) ? "save_as_new" : "save"));
    this.#delete.hidden = !work.own;
    this.#start.hidden = !work.own || changed;
  }

  save() {
    this.#error.attempt(() => this.#store());
  }

  async #store() {
    const work = this.#desk.work();
    const [name, source] = [work.name.trim(), work.source];
    if (!name) {
      this.#name.focus();
      throw new Error(text("needs_name"));
    }
    const error = await this.#desk.check();
    if (error) throw new Error(text("mend_first", { error }));
    const replaced = await this.#api.find(name);
    const question = replaced === null ? undefined : await this.#questionFor(work, replaced);
    if (question && !(await this.#confirmation.ask(question, "replace"))) return;
    await this.#api.save(name, source, replaced === null);
    this.#justSaved = work === this.#desk.work();
    this.#desk.saved(work, { name, source });
  }

  /**
   * @param {Work} work
   * @param {string} name That of the effect that it would replace.
   */
  async #questionFor({ own, base }, name) {
    if (!own || name !== (await this.#api.find(base.name))) return text("ask_replace_effect", { name });
    const stored = newWork({ name, source: await this.#api.sourceOf(name) });
    return stored.source === base.source ? undefined : text("ask_replace_changed", { name });
  }

  async #remove() {
    const work = this.#desk.work();
    if (!(await this.#confirmation.ask(text("ask_delete_effect", { name: work.base.name }), "delete"))) return;
    await this.#api.delete(work.base.name);
    this.#desk.deleted(work);
  }
}

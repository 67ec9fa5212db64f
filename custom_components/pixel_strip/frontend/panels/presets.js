// The board's presets: start one, save the light's look as one, or delete one.

import { button, changeDetector, h, icon, setAttributes } from "../dom.js";
import { Confirmation } from "../parts/confirmation.js";
import { ErrorLine } from "../parts/error-line.js";
import { Gallery } from "../parts/gallery.js";
import { text } from "../text.js";

export class PresetsPanel {
  #api;
  #gallery;
  #hint = h("p", { class: "hint" }, text("no_presets"));
  #name = h("input", { placeholder: text("preset_name"), "aria-label": text("preset_name"), enterkeyhint: "done" });
  #save = h("button", { class: "action main" }, text("save"));
  #bin = button(
    { class: "action round", title: text("delete_presets"), "aria-label": text("delete_presets") },
    (event) => event.detail < 2 && this.#setDeleting(!this.#deleting),
    icon("delete-outline"),
  );
  #binHint = h("p", { class: "hint", role: "status" }, text("choose_to_delete"));
  #error = new ErrorLine();
  #confirmation = new Confirmation();
  #changed = changeDetector();
  /** While this is set, a tap on a preset asks to delete it, and doesn't start it. */
  #deleting = false;

  /** @param {import("../link/light-api.js").LightApi} api */
  constructor(api) {
    this.#api = api;
    this.#gallery = new Gallery(api, text("presets"), (effect) =>
      this.#deleting ? this.#delete(effect) : api.turnOn({ effect }),
    );
    this.#gallery.element.classList.add("presets");
    const field = h("label", { class: "field" }, icon("bookmark-plus-outline"), this.#name);
    const form = h("form", { class: "row" }, field, this.#save, this.#bin);
    form.addEventListener("input", () => this.#setDeleting(false));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#error.attempt(() => this.#saveAs(this.#name.value.trim()));
    });
    const below = [this.#binHint, this.#error.element, this.#confirmation.element];
    this.element = h("div", {}, this.#hint, this.#gallery.element, form, ...below);
  }

  get unsaved() {
    return this.#name.value.trim() !== "";
  }

  open() {
    this.#changed = changeDetector();
    this.#setDeleting(false);
  }

  /** @param {View} view */
  update({ presets, palettes, look, state }) {
    // Clips that were asked for while the board was away never came.
    const rebuilt = this.#changed(presets, palettes, state.state === "unavailable");
    if (rebuilt) this.#gallery.fill(presets.map(({ name }) => ({ key: name, label: name })));
    this.#hint.hidden = this.#gallery.show(state.state === "on" ? look.preset : undefined) > 0;
    this.#bin.hidden = presets.length === 0;
    if (presets.length === 0 && this.#deleting) this.#setDeleting(false);
    if (rebuilt) this.#gallery.reveal();
  }

  close() {
    this.#confirmation.withdraw();
    this.#gallery.close();
  }

  /** @param {string} name */
  async #saveAs(name) {
    this.#setDeleting(false);
    const replaced = await this.#api.findPreset(name);
    if (replaced !== null && !(await this.#confirmation.ask(text("ask_replace", { name: replaced }), "replace")))
      return;
    if ((await this.#api.savePreset(name)) && this.#name.value.trim() === name) this.#name.value = "";
    this.#save.disabled = !this.unsaved;
  }

  /** @param {string} name */
  async #delete(name) {
    if (!(await this.#confirmation.ask(text("ask_delete_preset", { name }), "delete"))) return;
    if (await this.#api.deletePreset(name)) this.#setDeleting(false);
  }

  /** @param {boolean} deleting */
  #setDeleting(deleting) {
    this.#deleting = deleting;
    this.#confirmation.withdraw();
    this.#error.clear();
    this.#gallery.element.classList.toggle("deleting", deleting);
    setAttributes(this.#bin, { "aria-pressed": deleting });
    this.#binHint.hidden = !deleting;
    this.#save.disabled = !this.unsaved;
  }
}

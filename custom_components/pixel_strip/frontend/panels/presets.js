// The house's presets: start one, save the light's look as one, rename one or delete one.

import { button, changeDetector, h, icon, iconButton, setAttributes, setText } from "../dom.js";
import { effectsVersion, isPainting } from "../effect-info.js";
import { hasLibrary } from "../link/firmware.js";
import { Confirmation } from "../parts/confirmation.js";
import { ErrorLine } from "../parts/error-line.js";
import { Gallery } from "../parts/gallery.js";
import { presetEntries } from "../parts/preset-entries.js";
import { Toggle } from "../parts/toggle.js";
import { text } from "../text.js";

/** @typedef {"play" | "rename" | "delete"} Mode What a tap on a preset does. */

export class PresetsPanel {
  #api;
  #gallery;
  #hint = h("p", { class: "hint" }, text("no_presets"));
  #name = h("input", { enterkeyhint: "done" });
  #save = h("button", { class: "action main" }, text("save"));
  #form = h(
    "form",
    { class: "row" },
    h("label", { class: "field" }, icon("bookmark-plus-outline"), this.#name),
    this.#save,
  );
  /** @type {Toggle} */
  #withBrightness = new Toggle(text("brightness"), "plus", (on) => this.#withBrightness.show(on));
  /** @type {Toggle} */
  #withZones = new Toggle(text("zones"), "plus", (on) => this.#withZones.show(on));
  #pencil = iconButton(text("rename_presets"), "pencil-outline", (event) => this.#switchMode(event, "rename"));
  #bin = iconButton(text("delete_presets"), "delete-outline", (event) => this.#switchMode(event, "delete"));
  #extras = h(
    "div",
    { class: "row preset-tools" },
    h(
      "div",
      { class: "pills", role: "group", "aria-label": text("save_with") },
      this.#withBrightness.element,
      this.#withZones.element,
    ),
    this.#pencil,
  );
  #modeHint = h("p", { class: "hint", role: "status" });
  #newName = h("input", { autocomplete: "off", enterkeyhint: "done" });
  #renameForm = h(
    "form",
    { class: "row end rename", hidden: true },
    h("label", { class: "field" }, this.#newName),
    button({ class: "action" }, () => this.#endRenaming(), text("cancel")),
    h("button", { class: "action main" }, text("rename")),
  );
  #error = new ErrorLine();
  #confirmation = new Confirmation();
  #changed = changeDetector();
  #covered = changeDetector();
  /** @type {Mode} */
  #mode = "play";
  /** @type {string | undefined} The preset whose new name is being typed. */
  #renamed;

  /** @param {import("../link/light-api.js").LightApi} api */
  constructor(api) {
    this.#api = api;
    this.#gallery = new Gallery(api, text("presets"), (name) => {
      if (this.#mode === "delete") this.#delete(name);
      else if (this.#mode === "rename") this.#beginRenaming(name);
      else api.turnOn({ effect: name });
    });
    this.#gallery.element.classList.add("presets");
    this.#pencil.classList.add("harmless");
    this.#form.addEventListener("input", () => this.#setMode("play"));
    this.#onSubmit(this.#form, () => this.#saveAs(this.#name.value.trim()));
    this.#onSubmit(this.#renameForm, () => this.#rename());
    this.#renameForm.addEventListener("keydown", (event) => event.key === "Escape" && this.#endRenaming());
    const below = [this.#modeHint, this.#renameForm, this.#error.element, this.#confirmation.element];
    this.element = h("div", {}, this.#hint, this.#gallery.element, this.#form, this.#extras, ...below);
  }

  get unsaved() {
    return this.#name.value.trim() !== "" || this.#renamed !== undefined;
  }

  open() {
    this.#changed = changeDetector();
    if (this.#renamed === undefined) this.#setMode("play");
  }

  /** @param {View} view */
  update(view) {
    const { presets, palettes, look, state, zones } = view;
    // Clips that were asked for while the board was away never came.
    const rebuilt = this.#changed(presets, palettes, effectsVersion(view), state.state === "unavailable");
    if (rebuilt) this.#gallery.fill(presetEntries(view));
    this.#hint.hidden = this.#gallery.show(state.state === "on" ? look.preset : undefined) > 0;
    this.#bin.hidden = this.#pencil.hidden = presets.length === 0;
    if (presets.length === 0 && this.#mode !== "play") this.#setMode("play");
    if (rebuilt) this.#gallery.reveal();

    const library = hasLibrary(view);
    const purpose = text(library && isPainting(look.effect) ? "painting_name" : "preset_name");
    setAttributes(this.#name, { placeholder: purpose, "aria-label": purpose });
    this.#extras.hidden = !library;
    const row = library ? this.#extras : this.#form;
    if (this.#bin.parentNode !== row) row.append(this.#bin);
    this.#withZones.element.hidden = zones.length === 0;
    // Where only zones show, there is nothing to save without them.
    if (this.#covered(look.effect === "zones")) this.#withZones.show(look.effect === "zones");
  }

  close() {
    this.#confirmation.withdraw();
    this.#gallery.close();
  }

  /**
   * @param {HTMLElement} form
   * @param {() => Promise<unknown>} work
   */
  #onSubmit(form, work) {
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#error.attempt(work);
    });
  }

  /** @param {string} name */
  async #saveAs(name) {
    this.#setMode("play");
    const replaced = await this.#api.findPreset(name);
    if (replaced !== null && !(await this.#confirmation.ask(text("ask_replace", { name: replaced }), "replace")))
      return;
    const ticked = (/** @type {Toggle} */ { on, element }) => on && !element.hidden && !this.#extras.hidden;
    await this.#api.savePreset(name, { brightness: ticked(this.#withBrightness), zones: ticked(this.#withZones) });
    if (this.#name.value.trim() === name) this.#name.value = "";
    this.#save.disabled = !this.unsaved;
  }

  /** @param {string} name */
  async #delete(name) {
    this.#error.clear();
    if (!(await this.#confirmation.ask(text("ask_delete_preset", { name }), "delete"))) return;
    await this.#error.attempt(async () => {
      await this.#api.deletePreset(name);
      this.#setMode("play");
    });
  }

  /** @param {string} name */
  #beginRenaming(name) {
    this.#error.clear();
    this.#renamed = this.#newName.value = name;
    setAttributes(this.#newName, { "aria-label": text("new_name", { name }) });
    setText(this.#modeHint, text("new_name", { name }));
    this.#renameForm.hidden = false;
    this.#newName.focus();
    this.#newName.select();
  }

  async #rename() {
    const name = this.#newName.value.trim();
    if (!name) throw new Error(text("needs_name"));
    if (this.#renamed !== undefined && name !== this.#renamed) await this.#api.renamePreset(this.#renamed, name);
    this.#endRenaming();
  }

  #endRenaming() {
    this.#setMode("play");
    this.#pencil.focus();
  }

  /**
   * @param {MouseEvent} event The second half of a double tap doesn't switch back.
   * @param {Mode} mode
   */
  #switchMode(event, mode) {
    if (event.detail < 2) this.#setMode(mode === this.#mode ? "play" : mode);
  }

  /** @param {Mode} mode */
  #setMode(mode) {
    this.#mode = mode;
    this.#renamed = undefined;
    this.#renameForm.hidden = true;
    this.#confirmation.withdraw();
    this.#error.clear();
    this.#gallery.element.classList.toggle("deleting", mode === "delete");
    this.#gallery.element.classList.toggle("renaming", mode === "rename");
    setAttributes(this.#bin, { "aria-pressed": mode === "delete" });
    setAttributes(this.#pencil, { "aria-pressed": mode === "rename" });
    this.#modeHint.hidden = mode === "play";
    setText(this.#modeHint, mode === "play" ? "" : text(`choose_to_${mode}`));
    this.#save.disabled = !this.unsaved;
  }
}

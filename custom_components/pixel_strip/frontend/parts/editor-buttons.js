// Leads an administrator to the effect editor, whose modules are loaded only then.

import { button, h, icon, setText } from "../dom.js";
import { ownEffects } from "../effect-info.js";
import { runsOwnEffects } from "../link/firmware.js";
import { text } from "../text.js";
import { ErrorLine } from "./error-line.js";

export class EditorButtons {
  /** Set before anything can be tapped. */
  #view = /** @type {View} */ ({});
  /** @type {Effect | undefined} */
  #shown;
  #editLabel = h("span", { class: "wrapped" });
  #edit = button(
    { class: "pill", "aria-haspopup": "dialog" },
    () => this.#open(this.#shown),
    icon("pencil-outline"),
    this.#editLabel,
  );
  #write = button(
    { class: "pill", "aria-haspopup": "dialog" },
    () => this.#open(undefined),
    icon("code-tags"),
    h("span", {}, text("write_effect")),
  );
  #buttons = h("div", { class: "pills writing" }, this.#write, this.#edit);
  #hint = h("p", { class: "hint" }, text("needs_firmware"));
  #error = new ErrorLine();
  element = h("div", { class: "stack" }, this.#buttons, this.#hint, this.#error.element);

  /** @param {View} view */
  update(view) {
    this.#view = view;
    this.#shown = ownEffects(view).find(({ key }) => key === view.look.effect && view.state.state === "on");
    this.element.hidden = !view.hass.user?.is_admin;
    this.#buttons.hidden = !runsOwnEffects(view);
    this.#hint.hidden = runsOwnEffects(view);
    this.#edit.hidden = !this.#shown;
    setText(this.#editLabel, text("edit", { name: this.#shown?.label ?? "" }));
  }

  /** @param {Effect | undefined} effect */
  #open(effect) {
    this.#error.attempt(async () => {
      const { openEditor } = await import("../editor/dialog.js").catch(() => {
        throw new Error(text("editor_not_loaded"));
      });
      openEditor(this.#view, effect);
    });
  }
}

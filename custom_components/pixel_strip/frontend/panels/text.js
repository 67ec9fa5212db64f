// Shows a text on a matrix.

import { button, changeDetector, h, icon } from "../dom.js";
import { Choices } from "../parts/choices.js";
import { ErrorLine } from "../parts/error-line.js";
import { addSwatches, SWATCHES } from "../parts/swatches.js";
import { Toggle } from "../parts/toggle.js";
import { text } from "../text.js";

/** @type {import("../parts/swatches.js").Swatch[]} */
const COLORS = [{ key: "white", color: [255, 255, 255] }, ...SWATCHES.filter(({ key }) => key !== "cool_white")];

export class TextPanel {
  #api;
  #input = h("input", { enterkeyhint: "send", placeholder: text("text_to_show"), "aria-label": text("text_to_show") });
  /** @type {Rgb | undefined} */
  #color;
  #colors = new Choices("swatches", text("color"), (key) => {
    this.#setColor(COLORS.find((swatch) => swatch.key === key)?.color);
    this.#restyle();
  });
  #over = new Toggle(text("over_effect"), "layers-outline", (on) => {
    this.#over.show(on);
    this.#restyle();
  });
  #end = button({ class: "pill" }, () => this.#endText(), icon("close"), h("span", {}, text("end_text")));
  #error = new ErrorLine();
  #changed = changeDetector();
  #shown = "";

  /** @param {import("../link/light-api.js").LightApi} api */
  constructor(api) {
    this.#api = api;
    addSwatches(this.#colors, COLORS);
    this.#setColor(COLORS[0]?.color);
    const show = h("button", { class: "action main" }, text("show"));
    const form = h("form", { class: "row" }, h("label", { class: "field" }, this.#input), show);
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.#input.value.trim() || this.#shown) this.#send(this.#input.value);
      else this.#error.show({ message: text("needs_text") });
    });
    const pills = h("div", { class: "pills" }, this.#over.element, this.#end);
    this.element = h("div", {}, form, this.#error.element, this.#colors.element, pills);
  }

  open() {
    this.#error.clear();
  }

  /** @param {View} view */
  update({ look }) {
    if (this.#changed(look.text, look.text_over, `${look.text_color}`) && look.text) {
      // What the user is typing stays.
      if (["", this.#shown].includes(this.#input.value)) this.#input.value = look.text;
      this.#over.show(look.text_over === "effect");
      this.#setColor(look.text_color ?? undefined);
    }
    this.#shown = look.text;
    this.#end.hidden = !look.text;
  }

  /** @param {Rgb | undefined} color That of a text from elsewhere may have no swatch. */
  #setColor(color) {
    this.#color = color;
    this.#colors.show(COLORS.find((swatch) => `${swatch.color}` === `${color}`)?.key);
  }

  #restyle() {
    if (this.#shown) this.#send(this.#shown);
  }

  #endText() {
    this.#send("");
    this.#over.element.focus();
  }

  /** @param {string} words */
  #send(words) {
    this.#error.clear();
    this.#api
      .showText(words, this.#color, this.#over.on ? "effect" : "black")
      .catch((error) => this.#error.show(error));
  }
}

// The running effect's colours and background as chips, and whether it is reversed.

import { css } from "../colors.js";
import { button, h, icon, setAttributes, setText } from "../dom.js";
import { runningEffect, SCROLLING_EFFECT, shownColors } from "../effect-info.js";
import { takesOwnColors } from "../link/firmware.js";
import { latestOnly } from "../link/latest.js";
import { Toggle } from "../parts/toggle.js";
import { text } from "../text.js";
import { ColorPicker, colorName } from "./color-picker.js";

export const COLOR_CHIPS_STYLE = /* css */ `
  .color-chips { display: grid; grid-template-columns: repeat(8, minmax(0, 44px)); margin: -4px -2px; }
  @container (width < 270px) { .color-chips { grid-template-columns: repeat(4, minmax(0, 44px)); } }
  .color-chips button { display: grid; place-items: center; height: 44px; border-radius: 22px; outline-offset: -2px; }
  .color-chips [aria-expanded="true"] .swatch { outline: 2px solid var(--primary-color); outline-offset: 2px; }
  .color-chips .swatch { width: 32px; }
  .pill .swatch { flex: none; width: 22px; margin-inline-start: -3px; }
  .swatch.unset { background: linear-gradient(135deg, var(--well) 46%, var(--secondary-text-color) 0 54%, var(--well) 0); }
  .picker { padding: 12px; border-radius: var(--radius); box-shadow: var(--edge); }
  .swatches.picks { grid-template-columns: repeat(6, 1fr); }
  .swatches.picks .swatch { max-width: 40px; }
  @container (width < 270px) { .swatches.picks { grid-template-columns: repeat(3, 1fr); } }
`;

const BACKGROUND = "background";

/**
 * Spread over all of them, with the first and the last.
 * @param {Rgb[]} colors
 * @param {number} most
 */
function atMost(colors, most) {
  if (colors.length <= most) return colors;
  const at = (/** @type {number} */ index) => Math.round((index * (colors.length - 1)) / (most - 1));
  return Array.from({ length: most }, (_, index) => /** @type {Rgb} */ (colors[at(index)]));
}

export class ColorChips {
  #api;
  #sendColors;
  #sendBackground;
  /** Set before anything can be tapped. */
  #view = /** @type {View} */ ({});
  /** @type {Rgb[] | undefined} What the user has asked for, until the light has caught up. */
  #wanted;
  /** @type {number | typeof BACKGROUND | undefined} The chip that the picker is for. One past the last is a new one. */
  #open;

  /** @type {{chip: HTMLElement, swatch: HTMLElement}[]} */
  #chips = [];
  #add = button(
    { title: text("add_color"), "aria-label": text("add_color") },
    () => this.#toggle(this.#colors.length),
    h("span", { class: "swatch" }, icon("plus")),
  );
  #row = h("div", { class: "color-chips", role: "group", "aria-label": text("effect_colors") }, this.#add);
  #hint = h("p", { class: "hint" }, text("colors_or_painting"));
  #backgroundSwatch = h("span", { class: "swatch" });
  #background = button(
    { class: "pill" },
    () => this.#toggle(BACKGROUND),
    this.#backgroundSwatch,
    h("span", {}, text("background")),
  );
  #reverse = new Toggle(text("reverse"), "swap-horizontal", (reverse) => this.#api.setEffect({ reverse }));
  #reset = button(
    { class: "pill", title: text("reset_colors"), "aria-label": text("reset_colors") },
    () => this.#resetColors(),
    icon("restore"),
    h("span", {}, text("reset")),
  );
  #picker = new ColorPicker((color) => this.#pick(color));
  #remove = button({ class: "action" }, () => this.#removeOpen());
  #box = h(
    "div",
    { class: "picker stack" },
    this.#picker.element,
    h(
      "div",
      { class: "row end" },
      this.#remove,
      button({ class: "action" }, () => this.#close(), text("done")),
    ),
  );
  element = h(
    "div",
    { class: "stack" },
    this.#row,
    this.#hint,
    h("div", { class: "pills" }, this.#background, this.#reverse.element, this.#reset),
    this.#box,
  );

  /** @param {import("../link/light-api.js").LightApi} api */
  constructor(api) {
    this.#api = api;
    this.#sendColors = latestOnly((/** @type {Rgb[]} */ colors) =>
      api.setEffect(colors.length > 0 ? { colors } : { palette: "default" }),
    );
    this.#sendBackground = latestOnly((/** @type {Rgb | null} */ color) => api.setBackground(color));
    this.element.addEventListener("keydown", (event) => event.key === "Escape" && this.#close());
  }

  /** @param {View} view */
  update(view) {
    if (view.look.effect !== this.#view.look?.effect) this.#open = this.#wanted = undefined;
    this.#view = view;
    this.element.hidden = !(takesOwnColors(view) && view.state.state === "on" && runningEffect(view)?.listed);
    if (!this.element.hidden) this.#draw();
  }

  get #colors() {
    return this.#wanted ?? atMost(shownColors(this.#view), this.#view.limits.colors);
  }

  #draw() {
    const { look, limits } = this.#view;
    const uses = runningEffect(this.#view)?.uses ?? [];
    const colors = this.#colors;
    if (typeof this.#open === "number" && this.#open > Math.min(colors.length, limits.colors - 1))
      this.#open = undefined;
    const open = this.#open;

    this.#row.hidden = !uses.includes("palette");
    this.#hint.hidden = look.effect !== SCROLLING_EFFECT;
    while (this.#chips.length < colors.length) this.#addChip();
    for (const [index, { chip, swatch }] of this.#chips.entries()) {
      const color = colors[index];
      const label = color && text("chip", { number: index + 1, color: colorName(color) });
      setAttributes(chip, { hidden: !color, title: label, "aria-label": label, "aria-expanded": open === index });
      if (color) swatch.style.background = css(color);
    }
    setAttributes(this.#add, { hidden: colors.length >= limits.colors, "aria-expanded": open === colors.length });

    const background = look.background ? colorName(look.background) : text("palette_default");
    setAttributes(this.#background, {
      hidden: !uses.includes("backdrop"),
      "aria-label": text("background_is", { color: background }),
      "aria-expanded": open === BACKGROUND,
    });
    this.#backgroundSwatch.classList.toggle("unset", !look.background);
    this.#backgroundSwatch.style.background = look.background ? css(look.background) : "";
    this.#reverse.show(look.reverse);
    this.#reset.hidden = this.#row.hidden || (look.colors.length === 0 && look.palette === "default");

    this.#box.hidden = open === undefined;
    if (open === undefined) return;
    this.#picker.show(open === BACKGROUND ? look.background : colors[open]);
    setText(this.#remove, text(open === BACKGROUND ? "palette_default" : "remove"));
    this.#remove.hidden = open !== BACKGROUND && (open === colors.length || colors.length === 1);
  }

  #addChip() {
    const index = this.#chips.length;
    const swatch = h("span", { class: "swatch" });
    const chip = button({}, () => this.#toggle(index), swatch);
    this.#chips.push({ chip, swatch });
    this.#add.before(chip);
  }

  /** @param {number | typeof BACKGROUND} chip */
  #toggle(chip) {
    this.#open = chip === this.#open ? undefined : chip;
    this.#draw();
    if (!this.#box.hidden) this.#box.scrollIntoView({ block: "nearest" });
  }

  #close() {
    const open = this.#open;
    if (open === undefined) return;
    this.#open = undefined;
    this.#draw();
    (open === BACKGROUND ? this.#background : this.#chips[Math.min(open, this.#colors.length - 1)]?.chip)?.focus();
  }

  /** @param {Rgb} color */
  #pick(color) {
    const open = this.#open;
    if (open === BACKGROUND) this.#sendBackground(color);
    else if (open !== undefined) this.#ask([...this.#colors.slice(0, open), color, ...this.#colors.slice(open + 1)]);
  }

  #removeOpen() {
    const open = this.#open;
    if (open === BACKGROUND) {
      this.#sendBackground(null);
      this.#close();
    } else if (open !== undefined) {
      // The picker goes on to a neighbour, so that a palette's eight come down to three in five taps.
      const left = this.#colors.filter((_, index) => index !== open);
      this.#open = Math.min(open, left.length - 1);
      this.#ask(left);
      if (left.length === 1) this.#chips[0]?.chip.focus();
    }
  }

  #resetColors() {
    this.#open = this.#wanted = undefined;
    this.#sendColors([]);
    this.#draw();
    this.#chips[0]?.chip.focus();
  }

  /** @param {Rgb[]} colors */
  async #ask(colors) {
    this.#wanted = colors;
    this.#draw();
    await this.#sendColors(colors);
    if (this.#wanted === colors) this.#wanted = undefined;
    this.#draw();
  }
}

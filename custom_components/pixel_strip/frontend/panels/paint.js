// Paints pixels, with a finger on the picture or with the keyboard.

import { button, changeDetector, h, setAttributes, setText } from "../dom.js";
import { isPainting, PAINTING_EFFECT, SCROLLING_EFFECT } from "../effect-info.js";
import { Brush } from "../paint/brush.js";
import { lineSurface } from "../paint/line-surface.js";
import { DROPPER, PaintBox } from "../paint/paint-box.js";
import { BLACK, ERASER, Painter } from "../paint/painter.js";
import { shapeSurface } from "../paint/shape-surface.js";
import { ErrorLine } from "../parts/error-line.js";
import { Toggle } from "../parts/toggle.js";
import { text, textIfKnown } from "../text.js";

/** @type {Record<string, import("../text.js").TextKey | undefined>} */
const TOOL_HINTS = { [DROPPER]: "dropper_hint", [ERASER]: "eraser_hint" };

export class PaintPanel {
  #preview;
  #painter;
  #box = new PaintBox(() => this.#show());
  #hint = h("p", { class: "hint" });
  #error = new ErrorLine();
  #undo = button({ class: "action" }, () => this.#painter.undo(), text("undo"));
  #fill = button({ class: "action" }, () => this.#cover(this.#box.paint(this.#view)), text("fill"));
  #bringBack;
  #scroll;
  #brush = new Brush({
    surface: () => this.#surface,
    isPicking: () => this.#box.chosen === DROPPER,
    begin: () => this.#begin(),
    paint: (indexes) => this.#painter.add(indexes, this.#box.paint(this.#view)),
    pick: (index) => this.#pick(index),
  });

  /** Set before anything can be tapped. */
  #view = /** @type {View} */ ({});
  #reshaped = changeDetector();

  /**
   * @param {import("../link/light-api.js").LightApi} api
   * @param {import("../parts/strip-preview.js").StripPreview} preview
   */
  constructor(api, preview) {
    this.#preview = preview;
    this.#painter = new Painter(
      api,
      () => this.#view,
      () => this.#show(),
      (error) => this.#error.show(error),
    );
    this.#bringBack = button({ class: "action" }, () => api.turnOn({ effect: PAINTING_EFFECT }), text("bring_back"));
    this.#scroll = new Toggle(text("scroll_painting"), "chevron-triple-right", (on) =>
      api.turnOn({ effect: on ? SCROLLING_EFFECT : PAINTING_EFFECT }),
    );
    const clear = button({ class: "action" }, () => this.#cover(BLACK), text("clear"));
    this.element = h(
      "div",
      {},
      this.#box.element,
      h("div", { class: "row actions" }, this.#undo, this.#fill, clear),
      this.#hint,
      this.#error.element,
      this.#bringBack,
      this.#scroll.element,
    );
    for (const element of [this.element, this.#brush.element]) {
      element.addEventListener("keydown", (event) => {
        if (event.key !== "z" || !(event.ctrlKey || event.metaKey)) return;
        event.preventDefault();
        this.#painter.undo();
      });
    }
  }

  open() {
    this.#error.clear();
    this.#preview.setTool(this.#brush.element);
    this.#preview.picture.leds.onPlaced = () => this.#brush.update();
  }

  /** @param {View} view */
  update(view) {
    this.#view = view;
    if (this.#reshaped(view.shape.length, view.shape.layout, view.joined?.version)) this.#painter.forget();
    this.#brush.update();
    this.#show();
  }

  close() {
    this.#preview.setTool(undefined);
    this.#preview.picture.leds.onPlaced = () => {};
  }

  /** @returns {Surface} */
  get #surface() {
    const { placement, marks } = this.#preview.picture.leds;
    return placement ? shapeSurface(placement, marks) : lineSurface(this.#view);
  }

  #show() {
    const { hass, zones, gaps, shape, geometry, look, effects, hadPainting } = this.#view;
    const lights = zones.map((zone) => hass.states[zone.entity_id]);
    // A painted zone shares its pixels with the strip's painting, so strokes show on it.
    const covered = lights.some((light) => light?.state === "on" && light.attributes.effect !== PAINTING_EFFECT);
    const key = TOOL_HINTS[this.#box.chosen] ?? (covered ? "paint_hint_zones" : "paint_hint");
    const hint = (geometry && textIfKnown(`${key}_shaped`)) || text(key);
    setText(this.#hint, gaps.some((gap) => gap.first < shape.length) ? `${hint} ${text("gaps_stay_dark")}` : hint);
    setAttributes(this.#undo, { "aria-disabled": !this.#painter.canUndo });
    this.#fill.disabled = this.#box.chosen === DROPPER;
    this.#bringBack.hidden = !hadPainting || isPainting(look.beneath);
    this.#scroll.element.hidden = !isPainting(look.beneath) || effects.every(({ key }) => key !== SCROLLING_EFFECT);
    this.#scroll.show(look.beneath === SCROLLING_EFFECT);
  }

  #begin() {
    this.#error.clear();
    this.#painter.begin();
  }

  /** @param {Paint} color */
  #cover(color) {
    const { length, layout } = this.#view.shape;
    this.#error.clear();
    this.#painter.fill(layout === "mirrored" ? Math.ceil(length / 2) : length, color);
  }

  /**
   * Paint and a plain colour are read exactly. Anything else is taken from the live picture, without its dimming.
   * @param {number} index
   */
  async #pick(index) {
    const { hass, zones, look, state } = this.#view;
    const { length, ownIndex } = this.#surface;
    const over = zones.filter(({ first, last }) => first <= index && index <= last);
    const zone = over
      .map(({ entity_id }) => hass.states[entity_id])
      .filter((known) => known?.state === "on")
      .at(-1);
    const seen = this.#preview.picture.colorAt((index + 0.5) / length, (zone ?? state).attributes.brightness);
    const isExact = !zone && [PAINTING_EFFECT, "off"].includes(look.effect);
    this.#box.take((isExact && (await this.#painter.colorAt(ownIndex(index)))) || [...seen, 0]);
  }
}

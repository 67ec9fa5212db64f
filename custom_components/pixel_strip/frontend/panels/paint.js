// Paints pixels, with a finger on the picture or with the keyboard.

import { button, changeDetector, h, setAttributes, setText } from "../dom.js";
import { isPainting, PAINTING_EFFECT, SCROLLING_EFFECT } from "../effect-info.js";
import { DROPPER, PaintBox } from "../paint/paint-box.js";
import { BLACK, ERASER, Painter } from "../paint/painter.js";
import { onDrag, valueAfterKey } from "../parts/drag.js";
import { ErrorLine } from "../parts/error-line.js";
import { pixelAt } from "../parts/strip-preview.js";
import { Toggle } from "../parts/toggle.js";
import { covers, place } from "../picture/marks.js";
import { text } from "../text.js";

/** On a long strip a brush of one pixel would leave a mark too small to see in the picture. */
const FINEST_BRUSH = 1 / 150;

/**
 * The picture runs as the strip does, but a zone counts its own pixels by its layout.
 * @type {Record<string, ((index: number, length: number) => number) | undefined>}
 */
const OWN_INDEX = {
  reversed: (index, length) => length - 1 - index,
  mirrored: (index, length) => Math.min(index, length - 1 - index),
};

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
  #cursor = h("div", { class: "cursor" });
  #tool = this.#makeTool();

  /** Set before anything can be tapped. */
  #view = /** @type {View} */ ({});
  #reshaped = changeDetector();
  #at = 0;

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
    for (const element of [this.element, this.#tool]) {
      element.addEventListener("keydown", (event) => {
        if (event.key !== "z" || !(event.ctrlKey || event.metaKey)) return;
        event.preventDefault();
        this.#painter.undo();
      });
    }
  }

  open() {
    this.#error.clear();
    this.#preview.setTool(this.#tool);
  }

  /** @param {View} view */
  update(view) {
    this.#view = view;
    if (this.#reshaped(view.shape.length, view.shape.layout, view.joined?.version)) this.#painter.forget();
    this.#moveTo(Math.min(this.#at, view.shape.length - 1));
    this.#show();
  }

  close() {
    this.#preview.setTool(undefined);
  }

  #show() {
    const { hass, zones, gaps, shape, look, effects, hadPainting } = this.#view;
    const lights = zones.map((zone) => hass.states[zone.entity_id]);
    // A painted zone shares its pixels with the strip's painting, so strokes show on it.
    const covered = lights.some((light) => light?.state === "on" && light.attributes.effect !== PAINTING_EFFECT);
    const hint = text(TOOL_HINTS[this.#box.chosen] ?? (covered ? "paint_hint_zones" : "paint_hint"));
    setText(this.#hint, gaps.some((gap) => gap.first < shape.length) ? `${hint} ${text("gaps_stay_dark")}` : hint);
    setAttributes(this.#undo, { "aria-disabled": !this.#painter.canUndo });
    this.#fill.disabled = this.#box.chosen === DROPPER;
    this.#bringBack.hidden = !hadPainting || isPainting(look.beneath);
    this.#scroll.element.hidden = !isPainting(look.beneath) || effects.every(({ key }) => key !== SCROLLING_EFFECT);
    this.#scroll.show(look.beneath === SCROLLING_EFFECT);
  }

  #makeTool() {
    const ruler = h("div", { class: "ruler" }, this.#cursor);
    const tool = h("div", { class: "tool", role: "slider", tabindex: 0, "aria-label": text("paint_keys") }, ruler);
    this.#followPointer(tool, ruler);
    this.#followKeys(tool);
    return tool;
  }

  /**
   * @param {HTMLElement} tool
   * @param {HTMLElement} ruler
   */
  #followPointer(tool, ruler) {
    let picking = false;
    const under = (/** @type {number} */ share) => pixelAt(share, this.#view.shape.length);
    /** @type {(from: number, to: number) => void} */
    const brush = (from, to) => {
      const reach = Math.floor((this.#view.shape.length * FINEST_BRUSH) / 2);
      if (!picking) this.#stroke(Math.min(from, to) - reach, Math.max(from, to) + reach);
      this.#moveTo(to);
    };
    const start = (/** @type {number} */ share) => {
      picking = this.#box.chosen === DROPPER;
      if (!picking) this.#begin();
      brush(under(share), under(share));
    };
    const move = (/** @type {number} */ share) => under(share) !== this.#at && brush(this.#at, under(share));
    onDrag(tool, { start, move, end: (cancelled) => picking && !cancelled && this.#pick(this.#at) }, ruler);
  }

  /** @param {HTMLElement} tool */
  #followKeys(tool) {
    /** All that is drawn while Shift stays down is one stroke. */
    let drawing = false;
    tool.addEventListener("keydown", (event) => {
      const to = valueAfterKey(event, this.#at, { min: 0, max: this.#view.shape.length - 1 });
      const picking = this.#box.chosen === DROPPER;
      const draws = to !== undefined && event.shiftKey && !picking;
      if (draws) {
        if (!drawing) this.#begin();
        this.#stroke(Math.min(this.#at, to), Math.max(this.#at, to));
      } else if (event.key === " " || event.key === "Enter") {
        event.preventDefault();
        if (picking) {
          this.#pick(this.#at);
        } else if (!event.repeat) {
          this.#begin();
          this.#stroke(this.#at, this.#at);
        }
      }
      drawing = draws;
      if (to !== undefined) this.#moveTo(to);
    });
  }

  /** @param {number} index */
  #moveTo(index) {
    const { gaps, joined, shape } = this.#view;
    const { length } = shape;
    const kind = covers(gaps, index)
      ? "pixel_in_gap"
      : covers(joined?.spaces ?? [], index)
        ? "pixel_in_space"
        : "pixel";
    this.#at = index;
    place(this.#cursor, { first: index, last: index }, length);
    setAttributes(this.#tool, {
      "aria-valuemin": 0,
      "aria-valuemax": length - 1,
      "aria-valuenow": index,
      "aria-valuetext": text(kind, { index }),
    });
  }

  /** @param {number} index Along the picture. */
  #ownIndex(index) {
    const { length, layout } = this.#view.shape;
    return OWN_INDEX[layout]?.(index, length) ?? index;
  }

  #begin() {
    this.#error.clear();
    this.#painter.begin();
  }

  /**
   * @param {number} first
   * @param {number} last
   */
  #stroke(first, last) {
    const from = Math.max(first, 0);
    const length = Math.min(last + 1, this.#view.shape.length) - from;
    const indexes = Array.from({ length }, (_, offset) => this.#ownIndex(from + offset));
    this.#painter.add(indexes, this.#box.paint(this.#view));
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
    const { hass, zones, look, shape, state } = this.#view;
    const over = zones.filter(({ first, last }) => first <= index && index <= last);
    const zone = over
      .map(({ entity_id }) => hass.states[entity_id])
      .filter((known) => known?.state === "on")
      .at(-1);
    const seen = this.#preview.picture.colorAt((index + 0.5) / shape.length, (zone ?? state).attributes.brightness);
    const isExact = !zone && [PAINTING_EFFECT, "off"].includes(look.effect);
    this.#box.take((isExact && (await this.#painter.colorAt(this.#ownIndex(index)))) || [...seen, 0]);
  }
}

// Sends strokes to the board in order, and keeps what each was painted over, for the eraser and for Undo.

import { isPainting, PAINTING_EFFECT, TEXT_EFFECT } from "../effect-info.js";
import { readPainting, wakePainting } from "../link/firmware.js";
import { covers } from "../picture/marks.js";

/** A placeholder for the background colour, which is known only once the board has been asked. */
export const ERASER = "eraser";
/** @type {Rgbw} */
export const BLACK = [0, 0, 0, 0];
const MOST_STEPS = 50;

/** @typedef {{pixels: Rgbw[], background: Paint, view: View}} UndoStep The state before a stroke, for Undo. */

/** @type {(one: Paint | undefined, other: Paint | undefined) => boolean} */
const same = (one, other) => `${one}` === `${other}`;

/** @param {Map<number, Paint>} pixels */
function intoRuns(pixels) {
  /** @type {(PixelRange & {color: Paint})[]} */
  const runs = [];
  for (const [index, color] of [...pixels].sort(([one], [other]) => one - other)) {
    const run = runs.at(-1);
    if (run?.last === index - 1 && same(run.color, color)) run.last = index;
    else runs.push({ first: index, last: index, color });
  }
  return runs;
}

/**
 * The one colour that a new painting starts from, not counting its zones' pixels and those that no board has.
 * @param {Rgbw[]} pixels
 * @param {View} view
 */
function newBackground(pixels, { look, zones, joined }) {
  const absent = joined?.alike ? [] : (joined?.parts.filter((part) => part.status !== "in") ?? []);
  const skipped = [...zones, ...absent, ...(joined?.spaces ?? [])];
  const bare = pixels.filter((_, index) => !covers(skipped, index));
  const open = bare.length > 0 ? bare : pixels;
  return !isPainting(look.beneath) && open.every((color) => same(color, open[0])) ? open[0] : undefined;
}

/**
 * For a painting that was begun elsewhere: black or the light's own colour if it has them, which is what a board
 * starts one from, or else a colour that most of it has.
 * @param {Rgbw[]} pixels
 * @param {View} view
 */
function guessBackground(pixels, { look }) {
  /** @type {Map<string, {color: Rgbw, count: number}>} */
  const tally = new Map();
  for (const color of pixels) tally.set(`${color}`, { color, count: (tally.get(`${color}`)?.count ?? 0) + 1 });
  const ranked = [...tally.values()].sort((one, other) => other.count - one.count);
  const starts = [BLACK, look.channels, /** @type {Rgbw} */ ([...look.color, 0])];
  const found =
    ranked.find(({ color }) => starts.some((start) => same(start, color))) ??
    ranked.find(({ count }) => 2 * count > pixels.length);
  return found?.color ?? BLACK;
}

/** @param {View} view */
const litZones = ({ zones, hass }) =>
  zones.map((zone) => zone.entity_id).filter((zone) => hass.states[zone]?.state === "on");

export class Painter {
  #api;
  #view;
  #onChange;
  #onError;
  #queue = Promise.resolve();

  /** @type {UndoStep[]} */
  #steps = [];
  /** @type {Paint | undefined} What lies under the paint. */
  #background;
  /** @type {Rgbw[] | undefined} */
  #sent;
  /** The stroke under way. `unsent` is painted, and not sent yet. */
  #stroke = { unsent: /** @type {Map<number, Paint>} */ (new Map()), ready: false };

  /**
   * @param {import("../link/light-api.js").LightApi} api
   * @param {() => View} view
   * @param {() => void} onChange Called when `canUndo` may have changed.
   * @param {(error: unknown) => void} onError
   */
  constructor(api, view, onChange, onError) {
    this.#api = api;
    this.#view = view;
    this.#onChange = onChange;
    this.#onError = onError;
  }

  get canUndo() {
    return this.#steps.length > 0;
  }

  /** For when the light's pixels are no longer the same ones. */
  forget() {
    this.#steps = [];
    this.#background = this.#sent = undefined;
  }

  /** Starts a stroke, which is one step of Undo. If the painting can't be read first, nothing is painted over it. */
  begin() {
    const stroke = { unsent: new Map(), ready: false };
    this.#stroke = stroke;
    this.#enqueue(async () => {
      const view = this.#view();
      const pixels = await this.#read();
      if (pixels) {
        this.#background = newBackground(pixels, view) ?? this.#background ?? guessBackground(pixels, view);
        this.#steps = [...this.#steps.slice(1 - MOST_STEPS), { pixels, background: this.#background, view }];
      }
      this.#sent = pixels && [...pixels];
      await wakePainting(this.#api, view);
      stroke.ready = true;
    });
  }

  /**
   * @param {number[]} indexes
   * @param {Paint} color
   */
  add(indexes, color) {
    const stroke = this.#stroke;
    const waits = stroke.unsent.size > 0;
    for (const index of indexes) stroke.unsent.set(index, color);
    if (waits) return;
    this.#enqueue(async () => {
      const pixels = new Map([...stroke.unsent].map(([index, paint]) => [index, this.#resolve(paint)]));
      stroke.unsent.clear();
      if (stroke.ready) await this.#send(pixels);
    });
  }

  /**
   * Covers the light with a new background, which is then what the eraser gives back.
   * @param {number} length
   * @param {Paint} color
   */
  fill(length, color) {
    this.begin();
    const stroke = this.#stroke;
    this.#enqueue(async () => {
      const background = this.#resolve(color);
      if (!stroke.ready || !(await this.#api.fill(background))) return;
      this.#background = background;
      if (typeof background !== "string") this.#sent = Array(length).fill(background);
    });
  }

  undo() {
    this.#enqueue(async () => {
      const step = this.#steps.at(-1);
      if (!step || !(await this.#restore(step))) return;
      this.#steps.pop();
      this.#background = step.background;
    });
  }

  /**
   * @param {number} index
   * @returns {Promise<Rgbw | undefined>}
   */
  async colorAt(index) {
    /** @type {Rgbw | undefined} */
    let color;
    await this.#enqueue(async () => {
      color = (await this.#read())?.[index];
    });
    return color;
  }

  /** @param {Paint} color */
  #resolve(color) {
    return color === ERASER ? (this.#background ?? BLACK) : color;
  }

  #read() {
    return readPainting(this.#api, this.#view(), this.#sent);
  }

  /** @param {Map<number, Paint>} pixels */
  async #send(pixels) {
    if (pixels.size > 0 && !(await this.#api.paint(intoRuns(pixels)))) return false;
    for (const [index, color] of pixels) if (this.#sent && typeof color !== "string") this.#sent[index] = color;
    return true;
  }

  /**
   * A stroke may also have ended an effect, playlist or text, switched the light on, or switched off the zones that hid it.
   * @param {UndoStep} step
   */
  async #restore({ pixels, view }) {
    const api = this.#api;
    const { beneath, effect, preset, playlist } = view.look;
    if (isPainting(beneath) || pixels.some((color) => !same(color, pixels[0]))) {
      const now = await this.#read();
      await wakePainting(api, this.#view());
      // The first pixel in any case, which brings the painting back if something else shows by now.
      const changed = [...pixels.entries()].filter(([index, color]) => index === 0 || !same(color, now?.[index]));
      if (!(await this.#send(new Map(changed)))) return false;
      this.#sent = [...pixels];
    }
    const entry = playlist || (beneath === PAINTING_EFFECT ? "" : preset || beneath);
    if (entry && !(await api.turnOn({ effect: entry }))) return false;
    if (view.state.state !== "on") return api.turnOff({ transition: 0 });
    if (effect === TEXT_EFFECT) return api.turnOn({ effect });
    const lit = litZones(this.#view());
    const lost = effect === "zones" ? litZones(view).filter((zone) => !lit.includes(zone)) : [];
    return lost.length === 0 || api.turnOnZones(lost);
  }

  /** @param {() => Promise<void>} work */
  #enqueue(work) {
    this.#queue = this.#queue.then(work).catch(this.#onError).then(this.#onChange);
    return this.#queue;
  }
}

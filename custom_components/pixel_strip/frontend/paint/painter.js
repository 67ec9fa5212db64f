// Sends strokes to the board in order, and keeps what each was painted over, for the eraser and for Undo.

import { readPainting, wakePainting } from "../link/firmware.js";
import { PICTURE } from "../look.js";

/** Stands for the ground in a stroke, as that is known only once the board has been asked. */
export const ERASER = "eraser";
/** @type {Rgbw} */
export const BLACK = [0, 0, 0, 0];
const MOST_STEPS = 50;

/** @typedef {{pixels: Rgbw[], ground: Paint, view: View}} Step All as it was before a stroke. */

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
 * The one colour that a new painting starts from, beside whatever its zones have.
 * @param {Rgbw[]} pixels
 * @param {View} view
 */
function newGround(pixels, { look, zones }) {
  const bare = pixels.filter((_, index) => zones.every(({ first, last }) => index < first || index > last));
  const open = bare.length > 0 ? bare : pixels;
  return look.beneath !== PICTURE && open.every((color) => same(color, open[0])) ? open[0] : undefined;
}

/**
 * For a painting that was begun elsewhere: black or the light's own colour if it has them, which is what a board
 * starts one from, or else a colour that most of it has.
 * @param {Rgbw[]} pixels
 * @param {View} view
 */
function guessGround(pixels, { look }) {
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
  #remote;
  #view;
  #onChange;
  #onError;
  #queue = Promise.resolve();

  /** @type {Step[]} */
  #steps = [];
  /** @type {Paint | undefined} What lies under the paint. */
  #ground;
  /** @type {Rgbw[] | undefined} */
  #sent;
  /** The stroke under way. `wet` is painted, and not sent yet. */
  #stroke = { wet: /** @type {Map<number, Paint>} */ (new Map()), ready: false };

  /**
   * @param {import("../link/remote.js").Remote} remote
   * @param {() => View} view
   * @param {() => void} onChange Called when `canUndo` may have changed.
   * @param {(error: unknown) => void} onError
   */
  constructor(remote, view, onChange, onError) {
    this.#remote = remote;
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
    this.#ground = this.#sent = undefined;
  }

  /** Starts what one Undo takes back. If the painting can't be read first, nothing is painted over it. */
  begin() {
    const stroke = { wet: new Map(), ready: false };
    this.#stroke = stroke;
    this.#inTurn(async () => {
      const view = this.#view();
      const pixels = await this.#read();
      if (pixels) {
        this.#ground = newGround(pixels, view) ?? this.#ground ?? guessGround(pixels, view);
        this.#steps = [...this.#steps.slice(1 - MOST_STEPS), { pixels, ground: this.#ground, view }];
      }
      this.#sent = pixels && [...pixels];
      await wakePainting(this.#remote, view);
      stroke.ready = true;
    });
  }

  /**
   * @param {number[]} indexes
   * @param {Paint} color
   */
  add(indexes, color) {
    const stroke = this.#stroke;
    const waits = stroke.wet.size > 0;
    for (const index of indexes) stroke.wet.set(index, color);
    if (waits) return;
    this.#inTurn(async () => {
      const pixels = new Map([...stroke.wet].map(([index, paint]) => [index, this.#resolve(paint)]));
      stroke.wet.clear();
      if (stroke.ready) await this.#send(pixels);
    });
  }

  /**
   * Covers the light with a new ground, which is then what the eraser gives back.
   * @param {number} length
   * @param {Paint} color
   */
  fill(length, color) {
    this.begin();
    const stroke = this.#stroke;
    this.#inTurn(async () => {
      const ground = this.#resolve(color);
      if (!stroke.ready || !(await this.#remote.fill(ground))) return;
      this.#ground = ground;
      if (typeof ground !== "string") this.#sent = Array(length).fill(ground);
    });
  }

  undo() {
    this.#inTurn(async () => {
      const step = this.#steps.at(-1);
      if (!step || !(await this.#restore(step))) return;
      this.#steps.pop();
      this.#ground = step.ground;
    });
  }

  /**
   * @param {number} index
   * @returns {Promise<Rgbw | undefined>}
   */
  async colorAt(index) {
    /** @type {Rgbw | undefined} */
    let color;
    await this.#inTurn(async () => {
      color = (await this.#read())?.[index];
    });
    return color;
  }

  /** @param {Paint} color */
  #resolve(color) {
    return color === ERASER ? (this.#ground ?? BLACK) : color;
  }

  #read() {
    return readPainting(this.#remote, this.#view(), this.#sent);
  }

  /** @param {Map<number, Paint>} pixels */
  async #send(pixels) {
    if (pixels.size > 0 && !(await this.#remote.paint(intoRuns(pixels)))) return false;
    for (const [index, color] of pixels) if (this.#sent && typeof color !== "string") this.#sent[index] = color;
    return true;
  }

  /**
   * A stroke may also have ended an effect, switched the light on, or switched off the zones that hid it.
   * @param {Step} step
   */
  async #restore({ pixels, view }) {
    const remote = this.#remote;
    const { beneath, effect, preset } = view.look;
    if (beneath === PICTURE || pixels.some((color) => !same(color, pixels[0]))) {
      const now = await this.#read();
      await wakePainting(remote, this.#view());
      // The first pixel in any case, which brings the painting back if something else shows by now.
      const changed = [...pixels.entries()].filter(([index, color]) => index === 0 || !same(color, now?.[index]));
      if (!(await this.#send(new Map(changed)))) return false;
      this.#sent = [...pixels];
    }
    if (beneath !== PICTURE && !(await remote.turnOn({ effect: preset || beneath }))) return false;
    if (view.state.state !== "on") return remote.turnOff({ transition: 0 });
    const lit = litZones(this.#view());
    const lost = effect === "zones" ? litZones(view).filter((zone) => !lit.includes(zone)) : [];
    return lost.length === 0 || remote.turnOnZones(lost);
  }

  /** @param {() => Promise<void>} work */
  #inTurn(work) {
    this.#queue = this.#queue.then(work).catch(this.#onError).then(this.#onChange);
    return this.#queue;
  }
}

// Keeps the board's draft the same as the editor's text and tuning, also after a lost connection.

import { toClip } from "../link/clip.js";
import { latestOnly } from "../link/latest.js";
import { command, translated } from "../link/requests.js";
import { subscribe } from "../link/subscription.js";
import { language } from "../text.js";

const RETRY_MS = 3000;

/**
 * @typedef {object} DraftListener
 * @property {(version: number, clip: Clip) => void} clip
 * @property {(trying: boolean) => void} trying
 * @property {(values: LiveValue[]) => void} values
 * @property {(program: DraftProgram) => void} program
 * @property {(source: string, error: SourceError | null) => void} checked
 * @property {(error: unknown) => void} refused Null once a request has worked again.
 * @property {(lost: boolean) => void} lost Whether Home Assistant or the light is out of reach.
 */

/** @type {(older: DraftFields, newer: DraftFields) => DraftFields} */
const merged = (older, newer) => ({ ...older, ...newer, sliders: { ...older.sliders, ...newer.sliders } });

export class Draft {
  #api;
  #listener;
  /** @type {number | undefined} */
  #id;
  /** @type {DraftFields} All that has been asked for, but for a trial: the light shouldn't come on by itself later. */
  #wanted = {};
  /** @type {DraftFields} */
  #unsent = {};
  /** @type {string | undefined} */
  #lastGood;
  #flush = latestOnly(() => this.#sendUnsent());
  #retry = 0;
  #away = false;
  #stops;

  /**
   * @param {import("./api.js").EditorApi} api
   * @param {DraftListener} listener
   */
  constructor(api, listener) {
    this.#api = api;
    this.#listener = listener;
    const { connection } = api.hass();
    const stopDraft = subscribe(
      connection,
      { type: "pixel_strip/subscribe_draft", entity_id: api.entity, language: language() },
      (/** @type {DraftEvent} */ event) => {
        if ("frames" in event) listener.clip(event.version, toClip(event));
        if ("trying" in event) listener.trying(event.trying);
        if ("values" in event) listener.values(event.values);
      },
      (error) => this.#lose(error),
      (id) => this.#begin(id),
    );
    const stopState = subscribe(
      connection,
      { type: "subscribe_entities", entity_ids: [api.entity] },
      (/** @type {EntityChanges} */ { a: added, c: changed }) => {
        const state = added?.[api.entity]?.s ?? changed?.[api.entity]?.["+"]?.s;
        if (state === undefined || this.#away === (state === "unavailable")) return;
        this.#away = !this.#away;
        listener.lost(this.#away || this.#id === undefined);
        if (!this.#away) this.#flush(null);
      },
      () => {},
    );
    this.#stops = [stopDraft, stopState];
  }

  /** @returns {DraftTuning} */
  get tuning() {
    const { palette, speed, intensity } = this.#wanted;
    return { palette, speed, intensity };
  }

  /**
   * Settles when the board has it, or the listener has been told why not.
   * @param {DraftFields} fields
   */
  update(fields) {
    this.#wanted = { ...merged(this.#wanted, fields), trying: undefined };
    this.#unsent = merged(this.#unsent, fields);
    return this.#flush(null);
  }

  /** Also ends a trial. */
  close() {
    this.#id = undefined;
    for (const stop of this.#stops) stop();
  }

  /** @param {number} id */
  async #begin(id) {
    // The last good program goes first, so that there is a preview while the text has an error.
    const source = this.#lastGood;
    if (source !== undefined && source !== this.#wanted.source)
      await command(this.#api.hass(), "update_draft", { draft: id, source }).catch(() => {});
    this.#id = id;
    this.#listener.lost(this.#away);
    await this.update({ ...this.#wanted, trying: this.#unsent.trying });
  }

  /** @param {unknown} error */
  async #lose(error) {
    this.#id = undefined;
    this.#unsent = {};
    this.#listener.trying(false);
    this.#listener.lost(true);
    if (error) this.#listener.refused(await translated(this.#api.hass(), Object(error)));
  }

  async #sendUnsent() {
    const [draft, fields] = [this.#id, this.#unsent];
    if (draft === undefined || this.#wanted.source === undefined) return;
    this.#unsent = {};
    clearTimeout(this.#retry);
    try {
      const reply = /** @type {DraftProgram | {error: SourceError}} */ (
        await command(this.#api.hass(), "update_draft", { draft, ...fields })
      );
      if (draft === this.#id) this.#hear(fields.source, reply);
    } catch (error) {
      if (draft !== this.#id) return;
      this.#unsent = merged({ ...fields, trying: undefined }, this.#unsent);
      this.#retry = setTimeout(() => this.#flush(null), RETRY_MS);
      this.#listener.refused(error);
    }
  }

  /**
   * @param {string | undefined} source
   * @param {DraftProgram | {error: SourceError}} reply
   */
  #hear(source, reply) {
    const error = "error" in reply ? reply.error : null;
    this.#listener.refused(null);
    if ("cost" in reply) {
      // The text may have dropped a slider, or put it back by changing its default.
      const moved = reply.sliders.filter((slider) => slider.value !== slider.default);
      const sliders = Object.fromEntries(moved.map(({ label, value }) => [label, value]));
      this.#wanted.sliders = { ...sliders, ...this.#unsent.sliders };
      this.#listener.program(reply);
    }
    if (source === undefined) return;
    if (!error) this.#lastGood = source;
    this.#listener.checked(source, error);
  }
}

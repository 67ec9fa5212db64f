// All that the card asks of Home Assistant for one light. It calls an action wherever there is one, so that
// Home Assistant checks permissions and writes the logbook.

import { decode } from "./base64.js";
import { toClip } from "./clip.js";
import { command, submit } from "./requests.js";

/** @param {Paint} color */
const withoutZeroWhite = (color) => (color[3] === 0 ? color.slice(0, 3) : color);

export class LightApi {
  #hass;
  #entity;
  /** @type {Set<() => void>} */
  #reshapeListeners = new Set();

  /**
   * @param {() => Hass} hass
   * @param {string} entity
   */
  constructor(hass, entity) {
    this.#hass = hass;
    this.#entity = entity;
  }

  /** @param {object} settings */
  turnOn(settings = {}) {
    return this.#act("light", "turn_on", settings);
  }

  /** @param {object} settings */
  turnOff(settings = {}) {
    return this.#act("light", "turn_off", settings);
  }

  /** @param {string[]} zones Their entity ids. */
  turnOnZones(zones) {
    return this.#act("light", "turn_on", {}, zones);
  }

  /** @param {EffectChange} change */
  setEffect(change) {
    return this.#act("pixel_strip", "set_effect", change);
  }

  /** @param {Rgb | null} color Null for the effect's own. */
  setBackground(color) {
    return this.setEffect({ background: color ?? "default" });
  }

  /**
   * @param {string} text Empty to end it.
   * @param {Rgb | undefined} color
   * @param {"black" | "effect"} over
   */
  showText(text, color, over) {
    return this.#submit("show_text", { text, rgb_color: color, over });
  }

  /**
   * @param {string} from
   * @param {number} hold In seconds.
   */
  walk(from, hold) {
    return this.#submit("walk", { from, hold });
  }

  /** @param {(PixelRange & {color: Paint})[]} runs */
  paint(runs) {
    const pixels = runs.map(({ first, last, color }) => ({ from: first, to: last, color: withoutZeroWhite(color) }));
    return this.#act("pixel_strip", "set_pixels", { pixels, transition: 0 });
  }

  /**
   * Unlike a stroke over all pixels, this leaves the paintings of lit zones alone.
   * @param {Paint} color
   */
  fill(color) {
    return this.#act("pixel_strip", "set_pixels", { background: withoutZeroWhite(color), transition: 0 });
  }

  /** The pixels that the next stroke would be added to. */
  async painting() {
    const bytes = decode(/** @type {{pixels: string}} */ (await this.#command("painting", {})).pixels);
    const pixel = (/** @type {number} */ index) => /** @type {Rgbw} */ ([...bytes.subarray(4 * index, 4 * index + 4)]);
    return Array.from({ length: bytes.length / 4 }, (_, index) => pixel(index));
  }

  /**
   * The preset that saving under this name would replace.
   * @param {string} name
   */
  async findPreset(name) {
    return /** @type {{preset: string | null}} */ (await this.#command("find_preset", { name })).preset;
  }

  /**
   * @param {string} name
   * @param {{brightness: boolean, zones: boolean}} held What it holds beside the look.
   */
  savePreset(name, held) {
    return this.#submit("save_preset", { name, with_brightness: held.brightness, with_zones: held.zones });
  }

  /**
   * @param {string} name
   * @param {string} to
   */
  renamePreset(name, to) {
    return this.#submit("rename_preset", { name, new_name: to });
  }

  /** @param {string} name */
  deletePreset(name) {
    return this.#submit("delete_preset", { name });
  }

  /**
   * The playlist that saving under this name would replace.
   * @param {string} name
   */
  async findPlaylist(name) {
    return /** @type {{playlist: string | null}} */ (await this.#command("find_playlist", { name })).playlist;
  }

  /** @param {string} name A playlist's. */
  async steps(name) {
    return /** @type {{steps: Step[]}} */ (await this.#command("steps", { name })).steps;
  }

  /**
   * @param {PlaylistDraft} draft
   * @param {string} [oldName] To rename it.
   */
  savePlaylist({ name, steps, shuffle, end, transition_ms }, oldName) {
    return this.#submit("save_playlist", {
      name,
      steps: steps.map((step) => ({ effect: step.name, duration: step.duration_ms / 1000 })),
      shuffle,
      end,
      transition: transition_ms === null ? undefined : transition_ms / 1000,
      old_name: oldName,
    });
  }

  /** @param {string} name */
  deletePlaylist(name) {
    return this.#submit("delete_playlist", { name });
  }

  /** @param {PixelRange & {zone?: string, name?: string, layout: string}} zone */
  saveZone(zone) {
    return this.#command("save_zone", zone);
  }

  /** @param {string} zone */
  removeZone(zone) {
    return this.#command("remove_zone", { zone });
  }

  /**
   * @param {PixelRange} range
   * @param {PixelRange} [gap] The one that moves there.
   */
  saveGap(range, gap) {
    return this.#command("save_gap", { ...range, gap });
  }

  /** @param {PixelRange} gap */
  removeGap(gap) {
    return this.#command("remove_gap", { gap });
  }

  /** @param {PixelRange | null} range */
  showRange(range) {
    return this.#command("show_range", { range });
  }

  /**
   * @param {string} effect An effect's key, or a preset's or playlist's name.
   * @returns {Promise<Clip>}
   */
  async clip(effect) {
    return toClip(/** @type {SentClip} */ (await this.#command("thumbnail", { effect, shaped: true })));
  }

  /**
   * @param {() => void} listener Called when the light has another shape, and so do all its clips.
   * @returns {Stop}
   */
  onReshaped(listener) {
    this.#reshapeListeners.add(listener);
    return () => this.#reshapeListeners.delete(listener);
  }

  reshaped() {
    for (const listener of this.#reshapeListeners) listener();
  }

  /**
   * Never rejects: Home Assistant shows a failure itself.
   * @param {string} domain
   * @param {string} action
   * @param {object} data
   * @param {string | string[]} target
   * @returns {Promise<boolean>} Whether it worked.
   */
  #act(domain, action, data, target = this.#entity) {
    return this.#hass()
      .callService(domain, action, data, { entity_id: target })
      .then(
        () => true,
        () => false,
      );
  }

  /**
   * An action for a form, which shows a refusal itself. Rejects with a message in the user's language.
   * @param {string} action
   * @param {object} data
   */
  #submit(action, data) {
    return submit(this.#hass(), action, data, { entity_id: this.#entity });
  }

  /**
   * Rejects with a message in the user's language.
   * @param {string} name
   * @param {object} fields
   */
  #command(name, fields) {
    return command(this.#hass(), name, { entity_id: this.#entity, ...fields });
  }
}

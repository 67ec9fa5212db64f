// What the editor asks of Home Assistant, apart from its draft. Each rejects with a message in the user's language.

import { toClip } from "../link/clip.js";
import { LightApi } from "../link/light-api.js";
import { command, submit } from "../link/requests.js";
import { language } from "../text.js";

export class EditorApi {
  /**
   * @param {() => Hass} hass
   * @param {string} entity The light that it was opened for.
   */
  constructor(hass, entity) {
    this.hass = hass;
    this.entity = entity;
    this.light = new LightApi(hass, entity);
  }

  async reference() {
    return /** @type {Reference} */ (await command(this.hass(), "effect_reference", { language: language() }));
  }

  /** @param {string} name */
  async sourceOf(name) {
    return /** @type {{source: string}} */ (await command(this.hass(), "effect_source", { name })).source;
  }

  /** @param {string} example Its key. */
  async exampleClip(example) {
    const fields = { entity_id: this.entity, example, shaped: true };
    return toClip(/** @type {SentClip} */ (await command(this.hass(), "example_thumbnail", fields)));
  }

  /**
   * The effect that saving under this name would replace.
   * @param {string} name
   */
  async find(name) {
    const reply = await command(this.hass(), "find_effect", { entity_id: this.entity, name });
    return /** @type {{effect: string | null}} */ (reply).effect;
  }

  /**
   * @param {string} name
   * @param {string} source
   * @param {boolean} isNew A new one goes to this light's board, and any other stays on the board that has it.
   */
  save(name, source, isNew) {
    return submit(this.hass(), "save_effect", { name, source }, isNew ? { entity_id: this.entity } : {});
  }

  /** @param {string} name */
  delete(name) {
    return submit(this.hass(), "delete_effect", { name }, {});
  }

  /**
   * @param {string} name
   * @param {DraftTuning} tuning
   */
  start(name, tuning) {
    return submit(this.hass(), "set_effect", { effect: name, tuning: "own", ...tuning }, { entity_id: this.entity });
  }

  /** @param {{description: string, ai_task: string, source?: string}} fields */
  async describe(fields) {
    return /** @type {Described} */ (
      await command(this.hass(), "describe_effect", { ...fields, language: language() })
    );
  }
}

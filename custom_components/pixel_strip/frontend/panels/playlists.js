// The house's playlists: play one, step through it, or open it in the editor.

import { button, changeDetector, h, iconButton, setAttributes, setText } from "../dom.js";
import { effectsVersion, lookLabel } from "../effect-info.js";
import { ErrorLine } from "../parts/error-line.js";
import { Thumbnail } from "../picture/thumbnail.js";
import { PlaylistEditor } from "../playlist/editor.js";
import { duration } from "../playlist/times.js";
import { text, textIfKnown } from "../text.js";

/** @param {Playlist} playlist */
function summary({ steps, duration_ms, shuffle, end }) {
  const size = steps === 1 ? text("one_step") : text("many_steps", { count: steps });
  const parts = [size, duration(duration_ms), shuffle && text("shuffled"), textIfKnown(`ends_${end}`)];
  // A line breaks only between them.
  return parts.flatMap((part) => (part ? [part.replaceAll(" ", "\u00a0")] : [])).join(" · ");
}

export class PlaylistsPanel {
  #api;
  #editor;
  #changed = changeDetector();
  /** @type {{name: string, play: HTMLElement, thumbnail: Thumbnail}[]} */
  #rows = [];

  #name = h("span", { class: "name wrapped" });
  #step = h("span", { class: "status wrapped" });
  #playing = h(
    "div",
    { class: "playing", role: "group", "aria-label": text("now_playing") },
    iconButton(text("previous_step"), "skip-previous", () => this.#api.setEffect({ effect_step: "previous" })),
    h("div", { class: "words" }, this.#name, this.#step),
    iconButton(text("next_step"), "skip-next", () => this.#api.setEffect({ effect_step: "next" })),
  );
  #list = h("div", { class: "list" });
  #hint = h("p", { class: "hint" }, text("no_playlists"));
  #new = button({ class: "action main" }, () => this.#edit(), text("new_playlist"));
  #error = new ErrorLine();
  #overview = h(
    "div",
    { class: "stack" },
    this.#list,
    this.#playing,
    h("div", { class: "row end" }, this.#hint, this.#new),
    this.#error.element,
  );

  /** @param {import("../link/light-api.js").LightApi} api */
  constructor(api) {
    this.#api = api;
    this.#editor = new PlaylistEditor(api, () => {
      this.#overview.hidden = false;
      this.#new.focus();
    });
    this.element = h("div", {}, h("div", { class: "playlists" }, this.#overview, this.#editor.element));
  }

  get unsaved() {
    return !this.#editor.element.hidden;
  }

  open() {
    this.#changed = changeDetector();
    this.#error.clear();
  }

  /** @param {View} view */
  update(view) {
    const { playlists, presets, look } = view;
    if (this.#changed(playlists, presets, effectsVersion(view))) {
      this.#clear();
      this.#list.replaceChildren(...playlists.map((playlist) => this.#row(playlist)));
    }
    this.#list.hidden = playlists.length === 0;
    this.#hint.hidden = playlists.length > 0;
    for (const { name, play } of this.#rows) setAttributes(play, { "aria-current": name === look.playlist });

    const playing = playlists.find(({ name }) => name === look.playlist);
    this.#playing.hidden = !playing;
    if (playing) {
      const name = lookLabel(view) || text("plain");
      setText(this.#name, playing.name);
      setText(this.#step, text("step_of", { number: look.step + 1, count: playing.steps, name }));
    }
    this.#editor.update(view);
  }

  close() {
    this.#clear();
    this.#editor.close();
  }

  #clear() {
    for (const { thumbnail } of this.#rows.splice(0)) thumbnail.close();
  }

  /** @param {Playlist} playlist */
  #row(playlist) {
    const { name } = playlist;
    const thumbnail = new Thumbnail(this.#api, name);
    const about = summary(playlist);
    const play = button(
      { class: "clip-row", "aria-label": text("play", { name }), "aria-description": about },
      () => this.#api.turnOn({ effect: name }),
      thumbnail.element,
      h("span", { class: "grows" }, h("span", { class: "wrapped" }, name), h("span", { class: "hint" }, about)),
    );
    this.#rows.push({ name, play, thumbnail });
    const edit = iconButton(text("edit", { name }), "pencil-outline", () =>
      this.#error.attempt(async () => {
        const steps = await this.#api.steps(name);
        if (!this.unsaved) this.#edit(playlist, steps);
      }),
    );
    return h("div", { class: "entry" }, play, edit);
  }

  /**
   * @param {Playlist} [playlist]
   * @param {Step[]} [steps]
   */
  #edit(playlist, steps) {
    this.#error.clear();
    this.#overview.hidden = true;
    this.#editor.edit(playlist, steps);
  }
}

// The form for one playlist. Its draft changes only by the user's hand, and ends only when it is saved or dropped.

import { button, h } from "../dom.js";
import { outline } from "../folding.js";
import { Choices } from "../parts/choices.js";
import { Confirmation } from "../parts/confirmation.js";
import { ErrorLine } from "../parts/error-line.js";
import { Toggle } from "../parts/toggle.js";
import { text } from "../text.js";
import { StepList } from "./step-list.js";
import { StepPicker } from "./step-picker.js";
import { TimeChooser, TRANSITIONS_MS } from "./times.js";

const ENDS = /** @type {const} */ (["loop", "hold", "off"]);

/** @param {View} view */
function freeName({ playlists, presets }) {
  const taken = new Set([...playlists, ...presets].map(({ name }) => outline(name)));
  for (let number = playlists.length + 1; ; number++) {
    const name = text("numbered_playlist", { number });
    if (!taken.has(outline(name))) return name;
  }
}

/**
 * @param {import("../text.js").TextKey} label
 * @param {HTMLElement} control It has the same label for a screen reader.
 */
const labelled = (label, control) => [h("span", { "aria-hidden": true }, text(label)), control];

export class PlaylistEditor {
  #api;
  #onFinish;
  /** Set before anything can be tapped. */
  #view = /** @type {View} */ ({});

  #name = h("input", { autocomplete: "off", enterkeyhint: "done" });
  #steps;
  #picker;
  /** @type {Toggle} */
  #shuffle = new Toggle(text("shuffle"), "shuffle-variant", (on) => this.#shuffle.show(on));
  #ends = new Choices("chips even", text("at_the_end"), (end) => this.#showEnd(end));
  #transition = new TimeChooser(
    { label: "transition", less: "quicker_transition", more: "slower_transition" },
    TRANSITIONS_MS,
    (ms) => this.#showTransition(ms),
  );
  #delete = button({ class: "action danger" }, () => this.#remove(), text("delete"));
  #error = new ErrorLine();
  #confirmation = new Confirmation();
  #form;

  /** @type {string | undefined} The name that it is saved under, unless it is new. */
  #saved;
  #end = "loop";
  /** @type {number | null} */
  #transitionMs = null;
  /** The draft as it was opened. */
  #opened = "";

  /**
   * @param {import("../link/light-api.js").LightApi} api
   * @param {() => void} onFinish
   */
  constructor(api, onFinish) {
    this.#api = api;
    this.#onFinish = onFinish;
    this.#steps = new StepList(api, () => this.#pickSteps(true));
    this.#picker = new StepPicker(api, this.#steps, () => this.#pickSteps(false));
    for (const end of ENDS) this.#ends.add(end, { class: "chip" }, text(`end_${end}`));
    this.#form = h(
      "form",
      { class: "stack" },
      h("label", { class: "field" }, h("span", {}, text("name")), this.#name),
      this.#steps.element,
      h(
        "div",
        { class: "scales" },
        ...labelled("order", this.#shuffle.element),
        ...labelled("at_the_end", this.#ends.element),
        ...labelled("transition", this.#transition.element),
      ),
      h(
        "div",
        { class: "row end" },
        this.#delete,
        button({ class: "action" }, () => this.#cancel(), text("cancel")),
        h("button", { class: "action main" }, text("save")),
      ),
      this.#error.element,
      this.#confirmation.element,
    );
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#error.attempt(() => this.#save());
    });
    // Enter only puts a phone's keyboard away: the name comes first, and the rest is still to do.
    this.#name.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      this.#steps.focus();
    });
    this.element = h("div", { class: "editor", hidden: true }, this.#form, this.#picker.element);
    this.element.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.#form.hidden ? this.#pickSteps(false) : this.#cancel();
    });
  }

  /**
   * @param {Playlist} [playlist] Without one, it is new.
   * @param {Step[]} steps
   */
  edit(playlist, steps = []) {
    this.#saved = playlist?.name;
    this.#name.value = playlist?.name ?? freeName(this.#view);
    this.#steps.start(steps);
    this.#shuffle.show(playlist?.shuffle ?? false);
    this.#showEnd(playlist?.end ?? "loop");
    this.#showTransition(playlist?.transition_ms ?? null);
    this.#opened = JSON.stringify(this.#draft);
    this.#error.clear();
    this.element.hidden = false;
    this.#pickSteps(!playlist);
  }

  /** @param {View} view */
  update(view) {
    this.#view = view;
    if (this.element.hidden) return;
    this.#steps.update(view);
    if (this.#form.hidden) this.#picker.update(view);
    this.#delete.hidden = this.#original === undefined;
  }

  /** Keeps the draft. */
  close() {
    this.#confirmation.withdraw();
    this.#steps.close();
    this.#picker.close();
  }

  /** @returns {PlaylistDraft} */
  get #draft() {
    return {
      name: this.#name.value.trim(),
      steps: this.#steps.steps,
      shuffle: this.#shuffle.on,
      end: this.#end,
      transition_ms: this.#transitionMs,
    };
  }

  /** The playlist that is being changed. If somebody has deleted that meanwhile, the draft is a new one. */
  get #original() {
    return this.#view.playlists.find(({ name }) => name === this.#saved)?.name;
  }

  /** @param {boolean} picking */
  #pickSteps(picking) {
    this.#confirmation.withdraw();
    this.#error.clear();
    this.#form.hidden = picking;
    this.#picker.element.hidden = !picking;
    this.update(this.#view);
    if (picking) this.#picker.begin();
    else this.#steps.begin();
  }

  /** @param {string} end */
  #showEnd(end) {
    this.#end = end;
    this.#ends.show(end);
  }

  /** @param {number | null} ms */
  #showTransition(ms) {
    this.#transitionMs = ms;
    this.#transition.show(ms);
  }

  async #save() {
    if (this.#steps.steps.length === 0) throw new Error(text("needs_steps"));
    const { name } = this.#draft;
    if (!name) throw new Error(text("needs_name"));
    const original = this.#original;
    const replaced = await this.#api.findPlaylist(name);
    const asks = original === undefined && replaced !== null;
    if (asks && !(await this.#confirmation.ask(text("ask_replace_playlist", { name: replaced }), "replace"))) return;
    await this.#api.savePlaylist({ ...this.#draft, name }, original === name ? undefined : original);
    this.#finish();
  }

  async #remove() {
    const name = this.#original;
    if (!name || !(await this.#confirmation.ask(text("ask_delete_playlist", { name }), "delete"))) return;
    await this.#error.attempt(async () => {
      await this.#api.deletePlaylist(name);
      this.#finish();
    });
  }

  async #cancel() {
    const changed = JSON.stringify(this.#draft) !== this.#opened;
    if (changed && !(await this.#confirmation.ask(text("ask_discard", { name: this.#name.value }), "discard"))) return;
    this.#finish();
  }

  #finish() {
    this.close();
    this.element.hidden = true;
    this.#onFinish();
  }
}

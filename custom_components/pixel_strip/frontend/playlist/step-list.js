// A playlist's steps, and the buttons for the chosen one. Those stand below the list, so that they stay under the thumb.

import { button, changeDetector, h, iconButton, setAttributes, setText } from "../dom.js";
import { effectsVersion, stepLabel } from "../effect-info.js";
import { Choices } from "../parts/choices.js";
import { Thumbnail } from "../picture/thumbnail.js";
import { text } from "../text.js";
import { duration, FIRST_STEP_MS, STEP_TIMES_MS, TimeChooser } from "./times.js";

export class StepList {
  #api;
  /** @type {Step[]} */
  steps = [];
  #chosen = 0;
  /** @type {View | undefined} */
  #view;
  /** @type {Map<Step, Thumbnail>} A step that moves takes its own along. */
  #thumbnails = new Map();
  /** @type {{row: HTMLElement, name: HTMLElement, time: HTMLElement}[]} */
  #rows = [];
  #reordered = changeDetector();
  #edited = changeDetector();

  #list = new Choices("steps", text("steps"), (key) => {
    this.#chosen = Number(key);
    this.#draw();
  });
  #time = new TimeChooser({ label: "step_time", less: "shorter", more: "longer" }, STEP_TIMES_MS, (ms) =>
    this.#retime(this.steps.slice(this.#chosen, this.#chosen + 1), ms),
  );
  #up = iconButton(text("move_up"), "arrow-up", () => this.#move(-1));
  #down = iconButton(text("move_down"), "arrow-down", () => this.#move(1));
  // A double tap would also remove the step that takes this one's place.
  #remove = iconButton(text("remove_step"), "close", (event) => event.detail < 2 && this.#removeChosen());
  #tools = h(
    "div",
    { class: "step-tools", role: "group" },
    this.#time.element,
    h("div", { class: "moves" }, this.#up, this.#down, this.#remove),
  );
  #add;
  #forAll = button({ class: "action" }, () => this.#retime(this.steps, this.steps[this.#chosen]?.duration_ms));
  #empty = h("p", { class: "hint" }, text("no_steps"));
  #said = h("div", { class: "unseen", role: "status" });

  /**
   * @param {import("../link/light-api.js").LightApi} api
   * @param {() => void} onAdd
   */
  constructor(api, onAdd) {
    this.#api = api;
    this.#add = button({ class: "action" }, onAdd, text("add_steps"));
    const below = h("div", { class: "row actions" }, this.#add, this.#forAll);
    this.element = h("div", { class: "stack" }, this.#list.element, this.#empty, this.#tools, below, this.#said);
  }

  /** @param {Step[]} steps */
  start(steps) {
    this.steps = steps.map((step) => ({ ...step }));
    this.#chosen = 0;
    this.#draw();
  }

  /** @param {View} view */
  update(view) {
    this.#view = view;
    if (this.#edited(effectsVersion(view))) for (const thumbnail of this.#thumbnails.values()) thumbnail.reload();
    this.#draw();
  }

  /**
   * At the end, and as long as the last one.
   * @param {Omit<Step, "duration_ms">} entry
   */
  add(entry) {
    this.#chosen = this.steps.push({ ...entry, duration_ms: this.steps.at(-1)?.duration_ms ?? FIRST_STEP_MS }) - 1;
    this.#draw();
  }

  /** When it has just been shown. */
  begin() {
    this.#list.element.style.minHeight = "";
    this.#reveal();
    this.focus();
  }

  focus() {
    this.#add.focus();
  }

  /** Until the next update. */
  close() {
    for (const thumbnail of this.#thumbnails.values()) thumbnail.close();
    this.#thumbnails.clear();
    this.#reordered = changeDetector();
  }

  #draw() {
    const view = this.#view;
    if (!view) return;
    if (this.#reordered(JSON.stringify(this.steps.map((step) => step.name)))) this.#build();
    const label = (/** @type {Step} */ step) => stepLabel(view, step) ?? text("step_gone", { name: step.name });
    for (const [index, { row, name, time }] of this.#rows.entries()) {
      const step = /** @type {Step} */ (this.steps[index]);
      setText(name, label(step));
      setText(time, duration(step.duration_ms));
      row.classList.toggle("gone", stepLabel(view, step) === undefined);
    }
    this.#list.show(String(this.#chosen));

    const step = this.steps[this.#chosen];
    this.#empty.hidden = step !== undefined;
    this.#tools.hidden = this.#list.element.hidden = !step;
    this.#forAll.hidden = this.steps.every((other) => other.duration_ms === step?.duration_ms);
    if (!step) return;
    const [number, count, time] = [this.#chosen + 1, this.steps.length, duration(step.duration_ms)];
    const about = text("step_of", { number, count, name: label(step) });
    setAttributes(this.#tools, { "aria-label": about });
    setText(this.#said, `${about}, ${time}`);
    setText(this.#forAll, text("time_for_all", { time }));
    this.#time.show(step.duration_ms);
    setAttributes(this.#up, { "aria-disabled": number === 1 });
    setAttributes(this.#down, { "aria-disabled": number === count });
  }

  #build() {
    const { scrollTop } = this.#list.element;
    for (const [step, thumbnail] of this.#thumbnails) {
      if (this.steps.includes(step)) continue;
      thumbnail.close();
      this.#thumbnails.delete(step);
    }
    this.#list.clear();
    this.#rows = this.steps.map((step, index) => {
      const thumbnail = this.#thumbnails.get(step) ?? new Thumbnail(this.#api, step.name);
      this.#thumbnails.set(step, thumbnail);
      const [name, time] = [h("span", { class: "wrapped grows" }), h("span", { class: "hint" })];
      const number = h("span", { class: "hint number" }, String(index + 1));
      const row = this.#list.add(String(index), { class: "clip-row" }, number, thumbnail.element, name, time);
      return { row, name, time };
    });
    this.#list.element.scrollTop = scrollTop;
  }

  /** Scrolls only the list, as the page would take the buttons from under the thumb. */
  #reveal() {
    const [list, row] = [this.#list.element, this.#rows[this.#chosen]?.row];
    if (!row) return;
    const least = row.offsetTop + row.offsetHeight - list.clientHeight;
    list.scrollTop = Math.min(Math.max(list.scrollTop, least), row.offsetTop);
  }

  /**
   * @param {Step[]} steps
   * @param {number | null | undefined} ms
   */
  #retime(steps, ms) {
    for (const step of steps) step.duration_ms = ms ?? step.duration_ms;
    const focused = this.#forAll.matches(":focus");
    this.#draw();
    if (focused && this.#forAll.hidden) this.#add.focus();
  }

  /** @param {number} by */
  #move(by) {
    const to = this.#chosen + by;
    if (!this.steps[to]) return;
    this.steps.splice(to, 0, ...this.steps.splice(this.#chosen, 1));
    this.#chosen = to;
    this.#draw();
    this.#reveal();
  }

  #removeChosen() {
    // A list that shrank would put another button under the thumb.
    this.#list.element.style.minHeight = `${this.#list.element.offsetHeight}px`;
    this.steps.splice(this.#chosen, 1);
    this.#chosen = Math.max(0, Math.min(this.#chosen, this.steps.length - 1));
    this.#draw();
    if (this.steps.length === 0) this.#add.focus();
  }
}

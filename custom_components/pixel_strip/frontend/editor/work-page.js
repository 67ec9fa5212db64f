// The editor's second page: one text, with its preview and all that goes with it.

import { h } from "../dom.js";
import { ErrorLine } from "../parts/error-line.js";
import { Toggle } from "../parts/toggle.js";
import { decimal, text } from "../text.js";
import { CodeBox } from "./code-box.js";
import { CodeNote, errorWords } from "./code-note.js";
import { CostMeter } from "./cost.js";
import { DescribeBox } from "./describe-box.js";
import { Draft } from "./draft.js";
import { withEntity } from "./entity-calls.js";
import { LiveValues } from "./live-values.js";
import { DraftPreview } from "./preview.js";
import { ReferenceList } from "./reference.js";
import { SaveBar } from "./save-bar.js";
import { DraftTuningControls } from "./tuning.js";
import { forget, idOfOwn, keep, newWork, unsavedWork } from "./unsaved.js";

/** After a key, before the text is sent. */
const PAUSE_MS = 100;
const MOST_EARLIER = 20;

export class WorkPage {
  #api;
  #mostCharacters;
  #frame;
  #work = newWork({ name: "", source: "" });
  /** @type {Draft | undefined} */
  #draft;
  /** @type {DraftProgram | undefined} */
  #program;
  /** @type {SourceError | null} */
  #error = null;
  #timer = 0;

  #code = new CodeBox(
    () => this.#typed(),
    () => this.#showHelp(),
  );
  #note;
  #preview = new DraftPreview();
  #trying = new Toggle(text("try_on_strip"), "led-strip-variant", (trying) => this.#try(trying));
  #refusal = new ErrorLine();
  #cost = new CostMeter();
  #tuning = new DraftTuningControls(async (tuning) => this.#draft?.update(tuning));
  #values;
  #describe;
  #saveBar;

  /**
   * @param {import("./api.js").EditorApi} api
   * @param {Reference} reference
   * @param {{showTitle(title: string): void, goBack(): void, close(): void}} frame
   */
  constructor(api, reference, frame) {
    this.#api = api;
    this.#frame = frame;
    this.#mostCharacters = reference.max_source;
    this.#code.known = new Set(reference.names.map(({ name }) => name));
    this.#note = new CodeNote(reference.names, (place) => this.#code.focus(place));
    this.#values = new LiveValues(api.hass, (...choice) =>
      this.#code.replace(withEntity(this.#work.source, ...choice)),
    );
    this.#describe = new DescribeBox(api, reference.ai_tasks, {
      work: () => this.#work,
      take: (work, answer) => this.#take(work, answer),
      turn: (from) => this.#turn(from),
    });
    this.#saveBar = new SaveBar(api, {
      work: () => this.#work,
      rename: (name) => this.#change({ name }),
      check: () => this.#send().then(() => (this.#error ? errorWords(this.#error) : undefined)),
      saved: (work, base) => this.#saved(work, base),
      deleted: ({ id }) => {
        forget(id);
        frame.goBack();
      },
      start: () => this.#start(),
    });
    const writing = h(
      "div",
      { class: "stack writing-side" },
      this.#code.element,
      this.#note.element,
      this.#describe.element,
    );
    const controls = [
      this.#trying,
      this.#refusal,
      this.#cost,
      this.#tuning,
      this.#values,
      new ReferenceList(reference.names),
    ];
    const side = h("div", { class: "stack control-side" }, ...controls.map(({ element }) => element));
    const desk = h("div", { class: "desk" }, this.#preview.element, writing, side);
    this.element = h("div", { class: "work-page" }, desk, this.#saveBar.element);
    this.element.addEventListener("keydown", (event) => {
      if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.#saveBar.save();
    });
  }

  /** @param {Work} work */
  open(work) {
    this.close();
    this.#work = work;
    this.#code.load(work.source);
    this.#showProgram(undefined);
    this.#showError(null);
    this.#values.show([]);
    this.#trying.show(false);
    this.#refusal.clear();
    for (const part of [this.#describe, this.#saveBar]) part.reset();
    this.#draft = new Draft(this.#api, {
      clip: (version, clip) => this.#preview.add(version, clip),
      trying: (trying) => this.#trying.show(trying),
      values: (values) => this.#values.show(values),
      program: (program) => this.#showProgram(program),
      checked: (source, error) => source === this.#work.source && this.#showError(error),
      refused: (error) => (error ? this.#refusal.show(error, { reveal: false }) : this.#refusal.clear()),
      lost: (lost) => {
        this.#preview.showLost(lost);
        this.#trying.element.disabled = lost;
      },
    });
    this.#draft.update(this.#tuning.startFor(work));
    this.#change({});
    this.#send();
    // On a phone the keyboard would cover the preview.
    if (matchMedia("(pointer: fine)").matches) this.#code.focus();
  }

  /** @param {Description} light */
  update(light) {
    this.#tuning.update(this.#api.hass(), light);
  }

  close() {
    clearTimeout(this.#timer);
    this.#draft?.close();
    this.#draft = undefined;
    this.#preview.clear();
    this.#saveBar.reset();
  }

  /** @param {Partial<Work>} change */
  #change(change) {
    const kept = keep(Object.assign(this.#work, change));
    this.#saveBar.update(kept);
    this.#describe.update();
    this.#frame.showTitle(this.#work.name.trim() || text("new_effect"));
  }

  #typed() {
    this.#change({ source: this.#code.value });
    this.#showHelp();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#send(), PAUSE_MS);
  }

  /**
   * A text that still waits out its pause goes first, since it may be the first without an error.
   * @param {boolean} trying
   */
  #try(trying) {
    this.#send();
    return this.#draft?.update({ trying });
  }

  #showHelp() {
    const { source } = this.#work;
    this.#note.showHelp(source, source.length > 2 * this.#mostCharacters ? undefined : this.#code.caret);
  }

  async #send() {
    clearTimeout(this.#timer);
    const { source, name } = this.#work;
    const count = [...source].length;
    if (count <= this.#mostCharacters) return this.#draft?.update({ source, name: name.trim() || text("new_effect") });
    // Home Assistant would drop the connection over a huge message.
    const message = text("too_long", { most: decimal(this.#mostCharacters, 0), count: decimal(count, 0) });
    this.#showError({ message, line: 1, column: 1, end_line: 1, end_column: 1 });
  }

  /** @param {SourceError | null} error */
  #showError(error) {
    this.#error = error;
    this.#code.mark(error);
    this.#note.showRemarks(error, this.#program?.hints ?? []);
  }

  /** @param {DraftProgram | undefined} program */
  #showProgram(program) {
    this.#program = program;
    this.#cost.show(program?.cost);
    this.#tuning.show(program);
  }

  /**
   * @param {Work} asked The user may have left it, and come back to it, while the answer was written.
   * @param {Described} answer
   */
  #take(asked, answer) {
    const isOpen = this.#draft !== undefined && asked.id === this.#work.id;
    const work = isOpen ? this.#work : (unsavedWork().find(({ id }) => id === asked.id) ?? asked);
    work.earlier = [...work.earlier, work.source].slice(-MOST_EARLIER);
    if (answer.name && !work.own && work.name === work.base.name) work.name = answer.name;
    if (!isOpen) return keep({ ...work, source: answer.source });
    this.#code.replace(answer.source);
    return this.#change({});
  }

  /** @param {"earlier" | "later"} from */
  #turn(from) {
    const source = this.#work[from].pop();
    if (source === undefined) return;
    this.#work[from === "earlier" ? "later" : "earlier"].push(this.#work.source);
    this.#code.replace(source);
    this.#change({});
  }

  /**
   * @param {Work} work
   * @param {Work["base"]} base
   */
  #saved(work, base) {
    const id = idOfOwn(base.name);
    forget(work.id);
    // Unsaved changes to the effect that it has replaced stay, as a text of their own.
    const displaced = unsavedWork().find((other) => other.id === id);
    if (displaced) keep({ ...displaced, id: newWork(base).id, own: false });
    Object.assign(work, { id, base, own: true, later: [] });
    if (work === this.#work) this.#change({});
    else keep(work);
  }

  /** With the tuning that the preview has. */
  async #start() {
    const { uses = [], sliders = [] } = this.#program ?? {};
    const tuning = Object.entries(this.#draft?.tuning ?? {}).filter(([key]) => uses.includes(key));
    const values = sliders.length > 0 && { sliders: Object.fromEntries(sliders.map((one) => [one.label, one.value])) };
    await this.#api.start(this.#work.base.name, { ...Object.fromEntries(tuning), ...values });
    this.#frame.close();
  }
}

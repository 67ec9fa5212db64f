// Asks an AI Task entity for an effect or a change, and leads back to the texts that its answers have replaced.

import { button, h, icon, setAttributes, setText } from "../dom.js";
import { ErrorLine } from "../parts/error-line.js";
import { text } from "../text.js";

export const DESCRIBE_BOX_STYLE = /* css */ `
  .describe { gap: 8px; }
  .describe .row { flex-wrap: wrap; }
  .describe .row > label.field { flex: 1 1 240px; }
  .describe .row > .hint { flex: 1 1 160px; }
  .describe .row:not(:has(> :not([hidden], :empty))) { position: absolute; }
`;

/**
 * @typedef {object} Desk
 * @property {() => Work} work The text that is open.
 * @property {(work: Work, answer: Described) => void} take For the text that was open when the user asked.
 * @property {(from: "earlier" | "later") => void} turn
 */

export class DescribeBox {
  #api;
  #desk;
  #input = h("input", { placeholder: text("describe"), "aria-label": text("describe"), enterkeyhint: "send" });
  #task = h("select", { class: "field", "aria-label": text("ai_task") });
  #fresh = button({ class: "action" }, () => this.#ask(false), text("write_new"));
  #change = button({ class: "action" }, () => this.#ask(true), text("change_this"));
  #status = h("p", { class: "hint", role: "status" });
  #earlier = button({ class: "chip" }, () => this.#turn("earlier"), text("earlier_text"));
  #later = button({ class: "chip" }, () => this.#turn("later"), text("later_text"));
  #error = new ErrorLine();
  #asking = h(
    "div",
    { class: "row" },
    h("label", { class: "field" }, icon("creation"), this.#input),
    this.#task,
    this.#fresh,
    this.#change,
  );
  element = h(
    "div",
    { class: "stack describe" },
    this.#asking,
    h("div", { class: "row" }, this.#status, this.#earlier, this.#later),
    this.#error.element,
  );

  /**
   * @param {import("./api.js").EditorApi} api
   * @param {Reference["ai_tasks"]} tasks
   * @param {Desk} desk
   */
  constructor(api, tasks, desk) {
    this.#api = api;
    this.#desk = desk;
    this.#task.append(...tasks.map(({ entity_id: value, name }) => h("option", { value }, name)));
    this.#task.hidden = tasks.length < 2;
    this.#asking.hidden = tasks.length === 0;
    this.#input.addEventListener("keydown", (event) => {
      const { base, source } = desk.work();
      // Only the blank start has no name, and nobody wants that changed.
      if (event.key === "Enter" && !event.isComposing) this.#ask(base.name !== "" || source !== base.source);
    });
  }

  reset() {
    setText(this.#status, "");
    this.#error.clear();
    this.update();
  }

  update() {
    const { earlier, later } = this.#desk.work();
    this.#earlier.hidden = earlier.length === 0;
    this.#later.hidden = later.length === 0;
    this.element.hidden = Boolean(this.#asking.hidden) && earlier.length + later.length === 0;
  }

  /** @param {"earlier" | "later"} from */
  #turn(from) {
    this.#desk.turn(from);
    setText(this.#status, "");
    const [pressed, other] = from === "earlier" ? [this.#earlier, this.#later] : [this.#later, this.#earlier];
    if (pressed.hidden) other.focus();
  }

  /** @param {boolean} changing */
  #ask(changing) {
    this.#error.attempt(async () => {
      const [work, description] = [this.#desk.work(), this.#input.value.trim()];
      if (!description) throw new Error(text("needs_description"));
      this.#showBusy(true);
      try {
        const source = changing ? work.source : undefined;
        const answer = await this.#api.describe({ description, ai_task: this.#task.value, source });
        this.#desk.take(work, answer);
        this.#showBusy(false);
        if (work.id === this.#desk.work().id)
          setText(this.#status, text(answer.error ? "written_wrong" : "written", { tries: answer.tries }));
      } catch (error) {
        this.#showBusy(false);
        throw error;
      }
    });
  }

  /** @param {boolean} busy */
  #showBusy(busy) {
    setText(this.#status, busy ? text("writing") : "");
    for (const action of [this.#fresh, this.#change]) setAttributes(action, { "aria-disabled": busy });
  }
}

// The effect editor. It lies over the page and not in the card, since a dashboard may rebuild its cards at any time.

import { changeDetector, h, iconButton, setText } from "../dom.js";
import { subscribe } from "../link/subscription.js";
import { ErrorLine } from "../parts/error-line.js";
import { text } from "../text.js";
import { EditorApi } from "./api.js";
import { StartPage } from "./start-page.js";
import { EDITOR_STYLE } from "./style.js";
import { WorkPage } from "./work-page.js";

const LEAVING = ["popstate", "location-changed"];

/**
 * @param {View} view
 * @param {Effect} [effect] An own one, to edit.
 */
export function openEditor(view, effect) {
  if (!document.querySelector("pixel-strip-editor")) new EditorDialog(view).open(effect);
}

class EditorDialog {
  #api;
  /** @type {Description} */
  #light;
  #reshaped = changeDetector();
  /** @type {{start: StartPage, work: WorkPage} | undefined} */
  #pages;
  /** @type {Stop[]} */
  #stops = [];

  #back = iconButton(text("all_effects"), "arrow-left", () => this.#show(undefined));
  #title = h("h2", { class: "clipped" }, text("write_effect"));
  #lightName = h("span", { class: "hint clipped" });
  #error = new ErrorLine();
  #body = h(
    "div",
    { class: "body" },
    h(
      "header",
      { class: "row" },
      this.#back,
      h("div", { class: "titles" }, this.#title, this.#lightName),
      iconButton(text("close"), "close", () => this.#dialog.close()),
    ),
    this.#error.element,
  );
  /** @type {HTMLDialogElement} */
  #dialog = h("dialog", { "aria-label": text("editor") }, this.#body);
  #host = h("pixel-strip-editor");

  /** @param {View} view */
  constructor(view) {
    const root = /** @type {(Element & {hass?: Hass}) | null} */ (document.querySelector("home-assistant"));
    this.#api = new EditorApi(() => root?.hass ?? view.hass, view.state.entity_id);
    this.#light = view;
    this.#back.hidden = true;
    setText(this.#lightName, view.state.attributes.friendly_name ?? "");
    this.#host.attachShadow({ mode: "open" }).append(h("style", {}, EDITOR_STYLE), this.#dialog);
    // Home Assistant has shortcuts of one letter, whose dialogs would open beneath this one.
    this.#host.addEventListener("keydown", (event) => event.stopPropagation());
    this.#dialog.addEventListener("close", () => this.#end());
  }

  /** @param {Effect | undefined} effect */
  open(effect) {
    document.body.append(this.#host);
    this.#dialog.showModal();
    const close = () => this.#dialog.close();
    for (const type of LEAVING) {
      addEventListener(type, close);
      this.#stops.push(() => removeEventListener(type, close));
    }
    const message = { type: "pixel_strip/subscribe_light", entity_id: this.#api.entity };
    const follow = (/** @type {Partial<Description>} */ parts) => this.#update(parts);
    this.#stops.push(subscribe(this.#api.hass().connection, message, follow, () => {}));
    this.#error.attempt(() => this.#load(effect));
  }

  /** @param {Effect | undefined} effect */
  async #load(effect) {
    const reference = await this.#api.reference();
    if (!this.#dialog.open) return;
    const start = new StartPage(this.#api, reference.examples, (work) => this.#show(work));
    const work = new WorkPage(this.#api, reference, {
      showTitle: (title) => setText(this.#title, title),
      goBack: () => this.#show(undefined),
      close: () => this.#dialog.close(),
    });
    this.#pages = { start, work };
    start.element.hidden = work.element.hidden = true;
    this.#body.append(start.element, work.element);
    this.#update({});
    start.open();
    if (effect) await start.edit(effect.label);
    else this.#show(undefined);
    // Where the effect couldn't be read, the first page says why.
    start.element.hidden = !work.element.hidden;
  }

  /** @param {Partial<Description>} parts */
  #update(parts) {
    this.#light = { ...this.#light, ...parts };
    const { geometry } = this.#light;
    this.#body.classList.toggle("has-shape", geometry !== null);
    this.#body.style.setProperty("--aspect", String(geometry?.aspect ?? 1));
    if (this.#reshaped(geometry?.version)) this.#api.light.reshaped();
    this.#pages?.start.update(this.#light);
    this.#pages?.work.update(this.#light);
  }

  /** @param {Work | undefined} work Undefined for the first page. */
  #show(work) {
    if (!this.#pages || !this.#dialog.open) return;
    const pages = this.#pages;
    pages.start.element.hidden = work !== undefined;
    pages.work.element.hidden = this.#back.hidden = work === undefined;
    if (work) {
      this.#back.focus();
      pages.work.open(work);
    } else {
      pages.work.close();
      pages.start.open();
      setText(this.#title, text("write_effect"));
    }
  }

  #end() {
    for (const stop of this.#stops) stop();
    this.#pages?.start.close();
    this.#pages?.work.close();
    this.#host.remove();
  }
}

// The line under the picture that says which parts a joined light lacks, or which joined light a part is showing.

import { button, h, icon, setText } from "../dom.js";
import { listOf, text } from "../text.js";
import { partName, statusOf, strays } from "./part-info.js";

/** More parts than this are counted, and not named. */
const MOST_NAMED = 3;
const STATUSES = /** @type {const} */ (["away", "gone", "left", "off"]);

export const JOINED_NOTE_STYLE = /* css */ `
  .note { --mdc-icon-size: 18px; }
  .note > ha-icon { color: var(--secondary-text-color); }
  .note .chip { position: relative; flex: none; }
  .note .chip::before { content: ""; position: absolute; inset: -5px 0; }
  @container (width < 270px) { .note > ha-icon { display: none; } .note .chip { flex: 1; } }
`;

/** @param {View} view */
function lacking(view) {
  const sentences = STATUSES.map((status) => {
    const parts = view.joined?.parts.filter((part) => statusOf(view, part) === status) ?? [];
    const count = parts.length;
    const names =
      count > MOST_NAMED ? text("many_parts", { count }) : listOf(parts.map((part) => partName(view.hass, part)));
    return count > 0 && text(`${count === 1 ? "one" : "many"}_${status}`, { names });
  });
  return sentences.filter(Boolean).join(" ");
}

export class JoinedNote {
  #words = h("p", { class: "hint wrapped", role: "status" });
  #bringBack;
  #open;
  /** @type {string | undefined} */
  #shown;

  /**
   * @param {import("../link/light-api.js").LightApi} api
   * @param {CardNavigation} navigation
   */
  constructor(api, navigation) {
    this.#bringBack = button({ class: "chip" }, () => api.turnOn(), text("bring_parts_back"));
    this.#open = button({ class: "chip" }, () => this.#shown && navigation.showDetails(this.#shown), text("open"));
    const attributes = { class: "row note", hidden: true };
    this.element = h("div", attributes, icon("link-variant"), this.#words, this.#bringBack, this.#open);
  }

  /**
   * @param {View} view
   * @param {boolean} away
   */
  update(view, away) {
    const name = view.hass.states[view.showing ?? ""]?.attributes.friendly_name;
    const words = away ? "" : name && view.state.state === "on" ? text("showing", { name }) : lacking(view);
    const back = strays(view);
    this.#shown = view.showing ?? undefined;
    setText(this.#words, words);
    this.element.hidden = !words;
    this.#open.hidden = !name;
    this.#bringBack.hidden = !view.rights.control || back.length === 0 || !back.every((part) => part.control);
  }
}

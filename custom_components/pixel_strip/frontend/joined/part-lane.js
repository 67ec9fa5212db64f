// A joined light's parts, each as a bracket under its pixels. Parts that are alike share the width.

import { button, changeDetector, h, icon } from "../dom.js";
import { place } from "../picture/marks.js";
import { text } from "../text.js";
import { directionIcon, directionOf, partName, statusOf } from "./part-info.js";

export const PART_LANE_STYLE = /* css */ `
  .part > span { display: flex; align-items: center; justify-content: center; gap: 2px; --mdc-icon-size: 13px; }
  .part > span > span { position: static; }
  .part:is(.away, .gone, .left)::before { border-style: none dotted dotted; opacity: 0.8; }
  .part:is(.away, .gone) ha-icon { color: var(--warning-color); }
  @container (width < 56px) { .part:not(.away, .gone) ha-icon { display: none; } }
  .part:disabled { opacity: 1; }
  .lane.alike { display: flex; flex-wrap: wrap; height: auto; }
  .alike > .part { position: relative; flex: 1 0 72px; }
  .alike > .part::before { display: none; }
  .alike > .part > span { top: 6px; }
`;

export class PartLane {
  element = h("div", { class: "lanes", role: "group", "aria-label": text("parts") });
  #onPick;
  #changed = changeDetector();

  /** @param {(entity: string) => void} onPick */
  constructor(onPick) {
    this.#onPick = onPick;
  }

  /** @param {View} view */
  update(view) {
    const { hass, joined, shape, state } = view;
    const parts = joined?.parts.filter((part) => part.last >= part.first || joined.alike) ?? [];
    if (!this.#changed(joined, shape, state.state, ...parts.map((part) => partName(hass, part)))) return;
    const brackets = parts.map((part) => this.#bracket(view, part));
    const lane = h("div", { class: joined?.alike ? "lane alike" : "lane" }, ...brackets);
    this.element.replaceChildren(...(parts.length > 0 ? [lane] : []));
  }

  /**
   * @param {View} view
   * @param {Part} part
   */
  #bracket(view, part) {
    const [name, status, entity] = [partName(view.hass, part), statusOf(view, part), part.entity_id];
    const words = [text("zone_label", { name, first: part.first, last: part.last }), directionOf(part)];
    const title = [...words, ...(status === "in" ? [] : [text(`part_${status}`)])].join(". ");
    const lit = status === "in" && view.state.state === "on";
    const symbol = status === "away" || status === "gone" ? "alert-outline" : directionIcon(part);
    const bracket = button(
      { class: `zone part ${lit ? "on" : status}`, title, "aria-label": title, disabled: !entity },
      () => entity && this.#onPick(entity),
      h("span", {}, h("span", { class: "clipped" }, name), icon(symbol)),
    );
    if (!view.joined?.alike) place(bracket, part, view.shape.length);
    return bracket;
  }
}

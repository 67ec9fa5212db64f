// Lists a joined light's parts, and leads to where they are changed.

import { button, changeDetector, h, icon, setAttributes, setText } from "../dom.js";
import { directionIcon, directionOf, partName, statusOf } from "../joined/part-info.js";
import { text } from "../text.js";

export const PARTS_PANEL_STYLE = /* css */ `
  .part-list .item > .words { gap: 1px; min-width: 0; padding: 4px 0; }
  .part-list .item .words .hint { padding: 0; white-space: normal; }
  .part-list .item:disabled { opacity: 1; }
  a.action { display: grid; place-items: center; color: inherit; text-decoration: none; }
  @container (width < 270px) { .row > a.action { flex: 1; } }
`;

export class PartsPanel {
  #navigation;
  #changed = changeDetector();
  #list = h("div", { class: "list part-list" });
  #hint = h("p", { class: "hint" });
  #change = h("a", { class: "action" }, text("change_parts"));
  element = h("div", {}, this.#list, h("div", { class: "row" }, this.#hint, this.#change));

  /**
   * @param {import("../link/light-api.js").LightApi} _api
   * @param {import("../parts/strip-preview.js").StripPreview} _preview
   * @param {CardNavigation} navigation
   */
  constructor(_api, _preview, navigation) {
    this.#navigation = navigation;
  }

  /** @param {View} view */
  update(view) {
    const { hass, joined, rights, state } = view;
    if (!joined || !this.#changed(joined, rights, state.state, ...joined.parts.map((part) => partName(hass, part))))
      return;
    this.#list.replaceChildren(...joined.parts.map((part) => this.#row(view, part)));
    const inYaml = rights.zones && !joined.settings ? [text("joined_in_yaml")] : [];
    setText(this.#hint, [text(joined.alike ? "mode_alike" : "mode_end_to_end"), ...inYaml].join(" "));
    setAttributes(this.#change, { href: joined.settings ?? undefined, hidden: !joined.settings });
  }

  /**
   * @param {View} view
   * @param {Part} part
   */
  #row(view, part) {
    const [name, status, entity] = [partName(view.hass, part), statusOf(view, part), part.entity_id];
    const facts = [directionOf(part), ...(status === "in" ? [] : [text(`part_${status}`)])].join(" · ");
    const about = button(
      { class: "item", "aria-haspopup": "dialog", disabled: !entity },
      () => entity && this.#navigation.showDetails(entity),
      h("span", { class: "words" }, h("span", { class: "wrapped" }, name), h("span", { class: "hint" }, facts)),
      h("span", { class: "hint" }, part.last < part.first ? "" : `${part.first}–${part.last}`),
      icon(directionIcon(part)),
    );
    return h("div", { class: "entry" }, about);
  }
}

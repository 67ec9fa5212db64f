// The row of buttons at the card's foot, and the one panel that is open under it.

import { button, h, icon, setAttributes } from "../dom.js";
import { PANELS } from "../panels/panels.js";
import { text } from "../text.js";

export const PANEL_TABS_STYLE = /* css */ `
  .tabs { display: flex; flex-wrap: wrap; justify-content: center; margin: -4px; }
  .tab {
    display: grid;
    flex: 1;
    justify-items: center;
    gap: 2px;
    min-width: max-content;
    padding: 7px 2px 5px;
    border-radius: var(--radius);
    color: var(--secondary-text-color);
    font-size: calc(var(--small) - 1px);
    line-height: 14px;
    transition: background var(--ease);
    --mdc-icon-size: 20px;
  }
  .tab span { max-width: 100%; }
  .tab[aria-expanded="true"] { color: var(--primary-text-color); background: var(--well); }
  @media (hover: hover) { .tab:hover { color: var(--primary-text-color); } }
  @container (width < 340px) { .tab { font-size: calc(var(--small) - 2px); } }
  @container (290px <= width < 380px) {
    .tabs:has(> :nth-child(8 of :not([hidden]))) > .tab { font-size: calc(var(--small) - 2px); }
  }
  @container (width < 290px) { .tab { flex: 0 0 25%; box-sizing: border-box; } }
  @container (width < 200px) { .tab { flex-basis: calc(100% / 3); } }
  .panel { display: flex; flex-direction: column; gap: 12px; margin-top: 16px; animation: appear var(--ease); }
  @keyframes appear { from { opacity: 0; } }
`;

export class PanelTabs {
  #api;
  #preview;
  #navigation;
  #tabs;
  #row;
  #slot = h("div");
  /** @type {string | undefined} */
  #openKey;
  /** @type {Panel | undefined} */
  #panel;
  /** @type {Map<string, Panel>} Panels that keep the user's work while another tab is open. */
  #kept = new Map();
  /** @type {View | undefined} */
  #view;

  /**
   * @param {import("../config.js").Options} options
   * @param {import("../link/light-api.js").LightApi} api
   * @param {import("./strip-preview.js").StripPreview} preview
   * @param {CardNavigation} navigation
   */
  constructor(options, api, preview, navigation) {
    this.#navigation = navigation;
    this.#api = api;
    this.#preview = preview;
    this.#openKey = options.open;
    this.#tabs = PANELS.filter((kind) => options.controls.includes(kind.key)).map((kind) => {
      const label = text(kind.key);
      const attributes = { class: "tab", title: label, "aria-label": label, "aria-expanded": false };
      const toggle = () => this.#toggle(kind.key);
      return {
        kind,
        tab: button(attributes, toggle, icon(kind.icon), h("span", { class: "clipped" }, label)),
      };
    });
    // Until the light is known, it is taken for a strip.
    const first = this.#tabs.filter(({ kind }) => !kind.rare);
    this.#row = h("div", { class: "tabs" }, ...first.map(({ tab }) => tab));
    this.element = h("div", { hidden: this.#tabs.length === 0 }, this.#row, this.#slot);
  }

  /** @param {View} view */
  update(view) {
    this.#view = view;
    this.#row.inert = false;
    for (const { kind, tab } of this.#tabs) {
      tab.hidden = !kind.offered(view);
      if (!tab.hidden && !tab.parentNode) this.#row.append(tab);
    }
    const open = this.#tabs.find(({ kind, tab }) => kind.key === this.#openKey && !tab.hidden);
    if (!open) {
      this.suspend();
    } else if (!this.#panel) {
      this.#panel = this.#kept.get(open.kind.key) ?? new open.kind.Panel(this.#api, this.#preview, this.#navigation);
      if (this.#panel.open) this.#kept.set(open.kind.key, this.#panel);
      this.#panel.open?.();
      setAttributes(this.#panel.element, { class: "panel", role: "group", "aria-label": text(open.kind.key) });
      setAttributes(open.tab, { "aria-expanded": true });
      this.#slot.append(this.#panel.element);
    }
    this.#panel?.update(view);
  }

  /**
   * For while the light can't be controlled. A form that is being filled in stays, and says so when it is saved.
   * @param {View | undefined} view
   */
  lock(view) {
    this.#row.inert = true;
    if (view && this.#panel?.unsaved) this.#panel.update(view);
    else this.suspend();
  }

  /** Closes the open panel until the next update. */
  suspend() {
    this.#panel?.close?.();
    this.#panel = undefined;
    this.#slot.replaceChildren();
    for (const { tab } of this.#tabs) setAttributes(tab, { "aria-expanded": false });
  }

  /**
   * @param {Zone} zone
   * @returns {boolean} Whether the open panel took it.
   */
  pickZone(zone) {
    this.#panel?.pickZone?.(zone);
    return this.#panel?.pickZone !== undefined;
  }

  /** @param {string} key */
  #toggle(key) {
    this.suspend();
    this.#openKey = key === this.#openKey ? undefined : key;
    if (this.#view) this.update(this.#view);
  }
}

// The language's names, with a search.

import { h, icon } from "../dom.js";
import { outline } from "../folding.js";
import { text, textIfKnown } from "../text.js";

export const REFERENCE_STYLE = /* css */ `
  .reference summary { padding: 8px 2px; border-radius: 8px; cursor: pointer; }
  .reference h4 { margin: 0 2px; color: var(--secondary-text-color); font-size: var(--small); }
  .reference dl { display: grid; gap: 8px; margin: 6px 2px 0; }
  .reference dt { font: 13px / 18px var(--mono); direction: ltr; overflow-wrap: anywhere; }
  .reference dd { padding: 0; }
`;

export class ReferenceList {
  #search = h("input", {
    type: "search",
    placeholder: text("search_reference"),
    "aria-label": text("search_reference"),
  });
  #list = h("div", { class: "stack" });
  #nothing = h("p", { class: "hint", role: "status", hidden: true }, text("no_name_found"));
  element = h(
    "details",
    { class: "reference" },
    h("summary", {}, text("reference")),
    h(
      "div",
      { class: "stack" },
      h("label", { class: "field" }, icon("magnify"), this.#search),
      this.#list,
      this.#nothing,
    ),
  );

  /** @param {LanguageName[]} names */
  constructor(names) {
    this.#search.addEventListener("input", () => this.#fill(names));
    this.#fill(names);
  }

  /** @param {LanguageName[]} names */
  #fill(names) {
    const typed = this.#search.value.split(/\s+/).map(outline);
    const found = names.filter((name) => typed.every((word) => outline(name.signature + name.summary).includes(word)));
    const entry = (/** @type {LanguageName} */ { signature, summary }) =>
      h("div", {}, h("dt", {}, signature), h("dd", { class: "hint" }, summary));
    const groups = [...new Set(found.map(({ kind }) => kind))].map((kind) => {
      const entries = found.filter((name) => name.kind === kind).map(entry);
      return h("div", {}, h("h4", {}, textIfKnown(`names_${kind}`) ?? kind), h("dl", {}, ...entries));
    });
    this.#list.replaceChildren(...groups);
    this.#nothing.hidden = found.length > 0;
  }
}

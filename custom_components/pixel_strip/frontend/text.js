// The card's words, numbers and lists, in the page's language. The words are in languages/, a file for each.

/** @typedef {keyof typeof import("./languages/en.json")} TextKey */
/** @typedef {Record<string, string>} Table */

/** @type {string[]} Those that have a file. */
let offered = [];
/** @type {Map<string, Promise<Table>>} */
const files = new Map();
/** @type {{language: string, tables: Table[]}} The first table that has a key counts. English is the last. */
let loaded = { language: "", tables: [] };

/** Home Assistant keeps it the same as the user's. */
const pageLanguage = () => document.documentElement.lang || "en";

/** @param {string} code */
function read(code) {
  const table =
    files.get(code) ??
    fetch(new URL(`languages/${code}.json`, import.meta.url))
      .then((response) => response.json())
      .catch((error) => {
        files.delete(code);
        throw error;
      });
  files.set(code, table);
  return table;
}

/** Loads the page's language. English stands in for one that can't be had. */
export async function followPage() {
  const language = pageLanguage();
  const codes = offered.filter((code) => code !== "en" && `${language}-`.startsWith(`${code}-`));
  const others = codes.sort((one, other) => other.length - one.length).map((code) => read(code).catch(() => ({})));
  const tables = await Promise.all([...others, read("en")]);
  if (language === pageLanguage()) loaded = { language, tables };
  else await followPage();
}

/**
 * Nothing else here may be called before this has resolved.
 * @param {string[]} languages Those that have a file.
 */
export function loadWords(languages) {
  offered = languages;
  new MutationObserver(followPage).observe(document.documentElement, { attributeFilter: ["lang"] });
  return followPage();
}

/** The language that `text` speaks. */
export const language = () => loaded.language;

/** False while the page's language is on its way. */
export const followsPage = () => loaded.language === pageLanguage();

/**
 * In the page's language and in those that it falls back on.
 * @param {string} key
 */
export const allTexts = (key) => loaded.tables.flatMap((table) => (Object.hasOwn(table, key) && table[key]) || []);

/**
 * For a key made from what a board reports, which may be newer than the card.
 * @param {string} key
 */
export const textIfKnown = (key) => allTexts(key).at(0);

/**
 * @param {TextKey} key
 * @param {Record<string, string | number>} values
 */
export function text(key, values = {}) {
  return (textIfKnown(key) ?? key).replace(/\{(\w+)\}/g, (_, name) => {
    const value = values[name] ?? "";
    return typeof value === "number" ? value.toLocaleString(language(), { useGrouping: false }) : value;
  });
}

/**
 * @param {number} value
 * @param {number} digits After the point.
 */
export function decimal(value, digits) {
  return value.toLocaleString(language(), { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

/** @param {number} value From 0 to 100. */
export function percent(value) {
  return (value / 100).toLocaleString(language(), { style: "percent" });
}

/** @param {string[]} names */
export const listOf = (names) => new Intl.ListFormat(language()).format(names);

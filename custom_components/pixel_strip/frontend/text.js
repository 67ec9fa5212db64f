// The card's words, in the page's language.

import { en } from "./languages/en.js";

/** @typedef {keyof typeof en} TextKey */

/** @type {Record<string, Record<string, string> | undefined>} */
const LANGUAGES = { en };

/**
 * For a key made from what a board reports, which may be newer than the card.
 * @param {string} key
 * @returns {string | undefined}
 */
export function textIfKnown(key) {
  const language = document.documentElement.lang;
  const tables = [language, language.split("-")[0] ?? "", "en"].map((code) => LANGUAGES[code]);
  return tables.find((table) => table && Object.hasOwn(table, key))?.[key];
}

/**
 * @param {TextKey} key
 * @param {Record<string, string | number>} values
 */
export function text(key, values = {}) {
  return (textIfKnown(key) ?? key).replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
}

/**
 * @param {number} value
 * @param {number} digits After the point.
 */
export function decimal(value, digits) {
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return value.toLocaleString(document.documentElement.lang || undefined, options);
}

/** @param {number} value From 0 to 100. */
export function percent(value) {
  return (value / 100).toLocaleString(document.documentElement.lang || undefined, { style: "percent" });
}

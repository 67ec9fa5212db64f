// Finds effects by their names, their groups, WLED's names, and the other words that people have for them.
// English ones count in every language.

import { outline } from "./folding.js";
import { allTexts } from "./text.js";

/** A shorter word would be found at the start of too many others. */
const SHORTEST_STEM = 4;
const LONGEST_WORD = 24;
/** Scripts that put no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

/** @param {string[]} texts */
const split = (texts) =>
  texts
    .flatMap((words) => words.split(/[\s,，、_-]+/))
    .map(outline)
    .filter(Boolean);

/**
 * @typedef {object} Sought
 * @property {string} key
 * @property {string} label
 * @property {string} group
 * @property {string} [english] Its label.
 * @property {string[]} [wledNames]
 */

/**
 * @param {Sought} effect
 * @returns {(typed: string) => number | undefined} Its rank among the results, if a search finds it.
 */
export function finder({ key, label, group, english = label, wledNames = [] }) {
  const own = [key, label, english].map(outline);
  const names = [...own, ...[group, ...allTexts(`group_${group}`)].map(outline)];
  const words = split([label, english, ...allTexts(`also_${key}`), ...allTexts(`also_group_${group}`)]);
  const ranks = [
    (/** @type {string} */ typed) => own.some((name) => name.includes(outline(typed))),
    matcher(names, words),
    matcher(names, [...words, ...split(wledNames), ...wledNames.map(outline)]),
  ];
  return (typed) => {
    const rank = ranks.findIndex((finds) => finds(typed));
    return rank < 0 ? undefined : rank;
  };
}

/**
 * @param {string[]} names Found by any part.
 * @param {string[]} words
 * @returns {(typed: string) => boolean}
 */
function matcher(names, words) {
  const fillers = split(allTexts("search_fillers"));
  const endings = split(allTexts("search_endings"));

  /** "rel" finds "relax", and so does "relaxing". */
  const has = (/** @type {string} */ typed) =>
    names.some((name) => name.includes(typed)) ||
    words.some(
      (word) =>
        (UNSPACED.test(typed) ? word.includes(typed) : word.startsWith(typed)) ||
        (word.length >= SHORTEST_STEM && typed.startsWith(word) && endings.includes(typed.slice(word.length))),
    );

  /** @param {string} part */
  const isPart = (part) =>
    UNSPACED.test(part)
      ? words.includes(part) || fillers.includes(part) || (part.length > 1 && has(part))
      : part.length >= SHORTEST_STEM && (words.includes(part) || fillers.includes(part));

  /**
   * Takes apart words that are written as one, such as "Kaminfeuer" and "温暖的火焰".
   * @param {string} typed
   */
  const isCompound = (typed) => {
    const parts = [];
    for (let rest = typed; rest; ) {
      let length = Math.min(rest.length, LONGEST_WORD);
      while (length > 0 && !isPart(rest.slice(0, length))) length--;
      if (length === 0) return false;
      parts.push(rest.slice(0, length));
      rest = rest.slice(length);
    }
    return parts.some((part) => !fillers.includes(part));
  };

  return (typed) => {
    const meant = split([typed]).filter((word) => !fillers.includes(word));
    return has(outline(typed)) || (meant.length > 0 && meant.every((word) => has(word) || isCompound(word)));
  };
}

// Finds effects by their names, their groups, and the other words that people have for them.

import { outline } from "./folding.js";
import { text, textIfKnown } from "./text.js";

/** A shorter word would be found at the start of too many others. */
const SHORTEST_STEM = 4;

/** @param {string} words */
const split = (words) =>
  words
    .split(/[\s,_-]+/)
    .map(outline)
    .filter(Boolean);

/**
 * @param {{key: string, label: string, group: string, heading: string}} effect
 * @returns {(typed: string) => boolean} Whether a search finds it.
 */
export function finder({ key, label, group, heading }) {
  const names = [key, label, heading].map(outline);
  const others = [label, textIfKnown(`also_${key}`), textIfKnown(`also_group_${group}`)];
  const words = others.flatMap((listed) => split(listed ?? ""));
  const fillers = split(text("search_fillers"));
  // "rel" finds "relax", and so does "relaxing".
  const has = (/** @type {string} */ typed) =>
    names.some((name) => name.includes(typed)) ||
    words.some((word) => word.startsWith(typed) || (word.length >= SHORTEST_STEM && isFormOf(typed, word)));
  return (typed) => {
    const meant = split(typed).filter((word) => !fillers.includes(word));
    return has(outline(typed)) || (meant.length > 0 && meant.every(has));
  };
}

/**
 * @param {string} typed
 * @param {string} word
 */
const isFormOf = (typed, word) =>
  typed.startsWith(word) && split(text("search_endings")).includes(typed.slice(word.length));

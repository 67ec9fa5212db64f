// The card's part of the rule for matching names, which client/folding.py states.

/** @type {Record<string, string>} */
const PLAIN_LETTERS = { ı: "i", ø: "o", ł: "l", đ: "d", ħ: "h", ς: "σ" };

/**
 * Only a name's letters, digits and symbols, without case or accents. Empty if it has none.
 * @param {string} name
 */
export function outline(name) {
  // JavaScript has no case folding. Going through upper case does the same, such as "ss" for "ß".
  const lower = name.normalize("NFKD").toLowerCase().toUpperCase().toLowerCase();
  const kept = lower.replace(/[^\p{L}\p{N}\p{S}]/gu, "").replace(/./gu, (letter) => PLAIN_LETTERS[letter] ?? letter);
  // Without the r, so that a search finds "color" while "colour" is being typed.
  return kept.replaceAll("colou", "colo");
}

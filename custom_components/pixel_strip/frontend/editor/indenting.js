// What Tab, Enter and Backspace do in the code box.

const WIDTH = 4;

/** @typedef {{source: string, from: number, to: number}} Selected */
/** @typedef {{from: number, to: number, insert: string, select?: [number, number]}} Edit */

/** @type {(source: string, at: number) => number} */
const lineStart = (source, at) => source.slice(0, at).lastIndexOf("\n") + 1;

/**
 * @param {Selected} selected
 * @param {(line: string) => string} change
 * @returns {Edit}
 */
function eachLine({ source, from, to }, change) {
  const start = lineStart(source, from);
  // A selection that ends at the start of a line leaves that line out.
  const end = `${source}\n`.indexOf("\n", to > from ? to - 1 : to);
  const insert = source.slice(start, end).split("\n").map(change).join("\n");
  const caret = Math.max(start, from + insert.length - (end - start));
  return { from: start, to: end, insert, select: to > from ? [start, start + insert.length] : [caret, caret] };
}

/** @type {Record<string, ((selected: Selected) => Edit | undefined) | undefined>} Undefined leaves it to the browser. */
export const KEY_EDITS = {
  Tab(selected) {
    const { source, from, to } = selected;
    if (to > from) return eachLine(selected, (line) => line && " ".repeat(WIDTH) + line);
    return { from, to, insert: " ".repeat(WIDTH - ((from - lineStart(source, from)) % WIDTH)) };
  },

  "Shift+Tab": (selected) => eachLine(selected, (line) => line.replace(/^(?: {1,4}|\t)/, "")),

  Enter({ source, from, to }) {
    const before = source.slice(lineStart(source, from), from);
    const indent = /^[ \t]*/.exec(before)?.[0] ?? "";
    const deeper = indent.includes("\t") ? "\t" : " ".repeat(WIDTH);
    return { from, to, insert: `\n${indent}${/^[^#]*:\s*(#.*)?$/.test(before) ? deeper : ""}` };
  },

  Backspace({ source, from, to }) {
    const before = source.slice(lineStart(source, from), from);
    if (to > from || !/^ +$/.test(before)) return undefined;
    return { from: from - (before.length % WIDTH || WIDTH), to, insert: "" };
  },
};

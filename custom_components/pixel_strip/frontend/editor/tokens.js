// Splits Python into the pieces that the code box colours. It checks nothing: that is the compiler's job.

const KEYWORDS = new Set(
  "and as break continue def elif else False for from if import in is None not or pass return True while".split(" "),
);

const TOKEN = new RegExp(
  [
    /(?<comment>#.*)/,
    /(?<string>"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?)/,
    /(?<number>(?:\d|\.\d)(?:[eE][+-]\d|[\w.])*)/,
    /(?<name>(?:p\.)?[\p{L}_][\p{L}\p{N}_]*)/u,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);

/** @typedef {{kind: string, from: number, to: number, text: string}} Token */

/**
 * Comments, strings, numbers, keywords and names. A field of the pixel, such as `p.x`, is one name.
 * @param {string} source
 * @returns {Token[]}
 */
export function tokens(source) {
  return [...source.matchAll(TOKEN)].map(({ 0: text, index: from, groups = {} }) => {
    const kind = KEYWORDS.has(text) ? "keyword" : (Object.keys(groups).find((name) => groups[name]) ?? "");
    return { kind, from, to: from + text.length, text };
  });
}

/**
 * The name at a place, and then those of the calls that it is in, from the innermost.
 * @param {string} source
 * @param {number} at
 */
export function namesAround(source, at) {
  const before = tokens(source).filter(({ from }) => from <= at);
  const calls = [];
  let last = { kind: "", to: 0, text: "" };
  for (const token of [...before, { kind: "", from: at, to: at, text: "" }]) {
    for (const [index, sign] of source.slice(last.to, token.from).split("").entries()) {
      if (sign === "(") calls.unshift(index === 0 && last.kind === "name" ? last.text : "");
      if (sign === ")") calls.shift();
    }
    last = token;
  }
  const touched = before.at(-1);
  return touched?.kind === "name" && touched.to >= at ? [touched.text, ...calls] : calls;
}

/**
 * A place in the text as JavaScript counts it. The compiler counts an emoji as one character, and JavaScript as two.
 * @param {string} source
 * @param {number} line
 * @param {number} column
 */
export function offsetOf(source, line, column) {
  const lines = source.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, words) => sum + words.length + 1, 0);
  return Math.min(source.length, start + [...(lines[line - 1] ?? "")].slice(0, column - 1).join("").length);
}

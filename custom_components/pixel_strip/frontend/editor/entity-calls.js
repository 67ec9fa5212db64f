// Points an effect's `entity(…)` at another entity.

import { tokens } from "./tokens.js";

const ATTRIBUTE = /\s*,\s*attribute\s*=\s*(["'])(.*?)\1/;

/**
 * @param {string} source
 * @param {LiveValue} old
 * @param {string} entity
 * @param {boolean} withAttribute Whether to go on reading the old one's attribute, and not the state.
 */
export function withEntity(source, old, entity, withAttribute) {
  const plain = (/** @type {string} */ id) => id.trim().toLowerCase();
  const ids = tokens(source).filter(
    ({ kind, text }) => kind === "string" && plain(text.slice(1, -1)) === old.entity_id,
  );
  // From the last, so that the places of the others hold.
  return ids.reduceRight((changed, { from, to }) => {
    const rest = /^(?:[^()]|\([^()]*\))*/.exec(changed.slice(to))?.[0] ?? "";
    const attribute = ATTRIBUTE.exec(rest)?.[2];
    if (attribute !== undefined ? attribute !== old.attribute : old.attribute && ids.length > 1) return changed;
    const kept = withAttribute ? rest : rest.replace(ATTRIBUTE, "");
    return `${changed.slice(0, from)}"${entity}"${kept}${changed.slice(to + rest.length)}`;
  }, source);
}

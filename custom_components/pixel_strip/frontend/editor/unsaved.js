// Keeps each text that isn't saved in the browser's storage, under a key of its own, so that tabs don't clash.

const PREFIX = "pixel-strip-unsaved:";

/** @typedef {Work & {changed_at: number}} Unsaved */

/** @type {Map<string, Unsaved>} What the storage has refused. It lasts as long as the page. */
const refused = new Map();

/** @param {string} name */
export const idOfOwn = (name) => `own:${name.normalize().toLowerCase()}`;

/**
 * @param {{name: string, source: string}} start
 * @param {boolean} own Whether that is an own effect.
 * @returns {Work}
 */
export function newWork({ name, source }, own = false) {
  // A text box turns every line end into this one.
  const base = { name, source: source.replace(/\r\n?/g, "\n") };
  const id = own ? idOfOwn(name) : `new:${Date.now().toString(36)}${Math.random().toString(36).slice(2, 6)}`;
  return { id, ...base, base, own, earlier: [], later: [] };
}

/** @param {Work} work */
export const isChanged = ({ name, source, base }) => source !== base.source || name.trim() !== base.name;

/**
 * @param {Work} work
 * @returns {boolean} Whether it will outlive the page.
 */
export function keep(work) {
  if (!isChanged(work) && work.later.length === 0) {
    forget(work.id);
    return true;
  }
  const unsaved = { ...work, changed_at: Date.now() };
  try {
    localStorage.setItem(PREFIX + work.id, JSON.stringify(unsaved));
    refused.delete(work.id);
    return true;
  } catch {
    refused.set(work.id, unsaved);
    return false;
  }
}

/** @param {string} id */
export function forget(id) {
  refused.delete(id);
  localStorage.removeItem(PREFIX + id);
}

/** The newest first. */
export function unsavedWork() {
  const all = new Map([...stored().map((work) => /** @type {const} */ ([work.id, work])), ...refused]);
  return [...all.values()].sort((one, other) => other.changed_at - one.changed_at);
}

/** @returns {Unsaved[]} */
function stored() {
  return Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((key) => {
      try {
        const work = JSON.parse(localStorage.getItem(key) ?? "");
        return typeof work.source === "string" ? [{ ...newWork({ name: "", source: "" }), ...work }] : [];
      } catch {
        return [];
      }
    });
}

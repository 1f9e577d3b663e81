/** @param {string} text */
const plain = (text = "") => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** @param {string} text */
const wordsOf = (text) =>
  plain(text)
    .split(/[\s,]+/)
    .filter(Boolean);

/**
 * A test for the names that hold every word of a search, whatever their case and accents.
 *
 * @param {string} search
 * @returns {((name: string) => boolean) | undefined} nothing, if nothing is searched for
 */
export function matcher(search) {
  const words = wordsOf(search);
  const matches = (/** @type {string} */ name) => {
    const text = plain(name);
    return words.every((word) => text.includes(word));
  };
  return words.length > 0 ? matches : undefined;
}

/**
 * Of those who match a search, the ones whose whole name it is, if there are any. Otherwise M1 could not be told from M10.
 *
 * @type {<T extends {name: string}>(found: T[], search: string) => T[]}
 */
export function narrowed(found, search) {
  const whole = wordsOf(search).join(" ");
  const exact = found.filter(({ name }) => wordsOf(name).join(" ") === whole);
  return exact.length > 0 ? exact : found;
}

/**
 * The rows of the candidates whose name matches a search, or whose position begins with it.
 *
 * @param {import("./spatial-format.js").Candidates} candidates
 * @param {string} search
 * @returns {number[] | undefined} nothing, if nothing is searched for
 */
export function rowsFound({ names, positions, secondPositions }, search) {
  const matches = matcher(search);
  /** @param {number} row */
  const standsThere = (row) => [positions[row], secondPositions[row]].some((at) => at?.startsWith(search.trim()));
  return matches && [...names.keys()].filter((row) => matches(names[row]) || standsThere(row));
}

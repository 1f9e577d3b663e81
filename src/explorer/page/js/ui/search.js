/** Letters that are no other letter with an accent, as they are typed without them. @type {Record<string, string | undefined>} */
const PLAIN = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i", ħ: "h", "’": "'" };

/** @param {string} text */
const plain = (text = "") =>
  text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/\P{ASCII}/gu, (letter) => PLAIN[letter] ?? letter.replace(/\p{M}/u, ""));

/** @param {string} text */
const wordsOf = (text) =>
  plain(text)
    .split(/[\s,]+/)
    .filter(Boolean);

/** Equal for names that differ only in case, accents and spacing. @param {string} name */
export const foldedName = (name) => wordsOf(name).join(" ");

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
  const whole = foldedName(search);
  const exact = found.filter(({ name }) => foldedName(name) === whole);
  return exact.length > 0 ? exact : found;
}

/**
 * Adds its number in the list to each name that a search could not tell from another, as in "Ann (row 3)".
 *
 * @type {(names: string[], noun: string) => string[]}
 */
export function toldApart(names, noun) {
  const keys = names.map(foldedName);
  const bearers = d3.rollup(keys, (same) => same.length, String);
  return names.map((name, i) => (keys[i] && bearers.get(keys[i]) !== 1 ? `${name.trim()} (${noun} ${i + 1})` : name));
}

/**
 * What a view's scenario looks like wherever it is stored: in links, in saved files and across reloads. A field is a
 * string, a boolean or a list of strings. Its name and meaning never change, and a new one needs a default that leaves
 * stored scenarios as they were.
 *
 * @template {object} S
 * @typedef {object} Format
 * @property {string} view "line" or "plane"
 * @property {S} defaults
 * @property {Record<string, string[] | undefined>} choices the values allowed in fields that have only a few
 * @property {(scenario: S) => boolean} consistent whether the fields fit together
 * @property {(json: Record<string, unknown>) => Record<string, unknown> | undefined} [migrate] the fields of a scenario, from a JSON file of
 *   another kind, if it is one that the view knows
 */

/** A link or a file that cannot be opened. The message is for the user. */
export class Unreadable extends Error {}

/**
 * A stored scenario with its missing fields filled in.
 *
 * @template {object} S
 * @param {Format<S>} format
 * @param {unknown} stored
 * @returns {S}
 * @throws {TypeError} if it is no scenario of this format
 */
export function checked({ defaults, choices, consistent }, stored) {
  if (typeof stored !== "object" || stored === null || Array.isArray(stored)) {
    throw new TypeError("it holds no scenario");
  }
  const scenario = { ...defaults };
  for (const [field, fallback] of Object.entries(defaults)) {
    const value = Reflect.get(stored, field) ?? fallback;
    const fits = Array.isArray(fallback)
      ? Array.isArray(value) && value.every((item) => typeof item === "string")
      : typeof value === typeof fallback && (choices[field]?.includes(String(value)) ?? true);
    if (!fits) {
      throw new TypeError(`its “${field}” cannot be read`);
    }
    Object.assign(scenario, { [field]: value });
  }
  if (!consistent(scenario)) {
    throw new TypeError("its lists differ in length");
  }
  return scenario;
}

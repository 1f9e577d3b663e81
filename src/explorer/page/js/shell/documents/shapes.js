/**
 * Whether a stored value is of the same kind as a sample. A list's sample has one item, or none for a list of strings.
 * A field whose name ends in `?` in the sample may be missing.
 *
 * @param {unknown} value
 * @param {unknown} sample
 * @returns {boolean}
 */
function fits(value, sample) {
  if (Array.isArray(sample)) {
    return Array.isArray(value) && value.every((item) => fits(item, sample[0] ?? ""));
  }
  if (typeof sample === "object" && sample !== null) {
    /** @param {[string, unknown]} entry */
    const hasField = ([field, part]) =>
      fits(Object(value)[field.replace("?", "")] ?? (field.endsWith("?") ? part : undefined), part);
    return typeof value === "object" && value !== null && Object.entries(sample).every(hasField);
  }
  return typeof value === typeof sample;
}

/**
 * The stored values of some fields, with the defaults for those that are missing.
 *
 * @template {object} T
 * @param {object} stored
 * @param {T} defaults
 * @param {{samples?: object, choices?: Record<string, string[] | undefined>}} [rules] samples where a default does
 *   not show what its lists hold, and the values of fields that have only a few
 * @returns {T}
 * @throws {TypeError} if a field cannot be read
 */
export function filled(stored, defaults, { samples = {}, choices = {} } = {}) {
  const fields = Object.entries(defaults).map(([field, fallback]) => {
    const value = Reflect.get(stored, field) ?? fallback;
    if (!fits(value, Reflect.get(samples, field) ?? fallback) || choices[field]?.includes(value) === false) {
      throw new TypeError(`its “${field}” cannot be read`);
    }
    return [field, value];
  });
  return Object.fromEntries(fields);
}

/** @type {(lists: unknown[][], length: number) => void} */
export function checkLengths(lists, length) {
  if (lists.some((list) => list.length !== length)) {
    throw new TypeError("its lists differ in length");
  }
}

/** Those fields of a value that another has too. @type {<T extends object>(value: T, model: Partial<T>) => object} */
export const only = (value, model) =>
  Object.fromEntries(Object.keys(model).map((field) => [field, Reflect.get(value, field)]));

/**
 * Works something out once for each value. Values are never changed in place, so it stays true.
 *
 * @template {object} K
 * @template V
 * @param {(key: K) => V} make
 * @returns {(key: K) => V}
 */
export function once(make) {
  /** @type {WeakMap<K, V>} */
  const known = new WeakMap();
  return (key) => {
    known.has(key) || known.set(key, make(key));
    return /** @type {V} */ (known.get(key));
  };
}

/**
 * Works something out again only when it is given other values than the last time.
 *
 * @template {unknown[]} Given
 * @template V
 * @param {(...given: Given) => V} make
 * @returns {(...given: Given) => V}
 */
export function untilChanged(make) {
  /** @type {{given: Given, value: V} | undefined} */
  let last;
  return (...given) => {
    last = last?.given.every((one, i) => one === given[i]) ? last : { given, value: make(...given) };
    return last.value;
  };
}

/** Puts a value into a map that holds only the latest few. @type {<V>(recent: Map<string, V>, most: number, key: string, value: V) => V} */
export function remember(recent, most, key, value) {
  recent.delete(key);
  recent.set(key, value);
  recent.size > most && recent.delete([...recent.keys()][0]);
  return value;
}

/**
 * A short stand-in for a text, to tell whether it has changed. It guards against accidents, not against forgery.
 *
 * @param {string} text
 */
export function fingerprintOf(text) {
  // Two rounds of FNV-1a with different primes.
  let [one, other] = [0x811c9dc5, 0x811c9dc5];
  for (let i = 0; i < text.length; i++) {
    one = Math.imul(one ^ text.charCodeAt(i), 0x01000193);
    other = Math.imul(other ^ text.charCodeAt(i), 0x5bd1e995);
  }
  return [one, other, text.length].map((part) => (part >>> 0).toString(36)).join("-");
}

/** Tells one import from another. */
export const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

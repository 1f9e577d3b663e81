/** @import {Quantity} from "./exact.js" */
import { quantityIn } from "./exact.js";

/**
 * @typedef {object} Place a point in either view
 * @property {Quantity} x
 * @property {Quantity} y 0 on the line
 * @property {boolean} flat whether it is on the line
 * @property {string} key equal for equal places
 *
 * @typedef {Place & {names: string[], label: string}} Named the label is a short form of the names, or empty
 * @typedef {Named & {indices: number[]}} Candidate the candidates at one place, with their rows in the scenario
 */

const ZERO = { exact: "0", approx: 0 };

/** @type {(x: Quantity, y?: Quantity) => Place} */
export const placeOf = (x, y) => ({ x, y: y ?? ZERO, flat: !y, key: y ? `${x.exact} ${y.exact}` : x.exact });

/** A place as the service writes it, in either view. @param {Quantity | {x: Quantity, y: Quantity}} at */
export const placeFrom = (at) => ("x" in at ? placeOf(at.x, at.y) : placeOf(at));

/** @type {(x: string, y?: string) => Place} */
export const placeAt = (x, y) => placeOf(quantityIn(x), y === undefined ? undefined : quantityIn(y));

/** @type {<T extends Place>(places: T[]) => Map<string, T>} */
export const byKey = (places) => new Map(places.map((place) => [place.key, place]));

/** A name as legislatures list it: "WARREN, Elizabeth". */
const SURNAME_FIRST = /^([^,]*\p{Lu}{2}[^,]*), (\p{Lu})\p{Ll}/u;

/**
 * Makes labels for a crowd: the surname where names begin with one, with an initial if it is shared, or else in full. Of three or more names at
 * one place, the first is given, and how many more there are.
 *
 * @param {string[]} crowd
 * @returns {(names: string[]) => string}
 */
export function labeller(crowd) {
  /** @type {Map<string | undefined, number>} */
  const bearers = new Map();
  for (const name of new Set(crowd)) {
    const [, surname, initial] = SURNAME_FIRST.exec(name) ?? [];
    [surname, `${initial}. ${surname}`].forEach((short) => void bearers.set(short, (bearers.get(short) ?? 0) + 1));
  }
  return (names) => {
    const labels = names.filter(Boolean).map((name) => {
      const [, surname, initial] = SURNAME_FIRST.exec(name) ?? [];
      const short = bearers.get(surname) === 1 ? surname : `${initial}. ${surname}`;
      return surname && (bearers.get(short) ?? 1) === 1 ? short : name;
    });
    return labels.length > 2 ? `${labels[0]} +${labels.length - 1}` : labels.join(" / ");
  };
}

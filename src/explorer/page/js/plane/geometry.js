/** @import {Fraction} from "../common/exact.js" */
/** @import {Scenario} from "./scenario.js" */
/** @import {Candidate, Field, Place, View} from "./types.js" */
import { compare, exactly, fractionOf, minus, plus, quantityOf, times } from "../common/exact.js";

// Whatever the page says of a voter is worked out here, in exact arithmetic. Only the drawing uses floating point.

/**
 * @param {string} typedX
 * @param {string} typedY
 * @returns {Place}
 */
export function placeAt(typedX, typedY) {
  const [x, y] = [typedX, typedY].map((text) => quantityOf(fractionOf(text)));
  return { x, y, key: `${x.exact} ${y.exact}`, at: [exactly(x), exactly(y)] };
}

/** @type {(from: Place, to: Place) => Fraction[]} */
const arrow = (from, to) => to.at.map((coordinate, i) => minus(coordinate, from.at[i]));

/** @type {(a: Place, b: Place) => Fraction} */
function squaredDistance(a, b) {
  const [dx, dy] = arrow(a, b);
  return plus(times(dx, dx), times(dy, dy));
}

/** Positive where the way from a over b to c turns left. @type {(a: Place, b: Place, c: Place) => number} */
function turn(a, b, c) {
  const [[ux, uy], [vx, vy]] = [arrow(a, b), arrow(a, c)];
  return compare(times(ux, vy), times(uy, vx));
}

/**
 * Andrew's monotone chain.
 *
 * @param {Candidate[]} candidates
 */
function hullOf(candidates) {
  const sorted = candidates.toSorted((a, b) => compare(a.at[0], b.at[0]) || compare(a.at[1], b.at[1]));
  return [sorted, sorted.toReversed()].flatMap((side) => {
    /** @type {Candidate[]} */
    const chain = [];
    for (const next of side) {
      while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], next) <= 0) {
        chain.pop();
      }
      chain.push(next);
    }
    return chain.slice(0, -1);
  });
}

/** @type {{lists: string[][], field: Field} | undefined} */
let last;

/**
 * Merges the candidates that share a place. While they are not edited, the result is the same object.
 *
 * @param {Scenario} scenario
 * @returns {Field}
 */
export function fieldOf({ positions, secondPositions, names }) {
  const lists = [positions, secondPositions, names];
  if (!last?.lists.every((list, i) => list === lists[i])) {
    /** @type {Field["byKey"]} */
    const byKey = new Map();
    positions.forEach((x, index) => {
      const place = placeAt(x, secondPositions[index]);
      const candidate = byKey.get(place.key) ?? { ...place, names: [], indices: [] };
      candidate.names.push(names[index]);
      candidate.indices.push(index);
      byKey.set(place.key, candidate);
    });
    const candidates = [...byKey.values()];
    last = { lists, field: { candidates, byKey, hull: hullOf(candidates) } };
  }
  return last.field;
}

/**
 * @template {Place} T
 * @param {T[]} places
 * @param {Place} to
 * @returns {T[]} all that are equally near
 */
function nearest(places, to) {
  /** @type {T[]} */
  let found = [];
  /** @type {Fraction | undefined} */
  let least;
  for (const place of places) {
    const squared = squaredDistance(place, to);
    const order = least ? compare(squared, least) : -1;
    if (order < 0) {
      [found, least] = [[], squared];
    }
    if (order <= 0) {
      found.push(place);
    }
  }
  return found;
}

/**
 * @param {Field} field
 * @param {Place} place
 * @returns {Candidate[]} several, if they are equally near
 */
export function favouritesAt({ candidates, byKey }, place) {
  const underfoot = byKey.get(place.key);
  return underfoot ? [underfoot] : nearest(candidates, place);
}

/**
 * Follows one voter. Where their proxy favours several candidates, the gap is to the farthest.
 *
 * @param {View} view
 * @param {Place} voter
 */
export function follow({ field, proxies, answer }, voter) {
  const { hull } = field;
  const favourites = favouritesAt(field, voter);
  const delegates = nearest(proxies, voter);
  const votes = delegates.slice(0, 1).flatMap((proxy) => favouritesAt(field, proxy));
  const [gapSquared] = votes.map((vote) => squaredDistance(vote, favourites[0])).sort((a, b) => compare(b, a));
  return {
    inside: hull.every((corner, i) => turn(corner, hull[(i + 1) % hull.length], voter) >= 0),
    favourites,
    delegates,
    votes,
    gapSquared,
    letDown: Boolean(answer && gapSquared && compare(gapSquared, exactly(answer.toleranceSquared)) > 0),
  };
}

/** @param {bigint} square */
function wholeRoot(square) {
  let root = 1n << BigInt(2 * square.toString(16).length);
  while (root * root > square) {
    root = (root + square / root) / 2n;
  }
  return root;
}

/**
 * A square root: the exact one if it is rational, and else one that is right to twenty digits.
 *
 * @param {Fraction} square
 */
export function rootOf([numerator, denominator]) {
  const scale = 10n ** 20n;
  const square = numerator * denominator * scale * scale;
  const root = wholeRoot(square);
  return { ...quantityOf([root, denominator * scale]), rational: root * root === square };
}

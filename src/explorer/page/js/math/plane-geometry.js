/** @import {Fraction} from "./exact.js" */
/** @import {Place} from "./places.js" */
import { compare, exactly, minus, plus, times } from "./exact.js";
import { once } from "./memo.js";

// Whatever the page says of a voter on the map is worked out here, in exact arithmetic.

const coordinates = once((/** @type {Place} */ { x, y }) => [exactly(x), exactly(y)]);

/** @type {(from: Place, to: Place) => Fraction[]} */
const arrow = (from, to) => coordinates(to).map((coordinate, i) => minus(coordinate, coordinates(from)[i]));

/** @type {(a: Place, b: Place) => Fraction} */
export function squaredDistance(a, b) {
  const [dx, dy] = arrow(a, b);
  return plus(times(dx, dx), times(dy, dy));
}

/** Positive where the way from a over b to c turns left. @type {(a: Place, b: Place, c: Place) => number} */
function turn(a, b, c) {
  const [[ux, uy], [vx, vy]] = [arrow(a, b), arrow(a, c)];
  return compare(times(ux, vy), times(uy, vx));
}

/**
 * The corners of the convex hull, counter-clockwise, by Andrew's monotone chain.
 *
 * @param {Place[]} places
 */
export function hullOf(places) {
  /** @type {(a: Place, b: Place, axis: number) => number} */
  const order = (a, b, axis) => compare(coordinates(a)[axis], coordinates(b)[axis]);
  const sorted = places.toSorted((a, b) => order(a, b, 0) || order(a, b, 1));
  return [sorted, sorted.toReversed()].flatMap((side) => {
    /** @type {Place[]} */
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

/** @type {(hull: Place[], place: Place) => boolean} */
export const contains = (hull, place) =>
  hull.every((corner, i) => turn(corner, hull[(i + 1) % hull.length], place) >= 0);

/**
 * @template {Place} T
 * @param {T[]} places
 * @param {Place} to
 * @returns {T[]} all that are equally near
 */
export function nearest(places, to) {
  const squares = places.map((place) => squaredDistance(place, to));
  const least = d3.least(squares, compare);
  return places.filter((_, i) => least && compare(squares[i], least) === 0);
}

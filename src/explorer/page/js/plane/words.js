/** @import {Fraction} from "../common/exact.js" */
/** @import {Quantity} from "../common/types.js" */
/** @import {Measures, Named, Point} from "./types.js" */
import { exactly, over } from "../common/exact.js";
import { brief, firstName, rounded, thetaIs } from "../common/words.js";
import { rootOf } from "./geometry.js";

/** @param {Point} point */
export const placeOf = ({ x, y }) => `(${brief(x)},\u00a0${brief(y)})`;

/** @param {Named} candidate */
export const nameOf = (candidate) => firstName(candidate.names) || `the candidate at ${placeOf(candidate)}`;

/**
 * A distance from its square, marked where it is rounded.
 *
 * @param {Fraction} square
 */
export function lengthOf(square) {
  const root = rootOf(square);
  return root.rational ? brief(root) : rounded(root);
}

/** @param {Quantity} square */
export const measured = (square) => lengthOf(exactly(square));

/** @param {Measures} measures */
export const thetaOf = ({ toleranceSquared, diameterSquared }) =>
  rootOf(over(exactly(toleranceSquared), exactly(diameterSquared)));

/** @param {Measures} measures */
export function thetaClause(measures) {
  const theta = thetaOf(measures);
  return theta.rational ? thetaIs(theta) : thetaIs(theta, rounded);
}

/** @import {Fraction} from "../common/exact.js" */
/** @import {Call, Problem, Quantity} from "../common/types.js" */

/**
 * The API's answers, as far as the map reads them.
 *
 * @typedef {{x: Quantity, y: Quantity}} Point
 * @typedef {Point & {names: string[]}} Named
 * @typedef {{worstGapSquared: Quantity, toleranceSquared: Quantity, diameterSquared: Quantity, notices?: string[]}} Measures
 * @typedef {Measures & {optimal: boolean, lowerBound: number, proxies: Named[]}} Solution
 * @typedef {{voter: Point, polygon: Point[], voterFavorite: Named, proxy: Point, proxyFavorite: Named, gapSquared: Quantity}} Violation
 * @typedef {Measures & {representative: boolean, letDownShare: Quantity, violationCount: number, violations: Violation[]}} Verdict
 */

/**
 * A point to compute with. Equal points have equal keys.
 *
 * @typedef {Point & {key: string, at: [Fraction, Fraction]}} Place
 */

/**
 * The candidates at one place, with their rows in the scenario.
 *
 * @typedef {Place & {names: string[], indices: number[]}} Candidate
 */

/**
 * @typedef {object} Field the candidates, and the voters between them
 * @property {Candidate[]} candidates
 * @property {Map<string, Candidate>} byKey
 * @property {Candidate[]} hull its corners, counter-clockwise
 */

/**
 * One scenario with its answers. All parts belong together, whatever has been typed since.
 *
 * @typedef {object} View
 * @property {import("./scenario.js").Scenario} scenario
 * @property {Field} field
 * @property {Place[]} proxies the user's own if there are any, else the best that the search has found
 * @property {Call} call the request behind the proxies on show
 * @property {Measures} [answer] its answer; absent if there are too many candidates to search
 * @property {Problem} [refused]
 * @property {number} [lowerBound] on the proxies that stand on candidates, if those on show come from the search
 * @property {Verdict} [verdict] on the user's own proxies
 */

export {};

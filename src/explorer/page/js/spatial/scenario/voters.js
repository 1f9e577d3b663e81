/** @import {Scenario, Voters} from "./format.js" */
import { roughly } from "../../math/exact.js";
import { once } from "../../math/memo.js";
import { spaceOf } from "../space.js";
import { NO_VOTERS } from "./format.js";
import { honours, questionOf } from "./options.js";

/**
 * Whether there are real voters with the coordinates that the view needs.
 *
 * @param {Scenario} scenario
 */
export const hasVoters = (scenario) => coordinatesOf(scenario).every((list) => list.length > 0);

/** The voters' lists, one for each axis of the view. @param {Scenario} scenario */
const coordinatesOf = (scenario) =>
  [scenario.voters.positions, scenario.voters.secondPositions].slice(0, spaceOf(scenario).dimensions);

/**
 * Whether the proxies are chosen for the real voters.
 *
 * @param {Scenario} scenario
 */
export const countsVoters = (scenario) =>
  questionOf(scenario) === "best" && scenario.countVoters && hasVoters(scenario);

/**
 * Votes that merely came with the candidates stay out of sight until they matter.
 *
 * @param {Scenario} scenario
 */
export const showsVoters = (scenario) =>
  hasVoters(scenario) &&
  (!scenario.voters.onCandidates || countsVoters(scenario) || (scenario.showElection && honours(scenario, "rule")));

/** @typedef {{x: number, y: number, weight: number, row: number}} Spot the voters at one place, with their share of all the weight and the first one's row */

/** Of more voters than this, a figure need not show the outermost. */
export const MANY = 1000;

/** @type {(voters: Voters, up: string[]) => {count: number, spots: Spot[], reach: {x: number, y: number}[]}} */
function electorate({ positions, weights: given }, up) {
  const [xs, ys, weights] = [positions, up, given].map((list) => list.map((cell) => roughly(cell.trim() || "1")));
  const total = weights.length > 0 ? d3.sum(weights) : xs.length;
  const spots = d3
    .groups(xs.keys(), (i) => `${positions[i]} ${up[i]}`)
    .map(([, rows]) => ({
      row: rows[0],
      x: xs[rows[0]],
      y: ys[rows[0]] ?? 0,
      weight: d3.sum(rows, (i) => weights[i] ?? 1) / total,
    }));
  // Among many voters, the few who are far out would squeeze the rest into a corner.
  const ends = xs.length > MANY ? [0.005, 0.995] : [0, 1];
  const reach = ends.map((share) => ({ x: d3.quantile(xs, share) ?? 0, y: d3.quantile(ys, share) ?? 0 }));
  return { count: xs.length, spots: spots.sort((a, b) => a.x - b.x), reach };
}

const onOneAxis = once((/** @type {Voters} */ voters) => electorate(voters, []));
const onTwoAxes = once((/** @type {Voters} */ voters) => electorate(voters, voters.secondPositions));

/**
 * The voters from left to right, well enough to draw them, and the corners of the box that a figure must show.
 *
 * @param {Scenario} scenario one whose voters the service has accepted
 */
export const electorateOf = (scenario) => (spaceOf(scenario).dimensions > 1 ? onTwoAxes : onOneAxis)(scenario.voters);

/** An odd number, so that a symmetric shape has one median voter. */
const STEPS = 81;
/** On the map, each step across has this many voters, one above the other. */
const ROWS = 15;

/** @type {(centre: number, spread: number) => (at: number) => number} */
const peak = (centre, spread) => (at) => Math.exp(-(((at - centre) / spread) ** 2) / 2);

/** Each shape's density, from 0 at the leftmost candidate to 1 at the rightmost. */
export const SHAPES = /** @type {Record<string, (at: number) => number>} */ ({
  "Spread evenly": () => 1,
  "One peak in the centre": peak(0.5, 0.17),
  "Two camps": (at) => peak(0.22, 0.09)(at) + 0.85 * peak(0.78, 0.09)(at),
  "Leaning left": (at) => peak(0.25, at < 0.25 ? 0.11 : 0.27)(at),
  "Leaning right": (at) => peak(0.75, at > 0.75 ? 0.11 : 0.27)(at),
});

/**
 * Voters at even steps between the outermost candidates, weighted to a shape from left to right.
 *
 * @param {string} shape
 * @param {Scenario} scenario
 */
export function generated(shape, { candidates: { positions, secondPositions } }) {
  /** @type {(list: string[], count: number) => {at: number, position: number}[]} */
  const steps = (list, count) => {
    const [from = 0, to = 0] = d3.extent(list, roughly);
    const digits = Math.ceil(Math.log10(Math.max(Math.abs(from), Math.abs(to)) / (to - from))) + 5;
    const shares = d3.range(count).map((step) => (step + 0.5) / count);
    return shares.map((at) => ({
      at,
      position: Number((from + at * (to - from)).toPrecision(Math.min(17, digits || 5))),
    }));
  };
  const rows = secondPositions.length > 0 ? steps(secondPositions, ROWS) : [undefined];
  const grid = d3.cross(steps(positions, rows.length > 1 ? 2 * ROWS + 1 : STEPS), rows);
  return {
    ...NO_VOTERS,
    positions: grid.map(([x]) => String(x.position)),
    secondPositions: grid.flatMap(([, y]) => (y ? String(y.position) : [])),
    weights: grid.map(([x]) => String(Math.round(100 * SHAPES[shape](x.at)))),
    source: `generated, ${shape.toLowerCase()}`,
  };
}

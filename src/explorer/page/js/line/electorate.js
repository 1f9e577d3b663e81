/** @import {Cells} from "./types.js" */
import { d3 } from "../common/d3.js";
import { roughly } from "../common/exact.js";
import { listOf } from "../common/lists.js";

/** An odd number, so that a symmetric shape has one median voter. */
const STEPS = 81;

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

/** @param {string} shape */
export const sourceOf = (shape) => `generated, ${shape.toLowerCase()}`;

/**
 * Voters at even steps between the outermost candidates, weighted to a shape.
 *
 * @param {string} shape
 * @param {Cells} line
 */
export function generated(shape, { cells }) {
  const [from, to] = [cells[0], cells[cells.length - 1]].map((cell) => cell.favorite.position.approx);
  const digits = Math.ceil(Math.log10(Math.max(Math.abs(from), Math.abs(to)) / (to - from))) + 5;
  const shares = d3.range(STEPS).map((step) => (step + 0.5) / STEPS);
  return {
    voters: shares.map((at) => Number((from + at * (to - from)).toPrecision(Math.min(17, digits)))).join(" "),
    voterWeights: shares.map((at) => Math.round(100 * SHAPES[shape](at))).join(" "),
    voterSource: sourceOf(shape),
  };
}

let last = { voters: "", voterWeights: "", drawn: /** @type {{at: number, weight: number}[]} */ ([]) };

/**
 * The distinct voters from left to right, each with their share of the weight.
 *
 * @param {{voters: string, voterWeights: string}} scenario one whose voters the service has accepted
 */
export function electorateOf({ voters, voterWeights }) {
  if (voters !== last.voters || voterWeights !== last.voterWeights) {
    const weights = listOf(voterWeights).map(roughly);
    /** @type {Map<number, number>} */
    const places = new Map();
    for (const [i, at] of listOf(voters).map(roughly).entries()) {
      places.set(at, (places.get(at) ?? 0) + (weights[i] ?? 1));
    }
    const total = d3.sum(places.values());
    const drawn = [...places].map(([at, weight]) => ({ at, weight: weight / total })).sort((a, b) => a.at - b.at);
    last = { voters, voterWeights, drawn };
  }
  return last.drawn;
}

/** @import {Scenario, Voters} from "./format.js" */
import { roughly } from "../../math/exact.js";
import { once } from "../../math/memo.js";
import { placeAt } from "../../math/places.js";
import { hullOf } from "../../math/plane-geometry.js";
import { editable } from "../../ui/words.js";
import { textOfEntries } from "./lists.js";

// The regions for the voters that the map offers with one click.

/** The scales that surveys and roll-call scores use. */
const SCALES = [
  [0, 1],
  [-1, 1],
  [0, 10],
  [0, 100],
];

/** The least and the greatest of the voters' coordinates, if they have two. */
const reachOf = once((/** @type {Voters} */ { positions, secondPositions, onCandidates }) => {
  const cells = secondPositions.length > 0 && !onCandidates ? [...positions, ...secondPositions] : [];
  return d3.extent(cells, roughly).flatMap((end) => end ?? []);
});

/**
 * The scale that the candidates and the voters seem to be measured on, or else round numbers around them all.
 *
 * @param {Pick<Scenario, "candidates" | "voters">} scenario
 */
export function scaleOf({ candidates: { positions, secondPositions }, voters }) {
  const values = [...[...positions, ...secondPositions].map(roughly), ...reachOf(voters)];
  const [least = 0, most = 1] = d3.extent(values);
  const known = [
    ...(values.every(Number.isInteger) && least === 1 && most <= 7 ? [[1, most > 5 ? 7 : 5]] : []),
    ...SCALES,
  ];
  const [from, to] =
    known.find(([low, high]) => low <= least && most <= high && most - least > (high - low) / 4) ??
    d3.nice(least, most, 5);
  const corners = d3.cross([from, to], [from, to], (x, y) => ({ x: String(x), y: String(y), name: "" }));
  return { text: `${from} to ${to}`.replaceAll("-", "−"), region: textOfEntries(corners) };
}

/** The corners of the voters' convex hull. */
export const hullOfVoters = once((/** @type {Voters} */ { positions, secondPositions }) =>
  hullOf(secondPositions.map((y, row) => placeAt(positions[row], y))),
);

/** @param {Voters} voters */
export const aroundVoters = (voters) =>
  textOfEntries(hullOfVoters(voters).map(({ x, y }) => ({ x: editable(x), y: editable(y), name: "" })));

/**
 * A region that was made to hold the old voters is made anew for the new ones.
 *
 * @type {(now: Scenario, voters: Voters) => string}
 */
export function regionAfter(now, voters) {
  if (now.voterRegion && now.voterRegion === scaleOf(now).region) {
    return scaleOf({ ...now, voters }).region;
  }
  return now.voterRegion && now.voterRegion === aroundVoters(now.voters) ? aroundVoters(voters) : now.voterRegion;
}

/** @import {Answer, Proxy} from "../answer/types.js" */
/** @import {Candidate} from "../math/places.js" */
import { d3 } from "../d3.js";
import { rowsFound, scenario } from "../scenario/scenario.js";
import { countsVoters } from "../scenario/voters.js";
import { paint, proxyColor } from "./palette.js";
import { disc } from "./svg.js";

// What stands out in either view: the colours of groups and proxies, and the candidates that a search has found.

/** So few candidates are all named, if there is room. Of more, only those are named that matter most. */
export const FEW = 30;
const MOST_GROUPS = 8;

/** @type {WeakMap<string[], string[]>} */
const knownGroups = new WeakMap();

/**
 * The groups that have a colour: the largest, in the order of their names.
 *
 * @param {Answer} answer
 */
export function groupsOf({ active: { groups } }) {
  const bySize = () => d3.groupSort(groups.filter(Boolean), (members) => -members.length, String);
  const coloured = knownGroups.get(groups) ?? bySize().slice(0, MOST_GROUPS).sort();
  knownGroups.set(groups, coloured);
  return coloured;
}

/** @param {number} index */
export const groupColour = (index) => paint.groups[index % paint.groups.length];

/** @type {(answer: Answer, candidate: Candidate) => string | undefined} */
export function dotColour(answer, { indices }) {
  const index = groupsOf(answer).indexOf(answer.active.groups[indices[0]]);
  return index < 0 ? undefined : groupColour(index);
}

/**
 * Colour means one thing at a time. Where it shows groups, a proxy takes its favourite's, and its voters are grey.
 *
 * @type {(answer: Answer, proxy: Proxy) => string}
 */
export const proxyFill = (answer, { colour, favourites }) =>
  groupsOf(answer).length > 0 ? (dotColour(answer, favourites[0]) ?? paint.paper) : proxyColor(colour);

/** @type {(answer: Answer, proxy: Proxy) => {fill: string, "fill-opacity": number}} */
export const tintOf = (answer, { colour }) =>
  groupsOf(answer).length > 0
    ? { fill: paint.faint, "fill-opacity": colour % 2 === 0 ? 0.34 : 0.18 }
    : { fill: proxyColor(colour), "fill-opacity": 0.24 };

/**
 * The candidates that match the search.
 *
 * @param {Answer} answer
 */
export function foundIn({ candidates, active }) {
  const rows = new Set(rowsFound(active, scenario().search));
  return rows.size > 0 ? candidates.filter(({ indices }) => indices.some((row) => rows.has(row))) : [];
}

/**
 * The name that the search has found at a place, which need not be the first one there.
 *
 * @type {(answer: Answer, candidate: Candidate) => string}
 */
export function foundName({ active }, { indices, label }) {
  const names = indices.map((row) => active.names[row]);
  return names[rowsFound({ names, positions: [], secondPositions: [] }, scenario().search)?.[0] ?? -1] ?? label;
}

export const foundMark = () => ({ class: "found", d: disc(8), fill: "none", stroke: paint.ink, "stroke-width": 2.5 });

/** An answer that counts real voters marks those who are let down, and hatches no part of the scale. @param {Answer} answer */
export const isHatched = ({ verdict, active }) => Boolean(verdict?.worst) && !countsVoters(active);

/** The patch behind a name that the search has found. */
export const foundTag = () => ({ fill: paint.highlight, stroke: "none" });

/** @import {SpatialAnswer} from "../answer/types.js" */
/** @import {Candidate} from "../math/places.js" */
/** @import {Caption} from "../publish/publish.js" */
/** @import {Candidates} from "../scenario/spatial-format.js" */
/** @import {Pixel} from "./frame.js" */
/** @import {Entry} from "./legend.js" */
/** @import {Group} from "./svg.js" */

import { d3 } from "../d3.js";
import { scenario, store } from "../scenario/scenario.js";
import { count } from "../text/words.js";
import { outlines } from "./map/shapes.js";
import { paint } from "./palette.js";
import { add, disc, round } from "./svg.js";

// Groups differ in shape as well as in colour, so that they can be told apart in grey and by every eye.

/**
 * The shapes, each of about the area of a circle: the reach of its corners in turn, their number, and how far they are
 * turned. The first stands in for the circle. None points up, as a proxy does.
 *
 * @type {[reaches: number[], corners: number, turn: number][]}
 */
const SHAPES = [
  [[1.1], 6, 0],
  [[1.25], 4, 0.5],
  [[1.35], 4, 0],
  [[1.45], 3, 0.5],
  [[1.6, 0.7], 10, 0],
  [[1.6, 0.6], 8, 1],
  [[1.45], 3, 0.25],
  [[1.45], 3, 0.75],
];

/** A shape's corners around (0, 0). @type {(index: number, r: number) => Pixel[]} */
export function cornersOf(index, r) {
  const [reaches, corners, turn] = SHAPES[index % SHAPES.length];
  return d3.range(corners).map((i) => {
    const [angle, reach] = [(2 * Math.PI * (i + turn)) / corners, r * reaches[i % reaches.length]];
    return [reach * Math.sin(angle), -reach * Math.cos(angle)];
  });
}

/** @type {(index: number, r: number) => string} */
export const shapeOf = (index, r) => (index % SHAPES.length === 0 ? disc(round(r)) : outlines([cornersOf(index, r)]));

/** @type {WeakMap<string[], {marked: string[], others: number}>} */
const known = new WeakMap();

/** @param {string[]} groups */
function census(groups) {
  const found = known.get(groups);
  if (found) {
    return found;
  }
  const bySize = d3.groupSort(groups.filter(Boolean), (members) => -members.length, String);
  const result = { marked: bySize.slice(0, SHAPES.length).sort(), others: Math.max(0, bySize.length - SHAPES.length) };
  known.set(groups, result);
  return result;
}

/** The groups that have a mark of their own: the largest, in the order of their names. @param {Candidates} candidates */
export const groupsOf = ({ groups }) => census(groups).marked;

/** @param {number} index */
const colourOf = (index) => paint.groups[index % paint.groups.length];

/** @type {(answer: SpatialAnswer, candidate: Candidate) => number} */
const groupAt = ({ active: { candidates } }, { indices }) =>
  groupsOf(candidates).indexOf(candidates.groups[indices[0]]);

/** @type {(answer: SpatialAnswer, candidate: Candidate) => string | undefined} */
export const groupColour = (answer, candidate) =>
  groupAt(answer, candidate) < 0 ? undefined : colourOf(groupAt(answer, candidate));

/** @type {(index: number, r: number) => import("./svg.js").Attributes} */
const markOf = (index, r) =>
  index < 0
    ? { d: disc(round(0.85 * r)), fill: paint.paper, stroke: paint.ink, "stroke-width": 0.75 }
    : { d: shapeOf(index, r), fill: colourOf(index) };

/** @type {(parent: Group, answer: SpatialAnswer, index: number, at: Pixel, r: number) => void} */
export function drawCandidate(parent, answer, index, [cx, cy], r) {
  const dot = { class: "candidate", "data-key": `candidate-${index}` };
  if (groupsOf(answer.active.candidates).length === 0) {
    add(parent, "circle", { ...dot, cx, cy, r });
  } else {
    const transform = `translate(${round(cx)},${round(cy)})`;
    add(parent, "path", { ...dot, ...markOf(groupAt(answer, answer.candidates[index]), r), transform });
  }
}

/** What the user calls a group, if anything. @type {(candidates: Candidates, group: string) => string} */
const labelOf = (candidates, group) =>
  candidates.groupLabels.find(([value]) => value === group)?.[1] ??
  candidates.groupNames.split(",")[groupsOf(candidates).indexOf(group)]?.trim() ??
  "";

/** @type {(candidates: Candidates) => Entry[]} */
export function legendOfGroups(candidates) {
  const { marked, others } = census(candidates.groups);
  const entries = marked.map((group, i) => ({
    text: labelOf(scenario().candidates, group).trim() || `${i === 0 ? `${candidates.groupTitle} ` : ""}${group}`,
    sample: markOf(i, 4),
  }));
  const rest = [others > 0 && count(others, "other group"), candidates.groups.includes("") && "no group"].filter(
    Boolean,
  );
  return marked.length > 0 && rest.length > 0
    ? [...entries, { text: rest.join(", or "), sample: markOf(-1, 4) }]
    : entries;
}

/** A field for each group's name. @type {(candidates: Candidates) => Caption[]} */
export const groupCaptions = (candidates) =>
  groupsOf(candidates).map((group) => ({
    label: `Name for ${group}`,
    value: labelOf(candidates, group),
    onInput(label) {
      const now = scenario().candidates;
      const groupLabels = [...now.groupLabels.filter(([value]) => value !== group), [group, label]];
      store.adjust({ candidates: { ...now, groupLabels } });
    },
  }));

/** @import {Candidate} from "../../math/places.js" */
/** @import {Pixel} from "../../shell/figure/frame.js" */
/** @import {Entry} from "../../shell/figure/legend.js" */
/** @import {Group} from "../../shell/figure/svg.js" */
/** @import {Caption} from "../../shell/publish/publish.js" */
/** @import {SpatialAnswer} from "../answer/types.js" */
/** @import {Candidates} from "../scenario/format.js" */
import { once } from "../../math/memo.js";
import { entry } from "../../shell/figure/legend.js";
import { edged } from "../../shell/figure/marks.js";
import { paint } from "../../shell/figure/palette.js";
import { shapeOf } from "../../shell/figure/shapes.js";
import { add, disc, round, stamp } from "../../shell/figure/svg.js";
import { count } from "../../ui/words.js";
import { scenario, update } from "../scenario/scenario.js";

// Groups differ in shape as well as in colour, so that they can be told apart in grey and by every eye.

const MOST_MARKED = 8;

const census = once((/** @type {string[]} */ groups) => {
  const bySize = d3.groupSort(groups.filter(Boolean), (members) => -members.length, String);
  return { marked: bySize.slice(0, MOST_MARKED).sort(), others: Math.max(0, bySize.length - MOST_MARKED) };
});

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

/** @type {(index: number, r: number) => import("../../shell/figure/svg.js").Attributes} */
const markOf = (index, r) =>
  index < 0
    ? { d: disc(round(0.85 * r)), fill: paint.paper, ...edged(0.75) }
    : { d: shapeOf(index, r), fill: colourOf(index) };

/** @type {(parent: Group, answer: SpatialAnswer, index: number, at: Pixel, r: number) => void} */
export function drawCandidate(parent, answer, index, [cx, cy], r) {
  const dot = { class: "candidate", "data-key": `candidate-${index}` };
  if (groupsOf(answer.active.candidates).length === 0) {
    add(parent, "circle", { ...dot, cx, cy, r });
  } else {
    stamp(parent, [cx, cy], { ...dot, ...markOf(groupAt(answer, answer.candidates[index]), r) });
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
  const rest = [others > 0 && count(others, "other group"), candidates.groups.includes("") && "no group"];
  const text = rest.filter(Boolean).join(", or ");
  return marked.length > 0 && text ? [...entries, entry(text, markOf(-1, 4))] : entries;
}

/** A field for each group's name. @type {(candidates: Candidates) => Caption[]} */
export const groupCaptions = (candidates) =>
  groupsOf(candidates).map((group) => ({
    label: `Name for ${group}`,
    value: labelOf(candidates, group),
    onInput(label) {
      const now = scenario().candidates;
      const groupLabels = [...now.groupLabels.filter(([value]) => value !== group), [group, label]];
      update({ candidates: { ...now, groupLabels } }, `group ${group}`);
    },
  }));

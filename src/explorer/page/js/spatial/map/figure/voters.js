/** @import {Frame} from "../../../shell/figure/frame.js" */
/** @import {Group} from "../../../shell/figure/svg.js" */
/** @import {PlaneAnswer} from "../../answer/types.js" */
import { inSight } from "../../../shell/figure/frame.js";
import { paint } from "../../../shell/figure/palette.js";
import { add } from "../../../shell/figure/svg.js";
import { assignmentsOf } from "../../answer/parts.js";
import { electorateOf } from "../../scenario/voters.js";

/** Voters within a square of this many pixels are drawn as one dot. */
const GRAIN = 7;

/**
 * The real voters, as dots whose area is their weight. Who is let down is the verifier's word.
 *
 * @type {(parent: Group, frame: Frame, answer: PlaneAnswer) => void}
 */
export function drawVoters(parent, frame, answer) {
  const assignments = assignmentsOf(answer);
  const { spots } = electorateOf(answer.active);
  const voters = spots
    .map(({ x, y, weight, row }) => ({ x: frame.x(x), y: frame.y(y), weight, letDown: !!assignments[row]?.letDown }))
    .filter(({ x, y, weight }) => weight > 0 && inSight(frame, [x, y]));
  const dots = d3
    .groups(voters, ({ x, y, letDown }) => `${Math.floor(x / GRAIN)} ${Math.floor(y / GRAIN)} ${letDown}`)
    .map(([, group]) => ({ ...group[0], weight: d3.sum(group, ({ weight }) => weight) }));
  const radius = d3.scaleSqrt([0, d3.max(dots, ({ weight }) => weight) ?? 1], [0.9, dots.length > 60 ? 5 : 13]);
  const parts = d3.groups(dots, (dot) => dot.letDown);
  for (const [part, members] of d3.sort(parts, ([isLetDown]) => isLetDown)) {
    const look = part ? { fill: paint.alarm, "fill-opacity": 0.8 } : { fill: paint.muted, "fill-opacity": 0.42 };
    const group = add(parent, "g", { class: `electorate ${part ? "letDown" : "all"}`, ...look });
    for (const { x, y, weight } of members) {
      add(group, "circle", { cx: x, cy: y, r: Math.max(part ? 1.7 : 0, radius(weight)) });
    }
  }
}

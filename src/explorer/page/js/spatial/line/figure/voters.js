/** @import {Entry} from "../../../shell/figure/legend.js" */
/** @import {Maybe} from "../../../ui/dom.js" */
/** @import {LineAnswer} from "../../answer/types.js" */
/** @import {Frame, Painter} from "./rows.js" */
import { entry } from "../../../shell/figure/legend.js";
import { edged, pen } from "../../../shell/figure/marks.js";
import { paint } from "../../../shell/figure/palette.js";
import { add, box, disc, round, stamp } from "../../../shell/figure/svg.js";
import { listed, nameOf } from "../../../ui/words.js";
import { assignmentsOf } from "../../answer/parts.js";
import { electorateOf } from "../../scenario/voters.js";
import { candidatesFor } from "../answer.js";
import { inSight, pixel } from "./rows.js";

const marks = () => ({
  direct: { d: disc(7.5), ...pen(paint.ink, 1.5) },
  proxy: { d: "M-8.5,-8.5h17v17h-17Z", ...pen(paint.accent, 1.75) },
  median: { d: "M0,-6L5,0L0,6L-5,0Z", fill: paint.paper, ...edged(1.5) },
});

/**
 * A bar for each voter in sight, or for each slice of the line where they are too many.
 *
 * @param {Frame} frame
 * @param {LineAnswer} answer
 */
function barsOf(frame, answer) {
  const { x, right: width } = frame;
  const { spots } = electorateOf(answer.active);
  const visible = inSight(frame, spots, (spot) => ({ approx: spot.x })).map((index) => spots[index]);
  const assignments = assignmentsOf(answer);
  const sliced = visible.length > Math.max(100, width / 6);
  const breadth = sliced ? 5 : Math.max(2, Math.min(7, (0.55 * width) / visible.length));
  const slices = d3.groups(visible, (spot) => (sliced ? 6 * Math.floor(x(spot.x) / 6) + 3 : x(spot.x)));
  return slices.map(([centre, slice]) => ({
    from: centre - breadth / 2,
    to: centre + breadth / 2,
    all: d3.sum(slice, ({ weight }) => weight),
    letDown: d3.sum(slice, ({ weight, row }) => (assignments[row]?.letDown ? weight : 0)),
  }));
}

/**
 * The electorate as bars on the axis. With the election unfolded, also its median, and the winners among the candidates.
 *
 * @type {Painter}
 */
export function drawVoters(parent, frame, answer) {
  const bars = barsOf(frame, answer);
  const height = d3.scaleLinear([0, d3.max(bars, (bar) => bar.all) || 1], [0, frame.bottom - frame.voters - 10]);
  for (const part of /** @type {const} */ (["all", "letDown"])) {
    const topOf = (/** @type {number} */ weight) => round(frame.bottom - Math.max(1, height(weight)));
    const d = bars.map((bar) => (bar[part] > 0 ? box(bar.from, bar.to, topOf(bar[part]), frame.bottom) : "")).join("");
    add(parent, "path", { class: `electorate ${part}`, d, fill: part === "all" ? paint.faint : paint.alarm });
  }
  const result = answer.active.showElection && answer.election?.response;
  if (!result) {
    return;
  }
  const { direct, proxy, median } = marks();
  const middle = round(pixel(frame, result.median));
  add(parent, "path", { d: `M${middle},${frame.voters + 8}V${frame.bottom}`, stroke: paint.ink, fill: "none" });
  stamp(parent, [middle, frame.voters + 6], { class: "median", ...median });
  for (const { position } of [result.proxyWinner, ...result.proxyTiedWith]) {
    stamp(parent, [pixel(frame, position), frame.candidates], { class: "winner by-proxy", ...proxy });
  }
  for (const { position } of [result.directWinner, ...result.directTiedWith]) {
    stamp(parent, [pixel(frame, position), frame.candidates], { class: "winner by-direct", ...direct });
  }
}

/** @type {(answer: LineAnswer) => Maybe<Entry>[]} */
export function legendOfElection(answer) {
  const { showElection, rule } = answer.active;
  const result = showElection && answer.election?.response;
  if (!result) {
    return [];
  }
  const { direct, proxy, median } = marks();
  /** @type {(way: string, winner: Api.Favorite, tied: Api.Favorite[]) => string} */
  const outcome = (way, winner, tied) => {
    const names = listed(candidatesFor(answer, [winner, ...tied]).map(nameOf), 3);
    return `${tied.length > 0 ? "tied" : "wins"} ${rule === "condorcet" ? "head to head" : "on most votes"}, ${way}: ${names}`;
  };
  return [
    entry("median voter", median, "median voter"),
    entry(outcome("directly", result.directWinner, result.directTiedWith), direct, "direct winner"),
    entry(outcome("by proxy", result.proxyWinner, result.proxyTiedWith), proxy, "winner by proxy"),
  ];
}

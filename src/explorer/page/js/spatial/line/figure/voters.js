/** @import {MaybeEntry} from "../../../shell/figure/legend.js" */
/** @import {Group} from "../../../shell/figure/svg.js" */
/** @import {LineAnswer} from "../../answer/types.js" */
/** @import {Frame} from "./rows.js" */
import { paint } from "../../../shell/figure/palette.js";
import { add, box, disc, round } from "../../../shell/figure/svg.js";
import { listed, nameOf } from "../../../ui/words.js";
import { assignmentsOf } from "../../answer/parts.js";
import { electorateOf } from "../../scenario/voters.js";
import { candidatesFor } from "../answer.js";
import { inSight, pixel } from "./rows.js";

const marks = () => ({
  direct: { d: disc(7.5), fill: "none", stroke: paint.ink, "stroke-width": 1.5 },
  proxy: { d: "M-8.5,-8.5h17v17h-17Z", fill: "none", stroke: paint.accent, "stroke-width": 1.75 },
  median: { d: "M0,-6L5,0L0,6L-5,0Z", fill: paint.paper, stroke: paint.ink, "stroke-width": 1.5 },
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
  /** @type {Map<number, {all: number, letDown: number}>} */
  const bars = new Map();
  for (const { x: at, weight, row } of visible) {
    const centre = sliced ? 6 * Math.floor(x(at) / 6) + 3 : x(at);
    const bar = bars.get(centre) ?? { all: 0, letDown: 0 };
    bars.set(centre, { all: bar.all + weight, letDown: bar.letDown + (assignments[row]?.letDown ? weight : 0) });
  }
  return [...bars].map(([centre, bar]) => ({ from: centre - breadth / 2, to: centre + breadth / 2, ...bar }));
}

/**
 * The electorate as bars on the axis. With the election unfolded, also its median, and the winners among the candidates.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {LineAnswer} answer
 */
export function drawVoters(parent, frame, answer) {
  const bars = barsOf(frame, answer);
  const height = d3.scaleLinear([0, d3.max(bars, (bar) => bar.all) || 1], [0, frame.bottom - frame.voters - 10]);
  for (const [part, fill] of /** @type {const} */ ([
    ["all", paint.faint],
    ["letDown", paint.alarm],
  ])) {
    const filled = bars.filter((bar) => bar[part] > 0);
    const d = filled.map((bar) =>
      box(bar.from, bar.to, round(frame.bottom - Math.max(1, height(bar[part]))), frame.bottom),
    );
    add(parent, "path", { class: `electorate ${part}`, d: d.join(""), fill });
  }
  const result = answer.active.showElection && answer.election?.response;
  if (!result) {
    return;
  }
  const { direct, proxy, median } = marks();
  const middle = round(pixel(frame, result.median));
  add(parent, "path", { d: `M${middle},${frame.voters + 8}V${frame.bottom}`, stroke: paint.ink, fill: "none" });
  add(parent, "path", { class: "median", ...median, transform: `translate(${middle},${frame.voters + 6})` });
  for (const [kind, mark, winners] of /** @type {const} */ ([
    ["proxy", proxy, [result.proxyWinner, ...result.proxyTiedWith]],
    ["direct", direct, [result.directWinner, ...result.directTiedWith]],
  ])) {
    for (const { position } of winners) {
      add(parent, "path", {
        class: `winner by-${kind}`,
        ...mark,
        transform: `translate(${round(pixel(frame, position))},${frame.candidates})`,
      });
    }
  }
}

/** @type {(answer: LineAnswer) => MaybeEntry[]} */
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
    { text: "median voter", sample: median, term: "median voter" },
    { text: outcome("directly", result.directWinner, result.directTiedWith), sample: direct, term: "direct winner" },
    { text: outcome("by proxy", result.proxyWinner, result.proxyTiedWith), sample: proxy, term: "winner by proxy" },
  ];
}

/** @import {Entry} from "../../common/drawing/legend.js" */
/** @import {Group} from "../../common/drawing/style.js" */
/** @import {Favorite} from "../../common/types.js" */
/** @import {Poll, View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
import { d3 } from "../../common/d3.js";
import { paint } from "../../common/drawing/palette.js";
import { add, box, disc, round } from "../../common/drawing/style.js";
import { listed, nameOf, percent } from "../../common/words.js";
import { pixel } from "./frame.js";

const marks = () => ({
  direct: { d: disc(7.5), fill: "none", stroke: paint.ink, "stroke-width": 1.5 },
  proxy: { d: "M-8.5,-8.5h17v17h-17Z", fill: "none", stroke: paint.accent, "stroke-width": 1.75 },
  median: { d: "M0,-6L5,0L0,6L-5,0Z", fill: paint.paper, stroke: paint.ink, "stroke-width": 1.5 },
});

/**
 * Tells, well enough to colour a bar, whether a voter is in one of the hatched stretches.
 *
 * @param {View} view
 * @returns {(at: number) => boolean}
 */
function letDownTest({ verdict, scenario, line: { cells } }) {
  const stretches = (verdict?.violations ?? []).toSorted((a, b) => a.from.approx - b.from.approx);
  const starts = stretches.map(({ from }) => from.approx);
  const [first, last] = [cells[0], cells[cells.length - 1]].map((cell) => cell.favorite.position.approx);
  return (voter) => {
    const at = Math.max(first, Math.min(last, voter));
    const goesLeft = at === last || (at !== first && scenario.tieBreak === "left");
    const stretch = stretches[(goesLeft ? d3.bisectLeft : d3.bisectRight)(starts, at) - 1];
    return stretch !== undefined && (goesLeft ? at <= stretch.to.approx : at < stretch.to.approx);
  };
}

/**
 * A bar for each voter in sight, or for each slice of the line where they are too many.
 *
 * @param {Frame} frame
 * @param {View} view
 * @param {Poll["voters"]} voters
 */
function barsOf({ x, width }, view, voters) {
  const { left, right } = d3.bisector((/** @type {Poll["voters"][number]} */ voter) => voter.at);
  const visible = voters.slice(left(voters, x.invert(0)), right(voters, x.invert(width)));
  const isLetDown = letDownTest(view);
  const sliced = visible.length > Math.max(100, width / 6);
  const breadth = sliced ? 5 : Math.max(2, Math.min(7, (0.55 * width) / visible.length));
  /** @type {Map<number, {all: number, letDown: number}>} */
  const bars = new Map();
  for (const { at, weight } of visible) {
    const centre = sliced ? 6 * Math.floor(x(at) / 6) + 3 : x(at);
    const bar = bars.get(centre) ?? { all: 0, letDown: 0 };
    bars.set(centre, { all: bar.all + weight, letDown: bar.letDown + (isLetDown(at) ? weight : 0) });
  }
  return [...bars].map(([centre, bar]) => ({ from: centre - breadth / 2, to: centre + breadth / 2, ...bar }));
}

/**
 * The electorate as bars on the axis, its median, and the winners among the candidates.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 * @param {Poll} poll
 */
export function drawVoters(parent, frame, view, { voters, result }) {
  const bars = barsOf(frame, view, voters);
  const height = d3.scaleLinear([0, d3.max(bars, (bar) => bar.all) || 1], [0, frame.axis - frame.voters - 10]);
  for (const [part, fill] of /** @type {const} */ ([
    ["all", paint.faint],
    ["letDown", paint.alarm],
  ])) {
    const filled = bars.filter((bar) => bar[part] > 0);
    const d = filled.map((bar) =>
      box(bar.from, bar.to, round(frame.axis - Math.max(1, height(bar[part]))), frame.axis),
    );
    add(parent, "path", { class: `electorate ${part}`, d: d.join(""), fill });
  }
  const { direct, proxy, median } = marks();
  const middle = round(pixel(frame, result.median));
  add(parent, "path", { d: `M${middle},${frame.voters + 8}V${frame.axis}`, stroke: paint.ink, fill: "none" });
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

/**
 * @param {Poll} poll
 * @returns {Entry[]}
 */
export function legendOfVoters({ result, letDown }) {
  const { direct, proxy, median } = marks();
  /** @type {(way: string, winner: Favorite, tied: Favorite[]) => string} */
  const outcome = (way, winner, tied) =>
    tied.length > 0 ? `tied ${way}: ${listed([winner, ...tied].map(nameOf), 3)}` : `wins ${way}: ${nameOf(winner)}`;
  const bars = { d: "M-8,7V0h4V7ZM-2,7V-7h4V7ZM4,7V-3h4V7Z", fill: paint.faint };
  const share = letDown ? `${percent(letDown)} let down` : "";
  // The bars of those who are let down have a colour of their own, and then an entry of their own.
  const electorate =
    letDown && letDown.exact !== "0"
      ? [
          { text: "the electorate", sample: bars },
          { text: share, sample: { ...bars, fill: paint.alarm }, term: "let down" },
        ]
      : [{ text: `the electorate${share && `, ${share}`}`, sample: bars, term: "let down" }];
  return [
    ...electorate,
    { text: "median voter", sample: median, term: "median voter" },
    { text: outcome("directly", result.directWinner, result.directTiedWith), sample: direct, term: "direct winner" },
    { text: outcome("by proxy", result.proxyWinner, result.proxyTiedWith), sample: proxy, term: "winner by proxy" },
  ];
}

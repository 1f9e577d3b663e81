/** @import {Frame as AnyFrame} from "../../../shell/figure/frame.js" */
/** @import {Group} from "../../../shell/figure/svg.js" */
/** @import {LineAnswer} from "../../answer/types.js" */
import { foundIn } from "../../answer/found.js";
import { drawsVoters, strandedPins } from "../../answer/parts.js";
import { electorateOf, showsVoters } from "../../scenario/voters.js";

/** @typedef {{approx: number}} Rough a position, well enough to draw it */

/**
 * The heights of the rows in the figure of the line. From the top: names, candidates, the band of voters by favourite
 * if it is asked for, the band of voters by proxy, the proxies, the real voters if there are any, and the axis.
 *
 * @typedef {AnyFrame & {candidates: number, cells: number, shares: number, proxyRow: number, voters: number}} Frame
 * @typedef {(parent: Group, frame: Frame, answer: LineAnswer) => void} Painter draws one part of the figure
 */

/** The heights of the two bands. */
export const [CELLS, SHARES] = [28, 46];

/**
 * @param {LineAnswer} answer
 * @param {number[]} stretch the part of the line to show
 * @param {{width: number, above: number, below: number, print: boolean}} room with the heights of the names of
 *   candidates and of proxies
 * @returns {Frame}
 */
export function rowsOf({ active }, stretch, { width, above, below, print }) {
  const candidates = above + 8;
  const cells = candidates + 16;
  const shares = cells + (active.showFavourites ? CELLS + 2 : 0);
  const proxyRow = shares + SHARES + 14;
  const voters = proxyRow + 18 + below;
  const bottom = voters + (showsVoters(active) ? (print ? 52 : 72) : 6);
  const scales = { x: d3.scaleLinear(stretch, [0, width]), y: d3.scaleLinear([candidates, candidates]) };
  const rows = { candidates, cells, shares, proxyRow, voters };
  return { ...scales, ...rows, left: 0, right: width, top: 0, bottom, flat: true, print };
}

/**
 * The stretch that holds all candidates, proxies and voters, with some room to spare.
 *
 * @param {LineAnswer} answer
 */
export function extentOf(answer) {
  const { candidates, proxies, computed, active } = answer;
  const others = [...strandedPins(answer), ...foundIn(answer)].map(({ x }) => x.approx);
  const voters = drawsVoters(answer) ? electorateOf(active).reach : [];
  const ends = [candidates, proxies, computed].flatMap((list) => [list[0]?.x.approx, list.at(-1)?.x.approx]);
  const [from = 0, to = 0] = d3.extent([...ends, ...others, voters[0]?.x, voters.at(-1)?.x], (end) => end);
  const margin = (to / 2 - from / 2) / 8 || Math.abs(from) / 1e6 || 1;
  return [from - margin, to + margin];
}

/**
 * A position in pixels, kept near the figure so that a deep zoom makes no huge shapes.
 *
 * @param {Frame} frame
 * @param {Rough} quantity
 */
export const pixel = ({ x, right }, quantity) => Math.max(-50, Math.min(right + 50, x(quantity.approx)));

/**
 * The indices of the items of an ascending list that are in sight.
 *
 * @template T
 * @param {Pick<Frame, "x">} frame
 * @param {T[]} items
 * @param {(item: T) => Rough} place
 */
export function inSight({ x }, items, place) {
  const { left, right } = d3.bisector((/** @type {T} */ item) => place(item).approx);
  return d3.range(left(items, x.domain()[0]), right(items, x.domain()[1]));
}

/**
 * Drops items that would be drawn nearly on top of the one before.
 *
 * @template T
 * @param {T[]} items from left to right
 * @param {(item: T) => number} place in pixels
 * @param {number} gap
 */
export function thinned(items, place, gap) {
  let last = Number.NEGATIVE_INFINITY;
  return items.filter((item) => {
    const keep = place(item) - last >= gap;
    last = keep ? place(item) : last;
    return keep;
  });
}

/** @import {View} from "../types.js" */
import { d3 } from "../../common/d3.js";

/** @typedef {{approx: number}} Rough a position, well enough to draw it */

/**
 * Where things go in the figure of the line. From the top: names, candidates, the band of favourites, the band of
 * proxies, the proxies themselves, the voters if there are any, and the axis.
 *
 * @typedef {object} Frame
 * @property {import("d3").ScaleLinear<number, number>} x
 * @property {number} width
 * @property {boolean} print whether the figure is for paper, where nothing can be zoomed or pointed at
 * @property {number} candidates the height of the candidates' dots, and so on
 * @property {number} cells
 * @property {number} shares
 * @property {number} proxies
 * @property {number} voters
 * @property {number} axis
 */

export const BAND = 32;

/**
 * @param {number[]} stretch the part of the line in sight
 * @param {number} width
 * @param {{above: number, below: number, voters: boolean, print: boolean}} room how high the names of candidates and of
 *   proxies are
 * @returns {Frame}
 */
export function frameOf(stretch, width, { above, below, voters, print }) {
  const candidates = above + 8;
  const cells = candidates + 13;
  const shares = cells + BAND + 2;
  const proxies = shares + BAND + 14;
  const top = proxies + 18 + below;
  const x = d3.scaleLinear(stretch, [0, width]);
  return { x, width, print, candidates, cells, shares, proxies, voters: top, axis: top + (voters ? 52 : 6) };
}

/**
 * The stretch that holds all candidates, proxies and voters, with some room to spare.
 *
 * @param {View} view
 * @param {{at: number}[]} voters
 * @returns {[number, number]}
 */
export function extentOf({ line: { cells }, proxies, solution }, voters) {
  const ends = [cells.map((cell) => cell.favorite), proxies, solution?.proxies ?? []].flatMap((list) =>
    list.length === 0 ? [] : [list[0].position.approx, list[list.length - 1].position.approx],
  );
  ends.push(...[voters[0], voters.at(-1)].flatMap((voter) => voter?.at ?? []));
  const from = Math.min(...ends);
  const to = Math.max(...ends);
  const margin = (to / 2 - from / 2) / 8 || Math.abs(from) / 1e6 || 1;
  return [from - margin, to + margin];
}

/**
 * A position in pixels, kept near the figure so that a deep zoom makes no huge shapes.
 *
 * @param {Frame} frame
 * @param {Rough} quantity
 */
export const pixel = ({ x, width }, quantity) => Math.max(-50, Math.min(width + 50, x(quantity.approx)));

/**
 * The indices of the items of an ascending list that are in sight.
 *
 * @template T
 * @param {Frame} frame
 * @param {T[]} items
 * @param {(item: T) => Rough} place
 */
export function inSight({ x, width }, items, place) {
  const { left, right } = d3.bisector((/** @type {T} */ item) => place(item).approx);
  return d3.range(left(items, x.invert(0)), right(items, x.invert(width)));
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

/** @import {Quantity, View} from "../types.js" */
import { d3 } from "../d3.js";

/**
 * Where things go in the figure of the line. From the top: names, candidates, the band of favourites, the band of
 * proxies, the proxies themselves, and the axis.
 *
 * @typedef {object} Frame
 * @property {import("d3").ScaleLinear<number, number>} x
 * @property {number} width
 * @property {number} candidates the height of the candidates' dots, and so on
 * @property {number} cells
 * @property {number} shares
 * @property {number} proxies
 * @property {number} axis
 */

/**
 * @param {Frame["x"]} x
 * @param {number} width
 * @param {number} labelHeight
 * @returns {Frame}
 */
export function frameOf(x, width, labelHeight) {
  const candidates = labelHeight + 6;
  return {
    x,
    width,
    candidates,
    cells: candidates + 12,
    shares: candidates + 48,
    proxies: candidates + 96,
    axis: candidates + 142,
  };
}

/**
 * The stretch that holds all candidates and proxies, with a margin.
 *
 * @param {View} view
 * @returns {[number, number]}
 */
export function extentOf({ line: { cells }, proxies, solution }) {
  const ends = [cells.map((cell) => cell.favorite), proxies, solution?.proxies ?? []].flatMap((list) =>
    list.length === 0 ? [] : [list[0].position.approx, list[list.length - 1].position.approx],
  );
  const from = Math.min(...ends);
  const to = Math.max(...ends);
  const margin = (to / 2 - from / 2) / 8 || Math.abs(from) / 1e6 || 1;
  return [from - margin, to + margin];
}

/**
 * A position in pixels, kept near the figure so that a deep zoom makes no huge shapes.
 *
 * @param {Frame} frame
 * @param {Quantity} quantity
 */
export const pixel = ({ x, width }, quantity) => Math.max(-50, Math.min(width + 50, x(quantity.approx)));

/**
 * The indices of the items of an ascending list that are in sight.
 *
 * @template T
 * @param {Frame} frame
 * @param {T[]} items
 * @param {(item: T) => Quantity} place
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

/**
 * The shortest decimal for a pixel: what a pointer's position becomes when it is sent to the service.
 *
 * @param {Frame} frame
 * @param {number} at
 */
export function decimalAt({ x }, at) {
  const value = x.invert(at);
  const exponent = Math.floor(Math.log10(2 * Math.abs(x.invert(1) - x.invert(0))));
  const digits = Math.floor(Math.log10(Math.abs(value))) - exponent + 1;
  return String(digits < 1 ? 0 : Number(value.toPrecision(Math.min(17, digits || 17))));
}

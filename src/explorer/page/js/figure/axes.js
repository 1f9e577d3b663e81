/** @import {SpatialAnswer} from "../answer/types.js" */
/** @import {Frame} from "./frame.js" */
/** @import {Group} from "./svg.js" */
import { toleranceTexts } from "../text/claims.js";
import { paint } from "./palette.js";
import { add, paragraph, round, widthOf } from "./svg.js";

/** @typedef {import("d3").ScaleLinear<number, number>} Scale */

/**
 * A horizontal axis with as many ticks as can be read. It is 20 high.
 *
 * @param {Group} parent
 * @param {Scale} x
 * @param {number} y
 * @param {number} width of the figure, which no number may stick out of
 * @param {string} [format] for the numbers, as d3 writes it
 */
export function drawAxisBelow(parent, x, y, width, format) {
  const [left, right] = x.range();
  const longest = Math.max(0, ...x.ticks().map((tick) => widthOf(x.tickFormat()(tick))));
  const count = Math.min(12, (right - left) / (longest + 36));
  const ticks = x.ticks(count).filter((tick) => x(tick) > longest / 2 && x(tick) < width - longest / 2);
  const axis = add(parent, "g", { class: "axis", fill: paint.muted, "text-anchor": "middle" });
  const d = `M${left},${y}H${right}${ticks.map((tick) => `M${round(x(tick))},${y}v5`).join("")}`;
  add(axis, "path", { d, stroke: paint.muted, fill: "none" });
  for (const tick of ticks) {
    add(axis, "text", { x: x(tick), y: y + 17 }, x.tickFormat(count, format)(tick));
  }
}

/**
 * A vertical axis, with its numbers to the left.
 *
 * @param {Group} parent
 * @param {Scale} y
 * @param {number} x
 * @param {number[]} ticks
 * @param {(tick: number) => string} [format]
 */
export function drawAxisLeft(parent, y, x, ticks, format = String) {
  const [bottom, top] = y.range();
  const axis = add(parent, "g", { class: "axis", fill: paint.muted, "text-anchor": "end" });
  const d = `M${x},${bottom}V${top}${ticks.map((tick) => `M${x},${round(y(tick))}h-5`).join("")}`;
  add(axis, "path", { d, stroke: paint.muted, fill: "none" });
  for (const tick of ticks) {
    add(axis, "text", { x: x - 8, y: y(tick) + 4 }, format(tick));
  }
}

/**
 * Under the axis, its title and a bar as long as the tolerance to measure gaps against. They share a row if they can.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {SpatialAnswer} answer
 * @param {string} title
 * @returns {number} where they end
 */
export function drawFoot(parent, { x, left, right, bottom }, answer, title) {
  const { allowed } = answer;
  const top = bottom + 21;
  const room = { x: (left + right) / 2, top, width: right - left };
  const below = paragraph(parent, title, room, { class: "axis-title", "text-anchor": "middle" });
  if (!allowed) {
    return below + 3;
  }
  const text = `tolerance ${toleranceTexts(answer).length}, ${toleranceTexts(answer).theta} of the span`;
  const length = x(x.domain()[0] + allowed.tolerance.approx) - left;
  const start = widthOf(text) + 8;
  const row = start + length + 16 < room.x - widthOf(title) / 2 ? top : below + 2;
  add(parent, "text", { y: row + 12, fill: paint.muted }, text);
  const [from, y] = start + length > right ? [0.5, row + 22] : [start, row + 8];
  // A tolerance longer than the figure runs off its edge, without an end.
  const d = `M${round(from)},${y - 4}v8m0,-4h${round(Math.min(length, right + 9))}m0,-4v8`;
  add(parent, "path", { class: "tolerance", d, stroke: paint.ink, fill: "none" });
  return Math.max(below + 3, y + 9);
}

/**
 * The shortest decimal for a pixel: what a pointer's position becomes when it is sent to the service.
 *
 * @param {Scale} scale
 * @param {number} at
 */
export function decimalAt(scale, at) {
  const value = scale.invert(at);
  const exponent = Math.floor(Math.log10(2 * Math.abs(scale.invert(1) - scale.invert(0))));
  const digits = Math.floor(Math.log10(Math.abs(value))) - exponent + 1;
  return String(digits < 1 ? 0 : Number(value.toPrecision(Math.min(17, digits || 17))));
}

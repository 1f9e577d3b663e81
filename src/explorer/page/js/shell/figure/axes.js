/** @import {Group} from "./svg.js" */
import { paint } from "./palette.js";
import { add, round, widthOf } from "./svg.js";

/** @typedef {d3.ScaleLinear<number, number>} Scale */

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

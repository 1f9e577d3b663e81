/** @import {Group} from "../../../shell/figure/svg.js" */
/** @import {LineAnswer} from "../../answer/types.js" */
/** @import {Frame} from "./rows.js" */
import { paint, proxyColor } from "../../../shell/figure/palette.js";
import { add, box, widthOf } from "../../../shell/figure/svg.js";
import { pixel, thinned } from "./rows.js";

const ROW = 18;
const MOST_ROWS = 12;

/**
 * The feasibility sets, one row for each proxy, up to a given one. An open end is a hollow dot.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {LineAnswer} answer
 * @param {number} count how many layers have been uncovered
 * @param {number} top
 * @returns {number} where the rows end
 */
export function drawLayers(parent, frame, { layers }, count, top) {
  d3.range(Math.max(0, count - MOST_ROWS), count).forEach((layer, row) => {
    const y = top + (row + 0.5) * ROW;
    const color = proxyColor(layer);
    const group = add(parent, "g", { class: "layer" });
    const pieces = layers[layer]
      .map((piece) => ({ piece, from: pixel(frame, piece.from), to: pixel(frame, piece.to) }))
      .filter(({ from, to }) => to >= 0 && from <= frame.right);
    const drawn = thinned(pieces, ({ to }) => to, 0.5);
    add(group, "path", { d: `M0,${y}H${frame.right}`, stroke: paint.grid });
    const bars = drawn.map(({ from, to }) => box(from, Math.max(to, from + 1), y - 2.5, y + 2.5));
    add(group, "path", { d: bars.join(""), fill: color });
    if (drawn.length < frame.right / 12) {
      const ends = add(group, "g", { stroke: color, "stroke-width": 1.5 });
      for (const { piece, from, to } of drawn) {
        add(ends, "circle", { cx: from, cy: y, r: 3.5, fill: piece.fromClosed ? color : paint.paper });
        add(ends, "circle", { cx: to, cy: y, r: 3.5, fill: piece.toClosed ? color : paint.paper });
      }
    }
    const name = `F${layer + 1}`;
    add(group, "path", { d: box(0, widthOf(name) + 4, y - 6, y + 6), fill: paint.paper });
    add(group, "text", { y: y + 4, fill: layer === count - 1 ? paint.ink : paint.muted }, name);
  });
  return top + Math.min(layers.length, MOST_ROWS) * ROW;
}

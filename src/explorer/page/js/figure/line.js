/** @import {View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
/** @import {Entry} from "./legend.js" */
/** @import {Group} from "./style.js" */
import { brief } from "../words.js";
import { CELL_COLORS, drawBands, HATCH } from "./bands.js";
import { drawLabels } from "./labels.js";
import { drawLayers } from "./layers.js";
import { drawLegend } from "./legend.js";
import { drawAxis, drawCandidates, drawProxies, TRIANGLE } from "./markers.js";
import { ALARM, add, INK, MUTED, proxyColor, round, widthOf } from "./style.js";

const SWATCH = "M-8,-6h16v12h-16Z";

/** @param {number} r */
const dot = (r) => `M${-r},0a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;

/**
 * @param {View} view
 * @returns {Entry[]}
 */
function legendOf({ verdict, layers }) {
  const failures = [
    { text: "voters let down", sample: { d: SWATCH, fill: HATCH } },
    { text: "witness", sample: { d: dot(4), fill: "white", stroke: ALARM, "stroke-width": 2.5 } },
  ];
  return [
    { text: "candidate", sample: { d: dot(4) } },
    { text: "proxy", sample: { d: TRIANGLE, fill: proxyColor(0) } },
    { text: "voters by favourite", sample: { d: SWATCH, fill: CELL_COLORS[0] } },
    { text: "voters by proxy", sample: { d: SWATCH, fill: proxyColor(0), "fill-opacity": 0.3 } },
    { text: "candidate bisector", sample: { d: "M0,-8V8", stroke: MUTED } },
    { text: "proxy bisector", sample: { d: "M0,-9V9", stroke: INK, "stroke-dasharray": "4 3" } },
    ...(verdict?.representative === false ? failures : []),
    ...(layers.length > 0
      ? [{ text: "Fj: where proxy j can first stand", sample: { d: "M-8,-2.5h16v5h-16Z", fill: proxyColor(0) } }]
      : []),
  ];
}

/**
 * A bar as long as the tolerance, to measure gaps against by eye.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 * @param {number} y
 */
function drawTolerance(parent, { x, width }, { solution }, y) {
  if (solution) {
    const text = `tolerance ${brief(solution.tolerance)}`;
    const start = widthOf(text) + 8;
    const length = x(x.domain()[0] + solution.tolerance.approx);
    add(parent, "text", { y: y + 4, fill: MUTED }, text);
    const d = `M${round(start)},${y - 4}v8m0,-4h${round(Math.min(length, width))}m0,-4v8`;
    add(parent, "path", { d, stroke: INK, fill: "none" });
  }
}

/**
 * Draws the whole figure of the line.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 * @param {{flat: boolean, layers: number}} options whether names lie flat, and how many feasibility sets to show
 * @returns {number} its height
 */
export function drawLine(parent, frame, view, { flat, layers }) {
  drawBands(add(parent, "g"), frame, view);
  drawLabels(add(parent, "g"), frame, view, flat);
  drawAxis(parent, frame);
  drawCandidates(add(parent, "g"), frame, view);
  drawProxies(add(parent, "g"), frame, view);
  const bottom = drawLayers(add(parent, "g"), frame, view, layers, frame.axis + 24);
  drawTolerance(parent, frame, view, bottom + 12);
  return drawLegend(add(parent, "g"), legendOf(view), bottom + 24, frame.width);
}

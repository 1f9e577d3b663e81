/** @import {View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
/** @import {Group} from "./style.js" */
import { d3 } from "../d3.js";
import { brief, nameOf } from "../words.js";
import { inSight, pixel, thinned } from "./frame.js";
import { ALARM, add, box, INK, MUTED, proxyColor, upright, widthOf } from "./style.js";

export const CELL_COLORS = ["#e3e7ed", "#f1f3f6"];
export const HATCH = "url(#let-down)";
const BAND = 34;

/**
 * The stretches between neighbouring bisectors that are in sight, and wide enough to see.
 *
 * @param {Frame} frame
 * @param {View["bisectors"]} bisectors
 */
function stretches(frame, bisectors) {
  const at = (/** @type {number} */ index) => pixel(frame, bisectors[index]);
  const first = d3
    .bisector((/** @type {View["bisectors"][number]} */ b) => b.approx)
    .left(bisectors, frame.x.invert(0));
  const cuts = thinned(
    inSight(frame, bisectors, (bisector) => bisector),
    at,
    1,
  );
  return [first - 1, ...cuts].map((cut, i) => ({
    index: cut + 1,
    from: i === 0 ? 0 : at(cut),
    to: i < cuts.length ? at(cuts[i]) : frame.width,
  }));
}

/**
 * Fills each stretch of a band, and writes into those that have room the first text that fits.
 *
 * @param {Group} parent
 * @param {ReturnType<typeof stretches>} parts
 * @param {number} top
 * @param {(index: number) => string} color
 * @param {number} opacity
 * @param {(index: number) => string[]} texts
 */
function drawBand(parent, parts, top, color, opacity, texts) {
  for (const [fill, group] of d3.group(parts, (part) => color(part.index))) {
    const d = group.map(({ from, to }) => box(from, to, top, top + BAND)).join("");
    add(parent, "path", { d, fill, "fill-opacity": opacity });
  }
  for (const { index, from, to } of parts.filter((part) => part.to - part.from > 20)) {
    const text = texts(index).find((option) => widthOf(option) + 8 < to - from);
    if (text) {
      add(
        parent,
        "text",
        { class: "caption", x: (from + to) / 2, y: top + BAND / 2 + 4, "text-anchor": "middle" },
        text,
      );
    }
  }
}

/**
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 */
function drawFailures(parent, frame, { verdict, unsatisfiable }) {
  const bottom = frame.shares + BAND;
  if (verdict && verdict.violations.length > 0) {
    const hatch = {
      id: "let-down",
      width: 6,
      height: 6,
      patternUnits: "userSpaceOnUse",
      patternTransform: "rotate(45)",
    };
    const pattern = add(add(parent, "defs"), "pattern", hatch);
    add(pattern, "rect", { width: 6, height: 6, fill: ALARM, "fill-opacity": 0.35 });
    add(pattern, "rect", { width: 2.5, height: 6, fill: ALARM });
    const spans = verdict.violations.map(({ from, to }) => [pixel(frame, from), pixel(frame, to)]);
    const d = spans.map(([from, to]) => box(from, Math.max(to, from + 2), frame.cells, bottom)).join("");
    add(parent, "path", { class: "violations", d, fill: HATCH });
    const witness = pixel(frame, verdict.violations[0].voter);
    add(parent, "circle", { cx: witness, cy: frame.shares - 1, r: 5, fill: "white", stroke: ALARM, "stroke-width": 3 });
  }
  if (unsatisfiable?.breaksOffAt) {
    const at = pixel(frame, unsatisfiable.breaksOffAt);
    const onLeft = at < frame.width / 2;
    add(parent, "path", { d: upright(at, frame.cells, frame.axis), stroke: ALARM, "stroke-width": 2 });
    const place = { x: at + (onLeft ? 6 : -6), y: frame.proxies, "text-anchor": onLeft ? "start" : "end" };
    add(parent, "text", place, `The chain breaks off at ${brief(unsatisfiable.breaksOffAt)}`);
  }
}

/**
 * Two bands of voters: above by their favourite, below by their proxy. Those who are let down are hatched across both.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 */
export function drawBands(parent, frame, view) {
  const { line, proxies, bisectors } = view;
  const cells = stretches(frame, line.bisectors);
  const nameAt = (/** @type {number} */ index) => nameOf(line.cells[index].favorite);
  drawBand(
    parent,
    cells,
    frame.cells,
    (i) => CELL_COLORS[i % 2],
    1,
    (i) => [`favour ${nameAt(i)}`, nameAt(i)],
  );
  if (cells.length < frame.width / 4) {
    const d = cells.slice(1).map(({ from }) => upright(from, frame.cells, frame.cells + BAND));
    add(parent, "path", { d: d.join(""), stroke: MUTED, "stroke-width": 0.75 });
  }
  if (proxies.length > 0) {
    const shares = stretches(frame, bisectors);
    drawBand(parent, shares, frame.shares, proxyColor, 0.3, (i) => {
      const favorite = nameOf(proxies[i].favorite);
      return [`go to P${i + 1}, who favours ${favorite}`, `P${i + 1} → ${favorite}`, `P${i + 1}`];
    });
    if (shares.length < frame.width / 6) {
      const d = shares.slice(1).map(({ from }) => upright(from, frame.cells - 4, frame.proxies + 14));
      add(parent, "path", { d: d.join(""), stroke: INK, "stroke-dasharray": "4 3" });
    }
  }
  drawFailures(parent, frame, view);
  // The captions go over the hatching, with a halo to stay legible there.
  const halo = view.verdict?.representative === false ? 3 : 0;
  parent.selectAll(".caption").raise().attr("stroke", "#fffc").attr("stroke-width", halo).attr("paint-order", "stroke");
}

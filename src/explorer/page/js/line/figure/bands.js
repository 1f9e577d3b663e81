/** @import {Group} from "../../common/drawing/style.js" */
/** @import {View} from "../types.js" */
/** @import {Frame, Rough} from "./frame.js" */
import { d3 } from "../../common/d3.js";
import { paint, proxyColor } from "../../common/drawing/palette.js";
import { add, box, halo, hatching, round, upright, widthOf, worstOffMark } from "../../common/drawing/style.js";
import { brief, listed, nameOf } from "../../common/words.js";
import { edgesOf, favoritesIn } from "../lookup.js";
import { BAND, inSight, pixel, thinned } from "./frame.js";

export const TINT = 0.3;

/**
 * The stretches between neighbouring bisectors that are in sight, and wide enough to see.
 *
 * @param {Frame} frame
 * @param {Rough[]} bisectors
 */
function stretches(frame, bisectors) {
  const at = (/** @type {number} */ index) => pixel(frame, bisectors[index]);
  const first = d3.bisector((/** @type {Rough} */ b) => b.approx).left(bisectors, frame.x.invert(0));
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
  if (verdict && verdict.violations.length > 0) {
    const spans = verdict.violations.map(({ from, to }) => [pixel(frame, from), pixel(frame, to)]);
    const d = spans.map(([from, to]) => box(from, Math.max(to, from + 2), frame.cells, frame.shares + BAND)).join("");
    add(parent, "path", { class: "violations", d, fill: hatching(parent) });
    const worst = pixel(frame, verdict.violations[0].voter);
    add(parent, "path", { ...worstOffMark(), transform: `translate(${round(worst)},${frame.shares - 1})` });
  }
  if (unsatisfiable?.breaksOffAt && !verdict) {
    const at = Math.max(1, Math.min(frame.width - 1, pixel(frame, unsatisfiable.breaksOffAt)));
    const onLeft = at < frame.width / 2;
    add(parent, "path", { d: upright(at, frame.cells, frame.axis), stroke: paint.alarm, "stroke-width": 2 });
    const place = { x: at + (onLeft ? 6 : -6), y: frame.proxies, "text-anchor": onLeft ? "start" : "end" };
    add(parent, "text", place, `No further than ${brief(unsatisfiable.breaksOffAt)}`);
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
  const { proxies, bisectors } = view;
  const cells = stretches(frame, edgesOf(view));
  drawBand(
    parent,
    cells,
    frame.cells,
    (i) => paint.cells[i % 2],
    1,
    (i) => {
      const names = listed(favoritesIn(view, i).map(nameOf), 4);
      return [`favour ${names}`, names];
    },
  );
  if (cells.length < frame.width / 4) {
    const d = cells.slice(1).map(({ from }) => upright(from, frame.cells, frame.cells + BAND));
    add(parent, "path", { d: d.join(""), stroke: paint.muted, "stroke-width": 0.75, fill: "none" });
  }
  if (proxies.length > 0) {
    const lower = add(parent, "g", { class: "delegated" });
    const shares = stretches(frame, bisectors);
    drawBand(lower, shares, frame.shares, proxyColor, TINT, (i) => {
      const names = listed((proxies[i].favorites ?? [proxies[i].favorite]).map(nameOf), 4);
      return [`go to P${i + 1}, who favours ${names}`, `P${i + 1} → ${names}`, `P${i + 1}`];
    });
    if (shares.length < frame.width / 6) {
      const d = shares.slice(1).map(({ from }) => upright(from, frame.cells - 4, frame.proxies + 8));
      add(lower, "path", { d: d.join(""), stroke: paint.ink, "stroke-dasharray": "4 3", fill: "none" });
    }
  }
  drawFailures(parent, frame, view);
  if (view.verdict?.representative === false) {
    // The captions go over the hatching, with a halo to stay legible there.
    const top = add(parent, "g", halo());
    top.node()?.append(.../** @type {Element[]} */ (parent.selectAll(".caption").nodes()));
  }
}

/** @import {Group} from "../../../shell/figure/svg.js" */
/** @import {LineAnswer} from "../../answer/types.js" */
/** @import {Frame, Painter, Rough} from "./rows.js" */
import { halo, hatching, worstOffMark } from "../../../shell/figure/marks.js";
import { paint } from "../../../shell/figure/palette.js";
import { add, box, stamp, upright, widthOf } from "../../../shell/figure/svg.js";
import { listed, nameOf } from "../../../ui/words.js";
import { isHatched, tintOf } from "../../figure/emphasis.js";
import { topKOf } from "../follow.js";
import { CELLS, inSight, pixel, SHARES, thinned } from "./rows.js";

/**
 * The stretches between neighbouring bisectors that are in sight, and wide enough to see.
 *
 * @param {Frame} frame
 * @param {Rough[]} bisectors
 */
function stretches(frame, bisectors) {
  const at = (/** @type {number} */ index) => pixel(frame, bisectors[index]);
  const first = d3.bisector((/** @type {Rough} */ b) => b.approx).left(bisectors, frame.x.invert(0));
  const visible = inSight(frame, bisectors, (bisector) => bisector);
  const cuts = thinned(visible, at, 1);
  return [first - 1, ...cuts].map((cut, i) => ({
    index: cut + 1,
    from: i === 0 ? 0 : at(cut),
    to: i < cuts.length ? at(cuts[i]) : frame.right,
  }));
}

/**
 * The band of voters by their favourite, or by their run of several favourites.
 *
 * @param {Group} parent
 * @param {Group} captions
 * @param {Frame} frame
 * @param {LineAnswer} answer
 */
function drawFavourites(parent, captions, frame, answer) {
  const { candidates } = answer;
  const topK = topKOf(answer);
  const edges = candidates.slice(topK).map(({ x }, i) => ({ approx: candidates[i].x.approx / 2 + x.approx / 2 }));
  const parts = stretches(frame, edges);
  for (const [odd, group] of d3.group(parts, ({ index }) => index % 2)) {
    const d = group.map(({ from, to }) => box(from, to, frame.cells, frame.cells + CELLS)).join("");
    add(parent, "path", { class: "cells", d, fill: paint.cells[odd] });
  }
  for (const { index, from, to } of parts.filter((part) => part.to - part.from > 20)) {
    const names = listed(candidates.slice(index, index + topK).map(nameOf), 4);
    const text = [`favour ${names}`, names].find((option) => widthOf(option) + 8 < to - from);
    text && add(captions, "text", { x: (from + to) / 2, y: frame.cells + CELLS / 2 + 4 }, text);
  }
}

/**
 * The voters by their proxy, and on request by their favourite. Those who are let down are hatched across both bands.
 *
 * @type {Painter}
 */
export function drawBands(parent, frame, answer) {
  const { proxies, bisectors, verdict, active } = answer;
  const [bands, failures] = [add(parent, "g"), add(parent, "g")];
  const foot = frame.shares + SHARES;
  if (active.showFavourites) {
    const captions = add(parent, "g", { "text-anchor": "middle", ...(verdict?.worst ? halo() : {}) });
    drawFavourites(bands, captions, frame, answer);
  }
  const lower = add(bands, "g", { class: "delegated" });
  const parts = proxies.length > 0 ? stretches(frame, bisectors) : [];
  for (const [, group] of d3.group(parts, ({ index }) => proxies[index].colour)) {
    const d = group.map(({ from, to }) => box(from, to, frame.shares, foot)).join("");
    add(lower, "path", { class: "share", d, ...tintOf(answer, proxies[group[0].index]) });
  }
  if (parts.length < frame.right / 6) {
    const d = parts.slice(1).map(({ from }) => upright(from, frame.cells, foot));
    add(lower, "path", { class: "borders", d: d.join(""), stroke: paint.muted, fill: "none" });
  }
  if (verdict?.worst && isHatched(answer)) {
    // The share is of the span, so what lies beyond the outermost candidates is paled.
    const [first, last] = [0, -1].map((end) => pixel(frame, answer.candidates.at(end)?.x ?? { approx: 0 }));
    const beyond =
      box(0, Math.max(0, first), frame.shares, foot) +
      box(Math.min(last, frame.right), frame.right, frame.shares, foot);
    add(failures, "path", { d: beyond, fill: paint.paper, "fill-opacity": 0.7 });
    const spans = verdict.violations.map(({ outline }) => outline.map(({ x }) => pixel(frame, x)));
    const d = spans.map(([from, to]) => box(from, Math.max(to, from + 2), frame.cells, foot)).join("");
    add(failures, "path", { class: "let-down", d, fill: hatching(failures) });
    stamp(failures, [pixel(frame, verdict.worst.voter.x), frame.shares + SHARES / 2], worstOffMark());
  }
}

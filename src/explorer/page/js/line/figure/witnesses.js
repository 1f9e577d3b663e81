/** @import {Entry} from "../../common/drawing/legend.js" */
/** @import {Group} from "../../common/drawing/style.js" */
/** @import {View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
import { paint } from "../../common/drawing/palette.js";
import { add, box, disc, round } from "../../common/drawing/style.js";
import { closeTo } from "../lookup.js";
import { inSight, pixel, thinned } from "./frame.js";

const reach = () => ({ fill: paint.accent, "fill-opacity": 0.22, stroke: paint.accent, "stroke-width": 0.75 });

/**
 * A single witness shows nothing.
 *
 * @param {View} view
 */
function proofOf({ proved }) {
  const proof = proved?.answer.proof;
  return proof && proof.witnesses.length > 1 ? proof : undefined;
}

/**
 * Numbers the witnesses, and boxes for each the candidates that would content them. No two boxes share a candidate.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 */
export function drawWitnesses(parent, frame, view) {
  const proof = proofOf(view);
  if (!proof) {
    return;
  }
  const { witnesses, tolerance } = proof;
  const at = (/** @type {number} */ index) => pixel(frame, witnesses[index].voter);
  const visible = inSight(frame, witnesses, (witness) => witness.voter);
  const numbered = visible.length * 24 < frame.width && witnesses.length < 100;
  for (const index of thinned(visible, at, numbered ? 0 : 3)) {
    const witness = add(parent, "g", { class: "witness" });
    const [x, y] = [round(at(index)), frame.shares - 1];
    if (view.topK === 1) {
      const { position } = witnesses[index].favorite;
      const [from, to] = closeTo(view, position, tolerance).map((end) => pixel(frame, end));
      const pad = numbered ? 6 : 1.5;
      add(witness, "path", { d: box(from - pad, to + pad, frame.candidates - 6, frame.candidates + 6), ...reach() });
      const d = `M${round(pixel(frame, position))},${frame.candidates + 6}L${x},${frame.cells}v5M${x},${y - 12}V${y}`;
      add(witness, "path", { d, stroke: paint.accent, fill: "none" });
    }
    add(witness, "circle", { cx: x, cy: y, r: numbered ? 8 : 2.5, fill: paint.accent, stroke: paint.paper });
    if (numbered) {
      const look = { fill: paint.paper, "font-size": 10.5, "font-weight": "bold", "text-anchor": "middle" };
      add(witness, "text", { x, y: y + 3.75, ...look }, String(index + 1));
    }
  }
}

/**
 * @param {View} view
 * @returns {Entry[]}
 */
export function legendOfWitnesses(view) {
  const boxed = { text: "candidates that would content a witness", sample: { d: "M-8,-5h16v10h-16Z", ...reach() } };
  const witness = { text: "witness", sample: { d: disc(6), fill: paint.accent }, term: "witness" };
  return proofOf(view) ? [witness, ...(view.topK === 1 ? [boxed] : [])] : [];
}

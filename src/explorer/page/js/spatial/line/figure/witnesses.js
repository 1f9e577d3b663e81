/** @import {Quantity} from "../../../math/exact.js" */
/** @import {Entry} from "../../../shell/figure/legend.js" */
/** @import {LineAnswer} from "../../answer/types.js" */
/** @import {Painter} from "./rows.js" */
import { compare, distance, firstIndex } from "../../../math/exact.js";
import { paint } from "../../../shell/figure/palette.js";
import { add, box, disc, round } from "../../../shell/figure/svg.js";
import { topKOf } from "../follow.js";
import { inSight, pixel, thinned } from "./rows.js";

const reach = () => ({ fill: paint.accent, "fill-opacity": 0.22, stroke: paint.accent, "stroke-width": 0.75 });

/**
 * A single witness shows nothing.
 *
 * @param {LineAnswer} answer
 */
function proofOf({ proved }) {
  const proof = proved?.response.proof;
  return proof && proof.witnesses.length > 1 ? proof : undefined;
}

/**
 * The first and the last candidate within a tolerance of a candidate's place.
 *
 * @type {(answer: LineAnswer, place: Quantity, tolerance: Quantity) => Quantity[]}
 */
function closeTo({ candidates }, place, tolerance) {
  /** @type {(index: number, side: number) => boolean} */
  const beyond = (index, side) =>
    compare(candidates[index].x, place) === side && compare(distance(candidates[index].x, place), tolerance) > 0;
  const first = firstIndex(candidates.length, (i) => !beyond(i, -1));
  return [candidates[first].x, candidates[firstIndex(candidates.length, (i) => beyond(i, 1)) - 1].x];
}

/**
 * Numbers the witnesses, and boxes for each the candidates that would content them. No two boxes share a candidate.
 *
 * @type {Painter}
 */
export function drawWitnesses(parent, frame, answer) {
  const proof = proofOf(answer);
  if (!proof) {
    return;
  }
  const { witnesses, tolerance } = proof;
  const at = (/** @type {number} */ index) => pixel(frame, witnesses[index].voter);
  const visible = inSight(frame, witnesses, (witness) => witness.voter);
  const numbered = visible.length * 24 < frame.right && witnesses.length < 100;
  for (const index of thinned(visible, at, numbered ? 0 : 3)) {
    const witness = add(parent, "g", { class: "witness" });
    const [x, y] = [round(at(index)), frame.shares + 14];
    if (topKOf(answer) === 1) {
      const { position } = witnesses[index].favorite;
      const [from, to] = closeTo(answer, position, tolerance).map((end) => pixel(frame, end));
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
 * @param {LineAnswer} answer
 * @returns {Entry[]}
 */
export function legendOfWitnesses(answer) {
  const boxed = { text: "candidates that would content a witness", sample: { d: "M-8,-5h16v10h-16Z", ...reach() } };
  const witness = { text: "witness", sample: { d: disc(6), fill: paint.accent }, term: "witness" };
  return proofOf(answer) ? [witness, ...(topKOf(answer) === 1 ? [boxed] : [])] : [];
}

/** @import {Quantity} from "../../math/exact.js" */
/** @import {Maybe} from "../../ui/dom.js" */
/** @import {Scenario} from "../documents/format.js" */
/** @import {Entry} from "./legend.js" */
/** @import {Group} from "./svg.js" */
import { refusal } from "../service/api.js";
import { drawAxisBelow, drawAxisLeft } from "./axes.js";
import { drawLegend, entry } from "./legend.js";
import { pen } from "./marks.js";
import { paint } from "./palette.js";
import { add, disc, paragraph, round } from "./svg.js";

/**
 * @typedef {{seats: number, share: Quantity, text: string}} Spot its share is θ, or what is lost; the text writes it
 * @typedef {Spot & {proved: boolean, change: object}} Point the change shows its proxies
 *
 * @typedef {object} Curve what each number of proxies achieves
 * @property {string} title
 * @property {boolean} byShare whether the shares are given. What is given runs across, and what is found runs up.
 * @property {(seats: number) => string} holders so many of them in words
 * @property {string} best what the legend calls the curve
 * @property {string} measure what the shares are
 * @property {number} length the most proxies
 * @property {string} conditions in a sentence
 * @property {Point[]} points
 * @property {number[]} worst the worst case at θ = 1/2, 1/3 and so on, if it is known
 * @property {Spot} [current] what the main figure shows
 */

const MARGIN = { top: 12, right: 22, bottom: 38, left: 54 };

const LONGEST = 60;

/** @param {Scenario} scenario */
export function curveLengthOf({ curveLength }) {
  const length = Number(curveLength);
  if (!(Number.isInteger(length) && length >= 2 && length <= LONGEST)) {
    throw refusal("/curveLength", `Give a whole number from 2 to ${LONGEST}.`);
  }
  return length;
}

const looks = () => ({
  optimum: pen(paint.accent, 2),
  worst: { ...pen(paint.muted, 1.25), "stroke-dasharray": "5 3" },
  current: pen(paint.ink, 1.5),
  unproved: { fill: paint.paper, stroke: paint.accent, "stroke-width": 1.5 },
});

/** @type {(marker: Group, point: Point, label: string, onPick: (point: Point) => void) => void} */
function makePickable(marker, point, label, onPick) {
  marker.attr("data-key", `budget-${point.seats}`).attr("tabindex", 0).attr("role", "button").attr("aria-label", label);
  add(marker, "title", {}, label);
  add(marker, "circle", { r: 12, opacity: 0 });
  marker.on("click keydown", (event) => {
    if (!("key" in event) || event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      onPick(point);
    }
  });
}

/**
 * @param {Group} parent
 * @param {Curve} curve
 * @param {number} width
 * @param {number} height
 * @param {(point: Point) => void} [onPick]
 */
export function drawCurve(parent, curve, width, height, onPick) {
  const { byShare, holders, measure, length, points, worst, current } = curve;
  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const largest = d3.max([...points, ...(current ? [current] : [])], ({ share }) => share.approx) ?? 0;
  const shares = [0, Math.min(1, 1.08 * Math.max(largest, byShare ? 0.5 : 0.05))];
  const x = d3.scaleLinear(byShare ? shares : [0.5, length + 0.5], [left, right]);
  const y = d3.scaleLinear(byShare ? [0, length] : shares, [bottom, top]);
  /** @type {(seats: number, share: number) => string} */
  const at = (seats, share) => (byShare ? [x(share), y(seats)] : [x(seats), y(share)]).map(round).join(",");

  const levels = byShare ? y.ticks(Math.min(length, 10)).filter(Number.isInteger) : y.ticks(5);
  const grid = levels.map((level) => `M${left},${round(y(level))}H${right}`);
  add(parent, "path", { d: grid.join(""), stroke: paint.grid });
  // Seats come whole.
  const wholeSeats = Object.assign(x.copy(), { ticks: (count = 10) => x.ticks(count).filter(Number.isInteger) });
  drawAxisBelow(parent, byShare ? x : wholeSeats, bottom, width, byShare ? "%" : "d");
  drawAxisLeft(parent, y, left, levels, byShare ? String : y.tickFormat(5, "%"));
  const title = { class: "axis-title", "text-anchor": "middle" };
  const upright = { transform: `translate(11,${(top + bottom) / 2}) rotate(-90)` };
  add(parent, "text", { ...title, ...upright }, byShare ? "Proxies" : measure);
  add(parent, "text", { ...title, x: (left + right) / 2, y: bottom + 34 }, byShare ? measure : "Seats");

  /** A staircase from the right edge leftwards: each count holds down to its θ. @param {number[][]} steps */
  const stairs = (steps) =>
    steps
      .filter(([seats]) => seats <= length)
      .map(([seats, share], i) => `${i === 0 ? `M${right},` : "V"}${round(y(seats))}H${round(x(share))}`)
      .join("");
  const steps = points.map(({ seats, share }) => [seats, share.approx]);
  const joined = steps.map(([seats, share], i) => `${i === 0 ? "M" : "L"}${at(seats, share)}`).join("");
  add(parent, "path", { class: "worst", d: stairs(worst.map((seats, i) => [seats, 1 / (i + 2)])), ...looks().worst });
  add(parent, "path", { class: "optimum", d: byShare ? stairs(steps) : joined, ...looks().optimum });
  // Against θ, a count whose last proxy buys nothing is no point of the curve.
  for (const point of points.filter(({ share }, i) => !byShare || share.exact !== points[i - 1]?.share.exact)) {
    const marker = add(parent, "g", { class: "point", transform: `translate(${at(point.seats, point.share.approx)})` });
    const look = point.proved ? { fill: paint.accent, stroke: paint.paper } : looks().unproved;
    add(marker, "circle", { r: length > 30 ? 3 : 4.5, ...look });
    if (!byShare && (right - left) / length > 44) {
      add(parent, "text", { x: x(point.seats) + 4, y: y(point.share.approx) - 10, fill: paint.muted }, point.text);
    }
    onPick && makePickable(marker, point, `${holders(point.seats)}: ${point.text}`, onPick);
  }
  if (current) {
    const transform = `translate(${at(current.seats, current.share.approx)})`;
    add(parent, "path", { d: disc(8.5), ...looks().current, transform, "pointer-events": "none" });
  }
}

/** @type {(curve: Curve) => Maybe<Entry>[]} */
export const legendOfCurve = ({ points, worst, current, holders, best }) => [
  entry(best, { d: "M-9,0H9", ...looks().optimum }),
  points.some(({ proved }) => !proved) && entry("best found, not proved", { d: disc(4), ...looks().unproved }),
  worst.length > 0 && entry("worst case for any candidates", { d: "M-9,0H9", ...looks().worst }, "worst case"),
  current && entry(`${holders(current.seats)} at ${current.text}`, { d: disc(6), ...looks().current }),
];

/**
 * The curve for paper, with its legend and its conditions.
 *
 * @type {(parent: Group, curve: Curve, width: number) => number} returns its height
 */
export function printCurve(parent, curve, width) {
  const height = Math.round(Math.min(300, 0.66 * width));
  drawCurve(parent, curve, width, height);
  const bottom = drawLegend(parent, legendOfCurve(curve), height + 4, width);
  return paragraph(parent, curve.conditions, { x: 0, top: bottom + 1, width }, { fill: paint.muted }) + 2;
}

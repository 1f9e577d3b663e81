/** @import {Scale} from "../../common/drawing/axes.js" */
/** @import {Entry} from "../../common/drawing/legend.js" */
/** @import {Group} from "../../common/drawing/style.js" */
/** @import {Quantity} from "../../common/types.js" */
/** @import {TradeoffPoint} from "../types.js" */
import { d3 } from "../../common/d3.js";
import { drawAxisBelow, drawAxisLeft } from "../../common/drawing/axes.js";
import { drawLegend } from "../../common/drawing/legend.js";
import { paint } from "../../common/drawing/palette.js";
import { add, disc, paragraph, round } from "../../common/drawing/style.js";
import { brief, proxyCount, thetaIs } from "../../common/words.js";

/**
 * @typedef {object} Curve
 * @property {number} length the greatest budget
 * @property {string} placement
 * @property {string} conditions in a sentence
 * @property {TradeoffPoint[]} points
 * @property {number[]} worst the worst case at θ = 1/2, 1/3 and so on, if it is known
 * @property {{theta: Quantity, proxies: number}} [current] what the figure of the line shows
 *
 * @typedef {{x: Scale, y: Scale}} Scales
 */

const MARGIN = { top: 12, right: 14, bottom: 38, left: 42 };

const looks = () => ({
  optimum: { fill: "none", stroke: paint.accent, "stroke-width": 2 },
  worst: { fill: "none", stroke: paint.muted, "stroke-width": 1.25, "stroke-dasharray": "5 3" },
  current: { fill: "none", stroke: paint.ink, "stroke-width": 1.5 },
});

/**
 * Leaves out budgets whose last proxy buys nothing.
 *
 * @param {TradeoffPoint[]} points
 */
const useful = (points) => points.filter((point, i) => point.theta.exact !== points[i - 1]?.theta.exact);

/**
 * A staircase from the right edge leftwards: each count holds down to its θ.
 *
 * @param {Scales} scales
 * @param {[number, number][]} steps each a θ and a count
 */
function stairs({ x, y }, steps) {
  const [, right] = x.range();
  const top = y.range()[1] - 6;
  const level = (/** @type {number} */ count) => round(Math.max(top, y(count)));
  const beyond = steps.findIndex(([, count]) => y(count) < top);
  return steps
    .slice(0, beyond < 0 ? undefined : beyond + 1)
    .map(
      ([theta, count], i) =>
        `${i === 0 ? `M${right},` : "V"}${level(count)}${i === beyond ? "" : `H${round(Math.min(right, x(theta)))}`}`,
    )
    .join("");
}

/**
 * @param {Group} parent
 * @param {Scales} scales
 * @param {number} length
 */
function drawGrid(parent, { x, y }, length) {
  const [left, right] = x.range();
  const [bottom, top] = y.range();
  const counts = y.ticks(Math.min(length, 10, (bottom - top) / 16)).filter(Number.isInteger);
  add(parent, "path", {
    d: counts.map((count) => `M${left},${round(y(count))}H${right}`).join(""),
    stroke: paint.grid,
    fill: "none",
  });
  drawAxisBelow(parent, x, bottom, right + MARGIN.right);
  drawAxisLeft(parent, y, left, counts);
  const title = { class: "axis-title", "text-anchor": "middle" };
  add(parent, "text", { ...title, transform: `translate(11,${(top + bottom) / 2}) rotate(-90)` }, "Proxies");
  add(parent, "text", { ...title, x: (left + right) / 2, y: bottom + 34 }, "θ, the tolerance as a share of the span");
}

/**
 * @param {Group} point
 * @param {TradeoffPoint} step
 * @param {(budget: number) => void} onPick
 */
function makePickable(point, { maxProxies, theta }, onPick) {
  const label = `${proxyCount(maxProxies)}: θ ${brief(theta)}`;
  point.attr("data-key", `budget-${maxProxies}`).attr("tabindex", 0).attr("role", "button").attr("aria-label", label);
  add(point, "title", {}, label);
  add(point, "circle", { r: 12, opacity: 0 });
  point.on("click", () => onPick(maxProxies));
  point.on("keydown", (event) => {
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      onPick(maxProxies);
    }
  });
}

/**
 * The fewest proxies against θ for these candidates, under the most that any candidates can need.
 *
 * @param {Group} parent
 * @param {Curve} curve
 * @param {number} width
 * @param {number} height
 * @param {(budget: number) => void} [onPick]
 */
export function drawCurve(parent, { length, points, worst, current }, width, height, onPick) {
  const steps = useful(points);
  const widest = Math.min(
    1,
    Math.max(0.5, current?.theta.approx ?? 0, ...steps.map((point) => point.theta.approx)) + 0.05,
  );
  const scales = {
    x: d3.scaleLinear([0, widest], [MARGIN.left, width - MARGIN.right]),
    y: d3.scaleLinear([0, length], [height - MARGIN.bottom, MARGIN.top]),
  };
  /** @type {(theta: Quantity, count: number) => string} */
  const at = (theta, count) => `translate(${round(scales.x(theta.approx))},${round(scales.y(count))})`;
  drawGrid(parent, scales, length);
  add(parent, "path", {
    class: "worst",
    d: stairs(
      scales,
      worst.map((count, i) => [1 / (i + 2), count]),
    ),
    ...looks().worst,
  });
  add(parent, "path", {
    class: "optimum",
    d: stairs(
      scales,
      steps.map((point) => [point.theta.approx, point.maxProxies]),
    ),
    ...looks().optimum,
  });
  for (const step of steps) {
    const point = add(parent, "g", { class: "point", transform: at(step.theta, step.maxProxies) });
    add(point, "circle", { r: length > 30 ? 3 : 4.5, fill: paint.accent, stroke: paint.paper });
    if (onPick) {
      makePickable(point, step, onPick);
    }
  }
  if (current && current.proxies <= length) {
    add(parent, "path", {
      d: disc(8.5),
      ...looks().current,
      transform: at(current.theta, current.proxies),
      "pointer-events": "none",
    });
  }
}

/**
 * @param {Curve} curve
 * @returns {Entry[]}
 */
export function legendOfCurve({ worst, current, length }) {
  /** @type {(Entry | false | undefined)[]} */
  const entries = [
    { text: "fewest for these candidates", sample: { d: "M-9,0H9", ...looks().optimum } },
    worst.length > 0 && {
      text: "worst case for any candidates",
      sample: { d: "M-9,0H9", ...looks().worst },
      term: "worst case",
    },
    current &&
      current.proxies <= length && {
        text: `${proxyCount(current.proxies)} at ${thetaIs(current.theta)}`,
        sample: { d: disc(6), ...looks().current },
      },
  ];
  return entries.flatMap((entry) => entry || []);
}

/**
 * The curve for paper, with its legend and its conditions.
 *
 * @param {Group} parent
 * @param {Curve} curve
 * @param {number} width
 * @returns {number} its height
 */
export function printCurve(parent, curve, width) {
  const height = Math.round(Math.min(300, 0.66 * width));
  drawCurve(parent, curve, width, height);
  const bottom = drawLegend(parent, legendOfCurve(curve), height + 4, width);
  return paragraph(parent, curve.conditions, { x: 0, top: bottom + 1, width }, { fill: paint.muted }) + 2;
}

/** @import {Bounds, TradeoffPoint} from "../types.js" */
/** @import {Group} from "./style.js" */
import { d3 } from "../d3.js";
import { brief, proxyCount } from "../words.js";
import { drawLegend } from "./legend.js";
import { add, canvasIn, INK, MUTED, redraw, round } from "./style.js";

/**
 * @typedef {object} Curves
 * @property {number} length the greatest budget
 * @property {TradeoffPoint[]} unrestricted
 * @property {TradeoffPoint[]} restricted
 * @property {Bounds[]} bounds at θ = 1/2, 1/3 and so on
 * @property {{theta: number, proxies: number}} [current] what the figure of the line shows
 *
 * @typedef {{x: import("d3").ScaleLinear<number, number>, y: import("d3").ScaleLinear<number, number>}} Scales
 * @typedef {(placement: string, budget: number) => void} Pick
 */

const HEIGHT = 290;
const MARGIN = { top: 22, right: 14, bottom: 36, left: 28 };

/** Where the two curves share a point, the small disc lies inside the square, and both can be picked. */
const SERIES = /** @type {const} */ ([
  { placement: "restricted", text: "on candidates", color: "#e69f00", shape: "M-7,-7h14v14h-14Z" },
  {
    placement: "unrestricted",
    text: "anywhere",
    color: "#0072b2",
    shape: "M-4.5,0a4.5,4.5 0 1 0 9,0a4.5,4.5 0 1 0 -9,0",
  },
]);

/**
 * Leaves out budgets whose last proxy buys nothing.
 *
 * @param {TradeoffPoint[]} points
 */
const useful = (points) => points.filter((point, i) => point.theta.exact !== points[i - 1]?.theta.exact);

/**
 * A staircase from θ = 1 leftwards: each count holds down to its θ.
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
 * @param {Curves} curves
 */
function drawGrid(parent, { x, y }, { length }) {
  const [left, right] = x.range();
  const [bottom] = y.range();
  const counts = y.ticks(Math.min(length, 10)).filter(Number.isInteger);
  add(parent, "path", { d: counts.map((count) => `M${left},${round(y(count))}H${right}`).join(""), stroke: "#eef0f4" });
  add(parent, "g", { transform: `translate(0,${bottom})`, color: MUTED }).call(
    d3
      .axisBottom(x)
      .ticks((right - left) / 80)
      .tickSizeOuter(0),
  );
  add(parent, "g", { transform: `translate(${left},0)`, color: MUTED }).call(
    d3.axisLeft(y).tickValues(counts).tickFormat(String).tickSizeOuter(0),
  );
  add(parent, "text", { x: 0, y: 11, fill: MUTED }, "proxies");
  add(parent, "text", { x: right, y: bottom + 32, fill: MUTED, "text-anchor": "end" }, "θ");
}

/**
 * @param {Group} parent
 * @param {Scales} scales
 * @param {(typeof SERIES)[number]} series
 * @param {TradeoffPoint[]} points
 * @param {Pick} onPick
 */
function drawPoints(parent, { x, y }, { placement, text, color, shape }, points, onPick) {
  for (const { maxProxies, theta } of useful(points)) {
    const label = `${proxyCount(maxProxies)} ${text}: θ ${brief(theta)}`;
    const point = add(parent, "path", {
      class: "point",
      "data-key": `${placement}-${maxProxies}`,
      d: shape,
      transform: `translate(${round(x(theta.approx))},${round(y(maxProxies))})`,
      fill: color,
      stroke: "white",
      tabindex: 0,
      role: "button",
      "aria-label": label,
    });
    add(point, "title", {}, label);
    point.on("click", () => onPick(placement, maxProxies));
    point.on("keydown", (event) => {
      if (event.key === "Enter" || event.key === " ") {
        event.preventDefault();
        onPick(placement, maxProxies);
      }
    });
  }
}

/**
 * The fewest proxies against θ for these candidates, beside the paper's bounds for the worst candidates.
 *
 * @param {HTMLElement} holder
 * @param {Curves} curves
 * @param {Pick} onPick
 */
export function drawCurves(holder, curves, onPick) {
  if (!holder.firstChild) {
    canvasIn(holder, "The fewest proxies against θ").append("g");
  }
  const svg = d3.select(holder).select("svg");
  const parent = /** @type {Group} */ (/** @type {unknown} */ (svg.select("g")));
  const width = holder.clientWidth;
  const { current, bounds, length } = curves;
  const thetas = [...curves.unrestricted, ...curves.restricted].map((point) => point.theta.approx);
  const widest = Math.min(1, Math.max(0.5, current?.theta ?? 0, ...thetas) + 0.05);
  const scales = {
    x: d3.scaleLinear([0, widest], [MARGIN.left, width - MARGIN.right]),
    y: d3.scaleLinear([0, length], [HEIGHT - MARGIN.bottom, MARGIN.top]),
  };
  /** @type {(placement: keyof Bounds, side: "lower" | "upper") => string} */
  const bound = (placement, side) =>
    stairs(
      scales,
      bounds.map((at, i) => [1 / (i + 2), at[placement][side]]),
    );
  const [orange, blue] = SERIES.map((series) => series.color);
  const limits = [
    { text: "worst case on candidates", d: bound("restricted", "upper"), stroke: orange, "stroke-dasharray": "5 3" },
    {
      text: "worst case anywhere: at most",
      d: bound("unrestricted", "upper"),
      stroke: blue,
      "stroke-dasharray": "5 3",
    },
    {
      text: "worst case anywhere: at least",
      d: bound("unrestricted", "lower"),
      stroke: blue,
      "stroke-dasharray": "1.5 2.5",
    },
  ];
  const ring = { d: "M-11,0a11,11 0 1 0 22,0a11,11 0 1 0 -22,0", fill: "none", stroke: INK, "stroke-width": 1.5 };
  redraw(parent, () => {
    drawGrid(parent, scales, curves);
    for (const { text: _, ...look } of limits) {
      add(parent, "path", { ...look, fill: "none", opacity: 0.75 });
    }
    for (const { placement, color } of SERIES) {
      const d = stairs(
        scales,
        useful(curves[placement]).map((point) => [point.theta.approx, point.maxProxies]),
      );
      add(parent, "path", { d, fill: "none", stroke: color, "stroke-width": placement === "restricted" ? 4 : 2 });
    }
    for (const series of SERIES) {
      drawPoints(parent, scales, series, curves[series.placement], onPick);
    }
    if (current && current.proxies <= length) {
      const transform = `translate(${round(scales.x(current.theta))},${round(scales.y(current.proxies))})`;
      add(parent, "path", { ...ring, transform, "pointer-events": "none" });
    }
    const entries = [
      ...SERIES.map(({ text, color, shape }) => ({ text, sample: { d: shape, fill: color } })).reverse(),
      { text: "current proxies", sample: { ...ring, d: "M-6,0a6,6 0 1 0 12,0a6,6 0 1 0 -12,0" } },
      ...limits.map(({ text, ...look }) => ({ text, sample: { ...look, d: "M-9,0H9" } })),
    ];
    svg.attr("width", width).attr("height", drawLegend(parent, entries, HEIGHT, width));
  });
}

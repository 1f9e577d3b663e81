/** @import {Group} from "../../common/drawing/style.js" */
/** @import {View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
import { d3 } from "../../common/d3.js";
import { paint, proxyColor } from "../../common/drawing/palette.js";
import { add, LINE, round, TRIANGLE, upright, widthOf, wrapped } from "../../common/drawing/style.js";
import { roughly } from "../../common/exact.js";
import { brief, nameAndPlace, nameOf, shortened } from "../../common/words.js";
import { conditionsOf } from "../requests.js";
import { inSight, pixel, thinned } from "./frame.js";
import { spread } from "./spread.js";

/** A pinned proxy is a triangle with a hole in it. */
export const PINNED = `${TRIANGLE}M0,-1L-3,4.5H3Z`;
const GAP = 5;

/**
 * What can be dragged carries its kind and its index in the view.
 *
 * @param {"candidate" | "proxy"} kind
 * @param {number} index
 * @param {number} x
 * @param {number} y
 */
const handle = (kind, index, x, y) => ({
  class: `handle ${kind}`,
  "data-key": `${kind}-${index}`,
  transform: `translate(${round(x)},${y})`,
});

/**
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 */
export function drawCandidates(parent, frame, { line: { cells } }) {
  const at = (/** @type {number} */ index) => pixel(frame, cells[index].favorite.position);
  const visible = inSight(frame, cells, (cell) => cell.favorite.position);
  const r = visible.length * 20 < frame.width ? 4.5 : 3;
  add(parent, "path", { d: `M0,${frame.candidates}H${frame.width}`, stroke: paint.muted, fill: "none" });
  for (const index of thinned(visible, at, visible.length > frame.width / 4 ? 3 : 0)) {
    const dot = add(parent, "g", handle("candidate", index, at(index), frame.candidates));
    add(dot, "title", {}, nameAndPlace(cells[index].favorite));
    if (!frame.print) {
      add(dot, "rect", { x: -2 * r, y: -12, width: 4 * r, height: 24, opacity: 0 });
    }
    add(dot, "circle", { r, stroke: paint.paper, "stroke-width": 0.75 });
  }
}

/**
 * What is written under each proxy: its number, and then its name if the names fit side by side.
 *
 * @param {View} view
 * @param {number} width
 * @param {boolean} print
 * @returns {{height: number, linesOf: (index: number) => string[]}}
 */
export function proxyLabelStyle({ proxies }, width, print) {
  const room = width / Math.max(1, proxies.length) - GAP;
  /** @param {number} index */
  const linesOf = (index) => {
    const { position, names = [] } = proxies[index];
    const name = names.some(Boolean) && room >= 24 ? nameOf({ position, names }) : "";
    return [`P${index + 1}`, ...(name ? wrapped(print ? name : shortened(name), Math.min(room, 140)) : [])];
  };
  const lines = room >= 24 ? Math.max(1, ...proxies.map((_, index) => linesOf(index).length)) : 1;
  return { height: lines * LINE - 1, linesOf };
}

/**
 * @param {Group} parent
 * @param {Frame} frame
 * @param {number[]} drawn
 * @param {(index: number) => number} at
 * @param {ReturnType<typeof proxyLabelStyle>} style
 */
function nameProxies(parent, frame, drawn, at, { linesOf }) {
  const all = drawn.map((index) => {
    const lines = linesOf(index);
    return { lines, at: at(index), size: Math.max(...lines.map((line, i) => widthOf(line, i === 0))) + GAP };
  });
  const fit = d3.sum(all, (label) => label.size) <= frame.width;
  const labels = fit ? all : thinned(all, (label) => label.at, (d3.max(all, (label) => label.size) ?? 0) + 12);
  spread(labels, frame.width).forEach((x, i) => {
    const { lines, at: home } = labels[i];
    if (Math.abs(x - home) > 5) {
      const d = `M${round(home)},${frame.proxies + 9}L${round(x)},${frame.proxies + 16}`;
      add(parent, "path", { d, stroke: paint.faint, "stroke-width": 0.75, fill: "none" });
    }
    lines.forEach((text, line) => {
      const look =
        line === 0 ? { class: "proxy-name", "font-weight": "bold" } : { class: "proxy-name", fill: paint.muted };
      add(parent, "text", { x, y: frame.proxies + 27 + line * (LINE - 1), "text-anchor": "middle", ...look }, text);
    });
  });
}

/**
 * Where proxies may stand: a tick for each site, and a bracket for the range.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 */
function drawAllowed(parent, frame, { scenario }) {
  const { sites, proxyRange } = conditionsOf(scenario);
  const at = (/** @type {string} */ text = "") => pixel(frame, { approx: roughly(text) });
  const look = { stroke: paint.muted, fill: "none" };
  if (sites) {
    const ticks = thinned(Array.from(Float64Array.from(sites, (site) => at(site)).sort()), (x) => x, 1.5);
    add(parent, "path", {
      class: "sites",
      d: ticks.map((x) => upright(x, frame.proxies + 3, frame.proxies + 12)).join(""),
      ...look,
    });
  }
  if (proxyRange) {
    const d = `M${round(at(proxyRange.from))},${frame.proxies + 4}v8H${round(at(proxyRange.to))}v-8`;
    add(parent, "path", { class: "range", d, ...look });
  }
}

/**
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 * @param {ReturnType<typeof proxyLabelStyle>} style
 */
export function drawProxies(parent, frame, view, style) {
  const { proxies, margin } = view;
  const at = (/** @type {number} */ index) => pixel(frame, proxies[index].position);
  const visible = inSight(frame, proxies, (proxy) => proxy.position);
  const crowded = visible.length > frame.width / 12;
  const drawn = thinned(visible, at, crowded ? 5 : 0);
  drawAllowed(parent, frame, view);
  for (const index of drawn) {
    const { position, favorite, fixed } = proxies[index];
    const story = `${brief(position)}${fixed ? ", pinned" : ""}, favours ${nameAndPlace(favorite)}`;
    const control = {
      tabindex: crowded ? -1 : 0,
      role: "slider",
      "aria-label": `Proxy ${index + 1}`,
      "aria-valuenow": String(position.approx),
      "aria-valuetext": story,
    };
    const marker = add(parent, "g", {
      ...handle("proxy", index, at(index), frame.proxies),
      ...(frame.print ? {} : control),
    });
    add(marker, "title", {}, `P${index + 1} at ${story}`);
    if (!frame.print) {
      add(marker, "rect", { x: -14, y: -13, width: 28, height: 42, opacity: 0 });
    }
    const scale = crowded ? 0.6 : frame.print ? 0.9 : 1.15;
    const look = { fill: proxyColor(index), stroke: paint.ink, "stroke-width": fixed ? 1.25 : 0.75 };
    add(marker, "path", { d: fixed ? PINNED : TRIANGLE, ...look, transform: `scale(${scale})` });
  }
  if (margin && margin.approx > 0) {
    const bars = drawn.map((index) => {
      const [from, to] = [-1, 1].map((side) =>
        round(pixel(frame, { approx: proxies[index].position.approx + side * margin.approx })),
      );
      return `M${from},${frame.proxies - 13}v8m0,-4H${to}m0,-4v8`;
    });
    add(parent, "path", {
      class: "margins",
      d: bars.join(""),
      stroke: paint.ink,
      "stroke-width": 1.25,
      fill: "none",
      "pointer-events": "none",
    });
  }
  nameProxies(add(parent, "g", { "pointer-events": "none" }), frame, drawn, at, style);
}

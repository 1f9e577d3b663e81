/** @import {View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
/** @import {Group} from "./style.js" */
import { d3 } from "../d3.js";
import { brief, nameAndPlace } from "../words.js";
import { inSight, pixel, thinned } from "./frame.js";
import { add, INK, MUTED, proxyColor, round, widthOf } from "./style.js";

export const TRIANGLE = "M0,-8L8,7H-8Z";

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
  const r = visible.length * 20 < frame.width ? 5 : 3;
  add(parent, "path", { d: `M0,${frame.candidates}H${frame.width}`, stroke: MUTED });
  for (const index of thinned(visible, at, visible.length > frame.width / 4 ? 3 : 0)) {
    const dot = add(parent, "g", handle("candidate", index, at(index), frame.candidates));
    add(dot, "title", {}, nameAndPlace(cells[index].favorite));
    add(dot, "rect", { x: -2 * r, y: -12, width: 4 * r, height: 24, opacity: 0 });
    add(dot, "circle", { r, stroke: "white", "stroke-width": 0.75 });
  }
}

/**
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 */
export function drawProxies(parent, frame, { proxies }) {
  const at = (/** @type {number} */ index) => pixel(frame, proxies[index].position);
  const visible = inSight(frame, proxies, (proxy) => proxy.position);
  const crowded = visible.length > frame.width / 12;
  const drawn = thinned(visible, at, crowded ? 5 : 0);
  const named = new Set(thinned(drawn, at, widthOf(`P${proxies.length}`, true) + (crowded ? 24 : 4)));
  for (const index of drawn) {
    const { position, favorite } = proxies[index];
    const marker = add(parent, "g", {
      ...handle("proxy", index, at(index), frame.proxies),
      tabindex: crowded ? -1 : 0,
      role: "slider",
      "aria-label": `Proxy ${index + 1}`,
      "aria-valuenow": String(position.approx),
      "aria-valuetext": `${brief(position)}, favours ${nameAndPlace(favorite)}`,
    });
    add(marker, "title", {}, `P${index + 1} at ${brief(position)} favours ${nameAndPlace(favorite)}`);
    add(marker, "rect", { x: -14, y: -13, width: 28, height: 40, opacity: 0 });
    add(marker, "path", {
      d: TRIANGLE,
      fill: proxyColor(index),
      stroke: INK,
      "stroke-width": 0.75,
      transform: `scale(${crowded ? 0.6 : 1.2})`,
    });
    if (named.has(index)) {
      add(marker, "text", { y: 26, "text-anchor": "middle", "font-weight": "bold" }, `P${index + 1}`);
    }
  }
}

/**
 * @param {Group} parent
 * @param {Frame} frame
 */
export function drawAxis(parent, { x, width, axis }) {
  const longest = Math.max(...x.ticks().map((tick) => widthOf(x.tickFormat()(tick))));
  const count = Math.min(12, width / (longest + 50));
  const ticks = x.ticks(count).filter((tick) => x(tick) > longest / 2 && x(tick) < width - longest / 2);
  add(parent, "g", { class: "axis", transform: `translate(0,${axis})`, color: MUTED })
    .call(d3.axisBottom(x).tickValues(ticks).tickFormat(x.tickFormat(count)).tickSizeOuter(0))
    .attr("font-size", 11)
    .attr("font-family", null);
}

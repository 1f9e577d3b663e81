/** @import {View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
import { d3 } from "../d3.js";
import { byId, input, onResize } from "../dom.js";
import { enableDragging } from "./dragging.js";
import { extentOf, frameOf } from "./frame.js";
import { labelStyle } from "./labels.js";
import { drawLine } from "./line.js";
import { Probe } from "./probe.js";
import { add, canvasIn, redraw } from "./style.js";

const DEEPEST_ZOOM = 1e9;

const holder = byId("figure");
const layerSlider = input("layer");
const svg = canvasIn(holder, "The line. Arrow keys move a voter; plus and minus zoom.").attr("tabindex", 0);
const content = svg.append("g");
const probe = new Probe(svg.append("g").attr("class", "probe").attr("pointer-events", "none"));

/** @type {{view: View, frame: Frame} | undefined} */
let shown;
/** @type {View | undefined} */
let latest;
let extent = [0, 1];
let zoomed = d3.zoomIdentity;
let labels = { flat: true, height: 0 };

const dragging = enableDragging(svg, () => shown, render);

/** @type {import("d3").ZoomBehavior<SVGSVGElement, undefined>} */
const zoom = d3.zoom();
zoom
  .scaleExtent([1, DEEPEST_ZOOM])
  .extent(() => [
    [0, 0],
    [holder.clientWidth, 1],
  ])
  .constrain((transform) => {
    const x = Math.min(0, Math.max(holder.clientWidth * (1 - transform.k), transform.x));
    return d3.zoomIdentity.translate(x, 0).scale(transform.k);
  })
  // One finger scrolls the page until the figure is zoomed in.
  .filter((event) => !event.button && event.type !== "dblclick" && (event.touches?.length !== 1 || zoomed.k > 1))
  .on("zoom", (event) => {
    zoomed = event.transform;
    render();
  });
svg.call(zoom);

function render() {
  const view = latest;
  const width = holder.clientWidth;
  if (!view || width === 0) {
    return;
  }
  // The figure holds still under a drag, and its scale under a zoom.
  if (!dragging.active()) {
    labels = labelStyle(view, width);
    extent = zoomed.k === 1 ? extentOf(view) : extent;
  }
  const frame = frameOf(zoomed.rescaleX(d3.scaleLinear(extent, [0, width])), width, labels.height);
  const layers = Math.min(layerSlider.valueAsNumber, view.layers.length);
  shown = { view, frame };
  redraw(content, () => {
    const height = drawLine(content, frame, view, { flat: labels.flat, layers });
    svg.attr("width", width).attr("height", height).attr("viewBox", `0 0 ${width} ${height}`);
  });
  byId("layer-text").textContent = `Layer ${layers} of ${view.layers.length}`;
  dragging.redraw();
  probe.show(view, frame);
}

/** @param {View} view */
export function showFigure(view) {
  const previous = latest;
  latest = view;
  byId("layer-control").hidden = view.layers.length === 0;
  if (view.layers.length !== previous?.layers.length) {
    layerSlider.max = String(view.layers.length);
    layerSlider.value = layerSlider.max;
  }
  if (previous && previous.scenario.title !== view.scenario.title) {
    probe.clear();
    svg.call(zoom.transform, d3.zoomIdentity);
  }
  render();
}

/** The figure as a file that stands alone: on white, and without what only serves interaction. */
export function figureAsSvg() {
  const copy = svg
    .clone(true)
    .remove()
    .attr("tabindex", null)
    .attr("aria-label", null)
    .attr("role", null)
    .attr("style", null);
  copy.selectAll(".probe, .ghost, .handle rect").remove();
  copy.selectAll(".handle").attr("tabindex", null);
  const heading = /** @type {import("./style.js").Group} */ (/** @type {unknown} */ (copy));
  add(heading, "rect", { width: "100%", height: "100%", fill: "white" }).lower();
  add(heading, "title", {}, byId("headline").textContent ?? "").lower();
  // XML has no way to write control characters or half a surrogate pair.
  return new XMLSerializer().serializeToString(copy.nodes()[0]).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
}

/** @param {number} factor */
const zoomBy = (factor) => svg.call(zoom.scaleBy, factor, [probe.pixel() ?? holder.clientWidth / 2, 0]);

svg.on("pointermove.probe pointerdown.probe", (event) => {
  dragging.active() ? probe.clear() : probe.moveTo(d3.pointer(event)[0]);
});
svg.on("pointerleave.probe", (event) => event.pointerType === "mouse" && probe.clear());
svg.on("keydown.probe", (/** @type {KeyboardEvent} */ event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const factor = { "+": 2, "=": 2, "-": 0.5 }[event.key];
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || !(step || factor)) {
    return;
  }
  event.preventDefault();
  if (step) {
    const wanted = (probe.pixel() ?? holder.clientWidth / 2) + step * (event.shiftKey ? 50 : 5);
    const within = Math.max(0, Math.min(holder.clientWidth, wanted));
    svg.call(zoom.translateBy, (within - wanted) / zoomed.k, 0);
    probe.moveTo(within);
  } else if (factor) {
    zoomBy(factor);
  }
});
byId("zoom-in").addEventListener("click", () => zoomBy(2));
byId("zoom-out").addEventListener("click", () => zoomBy(0.5));
byId("zoom-reset").addEventListener("click", () => svg.call(zoom.transform, d3.zoomIdentity));
layerSlider.addEventListener("input", render);
onResize(holder, () => svg.call(zoom.translateBy, 0, 0));

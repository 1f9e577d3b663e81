/** @import {Group} from "../../common/drawing/style.js" */
/** @import {Poll, View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
/** @import {Scene} from "./line.js" */
import { d3 } from "../../common/d3.js";
import { byId, input, onResize } from "../../common/dom.js";
import { showLegend } from "../../common/drawing/legend.js";
import { onTheme } from "../../common/drawing/palette.js";
import { canvasIn, redraw } from "../../common/drawing/style.js";
import { isPlain, offerZoom } from "../../common/drawing/zoom.js";
import { scenario, store } from "../scenario.js";
import { enableDragging, enableStepping } from "./dragging.js";
import { extentOf } from "./frame.js";
import { drawLine, layoutOf, legendOf, printLine } from "./line.js";
import { Probe } from "./probe.js";
import { Zoom } from "./zooming.js";

const holder = byId("figure");
const layerSlider = input("layer");
const svg = canvasIn(holder, "The line. Arrow keys move a voter; plus and minus zoom.").attr("tabindex", 0);
const content = svg.append("g");
const probe = new Probe(svg.append("g").attr("class", "probe").attr("pointer-events", "none"));

/** @type {View | undefined} */
let latest;
/** @type {Poll | undefined} */
let poll;
/** @type {{view: View, frame: Frame, scene: Scene, layout: ReturnType<typeof layoutOf>} | undefined} */
let shown;

const dragging = enableDragging(svg, () => shown, render);
const refocus = enableStepping(svg, () => shown);
const zoom = new Zoom(svg, () => holder.clientWidth, render);

function render() {
  const view = latest;
  const width = holder.clientWidth;
  if (!view || width === 0) {
    return;
  }
  // The figure holds still under a drag.
  const still = dragging.active() ? shown?.layout : undefined;
  if (!still) {
    zoom.follow(extentOf(view, poll?.voters ?? []));
  }
  const { layer, axisTitle } = scenario();
  const layers = Math.min(Math.max(0, Math.floor(Number(layer))) || view.layers.length, view.layers.length);
  const scene = { view, poll, stretch: zoom.stretch, layers, axisTitle };
  const layout = still ?? layoutOf(scene, width, false);
  redraw(content, () => {
    const { frame, height } = drawLine(content, scene, layout, width, false);
    svg.attr("width", width).attr("height", height).attr("viewBox", `0 0 ${width} ${height}`);
    shown = { view, frame, scene, layout };
    probe.show(view, frame);
  });
  refocus();
  dragging.redraw();
  showLegend(byId("legend"), legendOf(scene));
  byId("layers").hidden = view.layers.length === 0;
  layerSlider.max = String(view.layers.length);
  layerSlider.value = String(layers);
  byId("layer-text").textContent = `${layers} of ${view.layers.length}`;
}

/** @param {View} view */
export function showFigure(view) {
  // Until the votes are counted again the last count stays, so that the voters do not flicker under a drag.
  const same = view.scenario.voters === latest?.scenario.voters && view.scenario.title === latest.scenario.title;
  poll = same ? poll : undefined;
  latest = view;
  render();
}

/** @param {Poll | undefined} counted */
export function showPoll(counted) {
  if (counted !== poll) {
    poll = counted;
    render();
  }
}

/** @param {string | undefined} voter whom to follow while the pointer is elsewhere */
export const pointAt = (voter) => probe.restAt(voter);

/** @type {(parent: Group, width: number) => number} */
export const drawInPrint = (parent, width) => (shown ? printLine(parent, shown.scene, width) : 0);

svg.on("pointermove.probe pointerdown.probe", (event) =>
  probe.moveTo(dragging.active() ? undefined : d3.pointer(event)[0]),
);
svg.on("pointerleave.probe", (event) => event.pointerType === "mouse" && probe.moveTo(undefined));
svg.on("keydown.probe", (/** @type {KeyboardEvent} */ event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (step && isPlain(event)) {
    event.preventDefault();
    const wanted = (probe.pixel() ?? holder.clientWidth / 2) + step * (event.shiftKey ? 50 : 5);
    const within = Math.max(0, Math.min(holder.clientWidth, wanted));
    zoom.pan(within - wanted);
    probe.moveTo(within);
  }
});
offerZoom(
  svg,
  (factor) => zoom.by(factor, probe.pixel()),
  () => zoom.reset(),
);
layerSlider.addEventListener("input", () =>
  store.adjust({ layer: layerSlider.value === layerSlider.max ? "" : layerSlider.value }),
);
store.onChange((_, cause) => {
  if (cause === "view") {
    render();
  } else if (cause !== "edit") {
    probe.moveTo(undefined);
  }
});
onResize(holder, render);
onTheme(render);

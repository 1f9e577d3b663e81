/** @import {View} from "../types.js" */
/** @import {Frame, Pixel} from "./frame.js" */
import { byId, onResize } from "../../common/dom.js";
import { showLegend } from "../../common/drawing/legend.js";
import { onTheme } from "../../common/drawing/palette.js";
import { canvasIn, redraw } from "../../common/drawing/style.js";
import { isPlain, offerZoom } from "../../common/drawing/zoom.js";
import { gripProxy, toggleProxy } from "../choosing.js";
import { follow } from "../geometry.js";
import { scenario, store } from "../scenario.js";
import { clamped, extentOf, frameOf, inSight } from "./frame.js";
import { drawMap, FOOT, headOf, legendOf } from "./map.js";
import { enablePointing } from "./pointing.js";
import { drawProbe, KEYS, placeUnder } from "./probe.js";
import { Zoom } from "./zooming.js";

/** What stands above the map on a wide screen. The map takes the rest of the first screen, within bounds. */
const ABOVE = 195;
const [LOWEST, TALLEST] = [340, 680];

/** @type {Record<string, Pixel | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const holder = byId("figure");
const svg = canvasIn(holder, `The map. ${KEYS}`).attr("role", "application").attr("tabindex", 0);
// Markers are found by where they are, so a touch holds on to the figure itself, which no redraw replaces.
const content = svg.append("g").attr("pointer-events", "none");
const probe = svg.append("g").attr("class", "probe").attr("pointer-events", "none");

/** @type {View | undefined} */
let latest;
/** @type {{view: View, frame: Frame} | undefined} */
let shown;
/** The voter who is followed. @type {Pixel | undefined} */
let voter;

const isDragging = enablePointing(svg, () => shown, { point, release: render });
const zoom = new Zoom(svg);

/** @param {Pixel | undefined} at */
function point(at) {
  voter = shown && at && inSight(shown.frame, at) ? at : undefined;
  if (shown) {
    drawProbe(probe, shown, voter, holder.matches(":has(:focus-visible)"));
  }
}

function render() {
  const view = latest;
  const width = holder.clientWidth;
  if (!view || width === 0) {
    return;
  }
  const top = headOf(scenario(), width);
  const tallest = Math.max(LOWEST, Math.min(TALLEST, innerHeight - ABOVE - top - FOOT));
  // The map holds still under a drag.
  const frame = isDragging() && shown ? shown.frame : zoom.follow(frameOf(extentOf(view), { width, top, tallest }));
  redraw(content, () => {
    const { height } = drawMap(content, frame, view, scenario(), false);
    svg.attr("width", width).attr("height", height).attr("viewBox", `0 0 ${width} ${height}`);
  });
  shown = { view, frame };
  point(voter);
  showLegend(byId("legend"), legendOf(view));
}

/** @param {View} view */
export function showMap(view) {
  latest = view;
  render();
}

/**
 * Moves the voter, and the map with them at its edge. They start in its middle.
 *
 * @param {Frame} frame
 * @param {Pixel} direction
 * @param {number} pixels
 */
function step(frame, [across, down], pixels) {
  const [x, y] = voter ?? [(frame.left + frame.right) / 2, (frame.top + frame.bottom) / 2];
  /** @type {Pixel} */
  const wanted = [x + across * pixels, y + down * pixels];
  const within = clamped(frame, wanted);
  zoom.pan([within[0] - wanted[0], within[1] - wanted[1]]);
  point(within);
}

svg.on("keydown.voter", (/** @type {KeyboardEvent} */ event) => {
  const direction = ARROWS[event.key];
  const key = event.key.toLowerCase();
  if (!shown || !isPlain(event) || !(direction || (voter && ["enter", " ", "m"].includes(key)))) {
    return;
  }
  event.preventDefault();
  const { view, frame } = shown;
  if (direction) {
    step(frame, direction, event.shiftKey ? 40 : 5);
  } else if (voter) {
    const place = placeUnder(frame, voter);
    const { favourites, delegates } = follow(view, place);
    key === "m" ? delegates[0] && gripProxy(view, delegates[0])(place) : toggleProxy(view, favourites[0]);
  }
});
svg.on("focus.hint", () => point(voter));
svg.on("blur.hint", () => point(undefined));
offerZoom(
  svg,
  (factor) => zoom.by(factor, voter),
  () => store.adjust({ zoom: "" }),
);
store.onChange((_, cause) => {
  if (cause === "view") {
    render();
  } else if (cause !== "edit") {
    point(undefined);
  }
});
onResize(holder, render);
onTheme(render);

/** @import {Drawing} from "../../../shell/figure/frame.js" */
/** @import {Group} from "../../../shell/figure/svg.js" */
/** @import {Journey, LineAnswer} from "../../answer/types.js" */
/** @import {Frame} from "./rows.js" */
import { drawAxisBelow } from "../../../shell/figure/axes.js";
import { zoomBox } from "../../../shell/figure/frame.js";
import { entry } from "../../../shell/figure/legend.js";
import { pen, SWATCH } from "../../../shell/figure/marks.js";
import { paint, proxyColor } from "../../../shell/figure/palette.js";
import { add, round, upright } from "../../../shell/figure/svg.js";
import { drawsVoters } from "../../answer/parts.js";
import { drawFoot, spatialDrawing } from "../../figure/drawing.js";
import { commonEntries } from "../../figure/legend.js";
import { scenario } from "../../scenario/scenario.js";
import { drawBands } from "./bands.js";
import { drawLabels, layOutNames } from "./labels.js";
import { drawLayers } from "./layers.js";
import { doubtLook, drawCandidates, drawProxies, proxyLabelStyle } from "./markers.js";
import { extentOf, pixel, rowsOf, SHARES } from "./rows.js";
import { drawVoters, legendOfElection } from "./voters.js";
import { drawWitnesses, legendOfWitnesses } from "./witnesses.js";

/** How many feasibility sets are uncovered. @param {LineAnswer} answer */
export const layersShown = ({ layers }) =>
  Math.min(Math.max(0, Math.floor(Number(scenario().layer))) || layers.length, layers.length);

/** @type {(parent: Group, frame: Frame, journey: Journey) => void} */
function drawJourney(parent, frame, { voter, favourites, delegates, votes, letDown }) {
  const at = pixel(frame, voter.x);
  const own = add(parent, "g", pen(paint.ink, 1.5));
  const delegated = add(own, "g", { class: "delegated" });
  const dashed = { "stroke-dasharray": "3 2" };
  add(own, "path", { d: upright(at, frame.cells, frame.shares + SHARES) });
  add(own, "circle", { cx: at, cy: frame.shares + SHARES / 2, r: 4.5, fill: paint.paper });
  for (const { x } of delegates) {
    add(delegated, "circle", { cx: pixel(frame, x), cy: frame.proxyRow + 1, r: 13, ...dashed });
  }
  favourites.slice(0, 20).forEach((favourite, i) => {
    const [from, to] = [favourite, votes[i] ?? favourite].map(({ x }) => round(pixel(frame, x)));
    const gap = { d: `M${from},${frame.candidates}H${to}`, stroke: letDown ? paint.alarm : paint.ink };
    add(delegated, "path", { ...gap, "stroke-width": 4 });
    add(own, "circle", { cx: from, cy: frame.candidates, r: 7.5 });
  });
}

/** @type {Drawing<LineAnswer, Frame>} */
export const LINE_DRAWING = {
  ...spatialDrawing({ axisTitle: "Axis title" }, drawJourney, { site: " Click to give this site a seat." }),
  name: "line",
  shape: "strip",

  frameOf(answer, { width, print }) {
    const whole = extentOf(answer);
    const stretch = zoomBox(1) ?? whole;
    const above = layOutNames(answer, d3.scaleLinear(stretch, [0, width]), print).height;
    const below = proxyLabelStyle(answer, width, print).height;
    return rowsOf(answer, print ? stretch : whole, { width, above, below, print });
  },

  draw(parent, frame, answer) {
    drawBands(add(parent, "g"), frame, answer);
    const note = drawLabels(add(parent, "g"), frame, answer);
    if (drawsVoters(answer)) {
      drawVoters(add(parent, "g"), frame, answer);
    }
    drawAxisBelow(parent, frame.x, frame.bottom, frame.right);
    drawProxies(add(parent, "g", { class: "delegated" }), frame, answer);
    drawWitnesses(add(parent, "g"), frame, answer);
    drawCandidates(add(parent, "g"), frame, answer);
    const title = scenario().candidates.axisTitle.trim() || (frame.print ? "Position" : "");
    const bottom = drawFoot(parent, frame, answer, title);
    return { note, height: drawLayers(add(parent, "g"), frame, answer, layersShown(answer), bottom) };
  },

  legendOf(answer) {
    const { margin, sites, rangeFrom, rangeTo, showFavourites } = answer.active;
    const line = { stroke: paint.muted, fill: "none" };
    const wedge = { d: "M0,8L-7,-8H7Z", ...doubtLook() };
    const layer = { d: "M-8,-2.5h16v5h-16Z", fill: proxyColor(0) };
    return [
      ...commonEntries(answer, "M-8,7V0h4V7ZM-2,7V-7h4V7ZM4,7V-3h4V7Z", 1),
      showFavourites && entry("voters by favourite", { d: SWATCH, fill: paint.cells[0] }),
      margin && entry("where it may look for its favourite", wedge, "margin"),
      sites.text && entry("site", { d: "M-5,-4v9M0,-4v9M5,-4v9", ...line }, "site"),
      (rangeFrom || rangeTo) && entry("range", { d: "M-8,-4v8H8v-8", ...line }),
      answer.layers.length > 0 && entry("feasibility set", layer, "feasibility set"),
      ...legendOfWitnesses(answer),
      ...legendOfElection(answer),
    ];
  },
};

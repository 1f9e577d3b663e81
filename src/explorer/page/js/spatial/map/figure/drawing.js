/** @import {Place} from "../../../math/places.js" */
/** @import {Drawing, Frame, Room} from "../../../shell/figure/frame.js" */
/** @import {Group} from "../../../shell/figure/svg.js" */
/** @import {Journey, PlaneAnswer} from "../../answer/types.js" */
import { drawAxisBelow, drawAxisLeft } from "../../../shell/figure/axes.js";
import { frameAround, inSight, zoomBox } from "../../../shell/figure/frame.js";
import { entry } from "../../../shell/figure/legend.js";
import { hatching, pen, SWATCH } from "../../../shell/figure/marks.js";
import { paint } from "../../../shell/figure/palette.js";
import { cellsOf, clipped, outlines, segment, windowOf } from "../../../shell/figure/shapes.js";
import { add, disc, LINE, paragraph, widthOf, wrapped } from "../../../shell/figure/svg.js";
import { foundIn } from "../../answer/found.js";
import { drawsVoters, strandedPins } from "../../answer/parts.js";
import { drawFoot, pixelOf, spatialDrawing } from "../../figure/drawing.js";
import { isHatched, tintOf } from "../../figure/emphasis.js";
import { commonEntries } from "../../figure/legend.js";
import { scenario } from "../../scenario/scenario.js";
import { countsVoters, electorateOf } from "../../scenario/voters.js";
import { drawMarkers, siteMark, tieLook } from "./markers.js";
import { drawVoters } from "./voters.js";

/** Beyond this many in sight, the candidates' cells would be a grey smear. */
const MOST_CELLS = 3000;
/** The room under the map for its axis, the axis title and the tolerance. */
const FOOT = 56;

const cellLook = () => pen(paint.faint, 0.75);

/** @param {PlaneAnswer} answer */
function extentOf(answer) {
  const { region, proxies, active } = answer;
  const voters = drawsVoters(answer) ? electorateOf(active).reach : [];
  const places = [...region, ...proxies, ...strandedPins(answer), ...foundIn(answer)];
  const points = [...places.map(({ x, y }) => ({ x: x.approx, y: y.approx })), ...voters];
  return [d3.extent(points, ({ x }) => x), d3.extent(points, ({ y }) => y)].flat().map(Number);
}

/**
 * The map's frame, with room for its axes.
 *
 * @type {(answer: PlaneAnswer, room: Room) => Frame}
 */
function frameOf(answer, room) {
  const extent = extentOf(answer);
  const top = wrapped(scenario().candidates.secondAxisTitle, room.width - 1).length * LINE + 9;
  const ticks = d3.scaleLinear(((room.print && zoomBox(2)) || extent).slice(2), [0, 1]);
  // On the screen there is room for the digits that zooming in can bring.
  const widest = d3.max(ticks.ticks(), (tick) => widthOf(ticks.tickFormat()(tick) + (room.print ? "0" : "00")));
  return frameAround(extent, room, { top, left: Math.ceil(widest ?? 0) + 8, foot: FOOT });
}

/**
 * The voters' region, cut up by proxy and by favourite, with those who are let down hatched.
 *
 * @type {(parent: Group, frame: Frame, answer: PlaneAnswer) => void}
 */
function drawCells(parent, frame, answer) {
  const { region, proxies, verdict, active } = answer;
  const pixels = (/** @type {Place[]} */ places) => places.map((place) => pixelOf(frame, place));
  const window = windowOf(frame);
  const outline = countsVoters(active) ? window : pixels(region);
  const shares = cellsOf(frame, pixels(proxies), outline);
  shares.forEach((cell, i) => {
    if (cell.length > 2) {
      add(parent, "path", { class: "share", d: outlines([cell]), ...tintOf(answer, proxies[i]) });
    }
  });
  const candidates = active.showFavourites ? pixels(answer.candidates) : [];
  if (candidates.length > 0 && d3.sum(candidates, (at) => Number(inSight(frame, at))) <= MOST_CELLS) {
    add(parent, "path", { class: "cells", d: outlines(cellsOf(frame, candidates, outline)), ...cellLook() });
  }
  if (verdict && isHatched(answer)) {
    const d = outlines(verdict.violations.map((violation) => clipped(pixels(violation.outline), window)));
    // The outline shows even a sliver that is too thin to hatch.
    const edge = { stroke: paint.alarm, "stroke-linejoin": "round" };
    add(parent, "path", { class: "let-down", d, fill: hatching(parent), ...edge });
  }
  const d = outlines(proxies.length > 0 ? shares : [clipped(outline, window)]);
  add(parent, "path", { class: "borders", d, fill: "none", stroke: paint.muted, "stroke-linejoin": "round" });
}

/** @type {(parent: Group, frame: Frame, journey: Journey) => void} */
function drawJourney(parent, frame, { voter, favourites, delegates, votes, letDown }) {
  const at = pixelOf(frame, voter);
  const ink = add(parent, "g", pen(paint.ink, 1.5));
  /** @type {(place: Place, r: number, look?: object) => void} */
  const ring = (place, r, look) => {
    const [cx, cy] = pixelOf(frame, place);
    add(ink, "path", { d: segment(frame, at, [cx, cy]), ...look });
    inSight(frame, [cx, cy]) && add(ink, "circle", { cx, cy, r, ...look });
  };
  for (const vote of votes) {
    const d = segment(frame, pixelOf(frame, favourites[0]), pixelOf(frame, vote));
    add(ink, "path", { d, stroke: letDown ? paint.alarm : paint.ink, "stroke-width": 3.5 });
  }
  favourites.forEach((favourite) => void ring(favourite, 7));
  delegates.forEach((proxy) => void ring(proxy, 14, { "stroke-dasharray": "3 2" }));
  add(ink, "circle", { cx: at[0], cy: at[1], r: 3.5, fill: paint.paper });
}

const CLICKS = {
  candidate: " Click to put a proxy here.",
  site: " Click to give this site a seat.",
  proxy: " Click to drop this proxy.",
};

/** @type {Drawing<PlaneAnswer>} */
export const MAP_DRAWING = {
  ...spatialDrawing({ axisTitle: "Title of x", secondAxisTitle: "Title of y" }, drawJourney, CLICKS),
  name: "map",
  shape: "sheet",
  frameOf,

  draw(parent, frame, answer) {
    const { x, y, left, right, top, bottom } = frame;
    const { axisTitle, secondAxisTitle } = scenario().candidates;
    const tickCount = Math.max(2, (bottom - top) / 60);
    drawCells(add(parent, "g"), frame, answer);
    if (drawsVoters(answer)) {
      drawVoters(parent, frame, answer);
    }
    drawAxisLeft(parent, y, left, y.ticks(tickCount), y.tickFormat(tickCount));
    drawAxisBelow(parent, x, bottom, right);
    paragraph(parent, secondAxisTitle.trim() || "y", { x: 0, top: 0, width: right }, { class: "axis-title" });
    const height = drawFoot(parent, frame, answer, axisTitle.trim() || "x");
    return { height, note: drawMarkers(add(parent, "g"), frame, answer) };
  },

  legendOf: (answer) => [
    ...commonEntries(answer, disc(3), 2),
    answer.active.showFavourites && entry("voters by favourite", { d: SWATCH, ...cellLook() }),
    answer.active.sites.text && entry("site", siteMark(), "site"),
    answer.proxies.some(({ key }) => !answer.candidateAt.has(key)) &&
      entry("to its favourite", { d: "M-8,0H8", ...tieLook() }),
  ],
};

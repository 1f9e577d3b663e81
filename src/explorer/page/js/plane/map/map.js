/** @import {Entry} from "../../common/drawing/legend.js" */
/** @import {Group} from "../../common/drawing/style.js" */
/** @import {Scenario} from "../scenario.js" */
/** @import {View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
import { d3 } from "../../common/d3.js";
import { drawAxisBelow, drawAxisLeft } from "../../common/drawing/axes.js";
import { drawLegend, letDownEntries, markerEntries } from "../../common/drawing/legend.js";
import { paint, proxyColor } from "../../common/drawing/palette.js";
import { add, hatching, LINE, paragraph, round, SWATCH, widthOf, wrapped } from "../../common/drawing/style.js";
import { exactly } from "../../common/exact.js";
import { count, percent, proxyCount } from "../../common/words.js";
import { hatchedInPart, rankOf } from "../claims.js";
import { rootOf } from "../geometry.js";
import { measured, thetaClause } from "../words.js";
import { boxIn, extentOf, frameOf, inSight, pixelOf } from "./frame.js";
import { drawMarkers, tieLook } from "./markers.js";
import { cellsOf, clipped, outlines, windowOf } from "./shapes.js";

const TINT = 0.2;
/** Beyond this many in sight, the candidates' cells would be a grey smear. */
const MOST_CELLS = 3000;
/** The room under the map for its axis, the axis title and the tolerance. */
export const FOOT = 56;

/** @typedef {Pick<Scenario, "axisTitle" | "secondAxisTitle" | "zoom">} Looks */

const cellLook = () => ({ fill: "none", stroke: paint.faint, "stroke-width": 0.75 });
const borderLook = () => ({ stroke: paint.ink, "stroke-width": 1.25, "stroke-linejoin": "round" });

/**
 * @param {View} view
 * @returns {Entry[]}
 */
export function legendOf({ verdict, proxies, field }) {
  const tinted = { d: SWATCH, fill: proxyColor(0), "fill-opacity": TINT, ...borderLook() };
  const loose = proxies.some(({ key }) => !field.byKey.has(key));
  return [
    ...markerEntries(),
    { text: "voters by favourite", sample: { d: SWATCH, ...cellLook(), "stroke-width": 1.25 }, term: "cell" },
    { text: "voters by proxy", sample: tinted, term: "cell" },
    ...(loose ? [{ text: "to its favourite", sample: { d: "M-8,0H8", ...tieLook() }, term: "favourite" }] : []),
    ...(verdict?.representative === false ? letDownEntries() : []),
  ];
}

/**
 * The hull, cut up by proxy and by favourite, with the voters who are let down hatched.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 */
function drawVoters(parent, frame, { field, proxies, verdict }) {
  /** @param {import("../types.js").Point[]} points */
  const pixels = (points) => points.map((point) => pixelOf(frame, point));
  const hull = pixels(field.hull);
  const candidates = pixels(field.candidates);
  const shares = cellsOf(frame, pixels(proxies), hull);
  const window = windowOf(frame);
  shares.forEach((cell, i) => {
    if (cell.length > 2) {
      add(parent, "path", { class: "share", d: outlines([cell]), fill: proxyColor(i), "fill-opacity": TINT });
    }
  });
  if (d3.sum(candidates, (at) => Number(inSight(frame, at))) <= MOST_CELLS) {
    add(parent, "path", { class: "cells", d: outlines(cellsOf(frame, candidates, hull)), ...cellLook() });
  }
  const regions = outlines((verdict?.violations ?? []).map(({ polygon }) => clipped(pixels(polygon), window)));
  if (regions) {
    // The outline shows even a sliver that is too thin to hatch.
    const look = { fill: hatching(parent), stroke: paint.alarm, "stroke-width": 1, "stroke-linejoin": "round" };
    add(parent, "path", { class: "let-down", d: regions, ...look });
  }
  const borders = outlines(proxies.length > 0 ? shares : [clipped(hull, window)]);
  add(parent, "path", { class: "borders", d: borders, fill: "none", ...borderLook(), "stroke-width": 1 });
}

/**
 * The axes with their titles, and a bar as long as the tolerance to measure gaps against.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 * @param {Looks} looks
 * @returns {number} where they end
 */
function drawScales(parent, { x, y, left, right, top, bottom }, { answer }, { axisTitle, secondAxisTitle }) {
  const tickCount = Math.max(2, (bottom - top) / 60);
  drawAxisLeft(parent, y, left, y.ticks(tickCount), y.tickFormat(tickCount));
  drawAxisBelow(parent, x, bottom, right);
  paragraph(parent, secondAxisTitle.trim() || "y", { x: 0, top: 0, width: right }, { class: "axis-title" });
  const room = { x: (left + right) / 2, top: bottom + 21, width: right - left };
  const row = paragraph(parent, axisTitle.trim() || "x", room, { class: "axis-title", "text-anchor": "middle" }) + 2;
  if (!answer) {
    return row;
  }
  const text = `tolerance ${measured(answer.toleranceSquared)} (${thetaClause(answer)})`;
  const length = x(x.domain()[0] + rootOf(exactly(answer.toleranceSquared)).approx) - left;
  const from = widthOf(text) + 8;
  add(parent, "text", { y: row + 12, fill: paint.muted }, text);
  // A tolerance longer than the figure runs off its edge, without an end.
  const d = `M${round(from)},${row + 4}v8m0,-4h${round(Math.min(length, right + 9))}m0,-4v8`;
  add(parent, "path", { class: "tolerance", d, stroke: paint.ink, fill: "none" });
  return row + 18;
}

/**
 * The room above the map, where the title of y stands.
 *
 * @param {Looks} looks
 * @param {number} width
 */
export const headOf = ({ secondAxisTitle }, width) => wrapped(secondAxisTitle, width - 1).length * LINE + 9;

/**
 * Draws the map, without a legend.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 * @param {Looks} looks
 * @param {boolean} print
 */
export function drawMap(parent, frame, view, looks, print) {
  drawVoters(add(parent, "g"), frame, view);
  const height = drawScales(add(parent, "g"), frame, view, looks);
  return { height, labelled: drawMarkers(add(parent, "g"), frame, view, print) };
}

/** @param {View} view */
function captionOf(view) {
  const { verdict, proxies, answer } = view;
  if (verdict) {
    const share = `${percent(verdict.letDownShare)} of their area`;
    return `Chosen proxies. Voters fill the candidates’ hull; ${verdict.representative ? "nobody" : share} is let down${hatchedInPart(verdict)}.`;
  }
  const rank = rankOf(view);
  return answer
    ? `${proxyCount(proxies.length)} on candidates, for voters who fill the hull. ${rank && `${rank}.`}`
    : "";
}

/**
 * The map for paper, where it must also carry its legend and its conditions.
 *
 * @param {Group} parent
 * @param {View} view
 * @param {Looks} looks
 * @param {number} width
 * @param {number} tallest
 * @returns {number} its height
 */
export function printMap(parent, view, looks, width, tallest) {
  const zoom = boxIn(looks.zoom);
  // On a slide, what would stand below the map stands beside it.
  const beside = width > 1.6 * tallest;
  const across = beside ? Math.round(0.72 * width) : width;
  const top = headOf(looks, across);
  const room = { width: across, top, tallest: tallest - top - FOOT - (beside ? 0 : 3 * LINE) };
  const frame = zoom ? frameOf(zoom, { ...room, padding: 0 }) : frameOf(extentOf(view), room);
  const { height, labelled } = drawMap(parent, frame, view, looks, true);

  const [x, y] = beside ? [across + 18, top] : [0, height];
  const notes = add(parent, "g", { transform: `translate(${x},${round(y)})` });
  const bottom = drawLegend(notes, legendOf(view), 0, width - x);
  const { named, of } = labelled;
  const caption = `${captionOf(view)} ${named > 0 && named < of ? `${named} of ${count(of, "place")} are named.` : ""}`;
  const end = paragraph(
    notes,
    caption,
    { x: 0, top: bottom + (beside ? 8 : 1), width: width - x },
    { fill: paint.muted },
  );
  return Math.max(height, y + end + 2);
}

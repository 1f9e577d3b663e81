/** @import {Entry} from "../../common/drawing/legend.js" */
/** @import {Group} from "../../common/drawing/style.js" */
/** @import {Poll, View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
import { drawAxisBelow } from "../../common/drawing/axes.js";
import { drawLegend, letDownEntries, markerEntries, proxyLook } from "../../common/drawing/legend.js";
import { paint, proxyColor } from "../../common/drawing/palette.js";
import { add, paragraph, round, SWATCH, widthOf } from "../../common/drawing/style.js";
import { brief, count, thetaIs } from "../../common/words.js";
import { conditionsInShort, METHODS } from "../claims.js";
import { conditionsOf } from "../requests.js";
import { drawBands, TINT } from "./bands.js";
import { frameOf, inSight } from "./frame.js";
import { drawLabels, labelStyle } from "./labels.js";
import { drawLayers } from "./layers.js";
import { drawCandidates, drawProxies, PINNED, proxyLabelStyle } from "./markers.js";
import { drawVoters, legendOfVoters } from "./voters.js";
import { drawWitnesses, legendOfWitnesses } from "./witnesses.js";

/**
 * @typedef {object} Scene what the figure shows
 * @property {View} view
 * @property {Poll} [poll]
 * @property {number[]} stretch the part of the line in sight
 * @property {number} layers how many feasibility sets are uncovered
 * @property {string} axisTitle
 */

/**
 * @param {Scene} scene
 * @returns {Entry[]}
 */
export function legendOf({ view, poll }) {
  const { verdict, layers, proxies, margin, topK } = view;
  const { sites, proxyRange } = conditionsOf(view.scenario);
  const line = { stroke: paint.muted, fill: "none" };
  /** @type {(Entry | false | undefined)[]} */
  const entries = [
    ...markerEntries(),
    proxies.some(({ fixed }) => fixed) && { text: "pinned", sample: { d: PINNED, ...proxyLook() }, term: "pinned" },
    margin &&
      margin.approx > 0 && {
        text: `margin ±${brief(margin)}`,
        sample: { d: "M-7,-4v8m0,-4H7m0,-4v8", ...line, stroke: paint.ink },
        term: "margin",
      },
    sites && { text: "site", sample: { d: "M-5,-4v9M0,-4v9M5,-4v9", ...line }, term: "site" },
    proxyRange && { text: "range", sample: { d: "M-8,-4v8H8v-8", ...line } },
    {
      text: topK > 1 ? `voters by their ${topK} favourites` : "voters by favourite",
      sample: { d: SWATCH, fill: paint.cells[0] },
      term: topK > 1 ? "favourites" : "favourite",
    },
    { text: "voters by proxy", sample: { d: SWATCH, fill: proxyColor(0), "fill-opacity": TINT }, term: "proxy" },
    { text: "bisectors", sample: { d: "M-3,-8V8M3,-8v4m0,2v4m0,2v4", ...line, stroke: paint.ink }, term: "bisector" },
    ...(verdict?.representative === false ? letDownEntries() : []),
    layers.length > 0 && {
      text: "feasibility set",
      sample: { d: "M-8,-2.5h16v5h-16Z", fill: proxyColor(0) },
      term: "feasibility set",
    },
  ];
  return [
    ...entries.flatMap((entry) => entry || []),
    ...legendOfWitnesses(view),
    ...(poll ? legendOfVoters(poll) : []),
  ];
}

/**
 * The axis title, and a bar as long as the tolerance to measure gaps against. They share a row if they can.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {Scene} scene
 * @param {number} top
 * @returns {number} where they end
 */
function drawScale(parent, { x, width, print }, { view: { allowed }, axisTitle }, top) {
  const title = axisTitle.trim() || (print ? "Position" : "");
  const text = allowed ? `tolerance ${brief(allowed.tolerance)} (${thetaIs(allowed.theta)})` : "";
  const length = x(x.domain()[0] + (allowed?.tolerance.approx ?? 0));
  const start = widthOf(text) + 8;
  const shared = start + length + 24 < (width - widthOf(title)) / 2;
  const below = paragraph(
    parent,
    title,
    { x: width / 2, top, width },
    { class: "axis-title", "text-anchor": "middle" },
  );
  if (!allowed) {
    return below;
  }
  const row = shared ? top : below + 2;
  add(parent, "text", { y: row + 12, fill: paint.muted }, text);
  const [from, y] = start + length > width ? [0.5, row + 22] : [start, row + 8];
  // A tolerance longer than the figure runs off its edge, without an end.
  const d = `M${round(from)},${y - 4}v8m0,-4h${round(Math.min(length, width + 9))}m0,-4v8`;
  add(parent, "path", { class: "tolerance", d, stroke: paint.ink, fill: "none" });
  return y + 9;
}

/**
 * How much room the names need. On the screen that does not depend on the zoom, so the figure keeps its height.
 *
 * @param {Scene} scene
 * @param {number} width
 * @param {boolean} print
 */
export function layoutOf({ view, stretch }, width, print) {
  const { cells } = view.line;
  const visible = () =>
    inSight(
      frameOf(stretch, width, { above: 0, below: 0, voters: false, print }),
      cells,
      (cell) => cell.favorite.position,
    );
  return {
    names: labelStyle(print ? visible().map((index) => cells[index]) : cells, width, print),
    proxyNames: proxyLabelStyle(view, width, print).height,
  };
}

/**
 * Draws the figure of the line, without a legend.
 *
 * @param {Group} parent
 * @param {Scene} scene
 * @param {ReturnType<typeof layoutOf>} layout
 * @param {number} width
 * @param {boolean} print
 */
export function drawLine(parent, scene, { names, proxyNames }, width, print) {
  const { view, poll } = scene;
  const voters = print ? Boolean(poll) : view.scenario.voters.trim() !== "";
  const frame = frameOf(scene.stretch, width, { above: names.height, below: proxyNames, voters, print });
  drawBands(add(parent, "g"), frame, view);
  const labelled = drawLabels(add(parent, "g"), frame, view, names);
  drawWitnesses(add(parent, "g"), frame, view);
  if (poll && voters) {
    drawVoters(add(parent, "g"), frame, view, poll);
  }
  drawAxisBelow(parent, frame.x, frame.axis, width);
  drawCandidates(add(parent, "g"), frame, view);
  drawProxies(add(parent, "g", { class: "delegated" }), frame, view, proxyLabelStyle(view, width, print));
  const bottom = drawScale(parent, frame, scene, frame.axis + 21);
  return { frame, labelled, height: drawLayers(add(parent, "g"), frame, view, scene.layers, bottom) };
}

/**
 * The figure for paper, where it must also carry its legend and its conditions.
 *
 * @param {Group} parent
 * @param {Scene} scene
 * @param {number} width
 * @returns {number} its height
 */
export function printLine(parent, scene, width) {
  const { scenario, verdict } = scene.view;
  const { height, labelled } = drawLine(parent, scene, layoutOf(scene, width, true), width, true);
  const bottom = drawLegend(add(parent, "g"), legendOf(scene), height + 2, width);
  const budget = scenario.goal === "budget" ? `, for a budget of ${Number(scenario.budget)}` : "";
  const caption = [
    `${verdict ? "Chosen proxies" : METHODS[scenario.method]}${budget}. ${conditionsInShort(scenario)}`,
    "The proxies’ favourites are in bold.",
    labelled.named < labelled.of ? `${labelled.named} of ${count(labelled.of, "position")} are named.` : "",
  ];
  return paragraph(parent, caption.join(" "), { x: 0, top: bottom + 1, width }, { fill: paint.muted }) + 2;
}

/** @import {Group} from "../../../shell/figure/svg.js" */
/** @import {LineAnswer} from "../../answer/types.js" */
/** @import {Frame, Painter} from "./rows.js" */
import { roughly } from "../../../math/exact.js";
import { edged, foundMark, PINNED, pen, TRIANGLE } from "../../../shell/figure/marks.js";
import { paint } from "../../../shell/figure/palette.js";
import { add, LINE, round, stamp, upright, widthOf, wrapped } from "../../../shell/figure/svg.js";
import { brief, listed, nameOf, shortened } from "../../../ui/words.js";
import { foundIn } from "../../answer/found.js";
import { strandedPins } from "../../answer/parts.js";
import { proxyFill, strandedMark } from "../../figure/emphasis.js";
import { drawCandidate } from "../../figure/groups.js";
import { entriesOf } from "../../scenario/lists.js";
import { inSight, pixel, thinned } from "./rows.js";
import { spread } from "./spread.js";

const GAP = 5;

/** The wedge in which a proxy with a margin may find its favourite. */
export const doubtLook = () => ({ fill: paint.ink, "fill-opacity": 0.16 });

/** @type {Painter} */
export function drawCandidates(parent, frame, answer) {
  const { candidates } = answer;
  const at = (/** @type {number} */ index) => pixel(frame, candidates[index].x);
  const visible = inSight(frame, candidates, ({ x }) => x);
  const roomy = visible.length * 20 < frame.right;
  const favoured = new Set(answer.proxies.flatMap(({ favourites }) => favourites));
  add(parent, "path", { d: `M0,${frame.candidates}H${frame.right}`, stroke: paint.faint, fill: "none" });
  const dots = add(parent, "g", { stroke: paint.paper, "stroke-width": roomy ? 0.5 : 0 });
  for (const index of thinned(visible, at, visible.length > frame.right * 2 ? 1 : 0)) {
    // A crowd is scattered a little above and below the line, so that it does not merge into a bar.
    const plain = roomy || favoured.has(candidates[index]);
    const cy = frame.candidates + (plain ? 0 : (((3 * index) % 7) - 3) * 2.2);
    drawCandidate(dots, answer, index, [at(index), cy], roomy ? 4.5 : plain ? 3.2 : 2);
  }
  // Each of those who are found is circled in the row of their kind.
  const rings = foundIn(answer).map(({ x, roles }) => {
    const below = roles.includes("voter") ? frame.bottom - 8 : frame.proxyRow + 7;
    const row = roles.includes("candidate") ? frame.candidates : below;
    return `translate(${2 * Math.round(pixel(frame, x) / 2)},${row})`;
  });
  for (const transform of new Set(rings)) {
    add(parent, "path", { ...foundMark(), transform });
  }
}

/**
 * What is written under each proxy: its number, and then a name of its own if the names fit side by side.
 *
 * @param {LineAnswer} answer
 * @param {number} width
 * @param {boolean} print
 * @returns {{height: number, linesOf: (index: number) => string[]}}
 */
export function proxyLabelStyle({ proxies }, width, print) {
  const room = width / Math.max(1, proxies.length) - GAP;
  /** @param {number} index */
  const linesOf = (index) => {
    const { label, favourites } = proxies[index];
    const name = room >= 24 && !favourites.some((favourite) => favourite.label === label) ? label : "";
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
  const fit = d3.sum(all, (label) => label.size) <= frame.right;
  const labels = fit ? all : thinned(all, (label) => label.at, (d3.max(all, (label) => label.size) ?? 0) + 12);
  spread(labels, frame.right).forEach((x, i) => {
    const { lines, at: home } = labels[i];
    if (Math.abs(x - home) > 5) {
      const d = `M${round(home)},${frame.proxyRow + 9}L${round(x)},${frame.proxyRow + 16}`;
      add(parent, "path", { d, ...pen(paint.faint, 0.75) });
    }
    lines.forEach((text, line) => {
      const look =
        line === 0 ? { class: "proxy-name", "font-weight": "bold" } : { class: "proxy-name", fill: paint.muted };
      add(parent, "text", { x, y: frame.proxyRow + 27 + line * (LINE - 1), "text-anchor": "middle", ...look }, text);
    });
  });
}

/**
 * Where proxies may stand: a tick for each site, and a bracket for the range.
 *
 * @type {Painter}
 */
function drawAllowed(parent, frame, { active: { sites, rangeFrom, rangeTo } }) {
  const at = (/** @type {string} */ text) => pixel(frame, { approx: roughly(text) });
  const look = pen(paint.muted, 1.5);
  if (sites.text) {
    const ticks = thinned(d3.sort(entriesOf(sites.text).map(({ x }) => at(x))), Number, 1.5);
    const d = ticks.map((x) => upright(x, frame.proxyRow + 3, frame.proxyRow + 12)).join("");
    add(parent, "path", { class: "sites", d, ...look });
  }
  if (rangeFrom || rangeTo) {
    const [y, from, to] = [frame.proxyRow + 12, rangeFrom && round(at(rangeFrom)), rangeTo && round(at(rangeTo))];
    const d = `${rangeFrom ? `M${from},${y - 8}v8` : `M0,${y}`}${rangeTo ? `H${to}v-8` : `H${frame.right}`}`;
    add(parent, "path", { class: "range", d, ...look });
  }
}

/**
 * The proxies, each with an arrow to the candidate that it votes for.
 *
 * @type {Painter}
 */
export function drawProxies(parent, frame, answer) {
  const { proxies, active } = answer;
  const at = (/** @type {number} */ index) => round(pixel(frame, proxies[index].x));
  const visible = inSight(frame, proxies, ({ x }) => x);
  const crowded = visible.length > frame.right / 12;
  const drawn = thinned(visible, at, crowded ? 5 : 0);
  const [foot, tip] = [frame.proxyRow - 9, frame.candidates + 7];
  const margin = roughly(active.margin);
  drawAllowed(parent, frame, answer);
  for (const [index, { x }] of strandedPins(answer).entries()) {
    stamp(parent, [pixel(frame, x), frame.proxyRow], { ...strandedMark(), "data-key": `pin-marker-${index}` }, 1.25);
  }
  for (const index of drawn) {
    const { x, favourites, fixed } = proxies[index];
    if (margin > 0) {
      const [from, to] = [-margin, margin].map((off) => round(pixel(frame, { approx: x.approx + off })));
      add(parent, "path", { class: "margin", d: `M${at(index)},${foot}L${from},${tip}H${to}Z`, ...doubtLook() });
    }
    for (const to of crowded ? [] : favourites.slice(0, 5).map((favourite) => round(pixel(frame, favourite.x)))) {
      const d = `M${at(index)},${foot}C${at(index)},${foot - 36} ${to},${tip + 42} ${to},${tip}m-3.5,6l3.5,-6l3.5,6`;
      add(parent, "path", { class: "vote", d, ...pen(paint.ink, 1.1) });
    }
    const control = {
      tabindex: crowded ? -1 : 0,
      role: "slider",
      "aria-label": `Proxy ${index + 1}`,
      "aria-valuenow": String(x.approx),
      "aria-valuetext": `${brief(x)}${fixed ? ", pinned" : ""}, votes for ${listed(favourites.map(nameOf))}`,
    };
    const place = { "data-key": `proxy-${index}`, transform: `translate(${at(index)},${frame.proxyRow})` };
    const marker = add(parent, "g", { class: "proxy", ...place, ...(frame.print ? {} : control) });
    const scale = crowded ? 0.6 : frame.print ? 0.9 : 1.25;
    const look = { fill: proxyFill(answer, proxies[index]), ...edged(fixed ? 1.25 : 0.75) };
    add(marker, "path", { d: fixed ? PINNED : TRIANGLE, ...look, transform: `scale(${scale})` });
  }
  nameProxies(parent, frame, drawn, at, proxyLabelStyle(answer, frame.right, frame.print));
}

/** @import {Group} from "../../common/drawing/style.js" */
/** @import {Place, View} from "../types.js" */
/** @import {Frame, Pixel} from "./frame.js" */
import { d3 } from "../../common/d3.js";
import { paint, proxyColor } from "../../common/drawing/palette.js";
import { add, TRIANGLE, worstOffMark } from "../../common/drawing/style.js";
import { firstName, shortened } from "../../common/words.js";
import { favouritesAt } from "../geometry.js";
import { apart, inSight, pixelOf } from "./frame.js";
import { drawLabels } from "./labels.js";
import { segment, written } from "./shapes.js";

/** With fewer square pixels than this for each candidate in sight, markers shrink and only proxies are named. */
const ROOMY = 4500;
/** So few are named however small the figure is. */
const FEW = 30;
/** The square pixels that each proxy needs to be numbered, and to be named as well. */
const [NUMBERED, NAMED] = [2500, 24_000];
const MOST_LABELS = 150;
/** Of candidates that crowd beyond this number, one is drawn for every few pixels. */
const MOST_DOTS = 2000;
const MOST_TIES = 50;

/** The line from a proxy that stands on no candidate to its favourite. */
export const tieLook = () => ({ fill: "none", stroke: paint.ink, "stroke-dasharray": "2 2" });

/**
 * For each corner of the hull, the direction in which a label stays clear of it.
 *
 * @param {Frame} frame
 * @param {Place[]} hull
 * @returns {Map<string, Pixel>}
 */
function outwardsFrom(frame, hull) {
  const corners = hull.map((corner) => pixelOf(frame, corner));
  return new Map(
    corners.map((at, i) => {
      const neighbours = [corners[(i + 1) % hull.length], corners[(i || hull.length) - 1]];
      const [x, y] = [0, 1].map((axis) => d3.sum(neighbours, (other) => (at[axis] - other[axis]) / apart(at, other)));
      return [hull[i].key, [x, y]];
    }),
  );
}

/**
 * Draws and names the candidates and the proxies that are in sight.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 * @param {boolean} print
 * @returns {{named: number, of: number}} how many of the named candidates in sight have their name written
 */
export function drawMarkers(parent, frame, { field, proxies, verdict }, print) {
  /** @type {<T extends Place>(places: T[]) => {place: T, index: number, at: Pixel}[]} */
  const visible = (places) =>
    places.map((place, index) => ({ place, index, at: pixelOf(frame, place) })).filter(({ at }) => inSight(frame, at));
  const [dots, triangles] = [visible(field.candidates), visible(proxies)];
  const area = (frame.right - frame.left) * (frame.bottom - frame.top);
  const roomy = dots.length <= FEW || area / dots.length > ROOMY;
  const radius = roomy ? 3.5 : Math.max(1, Math.min(2.5, Math.sqrt(area / dots.length) / 16));
  const roomEach = area / triangles.length;
  const size = roomy ? 1 : roomEach > NUMBERED ? 0.7 : 0.5;

  const loose = proxies.filter(({ key }) => !field.byKey.has(key)).slice(0, MOST_TIES);
  const ties = loose.flatMap((proxy) => favouritesAt(field, proxy).map((to) => [proxy, to]));
  const d = ties.map(([from, to]) => segment(frame, pixelOf(frame, from), pixelOf(frame, to))).join("");
  add(parent, "path", { class: "ties", d, ...tieLook() });

  const thinned = () => d3.groups(dots, ({ at: [x, y] }) => `${x >> 2} ${y >> 2}`).map(([, [first]]) => first);
  for (const { at, index } of dots.length > MOST_DOTS ? thinned() : dots) {
    add(parent, "circle", { class: "candidate", "data-key": `candidate-${index}`, cx: at[0], cy: at[1], r: radius });
  }
  for (const { at, index, place } of triangles) {
    const transform = `translate(${written(at)}) scale(${size})`;
    const marker = add(parent, "g", { class: "proxy", "data-key": `proxy-${index}`, transform });
    const look = { fill: proxyColor(index), stroke: paint.ink, "stroke-width": 0.9 };
    add(marker, "path", { d: TRIANGLE, transform: "translate(0,-2.5) scale(1.1)", ...look });
    if (field.byKey.has(place.key)) {
      add(marker, "circle", { r: 2.75, stroke: paint.paper, "stroke-width": 0.75 });
    }
  }
  const worst = (verdict?.violations.slice(0, 1) ?? []).map(({ voter }) => pixelOf(frame, voter));
  for (const at of worst.filter((one) => inSight(frame, one))) {
    add(parent, "path", { class: "worst-off", ...worstOffMark(), transform: `translate(${written(at)})` });
  }

  /** @param {string} key */
  const nameAt = (key) => (print ? String : shortened)(firstName(field.byKey.get(key)?.names ?? []));
  const outwards = outwardsFrom(frame, field.hull);
  const chosen = new Set(proxies.map(({ key }) => key));
  const favoured = new Set(ties.map(([, to]) => to.key));
  const others = dots.filter(({ place: { key } }) => !chosen.has(key) && nameAt(key) && (roomy || favoured.has(key)));
  // Labels would bury a map with many proxies. Numbers lead to the table, and zooming in brings the rest.
  const numbered = roomy || roomEach > NUMBERED ? triangles : [];
  const labels = [
    ...numbered.map(({ at, index, place }) => {
      const number = `P${index + 1}`;
      const texts = roomy || roomEach > NAMED ? [`${number} ${nameAt(place.key)}`.trim(), number] : [number];
      return { at, radius: 8 * size + 1, texts, bold: true, towards: outwards.get(place.key) };
    }),
    ...others.map(({ at, place: { key } }) => ({
      at,
      radius,
      texts: [nameAt(key)],
      bold: favoured.has(key),
      towards: outwards.get(key),
    })),
  ];
  const markers = [
    ...triangles.map(({ at }) => ({ at, radius: 8 * size })),
    ...worst.map((at) => ({ at, radius: 6 })),
    ...(roomy ? dots.map(({ at }) => ({ at, radius })) : []),
  ];
  const texts = drawLabels(parent, frame, labels.slice(0, MOST_LABELS), markers);
  return {
    named: texts.filter((text, i) => text && (i >= numbered.length || text.includes(" "))).length,
    of: dots.filter(({ place }) => nameAt(place.key)).length,
  };
}

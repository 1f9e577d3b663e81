/** @import {Group} from "../../shared/drawing/style.js" */
/** @import {View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
import { d3 } from "../../shared/d3.js";
import { paint, proxyColor } from "../../shared/drawing/palette.js";
import { add, TRIANGLE, worstOffMark } from "../../shared/drawing/style.js";
import { firstName, shortened } from "../../shared/words.js";
import { favouritesAt } from "../geometry.js";
import { inSight, pixelOf } from "./frame.js";
import { drawLabels } from "./labels.js";
import { segment, written } from "./shapes.js";

/** With fewer square pixels than this for each candidate in sight, markers shrink and only proxies are named. */
const ROOMY = 4500;
const MOST_LABELS = 150;
/** Of candidates that crowd beyond this number, one is drawn for every few pixels. */
const MOST_DOTS = 2000;
const MOST_TIES = 50;

/** The line from a proxy that stands on no candidate to its favourite. */
export const tieLook = () => ({ fill: "none", stroke: paint.ink, "stroke-dasharray": "2 2" });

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
  /** @type {<T extends View["proxies"][number]>(places: T[]) => {place: T, index: number, at: [number, number]}[]} */
  const visible = (places) =>
    places.map((place, index) => ({ place, index, at: pixelOf(frame, place) })).filter(({ at }) => inSight(frame, at));
  const [dots, triangles] = [visible(field.candidates), visible(proxies)];
  const room = ((frame.right - frame.left) * (frame.bottom - frame.top)) / dots.length;
  const roomy = room > ROOMY;
  const radius = roomy ? 3.5 : Math.max(1, Math.min(2.5, Math.sqrt(room) / 12));
  const size = roomy ? 1 : 0.7;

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
  const chosen = new Set(proxies.map(({ key }) => key));
  const favoured = new Set(ties.map(([, to]) => to.key));
  const others = dots.filter(({ place: { key } }) => !chosen.has(key) && nameAt(key) && (roomy || favoured.has(key)));
  // Names would bury a map with many proxies. Their numbers lead to the table.
  const withNames = roomy || (room * dots.length) / triangles.length > 3 * ROOMY;
  const labels = [
    ...triangles.map(({ at, index, place }) => {
      const number = `P${index + 1}`;
      const texts = withNames ? [`${number} ${nameAt(place.key)}`.trim(), number] : [number];
      return { at, radius: 8 * size + 1, texts, bold: true };
    }),
    ...others.map(({ at, place }) => ({ at, radius, texts: [nameAt(place.key)], bold: favoured.has(place.key) })),
  ];
  const markers = [
    ...triangles.map(({ at }) => ({ at, radius: 8 * size })),
    ...worst.map((at) => ({ at, radius: 6 })),
    ...(roomy ? dots.map(({ at }) => ({ at, radius })) : []),
  ];
  const texts = drawLabels(parent, frame, labels.slice(0, MOST_LABELS), markers);
  return {
    named: texts.filter((text, i) => text && (i >= triangles.length || text.includes(" "))).length,
    of: dots.filter(({ place }) => nameAt(place.key)).length,
  };
}

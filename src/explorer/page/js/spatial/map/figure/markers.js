/** @import {Candidate, Place} from "../../../math/places.js" */
/** @import {Frame, Pixel} from "../../../shell/figure/frame.js" */
/** @import {Group} from "../../../shell/figure/svg.js" */
/** @import {PlaneAnswer} from "../../answer/types.js" */
import { apart, inSight } from "../../../shell/figure/frame.js";
import { drawLabels, foundLabel } from "../../../shell/figure/labels.js";
import { edged, foundMark, PINNED, TRIANGLE, worstOffMark } from "../../../shell/figure/marks.js";
import { paint } from "../../../shell/figure/palette.js";
import { segment } from "../../../shell/figure/shapes.js";
import { add, stamp, written } from "../../../shell/figure/svg.js";
import { listed, placeText, shortened } from "../../../ui/words.js";
import { foundIn } from "../../answer/found.js";
import { strandedPins } from "../../answer/parts.js";
import { pixelOf } from "../../figure/drawing.js";
import { FEW, isHatched, proxyFill, strandedMark } from "../../figure/emphasis.js";
import { drawCandidate } from "../../figure/groups.js";
import { entriesOf } from "../../scenario/lists.js";
import { placeOfEntry } from "../../space.js";

/** With fewer square pixels than this for each candidate in sight, markers shrink and few are named. */
const ROOMY = 6000;
/** The square pixels that each proxy needs to be numbered, and to be named as well. */
const [NUMBERED, NAMED] = [900, 5000];
const MOST_LABELS = 150;
/** Of markers that crowd beyond this number, one is drawn for every few pixels. */
const MOST_DOTS = 2000;
const MOST_TIES = 50;

/** The line from a proxy that stands on no candidate to its favourite. */
export const tieLook = () => ({ fill: "none", stroke: paint.ink, "stroke-dasharray": "2 2" });
export const siteMark = () => ({ d: "M-4,0H4M0,-4V4", fill: "none", stroke: paint.muted });

/** @type {<T extends {at: Pixel}>(markers: T[]) => T[]} */
const thinned = (markers) =>
  markers.length > MOST_DOTS
    ? d3.groups(markers, ({ at: [x, y] }) => `${x >> 2} ${y >> 2}`).map(([, [first]]) => first)
    : markers;

/**
 * For a corner of the voters' region, the direction in which a label stays clear of the region.
 *
 * @type {(frame: Frame, answer: PlaneAnswer, at: Pixel) => Pixel | undefined}
 */
function outwards(frame, { region }, at) {
  const corners = region.map((corner) => pixelOf(frame, corner));
  const index = corners.findIndex((corner) => apart(corner, at) === 0);
  const neighbours = [corners[(index + 1) % corners.length], corners.at(index - 1) ?? at];
  const [x, y] = [0, 1].map((axis) => d3.sum(neighbours, (other) => (at[axis] - other[axis]) / apart(at, other)));
  return index < 0 ? undefined : [x, y];
}

/**
 * Draws and names the candidates, sites and proxies that are in sight.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {PlaneAnswer} answer
 * @returns {string} a key to the proxies whose names found no room
 */
export function drawMarkers(parent, frame, answer) {
  const { candidates, candidateAt, proxies, verdict, active } = answer;
  /** @type {<T extends Place>(places: T[]) => {place: T, index: number, at: Pixel}[]} */
  const visible = (places) =>
    places.map((place, index) => ({ place, index, at: pixelOf(frame, place) })).filter(({ at }) => inSight(frame, at));
  const [dots, triangles, found] = [visible(candidates), visible(proxies), visible(foundIn(answer))];
  const area = (frame.right - frame.left) * (frame.bottom - frame.top);
  const roomy = dots.length <= FEW || area / dots.length > ROOMY;
  const radius = roomy ? 3.5 : Math.max(1.2, Math.min(2.8, Math.sqrt(area / dots.length) / 11));
  const roomEach = area / triangles.length;
  const size = roomy ? 1 : roomEach > NAMED ? 0.8 : 0.55;

  const loose = proxies.filter(({ key }) => !candidateAt.has(key)).slice(0, MOST_TIES);
  const ties = loose.flatMap((proxy) =>
    proxy.favourites.map((to) => segment(frame, pixelOf(frame, proxy), pixelOf(frame, to))),
  );
  add(parent, "path", { class: "ties", d: ties.join(""), ...tieLook() });
  for (const { at } of thinned(visible(entriesOf(active.sites.text).map((site) => placeOfEntry(site, "plane"))))) {
    stamp(parent, at, { class: "site", ...siteMark() });
  }
  const drawn = thinned(dots);
  for (const { at, index } of drawn) {
    drawCandidate(parent, answer, index, at, radius);
  }
  for (const { at, index } of visible(strandedPins(answer))) {
    stamp(parent, at, { ...strandedMark(), "data-key": `pin-marker-${index}` });
  }
  for (const { at, index, place } of triangles) {
    const transform = `translate(${written(at)}) scale(${size})`;
    const marker = add(parent, "g", { class: "proxy", "data-key": `proxy-${index}`, transform });
    const look = { fill: proxyFill(answer, place), ...edged(1) };
    add(marker, "path", { d: place.fixed ? PINNED : TRIANGLE, transform: "translate(0,-2.5) scale(1.1)", ...look });
    if (candidateAt.has(place.key) && !place.fixed) {
      add(marker, "circle", { r: 2.5, stroke: paint.paper, "stroke-width": 0.75 });
    }
  }
  const worst = visible(verdict?.worst && isHatched(answer) ? [verdict.worst.voter] : []);
  worst.forEach(({ at }) => void stamp(parent, at, { class: "worst-off", ...worstOffMark() }));
  thinned(found).forEach(({ at }) => void stamp(parent, at, foundMark()));

  const cut = frame.print ? String : shortened;
  const named = found.length <= FEW ? found : [];
  const taken = new Set([...named, ...triangles].map(({ place }) => place.key));
  const favoured = new Set(loose.flatMap((proxy) => proxy.favourites));
  const extremes = [0, 1].flatMap((axis) => [1, -1].map((sign) => d3.least(dots, ({ at }) => sign * at[axis])));
  /** @param {{place: Candidate, index: number, at: Pixel}} dot */
  const matters = (dot) => roomy || favoured.has(dot.place) || (roomEach > NAMED && extremes.includes(dot));
  // Names would bury a map with many proxies. Numbers lead to the table, and zooming in brings the rest.
  const numbered = roomy || roomEach > NUMBERED ? triangles : [];
  const labels = [
    ...named.map(({ at, place }) => foundLabel(at, place.name || placeText(place))),
    ...numbered.map(({ at, index, place }) => {
      const name = (roomy || roomEach > NAMED) && !named.some((one) => one.place.key === place.key) && place.label;
      // On the screen the number leads to the table and to a voter's story. On paper the name is enough.
      const full = name ? [frame.print ? name : `P${index + 1} ${cut(name)}`] : [];
      const led = !roomy && full.length > 0;
      return { at, radius: 8 * size + 1, texts: [...full, `P${index + 1}`], bold: true, led };
    }),
    ...dots
      .filter((dot) => dot.place.label && !taken.has(dot.place.key) && matters(dot))
      .map(({ at, place }) => ({ at, radius, texts: [cut(place.label)], bold: favoured.has(place) })),
  ];
  const markers = [
    ...[...triangles, ...worst, ...named].map(({ at }) => ({ at, radius: 8 * size })),
    ...drawn.map(({ at }) => ({ at, radius })),
  ];
  const placed = labels
    .slice(0, MOST_LABELS)
    .map((label) => ({ ...label, towards: outwards(frame, answer, label.at) }));
  const texts = drawLabels(parent, frame, placed, markers).slice(named.length);
  const unnamed = triangles.filter(
    ({ place }, i) => place.label && !(i < numbered.length && texts[i]?.includes(place.label)),
  );
  const key = unnamed.map(({ index, place }) => `P${index + 1}\u00a0${place.label}`);
  return key.length > 0 ? `${listed(key, 80)}.` : "";
}

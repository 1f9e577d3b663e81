/** @import {Frame, Pixel} from "./frame.js" */
/** @import {Group} from "./svg.js" */
import { apart } from "./frame.js";
import { foundTag, halo, nameLook, pen } from "./marks.js";
import { paint } from "./palette.js";
import { add, box, FONT_SIZE, widthOf, wrapped, written } from "./svg.js";

const ROW = FONT_SIZE + 1;
/** A name is tried whole, and then in lines of these widths. */
const WIDTHS = [200, 70];
/** How far from its marker a label may move to find room. A line then leads to it. */
const REACHES = [0, 7, 14, 22, 32, 44, 58, 74];
/** The directions in which a label may lie from its marker, as angles from straight below, the best first. */
const SIDES = [0, 8, 4, 12, 2, 6, 14, 10, 1, 3, 5, 7, 9, 11, 13, 15].map((step) => (step * Math.PI) / 8);

/**
 * @typedef {{at: Pixel, radius: number}} Marker
 * @typedef {Marker & {texts: string[], bold: boolean, found?: boolean, led?: boolean, towards?: Pixel}} Label the first of its texts that fits is written,
 *   in the given direction if there is one. One that is led always has a line to its marker.
 * @typedef {{left: number, right: number, top: number, bottom: number}} Area
 */

/** For someone whom the search has found. @type {(at: Pixel, name: string) => Label} */
export const foundLabel = (at, name) => ({ at, radius: 9, texts: [name], bold: true, found: true });

/** @type {(a: Area, b: Area) => boolean} */
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** @type {(marker: Marker) => Area} */
const areaOf = ({ at: [x, y], radius: r }) => ({ left: x - r, right: x + r, top: y - r, bottom: y + r });

/**
 * The places where a label could go, the best first. Each has the points that its leading line would pass.
 *
 * @param {Label} label
 * @param {boolean} close whether another proxy is so near that only a line can tell whose the label is
 */
function* placings({ at: [x, y], radius, texts, bold, towards = [0, 0] }, close) {
  const sides = d3.sort(SIDES, (side) => -(Math.sin(side) * towards[0] + Math.cos(side) * towards[1]));
  const reaches = bold ? (close ? [...REACHES.slice(2), 0] : REACHES) : REACHES.slice(0, 3);
  for (const text of texts) {
    const forms = WIDTHS.map((most) => wrapped(text, most, { bold, anywhere: false }));
    const sizes = forms.map((lines) => [Math.max(...lines.map((line) => widthOf(line, bold))) + 2, lines.length * ROW]);
    for (const [reach, form, side] of d3.cross(reaches, d3.range(forms.length), sides)) {
      const [across, down] = [Math.sin(side), Math.cos(side)];
      const [width, height] = sizes[form];
      /** @type {(far: number) => Pixel} */
      const along = (far) => [x + across * far, y + down * far];
      const [tipX, tipY] = along(radius + 2 + reach);
      const left = tipX + ((Math.max(-1, Math.min(1, 1.5 * across)) - 1) * width) / 2;
      const top = tipY + ((Math.max(-1, Math.min(1, 1.5 * down)) - 1) * height) / 2;
      const leader = reach > 0 ? d3.range(radius, radius + reach + 2, 3).map(along) : [];
      yield { text, lines: forms[form], area: { left, top, right: left + width, bottom: top + height }, leader };
    }
  }
}

/** @type {(under: Group, over: Group, label: Label, placing: {lines: string[], area: Area, leader: Pixel[]}) => void} */
function write(under, over, { bold, found }, { lines, area: { left, right, top, bottom }, leader }) {
  const look = { ...nameLook(bold), stroke: found ? "none" : undefined, x: (left + right) / 2 };
  found && add(under, "path", { d: box(left - 1, right + 1, top, bottom + 1), ...foundTag() });
  leader.length > 0 && add(under, "path", { d: `M${written(leader[0])}L${written(leader[leader.length - 1])}` });
  lines.forEach((line, i) => void add(over, "text", { ...look, y: top + (i + 0.8) * ROW }, line));
}

/**
 * Writes labels near their markers, in the given order, leaving out those that would cover a label or a marker.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {Label[]} labels
 * @param {Marker[]} markers
 * @returns {(string | undefined)[]} what was written for each label
 */
export function drawLabels(parent, frame, labels, markers) {
  const taken = markers.map(areaOf);
  /** @type {Area[]} */
  const writing = [];
  /** A label that touched another labelled marker would seem to be its name. @type {(area: Area, own: Label) => boolean} */
  const misleads = (area, own) =>
    labels.some(({ at, radius }) => `${at}` !== `${own.at}` && overlap(area, areaOf({ at, radius: radius + 6 })));
  /** @param {{area: Area, leader: Pixel[]}} placing */
  const isFree = ({ area, leader }) =>
    area.left > frame.left &&
    area.right < frame.right &&
    area.top >= frame.top &&
    area.bottom < frame.bottom &&
    !taken.some((other) => overlap(area, other)) &&
    !leader.some((at) => writing.some((other) => overlap(areaOf({ at, radius: 1 }), other)));
  const leaders = add(parent, "g", pen(paint.ink, 0.6));
  const group = add(parent, "g", { ...halo(), "stroke-width": 2.5, "text-anchor": "middle" });
  return labels.map((label) => {
    const close =
      label.led || labels.some(({ at, bold }) => bold && apart(at, label.at) > 0 && apart(at, label.at) < 24);
    for (const placing of placings(label, close)) {
      if (isFree(placing) && !misleads(placing.area, label)) {
        const { text, area, leader } = placing;
        const margins = { ...area, left: area.left - 3, right: area.right + 3 };
        taken.push(margins, ...leader.map((at) => areaOf({ at, radius: 1 })));
        writing.push(area);
        write(leaders, group, label, placing);
        return text;
      }
    }
    return undefined;
  });
}

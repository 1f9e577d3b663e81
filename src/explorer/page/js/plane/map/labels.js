/** @import {Group} from "../../common/drawing/style.js" */
/** @import {Frame, Pixel} from "./frame.js" */
import { d3 } from "../../common/d3.js";
import { add, FONT_SIZE, halo, widthOf, wrapped } from "../../common/drawing/style.js";

const ROW = FONT_SIZE + 1;
/** A name is tried whole, and then in lines of these widths. */
const WIDTHS = [200, 70];
/** The sides of a marker on which a label may lie, the best first. */
const SIDES = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
];

/**
 * @typedef {{at: Pixel, radius: number}} Marker
 * @typedef {Marker & {texts: string[], bold: boolean, towards?: Pixel}} Label the first of its texts that fits is written,
 *   in the given direction if there is one
 * @typedef {{left: number, right: number, top: number, bottom: number}} Area
 */

/** @type {(a: Area, b: Area) => boolean} */
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/**
 * @param {Label} label
 * @param {(area: Area) => boolean} isFree
 */
function placed({ at: [x, y], radius, texts, bold, towards = [0, 0] }, isFree) {
  const sides = d3.sort(
    SIDES,
    ([across, down]) => -(across * towards[0] + down * towards[1]) / Math.hypot(across, down),
  );
  for (const text of texts) {
    for (const most of WIDTHS) {
      const lines = wrapped(text, most, { bold, anywhere: false });
      const [width, height] = [Math.max(...lines.map((line) => widthOf(line, bold))) + 2, lines.length * ROW];
      for (const [across, down] of sides) {
        const gap = across && down ? radius : radius + 2;
        const left = x + across * (gap + width / 2) - width / 2;
        const top = y + down * (gap + height / 2) - height / 2;
        const area = { left, top, right: left + width, bottom: top + height };
        if (isFree(area)) {
          return { text, lines, area };
        }
      }
    }
  }
  return undefined;
}

/**
 * Writes labels beside their markers, in the given order, leaving out those that would cover a label or a marker.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {Label[]} labels
 * @param {Marker[]} markers
 * @returns {(string | undefined)[]} what was written for each label
 */
export function drawLabels(parent, frame, labels, markers) {
  const taken = markers.map(({ at: [x, y], radius: r }) => ({ left: x - r, right: x + r, top: y - r, bottom: y + r }));
  /** @param {Area} area */
  const isFree = (area) =>
    area.left > frame.left &&
    area.right < frame.right &&
    area.top >= frame.top &&
    area.bottom < frame.bottom &&
    !taken.some((other) => overlap(area, other));
  const group = add(parent, "g", { ...halo(), "stroke-width": 2.5, "text-anchor": "middle" });
  return labels.map((label) => {
    const found = placed(label, isFree);
    if (found) {
      const { left, right, top } = found.area;
      const look = label.bold ? { class: "name favoured", "font-weight": "bold" } : { class: "name" };
      taken.push(found.area);
      for (const [i, line] of found.lines.entries()) {
        add(group, "text", { ...look, x: (left + right) / 2, y: top + (i + 0.8) * ROW }, line);
      }
    }
    return found?.text;
  });
}

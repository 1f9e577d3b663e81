/** @import {Group} from "../../common/drawing/style.js" */
/** @import {View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
import { d3 } from "../../common/d3.js";
import { paint } from "../../common/drawing/palette.js";
import { add, FONT_SIZE, round, widthOf, wrapped } from "../../common/drawing/style.js";
import { nameOf, shortened } from "../../common/words.js";
import { inSight, pixel } from "./frame.js";
import { spread } from "./spread.js";

const LEADER = 20;
const GAP = 12;
const LINE = FONT_SIZE + 1;
/** The size of names that stand on end, and the room for one line of them. */
const SMALL = 10.5;
const COLUMN = SMALL + 1;
/** The widths at which names are broken into lines for print, in the order in which they are tried. */
const FLAT_WIDTHS = [Number.POSITIVE_INFINITY, 140, 100, 70, 45];
const UPRIGHT_WIDTHS = [90, 130, 190, 280, 420];

/** @typedef {{flat: boolean, height: number, linesOf: (name: string) => string[]}} LabelStyle */

/** @param {string[]} lines */
const widest = (lines) => Math.max(...lines.map((line) => widthOf(line, true)));

/**
 * Names lie flat if they all fit in one row, and else stand on end. In print they are broken into lines, and never cut.
 *
 * @param {View["line"]["cells"]} cells those that may be named
 * @param {number} width
 * @param {boolean} print
 * @returns {LabelStyle}
 */
export function labelStyle(cells, width, print) {
  const step = Math.ceil(cells.length / 200);
  const names = cells.filter((_, i) => i % step === 0).map((cell) => nameOf(cell.favorite));
  /** @type {(widths: number[], anywhere: boolean) => LabelStyle["linesOf"][]} */
  const ways = (widths, anywhere) =>
    print
      ? widths.map((most) => (name) => wrapped(name, most, { bold: true, anywhere }))
      : [(name) => [shortened(name)]];
  for (const linesOf of step > 1 ? [] : ways(FLAT_WIDTHS, false)) {
    const labels = names.map(linesOf);
    const lines = Math.max(1, ...labels.map((label) => label.length));
    if (lines <= 4 && d3.sum(labels, (label) => widest(label) + GAP) <= width) {
      return { flat: true, height: LEADER + lines * LINE + 4, linesOf };
    }
  }
  const upright = ways(UPRIGHT_WIDTHS, true);
  const fits = upright.find((way) => d3.sum(names, (name) => way(name).length) * COLUMN * step <= width);
  const linesOf = fits ?? upright[upright.length - 1];
  // Where only some are named, any of them may be the longest.
  const all =
    print && step > 1
      ? [
          d3.greatest(
            cells.map((cell) => nameOf(cell.favorite)),
            (name) => name.length,
          ) ?? "",
          ...names,
        ]
      : names;
  const longest = Math.max(...all.map((name) => widest(linesOf(name))));
  return { flat: false, height: LEADER + Math.ceil((longest * SMALL) / FONT_SIZE) + 6, linesOf };
}

/**
 * Where not all names fit, each column of the figure names one candidate, a proxy's favourite if it has one.
 *
 * @param {number[]} visible
 * @param {(index: number) => number} at
 * @param {(index: number) => boolean} favoured
 * @param {number} width
 */
function chosen(visible, at, favoured, width) {
  if (visible.length * COLUMN <= width) {
    return visible;
  }
  const columns = Math.floor(width / (2 * COLUMN));
  return d3
    .groups(visible, (index) => Math.floor((at(index) / width) * columns))
    .map(([, indices]) => indices.find(favoured) ?? indices[indices.length >> 1]);
}

/**
 * @param {Group} parent
 * @param {Frame} frame
 * @param {View} view
 * @param {LabelStyle} style
 * @returns {{named: number, of: number}} how many of the candidates in sight have a label
 */
export function drawLabels(parent, frame, { line: { cells }, proxies }, { flat, linesOf }) {
  const favorites = new Set(
    proxies.flatMap((proxy) => proxy.favorites ?? proxy.favorite).map(({ position }) => position.exact),
  );
  const favoured = (/** @type {number} */ index) => favorites.has(cells[index].favorite.position.exact);
  const at = (/** @type {number} */ index) => pixel(frame, cells[index].favorite.position);
  const visible = inSight(frame, cells, (cell) => cell.favorite.position);
  let room = frame.width;
  const labels = (flat ? visible : chosen(visible, at, favoured, frame.width))
    .map((index) => {
      const lines = linesOf(nameOf(cells[index].favorite));
      return { index, lines, at: at(index), size: flat ? widest(lines) + GAP : lines.length * COLUMN };
    })
    .filter(({ size }) => {
      const fits = flat || size <= room;
      room -= fits ? size : 0;
      return fits;
    });
  const centres = spread(labels, frame.width);
  const foot = frame.candidates - 8 - LEADER;
  const leaders = labels.map(
    (label, i) => `M${round(centres[i])},${foot + 2}v3L${round(label.at)},${frame.candidates - 11}v4`,
  );
  add(parent, "path", { d: leaders.join(""), fill: "none", stroke: paint.faint, "stroke-width": 0.75 });
  labels.forEach(({ index, lines, size }, i) => {
    const look = favoured(index)
      ? { class: "name favoured", "font-weight": "bold" }
      : { class: "name", fill: paint.muted };
    lines.forEach((text, line) => {
      const place = flat
        ? { x: centres[i], y: foot - 3 - (lines.length - 1 - line) * LINE, "text-anchor": "middle" }
        : {
            transform: `translate(${round(centres[i] - size / 2 + (line + 0.8) * COLUMN)},${foot - 2}) rotate(-90)`,
            "font-size": SMALL,
          };
      add(parent, "text", { ...look, ...place }, text);
    });
  });
  return { named: labels.length, of: visible.length };
}

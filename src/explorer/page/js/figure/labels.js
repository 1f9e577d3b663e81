/** @import {View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
/** @import {Group} from "./style.js" */
import { d3 } from "../d3.js";
import { nameOf } from "../words.js";
import { inSight, pixel } from "./frame.js";
import { add, FONT_SIZE, MUTED, round, widthOf } from "./style.js";

const LONGEST = 22;
const LEADER = 24;
const GAP = 12;
/** The room for one name that stands on end. */
const COLUMN = FONT_SIZE - 0.5;

/** @param {View["line"]["cells"][number]} cell */
function labelOf({ favorite }) {
  const letters = [...nameOf(favorite).replace(/\s+/g, " ")];
  return letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join("")}…` : letters.join("");
}

/**
 * Names lie flat if they all fit in one row, and else stand on end. Zooming does not change that, so the figure keeps its
 * height.
 *
 * @param {View} view
 * @param {number} width
 */
export function labelStyle({ line: { cells } }, width) {
  const step = Math.ceil(cells.length / 200);
  const widths = cells.filter((_, i) => i % step === 0).map((cell) => widthOf(labelOf(cell), true));
  const flat = step === 1 && d3.sum(widths) + GAP * widths.length <= width;
  return { flat, height: LEADER + (flat ? FONT_SIZE + 8 : Math.ceil(Math.max(...widths)) + 12) };
}

/**
 * Moves labels as little as possible so that none overlap: those that would are pooled into a block, which is centred on
 * where they want to be.
 *
 * @param {{at: number, size: number}[]} labels from left to right, and together no wider than the figure
 * @param {number} width
 * @returns {number[]} their centres
 */
function spread(labels, width) {
  /** @type {{count: number, size: number, wishes: number}[]} */
  const blocks = [];
  /** @param {(typeof blocks)[number]} block */
  const start = ({ count, size, wishes }) => Math.max(0, Math.min(width - size, wishes / count));
  for (const { at, size } of labels) {
    let block = { count: 1, size, wishes: at - size / 2 };
    for (let last = blocks.at(-1); last && start(last) + last.size > start(block); last = blocks.at(-1)) {
      blocks.pop();
      const wishes = last.wishes + block.wishes - block.count * last.size;
      block = { count: last.count + block.count, size: last.size + block.size, wishes };
    }
    blocks.push(block);
  }
  let next = 0;
  return blocks.flatMap((block) => {
    let edge = start(block);
    next += block.count;
    return labels.slice(next - block.count, next).map(({ size }) => {
      edge += size;
      return edge - size / 2;
    });
  });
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
 * @param {boolean} flat
 */
export function drawLabels(parent, frame, { line: { cells }, proxies }, flat) {
  const favorites = new Set(proxies.map((proxy) => proxy.favorite.position.exact));
  const favoured = (/** @type {number} */ index) => favorites.has(cells[index].favorite.position.exact);
  const at = (/** @type {number} */ index) => pixel(frame, cells[index].favorite.position);
  const visible = inSight(frame, cells, (cell) => cell.favorite.position);
  const labels = (flat ? visible : chosen(visible, at, favoured, frame.width)).map((index) => {
    const text = labelOf(cells[index]);
    return { index, text, at: at(index), size: flat ? widthOf(text, true) + GAP : COLUMN };
  });
  const centres = spread(labels, frame.width);
  const foot = frame.candidates - 6 - LEADER;
  const leaders = labels.map(
    (label, i) => `M${round(centres[i])},${foot + 2}v3L${round(label.at)},${frame.candidates - 9}v4`,
  );
  add(parent, "path", { d: leaders.join(""), fill: "none", stroke: "#aab3c0", "stroke-width": 0.75 });
  labels.forEach(({ index, text }, i) => {
    const place = flat
      ? { x: centres[i], y: foot - 3, "text-anchor": "middle" }
      : { transform: `translate(${round(centres[i] + 3.5)},${foot - 2}) rotate(-90)`, "font-size": 10 };
    const look = favoured(index) ? { "font-weight": "bold" } : { fill: MUTED };
    add(parent, "text", Object.assign({ class: "name" }, place, look), text);
  });
}

/** @import {Group} from "./style.js" */
import { add, MUTED, widthOf } from "./style.js";

const ROW = 20;
const SAMPLE = 22;

/** @typedef {{text: string, sample: Record<string, string | number | undefined>}} Entry a sample is a path around (0, 0) */

/**
 * Lays entries out in as many rows as the width needs.
 *
 * @param {Group} parent
 * @param {Entry[]} entries
 * @param {number} top
 * @param {number} width
 * @returns {number} where the legend ends
 */
export function drawLegend(parent, entries, top, width) {
  let x = 0;
  let y = top + ROW / 2;
  for (const { text, sample } of entries) {
    const length = SAMPLE + widthOf(text);
    if (x > 0 && x + length > width) {
      x = 0;
      y += ROW;
    }
    add(parent, "path", { ...sample, transform: `translate(${Math.round(x) + 9},${y})` });
    add(parent, "text", { x: x + SAMPLE, y: y + 4, fill: MUTED }, text);
    x += length + 16;
  }
  return y + ROW / 2;
}

/** @import {Maybe} from "../../ui/dom.js" */
/** @import {Attributes, Group} from "./svg.js" */
import { fill, make, present } from "../../ui/dom.js";
import { term } from "../../ui/terms.js";
import { paint } from "./palette.js";
import { add, LINE, paragraph, stamp, widthOf } from "./svg.js";

const ROW = 18;
const SAMPLE = 22;

/**
 * @typedef {object} Entry
 * @property {string} text
 * @property {Attributes} sample a path around (0, 0)
 * @property {string} [term] the term that explains it on the page
 */

/** @type {(text: string, sample: Attributes, term?: string) => Entry} */
export const entry = (text, sample, term) => ({ text, sample, term });

/**
 * A legend inside a figure, in as many rows as the width needs.
 *
 * @param {Group} parent
 * @param {Maybe<Entry>[]} entries
 * @param {number} top
 * @param {number} width
 * @returns {number} where the legend ends
 */
export function drawLegend(parent, entries, top, width) {
  let x = 0;
  let y = top;
  let bottom = top;
  for (const { text, sample } of present(entries)) {
    const length = SAMPLE + widthOf(text);
    if (x > 0 && x + length > width) {
      x = 0;
      y = bottom;
    }
    stamp(parent, [Math.round(x) + 9, y + ROW / 2], sample, 0.85);
    const room = { x: x + SAMPLE, top: y + 1, width: width - SAMPLE };
    bottom = paragraph(parent, text, room, { fill: paint.muted }) + ROW - LINE - 1;
    x += length + 14;
  }
  return bottom;
}

/**
 * A legend beside a figure on the page, whose terms explain themselves.
 *
 * @param {HTMLElement} list a `<ul class="legend">`
 * @param {Maybe<Entry>[]} entries
 */
export function showLegend(list, entries) {
  const items = present(entries).map(({ text, sample, term: name }) => {
    const svg = d3.create("svg").attr("viewBox", "-10 -10 20 20").attr("aria-hidden", true).attr("fill", paint.ink);
    add(svg.append("g"), "path", sample);
    return make("li", {}, svg.nodes(), name ? term(name, text) : text);
  });
  // Leaving an unchanged legend alone lets a click on it arrive, whatever is redrawn meanwhile.
  fill(list, items);
}

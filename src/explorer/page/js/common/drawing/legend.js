/** @import {Attributes, Group} from "./style.js" */
import { d3 } from "../d3.js";
import { keepingFocus, make } from "../dom.js";
import { term } from "../terms.js";
import { paint, proxyColor } from "./palette.js";
import { add, disc, hatchSample, LINE, paragraph, TRIANGLE, widthOf, worstOffMark } from "./style.js";

const ROW = 18;
const SAMPLE = 22;

/**
 * @typedef {object} Entry
 * @property {string} text
 * @property {Attributes} sample a path around (0, 0)
 * @property {string} [term] the term that explains it on the page
 */

export const proxyLook = () => ({ fill: proxyColor(0), stroke: paint.ink, "stroke-width": 0.75 });

/** @returns {Entry[]} */
export const markerEntries = () => [
  { text: "candidate", sample: { d: disc(4) }, term: "candidate" },
  { text: "proxy", sample: { d: TRIANGLE, ...proxyLook() }, term: "proxy" },
];

/** @returns {Entry[]} */
export const letDownEntries = () => [
  { text: "let down", sample: hatchSample(), term: "let down" },
  { text: "a voter with the worst gap", sample: worstOffMark(), term: "gap" },
];

/**
 * A legend inside a figure, in as many rows as the width needs.
 *
 * @param {Group} parent
 * @param {Entry[]} entries
 * @param {number} top
 * @param {number} width
 * @returns {number} where the legend ends
 */
export function drawLegend(parent, entries, top, width) {
  let x = 0;
  let y = top;
  let bottom = top;
  for (const { text, sample } of entries) {
    const length = SAMPLE + widthOf(text);
    if (x > 0 && x + length > width) {
      x = 0;
      y = bottom;
    }
    add(parent, "path", { ...sample, transform: `translate(${Math.round(x) + 9},${y + ROW / 2}) scale(0.85)` });
    bottom =
      paragraph(parent, text, { x: x + SAMPLE, top: y + 1, width: width - SAMPLE }, { fill: paint.muted }) +
      ROW -
      LINE -
      1;
    x += length + 14;
  }
  return bottom;
}

/**
 * A legend beside a figure on the page, whose terms explain themselves.
 *
 * @param {HTMLElement} list a `<ul class="legend">`
 * @param {Entry[]} entries
 */
export function showLegend(list, entries) {
  const items = entries.map((entry) => {
    const svg = d3.create("svg").attr("viewBox", "-10 -10 20 20").attr("aria-hidden", true).attr("fill", paint.ink);
    add(svg.append("g"), "path", entry.sample);
    return make("li", {}, ...svg.nodes(), entry.term ? term(entry.term, entry.text) : entry.text);
  });
  // Leaving an unchanged legend alone lets a click on it arrive, whatever is redrawn meanwhile.
  if (items.length !== list.children.length || items.some((item, i) => !item.isEqualNode(list.children[i]))) {
    keepingFocus(list, () => list.replaceChildren(...items));
  }
}

/** @import {SpatialAnswer} from "../answer/types.js" */
/** @import {Attributes, Group} from "./svg.js" */

import { drawsVoters, strandedPins, votersLetDown } from "../answer/parts.js";
import { d3 } from "../d3.js";
import { countsVoters, electorateOf, MANY } from "../scenario/voters.js";
import { votersText } from "../text/claims.js";
import { count, percent } from "../text/words.js";
import { keepingFocus, make } from "../ui/dom.js";
import { term } from "../ui/terms.js";
import { isHatched, tintOf } from "./emphasis.js";
import { legendOfGroups } from "./groups.js";
import { paint, proxyColor } from "./palette.js";
import { add, disc, hatchSample, LINE, PINNED, paragraph, SWATCH, TRIANGLE, widthOf, worstOffMark } from "./svg.js";

const ROW = 18;
const SAMPLE = 22;

/**
 * @typedef {object} Entry
 * @property {string} text
 * @property {Attributes} sample a path around (0, 0)
 * @property {string} [term] the term that explains it on the page
 *
 * @typedef {Entry | false | "" | undefined} MaybeEntry one that is left out unless its condition holds
 */

export const proxyLook = () => ({ fill: proxyColor(0), stroke: paint.ink, "stroke-width": 0.75 });

/**
 * What both views explain: three entries, and more only for what the user has brought about.
 *
 * @param {SpatialAnswer} answer
 * @param {string} voter the path that stands for real voters
 * @param {number} offEdge the most percent of many voters who are not drawn
 * @returns {MaybeEntry[]}
 */
export function commonEntries(answer, voter, offEdge) {
  const hatched = isHatched(answer);
  const { proxies, verdict, active } = answer;
  const [dots, share] = [legendOfGroups(active.candidates), votersLetDown(answer)];
  const [first] = proxies;
  const some = verdict && verdict.violations.length < verdict.violationCount;
  const part = some ? `: the worst ${count(verdict.violations.length, "part")} of ${verdict.violationCount}` : "";
  const voters = drawsVoters(answer);
  return [
    ...(dots.length > 0 ? dots : [{ text: "candidate", sample: { d: disc(4) } }]),
    first && { text: "proxy", sample: { d: TRIANGLE, ...proxyLook(), fill: dots[0] ? paint.paper : proxyColor(0) } },
    first && { text: "its voters", sample: { d: SWATCH, ...tintOf(answer, first) } },
    [...proxies, ...strandedPins(answer)].some(({ fixed }) => fixed) && {
      text: "pinned",
      sample: { d: PINNED, ...proxyLook() },
      term: "pinned",
    },
    hatched && { text: `where voters are let down${part}`, sample: hatchSample(), term: "let down" },
    hatched && { text: "the worst case", sample: worstOffMark(), term: "gap" },
    voters && {
      text: votersText(active) + (electorateOf(active).count > MANY ? ` (at most ${offEdge}% are off the edge)` : ""),
      sample: { d: voter, fill: paint.faint },
    },
    voters &&
      share &&
      share.exact !== "0" && {
        text: countsVoters(active) ? "those let down" : `the ${percent(share)} of them who are let down`,
        sample: { d: voter, fill: paint.alarm },
        term: "let down",
      },
  ];
}

/**
 * A legend inside a figure, in as many rows as the width needs.
 *
 * @param {Group} parent
 * @param {MaybeEntry[]} entries
 * @param {number} top
 * @param {number} width
 * @returns {number} where the legend ends
 */
export function drawLegend(parent, entries, top, width) {
  let x = 0;
  let y = top;
  let bottom = top;
  for (const { text, sample } of entries.flatMap((entry) => entry || [])) {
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
 * @param {MaybeEntry[]} entries
 */
export function showLegend(list, entries) {
  const items = entries
    .flatMap((entry) => entry || [])
    .map((entry) => {
      const svg = d3.create("svg").attr("viewBox", "-10 -10 20 20").attr("aria-hidden", true).attr("fill", paint.ink);
      add(svg.append("g"), "path", entry.sample);
      return make("li", {}, ...svg.nodes(), entry.term ? term(entry.term, entry.text) : entry.text);
    });
  // Leaving an unchanged legend alone lets a click on it arrive, whatever is redrawn meanwhile.
  if (items.length !== list.children.length || items.some((item, i) => !item.isEqualNode(list.children[i]))) {
    keepingFocus(list, () => list.replaceChildren(...items));
  }
}

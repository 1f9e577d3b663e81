/** @import {Proxy, SpatialAnswer} from "../answer/types.js" */
import { edged, PINNED } from "../../shell/figure/marks.js";
import { paint, proxyColor } from "../../shell/figure/palette.js";
import { countsVoters } from "../scenario/voters.js";
import { groupColour, groupsOf } from "./groups.js";

// What stands out in either view: the colours of proxies, and the people whom a search has found.

/** So few candidates are all named, if there is room. Of more, only those are named that matter most. */
export const FEW = 30;

/**
 * Colour means one thing at a time. Where it shows groups, a proxy takes its favourite's, and its voters are grey.
 *
 * @type {(answer: SpatialAnswer, proxy: Proxy) => string}
 */
export const proxyFill = (answer, { colour, favourites }) =>
  groupsOf(answer.active.candidates).length > 0
    ? (groupColour(answer, favourites[0]) ?? paint.paper)
    : proxyColor(colour);

/** @type {(answer: SpatialAnswer, proxy: Proxy) => {fill: string, "fill-opacity": number}} */
export const tintOf = (answer, { colour }) =>
  groupsOf(answer.active.candidates).length > 0
    ? { fill: paint.faint, "fill-opacity": colour % 2 === 0 ? 0.34 : 0.18 }
    : { fill: proxyColor(colour), "fill-opacity": 0.24 };

/** An answer that counts real voters marks those who are let down, and hatches no part of the scale. @param {SpatialAnswer} answer */
export const isHatched = ({ verdict, active }) => Boolean(verdict?.worst) && !countsVoters(active);

/** A pin around which nothing can be arranged. */
export const strandedMark = () => ({ class: "stranded", d: PINNED, fill: paint.alarm, ...edged(1) });

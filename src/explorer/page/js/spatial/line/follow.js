/** @import {Fraction} from "../../math/exact.js" */
/** @import {Place} from "../../math/places.js" */
/** @import {Journey, LineAnswer} from "../answer/types.js" */
/** @import {Scenario} from "../scenario/format.js" */
import {
  compare,
  distance,
  exactly,
  firstIndex,
  fractionOf,
  largest,
  minus,
  over,
  plus,
  quantityOf,
} from "../../math/exact.js";
import { listOf } from "../scenario/lists.js";

/** @param {{active: Scenario}} answer */
export const topKOf = ({ active }) => Number(active.topK || 1);

/**
 * The verifier's word on a voter, if it has one: they stand inside a stretch that is let down, or clear of all of them.
 *
 * @type {(answer: LineAnswer, at: Fraction) => boolean | undefined}
 */
function verdictAt({ verdict, candidates }, at) {
  if (!verdict) {
    return undefined;
  }
  /** Negative inside a stretch, and 0 at its ends. @param {Place[]} ends */
  const side = ([from, to]) => compare(at, from.x) * compare(at, to.x);
  const nearest = Math.min(...verdict.violations.map(({ outline }) => side(outline)));
  const complete = verdict.violations.length === verdict.violationCount;
  const isClear = nearest > 0 && complete && side([candidates[0], candidates[candidates.length - 1]]) < 0;
  return nearest < 0 || (isClear ? false : undefined);
}

/**
 * Looks one voter up in an answer, exactly: their favourite, their proxy, and the gap.
 *
 * @type {(answer: LineAnswer, voter: Place) => Journey}
 */
export function followOnLine(answer, voter) {
  const { active, candidates, proxies, bisectors, allowed } = answer;
  const [at, topK] = [exactly(voter.x), topKOf(answer)];
  const excepted = listOf(active.tieExceptions).some((place) => compare(fractionOf(place), at) === 0);
  const goesLeft = (active.tieBreak === "left") !== excepted;
  /** @type {(count: number, edge: (index: number) => Fraction | Api.Quantity) => {index: number, tied: boolean}} */
  const stretchAmong = (count, edge) => {
    const first = firstIndex(count, (i) => compare(at, edge(i)) <= 0);
    const tied = first < count && compare(at, edge(first)) === 0;
    return { index: tied && !goesLeft ? first + 1 : first, tied };
  };
  const middle = (/** @type {number} */ i) => over(plus(candidates[i].x, candidates[i + topK].x), [2n, 1n]);
  const own = stretchAmong(candidates.length - topK, middle);
  const proxy = stretchAmong(bisectors.length, (i) => bisectors[i]);
  const favourites = candidates.slice(own.index, own.index + topK);
  const delegates = proxies.slice(proxy.index, proxy.index + 1);
  /** @param {Place[]} run */
  const gapTo = (run) => largest(run.map((vote, i) => distance(vote.x, favourites[i].x)));
  // With a margin, a proxy may vote as anyone would at either end of it, whichever way their ties go.
  const ends = delegates.flatMap(({ x, favourites: sure }) => {
    const [from, to] = [minus, plus].map((step) => step(x, fractionOf(active.margin)));
    const first = firstIndex(candidates.length - topK, (i) => compare(from, middle(i)) <= 0);
    const last = firstIndex(candidates.length - topK, (i) => compare(to, middle(i)) < 0);
    return active.margin ? [first, last].map((index) => candidates.slice(index, index + topK)) : [sure];
  });
  const [votes = []] = ends.sort((a, b) => compare(gapTo(b) ?? at, gapTo(a) ?? at));
  const gap = gapTo(votes);
  const letDown = verdictAt(answer, at) ?? Boolean(gap && allowed && compare(gap, allowed.tolerance) > 0);
  return { voter, favourites, delegates, votes, gap: gap && quantityOf(gap), letDown, tied: own.tied || proxy.tied };
}

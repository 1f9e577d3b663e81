/** @import {Fraction} from "../math/exact.js" */
/** @import {Place} from "../math/places.js" */
/** @import {Answer, Journey} from "./types.js" */
import { compare, distance, exactly, firstIndex, fractionOf, over, plus, quantityOf, rootOf } from "../math/exact.js";
import { contains, nearest, squaredDistance } from "../math/plane-geometry.js";
import { listOf } from "../scenario/lists.js";
import { favouritesAt } from "./plane.js";

/** @param {Fraction[]} fractions */
const largest = (fractions) => fractions.sort((a, b) => compare(b, a)).at(0);

/** @param {Answer} answer */
export const topKOf = ({ active }) => Number(active.topK || 1);

/** @type {(answer: Answer, voter: Place) => Journey} */
function followOnLine(answer, voter) {
  const { active, candidates, proxies, bisectors = [], allowed } = answer;
  const [at, topK] = [exactly(voter.x), topKOf(answer)];
  const excepted = listOf(active.tieExceptions).some((place) => compare(fractionOf(place), at) === 0);
  const goesLeft = (active.tieBreak === "left") !== excepted;
  /** @type {(count: number, edge: (index: number) => Fraction) => {index: number, tied: boolean}} */
  const stretchAmong = (count, edge) => {
    const first = firstIndex(count, (i) => compare(at, edge(i)) <= 0);
    const tied = first < count && compare(at, edge(first)) === 0;
    return { index: tied && !goesLeft ? first + 1 : first, tied };
  };
  const middle = (/** @type {number} */ i) =>
    over(plus(exactly(candidates[i].x), exactly(candidates[i + topK].x)), [2n, 1n]);
  const own = stretchAmong(candidates.length - topK, middle);
  const proxy = stretchAmong(bisectors.length, (i) => exactly(bisectors[i]));
  const favourites = candidates.slice(own.index, own.index + topK);
  const delegates = proxies.slice(proxy.index, proxy.index + 1);
  const votes = delegates[0]?.favourites ?? [];
  const gap = largest(votes.map((vote, i) => distance(exactly(vote.x), exactly(favourites[i].x))));
  const letDown = Boolean(gap && allowed && compare(gap, exactly(allowed.tolerance)) > 0);
  return { voter, favourites, delegates, votes, gap: gap && quantityOf(gap), letDown, tied: own.tied || proxy.tied };
}

/** @type {(answer: Answer, voter: Place) => Journey} */
function followOnMap(answer, voter) {
  const { region = [], proxies, toleranceSquared } = answer;
  const favourites = favouritesAt(answer, voter);
  const delegates = nearest(proxies, voter);
  const votes = delegates[0]?.favourites ?? [];
  const squared = largest(votes.map((vote) => squaredDistance(vote, favourites[0])));
  return {
    voter,
    favourites,
    delegates,
    votes,
    gap: squared && rootOf(squared),
    letDown: Boolean(squared && toleranceSquared && compare(squared, exactly(toleranceSquared)) > 0),
    tied: favourites.length > 1 || delegates.length > 1,
    outside: !contains(region, voter),
  };
}

/**
 * Looks one voter up in an answer, exactly: their favourite, their proxy, and the gap.
 *
 * @type {(answer: Answer, voter: Place) => Journey}
 */
export const follow = (answer, voter) => (voter.flat ? followOnLine : followOnMap)(answer, voter);

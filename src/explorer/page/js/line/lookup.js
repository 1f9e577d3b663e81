/** @import {Fraction} from "../common/exact.js" */
/** @import {Quantity} from "../common/types.js" */
/** @import {View} from "./types.js" */
import { compare, distance, exactly, firstIndex, fractionOf, over, plus, quantityOf } from "../common/exact.js";
import { conditionsOf } from "./requests.js";

/**
 * The favourites of the voters in one stretch of the upper band: a run of `topK` neighbours.
 *
 * @param {View} view
 * @param {number} stretch
 */
export const favoritesIn = ({ line, topK }, stretch) =>
  line.cells.slice(stretch, stretch + topK).map((cell) => cell.favorite);

/**
 * Where those stretches meet, well enough to draw them.
 *
 * @param {View} view
 * @returns {{approx: number}[]}
 */
export function edgesOf({ line: { cells, bisectors }, topK }) {
  const at = (/** @type {number} */ index) => cells[index].favorite.position.approx;
  return topK === 1 ? bisectors : cells.slice(topK).map((_, i) => ({ approx: at(i) / 2 + at(i + topK) / 2 }));
}

/**
 * Looks one voter up in the answer, exactly: their favourites, their proxy, and the gap.
 *
 * @param {View} view
 * @param {Fraction} voter
 */
export function follow(view, voter) {
  const { scenario, line, proxies, bisectors, topK } = view;
  const excepted = conditionsOf(scenario).tieExceptions?.some((place) => compare(fractionOf(place), voter) === 0);
  const goesLeft = (scenario.tieBreak === "left") !== Boolean(excepted);
  /** @type {(count: number, edge: (index: number) => Fraction) => {index: number, tied: boolean}} */
  const stretchAmong = (count, edge) => {
    const first = firstIndex(count, (i) => compare(voter, edge(i)) <= 0);
    const tied = first < count && compare(voter, edge(first)) === 0;
    return { index: tied && !goesLeft ? first + 1 : first, tied };
  };
  const at = (/** @type {number} */ index) => exactly(line.cells[index].favorite.position);
  const own = stretchAmong(line.cells.length - topK, (i) => over(plus(at(i), at(i + topK)), [2n, 1n]));
  const proxy = stretchAmong(bisectors.length, (i) => exactly(bisectors[i]));
  const favorites = favoritesIn(view, own.index);
  const proxyFavorites = proxies[proxy.index].favorites ?? [proxies[proxy.index].favorite];
  const gap = favorites
    .map((favorite, i) => distance(exactly(favorite.position), exactly(proxyFavorites[i].position)))
    .reduce((a, b) => (compare(a, b) < 0 ? b : a));
  const tie = own.tied || proxy.tied ? (goesLeft ? "left" : "right") : undefined;
  return { favorites, proxy: proxy.index, proxyFavorites, gap: quantityOf(gap), tie };
}

/**
 * The first and the last candidate within a tolerance of a place.
 *
 * @param {View} view
 * @param {Quantity} place a candidate's
 * @param {Quantity} tolerance
 */
export function closeTo({ line: { cells } }, place, tolerance) {
  const centre = exactly(place);
  /** @type {(index: number, side: number) => boolean} */
  const beyond = (index, side) => {
    const position = exactly(cells[index].favorite.position);
    return compare(position, centre) === side && compare(distance(position, centre), exactly(tolerance)) > 0;
  };
  const ends = [firstIndex(cells.length, (i) => !beyond(i, -1)), firstIndex(cells.length, (i) => beyond(i, 1)) - 1];
  return ends.map((index) => cells[index].favorite.position);
}

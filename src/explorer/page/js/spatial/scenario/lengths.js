/** @import {Fraction} from "../../math/exact.js" */
/** @import {Scenario} from "./format.js" */
import { compare, fractionOf, isPercentage, minus, plus, quantityOf, times } from "../../math/exact.js";
import { editable } from "../../ui/words.js";
import { entriesOf, listOf } from "./lists.js";

// What people mean by the numbers that they type, where the service would read them otherwise.

/** @type {(texts: string[]) => [least: Fraction, greatest: Fraction]} */
function extentOf(texts) {
  const [first = fractionOf("0"), ...rest] = texts.map(fractionOf);
  /** @param {number} sign */
  const end = (sign) => rest.reduce((best, next) => (compare(next, best) === sign ? next : best), first);
  return [end(-1), end(1)];
}

/**
 * A length on the line in the scale's units. A percentage is a share of the span.
 *
 * @type {(scenario: Scenario, text: string) => string}
 */
export function inUnits({ candidates, percentOfSpan }, text) {
  if (!(percentOfSpan && isPercentage(text))) {
    return text;
  }
  const [least, greatest] = extentOf(candidates.positions);
  return editable(quantityOf(times(fractionOf(text), minus(greatest, least))));
}

/**
 * The proxies' range with both ends, as the service needs it. An open end lies so far out that it binds nothing: a proxy
 * that has any voters is at most the mirror image of its neighbour in a point between the candidates.
 *
 * @param {Scenario} active
 */
export function rangeOf({ rangeFrom, rangeTo, candidates, sites, fixedProxies, ownProxies }) {
  const [from, to] = [rangeFrom.trim(), rangeTo.trim()];
  if (Boolean(from) === Boolean(to)) {
    return from ? { from, to } : undefined;
  }
  const people = [sites.text, fixedProxies].flatMap((text) => entriesOf(text).map(({ x }) => x));
  const [least, greatest] = extentOf([...candidates.positions, ...people, ...listOf(ownProxies), from || to]);
  const room = times([2n, 1n], minus(greatest, least));
  const far = editable(quantityOf(from ? plus(greatest, room) : minus(least, room)));
  return { from: from || far, to: to || far };
}

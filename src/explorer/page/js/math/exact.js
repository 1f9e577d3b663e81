/** @typedef {Api.Quantity & {rounded?: boolean}} Quantity a square root may be rounded, to twenty digits */

/**
 * The little exact arithmetic that the page needs to step a proxy, or to look a voter up in an answer.
 *
 * @typedef {[numerator: bigint, denominator: bigint]} Fraction with a positive denominator
 */

const DECIMAL = /^([+-]?)(\d*)[.,]?(\d*)(?:e([+-]?\d{1,3}))?\s*(%?)$/i;

/**
 * Reads a number that the service has written or accepted. Any other text reads as 0.
 *
 * @param {string} text
 * @returns {Fraction}
 */
export function fractionOf(text) {
  const [above, below] = text.split("/");
  if (below !== undefined) {
    const divisor = fractionOf(below);
    return divisor[0] === 0n ? [0n, 1n] : over(fractionOf(above), divisor);
  }
  const parts = DECIMAL.exec(above.trim().replace(/\p{Dash}/gu, "-")) ?? [];
  const [, sign = "", whole = "", places = "", exponent = "0", percent = ""] = parts;
  const shift = Number(exponent) - places.length - (percent ? 2 : 0);
  const digits = BigInt(`${sign}0${whole}${places}`);
  return shift < 0 ? [digits, 10n ** BigInt(-shift)] : [digits * 10n ** BigInt(shift), 1n];
}

/** @param {Fraction | Quantity} number */
export const exactly = (number) => (Array.isArray(number) ? number : fractionOf(number.exact));

/** Lets an operation take the service's quantities too. @type {<T>(operate: (a: Fraction, b: Fraction) => T) => (a: Fraction | Quantity, b: Fraction | Quantity) => T} */
const operation = (operate) => (a, b) => operate(exactly(a), exactly(b));

/** @type {typeof operation<Fraction>} */
const arithmetic = operation;

export const plus = arithmetic(([a, b], [c, d]) => [a * d + c * b, b * d]);
export const minus = arithmetic(([a, b], [c, d]) => [a * d - c * b, b * d]);
export const times = arithmetic(([a, b], [c, d]) => [a * c, b * d]);
export const over = arithmetic(([a, b], [c, d]) => (c < 0n ? [-a * d, -b * c] : [a * d, b * c]));
export const distance = arithmetic(([a, b], [c, d]) => [magnitude(a * d - c * b), b * d]);
export const compare = operation(([a, b], [c, d]) => Math.sign(Number(a * d - c * b)));

/** @param {bigint} number */
const magnitude = (number) => (number < 0n ? -number : number);

/** @param {Fraction} fraction */
function approximate([numerator, denominator]) {
  const places = denominator.toString().length + 20;
  return Number(`${(numerator * 10n ** BigInt(places)) / denominator}e-${places}`);
}

/**
 * @param {Fraction} fraction
 * @returns {Quantity} in lowest terms, as the service writes it
 */
export function quantityOf([numerator, denominator]) {
  let [divisor, rest] = [denominator, magnitude(numerator)];
  while (rest !== 0n) {
    [divisor, rest] = [rest, divisor % rest];
  }
  const exact = divisor === denominator ? `${numerator / divisor}` : `${numerator / divisor}/${denominator / divisor}`;
  return { exact, approx: approximate([numerator, denominator]) };
}

/**
 * A typed number, well enough to draw it.
 *
 * @param {string} text
 */
export const roughly = (text) => (Number.isNaN(Number(text)) ? approximate(fractionOf(text)) : Number(text));

/**
 * The first index below `length` that passes a test, or else `length`. Every index after one that passes must pass.
 *
 * @param {number} length
 * @param {(index: number) => boolean} test
 */
export function firstIndex(length, test) {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = test(middle) ? [low, middle] : [middle + 1, high];
  }
  return low;
}

/** @param {string} text a number that the service has accepted */
export const quantityIn = (text) => quantityOf(fractionOf(text));

/** @type {(part: Quantity, whole: Quantity) => Quantity} */
export const shareOf = (part, whole) => quantityOf(over(part, whole));

/**
 * A square root, which is exact if it is rational.
 *
 * @param {Fraction | Quantity} number
 * @returns {Quantity}
 */
export function rootOf(number) {
  const [numerator, denominator] = exactly(number);
  const scale = 10n ** 20n;
  const square = numerator * denominator * scale * scale;
  let root = 1n << BigInt(2 * square.toString(16).length);
  while (root * root > square) {
    root = (root + square / root) / 2n;
  }
  return { ...quantityOf([root, denominator * scale]), rounded: root * root !== square };
}

/** @param {Fraction[]} fractions */
export const largest = (fractions) => d3.greatest(fractions, compare);

const PERCENTAGE = /^\s*(\d+[.,]?\d*|[.,]\d+)\s*%\s*$/;

/** @param {string} text */
export const isPercentage = (text) => PERCENTAGE.test(text);

/** No share is above 1, so `10` means 10%. @param {string} text */
export const asShare = (text) =>
  isPercentage(`${text}%`) && compare(fractionOf(text), [1n, 1n]) > 0 ? `${text.trim()}%` : text;

/** Whether a typed number lies below 0 or above 1. @param {string} text */
export const isNoShare = (text) => fractionOf(text)[0] < 0n || compare(fractionOf(text), [1n, 1n]) > 0;

/** @import {Quantity} from "../math/exact.js" */
/** @import {Named, Place} from "../math/places.js" */
import { compare, exactly, quantityOf, times } from "../math/exact.js";

const LONGEST_DECIMAL = 12;
const LONGEST_NAME = 20;

/** @param {string} text */
const withMinus = (text) => text.replace(/^-/, "−");

/**
 * The same number as a decimal, if it has a finite one.
 *
 * @param {{exact: string}} quantity
 */
export function finiteDecimal({ exact }) {
  const [numerator, denominator = 1n] = exact.replace("-", "").split("/").map(BigInt);
  const places = denominator.toString(2).length;
  const scaled = numerator * 10n ** BigInt(places);
  if (scaled % denominator !== 0n) {
    return undefined;
  }
  const digits = String(scaled / denominator).padStart(places + 1, "0");
  const fraction = digits.slice(-places).replace(/0+$/, "");
  return `${exact.startsWith("-") ? "-" : ""}${digits.slice(0, -places)}${fraction && `.${fraction}`}`;
}

/**
 * The exact value, in the form that is easier to read and edit.
 *
 * @param {{exact: string}} quantity
 */
export const editable = (quantity) => finiteDecimal(quantity) ?? quantity.exact;

/** @type {(quantity: Quantity, digits?: number) => string} */
const rounded = ({ approx }, digits = 5) => `≈${withMinus(String(Number(approx.toPrecision(digits))))}`;

/**
 * A short decimal, marked where it is rounded.
 *
 * @param {Quantity} quantity
 */
export function decimal(quantity) {
  const finite = quantity.rounded ? undefined : finiteDecimal(quantity);
  return finite !== undefined && finite.length <= LONGEST_DECIMAL ? withMinus(finite) : rounded(quantity);
}

/**
 * For a sentence: a short decimal, else a short fraction, else a rounded decimal.
 *
 * @param {Quantity} quantity
 */
export function brief(quantity) {
  const text = decimal(quantity);
  return text.startsWith("≈") && !quantity.rounded && quantity.exact.length <= 8 ? withMinus(quantity.exact) : text;
}

/**
 * For a headline, where three digits are enough.
 *
 * @param {Quantity} quantity
 */
export const short = (quantity) => (brief(quantity).length <= 5 ? brief(quantity) : rounded(quantity, 3));

/**
 * A number that is not negative, rounded in one direction to so many decimal places.
 *
 * @type {(quantity: Quantity, places: number, up: boolean) => Quantity}
 */
function roundedTo(quantity, places, up) {
  const [[numerator, denominator], unit] = [exactly(quantity), 10n ** BigInt(places)];
  // A root that has been rounded lies a little above what is written.
  const push = up ? denominator - (quantity.rounded ? 0n : 1n) : 0n;
  return quantityOf([(unit * numerator + push) / denominator, unit]);
}

/** The decimal places that give so many digits. @type {(quantity: Quantity, digits: number) => number} */
const placesFor = ({ approx }, digits) => Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(approx) || 1)));

/** @type {(quantity: Quantity, up: boolean) => string} */
function shortTowards(quantity, up) {
  const near = roundedTo(quantity, placesFor(quantity, 3), up);
  return brief(quantity).length <= 5 && !quantity.rounded ? brief(quantity) : `≈${editable(near)}`;
}

/** A short form that allows at least as much when it is typed back. @param {Quantity} quantity */
export const shortAbove = (quantity) => shortTowards(quantity, true);

/** A short form of a lower bound, which stays true. @param {Quantity} quantity */
export const shortBelow = (quantity) => shortTowards(quantity, false);

/** @param {Quantity} share */
const inPercent = (share) => `${editable(quantityOf(times(share, [100n, 1n])))}%`;

/**
 * A share as a percentage, rounded up so that it allows at least as much when it is typed back.
 *
 * @param {Quantity} share
 * @param {Quantity} [ceiling] a greater share, to stay below with as many digits as that takes
 */
export function percentAbove(share, ceiling) {
  let places = Math.max(3, placesFor(share, 2));
  while (ceiling && places < 40 && compare(roundedTo(share, places, true), ceiling) >= 0) {
    places++;
  }
  return inPercent(roundedTo(share, places, true));
}

/** A lower bound as a percentage with two decimals, which stays true. @param {Quantity} share */
export const percentBelow = (share) => inPercent(roundedTo(share, 4, false));

/** A difference between shares in percentage points, rounded up to two decimals. @param {Quantity} share */
export const pointsAbove = (share) => inPercent(roundedTo(share, 4, true)).slice(0, -1);

/** @param {Place} place */
export const placeText = ({ x, y, flat }) => (flat ? brief(x) : `(${brief(x)},\u00a0${brief(y)})`);

/** @param {Named} candidate */
export const nameOf = (candidate) => candidate.label || `the candidate at ${placeText(candidate)}`;

/** @param {Named} place all the names there, in full */
export const fullName = (place) => listed(place.names.filter(Boolean), 3) || nameOf(place);

/**
 * A name for a figure on the screen, where pointing at the candidate gives the whole.
 *
 * @param {string} name
 */
export function shortened(name) {
  const letters = [...name.replace(/\s+/g, " ")];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : letters.join("");
}

/**
 * @param {number} number
 * @param {string} one
 * @param {string} [many]
 */
export function count(number, one, many = `${one}s`) {
  return `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
}

/** @param {number} number */
export const proxyCount = (number) => count(number, "proxy", "proxies");

/**
 * A share as a percentage, which reads 0% or 100% only if it is exactly that.
 *
 * @param {Quantity} share
 */
export function percent({ exact, approx }) {
  const text = String(Number((100 * approx).toFixed(1)));
  if (text === "0" && exact !== "0") {
    return approx < 1e-6 ? "almost 0%" : `${Number((100 * approx).toPrecision(2))}%`;
  }
  return text === "100" && exact !== "1" ? "over 99.9%" : `${text}%`;
}

/**
 * "A, B and C", or with more items than fit "A, B and 7 more". Items with commas are set apart by semicolons.
 *
 * @param {string[]} items
 * @param {number} [most]
 */
export function listed(items, most = 6) {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), count(items.length - most + 1, "more", "more")] : items;
  return shown.some((item) => /, /.test(item)) ? shown.join("; ") : new Intl.ListFormat("en-GB").format(shown);
}

/** @param {string} text */
export const capitalised = (text) => text.replace(/^[a-z]/, (letter) => letter.toUpperCase());

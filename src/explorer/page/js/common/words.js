/** @import {Favorite, Quantity} from "./types.js" */

const LONGEST_DECIMAL = 12;
const LONGEST_NAME = 22;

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

/** @param {Quantity} quantity */
export const rounded = ({ approx }) => `≈${withMinus(String(Number(approx.toPrecision(5))))}`;

/**
 * A short decimal, marked where it is rounded.
 *
 * @param {Quantity} quantity
 */
export function decimal(quantity) {
  const finite = finiteDecimal(quantity);
  return finite !== undefined && finite.length <= LONGEST_DECIMAL ? withMinus(finite) : rounded(quantity);
}

/**
 * For a sentence: a short decimal, else a short fraction, else a rounded decimal.
 *
 * @param {Quantity} quantity
 */
export function brief(quantity) {
  const text = decimal(quantity);
  return text.startsWith("≈") && quantity.exact.length <= 8 ? withMinus(quantity.exact) : text;
}

/**
 * The first of the names at one place, and how many more there are. It is empty if none is given.
 *
 * @param {string[]} names
 */
export function firstName(names) {
  const given = names.filter((name) => name.trim());
  return (given[0] ?? "") + (given.length > 1 ? ` +${given.length - 1}` : "");
}

/** @param {Favorite} favorite */
export const nameOf = ({ names, position }) => firstName(names) || brief(position);

/**
 * A name for a figure on the screen, where pointing at the candidate gives the whole.
 *
 * @param {string} name
 */
export function shortened(name) {
  const letters = [...name.replace(/\s+/g, " ")];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : letters.join("");
}

/** @param {Favorite} favorite */
export function nameAndPlace(favorite) {
  const place = brief(favorite.position);
  return favorite.names.some((name) => name.trim()) ? `${nameOf(favorite)} (${place})` : `the candidate at ${place}`;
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
    return "under 0.1%";
  }
  return text === "100" && exact !== "1" ? "over 99.9%" : `${text}%`;
}

/**
 * "A, B and C", or with more items than fit "A, B and 7 more".
 *
 * @param {string[]} items
 * @param {number} [most]
 */
export function listed(items, most = 6) {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), count(items.length - most + 1, "more", "more")] : items;
  return new Intl.ListFormat("en-GB").format(shown);
}

/**
 * "θ = 0.1" or "θ ≈ 0.30036", unbroken.
 *
 * @param {Quantity} theta
 * @param {(theta: Quantity) => string} [written]
 */
export const thetaIs = (theta, written = brief) =>
  `θ\u00a0${written(theta).replace(/^≈?/, (sign) => `${sign || "="}\u00a0`)}`;

/** @param {string} text */
export const capitalised = (text) => text.replace(/^[a-z]/, (letter) => letter.toUpperCase());

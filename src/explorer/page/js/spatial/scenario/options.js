/** @import {Scenario} from "./format.js" */
/** @import {Entry} from "./lists.js" */
import { asShare, isPercentage } from "../../math/exact.js";
import { spaceOf } from "../space.js";
import { DEFAULTS } from "./format.js";
import { inUnits } from "./lengths.js";
import { entriesOf, textOfEntries } from "./lists.js";
import { pinText } from "./persons.js";

/** @typedef {"fewest" | "closest" | "best"} Question */

/** What the page calls the options that some view, question or method cannot honour. */
export const OPTIONS = {
  method: "the construction",
  placement: "the rule that proxies stand on candidates",
  tieBreak: "the direction of ties",
  tieExceptions: "the exceptions for ties",
  margin: "the margin",
  topK: "the number of favourites",
  sites: "the sites",
  fixedProxies: "the pinned proxies",
  rangeFrom: "the range",
  rangeTo: "the range",
  maxVoterDistance: "the voters’ distance to their proxy",
  voterRegion: "the voters’ region",
};

/** @typedef {keyof typeof OPTIONS} Option */

const ALL = /** @type {Option[]} */ (Object.keys(OPTIONS));

/**
 * @param {Scenario} scenario
 * @returns {Question}
 */
export const questionOf = ({ goal, fillSeats }) => (goal === "budget" ? "closest" : fillSeats ? "best" : "fewest");

/**
 * The change that asks another question, and keeps every input.
 *
 * @param {Scenario} scenario
 * @param {string} question
 * @returns {Partial<Scenario>}
 */
export function asking({ goal, tolerance }, question) {
  const measure = goal === "budget" ? (tolerance ? "tolerance" : "theta") : goal;
  return { goal: question === "closest" ? "budget" : measure, fillSeats: question === "best", ownProxies: "" };
}

/**
 * Whether an option has any say in the answer.
 *
 * @param {Scenario} scenario
 * @param {string} option
 */
export const honours = (scenario, option) => spaceOf(scenario).honours(scenario, option);

/** @type {(scenario: Scenario, option: Option) => string} */
const textOf = (scenario, option) => (option === "sites" ? scenario.sites.text : scenario[option]);

/** @type {(scenario: Scenario, option: Option) => boolean} */
export const isSet = (scenario, option) =>
  textOf(scenario, option).trim() !== textOf(DEFAULTS, option) && !(option === "topK" && Number(scenario.topK) === 1);

/** The change that takes some options back. @type {(options: Option[]) => Partial<Scenario>} */
export const without = (options) => Object.fromEntries(options.map((option) => [option, DEFAULTS[option]]));

/** A name that is nobody's stays too, and is refused. @param {Entry} entry */
const fitsTheMap = ({ x, y }) => y !== undefined || /^\p{L}/u.test(x);

/** Whether some place in a list lacks a coordinate that the view needs. @type {(scenario: Scenario, text: string) => boolean} */
const hasFlatPlaces = (scenario, text) => spaceOf(scenario).dimensions > 1 && !entriesOf(text).every(fitsTheMap);

/**
 * The scenario as the service gets it: without the options that are idle, with the placement that applies, and with
 * shares and lengths as the service reads them.
 *
 * @param {Scenario} scenario
 * @returns {Scenario}
 */
export function inForce(scenario) {
  const active = { ...scenario, ...without(ALL.filter((one) => !(honours(scenario, one) && isSet(scenario, one)))) };
  /** @param {string} text */
  const usable = (text) => (hasFlatPlaces(scenario, text) ? textOfEntries(entriesOf(text).filter(fitsTheMap)) : text);
  const share = active.goal === "tolerance" && active.percentOfSpan && isPercentage(active.tolerance);
  return {
    ...active,
    ...(share ? { goal: "theta", theta: active.tolerance } : { theta: asShare(active.theta) }),
    sites: { ...active.sites, text: usable(active.sites.text) },
    fixedProxies: usable(pinText(active)),
    margin: inUnits(active, active.margin),
    maxVoterDistance: inUnits(active, active.maxVoterDistance),
    placement: spaceOf(active).placementOf(active),
  };
}

/**
 * What the user has set that the answer takes no account of, in words.
 *
 * @param {Scenario} scenario
 */
export function idleOptions(scenario) {
  const idle = ALL.filter((option) => option !== "placement" && isSet(scenario, option) && !honours(scenario, option));
  const flat = /** @type {const} */ (["sites", "fixedProxies"]).filter((list) =>
    hasFlatPlaces(scenario, list === "sites" ? scenario.sites.text : pinText(scenario)),
  );
  const words = [...idle.map((one) => OPTIONS[one]), ...flat.map((list) => `${OPTIONS[list]} with one coordinate`)];
  return [...new Set(words)];
}

/**
 * The further conditions in force, in words.
 *
 * @param {Scenario} scenario
 */
export function conditionsSet(scenario) {
  const active = inForce(scenario);
  const further = ALL.filter((option) => !["method", "placement", "tieBreak"].includes(option));
  return [...new Set(further.filter((option) => isSet(active, option)).map((option) => OPTIONS[option]))];
}

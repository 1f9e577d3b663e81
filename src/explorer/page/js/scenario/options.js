/** @import {Scenario} from "./format.js" */
import { DEFAULTS } from "./format.js";
import { entriesOf, textOfEntries } from "./lists.js";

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
export function honours(scenario, option) {
  if (scenario.view === "plane") {
    return ["sites", "fixedProxies", "voterRegion"].includes(option);
  }
  if (questionOf(scenario) === "best") {
    return !["method", "placement", "maxVoterDistance", "voterRegion"].includes(option);
  }
  if (scenario.method !== "optimal") {
    return ["method", "tieBreak"].includes(option) || (option === "placement" && scenario.method === "paper");
  }
  return option === "placement" ? !scenario.sites.trim() : option !== "voterRegion";
}

/** @type {(scenario: Scenario, option: Option) => boolean} */
export const isSet = (scenario, option) =>
  scenario[option].trim() !== DEFAULTS[option] && !(option === "topK" && Number(scenario.topK) === 1);

/**
 * The scenario as the service gets it: without the options that are idle, and with the placement that applies.
 *
 * @param {Scenario} scenario
 * @returns {Scenario}
 */
export function inForce(scenario) {
  const active = { ...scenario };
  for (const option of ALL.filter((one) => !(honours(scenario, one) && isSet(scenario, one)))) {
    active[option] = DEFAULTS[option];
  }
  if (scenario.view === "plane") {
    for (const list of /** @type {const} */ (["sites", "fixedProxies"])) {
      active[list] = textOfEntries(entriesOf(active[list]).filter(({ y }) => y !== undefined));
    }
  }
  if (scenario.view === "plane" || active.sites || questionOf(scenario) === "best") {
    active.placement = "restricted";
  }
  return active;
}

/**
 * What the user has set that the answer takes no account of, in words.
 *
 * @param {Scenario} scenario
 */
export function idleOptions(scenario) {
  const idle = ALL.filter((option) => option !== "placement" && isSet(scenario, option) && !honours(scenario, option));
  const flat = /** @type {const} */ (["sites", "fixedProxies"]).filter(
    (list) => scenario.view === "plane" && entriesOf(scenario[list]).some(({ y }) => y === undefined),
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

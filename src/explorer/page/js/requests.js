/** @import {Scenario} from "./scenario.js" */
/** @import {Call, Quantity} from "./types.js" */
import { listOf } from "./lists.js";

const MOST_VIOLATIONS = 2000;

/** @param {string} text */
const given = (text) => text.trim() || undefined;

/** @param {Scenario} scenario */
export function candidatesOf({ positions, names, tieBreak }) {
  return { candidates: positions, candidateNames: names.some(Boolean) ? names : undefined, tieBreak };
}

/**
 * The side constraints in force: none for the paper's construction, which knows of none.
 *
 * @param {Scenario} scenario
 */
export function constraintsOf({ method, sites, rangeFrom, rangeTo, maxVoterDistance }) {
  if (method === "paper") {
    return {};
  }
  return {
    sites: given(sites) && listOf(sites),
    proxyRange: given(rangeFrom + rangeTo) && { from: given(rangeFrom), to: given(rangeTo) },
    maxVoterDistance: given(maxVoterDistance),
  };
}

/** @param {Scenario} scenario */
export const placementOf = (scenario) => (constraintsOf(scenario).sites ? "restricted" : scenario.placement);

/** @param {Scenario} scenario */
export function setupOf(scenario) {
  return { ...candidatesOf(scenario), placement: placementOf(scenario), ...constraintsOf(scenario) };
}

/**
 * @param {Scenario} scenario
 * @returns {Call}
 */
export function solveCall(scenario) {
  const byTheta = scenario.goal === "theta";
  const optimal = byTheta ? "solve" : "minimize-theta";
  return {
    route: scenario.method === "paper" ? "approximate" : optimal,
    body: { ...setupOf(scenario), ...(byTheta ? { theta: scenario.theta } : { maxProxies: scenario.budget }) },
  };
}

/**
 * @param {Scenario} scenario
 * @param {Quantity} theta
 * @returns {Call}
 */
export function verifyCall(scenario, theta) {
  const body = {
    ...candidatesOf(scenario),
    theta: theta.exact,
    proxies: listOf(scenario.ownProxies),
    maxVoterDistance: constraintsOf(scenario).maxVoterDistance,
    maxViolations: MOST_VIOLATIONS,
    explain: true,
  };
  return { route: "verify", body };
}

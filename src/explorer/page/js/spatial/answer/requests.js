/** @import {Call} from "../../shell/service/api.js" */
/** @import {Scenario} from "../scenario/format.js" */
import { isNoShare } from "../../math/exact.js";
import { refusal, unlessEmpty } from "../../shell/service/api.js";
import { rangeOf } from "../scenario/lengths.js";
import { checkList, entriesOf, listOf } from "../scenario/lists.js";
import { questionOf } from "../scenario/options.js";
import { countsVoters } from "../scenario/voters.js";
import { spaceOf } from "../space.js";

// Every function here takes a scenario without idle options, as `inForce` returns it.

const MOST_VIOLATIONS = 2000;
const ROUTES = { fewest: "solve", closest: "minimize-theta", best: "minimize-let-down" };

/** @param {string} text */
const given = (text) => text.trim() || undefined;

/** @param {Scenario} scenario */
export function candidatesOf(scenario) {
  const { positions, secondPositions, names } = scenario.candidates;
  const { point } = spaceOf(scenario);
  return {
    candidates: positions.map((x, i) => point(x, secondPositions[i])),
    candidateNames: names.some(Boolean) ? names : undefined,
  };
}

/**
 * The candidates and all conditions.
 *
 * @param {Scenario} scenario
 */
export function setupOf(scenario) {
  const space = spaceOf(scenario);
  const [sites, pins, region] = [scenario.sites.text, scenario.fixedProxies, scenario.voterRegion].map((text) => {
    const entries = entriesOf(text);
    return {
      places: unlessEmpty(entries.map(({ x, y }) => space.point(x, y))),
      names: entries.some(({ name }) => name) ? entries.map(({ name }) => name) : undefined,
    };
  });
  return {
    ...candidatesOf(scenario),
    ...space.ownSetup?.(scenario),
    tieExceptions: unlessEmpty(listOf(scenario.tieExceptions)),
    margin: given(scenario.margin),
    topK: given(scenario.topK),
    sites: sites.places,
    siteNames: sites.names,
    fixedProxies: pins.places,
    fixedProxyNames: pins.names,
    proxyRange: rangeOf(scenario),
    maxVoterDistance: given(scenario.maxVoterDistance),
    voterRegion: region.places,
  };
}

/** @param {Scenario} scenario */
export function votersOf(scenario) {
  const { positions, secondPositions, weights } = scenario.voters;
  const { point } = spaceOf(scenario);
  return {
    voters: positions.map((x, i) => point(x, secondPositions[i])),
    voterWeights: unlessEmpty(weights.map((weight) => weight.trim() || "1")),
  };
}

/**
 * Refuses what the service would explain in terms that do not fit the field, or could not know to be unclear.
 *
 * @param {Scenario} scenario
 */
export function checkTyping(scenario) {
  const whole = /^\s*0*[1-9]\d{0,8}\s*$/;
  if (questionOf(scenario) !== "fewest" && !whole.test(scenario.budget)) {
    throw refusal("/budget", "This is a whole number of seats, such as 3, and at least 1.");
  }
  if (scenario.topK && !whole.test(scenario.topK)) {
    throw refusal("/topK", "This is a whole number of favourites, such as 2, and at least 1.");
  }
  if (scenario.goal === "theta" && isNoShare(scenario.theta)) {
    throw refusal(
      scenario.theta === scenario.tolerance ? "/tolerance" : "/theta",
      "This is a share of the span, from 0% to 100%.",
    );
  }
  const { sites, fixedProxies, tieExceptions } = scenario;
  for (const [list, text] of Object.entries({ sites: sites.text, fixedProxies, tieExceptions })) {
    checkList(/[:(]/.test(text) ? "" : text, `/${list}`);
  }
  if (entriesOf(fixedProxies).some(({ x }) => /^\p{L}/u.test(x))) {
    throw refusal(
      "/fixedProxies",
      "Give a place, or the whole name of one site or candidate, such as “Ann (row 3)” for a namesake.",
    );
  }
  if (entriesOf(scenario.voterRegion).some(({ y }) => !y)) {
    throw refusal("/voterRegion", "A corner is two numbers in brackets, such as (0, 10).");
  }
}

/** @param {Scenario} scenario */
export const toleranceOf = ({ goal, theta, tolerance }) => (goal === "tolerance" ? { tolerance } : { theta });

/**
 * The request that answers the scenario's question.
 *
 * @param {Scenario} scenario
 * @param {object} [more] further fields
 * @returns {Call}
 */
export function solveCall(scenario, more) {
  const question = questionOf(scenario);
  const { method } = scenario;
  return {
    route: method === "optimal" ? spaceOf(scenario).routes + ROUTES[question] : "approximate",
    body: {
      ...setupOf(scenario),
      ...(question === "closest" ? {} : toleranceOf(scenario)),
      ...(countsVoters(scenario) ? votersOf(scenario) : {}),
      maxProxies: question === "fewest" ? undefined : scenario.budget.trim(),
      construction: method === "tight" ? method : undefined,
      ...more,
    },
  };
}

/**
 * @param {Scenario} scenario
 * @param {string} text the proxies, as the view writes them
 * @param {object} more the tolerance, and any further fields
 * @returns {Call}
 */
export function verifyCall(scenario, text, more) {
  const space = spaceOf(scenario);
  checkList(space.dimensions > 1 ? "" : text, "/proxies");
  const proxies = space.proxiesIn(text).map(([x, ...rest], index) => {
    const [y] = rest;
    if (rest.length !== space.dimensions - 1) {
      throw refusal(`/proxies/${index}`, "A proxy is two numbers with a space between, such as 2.5 4.");
    }
    return space.point(x, y);
  });
  return {
    route: `${space.routes}verify`,
    body: { ...setupOf(scenario), proxies, maxViolations: MOST_VIOLATIONS, ...more },
  };
}

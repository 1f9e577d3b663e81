/** @import {Scenario} from "../scenario/format.js" */
/** @import {Call} from "./api.js" */
import { checkList, entriesOf, listOf, pairsOf } from "../scenario/lists.js";
import { questionOf } from "../scenario/options.js";
import { countsVoters } from "../scenario/voters.js";
import { refusal } from "./api.js";

// Every function here takes a scenario without idle options, as `inForce` returns it.

const MOST_VIOLATIONS = 2000;
const ROUTES = { fewest: "solve", closest: "minimize-theta", best: "minimize-let-down" };

/** @param {string} text */
const given = (text) => text.trim() || undefined;

/** @type {<T>(list: T[]) => T[] | undefined} */
const unlessEmpty = (list) => (list.length > 0 ? list : undefined);

/** @type {(scenario: Scenario, route: string) => string} */
const routeIn = ({ view }, route) => (view === "plane" ? `plane/${route}` : route);

/** @type {(scenario: Scenario, x: string, y?: string) => string | {x: string, y: string}} */
const pointIn = ({ view }, x, y = "") => (view === "plane" ? { x, y } : x);

/** @param {Scenario} scenario */
export function candidatesOf(scenario) {
  const { view, positions, secondPositions, names, tieBreak } = scenario;
  return {
    candidates: positions.map((x, i) => pointIn(scenario, x, secondPositions[i])),
    candidateNames: names.some(Boolean) ? names : undefined,
    tieBreak: view === "line" ? tieBreak : undefined,
  };
}

/**
 * The candidates and all conditions.
 *
 * @param {Scenario} scenario
 */
export function setupOf(scenario) {
  const { view, rangeFrom, rangeTo } = scenario;
  const [sites, pins, region] = [scenario.sites, scenario.fixedProxies, scenario.voterRegion].map((text) => {
    const entries = entriesOf(text);
    return {
      places: unlessEmpty(entries.map(({ x, y }) => pointIn(scenario, x, y))),
      names: entries.some(({ name }) => name) ? entries.map(({ name }) => name) : undefined,
    };
  });
  return {
    ...candidatesOf(scenario),
    placement: view === "line" ? scenario.placement : undefined,
    tieExceptions: unlessEmpty(listOf(scenario.tieExceptions)),
    margin: given(scenario.margin),
    topK: given(scenario.topK),
    sites: sites.places,
    siteNames: sites.names,
    fixedProxies: pins.places,
    fixedProxyNames: pins.names,
    proxyRange: given(rangeFrom + rangeTo) ? { from: given(rangeFrom), to: given(rangeTo) } : undefined,
    maxVoterDistance: given(scenario.maxVoterDistance),
    voterRegion: region.places,
  };
}

/** @param {Scenario} scenario */
export function votersOf(scenario) {
  for (const list of /** @type {const} */ (["voters", "secondVoters", "voterWeights"])) {
    checkList(scenario[list], `/${list}`);
  }
  const [xs, ys] = [scenario.voters, scenario.secondVoters].map(listOf);
  if (scenario.view === "plane" && xs.length !== ys.length) {
    throw refusal("/secondVoters", `There are ${xs.length} positions, and ${ys.length} second coordinates.`);
  }
  return {
    voters: xs.map((x, i) => pointIn(scenario, x, ys[i])),
    voterWeights: unlessEmpty(listOf(scenario.voterWeights)),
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
  for (const list of /** @type {const} */ (["sites", "fixedProxies", "tieExceptions"])) {
    checkList(/[:(]/.test(scenario[list]) ? "" : scenario[list], `/${list}`);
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
    route: method === "optimal" ? routeIn(scenario, ROUTES[question]) : "approximate",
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
  const plane = scenario.view === "plane";
  checkList(plane ? "" : text, "/proxies");
  const proxies = (plane ? pairsOf(text) : listOf(text).map((x) => [x, ""])).map(([x, y, ...surplus], index) => {
    if (y === undefined || surplus.length > 0) {
      throw refusal(`/proxies/${index}`, "A proxy is two numbers with a space between, such as 2.5 4.");
    }
    return pointIn(scenario, x, y);
  });
  return {
    route: routeIn(scenario, "verify"),
    body: { ...setupOf(scenario), proxies, maxViolations: MOST_VIOLATIONS, ...more },
  };
}

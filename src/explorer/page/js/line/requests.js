/** @import {Call} from "../common/types.js" */
/** @import {Scenario} from "./scenario.js" */
import { refusal } from "../common/api.js";
import { checkList, listOf, placesOf } from "../common/lists.js";

const MOST_VIOLATIONS = 2000;

/** @param {string} text */
const given = (text) => text.trim() || undefined;

/** @param {string} text */
function namedList(text) {
  const places = placesOf(text);
  return {
    positions: places.length > 0 ? places.map((place) => place.position) : undefined,
    names: places.some((place) => place.name) ? places.map((place) => place.name) : undefined,
  };
}

/** @param {Scenario} scenario */
export function candidatesOf({ positions, names, tieBreak }) {
  return { candidates: positions, candidateNames: names.some(Boolean) ? names : undefined, tieBreak };
}

/** The figure asks at every redraw, and a list of sites can be long. @type {WeakMap<Scenario, ReturnType<typeof readConditions>>} */
const read = new WeakMap();

/**
 * The further conditions in force: none for a construction, which knows of none.
 *
 * @param {Scenario} scenario
 */
export function conditionsOf(scenario) {
  const conditions = read.get(scenario) ?? readConditions(scenario);
  read.set(scenario, conditions);
  return conditions;
}

/** @param {Scenario} scenario */
function readConditions(scenario) {
  if (scenario.method !== "optimal") {
    return {};
  }
  const { rangeFrom, rangeTo } = scenario;
  const [sites, pins] = [scenario.sites, scenario.fixedProxies].map(namedList);
  return {
    tieExceptions: given(scenario.tieExceptions) ? listOf(scenario.tieExceptions) : undefined,
    margin: given(scenario.margin),
    topK: Number(scenario.topK) === 1 ? undefined : given(scenario.topK),
    sites: sites.positions,
    siteNames: sites.names,
    fixedProxies: pins.positions,
    fixedProxyNames: pins.names,
    proxyRange: given(rangeFrom + rangeTo) ? { from: given(rangeFrom), to: given(rangeTo) } : undefined,
    maxVoterDistance: given(scenario.maxVoterDistance),
  };
}

/** @param {Scenario} scenario */
export function conditionCount(scenario) {
  const { siteNames: _, fixedProxyNames: __, ...conditions } = conditionsOf(scenario);
  return Object.values(conditions).filter(Boolean).length;
}

/** @param {Scenario} scenario */
export function placementOf(scenario) {
  if (scenario.method === "tight") {
    return "unrestricted";
  }
  return conditionsOf(scenario).sites ? "restricted" : scenario.placement;
}

/** @param {Scenario} scenario */
export function setupOf(scenario) {
  return { ...candidatesOf(scenario), placement: placementOf(scenario), ...conditionsOf(scenario) };
}

/**
 * Refuses what the service would explain in terms that do not fit the field, or could not know to be unclear.
 *
 * @param {Scenario} scenario
 */
export function checkTyping(scenario) {
  const whole = /^\s*0*[1-9]\d{0,8}\s*$/;
  if (scenario.goal === "budget" && !whole.test(scenario.budget)) {
    throw refusal("/budget", "The budget is a whole number of proxies, such as 3, and at least 1.");
  }
  const conditions = conditionsOf(scenario);
  if (conditions.topK && !whole.test(conditions.topK)) {
    throw refusal("/topK", "This is a whole number of favourites, such as 2, and at least 1.");
  }
  for (const list of /** @type {const} */ (["sites", "fixedProxies", "tieExceptions"])) {
    checkList(conditions[list] && !scenario[list].includes(":") ? scenario[list] : "", `/${list}`);
  }
  checkList(scenario.ownProxies, "/proxies");
}

/**
 * @param {Scenario} scenario
 * @returns {Call}
 */
export function solveCall(scenario) {
  const { goal, method, theta, tolerance, budget } = scenario;
  const aim = { theta: { theta }, tolerance: { tolerance }, budget: { maxProxies: budget.trim() } }[goal];
  const optimal = goal === "budget" ? "minimize-theta" : "solve";
  return {
    route: method === "optimal" ? optimal : "approximate",
    body: { ...setupOf(scenario), ...aim, construction: method === "tight" ? method : undefined },
  };
}

/**
 * @param {Scenario} scenario
 * @param {string} theta
 * @returns {Call}
 */
export function verifyCall(scenario, theta) {
  const own = { theta, proxies: listOf(scenario.ownProxies), maxViolations: MOST_VIOLATIONS, explain: true };
  return { route: "verify", body: { ...setupOf(scenario), ...own } };
}

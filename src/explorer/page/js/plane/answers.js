/** @import {Call} from "../common/types.js" */
/** @import {Scenario} from "./scenario.js" */
/** @import {Measures, Place, Solution, Verdict, View} from "./types.js" */
import { ApiError, post, rememberingPost } from "../common/api.js";
import { fieldOf, placeAt } from "./geometry.js";
import { pairsOf, placesIn, problemOf, solveCall, textOfPoints, verifyCall } from "./requests.js";

/** How long the first search may take. A longer one is for the user to ask for. */
const FIRST_SEARCH_MS = 3000;
const MOST_REMEMBERED = 30;

/** @typedef {{call: Call, answer: Measures, proxies: Place[], lowerBound: number}} Best */

/** The best that is known for the latest problems. A search that is cut short may not end alike twice. @type {Map<string, Best>} */
const known = new Map();

/** @type {ReturnType<typeof rememberingPost<Verdict>>} */
const askVerdict = rememberingPost();

/** @param {Scenario} scenario */
export const keyOf = (scenario) => JSON.stringify(problemOf(scenario));

/**
 * The computed proxies, if the search has run.
 *
 * @param {Scenario} scenario
 */
export const computedFor = (scenario) => known.get(keyOf(scenario))?.proxies;

/**
 * Keeps the fewer proxies and the higher bound of what was known and what is new.
 *
 * @param {Scenario} scenario
 * @param {Best} found
 */
function remember(scenario, found) {
  const key = keyOf(scenario);
  const old = known.get(key) ?? found;
  const fewer = found.proxies.length <= old.proxies.length ? found : old;
  const best = { ...fewer, lowerBound: Math.max(old.lowerBound, found.lowerBound) };
  known.delete(key);
  known.set(key, best);
  if (known.size > MOST_REMEMBERED) {
    known.delete([...known.keys()][0]);
  }
  return best;
}

/**
 * @param {Scenario} scenario
 * @param {AbortSignal} signal
 * @param {number} [milliseconds] by default, as long as the service allows
 */
export async function search(scenario, signal, milliseconds) {
  const call = solveCall(scenario, milliseconds);
  /** @type {Solution} */
  const answer = await post(call.route, call.body, signal);
  const proxies = answer.proxies.map(({ x, y }) => placeAt(x.exact, y.exact));
  return remember(scenario, { call, answer, proxies, lowerBound: answer.lowerBound });
}

/**
 * The search's answer, or the proxies that came with the scenario if they pass and are no more.
 *
 * @param {Scenario} scenario
 * @param {AbortSignal} signal
 */
async function bestFor(scenario, signal) {
  const best = known.get(keyOf(scenario)) ?? (await search(scenario, signal, FIRST_SEARCH_MS));
  const { foundProxies } = scenario;
  const proxies = placesIn(foundProxies);
  const { byKey } = fieldOf(scenario);
  const differ = proxies.some(({ key }, i) => key !== best.proxies[i]?.key);
  if (!differ || proxies.length > best.proxies.length || !proxies.every(({ key }) => byKey.has(key))) {
    return best;
  }
  const call = verifyCall(scenario, textOfPoints(proxies));
  const answer = await askVerdict(call.route, call.body, signal);
  return answer.representative ? remember(scenario, { ...best, call, answer, proxies }) : best;
}

/**
 * Asks the service for what the map shows. The user's own proxies are only checked, which needs no search.
 *
 * @param {Scenario} scenario
 * @param {AbortSignal} signal
 * @returns {Promise<View>}
 */
export async function viewOf(scenario, signal) {
  if (pairsOf(scenario.ownProxies).length > 0) {
    const call = verifyCall(scenario, scenario.ownProxies);
    const verdict = await askVerdict(call.route, call.body, signal);
    return {
      scenario,
      field: fieldOf(scenario),
      proxies: placesIn(scenario.ownProxies),
      call,
      answer: verdict,
      verdict,
    };
  }
  try {
    return { scenario, ...(await bestFor(scenario, signal)), field: fieldOf(scenario) };
  } catch (error) {
    if (!(error instanceof ApiError && error.is("limit-exceeded"))) {
      throw error;
    }
    // Checking takes more candidates than searching does. If it takes these, they can be drawn and chosen among.
    const { positions, secondPositions } = scenario;
    const trial = { ...problemOf(scenario), proxies: [{ x: positions[0], y: secondPositions[0] }], maxViolations: 1 };
    await post("plane/verify", trial, signal);
    return { scenario, field: fieldOf(scenario), proxies: [], call: solveCall(scenario), refused: error.problem };
  }
}

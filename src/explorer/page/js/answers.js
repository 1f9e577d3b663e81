/** @import {Scenario} from "./scenario.js" */
/** @import {Arrangement, Cells, Verification, View} from "./types.js" */
import { ApiError, rememberingPost } from "./api.js";
import { checkList, listOf } from "./lists.js";
import { candidatesOf, constraintsOf, setupOf, solveCall, verifyCall } from "./requests.js";

/** @type {ReturnType<typeof rememberingPost<Cells>>} */
const askCells = rememberingPost();
/** @type {ReturnType<typeof rememberingPost<Arrangement>>} */
const askSolution = rememberingPost();
/** @type {ReturnType<typeof rememberingPost<Arrangement>>} */
const askLayers = rememberingPost();
/** @type {ReturnType<typeof rememberingPost<Verification>>} */
const askVerdict = rememberingPost();

/**
 * Asks the service for everything that the figure shows. Only what has changed is asked again.
 *
 * @param {Scenario} scenario
 * @param {AbortSignal} signal
 * @returns {Promise<View>}
 */
export async function viewOf(scenario, signal) {
  const line = await askCells("cells", candidatesOf(scenario), signal);
  /** @type {View} */
  const bare = { scenario, line, call: solveCall(scenario), proxies: [], bisectors: [], layers: [] };
  try {
    return await withProxies(bare, signal);
  } catch (error) {
    if (error instanceof ApiError && error.is("unsatisfiable-constraints")) {
      return { ...bare, unsatisfiable: error.problem };
    }
    throw error;
  }
}

/**
 * @param {View} bare
 * @param {AbortSignal} signal
 * @returns {Promise<View>}
 */
async function withProxies(bare, signal) {
  const { scenario } = bare;
  checkList(constraintsOf(scenario).sites ? scenario.sites : "", "/sites");
  checkList(scenario.ownProxies, "/proxies");
  const solution = await askSolution(bare.call.route, bare.call.body, signal);
  const view = { ...bare, solution, proxies: solution.proxies, bisectors: solution.bisectors };
  if (scenario.showLayers) {
    const body = { ...setupOf(scenario), theta: solution.theta.exact, explain: true };
    view.layers = (await askLayers("solve", body, signal)).feasibilitySets ?? [];
  }
  if (listOf(scenario.ownProxies).length === 0) {
    return view;
  }
  const call = verifyCall(scenario, solution.theta);
  const verdict = await askVerdict(call.route, call.body, signal);
  return { ...view, call, verdict, proxies: verdict.proxies, bisectors: verdict.bisectors };
}

/** @import {Scenario} from "./scenario.js" */
/** @import {Arrangement, Cells, Verification, View} from "./types.js" */
import { ApiError, rememberingPost } from "../common/api.js";
import { compare, distance, exactly, fractionOf, over, quantityOf, times } from "../common/exact.js";
import { listOf } from "../common/lists.js";
import { candidatesOf, checkTyping, conditionsOf, setupOf, solveCall, verifyCall } from "./requests.js";

/** @type {ReturnType<typeof rememberingPost<Cells>>} */
const askCells = rememberingPost();
/** @type {Record<"solution" | "layers" | "proof", ReturnType<typeof rememberingPost<Arrangement>>>} */
const ask = { solution: rememberingPost(), layers: rememberingPost(), proof: rememberingPost() };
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
  checkTyping(scenario);
  const line = await askCells("cells", candidatesOf(scenario), signal);
  const call = solveCall(scenario);
  /** @type {View} */
  const view = { scenario, line, call, proxies: [], bisectors: [], layers: [], topK: 1 };
  try {
    const solution = await ask.solution(call.route, call.body, signal);
    Object.assign(view, { solution, allowed: solution, proxies: solution.proxies, bisectors: solution.bisectors });
  } catch (error) {
    if (!(error instanceof ApiError && error.is("unsatisfiable-constraints"))) {
      throw error;
    }
    Object.assign(view, { unsatisfiable: error.problem, allowed: typedTolerance(scenario, line) });
  }
  const { margin, topK = 1 } = conditionsOf(scenario);
  view.margin = margin === undefined ? undefined : quantityOf(fractionOf(margin));
  view.topK = Number(topK);

  if (scenario.showLayers && view.solution) {
    const body = { ...setupOf(scenario), theta: view.solution.theta.exact, explain: true };
    view.layers = (await ask.layers("solve", body, signal)).feasibilitySets ?? [];
  }
  if (listOf(scenario.ownProxies).length > 0 && view.allowed) {
    view.call = verifyCall(scenario, view.allowed.theta.exact);
    const verdict = await askVerdict(view.call.route, view.call.body, signal);
    Object.assign(view, { verdict, proxies: verdict.proxies, bisectors: verdict.bisectors });
  }
  if (scenario.showProof && isOptimum(view)) {
    const body = { ...call.body, prove: true };
    view.proved = { call: { ...call, body }, answer: await ask.proof(call.route, body, signal) };
  }
  return view;
}

/**
 * Whether the proxies on show are the fewest possible, or the best for their budget.
 *
 * @param {View} view
 */
export const isOptimum = ({ scenario, solution, verdict }) =>
  scenario.method === "optimal" && Boolean(solution) && !verdict;

/**
 * θ and the tolerance, where no answer states them.
 *
 * @param {Scenario} scenario
 * @param {Cells} line
 */
function typedTolerance({ goal, theta, tolerance }, { cells }) {
  if (goal === "budget") {
    return undefined;
  }
  const span = distance(exactly(cells[0].favorite.position), exactly(cells[cells.length - 1].favorite.position));
  const typed = goal === "theta" ? times(fractionOf(theta), span) : fractionOf(tolerance);
  const within = compare(typed, span) > 0 ? span : typed;
  return { theta: quantityOf(over(within, span)), tolerance: quantityOf(within) };
}

/** @import {Tracer} from "../answer/curve.js" */
/** @import {Scenario} from "../scenario/format.js" */
import { ApiError, ask, request } from "../../shell/service/api.js";
import { setupOf } from "../answer/requests.js";
import { conditionsSet, questionOf } from "../scenario/options.js";

/** The worst cases at θ = 1/2, 1/3 and so on. Each holds up to the θ before it. @type {Api.Bounds[]} */
const bounds = [];

/** @type {Tracer} */
export async function leastThetaOnLine(active, length, signal) {
  const body = { ...setupOf(active), candidateNames: undefined, maxProxies: length };
  const { points, minimumProxies } = /** @type {Api.Tradeoff} */ (
    await ask("curve", { route: "tradeoff", body }, signal)
  );
  if (points.length === 0) {
    throw new ApiError({ type: "urn:proxyline:problem:unsatisfiable-constraints", detail: "", minimumProxies });
  }
  return points.map(({ maxProxies, theta }) => ({ seats: maxProxies, share: theta, proved: true }));
}

/**
 * The worst case at θ = 1/2, 1/3 and so on, which is known only for the plain problem.
 *
 * @type {(active: Scenario, length: number, signal: AbortSignal) => Promise<number[]>}
 */
export async function worstCasesOnLine(active, length, signal) {
  const plain = questionOf(active) === "fewest" && conditionsSet(active).length === 0;
  while (plain && bounds.length < length) {
    bounds.push(await request(`bounds?theta=1/${bounds.length + 2}`, { signal }));
  }
  const placement = active.placement === "restricted" ? "restricted" : "unrestricted";
  return plain ? bounds.slice(0, length).map((at) => at[placement].exact) : [];
}

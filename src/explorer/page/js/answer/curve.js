/** @import {Curve} from "../figure/curve.js" */
/** @import {Quantity} from "../math/exact.js" */
/** @import {Scenario} from "../scenario/format.js" */
/** @import {SpatialAnswer} from "./types.js" */
import { curveLengthOf } from "../figure/curve.js";
import { compare, exactly, shareOf } from "../math/exact.js";
import { conditionsSet, questionOf } from "../scenario/options.js";
import { countsVoters } from "../scenario/voters.js";
import { ApiError, ask, problemIn, request } from "../service/api.js";
import { setupOf, solveCall } from "../service/requests.js";
import { conditionsOf, votersText } from "../text/claims.js";
import { count, percent, percentAbove, proxyCount, short } from "../text/words.js";
import { spaceOf } from "../views/view.js";
import { votersLetDown } from "./parts.js";
import { thetaOf } from "./plane.js";

const TITLES = {
  fewest: "The fewest proxies for each tolerance",
  closest: "The least tolerance for each number of seats",
  best: "The share let down with each number of seats",
};
/** The map's curve takes a search for each of its points. */
const POINT_SEARCH_MS = 700;

/** The worst cases at θ = 1/2, 1/3 and so on. Each holds up to the θ before it. @type {Api.Bounds[]} */
const bounds = [];

/** @typedef {{seats: number, share: Quantity, proved: boolean}} Step what a number of seats achieves */
/** @typedef {(active: Scenario, length: number, signal: AbortSignal) => Promise<Step[]>} Tracer */

/** @type {Tracer} */
async function leastLetDown(active, length, signal) {
  const limit = spaceOf(active).searchLimit(2);
  /** @type {Api.Committee | Api.PlaneCommittee} */
  const { curve = [], totalWeight } = await ask(
    "curve",
    // The curve shows no committee, so there is nothing to ask about ties.
    solveCall({ ...active, askAboutTies: false }, { maxProxies: length, curve: true, ...limit }),
    signal,
  );
  return curve.flatMap(({ maxProxies, letDownWeight, letDownShare, optimal }) => {
    const share = letDownWeight && totalWeight ? shareOf(letDownWeight, totalWeight) : letDownShare;
    return share ? { seats: maxProxies, share, proved: optimal } : [];
  });
}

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

/** @type {Tracer} */
export async function leastThetaOnMap(active, length, signal) {
  /** @type {Step[]} */
  const points = [];
  for (let seats = 1; seats <= length && points.at(-1)?.share.exact !== "0"; seats++) {
    const call = solveCall({ ...active, goal: "budget", budget: String(seats) }, { timeLimitMillis: POINT_SEARCH_MS });
    try {
      const found = /** @type {Api.PlaneLeastTheta} */ (await ask(`curve-${seats}`, call, signal));
      // What fewer seats achieve, more can too, even if their search was cut short.
      const [share, before] = [thetaOf(found), points.at(-1)?.share];
      points.push({
        seats,
        share: before && compare(exactly(before), exactly(share)) < 0 ? before : share,
        proved: found.optimal,
      });
    } catch (error) {
      problemIn(error, "unsatisfiable-constraints");
    }
  }
  return points;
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

/**
 * The curve of an answer's question, under its conditions. A construction is set against the optimum.
 *
 * @param {SpatialAnswer} answer
 * @param {AbortSignal} signal
 * @returns {Promise<Curve>}
 */
export async function spatialCurveOf(answer, signal) {
  const { allowed, proxies, verdict } = answer;
  const active = { ...answer.active, method: "optimal", ownProxies: "" };
  const [question, length, space] = [questionOf(active), curveLengthOf(active), spaceOf(active)];
  const [best, counted] = [question === "best", countsVoters(active)];
  let needed = "";
  const steps = await (best ? leastLetDown : space.traceTolerance)(active, length, signal).catch((error) => {
    const { minimumProxies } = problemIn(error, "unsatisfiable-constraints");
    needed = minimumProxies ? `These conditions take at least ${count(minimumProxies, "proxy", "proxies")}. ` : "";
    return [];
  });
  const points = steps.map((step) => {
    // A tolerance is rounded up, but not as far as the one that fewer proxies reach.
    const next = steps.findLast(({ seats, share }) => seats < step.seats && share.exact !== step.share.exact);
    const text = best ? percent(step.share) : percentAbove(step.share, next?.share);
    const given =
      question === "fewest" ? { goal: "theta", theta: text, tolerance: "" } : { budget: String(step.seats) };
    return { ...step, text, change: { ...given, ownProxies: "", method: "optimal" } };
  });
  const loss = counted ? votersLetDown(answer) : verdict?.letDownShare;
  const share = best ? loss : verdict?.representative !== false && allowed?.theta;
  const within = best && allowed ? `The tolerance is ${short(allowed.tolerance)}. ` : "";
  return {
    title: TITLES[question],
    byShare: question === "fewest",
    measure: best ? `Let down, of ${counted ? votersText(active) : space.scaleName}` : "Tolerance, of the span",
    holders: proxyCount,
    best: "best for these candidates",
    length,
    conditions:
      (points.length > 0 ? within : needed || "No arrangement meets these conditions. ") +
      (counted ? "" : `Voters are ${space.whereVotersAre(active)}. `) +
      conditionsOf(active, true),
    points,
    worst: await space.worstCases(active, length, signal),
    current:
      share && proxies.length > 0 && proxies.length <= length
        ? { seats: proxies.length, share, text: question === "closest" ? percentAbove(share) : percent(share) }
        : undefined,
  };
}

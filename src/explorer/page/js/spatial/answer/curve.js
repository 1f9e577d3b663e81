/** @import {Quantity} from "../../math/exact.js" */
/** @import {Curve} from "../../shell/figure/curve.js" */
/** @import {Scenario} from "../scenario/format.js" */
/** @import {SpatialAnswer} from "./types.js" */
import { shareOf } from "../../math/exact.js";
import { curveLengthOf } from "../../shell/figure/curve.js";
import { ask, problemIn } from "../../shell/service/api.js";
import { count, percent, percentAbove, proxyCount, short } from "../../ui/words.js";
import { questionOf } from "../scenario/options.js";
import { countsVoters } from "../scenario/voters.js";
import { spaceOf } from "../space.js";
import { conditionsOf, votersText } from "../text/claims.js";
import { votersLetDown } from "./parts.js";
import { solveCall } from "./requests.js";

const TITLES = {
  fewest: "The fewest proxies for each tolerance",
  closest: "The least tolerance for each number of seats",
  best: "The share let down with each number of seats",
};

/** @typedef {{seats: number, share: Quantity, proved: boolean}} Step what a number of seats achieves */
/** @typedef {(active: Scenario, length: number, signal: AbortSignal) => Promise<Step[]>} Tracer */

/** @type {Tracer} */
async function leastLetDown(active, length, signal) {
  const limit = spaceOf(active).searchLimit(2);
  // The curve shows no committee, so there is nothing to ask about ties.
  const call = solveCall({ ...active, askAboutTies: false }, { maxProxies: length, curve: true, ...limit });
  /** @type {Api.Committee | Api.PlaneCommittee} */
  const { curve = [], totalWeight } = await ask("curve", call, signal);
  return curve.flatMap(({ maxProxies, letDownWeight, letDownShare, optimal }) => {
    const share = letDownWeight && totalWeight ? shareOf(letDownWeight, totalWeight) : letDownShare;
    return share ? { seats: maxProxies, share, proved: optimal } : [];
  });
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
    return { ...step, text, change: { ...given, savedProxies: "", ownProxies: "", method: "optimal" } };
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
    worst: (await space.worstCases?.(active, length, signal)) ?? [],
    current:
      share && proxies.length > 0 && proxies.length <= length
        ? { seats: proxies.length, share, text: question === "closest" ? percentAbove(share) : percent(share) }
        : undefined,
  };
}

/** @import {Curve, Point} from "../figure/curve.js" */
/** @import {Scenario} from "../scenario/format.js" */
/** @import {Answer} from "./types.js" */
import { compare, exactly, shareOf } from "../math/exact.js";
import { conditionsSet, questionOf } from "../scenario/options.js";
import { countsVoters } from "../scenario/voters.js";
import { ApiError, ask, problemIn, refusal, request } from "../service/api.js";
import { setupOf, solveCall } from "../service/requests.js";
import { conditionsOf, regionText, scaleText, votersText } from "../text/claims.js";
import { count, short } from "../text/words.js";
import { FIRST_SEARCH_MS, thetaOf } from "./plane.js";

const LONGEST = 60;
/** The map's curve takes a search for each of its points. */
const POINT_SEARCH_MS = 700;

/** The worst cases at θ = 1/2, 1/3 and so on. Each holds up to the θ before it. @type {Api.Bounds[]} */
const bounds = [];

/** @typedef {(active: Scenario, length: number, signal: AbortSignal) => Promise<Point[]>} Tracer */

/** @type {Tracer} */
async function leastLetDown(active, length, signal) {
  const limit = active.view === "plane" ? { timeLimitMillis: 2 * FIRST_SEARCH_MS } : {};
  /** @type {Api.Committee | Api.PlaneCommittee} */
  const { curve = [], totalWeight } = await ask(
    "curve",
    solveCall(active, { maxProxies: length, curve: true, ...limit }),
    signal,
  );
  return curve.flatMap(({ maxProxies, letDownWeight, letDownShare, optimal }) => {
    const share = letDownWeight && totalWeight ? shareOf(letDownWeight, totalWeight) : letDownShare;
    return share ? { seats: maxProxies, share, proved: optimal } : [];
  });
}

/** @type {Tracer} */
async function leastThetaOnLine(active, length, signal) {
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
async function leastThetaOnMap(active, length, signal) {
  /** @type {Point[]} */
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
 * The curve of an answer's question, under its conditions. A construction is set against the optimum.
 *
 * @param {Answer} answer
 * @param {AbortSignal} signal
 * @returns {Promise<Curve>}
 */
export async function curveOf({ active: asked, allowed, proxies, verdict, votersLetDown }, signal) {
  const active = { ...asked, method: "optimal", ownProxies: "" };
  const [question, length] = [questionOf(active), Number(active.curveLength)];
  if (!(Number.isInteger(length) && length >= 2 && length <= LONGEST)) {
    throw refusal("/curveLength", `Give a whole number from 2 to ${LONGEST}.`);
  }
  const best = question === "best";
  const trace = best ? leastLetDown : active.view === "plane" ? leastThetaOnMap : leastThetaOnLine;
  let needed = "";
  const points = await trace(active, length, signal).catch((error) => {
    const { minimumProxies } = problemIn(error, "unsatisfiable-constraints");
    needed = minimumProxies ? `These conditions take at least ${count(minimumProxies, "proxy", "proxies")}. ` : "";
    return [];
  });
  // The worst case is known only for the plain problem on the line.
  const plain = question === "fewest" && active.view === "line" && conditionsSet(active).length === 0;
  while (plain && bounds.length < length) {
    bounds.push(await request(`bounds?theta=1/${bounds.length + 2}`, { signal }));
  }
  const placement = active.placement === "restricted" ? "restricted" : "unrestricted";
  const counted = countsVoters(active);
  const share = best
    ? counted
      ? votersLetDown
      : verdict?.letDownShare
    : verdict?.representative !== false && allowed?.theta;
  const within = best && allowed ? `The tolerance is ${short(allowed.tolerance)}. ` : "";
  return {
    question,
    measure: best ? `Let down, of ${counted ? votersText(active) : scaleText(active)}` : "Tolerance, of the span",
    length,
    conditions:
      (points.length > 0 ? within : needed || "No arrangement meets these conditions. ") +
      conditionsOf(active, true) +
      (active.view === "plane" && !counted ? ` Voters are ${regionText(active)}.` : ""),
    points,
    worst: plain ? bounds.slice(0, length).map((at) => at[placement].exact) : [],
    current:
      share && proxies.length > 0 && proxies.length <= length
        ? { seats: proxies.length, share, proved: true }
        : undefined,
  };
}

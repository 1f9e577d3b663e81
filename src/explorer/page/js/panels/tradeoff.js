/** @import {Bounds, TradeoffPoint, View} from "../types.js" */
/** @import {Curves} from "../figure/curve.js" */
import { ApiError, rememberingPost, request } from "../api.js";
import { byId, onResize } from "../dom.js";
import { showErrors } from "../errors.js";
import { drawCurves } from "../figure/curve.js";
import { Lane } from "../lane.js";
import { candidatesOf, constraintsOf } from "../requests.js";
import { update } from "../scenario.js";
import { watched } from "../status.js";

const LONGEST = 60;
const holder = byId("curve");
const lane = watched(
  new Lane("Tracing the curve", (error) => {
    holder.classList.add("stale");
    byId("curve-error").textContent = error?.message ?? "";
  }),
);

/** @type {Record<string, ReturnType<typeof rememberingPost<{points: TradeoffPoint[]}>>>} */
const ask = { unrestricted: rememberingPost(), restricted: rememberingPost() };

/** The paper's bounds at θ = 1/2, 1/3 and so on. Each holds up to the θ before it. @type {Bounds[]} */
const bounds = [];

/** @type {Curves | undefined} */
let shown;

function render() {
  if (shown) {
    drawCurves(holder, shown, (placement, budget) =>
      update({ goal: "budget", budget: String(budget), placement, ownProxies: "", method: "optimal" }),
    );
  }
}

/**
 * @param {View["scenario"]} scenario
 * @param {string} placement
 * @param {number} maxProxies
 * @param {AbortSignal} signal
 */
async function pointsOf(scenario, placement, maxProxies, signal) {
  const constraints = constraintsOf({ ...scenario, method: "optimal" });
  if (constraints.sites && placement === "unrestricted") {
    return [];
  }
  try {
    const body = { ...candidatesOf(scenario), candidateNames: undefined, ...constraints, placement, maxProxies };
    return (await ask[placement]("tradeoff", body, signal)).points;
  } catch (error) {
    if (error instanceof ApiError && error.is("unsatisfiable-constraints")) {
      return [];
    }
    throw error;
  }
}

/**
 * Draws the least θ for each number of proxies, under both placements.
 *
 * @param {View} view
 */
export function showTradeoff({ scenario, solution, proxies }) {
  const length = Number(scenario.curveLength);
  const valid = Number.isInteger(length) && length >= 2 && length <= LONGEST;
  const errors = [{ pointer: "/curveLength", detail: `Give a whole number from 2 to ${LONGEST}.` }];
  showErrors(["curveLength"], valid ? undefined : { type: "", detail: "", errors });
  if (!valid) {
    return;
  }
  lane.run(async (signal) => {
    const unrestricted = await pointsOf(scenario, "unrestricted", length, signal);
    const restricted = await pointsOf(scenario, "restricted", length, signal);
    while (bounds.length < length) {
      bounds.push(await request(`bounds?theta=1/${bounds.length + 2}`, { signal }));
    }
    const current = solution && { theta: solution.theta.approx, proxies: proxies.length };
    shown = { length, unrestricted, restricted, bounds: bounds.slice(0, length), current };
    holder.classList.remove("stale");
    byId("curve-error").textContent = "";
    render();
  });
}

onResize(holder, render);

/** @import {Curve} from "../figure/curve.js" */
/** @import {Scenario} from "../scenario.js" */
/** @import {Bounds, TradeoffPoint, View} from "../types.js" */
import { ApiError, refusal, rememberingPost, request } from "../../common/api.js";
import { byId, onResize, typed } from "../../common/dom.js";
import { showLegend } from "../../common/drawing/legend.js";
import { onTheme } from "../../common/drawing/palette.js";
import { canvasIn, redraw } from "../../common/drawing/style.js";
import { joined, showErrors } from "../../common/errors.js";
import { Lane } from "../../common/lane.js";
import { publish } from "../../common/publish/publish.js";
import { watched } from "../../common/status.js";
import { proxyCount } from "../../common/words.js";
import { conditionsInShort } from "../claims.js";
import { drawCurve, legendOfCurve, printCurve } from "../figure/curve.js";
import { conditionCount, placementOf, setupOf } from "../requests.js";
import { update } from "../scenario.js";

const LONGEST = 60;
const HEIGHT = 280;
const holder = byId("curve");
const svg = canvasIn(holder, "The fewest proxies against θ");
const content = svg.append("g");
const lane = watched(new Lane("Tracing the curve", (error) => show(undefined, error)));

/** @type {ReturnType<typeof rememberingPost<{points: TradeoffPoint[], minimumProxies?: number}>>} */
const ask = rememberingPost();

/** The worst cases at θ = 1/2, 1/3 and so on. Each holds up to the θ before it. @type {Bounds[]} */
const bounds = [];

/** @type {Curve | undefined} */
let shown;

function render() {
  const curve = shown;
  if (curve) {
    const { placement } = curve;
    /** @param {number} budget */
    const pick = (budget) =>
      update({ goal: "budget", budget: String(budget), placement, ownProxies: "", method: "optimal" });
    svg.attr("width", holder.clientWidth).attr("height", HEIGHT);
    redraw(content, () => drawCurve(content, curve, holder.clientWidth, HEIGHT, pick));
    showLegend(byId("curve-legend"), legendOfCurve(curve));
  }
}

/**
 * @param {Curve | undefined} curve
 * @param {ApiError} [error]
 */
function show(curve, error) {
  shown = curve ?? shown;
  holder.classList.toggle("stale", !curve);
  typed("export-curve", HTMLButtonElement).disabled = !curve?.points.length;
  byId("curve-error").textContent = joined(showErrors(["curveLength"], error?.problem));
  render();
}

/**
 * @param {Scenario} scenario
 * @param {number} maxProxies
 * @param {AbortSignal} signal
 */
async function trace(scenario, maxProxies, signal) {
  try {
    return await ask("tradeoff", { ...setupOf(scenario), candidateNames: undefined, maxProxies }, signal);
  } catch (error) {
    if (error instanceof ApiError && error.is("unsatisfiable-constraints")) {
      return { points: [], minimumProxies: error.problem.minimumProxies };
    }
    throw error;
  }
}

/**
 * Draws the least θ for each number of proxies, under the conditions in force.
 *
 * @param {View} view
 */
export function showTradeoff(view) {
  const { allowed, proxies } = view;
  // A construction is set against the optimum under its own conditions.
  const constructed = view.scenario.method !== "optimal";
  const none = {
    sites: "",
    fixedProxies: "",
    rangeFrom: "",
    rangeTo: "",
    maxVoterDistance: "",
    margin: "",
    topK: "",
    tieExceptions: "",
  };
  const placement = placementOf(view.scenario);
  const scenario = { ...view.scenario, ...(constructed ? none : {}), placement, method: "optimal" };
  lane.run(async (signal) => {
    const length = Number(scenario.curveLength);
    if (!(Number.isInteger(length) && length >= 2 && length <= LONGEST)) {
      throw refusal("/curveLength", `Give a whole number from 2 to ${LONGEST}.`);
    }
    const { points, minimumProxies } = await trace(scenario, length, signal);
    // The worst case is known only for the plain problem.
    const plain = conditionCount(scenario) === 0;
    while (plain && bounds.length < length) {
      bounds.push(await request(`bounds?theta=1/${bounds.length + 2}`, { signal }));
    }
    const conditions = conditionsInShort(scenario);
    const needed = minimumProxies
      ? `These conditions take at least ${proxyCount(minimumProxies)}, whatever θ is.`
      : "No number of proxies meets these conditions, whatever θ is.";
    const advice =
      points.length > 0 ? "Each point is the least θ that so many proxies can keep. Pick one to see them." : needed;
    byId("curve-note").textContent = `${advice} ${conditions}`;
    show({
      length,
      placement: view.scenario.method === "tight" ? placement : view.scenario.placement,
      conditions,
      points,
      worst: plain ? bounds.slice(0, length).map((at) => at[placement].exact) : [],
      current:
        allowed && proxies.length > 0 && view.verdict?.representative !== false
          ? { theta: allowed.theta, proxies: proxies.length }
          : undefined,
    });
  });
}

byId("export-curve").addEventListener("click", () => {
  const curve = shown;
  if (curve) {
    const title = `The fewest proxies against θ. ${curve.conditions}`;
    publish({ name: "curve", title, draw: (parent, width) => printCurve(parent, curve, width) });
  }
});
onResize(holder, render);
onTheme(render);

/** @import {Problem} from "../../shell/service/api.js" */
/** @import {Scenario} from "../scenario/format.js" */
/** @import {Option} from "../scenario/options.js" */
/** @import {Poll, SpatialAnswer} from "./types.js" */
import { shareOf } from "../../math/exact.js";
import { byKey, placeFrom } from "../../math/places.js";
import { ask, problemIn } from "../../shell/service/api.js";
import { inForce, isSet, OPTIONS, questionOf, without } from "../scenario/options.js";
import { textOfPlaces } from "../scenario/proxy-edits.js";
import { showsVoters } from "../scenario/voters.js";
import { spaceOf } from "../space.js";
import { thetaOf } from "./parts.js";
import { checkTyping, solveCall, verifyCall, votersOf } from "./requests.js";

/** A budget that leaves only the conditions to decide the least θ. */
const AMPLE_SEATS = 1000;

/**
 * Asks the service for everything that the line or the map shows. Only what has changed is asked again.
 *
 * @param {Scenario} scenario
 * @param {AbortSignal} signal
 */
export async function spatialAnswerTo(scenario, signal) {
  const active = inForce(scenario);
  checkTyping(active);
  const answer = await spaceOf(active).arrange(scenario, active, signal);
  const { obstacle } = answer;
  if (obstacle?.kind === "unsatisfiable" && obstacle.problem.toleranceHelps && questionOf(scenario) === "fewest") {
    obstacle.workableTheta = await workableTheta(active, signal).catch((error) => void problemIn(error));
  }
  if (obstacle?.kind === "unsatisfiable") {
    obstacle.waysOut = await waysOut(scenario, obstacle.problem, signal);
  }
  if (showsVoters(scenario) && answer.proxies.length > 0) {
    try {
      answer.poll = await pollOf(answer, signal);
      await spaceOf(active).afterCounting?.(answer, signal);
    } catch (error) {
      answer.poll = { kind: "refused", problem: problemIn(error) };
    }
  }
  return answer;
}

/** The conditions that a refusal names, as far as the user has set them. @type {(scenario: Scenario, problem: Problem) => Option[][]} */
const droppable = (scenario, { inTheWay = [] }) =>
  [...new Set(inTheWay.map((field) => field.split("/")[0]))]
    .map((field) => /** @type {Option[]} */ (field === "proxyRange" ? ["rangeFrom", "rangeTo"] : [field]))
    .filter((options) => options.some((one) => one in OPTIONS && one !== "placement" && isSet(scenario, one)));

/**
 * A refusal names one conflict, and others may wait behind it. So each way out is followed until there is an arrangement.
 *
 * @type {(scenario: Scenario, problem: Problem, signal: AbortSignal) => Promise<Option[][]>}
 */
async function waysOut(scenario, problem, signal) {
  /** @type {(dropped: Option[]) => Promise<Option[][]>} */
  async function follow(dropped) {
    const looser = { ...scenario, ...without(dropped) };
    try {
      await ask(`without ${dropped}`, solveCall(inForce(looser), spaceOf(looser).searchLimit(0.2)), signal);
      return [dropped.toSorted()];
    } catch (error) {
      const refused = problemIn(error);
      const [next] = droppable(looser, refused);
      return next ? follow([...dropped, ...next]) : refused.inTheWay ? [] : [dropped.toSorted()];
    }
  }
  const ways = (await Promise.all(droppable(scenario, problem).map(follow))).flat();
  return [...new Map(ways.map((way) => [`${way}`, way])).values()];
}

/** @type {(active: Scenario, signal: AbortSignal) => Promise<Api.Quantity>} */
async function workableTheta(active, signal) {
  const call = solveCall({ ...active, goal: "budget", budget: String(AMPLE_SEATS) }, spaceOf(active).searchLimit(1));
  /** @type {Api.Arrangement | Api.PlaneSolution} */
  const least = await ask("workable", call, signal);
  return "toleranceSquared" in least ? thetaOf(least) : least.theta;
}

/**
 * Has the verifier say whom each real voter follows and who is let down, and gives each proxy its share of the vote.
 *
 * @type {(answer: SpatialAnswer, signal: AbortSignal) => Promise<Poll>}
 */
async function pollOf(answer, signal) {
  const { active, proxies } = answer;
  const fields = { ...spaceOf(active).toleranceToCheck(answer), ...votersOf(active), maxViolations: 1 };
  /** @type {(more: object) => Promise<Api.Verification | Api.PlaneVerification>} */
  const check = (more) => ask("voters", verifyCall(active, textOfPlaces(proxies), { ...fields, ...more }), signal);
  const found = await check({ listVoters: true }).catch((error) => problemIn(error, "limit-exceeded") && check({}));
  const { letDownWeight, totalWeight, assignments = [], proxies: weighed = [] } = found;
  if (!letDownWeight || !totalWeight) {
    return { kind: "not asked" };
  }
  const proxyAt = byKey(proxies);
  for (const { weight, ...at } of weighed) {
    const proxy = proxyAt.get(placeFrom("position" in at ? at.position : at).key);
    if (proxy && weight) {
      proxy.share = shareOf(weight, totalWeight);
    }
  }
  const fates = assignments.map(({ proxies: followed, letDown }) => ({
    delegates: followed.flatMap((at) => proxyAt.get(placeFrom(at).key) ?? []),
    letDown,
  }));
  return { kind: "counted", letDown: shareOf(letDownWeight, totalWeight), assignments: fates };
}

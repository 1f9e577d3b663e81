/** @import {Scenario} from "../scenario/format.js" */
/** @import {Answer} from "./types.js" */
import { shareOf } from "../math/exact.js";
import { inForce, questionOf } from "../scenario/options.js";
import { textOfPlaces } from "../scenario/proxy-edits.js";
import { showsVoters } from "../scenario/voters.js";
import { ApiError, ask } from "../service/api.js";
import { checkTyping, solveCall, verifyCall, votersOf } from "../service/requests.js";
import { answerOnLine, holdElection } from "./line.js";
import { answerOnMap, FIRST_SEARCH_MS, thetaOf } from "./plane.js";

/** A budget that leaves only the conditions to decide the least θ. */
const AMPLE_SEATS = 1000;

/**
 * Asks the service for everything that the page shows about a scenario. Only what has changed is asked again.
 *
 * @param {Scenario} scenario
 * @param {AbortSignal} signal
 */
export async function answerTo(scenario, signal) {
  const active = inForce(scenario);
  checkTyping(active);
  const answer = await (scenario.view === "plane" ? answerOnMap : answerOnLine)(scenario, active, signal);
  if (answer.unsatisfiable?.toleranceHelps && questionOf(scenario) === "fewest") {
    await unlessRefused(() => findWorkableTheta(answer, signal));
  }
  if (showsVoters(scenario) && answer.proxies.length > 0) {
    answer.voterProblem = await unlessRefused(() => countVoters(answer, signal));
  }
  return answer;
}

/**
 * Runs a step that the answer can do without.
 *
 * @param {() => Promise<void>} step
 * @returns the refusal, if there is one
 */
async function unlessRefused(step) {
  try {
    await step();
    return undefined;
  } catch (error) {
    if (error instanceof ApiError && !error.temporary) {
      return error.problem;
    }
    throw error;
  }
}

/** @type {(answer: Answer, signal: AbortSignal) => Promise<void>} */
async function findWorkableTheta(answer, signal) {
  const { active } = answer;
  const limit = active.view === "plane" ? { timeLimitMillis: FIRST_SEARCH_MS } : {};
  const call = solveCall({ ...active, goal: "budget", budget: String(AMPLE_SEATS) }, limit);
  /** @type {Api.Arrangement | Api.PlaneSolution} */
  const least = await ask("workable", call, signal);
  answer.workableTheta = "toleranceSquared" in least ? thetaOf(least) : least.theta;
}

/** @type {(answer: Answer, signal: AbortSignal) => Promise<void>} */
async function countVoters(answer, signal) {
  const { active, proxies, allowed, toleranceSquared } = answer;
  if (!answer.votersLetDown) {
    const tolerance = toleranceSquared ? { toleranceSquared: toleranceSquared.exact } : { theta: allowed?.theta.exact };
    const call = verifyCall(active, textOfPlaces(proxies), { ...tolerance, ...votersOf(active), maxViolations: 1 });
    /** @type {Api.Verification | Api.PlaneVerification} */
    const { letDownWeight, totalWeight } = await ask("voters", call, signal);
    answer.votersLetDown = letDownWeight && totalWeight && shareOf(letDownWeight, totalWeight);
  }
  if (active.view === "line") {
    await holdElection(answer, signal);
  }
}

/** @import {Candidate} from "../../math/places.js" */
/** @import {LineAnswer, Proxy, Verdict} from "../answer/types.js" */
/** @import {Scenario} from "../scenario/format.js" */
import { compare, distance, fractionOf, over, quantityOf, times } from "../../math/exact.js";
import { placeFrom, placeOf } from "../../math/places.js";
import { accessTo } from "../../shell/answer.js";
import { ask, problemIn } from "../../shell/service/api.js";
import { holders, unanswered } from "../answer/parts.js";
import { candidatesOf, setupOf, solveCall, verifyCall, votersOf } from "../answer/requests.js";
import { listOf } from "../scenario/lists.js";
import { questionOf } from "../scenario/options.js";
import { tieQuestionIn } from "./ties.js";

/** Neighbours differ as long as the colours go round in turn. */
const COLOURS = 6;

/** @type {(answer: LineAnswer, favourites: Api.Favorite[]) => Candidate[]} */
export const candidatesFor = ({ candidateAt }, favourites) =>
  favourites.flatMap(({ position }) => candidateAt.get(position.exact) ?? []);

/** @type {(answer: LineAnswer, proxies: Api.PlacedProxy[]) => Proxy[]} */
function proxiesFrom(answer, proxies) {
  const holderOf = holders(answer);
  return proxies.map(({ position, favorite, favorites }, index) => ({
    ...placeOf(position),
    ...holderOf(placeOf(position)),
    favourites: candidatesFor(answer, favorites ?? [favorite]),
    colour: index % COLOURS,
  }));
}

/** @type {(answer: LineAnswer, found: Api.Verification) => Verdict} */
function verdictFrom(answer, found) {
  const [worst] = found.violations;
  return {
    ...found,
    ofLine: found,
    breaches: found.breaches.map(({ constraint, proxy }) => ({ constraint, place: placeOf(proxy) })),
    violations: found.violations.map((one) => ({
      voter: placeOf(one.voter),
      outline: [one.from, one.to].map(placeFrom),
    })),
    worst: worst && {
      voter: placeOf(worst.voter),
      favourites: candidatesFor(answer, worst.favorites ?? [worst.voterFavorite]),
      delegates: answer.proxies.filter(({ key }) => key === worst.proxy.exact),
      votes: candidatesFor(answer, worst.proxyFavorites ?? [worst.proxyFavorite]),
      gap: worst.gap,
    },
  };
}

/**
 * θ and the tolerance, where no answer states them.
 *
 * @param {LineAnswer} answer
 */
function typedTolerance({ active: { goal, theta, tolerance }, candidates }) {
  const span = distance(candidates[0].x, candidates[candidates.length - 1].x);
  const typed = goal === "theta" ? times(fractionOf(theta), span) : fractionOf(tolerance);
  const within = compare(typed, span) > 0 ? span : typed;
  return goal === "budget" ? undefined : { theta: quantityOf(over(within, span)), tolerance: quantityOf(within) };
}

/**
 * @param {Scenario} scenario
 * @param {Scenario} active
 * @param {AbortSignal} signal
 */
export async function answerOnLine(scenario, active, signal) {
  const best = questionOf(active) === "best";
  const own = listOf(active.ownProxies).length > 0;
  /** @type {LineAnswer} */
  const answer = { ...unanswered(scenario, active), view: "line", bisectors: [], layers: [] };
  try {
    /** @type {Api.Arrangement | Api.Committee} */
    const found = await ask("solution", answer.call, signal);
    const { theta, tolerance, bisectors, worstGap, optimal, noticeDetails = [] } = found;
    const proxies = proxiesFrom(answer, found.proxies);
    Object.assign(answer, { proxies, computed: proxies, bisectors, worstGap, optimal, response: found });
    answer.allowed = { theta, tolerance };
    answer.notices = own ? [] : noticeDetails;
    answer.guaranteedMaxProxies = "guaranteedMaxProxies" in found ? found.guaranteedMaxProxies : undefined;
  } catch (error) {
    answer.obstacle = { kind: "unsatisfiable", problem: problemIn(error, "unsatisfiable-constraints") };
    answer.response = answer.obstacle.problem;
    answer.allowed = typedTolerance(answer);
  }
  const solved = answer.computed.length > 0;
  const theta = answer.allowed?.theta.exact;
  if (theta && (own || (best && solved))) {
    const text = own ? active.ownProxies : answer.proxies.map(({ key }) => key).join(" ");
    const check = verifyCall(active, text, { theta, explain: true });
    /** @type {Api.Verification} */
    const found = await ask("verdict", check, signal);
    if (own) {
      const { proxies = [], bisectors = [], worstGap } = found;
      Object.assign(answer, { own, call: check, response: found, bisectors, worstGap });
      answer.proxies = proxiesFrom(answer, proxies);
    }
    answer.verdict = verdictFrom(answer, found);
  }
  if (active.showLayers && solved && !best) {
    const body = { ...setupOf(active), theta, explain: true };
    answer.layers =
      /** @type {Api.Arrangement} */ (await ask("layers", { route: "solve", body }, signal)).feasibilitySets ?? [];
  }
  if (active.showProof && active.method === "optimal" && solved && !answer.verdict) {
    const proving = solveCall(active, { prove: true });
    answer.proved = { call: proving, response: await ask("proof", proving, signal) };
  }
  return answer;
}

/**
 * Holds the election with the answer's proxies.
 *
 * @param {LineAnswer} answer
 * @param {AbortSignal} signal
 */
export async function holdElection(answer, signal) {
  const { active, proxies } = answer;
  const { tieExceptions } = setupOf(active);
  const tieBreak = active.askAboutTies ? undefined : active.tieBreak;
  const people = { proxies: proxies.map(({ key }) => key), ...votersOf(active) };
  const body = { ...candidatesOf(active), tieBreak, tieExceptions, ...people, rule: active.rule };
  const call = { route: "elect", body };
  try {
    answer.election = { call, response: await ask("election", call, signal) };
  } catch (error) {
    answer.tieQuestion = tieQuestionIn(problemIn(error, "invalid-value"));
    if (!answer.tieQuestion) {
      throw error;
    }
  }
}

/** @type {typeof accessTo<LineAnswer>} */
const accessToLine = accessTo;
export const { onAnswer: onLineAnswer, freshAnswer: freshLineAnswer } = accessToLine(({ view }) => view === "line");

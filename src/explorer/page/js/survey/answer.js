/** @import {Quantity} from "../math/exact.js" */
/** @import {Curve} from "../shell/figure/curve.js" */
/** @import {Call} from "../shell/service/api.js" */
/** @import {Picture} from "./components.js" */
/** @import {Scenario} from "./format.js" */
import { compare, quantityOf, shareOf } from "../math/exact.js";
import { remember } from "../math/memo.js";
import { curveLengthOf } from "../shell/figure/curve.js";
import { bestBound } from "../shell/longer-search.js";
import { ApiError, ask, post, problemIn } from "../shell/service/api.js";
import { count, listed, percent } from "../ui/words.js";
import { pictureOf } from "./components.js";
import { namesOf } from "./members.js";
import { byHead, chooseCall, keyOf, limitsShares, mostSeats, quotasInForce, quotasOf, verifyCall } from "./requests.js";

/**
 * @typedef {Api.SurveyCommittee | Api.SurveyVerification} Report what the verifier says of a committee
 * @typedef {{call: Call, found: Report & {lowerBound: Quantity, optimal: boolean}, longest: boolean, impossible?: boolean}} Search
 *   the longest has had all the time there is, and it is impossible if it is proved that no committee meets the shares
 * @typedef {{row: number, name: string, share: Quantity, followers: number, favourites: string[]}} Delegate
 * @typedef {NonNullable<Report["assignments"]>[number]} Assignment
 *
 * @typedef {object} SurveyAnswer
 * @property {"survey"} view
 * @property {Scenario} scenario
 * @property {Delegate[]} proxies the user's own if there are any, else the chosen ones
 * @property {boolean} own
 * @property {Call} call the request behind the delegates on show
 * @property {Report} report its answer
 * @property {Map<number, Assignment>} assignments by the member's row; a member without weight has none
 * @property {Report} chosen the best committee that is known
 * @property {Quantity} bound no committee that meets the conditions has a smaller loss
 * @property {boolean} optimal whether the chosen one is proved to be the best
 * @property {Search} search
 * @property {Search["found"] | undefined} unbound what is chosen without the quotas and shares, if there are any
 * @property {Picture} picture
 */

/** The service ends a search sooner, just before its deadline. */
export const LONGEST_SEARCH = { timeLimitMillis: 60_000 };
const MOST_REMEMBERED = 12;

/** @type {Map<string, Search>} */
const searches = new Map();

/** The service names conditions that cannot be met together by their fields. @type {(scenario: Scenario, fields: string[]) => string} */
function conflictText(scenario, fields) {
  /** @type {Record<string, string | undefined>} */
  const words = { siteRows: "who may serve", fixedRows: "who has a seat already", seats: "the number of seats" };
  const names = fields.map((field) => {
    const { group, value } = quotasOf(scenario)[Number(field.replace("quotas/", ""))] ?? {};
    return group ? `the quota for “${value}” under “${group}”` : (words[field.split("/")[0]] ?? "the limits on shares");
  });
  return `No choice of ${count(Number(scenario.budget), "delegate")} meets the conditions. In the way: ${listed([...new Set(names)])}.`;
}

/**
 * Where the shares are not met, the service refuses, and names the nearest committee. The page shows that one as what it is.
 *
 * @type {(scenario: Scenario, call: Call, signal: AbortSignal) => Promise<Omit<Search, "longest">>}
 */
async function chosenOrNearest(scenario, call, signal) {
  try {
    return { call, found: await post(call, signal) };
  } catch (error) {
    const problem = problemIn(error, "unsatisfiable-constraints");
    const { nearestRows, proved, inTheWay = [] } = problem;
    if (!nearestRows) {
      throw inTheWay.length > 0 ? new ApiError({ ...problem, detail: conflictText(scenario, inTheWay) }) : error;
    }
    const nearest = await verify("nearest", scenario, nearestRows.map(String), signal);
    const unproved = { lowerBound: quantityOf([0n, 1n]), optimal: false };
    return { call: nearest.call, found: { ...nearest.found, ...unproved }, impossible: proved };
  }
}

/** @type {(scenario: Scenario, signal: AbortSignal, longest?: boolean) => Promise<Search>} */
export async function search(scenario, signal, longest = false) {
  const key = keyOf(scenario);
  const anew = () => chosenOrNearest(scenario, chooseCall(scenario, longest ? LONGEST_SEARCH : {}), signal);
  return remember(searches, MOST_REMEMBERED, key, (!longest && searches.get(key)) || { ...(await anew()), longest });
}

/** @param {Report} report */
export const rowsOf = ({ proxies }) => proxies.map(({ row }) => String(row));

/** Negative if the first is the better committee. @type {(a: Report, b: Report) => number} */
const byMerit = (a, b) =>
  Number(b.acceptable) - Number(a.acceptable) || compare(a.loss, b.loss) || compare(a.meanDistance, b.meanDistance);

/** @type {(purpose: string, scenario: Scenario, rows: string[], signal: AbortSignal) => Promise<{call: Call, found: Report}>} */
async function verify(purpose, scenario, rows, signal) {
  const call = verifyCall(scenario, rows);
  return { call, found: await ask(purpose, call, signal) };
}

/**
 * Today's search, or the committee that came with the scenario if that is checked and does at least as well.
 *
 * @type {(scenario: Scenario, searched: Search, signal: AbortSignal) => Promise<{call: Call, found: Report}>}
 */
async function bestKnown(scenario, searched, signal) {
  const { foundDelegates: rows, provedFor } = scenario;
  const fits = provedFor === keyOf(scenario) && new Set(rows).size === searched.found.proxies.length;
  const stored = fits && `${rows}` !== `${rowsOf(searched.found)}` && (await verify("stored", scenario, rows, signal));
  return stored && byMerit(stored.found, searched.found) <= 0 ? stored : searched;
}

/** @type {(scenario: Scenario, signal: AbortSignal) => Promise<SurveyAnswer>} */
export async function surveyAnswerTo(scenario, signal) {
  const { members, parties, ownDelegates } = scenario;
  const [searched, picture] = await Promise.all([search(scenario, signal), pictureOf(members, signal)]);
  const best = await bestKnown(scenario, searched, signal);
  const own = ownDelegates.length > 0;
  const { call, found: report } = own ? await verify("own", scenario, ownDelegates, signal) : best;
  // With limits on shares, what was proved depends on the rule for ties, which a stored scenario does not record.
  const earlier = scenario.provedFor === keyOf(scenario) && !limitsShares(scenario) ? scenario.provedBound : "0";
  const bound = bestBound(earlier, searched.found.lowerBound, best.found.loss);
  const free = { ...scenario, quotas: [], minProxyShare: "", maxProxyShare: "" };
  const constrained = quotasInForce(scenario).length > 0 || limitsShares(scenario);
  const assignments = report.assignments ?? [];
  return {
    view: "survey",
    scenario,
    proxies: report.proxies.map(({ row, share, favoriteRows = [] }) => ({
      row,
      name: namesOf(members)[row],
      share,
      followers: assignments.filter(({ proxyRow }) => proxyRow === row).length,
      favourites: favoriteRows.map((party) => parties.names[party - members.answers.length]),
    })),
    ...{ own, call, report, bound, picture, chosen: best.found, search: searched },
    assignments: new Map(assignments.map((assignment) => [assignment.row, assignment])),
    optimal: best.found.acceptable && compare(best.found.loss, bound) <= 0,
    unbound: constrained ? (await search(free, signal)).found : undefined,
  };
}

/** A loss as a share: of the members' weight if there is a tolerance, and else of the greatest difference. @type {(answer: SurveyAnswer, loss: Quantity) => Quantity} */
export const asLossShare = ({ scenario, report }, loss) =>
  scenario.allowedGap.trim() ? shareOf(loss, report.totalWeight) : loss;

/** @type {(answer: SurveyAnswer, signal: AbortSignal) => Promise<Curve>} */
export async function surveyCurveOf(answer, signal) {
  const { scenario, report, proxies } = answer;
  const length = Math.max(scenario.seated.length, Math.min(curveLengthOf(scenario), mostSeats(scenario)));
  const { curve = [] } = await longestCurve(scenario, length, signal);
  /** @type {(seats: number, loss: Quantity) => {seats: number, share: Quantity, text: string}} */
  const spot = (seats, loss) => ({ seats, share: asLossShare(answer, loss), text: percent(asLossShare(answer, loss)) });
  return {
    title: "What each number of seats achieves",
    byShare: false,
    measure: scenario.allowedGap.trim() ? "Members let down" : "Difference, on average",
    holders: (seats) => count(seats, "delegate"),
    best: "the best choice",
    length,
    conditions:
      curve.length > 0
        ? `${byHead(scenario) ? "With one vote each, more seats need not do better. " : ""}A number of seats that cannot meet the conditions has no point.`
        : `The conditions cannot be met with ${count(length, "seat")}.`,
    points: curve.map(({ seats, loss, optimal }) => {
      // The answer on show has had a search to itself, and may know better.
      const known = seats === answer.chosen.proxies.length && answer.chosen.acceptable;
      return {
        ...spot(seats, known ? answer.chosen.loss : loss),
        proved: known ? answer.optimal : optimal,
        change: { budget: String(seats), ownDelegates: [] },
      };
    }),
    worst: [],
    current: proxies.length <= length ? spot(proxies.length, report.loss) : undefined,
  };
}

/**
 * Quotas can rule out many seats, such as one delegate from each of three districts. The curve then ends at the seats on show.
 *
 * @type {(scenario: Scenario, length: number, signal: AbortSignal) => Promise<Pick<Api.SurveyCommittee, "curve">>}
 */
async function longestCurve(scenario, length, signal) {
  try {
    const call = chooseCall({ ...scenario, budget: String(length) }, { curve: true, listVoters: false });
    return await ask("curve", call, signal);
  } catch (error) {
    problemIn(error, "unsatisfiable-constraints");
    return length > Number(scenario.budget) ? longestCurve(scenario, length - 1, signal) : {};
  }
}

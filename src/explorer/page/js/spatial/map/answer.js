/** @import {Candidate, Place} from "../../math/places.js" */
/** @import {Call} from "../../shell/service/api.js" */
/** @import {Step, Tracer} from "../answer/curve.js" */
/** @import {Journey, PlaneAnswer, Proxy} from "../answer/types.js" */
/** @import {Scenario} from "../scenario/format.js" */
import { compare, largest, quantityIn, rootOf } from "../../math/exact.js";
import { fingerprintOf } from "../../math/fingerprint.js";
import { remember, untilChanged } from "../../math/memo.js";
import { placeAt, placeFrom } from "../../math/places.js";
import { contains, hullOf, nearest, squaredDistance } from "../../math/plane-geometry.js";
import { bestBound } from "../../shell/longer-search.js";
import { ApiError, ask, post, problemIn } from "../../shell/service/api.js";
import { holders, thetaOf, unanswered } from "../answer/parts.js";
import { solveCall, toleranceOf, verifyCall, votersOf } from "../answer/requests.js";
import { entriesOf } from "../scenario/lists.js";
import { questionOf } from "../scenario/options.js";
import { placesIn, textOfPlaces } from "../scenario/proxy-edits.js";
import { countsVoters } from "../scenario/voters.js";

/** How long the first search may take. A longer one is for the user to ask for. */
export const FIRST_SEARCH_MS = 3000;
const MOST_REMEMBERED = 30;
const COLOURS = 6;

/** @typedef {Api.PlaneSolution | Api.PlaneLeastTheta | Api.PlaneCommittee} Found */
/** @typedef {{call: Call, found: Found, longest: boolean}} Search the longest has had all the time that the service allows */

/** The latest searches. One that is cut short may not end alike twice. @type {Map<string, Search>} */
const searches = new Map();

/** @param {Scenario} active */
export const searchKey = (active) => JSON.stringify(solveCall(active));

/**
 * @param {Scenario} active
 * @param {AbortSignal} signal
 * @param {number} [timeLimitMillis] by default, as long as the service allows
 */
export async function search(active, signal, timeLimitMillis) {
  const call = solveCall(active, { timeLimitMillis });
  const found = /** @type {Found} */ (await post(call, signal));
  const longest = timeLimitMillis === undefined;
  return remember(searches, MOST_REMEMBERED, searchKey(active), { call, found, longest });
}

/** The corners of the voters' region. */
const regionOf = untilChanged((/** @type {Candidate[]} */ candidates, /** @type {string} */ corners) =>
  hullOf([...candidates, ...entriesOf(corners).map(({ x, y }) => placeAt(x, y ?? ""))]),
);

/** @type {(answer: PlaneAnswer, place: Place) => Candidate[]} */
function favouritesAt({ candidates, candidateAt }, place) {
  const underfoot = candidateAt.get(place.key);
  return underfoot ? [underfoot] : nearest(candidates, place);
}

/**
 * Gives each place the first colour, counting from its own number, that no neighbouring cell has yet.
 *
 * @param {Place[]} places
 */
function coloursOf(places) {
  const cells = d3.Delaunay.from(places.map(({ x, y }) => [x.approx, y.approx]));
  /** @type {number[]} */
  const colours = [];
  for (const index of places.keys()) {
    const taken = [...cells.neighbors(index)].map((other) => colours[other]);
    colours.push([index % COLOURS, ...d3.range(COLOURS)].find((colour) => !taken.includes(colour)) ?? 0);
  }
  return colours;
}

/** @type {(answer: PlaneAnswer, places: Place[]) => Proxy[]} */
function proxiesAt(answer, places) {
  const [holderOf, colours] = [holders(answer), coloursOf(places)];
  return places.map((place, index) => ({
    ...place,
    ...holderOf(place),
    favourites: favouritesAt(answer, place),
    colour: colours[index],
  }));
}

/**
 * Has proxies checked at the scenario's tolerance, or for the second question at the one that the search reached.
 *
 * @param {Scenario} active
 * @param {string} text
 * @param {Found | undefined} found
 * @param {AbortSignal} signal
 */
async function verify(active, text, found, signal) {
  const tolerance =
    active.goal === "budget" ? { toleranceSquared: found?.toleranceSquared.exact } : toleranceOf(active);
  const call = verifyCall(active, text, { ...tolerance, ...(countsVoters(active) ? votersOf(active) : {}) });
  return { call, found: /** @type {Api.PlaneVerification} */ (await ask("verdict", call, signal)) };
}

/** What the third question makes least. @param {Found | Api.PlaneVerification} found */
const lossOf = (found) =>
  ("letDownWeight" in found && found.letDownWeight) ||
  ("letDownShare" in found && found.letDownShare) ||
  quantityIn("0");

/**
 * The proxies that came with the scenario, if they meet its conditions and do at least as well as today's search.
 *
 * @param {PlaneAnswer} answer
 * @param {Found} searched
 * @param {AbortSignal} signal
 */
async function storedIfNoWorse({ active, candidateAt }, searched, signal) {
  const places = placesIn(active.foundProxies, "plane");
  const question = questionOf(active);
  const seats = question === "fewest" ? searched.proxyCount : Number(active.budget);
  const differ = textOfPlaces(places) !== textOfPlaces(searched.proxies.map(placeFrom));
  const placed = active.sites.text || active.fixedProxies || places.every(({ key }) => candidateAt.has(key));
  const mayGain = !searched.optimal || question === "fewest";
  if (!(places.length > 0 && places.length <= seats && differ && placed && mayGain)) {
    return undefined;
  }
  const { call, found } = await verify(active, textOfPlaces(places), searched, signal);
  const noWorse = question === "best" ? compare(lossOf(found), lossOf(searched)) <= 0 : found.representative;
  // What the seats guarantee is the worst gap, which may be less than the search reached.
  const toleranceSquared = (question === "closest" && found.worstGapSquared) || found.toleranceSquared;
  return noWorse && found.breaches.length === 0 ? { call, found: { ...found, toleranceSquared }, places } : undefined;
}

/**
 * @param {PlaneAnswer} answer
 * @param {Place[]} places
 * @param {{call: Call, found: Found | Api.PlaneVerification}} result
 */
function take(answer, places, { call, found }) {
  const { toleranceSquared, worstGapSquared } = found;
  const notices = ("noticeDetails" in found && found.noticeDetails) || [];
  Object.assign(answer, { call, response: found, toleranceSquared, notices });
  answer.allowed = { theta: thetaOf(found), tolerance: rootOf(toleranceSquared) };
  answer.worstGap = worstGapSquared && rootOf(worstGapSquared);
  answer.proxies = proxiesAt(answer, places);
}

/** @type {(answer: PlaneAnswer, found: Api.PlaneVerification) => void} */
function takeVerdict(answer, found) {
  // Candidates on one line leave the voters no area, and only the real ones are judged.
  const { violations = [], violationCount = 0, representative = true } = found;
  const [worst] = violations;
  answer.verdict = {
    ...{ violationCount, representative, letDownShare: found.letDownShare },
    breaches: found.breaches.map(({ constraint, position }) => ({ constraint, place: placeFrom(position) })),
    violations: violations.map(({ voter, polygon }) => ({ voter: placeFrom(voter), outline: polygon.map(placeFrom) })),
    worst: worst && {
      voter: placeFrom(worst.voter),
      favourites: favouritesAt(answer, placeFrom(worst.voterFavorite)),
      delegates: answer.proxies.filter(({ key }) => key === placeFrom(worst.proxy).key),
      votes: favouritesAt(answer, placeFrom(worst.proxyFavorite)),
      gap: rootOf(worst.gapSquared),
    },
  };
}

/** @type {(answer: PlaneAnswer, result: Search, signal: AbortSignal) => Promise<void>} */
async function takeSearch(answer, result, signal) {
  const { found } = result;
  const stored = await storedIfNoWorse(answer, found, signal);
  take(answer, stored?.places ?? found.proxies.map(placeFrom), stored ?? result);
  const { active, proxies } = answer;
  answer.computed = proxies;
  answer.search = result;
  let reached = quantityIn(String(proxies.length));
  let bound = quantityIn("lowerBound" in found ? String(found.lowerBound) : "0");
  if (questionOf(active) === "best") {
    const checked = (await verify(active, textOfPlaces(proxies), found, signal)).found;
    takeVerdict(answer, checked);
    reached = lossOf(checked);
    bound = found.optimal ? reached : bound;
  } else if ("toleranceSquaredLowerBound" in found) {
    [reached, bound] = [(stored?.found ?? found).toleranceSquared, found.toleranceSquaredLowerBound];
  }
  const earlier = active.foundFor === fingerprintOf(searchKey(active)) ? active.foundBound : "0";
  answer.bound = bestBound(earlier, bound, reached);
  answer.optimal = compare(reached, answer.bound) <= 0;
}

/**
 * What a search has found and proved, if the next one may not do so again.
 *
 * @type {(answer: PlaneAnswer) => Partial<Scenario> | undefined}
 */
export const findingsOf = ({ active, own, optimal, search: searched, proxies, bound }) =>
  bound && !own && (!optimal || searched?.longest)
    ? { foundProxies: textOfPlaces(proxies), foundBound: bound.exact, foundFor: fingerprintOf(searchKey(active)) }
    : undefined;

/**
 * The user's own proxies are only checked. That needs no search, unless the search is to find the tolerance.
 *
 * @param {Scenario} scenario
 * @param {Scenario} active
 * @param {AbortSignal} signal
 */
export async function answerOnMap(scenario, active, signal) {
  const own = /\S/.test(active.ownProxies);
  const start = unanswered(scenario, active);
  /** @type {PlaneAnswer} */
  const answer = { ...start, region: regionOf(start.candidates, active.voterRegion), view: "plane" };
  let result = searches.get(searchKey(active));
  try {
    result ??= own && active.goal !== "budget" ? undefined : await search(active, signal, FIRST_SEARCH_MS);
  } catch (error) {
    if (error instanceof ApiError && error.is("limit-exceeded")) {
      // Checking takes more candidates than searching does. If it takes these, they can be drawn and chosen among.
      const first = textOfPlaces(answer.candidates.slice(0, 1));
      await verify({ ...active, goal: "theta", theta: "1" }, first, undefined, signal);
      answer.obstacle = { kind: "too large", problem: error.problem };
    } else {
      answer.obstacle = { kind: "unsatisfiable", problem: problemIn(error, "unsatisfiable-constraints") };
    }
    answer.response = answer.obstacle.problem;
    return answer;
  }
  if (own) {
    const checked = await verify(active, active.ownProxies, result?.found, signal);
    take(answer, placesIn(active.ownProxies, "plane"), checked);
    takeVerdict(answer, checked.found);
    Object.assign(answer, { own, computed: result?.found.proxies.map(placeFrom) ?? [] });
  } else if (result) {
    await takeSearch(answer, result, signal);
  }
  return answer;
}

/** @type {(answer: PlaneAnswer, voter: Place) => Journey} */
export function followOnMap(answer, voter) {
  const { region, proxies, toleranceSquared } = answer;
  const favourites = favouritesAt(answer, voter);
  const delegates = nearest(proxies, voter);
  const votes = delegates[0]?.favourites ?? [];
  const squared = largest(votes.map((vote) => squaredDistance(vote, favourites[0])));
  return {
    voter,
    favourites,
    delegates,
    votes,
    gap: squared && rootOf(squared),
    letDown: Boolean(squared && toleranceSquared && compare(squared, toleranceSquared) > 0),
    tied: favourites.length > 1 || delegates.length > 1,
    outside: !contains(region, voter),
  };
}

/** The map's curve takes a search for each of its points. */
const POINT_SEARCH_MS = 700;

/** @type {Tracer} */
export async function leastThetaOnMap(active, length, signal) {
  /** @type {Step[]} */
  const points = [];
  for (let seats = 1; seats <= length && points.at(-1)?.share.exact !== "0"; seats++) {
    const call = solveCall({ ...active, goal: "budget", budget: String(seats) }, { timeLimitMillis: POINT_SEARCH_MS });
    try {
      const found = /** @type {Api.PlaneLeastTheta} */ (await ask(`curve-${seats}`, call, signal));
      // What fewer seats achieve, more can too, even if their search was cut short.
      const [own, before] = [thetaOf(found), points.at(-1)?.share];
      points.push({ seats, share: before && compare(before, own) < 0 ? before : own, proved: found.optimal });
    } catch (error) {
      problemIn(error, "unsatisfiable-constraints");
    }
  }
  return points;
}

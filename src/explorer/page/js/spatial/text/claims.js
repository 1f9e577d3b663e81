/** @import {Headline} from "../../shell/views.js" */
/** @import {SpatialAnswer} from "../answer/types.js" */
/** @import {Scenario} from "../scenario/format.js" */
import { quantityIn } from "../../math/exact.js";
import {
  brief,
  count,
  listed,
  percent,
  percentAbove,
  placeText,
  proxyCount,
  short,
  shortAbove,
} from "../../ui/words.js";
import { votersLetDown } from "../answer/parts.js";
import { entriesOf } from "../scenario/lists.js";
import { questionOf } from "../scenario/options.js";
import { countsVoters, electorateOf, showsVoters } from "../scenario/voters.js";
import { placeOfEntry, spaceOf } from "../space.js";

/** @type {Record<string, string>} */
export const METHODS = { optimal: "The optimum", paper: "The paper’s construction", tight: "The tight construction" };

/** @param {string} text a number that the service has accepted */
export const typed = (text) => brief(quantityIn(text));

/** @param {string[]} places */
export const placesText = (places) => (places.length > 3 ? count(places.length, "place") : listed(places));

/**
 * θ and the tolerance in words. The least that seats can reach is rounded up, so that it serves when it is typed back.
 *
 * @param {SpatialAnswer} answer
 */
export function toleranceTexts({ active, allowed }) {
  const least = questionOf(active) === "closest";
  return {
    theta: allowed ? (least ? percentAbove : percent)(allowed.theta) : "",
    length: allowed ? (least ? shortAbove : short)(allowed.tolerance) : "",
  };
}

/**
 * Where proxies may stand: "anywhere", "chosen from the candidates" or "chosen from the 9 sites".
 *
 * @param {Scenario} active
 */
export function whereOf({ sites, placement, rangeFrom, rangeTo }) {
  const [from, to] = [rangeFrom && ` from ${typed(rangeFrom)}`, rangeTo && ` to ${typed(rangeTo)}`];
  const range = from && to ? from + to : from ? `${from} up` : to && ` up${to}`;
  const { length } = entriesOf(sites.text);
  if (length > 0) {
    return `chosen from the ${length === 1 ? "one site" : count(length, "site")}${range}`;
  }
  return `${placement === "restricted" ? "chosen from the candidates" : "anywhere"}${range}`;
}

/**
 * Every condition that an answer rests on, in one sentence.
 *
 * @param {Scenario} active
 * @param {boolean} [inFull] whether to state the usual rule for ties as well
 */
export function conditionsOf(active, inFull = false) {
  const { view, margin, topK, maxVoterDistance } = active;
  const space = spaceOf(active);
  const pins = entriesOf(active.fixedProxies);
  const at = placesText(pins.map((entry) => placeText(placeOfEntry(entry, view))));
  const who = pins.every(({ name }) => name) && pins.length <= 3 ? listed(pins.map(({ name }) => name)) : "";
  // The user's own proxies may break the rule for where to stand, if there is one for them.
  const own = /\S/.test(active.ownProxies);
  const free = space.dimensions > 1 && own && !active.sites.text ? { ...active, placement: "unrestricted" } : active;
  const clauses = [
    `Proxies ${free.placement === "restricted" ? (own ? "must be" : "are") : "may be"} ${whereOf(free)}`,
    space.tieClause?.(active, inFull),
    margin && `each has a margin of ${typed(margin)}`,
    topK && `everyone has ${Number(topK)} favourites`,
    pins.length > 0 && `${pins.length === 1 ? `${who || "one"} is` : `${who || "some"} are`} pinned at ${at}`,
    maxVoterDistance && `no voter is over ${typed(maxVoterDistance)} from their proxy`,
  ];
  return `${clauses.filter(Boolean).join("; ")}.`;
}

/** @param {SpatialAnswer} answer */
export const overSeats = ({ active, proxies }) =>
  questionOf(active) !== "fewest" && proxies.length > Number(active.budget);

/**
 * The real voters in a few words.
 *
 * @param {Scenario} scenario
 */
export function votersText(scenario) {
  const people = count(electorateOf(scenario).count, "voter");
  return scenario.voters.onCandidates ? "the votes for these candidates" : `the ${people}`;
}

/** @param {SpatialAnswer} answer */
function guarantee(answer) {
  const { allowed, active } = answer;
  const favourite = `the voter’s ${active.topK ? "favourites" : "favourite"}`;
  const every = spaceOf(active).everyVote(active);
  return allowed?.tolerance.exact === "0" || !allowed
    ? `${every} goes to ${favourite}.`
    : `${every} lands within ${toleranceTexts(answer).length} of ${favourite}.`;
}

/**
 * How many are let down, among those whom the question counts.
 *
 * @param {SpatialAnswer} answer
 */
function shortfall(answer) {
  const { active, verdict } = answer;
  const counted = countsVoters(active) && votersLetDown(answer);
  const share = counted || verdict?.letDownShare;
  const whom = counted ? votersText(active) : spaceOf(active).scaleName;
  const weighted = counted && active.voters.weights.length > 0 && !active.voters.onCandidates ? ", by weight" : "";
  const rule = `A voter is let down if their vote lands more than ${toleranceTexts(answer).length} from their favourite.`;
  if (counted ? counted.exact === "0" : verdict?.representative) {
    return counted ? { amount: `none of ${whom}`, reason: rule } : { amount: "nobody", reason: guarantee(answer) };
  }
  // A single point can be let down, and has no length.
  const part = share && share.exact !== "0" ? percent(share) : "a single point";
  const evenly = spaceOf(active).whereVotersAre(active);
  return {
    amount: `${counted ? "" : "voters on "}${part} of ${whom}${weighted}`,
    reason: rule,
    caveat: counted ? "" : `The share is of voters spread evenly ${evenly}. `,
  };
}

/**
 * @param {SpatialAnswer} answer
 * @returns {[finding: string, meaning: string, rank: string]}
 */
function claimOf(answer) {
  const { active, proxies, verdict, allowed, optimal } = answer;
  const question = questionOf(active);
  const many = proxyCount(proxies.length);
  const s = proxies.length === 1 ? "s" : "";
  const seats = count(Number(active.budget), "seat");
  const spare = proxies.length < Number(active.budget) ? ` ${many} ${s ? "does" : "do"} as well as ${seats} can.` : "";
  if (answer.obstacle?.kind === "too large") {
    return ["This is too much to search.", "You can still choose proxies, and have them checked.", ""];
  }
  if (!allowed || proxies.length === 0) {
    return ["No arrangement meets all the conditions.", "", ""];
  }
  const { amount, reason, caveat = "" } = shortfall(answer);
  if (answer.own && (!verdict?.representative || countsVoters(active))) {
    return [`Your ${many} let${s} down ${amount}.`, reason, caveat.trim()];
  }
  if (answer.own) {
    const sound = verdict?.breaches.length === 0 && !overSeats(answer);
    return [`Your ${many} ${sound ? `represent${s} everyone` : `break${s} a condition`}.`, guarantee(answer), ""];
  }
  if (question === "best") {
    const rank = optimal
      ? `No choice does better, though others may tie.${spare}`
      : "This is the best that the search found; a better choice may exist.";
    return [`${seats} let${Number(active.budget) === 1 ? "s" : ""} down ${amount}.`, reason, caveat + rank];
  }
  if (active.method !== "optimal") {
    const bound = `Whatever the candidates, it uses at most ${answer.guaranteedMaxProxies?.toLocaleString("en")}.`;
    return [`${METHODS[active.method]} uses ${many}.`, guarantee(answer), bound];
  }
  const unproved = spaceOf(active).unproved?.(answer) ?? "";
  if (question === "closest") {
    const least = `${optimal ? "the least" : "a possible"} tolerance is ${toleranceTexts(answer).theta} of the span`;
    return [`With ${seats}, ${least}.`, guarantee(answer), optimal ? `No choice comes closer.${spare}` : unproved];
  }
  return [`${many} ${s ? "is" : "are"} enough.`, guarantee(answer), s ? "" : optimal ? "No fewer will do." : unproved];
}

/**
 * @param {SpatialAnswer} answer
 * @param {boolean} [inFull] for a caption, which no fold stands beside
 * @returns {Headline}
 */
export function headlineOf(answer, inFull = false) {
  const { active, proxies, own } = answer;
  const [finding, meaning, rank] = claimOf(answer);
  const labels = proxies.map(({ label }) => label);
  const named = questionOf(active) === "best" && !own && labels.length > 0 && labels.every(Boolean);
  const lead = proxies.length === 1 ? "The seat goes to" : "The seats go to";
  const basis = `${rank} ${conditionsOf(active, inFull)}`.trim();
  return { finding, meaning, holders: named ? [lead, listed(labels, 10)] : undefined, basis };
}

/** @param {SpatialAnswer} answer */
export function captionOf(answer) {
  const { finding, meaning, basis } = headlineOf(answer, true);
  const { title, doubts } = answer.scenario;
  const doubt =
    doubts.includes("voters") &&
    showsVoters(answer.active) &&
    "The votes stand where the candidates stood before an edit.";
  return [title && `${title}:`, finding.replace(/^Your (\S+)/, "$1 chosen"), meaning, basis, doubt]
    .filter(Boolean)
    .join(" ");
}

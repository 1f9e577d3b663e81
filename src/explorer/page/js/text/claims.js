/** @import {Answer} from "../answer/types.js" */
/** @import {Scenario} from "../scenario/format.js" */
import { quantityIn } from "../math/exact.js";
import { placeOfEntry } from "../math/places.js";
import { entriesOf, listOf } from "../scenario/lists.js";
import { questionOf } from "../scenario/options.js";
import { countsVoters, electorateOf, scaleOf } from "../scenario/voters.js";
import { brief, count, listed, percent, placeText, proxyCount, short } from "./words.js";

/**
 * The answer in plain words.
 *
 * @typedef {object} Headline
 * @property {string} finding the few words that answer the question
 * @property {string} meaning what that means for the voters
 * @property {string} holders who gets the seats, where that is the question
 * @property {string} basis whether it can be bettered, and the conditions that it rests on
 */

/** @type {Record<string, string>} */
export const METHODS = { optimal: "The optimum", paper: "The paper’s construction", tight: "The tight construction" };

/** @param {string} text a number that the service has accepted */
const typed = (text) => brief(quantityIn(text));

/**
 * Where proxies may stand: "anywhere", "chosen from the candidates" or "chosen from the 9 sites".
 *
 * @param {Scenario} active
 */
export function whereOf({ sites, placement, rangeFrom, rangeTo }) {
  const range = rangeFrom ? ` from ${typed(rangeFrom)} to ${typed(rangeTo)}` : "";
  const { length } = entriesOf(sites);
  if (length > 0) {
    return `chosen from the ${length === 1 ? "one site" : count(length, "site")}${range}`;
  }
  return `${placement === "restricted" ? "chosen from the candidates" : "anywhere"}${range}`;
}

/** Where the voters of the map are. @param {Scenario} active */
export function regionText(active) {
  const scale = active.voterRegion ? scaleOf(active) : undefined;
  return scale?.region === active.voterRegion ? `anywhere from ${scale.text}` : "inside the outline";
}

/**
 * Every condition that an answer rests on, in one sentence.
 *
 * @param {Scenario} active
 * @param {boolean} [inFull] whether to state the usual rule for ties as well
 */
export function conditionsOf(active, inFull = false) {
  const { view, tieBreak, tieExceptions, margin, topK, maxVoterDistance } = active;
  /** @param {string[]} places */
  const at = (places) => (places.length > 3 ? count(places.length, "place") : listed(places));
  const pins = entriesOf(active.fixedProxies).map((entry) => placeText(placeOfEntry(entry, view)));
  const exceptions = listOf(tieExceptions).map(typed);
  // The user's own proxies may break the rule for where to stand, and on the map only sites make such a rule.
  const own = /\S/.test(active.ownProxies);
  const free = view === "plane" && own && !active.sites ? { ...active, placement: "unrestricted" } : active;
  const clauses = [
    `Proxies ${free.placement === "restricted" ? (own ? "must be" : "are") : "may be"} ${whereOf(free)}`,
    view === "line" &&
      (inFull || tieBreak === "right" || tieExceptions) &&
      `ties go ${tieBreak}${exceptions.length > 0 ? ` except at ${at(exceptions)}` : ""}`,
    margin && `each has a margin of ${typed(margin)}`,
    topK && `everyone has ${Number(topK)} favourites`,
    pins.length > 0 && `${pins.length === 1 ? "one is" : "some are"} pinned at ${at(pins)}`,
    maxVoterDistance && `no voter is over ${typed(maxVoterDistance)} from their proxy`,
  ];
  return `${clauses.filter(Boolean).join("; ")}.`;
}

/** @param {Answer} answer */
export const overSeats = ({ active, proxies }) =>
  questionOf(active) !== "fewest" && proxies.length > Number(active.budget);

/**
 * The real voters in a few words.
 *
 * @param {Scenario} scenario
 */
export function votersText(scenario) {
  const people = count(electorateOf(scenario).count, "voter");
  return scenario.votersOnCandidates ? "the votes cast" : `the ${people}`;
}

/** @param {Scenario} scenario */
export const scaleText = ({ view }) => (view === "plane" ? "the region" : "the span");

/** @param {Answer} answer */
function guarantee({ allowed, active }) {
  const favourite = `the voter’s ${active.topK ? "favourites" : "favourite"}`;
  const every = active.view === "plane" ? `For voters ${regionText(active)}, every` : "Every";
  return allowed?.tolerance.exact === "0" || !allowed
    ? `${every} vote goes to ${favourite}.`
    : `${every} vote lands within ${short(allowed.tolerance)} of ${favourite}.`;
}

/**
 * How many are let down, among those whom the question counts.
 *
 * @param {Answer} answer
 */
function shortfall(answer) {
  const { active, verdict, votersLetDown, allowed } = answer;
  const counted = countsVoters(active) && votersLetDown;
  const share = counted || verdict?.letDownShare;
  const whom = counted ? votersText(active) : scaleText(active);
  const weighted = counted && active.voterWeights.trim() && !active.votersOnCandidates ? ", by weight" : "";
  const rule = `A voter is let down if their vote lands more than ${allowed ? short(allowed.tolerance) : ""} from their favourite.`;
  if (counted ? counted.exact === "0" : verdict?.representative) {
    return counted ? { amount: `none of ${whom}`, reason: rule } : { amount: "nobody", reason: guarantee(answer) };
  }
  // A single point can be let down, and has no length.
  const part = share && share.exact !== "0" ? percent(share) : "a single point";
  const evenly = active.view === "plane" ? regionText(active) : "between the outermost candidates";
  return {
    amount: `${counted ? "" : "voters on "}${part} of ${whom}${weighted}`,
    reason: rule,
    caveat: counted ? "" : `The share is of voters spread evenly ${evenly}. `,
  };
}

/**
 * @param {Answer} answer
 * @returns {[finding: string, meaning: string, rank: string]}
 */
function claimOf(answer) {
  const { active, proxies, verdict, allowed, optimal } = answer;
  const question = questionOf(active);
  const many = proxyCount(proxies.length);
  const s = proxies.length === 1 ? "s" : "";
  const seats = count(Number(active.budget), "seat");
  const spare = proxies.length < Number(active.budget) ? ` ${many} ${s ? "does" : "do"} as well as ${seats} can.` : "";
  if (answer.tooLarge) {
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
  if (question === "closest") {
    const bound = answer.leastTolerance ? short(answer.leastTolerance) : "0";
    const rank = optimal
      ? `No choice comes closer.${spare}`
      : `The search was cut short: as little as ${bound} might be possible.`;
    return [
      `With ${seats}, ${optimal ? "the least" : "a possible"} tolerance is ${percent(allowed.theta)} of the span.`,
      guarantee(answer),
      rank,
    ];
  }
  const unproved = `Fewer might do: the search was cut short, and showed only that it takes at least ${answer.lowerBound}.`;
  return [`${many} ${s ? "is" : "are"} enough.`, guarantee(answer), s ? "" : optimal ? "No fewer will do." : unproved];
}

/**
 * @param {Answer} answer
 * @param {boolean} [inFull] for a caption, which no fold stands beside
 * @returns {Headline}
 */
export function headlineOf(answer, inFull = false) {
  const { active, proxies, own } = answer;
  const [finding, meaning, rank] = claimOf(answer);
  const named = questionOf(active) === "best" && !own && proxies.length > 0 && proxies.every(({ label }) => label);
  return {
    finding,
    meaning,
    holders: named
      ? listed(
          proxies.map(({ label }) => label),
          10,
        )
      : "",
    basis: `${rank} ${conditionsOf(active, inFull)}`.trim(),
  };
}

/** @param {Answer} answer */
export function captionOf(answer) {
  const { finding, meaning, basis } = headlineOf(answer, true);
  const { title } = answer.scenario;
  return [title && `${title}:`, finding.replace(/^Your (\S+)/, "$1 chosen"), meaning, basis].filter(Boolean).join(" ");
}

/** @import {Call} from "../shell/service/api.js" */
/** @import {Members, Question, Quota, Scenario} from "./format.js" */
import { asShare, isNoShare } from "../math/exact.js";
import { fingerprintOf } from "../math/fingerprint.js";
import { once } from "../math/memo.js";
import { refusal, unlessEmpty } from "../shell/service/api.js";
import { count } from "../ui/words.js";
import { cellsOf, namesOf, valuesIn } from "./members.js";
import { weightOf } from "./questions.js";

// The parties are further rows, after the members'.

const WHOLE = /^\s*\d{1,9}\s*$/;

/** @param {Question} question */
function questionOf(question) {
  const { name, kind, words, ends } = question;
  return {
    name,
    kind,
    weight: weightOf(question).trim() === "1" ? undefined : weightOf(question),
    ...(kind === "scale" && ends ? { from: ends[0] || undefined, to: ends[1] || undefined } : {}),
    ...(words.length === 0 ? {} : kind === "choice" ? { labels: words } : { from: 0, to: words.length - 1 }),
  };
}

/** @param {Scenario} scenario */
function tableOf({ members, parties, tieSeed }) {
  const { questions, answers, weights, groups } = members;
  // A seed draws the lot from names, so members who have none go by their numbers.
  const names = members.names.length === 0 && tieSeed.trim() ? namesOf(members) : members.names;
  /** @type {<T>(list: T[], filler: T) => T[]} */
  const padded = (list, filler) => [...list, ...parties.names.map(() => filler)];
  return {
    answers: [...cellsOf(answers), ...cellsOf(parties.answers)],
    questions: questions.map(questionOf),
    names: names.length > 0 ? [...names, ...parties.names] : undefined,
    weights: weights.length > 0 ? padded(weights, "0") : undefined,
    groups: unlessEmpty(
      groups.map(({ name, values }) => ({ name, values: padded(values, "").map((value) => value || null) })),
    ),
    candidateRows: unlessEmpty(parties.names.map((_, i) => answers.length + i)),
  };
}

/** The rows of those who may be chosen. @param {Scenario} scenario */
export function eligibleRows({ members, servingGroup: [group, value], nominees, declined }) {
  const values = members.groups.find(({ name }) => name === group)?.values;
  const rows = nominees.length > 0 ? nominees.map(Number) : [...members.answers.keys()];
  const unwilling = new Set(declined.map(Number));
  return rows.filter((row) => !unwilling.has(row) && (!values || values[row] === value));
}

/** Whether each delegate has one vote. @param {Scenario} scenario */
export const byHead = ({ votes }) => votes === "equal";

/** Whether a delegate's share is limited. With one vote each, the limits are kept but idle. @param {Scenario} scenario */
export const limitsShares = (scenario) =>
  !byHead(scenario) && /\S/.test(scenario.minProxyShare + scenario.maxProxyShare);

/** The quotas that say something. @param {Scenario} scenario */
export const quotasInForce = ({ quotas }) => quotas.filter(({ min, max }) => min.trim() || max.trim());

/** @type {(members: Members, quota: Quota) => {group: string, value: string, min?: number, max?: number}[]} */
function expanded(members, { group, value, min, max }) {
  if ([min, max].some((end) => end.trim() && !WHOLE.test(end))) {
    throw refusal("/quotas", "A quota is a whole number of seats, such as 2.");
  }
  const ends = { min: min.trim() ? Number(min) : undefined, max: max.trim() ? Number(max) : undefined };
  return (value ? [value] : valuesIn(members, group)).map((each) => ({ group, value: each, ...ends }));
}

/** The quotas as the service gets them, one for each value. @param {Scenario} scenario */
export const quotasOf = (scenario) => quotasInForce(scenario).flatMap((quota) => expanded(scenario.members, quota));

/** @type {(text: string, pointer: string) => string | undefined} */
function shareIn(text, pointer) {
  if (isNoShare(asShare(text))) {
    throw refusal(pointer, "This is a percentage, from 0% to 100%.");
  }
  return asShare(text).trim() || undefined;
}

/** @param {Scenario} scenario */
function conditionsOf(scenario) {
  const { members, seated, minProxyShare, maxProxyShare, allowedGap, tieSeed } = scenario;
  const eligible = eligibleRows(scenario);
  return {
    siteRows: eligible.length < members.answers.length ? eligible : undefined,
    fixedRows: unlessEmpty(seated.map(Number)),
    quotas: unlessEmpty(quotasOf(scenario)),
    minProxyShare: byHead(scenario) ? undefined : shareIn(minProxyShare, "/minProxyShare"),
    maxProxyShare: byHead(scenario) ? undefined : shareIn(maxProxyShare, "/maxProxyShare"),
    tolerance: shareIn(allowedGap, "/tolerance"),
    tieSeed: tieSeed.trim() || undefined,
    votes: byHead(scenario) ? "equal" : undefined,
  };
}

/** How many could have a seat. @param {Scenario} scenario */
export const mostSeats = (scenario) => new Set([...eligibleRows(scenario), ...scenario.seated.map(Number)]).size;

/** @param {Scenario} scenario */
function seatsOf(scenario) {
  const [seats, most, { length }] = [Number(scenario.budget), mostSeats(scenario), scenario.seated];
  if (!WHOLE.test(scenario.budget) || seats < 1) {
    throw refusal("/seats", "This is a whole number of seats, such as 5, and at least 1.");
  }
  if (seats > most) {
    throw refusal("/seats", `Only ${count(most, "member")} may serve. Give fewer seats, or let more serve.`);
  }
  if (seats < length) {
    throw refusal("/seats", `${length} members have a seat already, so it takes at least that many.`);
  }
  return seats;
}

/** @type {(scenario: Scenario, more?: object) => Call} */
export const chooseCall = (scenario, more) => ({
  route: "survey/choose",
  body: { ...tableOf(scenario), ...conditionsOf(scenario), seats: seatsOf(scenario), listVoters: true, ...more },
});

/** @type {(scenario: Scenario, rows: string[], more?: object) => Call} */
export const verifyCall = (scenario, rows, more) => ({
  route: "survey/verify",
  body: { ...tableOf(scenario), ...conditionsOf(scenario), proxyRows: rows.map(Number), listVoters: true, ...more },
});

const printOf = once((/** @type {object} */ people) => fingerprintOf(JSON.stringify({ ...people, origin: undefined })));

/** Equal for scenarios that ask the service the same. @param {Scenario} scenario */
export const keyOf = (scenario) =>
  fingerprintOf(
    JSON.stringify([printOf(scenario.members), printOf(scenario.parties), conditionsOf(scenario), seatsOf(scenario)]),
  );

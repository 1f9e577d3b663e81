/** @import {SurveyAnswer} from "./answer.js" */
/** @import {Scenario} from "./format.js" */
import { asShare, quantityIn } from "../math/exact.js";
import { capitalised, count, editable, listed, percent } from "../ui/words.js";
import { conditionsOf } from "./claims.js";
import { namesOf } from "./members.js";
import { asAsked, KINDS } from "./questions.js";
import { byHead } from "./requests.js";

// The terms of an appointment in plain words, and in full: a record leaves nothing to "and 7 more".

/** @param {string[]} items */
const inFull = (items) => listed(items, items.length);

/** @param {SurveyAnswer} answer */
function ruleText({ scenario, own }) {
  const { members, parties, allowedGap } = scenario;
  const aim = allowedGap.trim()
    ? `the fewest members differ from their delegate by over ${percent(quantityIn(asShare(allowedGap)))}`
    : "members differ least from their delegate, on average";
  return [
    "Two people’s difference is how far apart their answers are, on average over the questions: 0% for the same answers, and 100% for opposite ones.",
    "A question that a delegate left blank counts as the greatest difference that it could be.",
    parties.names.length > 0 &&
      `What counts here is the difference between their favourite parties, the closest of ${inFull(parties.names)}.`,
    byHead(scenario)
      ? "Each delegate has one vote. So to measure a committee, the members are shared out evenly among its delegates, as well as can be, and a member may be split between several."
      : "Each member is represented by the closest delegate, who carries their vote.",
    members.weights.length > 0 && "Members count by their weights.",
    `The best committee is the one with which ${aim}.`,
    own && "This one was picked by hand instead.",
    "Nothing is promised to anyone who did not answer, and other questions could have given other delegates.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** @param {Scenario} scenario */
function questionsText({ members }) {
  const byWeight = d3.groups(asAsked(members.questions), ({ weight }) => editable(quantityIn(weight)));
  const lists = byWeight.map(([weight, questions]) => {
    const names = questions.map(({ name, kind, columns }) => {
      const options = columns.length > 1 ? `, with ${count(columns.length, "option")}` : "";
      return kind === "scale" ? `“${name}”` : `“${name}” (${KINDS[kind]}${options})`;
    });
    return `Weight ${weight}: ${inFull(names)}.`;
  });
  return lists.join(" ");
}

/** @param {Scenario} scenario */
function conditionsText(scenario) {
  const { members, nominees, declined, seated } = scenario;
  const people = Object.entries({
    "Only these stood": nominees,
    "These would not serve": declined,
    "These had a seat": seated,
  })
    .filter(([, rows]) => rows.length > 0)
    .map(([label, rows]) => ` ${label}: ${inFull(rows.map((row) => namesOf(members)[Number(row)]))}.`);
  return `${capitalised(conditionsOf(scenario).join("; ")) || "None: any member could be chosen"}.${people.join("")}`;
}

/** Each term by its heading. @param {SurveyAnswer} answer */
export function termsOf(answer) {
  const seed = answer.scenario.tieSeed.trim();
  return {
    "The rule": ruleText(answer),
    "The questions": questionsText(answer.scenario),
    "The conditions": conditionsText(answer.scenario),
    "The seed": seed
      ? `Ties go by a lot that is drawn from the names and the seed “${seed}”.`
      : "None was given, so ties go by a lot that is drawn from the members’ names and answers alone.",
  };
}

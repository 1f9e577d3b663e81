/** @import {Origin} from "../shell/importer/origin.js" */
import { COMMON } from "../shell/documents/format.js";
import { checkLengths, filled, only } from "../shell/documents/shapes.js";
import { NO_ORIGIN, ORIGIN_SAMPLE } from "../shell/importer/origin.js";

// The fields of the survey view, as links and files store them. People are named by their rows, counted from 0.

/** Stands for a question that was left open. */
export const OPEN = "?";

const QUESTION = {
  name: "",
  /** "scale", or "choice" if its answers have no order. */
  kind: "scale",
  weight: "1",
  /** What the answers 0, 1, 2… stand for; empty if they were given as numbers. */
  words: /** @type {string[]} */ ([]),
};
/**
 * A question with boxes or a ranking is stored as a scale for each option, one after another. Each names the whole, and
 * has the whole's weight.
 */
const WHOLE = { name: "", /** "boxes" or "ranking". */ kind: "", /** How many options it has. */ size: "" };
const GROUP = { name: "", /** One for each member; empty for none. */ values: /** @type {string[]} */ ([]) };
/** A quota without a value holds for each value of its group. */
export const QUOTA = { group: "", value: "", min: "", max: "" };

export const NO_MEMBERS = {
  questions: /** @type {Question[]} */ ([]),
  /** A text for each member, with a space between their answers. */
  answers: /** @type {string[]} */ ([]),
  names: /** @type {string[]} */ ([]),
  weights: /** @type {string[]} */ ([]),
  groups: /** @type {(typeof GROUP)[]} */ ([]),
  origin: /** @type {Origin} */ (NO_ORIGIN),
};

/** They answer the members' questions, in the same order. */
export const NO_PARTIES = { answers: /** @type {string[]} */ ([]), names: /** @type {string[]} */ ([]), source: "" };

/**
 * @typedef {typeof QUESTION & {ends?: string[], whole?: typeof WHOLE}} Question a scale in numbers may have stated ends,
 *   either of which may be empty
 * @typedef {typeof QUOTA} Quota
 * @typedef {Readonly<typeof NO_MEMBERS>} Members
 */

const SURVEY_DEFAULTS = {
  members: NO_MEMBERS,
  parties: NO_PARTIES,
  /** "equal" if each delegate has one vote. What was stored before there was this choice has weighted votes. */
  votes: "weighted",

  /** A group and one of its values, if only those members may serve. */
  servingGroup: /** @type {string[]} */ ([]),
  /** If there are any, only they may serve. */
  nominees: /** @type {string[]} */ ([]),
  declined: /** @type {string[]} */ ([]),
  /** They have a seat already. */
  seated: /** @type {string[]} */ ([]),
  quotas: /** @type {Quota[]} */ ([]),
  /** In this field and the next two, a bare number above 1 is a percentage. */
  minProxyShare: "",
  maxProxyShare: "",
  allowedGap: "",
  /** With the names, it draws the lot that settles ties. */
  tieSeed: "",

  /** The user's own committee. */
  ownDelegates: /** @type {string[]} */ ([]),
  /** What a search found, and the least loss that it proved. The committee is checked before it is shown. */
  foundDelegates: /** @type {string[]} */ ([]),
  provedBound: "",
  /** The fingerprint of the request that those are for. */
  provedFor: "",

  showGroups: false,
  showQuestions: false,
  showTies: false,
};

export const BLANK_SURVEY = { ...COMMON, ...SURVEY_DEFAULTS, view: "survey", budget: "4", votes: "equal" };

/** @typedef {Readonly<typeof BLANK_SURVEY>} Scenario */

const SAMPLES = {
  members: {
    ...NO_MEMBERS,
    questions: [{ ...QUESTION, "ends?": [""], "whole?": WHOLE }],
    groups: [GROUP],
    origin: ORIGIN_SAMPLE,
  },
  quotas: [QUOTA],
};

/** @param {Scenario} scenario */
export const writeSurvey = (scenario) => only(scenario, SURVEY_DEFAULTS);

/** @type {(stored: object) => Partial<Scenario>} */
export function readSurvey(stored) {
  const fields = filled(stored, SURVEY_DEFAULTS, { samples: SAMPLES, choices: { votes: ["weighted", "equal"] } });
  const { members, parties, nominees, declined, seated, ownDelegates, foundDelegates } = fields;
  const { length } = members.answers;
  const lists = [members.names, members.weights].filter((list) => list.length > 0);
  const cells = [...members.answers, ...parties.answers].map((row) => row.split(" "));
  checkLengths([...lists, ...members.groups.map(({ values }) => values)], length);
  checkLengths([parties.names], parties.answers.length);
  checkLengths(cells, members.questions.length);
  const rows = [nominees, declined, seated, ownDelegates, foundDelegates].flat();
  if (!rows.every((row) => /^\d+$/.test(row) && Number(row) < length)) {
    throw new TypeError("it names someone who is no member");
  }
  return fields;
}

/** @import {View} from "../shell/views.js" */
/** @import {SpatialAnswer} from "./answer/types.js" */
/** @import {Scenario} from "./scenario/format.js" */
import { isPercentage } from "../math/exact.js";
import { downloadCsv } from "../ui/output.js";
import { startTerms } from "../ui/terms.js";
import { count, listed } from "../ui/words.js";
import { spatialAnswerTo } from "./answer/answer.js";
import { spatialCurveOf } from "./answer/curve.js";
import { assignmentsOf } from "./answer/parts.js";
import { startPointing } from "./figure/pointing.js";
import { POSITION_ROLES } from "./import/roles.js";
import { candidateTable, startCandidates, waysToCandidates } from "./panels/candidates.js";
import { startConditions } from "./panels/conditions.js";
import { startProxies } from "./panels/proxies.js";
import { startVoters, voterTable } from "./panels/voters.js";
import { DEFAULTS, writeSpatial } from "./scenario/format.js";
import { entriesOf } from "./scenario/lists.js";
import { asking, questionOf } from "./scenario/options.js";
import { withCaption, withSitesTyped } from "./scenario/people.js";
import { asEdit, inView } from "./scenario/scenario.js";
import { countsVoters, hasVoters } from "./scenario/voters.js";
import { SPATIAL } from "./space.js";
import { proxyRows, voterRows } from "./tables.js";
import { captionOf, headlineOf } from "./text/claims.js";
import { doubtAbout } from "./text/doubts.js";
import { GLOSSARY } from "./text/glossary.js";
import { remarksOn } from "./text/remarks.js";

/** @type {(now: Scenario, name: string, value: string) => Partial<Scenario>} */
function changeOf(now, name, value) {
  const ofSpan = isPercentage(value) ? { percentOfSpan: true } : {};
  switch (name) {
    case "question":
      return asking(now, value);
    case "counted":
      return { countVoters: value === "voters" };
    case "tieBreak":
      return { tieBreak: value, askAboutTies: false };
    case "theta":
      return { goal: "theta", theta: value, tolerance: "" };
    case "tolerance":
      return value ? { goal: "tolerance", tolerance: value, ...ofSpan } : { goal: "theta", tolerance: "" };
    case "margin":
    case "maxVoterDistance":
      return { [name]: value, ...ofSpan };
    case "title":
    case "axisTitle":
    case "secondAxisTitle":
      return withCaption(now, name, value);
    case "sites":
      return withSitesTyped(now, value);
    default:
      return { [name]: value };
  }
}

/** @param {Scenario} scenario */
function contentsOf({ candidates, voters, sites, fixedProxies }) {
  const ownVoters = voters.onCandidates ? [] : voters.positions;
  /** @type {(size: number, names: string[], noun: string) => string[]} */
  const held = (size, names, noun) =>
    size > 0 ? [`the ${names.some(Boolean) ? "names and " : ""}positions of ${count(size, noun)}`] : [];
  const [siteNames, pinNames] = [sites.text, fixedProxies].map((text) => entriesOf(text).map(({ name }) => name));
  const parts = [
    ...held(candidates.names.length, candidates.names, "candidate"),
    ...held(ownVoters.length, voters.names, "voter"),
    ...held(siteNames.length, siteNames, "site"),
    ...held(pinNames.length, pinNames, "pin"),
  ];
  return {
    text: `This holds ${listed(parts) || "nobody yet"}. Whoever gets it can read where each of them stands.`,
    personal: (ownVoters.length > 0 && voters.names.some(Boolean)) || siteNames.some(Boolean),
  };
}

/** What the adapters of the line and the plane have in common. @satisfies {Partial<View<SpatialAnswer>>} */
export const SPATIAL_VIEW = {
  family: SPATIAL,
  write: writeSpatial,
  inView,
  contentsOf,
  roles: POSITION_ROLES,
  roleOf: ({ name }) => (/(voter|respondent)(?!.*(part(y|ies)|candidate))/i.test(name) ? "voters" : "candidates"),
  dataOf: ({ candidates }) => candidates.origin.id,
  statesOf: (scenario) => [questionOf(scenario)],
  /** θ and the tolerance are one thing in two units. The one that was typed last is given, and the other follows the answer. */
  valuesOf: (now) => ({
    ...now,
    axisTitle: now.candidates.axisTitle,
    secondAxisTitle: now.candidates.secondAxisTitle,
    sites: now.sites.text,
    question: questionOf(now),
    counted: now.countVoters && hasVoters(now) ? "voters" : "scale",
    [now.goal === "tolerance" ? "theta" : "tolerance"]: "",
  }),
  changeOf: (now, name, value) => asEdit(now, changeOf(now, name, value)),

  lackOf: (scenario) =>
    scenario.candidates.positions.length === 0
      ? { claim: "There are no candidates yet.", ways: waysToCandidates }
      : doubtAbout(scenario),
  answerTo: spatialAnswerTo,
  placeErrors: (errors) => voterTable.showErrors(candidateTable.showErrors(errors)),
  aboutOf: (shown) => (countsVoters(shown) && shown.voters.source ? [`Voters: ${shown.voters.source}`] : []),
  headlineOf,
  captionOf,
  remarksOn,
  curveOf: spatialCurveOf,
  exportsOf: (answer) => ({
    proxies: () => downloadCsv("proxyline.csv", proxyRows(answer)),
    voters: assignmentsOf(answer).length > 0 ? () => downloadCsv("proxyline-voters.csv", voterRows(answer)) : undefined,
  }),
};

/** @type {(view: string, theta: string) => Scenario} */
export const blankIn = (view, theta) => ({ ...DEFAULTS, view, theta });

export function startSpatial() {
  startTerms(GLOSSARY);
  startCandidates();
  startVoters();
  startConditions();
  startProxies();
  startPointing();
}

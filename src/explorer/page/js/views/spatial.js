/** @import {SpatialAnswer} from "../answer/types.js" */
/** @import {Scenario} from "../scenario/format.js" */

import { spatialCurveOf } from "../answer/curve.js";
import { assignmentsOf } from "../answer/parts.js";
import { spatialAnswerTo } from "../answer/spatial.js";
import { POSITION_ROLES } from "../importer/roles.js";
import { showCandidateErrors, waysToCandidates } from "../panels/candidates.js";
import { proxyRows, voterRows } from "../publish/tables.js";
import { DEFAULTS } from "../scenario/format.js";
import { isPercentage } from "../scenario/lengths.js";
import { asking, questionOf } from "../scenario/options.js";
import { retyped, withSites, withVoters } from "../scenario/people.js";
import { writeSpatial } from "../scenario/spatial-format.js";
import { countsVoters, hasVoters } from "../scenario/voters.js";
import { captionOf, headlineOf } from "../text/claims.js";
import { doubtAbout } from "../text/doubts.js";
import { remarksOn } from "../text/remarks.js";
import { tiesGoing } from "../text/ties.js";
import { downloadCsv } from "../ui/output.js";
import { SPATIAL } from "./view.js";

/** @type {(now: Scenario, name: string, value: string) => Partial<Scenario>} */
function changeOf(now, name, value) {
  const { candidates, voters } = now;
  const ofSpan = isPercentage(value) ? { percentOfSpan: true } : {};
  const typedCaptions = [...new Set([...candidates.typedCaptions, name])];
  switch (name) {
    case "question":
      return asking(now, value);
    case "counted":
      return { countVoters: value === "voters" };
    case "tieBreak":
      return tiesGoing(value);
    case "theta":
      return { goal: "theta", theta: value, tolerance: "" };
    case "tolerance":
      return value ? { goal: "tolerance", tolerance: value, ...ofSpan } : { goal: "theta", tolerance: "" };
    case "margin":
    case "maxVoterDistance":
      return { [name]: value, ...ofSpan };
    case "title":
      return { title: value, candidates: { ...candidates, typedCaptions } };
    case "axisTitle":
    case "secondAxisTitle":
      return { candidates: { ...candidates, [name]: value, typedCaptions } };
    case "voters":
      return withVoters(now, retyped(voters, value));
    case "secondVoters":
    case "voterWeights":
      return withVoters(now, {
        ...voters,
        [name === "voterWeights" ? "weights" : "secondPositions"]: value,
        source: "",
        onCandidates: false,
      });
    case "voterNames":
      return { voters: { ...voters, names: value, onCandidates: false } };
    case "sites":
      return withSites(now, value, now.sites.text && value ? now.sites.origin : undefined);
    default:
      return { [name]: value };
  }
}

/** What the adapters of the line and the plane have in common. */
export const SPATIAL_VIEW = {
  family: SPATIAL,
  write: writeSpatial,
  caution: "",
  roles: POSITION_ROLES,
  /** @param {File} file */
  roleOf: ({ name }) => (/voter|respondent/i.test(name) ? "voters" : "candidates"),
  /** @param {Scenario} scenario */
  dataOf: ({ candidates }) => candidates.origin.id,
  /** @param {Scenario} scenario */
  statesOf: (scenario) => [questionOf(scenario)],
  /** θ and the tolerance are one thing in two units. The one that was typed last is given, and the other follows the answer. @param {Scenario} now */
  valuesOf: (now) => ({
    ...now,
    ...writeSpatial(now),
    question: questionOf(now),
    counted: now.countVoters && hasVoters(now) ? "voters" : "scale",
    [now.goal === "tolerance" ? "theta" : "tolerance"]: "",
  }),
  changeOf,

  /** @param {Scenario} scenario */
  lackOf: (scenario) =>
    scenario.candidates.positions.length === 0
      ? { claim: "There are no candidates yet.", ways: waysToCandidates }
      : doubtAbout(scenario),
  answerTo: spatialAnswerTo,
  placeErrors: showCandidateErrors,
  /** @param {Scenario} shown */
  aboutOf: (shown) => (countsVoters(shown) && shown.voters.source ? [`Voters: ${shown.voters.source}`] : []),
  headlineOf,
  captionOf,
  remarksOn,
  curveOf: spatialCurveOf,
  /** @param {SpatialAnswer} answer */
  exportsOf: (answer) => ({
    proxies: () => downloadCsv("proxyline.csv", proxyRows(answer)),
    voters: assignmentsOf(answer).length > 0 ? () => downloadCsv("proxyline-voters.csv", voterRows(answer)) : undefined,
  }),
};

/** @type {(view: string, theta: string) => Scenario} */
export const blankIn = (view, theta) => ({ ...DEFAULTS, view, theta });

/** @import {View} from "../../shell/views.js" */
/** @import {LineAnswer} from "../answer/types.js" */
/** @import {Scenario} from "../scenario/format.js" */
/** @import {Space} from "../space.js" */
import { action } from "../../ui/dom.js";
import { brief } from "../../ui/words.js";
import { readSpatial } from "../scenario/format.js";
import { listOf } from "../scenario/lists.js";
import { questionOf } from "../scenario/options.js";
import { update } from "../scenario/scenario.js";
import { FAVOURITE_NAMES, inBothForms } from "../tables.js";
import { placesText, typed } from "../text/claims.js";
import { blankIn, SPATIAL_VIEW } from "../view.js";
import { answerOnLine, holdElection } from "./answer.js";
import { leastThetaOnLine, worstCasesOnLine } from "./curve.js";
import { lineExamples } from "./examples.js";
import { LINE_DRAWING } from "./figure/drawing.js";
import { startStepping } from "./figure/stepping.js";
import { followOnLine } from "./follow.js";
import { startElection } from "./panels/election.js";
import { startMethods } from "./panels/methods.js";
import { startProof } from "./panels/proof.js";
import { startTour } from "./panels/tour.js";
import { fieldsInExport } from "./request-file.js";
import { tieChoices, tieQuestionIn } from "./ties.js";

/** @type {(scenario: Scenario, option: string) => boolean} */
function honours(scenario, option) {
  if (option === "rule") {
    return true;
  }
  if (questionOf(scenario) === "best") {
    return !["method", "placement", "maxVoterDistance", "voterRegion"].includes(option);
  }
  if (scenario.method !== "optimal") {
    return ["method", "tieBreak"].includes(option) || (option === "placement" && scenario.method === "paper");
  }
  return option === "placement" ? !scenario.sites.text.trim() : option !== "voterRegion";
}

/** @type {View<LineAnswer> & Space<LineAnswer>} */
export const LINE = {
  ...SPATIAL_VIEW,
  id: "line",
  title: "Line",
  page: "./",
  read: (stored) => readSpatial(stored, "1/10"),
  readRequest: fieldsInExport,
  examplesTitle: "On a line",
  examples: lineExamples,
  blank: blankIn("line", "10%"),
  statesOf: (now) => [questionOf(now), ...(honours(now, "method") && now.method !== "optimal" ? ["construction"] : [])],
  answerTo: /** @type {View<LineAnswer>["answerTo"]} */ (SPATIAL_VIEW.answerTo),
  waysRound: (problem) => (tieQuestionIn(problem) ? tieChoices("ties") : []),
  drawing: LINE_DRAWING,
  recordOf({ proved, election, ...answer }) {
    const { call, response } = proved ?? answer;
    const held = election && { route: "/api/v1/elect", request: election.call.body, response: election.response };
    return { call, response, more: { election: held } };
  },

  dimensions: 1,
  routes: "",
  scaleName: "the span",
  point: (x) => x,
  proxiesIn: (text) => listOf(text).map((x) => [x]),
  honours,
  placementOf: (active) => (active.sites.text || questionOf(active) === "best" ? "restricted" : active.placement),
  ownSetup: ({ tieBreak, askAboutTies, placement }) => ({ tieBreak: askAboutTies ? undefined : tieBreak, placement }),
  searchLimit: () => ({}),
  whereVotersAre: () => "between the outermost candidates",
  everyVote: () => "Every vote",
  tieClause({ tieBreak, tieExceptions }, inFull) {
    const exceptions = tieExceptions && ` except at ${placesText(listOf(tieExceptions).map(typed))}`;
    return inFull || tieBreak === "right" || exceptions ? `ties go ${tieBreak}${exceptions}` : "";
  },
  arrange: answerOnLine,
  toleranceToCheck: ({ allowed }) => ({ theta: allowed?.theta.exact }),
  afterCounting: holdElection,
  follow: followOnLine,
  ownRemarks: ({ active, scenario, own, verdict }) => [
    !own &&
      verdict?.worst &&
      scenario.placement === "unrestricted" &&
      !active.sites.text && {
        words: [
          "Seats go to candidates here. The other two questions let proxies stand anywhere, and so may do with fewer.",
        ],
      },
    active.method !== "optimal" && {
      words: ["A construction takes no further conditions."],
      actions: [action("to-optimum", "Back to the optimum", () => update({ method: "optimal" }))],
    },
  ],
  traceTolerance: leastThetaOnLine,
  worstCases: worstCasesOnLine,
  proxyColumns: ({ bisectors }) => ({
    ...inBothForms("position", ({ x }) => x),
    ...FAVOURITE_NAMES,
    ...inBothForms("favorite", ({ favourites }) => favourites[0].x),
    ...inBothForms("voters_up_to", (_, index) => bisectors[index]),
  }),
  proxyCells: ({ bisectors }, index) => ({
    "Its voters reach to": index < bisectors.length ? brief(bisectors[index]) : "the end",
  }),
};

export function startLine() {
  startElection();
  startMethods();
  startProof();
  startTour();
  startStepping();
}

/** @import {Problem} from "../common/types.js" */
/** @import {View} from "./types.js" */
import { byId } from "../common/dom.js";
import { joined, showErrors } from "../common/errors.js";
import { answerLane } from "../common/panels/answer.js";
import { startShell } from "../common/shell.js";
import { defineTerms } from "../common/terms.js";
import { viewOf } from "./answers.js";
import { showFigure, showPoll } from "./figure/figure.js";
import { GLOSSARY } from "./glossary.js";
import { candidateList } from "./panels/candidates.js";
import { showAnswerInControls, showControls } from "./panels/controls.js";
import { showElection } from "./panels/election.js";
import { firstExample } from "./panels/examples.js";
import { answersToSave, offerExports } from "./panels/exports.js";
import { ROLES } from "./panels/imports.js";
import { showMethods } from "./panels/methods.js";
import { showProof } from "./panels/proof.js";
import { showResults } from "./panels/results.js";
import { showSummary } from "./panels/summary.js";
import { showTour } from "./panels/tour.js";
import { showTradeoff } from "./panels/tradeoff.js";
import { FORMAT, store } from "./scenario.js";

const GOALS = ["theta", "tolerance", "budget", "ownProxies"];
const CONDITIONS = [
  "tieExceptions",
  "margin",
  "topK",
  "sites",
  "fixedProxies",
  "rangeFrom",
  "rangeTo",
  "maxVoterDistance",
];

/** The page's fields, where their names differ from the pointers into a request. */
const ALIASES = {
  "/maxProxies": "budget",
  "/proxies": "ownProxies",
  "/siteNames": "sites",
  "/fixedProxyNames": "fixedProxies",
  "/proxyRange": "rangeFrom",
  "/proxyRange/from": "rangeFrom",
  "/proxyRange/to": "rangeTo",
};

/** @param {Problem | undefined} problem */
function showProblem(problem) {
  byId("main-error").textContent = joined(
    candidateList.showErrors(showErrors([...GOALS, ...CONDITIONS], problem, ALIASES)),
  );
}

/** @param {View} view */
function show(view) {
  showProblem(undefined);
  showSummary(view);
  showFigure(view);
  showAnswerInControls(view);
  showProof(view);
  showResults(view);
  showTour(view);
  showElection(view, showPoll);
  showMethods(view);
  showTradeoff(view);
  offerExports(lane.superseded ? undefined : view);
}

const lane = answerLane((problem) => {
  showProblem(problem);
  offerExports(undefined);
});

store.onChange((scenario, cause) => {
  if (cause !== "view") {
    showControls(scenario);
    candidateList.show();
    lane.run(async (signal) => show(await viewOf(scenario, signal)));
  }
});

defineTerms(GLOSSARY);
startShell({ store, format: FORMAT, first: firstExample, roles: ROLES, answers: answersToSave });

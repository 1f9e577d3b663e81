/** @import {Problem, View} from "./types.js" */
import { viewOf } from "./answers.js";
import { byId } from "./dom.js";
import { joined, showErrors } from "./errors.js";
import { showFigure } from "./figure/figure.js";
import { Lane } from "./lane.js";
import { showCandidateErrors, showCandidates } from "./panels/candidates.js";
import { showAnswerInControls, showControls } from "./panels/controls.js";
import { showElection } from "./panels/election.js";
import { openFirstScenario, showOrigin } from "./panels/examples.js";
import { offerExports } from "./panels/exports.js";
import "./panels/importer.js";
import { showResults } from "./panels/results.js";
import { showSummary } from "./panels/summary.js";
import { showTradeoff } from "./panels/tradeoff.js";
import { onScenario } from "./scenario.js";
import { watched } from "./status.js";

const FIELDS = ["theta", "budget", "sites", "rangeFrom", "rangeTo", "maxVoterDistance", "ownProxies"];

/** @param {Problem | undefined} problem */
function showProblem(problem) {
  byId("main-error").textContent = joined(showCandidateErrors(showErrors(FIELDS, problem)));
}

/** @param {View} view */
function show(view) {
  document.body.classList.remove("stale");
  showProblem(undefined);
  showSummary(view);
  showFigure(view);
  showAnswerInControls(view);
  showResults(view);
  showElection(view);
  showTradeoff(view);
  offerExports(view);
}

const lane = watched(
  new Lane("Solving", (error) => {
    document.body.classList.add("stale");
    showProblem(error?.problem);
    offerExports(undefined);
  }),
);

onScenario((scenario) => {
  showOrigin(scenario);
  showControls(scenario);
  showCandidates(scenario);
  lane.run(async (signal) => show(await viewOf(scenario, signal)));
});

openFirstScenario();

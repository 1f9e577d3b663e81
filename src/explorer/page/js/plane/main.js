/** @import {Problem} from "../common/types.js" */
import { byId } from "../common/dom.js";
import { joined, showErrors } from "../common/errors.js";
import { answerLane, showAnswer } from "../common/panels/answer.js";
import { showOrigins } from "../common/panels/origin.js";
import { startShell } from "../common/shell.js";
import { defineTerms } from "../common/terms.js";
import { viewOf } from "./answers.js";
import { headlineOf } from "./claims.js";
import { EXAMPLES } from "./examples.js";
import { GLOSSARY } from "./glossary.js";
import { showMap } from "./map/figure.js";
import { candidateList, showChosen } from "./panels/candidates.js";
import { showAnswerInControls, showControls } from "./panels/controls.js";
import { answersToSave, offerExports } from "./panels/exports.js";
import { ROLES } from "./panels/imports.js";
import { remarkOn } from "./panels/remark.js";
import { showResults } from "./panels/results.js";
import { keepUnproved, onLongerSearch } from "./panels/search.js";
import { FORMAT, scenario, store } from "./scenario.js";

/** @param {Problem | undefined} problem */
function showProblem(problem) {
  const rest = showErrors(["theta", "tolerance", "ownProxies"], problem, { "/proxies": "ownProxies" });
  byId("main-error").textContent = joined(candidateList.showErrors(rest));
}

const lane = answerLane((problem) => {
  showProblem(problem);
  offerExports(undefined);
});

function refresh() {
  lane.run(async (signal) => {
    const view = await viewOf(scenario(), signal);
    showChosen(view);
    showProblem(undefined);
    showAnswer(headlineOf(view), remarkOn(view));
    showMap(view);
    showAnswerInControls(view);
    showResults(view);
    keepUnproved(view);
    offerExports(lane.superseded ? undefined : view);
  });
}

store.onChange((changed, cause) => {
  if (cause !== "view") {
    showControls(changed);
    candidateList.show();
    refresh();
  }
});
onLongerSearch(refresh);

showOrigins(store)(EXAMPLES);
defineTerms(GLOSSARY);
startShell({ store, format: FORMAT, first: async () => EXAMPLES.parties, roles: ROLES, answers: answersToSave });

/** @import {Scenario} from "../scenario/format.js" */
/** @import {Option} from "../scenario/options.js" */
import { asShare, isPercentage, roughly } from "../../math/exact.js";
import { freshAnswer } from "../../shell/answer.js";
import { showProblem } from "../../shell/panels/summary.js";
import { action, all, byId, fill, input, onClick } from "../../ui/dom.js";
import { conditionsSet, honours, isSet } from "../scenario/options.js";
import { aroundVoters, scaleOf } from "../scenario/regions.js";
import { onScenario, onSpatialAnswer, scenario, update } from "../scenario/scenario.js";
import { hasVoters } from "../scenario/voters.js";
import { toleranceTexts } from "../text/claims.js";

// What the controls of the line and the plane show beside their values.

/** @param {Scenario} now */
function showRegions(now) {
  /** @type {(id: string, text: string, regionOf: (current: Scenario) => string) => HTMLElement} */
  const offer = (id, text, regionOf) => action(id, text, () => update({ voterRegion: regionOf(scenario()) }));
  const offers = honours(now, "voterRegion") && [
    offer("region-hull", "Among the candidates", () => ""),
    offer("region-scale", `The scale, ${scaleOf(now).text}`, (current) => scaleOf(current).region),
    hasVoters(now) && offer("region-voters", "Around the voters", ({ voters }) => aroundVoters(voters)),
  ];
  fill(byId("regions"), offers || []);
}

/** @param {Scenario} now */
function showConditions(now) {
  for (const element of all("[data-option]")) {
    const option = /** @type {Option} */ (element.dataset.option);
    // A condition that has no say here is shown only if it was set, and then marked as idle.
    element.classList.toggle("idle", !honours(now, option));
    element.hidden = !honours(now, option) && !(isSet(now, option) && option !== "placement");
  }
  const { length } = conditionsSet(now);
  byId("constraints-note").textContent = length > 0 ? `(${length} set)` : "";
  byId("voter-source").textContent = now.voters.source && `Voters: ${now.voters.source}.`;
  byId("real-voters").textContent = now.voters.onCandidates ? "Vote shares" : "Real voters";
  input("count-voters").disabled = !hasVoters(now);
  if (now.goal !== "tolerance" && roughly(now.theta) > 0) {
    input("theta-slider").value = String(100 * roughly(asShare(now.theta)));
  }
  input("theta").placeholder = input("tolerance").placeholder = "";
  byId("theta-reading").textContent = "";
  showRegions(now);
}

export function startConditions() {
  onScenario((now, cause) => cause !== "view" && showConditions(now));
  // The service's reading of what was typed has the last word. An answer that has been overtaken must not pull the slider back.
  onSpatialAnswer((answer) => {
    const { allowed, poll, scenario: asked } = answer;
    poll.kind === "refused" && showProblem(poll.problem);
    if (allowed && freshAnswer()) {
      const { theta, length } = toleranceTexts(answer);
      input("theta-slider").value = String(100 * allowed.theta.approx);
      input("theta").placeholder = theta;
      input("tolerance").placeholder = length;
      byId("theta-reading").textContent =
        asked.goal === "theta" && !isPercentage(asked.theta) ? `That is ${theta}.` : "";
    }
  });

  onClick("back-to-optimum", () => {
    update({ method: "optimal" });
    byId("constraints").querySelector("summary")?.focus();
  });
}

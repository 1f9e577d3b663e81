/** @import {Withdrawal} from "../answer/current.js" */
/** @import {Scenario} from "../scenario/format.js" */
/** @import {Problem} from "../service/api.js" */
import { onAnswer, onWithdrawal } from "../answer/current.js";
import { searchLonger } from "../answer/longer-search.js";
import { canChangeColumns, changeColumns } from "../importer/importer.js";
import { MAP_EXAMPLES } from "../scenario/examples.js";
import { editCandidates, scenario, store, switchView } from "../scenario/scenario.js";
import { countsVoters } from "../scenario/voters.js";
import { headlineOf } from "../text/claims.js";
import { remarksOn } from "../text/remarks.js";
import { action, all, byId, fill, make, strong } from "../ui/dom.js";
import { joined, showErrors } from "../ui/field-errors.js";
import { showCandidateErrors } from "./candidates.js";

const FIELDS = all("[data-error-for]:not([data-error-for=curveLength])").map((slot) => slot.dataset.errorFor ?? "");

/** @type {Record<Withdrawal["reason"], string>} */
const NO_CLAIM = {
  waiting: "Working it out…",
  cancelled: "No answer: the work was cancelled.",
  refused: "No answer yet.",
  "no second coordinate": "The plane needs two coordinates, and these candidates have one.",
};

/** @param {Scenario} shown */
function showOrigin(shown) {
  const { title, note, source, voterSource } = shown;
  const parts = [note, countsVoters(shown) && voterSource && `Voters: ${voterSource}`].filter(Boolean);
  document.title = `${title ? `${title} · ` : ""}Proxyline explorer`;
  fill(byId("about"), [strong(title), [...(title ? [""] : []), ...parts].join(" · ")]);
  byId("source").textContent = source && `Source: ${source}.`;
}

/** @param {Problem | undefined} problem */
function showProblem(problem) {
  const unplaced = showCandidateErrors(showErrors(FIELDS, problem));
  byId("main-error").textContent = joined(unplaced);
  return unplaced;
}

/** The ways to a map, for candidates that have one coordinate, or that all stand on one line. @param {boolean} lacking */
function waysToTheMap(lacking) {
  const type = () => {
    editCandidates({ secondPositions: scenario().positions.map(() => "0") });
    byId("data").setAttribute("open", "");
    byId("secondPositions-0").focus();
  };
  const ways = [
    canChangeColumns() && action("pick-second", "Pick a second column…", changeColumns),
    action("map-example", "Show an example in the plane", () => store.open(MAP_EXAMPLES.parties)),
    lacking && action("type-second", "Type second coordinates", type),
    action("to-line", "Back to the line", () => switchView("line")),
  ].flatMap((way) => way || []);
  ways.forEach((way, i) => void way.setAttribute("class", i === 0 ? "primary" : ""));
  return ways;
}

onAnswer((answer) => {
  const { finding, meaning, holders, basis } = headlineOf(answer);
  const figure = /** @type {SVGElement | null} */ (document.querySelector("#figure svg"));
  document.body.classList.remove("withdrawn");
  showOrigin(answer.scenario);
  showProblem(answer.voterProblem);
  // Who gets the seats is half of the answer, and so comes before the explanation.
  fill(byId("claim"), [
    strong(finding),
    ...(holders
      ? [answer.proxies.length === 1 ? " The seat goes to " : " The seats go to ", make("b", {}, holders), "."]
      : [` ${meaning}`]),
  ]);
  fill(byId("conditions"), [holders && `${meaning} `, basis]);
  fill(byId("ways-on"), [], figure);
  const remarks = remarksOn(answer).map(({ words, actions = [], broken }) =>
    make("div", { className: `remark row${broken ? " broken" : ""}` }, make("p", {}, ...words), ...actions),
  );
  // Without proxies, the remark on why there are none matters more than the figure.
  byId("remarks").classList.toggle("first", answer.proxies.length === 0);
  fill(byId("remarks"), remarks, figure);
});

onWithdrawal(({ reason, problem }) => {
  const lacking = reason === "no second coordinate";
  const collinear = problem?.errors?.some(({ code }) => code === "collinear");
  document.body.classList.add("withdrawn");
  showOrigin(scenario());
  const besideField = showProblem(problem).length === 0 && problem;
  fill(byId("claim"), [NO_CLAIM[reason]]);
  fill(byId("conditions"), [besideField ? "Mend the field that is marked." : ""]);
  const late = scenario().view === "plane" && problem?.type.endsWith(":out-of-time");
  const ways = late ? [action("search-on", "Search longer", searchLonger)] : [];
  fill(byId("ways-on"), lacking || collinear ? waysToTheMap(lacking) : ways, document.querySelector("main"));
});

/** @import {Answer, Withdrawal} from "../answer.js" */
/** @import {Scenario} from "../documents/format.js" */
/** @import {Problem} from "../service/api.js" */
import { action, all, byId, fill, make, para, present, strong } from "../../ui/dom.js";
import { askAbout, onAnswer, onWithdrawal } from "../answer.js";
import { store } from "../documents/store.js";
import { joined, showErrors } from "../service/field-errors.js";
import { viewOf } from "../views.js";

/** @type {Record<Exclude<Withdrawal["reason"], "lacking">, string>} */
const NO_CLAIM = {
  waiting: "Working it out…",
  cancelled: "No answer: the work was cancelled.",
  refused: "No answer yet.",
  failed: "The page could not show the answer. Your data are kept.",
};

/** @param {Scenario} shown */
function showOrigin(shown) {
  const { title, note } = shown;
  const parts = [note, ...viewOf(shown).aboutOf(shown)].filter(Boolean);
  // A browser keeps the window's title in its history, which outlives the tab.
  document.title = `${viewOf(shown).title} · Proxyline explorer`;
  fill(byId("about"), [strong(title), [...(title ? [""] : []), ...parts].join(" · ")]);
}

/**
 * Puts a problem's errors beside their fields, and the rest under the headline.
 *
 * @param {Problem | undefined} problem
 */
export function showProblem(problem) {
  const fields = all("[data-error-for]:not([data-error-for=curveLength])").map((slot) => slot.dataset.errorFor ?? "");
  const unplaced = viewOf(store.current).placeErrors(showErrors(fields, problem));
  byId("main-error").textContent = joined(unplaced);
  return unplaced;
}

/** @param {Answer} answer */
function showAnswer(answer) {
  const view = viewOf(answer);
  const { finding, meaning, holders, basis } = view.headlineOf(answer);
  const figure = /** @type {SVGElement | null} */ (document.querySelector("#figure svg"));
  showOrigin(answer.scenario);
  showProblem(undefined);
  // Who gets the seats is half of the answer, and so comes before the explanation.
  fill(byId("claim"), [
    strong(finding),
    ...(holders ? [` ${holders[0]} `, make("b", {}, holders[1]), "."] : [` ${meaning}`]),
  ]);
  fill(byId("conditions"), [holders ? `${meaning} ` : "", basis]);
  fill(byId("ways-on"), [], figure);
  const remarks = present(view.remarksOn(answer)).map(({ words, actions, broken }) =>
    make("div", { className: `remark row${broken ? " broken" : ""}` }, para(words), actions),
  );
  // Without proxies, the remark on why there are none matters more than the figure.
  byId("remarks").classList.toggle("first", answer.proxies.length === 0);
  fill(byId("remarks"), remarks, figure);
}

/** @param {Withdrawal} withdrawal */
function waysOn(withdrawal) {
  switch (withdrawal.reason) {
    case "lacking":
      return withdrawal.lack.ways();
    case "refused":
      return viewOf(store.current).waysRound(withdrawal.problem);
    case "failed":
      return [action("show-again", "Try again", () => askAbout(store.current))];
    default:
      return [];
  }
}

/** @param {Withdrawal} withdrawal */
function showWithdrawal(withdrawal) {
  const problem = withdrawal.reason === "refused" ? withdrawal.problem : undefined;
  fill(byId("claim"), [withdrawal.reason === "lacking" ? withdrawal.lack.claim : NO_CLAIM[withdrawal.reason]]);
  fill(byId("conditions"), []);
  showOrigin(store.current);
  if (showProblem(problem).length === 0 && problem) {
    fill(byId("conditions"), ["Mend the field that is marked."]);
  }
  const ways = present(waysOn(withdrawal));
  ways.forEach((way, i) => void way.setAttribute("class", i === 0 ? "primary" : ""));
  fill(byId("ways-on"), ways, document.querySelector("main"));
}

export function startSummary() {
  onAnswer(showAnswer);
  onWithdrawal(showWithdrawal);
}

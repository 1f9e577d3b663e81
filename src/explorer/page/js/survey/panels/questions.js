/** @import {Question} from "../format.js" */
import { canImportAgain, importAgain } from "../../shell/importer/importer.js";
import { byId, make, onClick, setValue, tableRow } from "../../ui/dom.js";
import { Pager } from "../../ui/pager.js";
import { asAsked, KINDS } from "../questions.js";
import { onScenario, scenario, update } from "../scenario.js";

// The questions' weights and kinds, a page at a time.

const PAGE_SIZE = 6;

/** The rows are made once and refilled, so that typing in one never loses the focus. @param {number} slot */
function rowAt(slot) {
  const name = make("span", {});
  const weight = make("input", { id: `question-weight-${slot}`, autocomplete: "off" });
  const ordered = make("input", { type: "checkbox" });
  const [tick, kind] = [make("label", { className: "tick" }, ordered), make("small", { className: "muted" })];
  const element = byId("question-rows").appendChild(tableRow([name, weight, make("div", {}, tick, kind)]));
  return (/** @type {ReturnType<typeof asAsked>[number] | undefined} */ question) => {
    element.hidden = !question;
    if (question) {
      const { columns } = question;
      tick.hidden = Boolean(scenario().members.questions[columns[0]].whole);
      kind.textContent = tick.hidden ? KINDS[question.kind] : "";
      name.textContent = question.name;
      setValue(weight, question.weight);
      weight.ariaLabel = `Weight of ${question.name}`;
      weight.oninput = () => edit(columns, { weight: weight.value }, `weight-${columns[0]}`);
      ordered.checked = question.kind === "scale";
      ordered.ariaLabel = `The answers to ${question.name} have an order`;
      ordered.onchange = () => edit(columns, { kind: ordered.checked ? "scale" : "choice" });
    }
  };
}

/** @type {(columns: number[], change: Partial<Question>, gesture?: string) => void} */
function edit(columns, change, gesture) {
  const { members } = scenario();
  const questions = members.questions.map((one, column) => (columns.includes(column) ? { ...one, ...change } : one));
  update({ members: { ...members, questions } }, gesture);
}

export function startQuestions() {
  const [pager, rows] = [new Pager("question-pages", PAGE_SIZE), d3.range(PAGE_SIZE).map(rowAt)];
  onScenario(({ members }, cause) => {
    if (cause !== "view") {
      byId("change-questions").hidden = !canImportAgain(members.origin);
      pager.show(asAsked(members.questions), (page) => rows.forEach((fillRow, slot) => void fillRow(page[slot])));
    }
  });
  onClick("change-questions", () => importAgain(scenario().members.origin));
}

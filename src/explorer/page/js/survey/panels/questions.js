/** @import {Question} from "../format.js" */
import { canImportAgain, importAgain } from "../../shell/importer/importer.js";
import { byId, make, setValue, tableRow } from "../../ui/dom.js";
import { Pager } from "../../ui/pager.js";
import { asAsked, KINDS } from "../questions.js";
import { onScenario, scenario, update } from "../scenario.js";

// The questions' weights and kinds, a page at a time.

const PAGE_SIZE = 6;

export function startQuestions() {
  const pager = new Pager(byId("question-pages"), PAGE_SIZE, render);

  // The rows are made once and refilled, so that typing in one never loses the focus.
  const rows = Array.from({ length: PAGE_SIZE }, (_, slot) => {
    const [name, weight, ordered] = [
      make("span", {}),
      make("input", { id: `question-weight-${slot}`, autocomplete: "off" }),
      make("input", { type: "checkbox" }),
    ];
    const [tick, kind] = [make("label", { className: "tick" }, ordered), make("small", { className: "muted" })];
    const row = {
      columns: [0],
      tick,
      kind,
      name,
      weight,
      ordered,
      element: tableRow([name, weight, make("div", {}, tick, kind)]),
    };
    /** @type {(change: Partial<Question>, gesture?: string) => void} */
    const edit = (change, gesture) => {
      const { members } = scenario();
      const questions = members.questions.map((one, column) =>
        row.columns.includes(column) ? { ...one, ...change } : one,
      );
      update({ members: { ...members, questions } }, gesture);
    };
    weight.addEventListener("input", () => edit({ weight: weight.value }, `weight-${row.columns[0]}`));
    ordered.addEventListener("change", () => edit({ kind: ordered.checked ? "scale" : "choice" }));
    byId("question-rows").append(row.element);
    return row;
  });

  function render() {
    const { members } = scenario();
    const questions = asAsked(members.questions);
    const page = pager.page(questions.length);
    byId("change-questions").hidden = !canImportAgain(members.origin);
    rows.forEach((row, slot) => {
      const question = questions[page[slot]];
      row.element.hidden = !question;
      if (question) {
        row.columns = question.columns;
        row.tick.hidden = Boolean(members.questions[question.columns[0]].whole);
        row.kind.textContent = row.tick.hidden ? KINDS[question.kind] : "";
        row.name.textContent = question.name;
        row.weight.ariaLabel = `Weight of ${question.name}`;
        setValue(row.weight, question.weight);
        Object.assign(row.ordered, {
          checked: question.kind === "scale",
          ariaLabel: `The answers to ${question.name} have an order`,
        });
      }
    });
  }

  onScenario((_, cause) => cause !== "view" && render());
  byId("change-questions").addEventListener("click", () => importAgain(scenario().members.origin));
}

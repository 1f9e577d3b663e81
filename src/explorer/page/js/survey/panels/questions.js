/** @import {Question} from "../format.js" */
import { canImportAgain, importAgain } from "../../shell/importer/importer.js";
import { byId, make, setValue, tableRow } from "../../ui/dom.js";
import { Pager } from "../../ui/pager.js";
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
    const row = {
      index: 0,
      name,
      weight,
      ordered,
      element: tableRow([name, weight, make("label", { className: "tick" }, ordered)]),
    };
    /** @type {(change: Partial<Question>, gesture?: string) => void} */
    const edit = (change, gesture) => {
      const { members } = scenario();
      const questions = members.questions.with(row.index, { ...members.questions[row.index], ...change });
      update({ members: { ...members, questions } }, gesture);
    };
    weight.addEventListener("input", () => edit({ weight: weight.value }, `weight-${row.index}`));
    ordered.addEventListener("change", () => edit({ kind: ordered.checked ? "scale" : "choice" }));
    byId("question-rows").append(row.element);
    return row;
  });

  function render() {
    const { questions, origin } = scenario().members;
    const page = pager.page(questions.length);
    byId("change-questions").hidden = !canImportAgain(origin);
    rows.forEach((row, slot) => {
      const question = questions[page[slot]];
      row.element.hidden = !question;
      if (question) {
        row.index = page[slot];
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

/** @import {SurveyAnswer} from "../answer.js" */
import { onTheme } from "../../shell/figure/palette.js";
import { action, byId, fill, make, strong, table, typed } from "../../ui/dom.js";
import { Pager } from "../../ui/pager.js";
import { rowsOf } from "../answer.js";
import { delegateTable, groupTables, QUESTION_HEADS, questionResults } from "../claims.js";
import { colourOf } from "../drawing.js";
import { QUOTA } from "../format.js";
import { freshSurveyAnswer, onSurveyAnswer, scenario, update } from "../scenario.js";
import { memberPicker } from "./picker.js";

// The folds under the picture: the delegates, the groups and the questions.

const MOST_GROUP_ROWS = 60;

const PAGE_SIZE = 12;

/** @type {(answer: SurveyAnswer, seat: number) => HTMLElement} */
function lockOf({ proxies, scenario: { seated } }, seat) {
  const [row, fixed] = [String(proxies[seat].row), seated.includes(String(proxies[seat].row))];
  const others = () => scenario().seated.filter((other) => other !== row);
  const lock = action(`keep-${row}`, "Lock", () => update({ seated: fixed ? others() : [...others(), row] }));
  return Object.assign(lock, { ariaLabel: `Lock the seat of ${proxies[seat].name}`, ariaPressed: String(fixed) });
}

/** @type {(answer: SurveyAnswer, pager: Pager) => void} */
function showDelegates(answer, pager) {
  const { heads, rows } = delegateTable(answer, answer.scenario.members.groups);
  const lines = pager.page(rows.length).map((seat) => {
    const [name, ...cells] = rows[seat];
    const marker = make("span", { ariaHidden: "true" }, "▲\u00a0");
    marker.style.color = colourOf(seat);
    // On a phone each delegate is a block, where each figure stands after its head.
    const labelled = cells.map((cell, i) => make("span", { title: heads[i + 1] }, cell));
    return [make("span", {}, marker, name), ...labelled, lockOf(answer, seat)];
  });
  const swapOut = typed("swap-out", HTMLSelectElement);
  fill(byId("delegate-table"), [table([...heads, "Seat"], lines, "The delegates")], swapOut);
  const before = swapOut.value;
  swapOut.replaceChildren(
    ...answer.proxies.map(({ row, name }) => new Option(name, String(row), false, String(row) === before)),
  );
}

/** @param {SurveyAnswer} answer */
function showGroups(answer) {
  const parts = groupTables(answer).flatMap(({ name, seatless, finding, heads, rows }, index) => [
    make(
      "p",
      {},
      strong(finding),
      rows.length > MOST_GROUP_ROWS ? ` These are the ${MOST_GROUP_ROWS} that fare worst.` : "",
    ),
    seatless
      ? make(
          "div",
          {},
          action(`seat-each-${index}`, "Give each of these a seat", () =>
            update({ quotas: [...scenario().quotas, { ...QUOTA, group: name, min: "1" }] }),
          ),
        )
      : "",
    table(heads, rows.slice(0, MOST_GROUP_ROWS), `By ${name}`),
  ]);
  fill(
    byId("group-tables"),
    parts.length > 0 ? parts : ["There are no groups. Tick some, such as gender or region, when you open the file."],
  );
}

/** @type {(answer: SurveyAnswer, pager: Pager) => void} */
function showResults(answer, pager) {
  const { finding, rows } = questionResults(answer);
  fill(byId("results-finding"), [strong(finding)]);
  fill(byId("result-table"), [
    table(
      QUESTION_HEADS,
      pager.page(rows.length).map((index) => rows[index]),
      "The questions",
    ),
  ]);
}

/** @param {string} row who is to take the seat that is picked under "swap" */
function swapIn(row) {
  const answer = freshSurveyAnswer();
  if (!answer || rowsOf(answer.report).includes(row)) {
    return answer ? "They are a delegate already." : "Wait for the answer first.";
  }
  const rows = rowsOf(answer.report).map((one) => (one === typed("swap-out", HTMLSelectElement).value ? row : one));
  update({ ownDelegates: rowsOf(answer.chosen).every((one) => rows.includes(one)) ? [] : rows });
  byId("stage").scrollIntoView({ block: "nearest" });
  return undefined;
}

export function startResults() {
  /** @type {SurveyAnswer | undefined} */
  let shown;
  const [delegates, results] = ["delegate-pages", "result-pages"].map((id) => new Pager(byId(id), PAGE_SIZE, render));
  function render() {
    if (shown) {
      showDelegates(shown, delegates);
      showGroups(shown);
      showResults(shown, results);
    }
  }
  byId("swap").append(memberPicker("swap-in", "for", "Swap", swapIn));
  onSurveyAnswer((answer) => {
    shown = answer;
    render();
  });
  onTheme(render);
}

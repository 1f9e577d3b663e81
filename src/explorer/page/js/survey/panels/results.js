/** @import {SurveyAnswer} from "../answer.js" */
import { triangleIn } from "../../shell/figure/marks.js";
import { action, byId, fill, make, para, strong, table, typed } from "../../ui/dom.js";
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
  const look = { ariaLabel: `Lock the seat of ${proxies[seat].name}`, ariaPressed: String(fixed) };
  return action(`keep-${row}`, "Lock", () => update({ seated: fixed ? others() : [...others(), row] }), look);
}

/** @type {(answer: SurveyAnswer, pager: Pager) => void} */
function showDelegates(answer, pager) {
  const { heads, rows } = delegateTable(answer, answer.scenario.members.groups);
  const lineOf = (/** @type {number} */ seat) => {
    const [name, ...cells] = rows[seat];
    const marker = triangleIn(() => colourOf(seat));
    // On a phone each delegate is a block, where each figure stands after its head.
    const labelled = cells.map((cell, i) => make("span", { title: heads[i + 1] }, cell));
    return [make("span", {}, marker, name), ...labelled, lockOf(answer, seat)];
  };
  const swapOut = typed("swap-out", HTMLSelectElement);
  pager.show([...rows.keys()], (seats) =>
    fill(byId("delegate-table"), [table([...heads, "Seat"], seats.map(lineOf), "The delegates")], swapOut),
  );
  const before = swapOut.value;
  swapOut.replaceChildren(
    ...answer.proxies.map(({ row, name }) => new Option(name, String(row), false, String(row) === before)),
  );
}

/** @param {SurveyAnswer} answer */
function showGroups(answer) {
  const parts = groupTables(answer).flatMap(({ name, seatless, finding, heads, rows }, index) => {
    const seatEach = () => update({ quotas: [...scenario().quotas, { ...QUOTA, group: name, min: "1" }] });
    return [
      para(strong(finding), rows.length > MOST_GROUP_ROWS && ` These are the ${MOST_GROUP_ROWS} that fare worst.`),
      seatless && make("div", {}, action(`seat-each-${index}`, "Give each of these a seat", seatEach)),
      table(heads, rows.slice(0, MOST_GROUP_ROWS), `By ${name}`),
    ];
  });
  const none = "There are no groups. Tick some, such as gender or region, when you open the file.";
  fill(byId("group-tables"), parts.length > 0 ? parts : [none]);
}

/** @type {(answer: SurveyAnswer, pager: Pager) => void} */
function showResults(answer, pager) {
  const { finding, rows } = questionResults(answer);
  fill(byId("results-finding"), [strong(finding)]);
  pager.show(rows, (page) => fill(byId("result-table"), [table(QUESTION_HEADS, page, "The questions")]));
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
  const [delegates, results] = ["delegate-pages", "result-pages"].map((id) => new Pager(id, PAGE_SIZE));
  byId("swap").append(memberPicker("swap-in", "for", "Swap", swapIn));
  onSurveyAnswer((answer) => {
    showDelegates(answer, delegates);
    showGroups(answer);
    showResults(answer, results);
  });
}

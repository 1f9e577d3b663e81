/** @import {SurveyAnswer} from "../answer.js" */

import { freshAnswerIn, onAnswerIn } from "../../answer/current.js";
import { onTheme } from "../../figure/palette.js";
import { scenario, update } from "../../scenario/scenario.js";
import { listed, percent } from "../../text/words.js";
import { action, button, byId, fill, keepingFocus, keyed, make, strong, table, typed } from "../../ui/dom.js";
import { Pager } from "../../ui/pager.js";
import { rowsOf } from "../answer.js";
import { groupTables, QUESTION_HEADS, questionResults, shareHead } from "../claims.js";
import { colourOf } from "../drawing.js";
import { QUOTA } from "../format.js";
import { memberPicker } from "./picker.js";

// The folds under the picture: the delegates, the groups and the questions.

const MOST_GROUP_ROWS = 60;

const delegatePager = new Pager(byId("delegate-pages"), 12, render);
const resultPager = new Pager(byId("result-pages"), 12, render);
const swapOut = typed("swap-out", HTMLSelectElement);

/** @type {SurveyAnswer | undefined} */
let shown;

/** @type {(answer: SurveyAnswer, seat: number) => (Node | string)[]} */
function cellsOf({ proxies, scenario: { members, parties, seated } }, seat) {
  const { row, name, followers, share, favourites } = proxies[seat];
  const marker = make("span", { ariaHidden: "true" }, "▲\u00a0");
  marker.style.color = colourOf(seat);
  const fixed = seated.includes(String(row));
  const flip = () => {
    const others = scenario().seated.filter((other) => other !== String(row));
    update({ seated: fixed ? others : [...others, String(row)], ownDelegates: [] });
  };
  const keep = button("Lock", flip, {
    className: "small",
    ariaLabel: `Lock the seat of ${name}`,
    ariaPressed: String(fixed),
  });
  return [
    make("span", {}, marker, name),
    followers.toLocaleString("en"),
    percent(share),
    ...members.groups.map(({ values }) => values[row]),
    ...(parties.names.length > 0 ? [listed(favourites)] : []),
    keyed(`keep-${row}`, keep),
  ];
}

/** @param {SurveyAnswer} answer */
function showDelegates(answer) {
  const { members, parties } = answer.scenario;
  const heads = [
    "Delegate",
    "Members",
    shareHead(answer.scenario),
    ...members.groups.map(({ name }) => name),
    ...(parties.names.length > 0 ? ["Favourite party"] : []),
    "Seat",
  ];
  const rows = delegatePager.page(answer.proxies.length).map((seat) => cellsOf(answer, seat));
  keepingFocus(
    byId("delegate-table"),
    () => byId("delegate-table").replaceChildren(table(heads, rows, "The delegates")),
    swapOut,
  );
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
          action(`seat-each-${index}`, `Give every ${name} a seat`, () =>
            update({ quotas: [...scenario().quotas, { ...QUOTA, group: name, min: "1" }], ownDelegates: [] }),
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

/** @param {SurveyAnswer} answer */
function showResults(answer) {
  const { finding, rows } = questionResults(answer);
  fill(byId("results-finding"), [strong(finding)]);
  fill(byId("result-table"), [
    table(
      QUESTION_HEADS,
      resultPager.page(rows.length).map((index) => rows[index]),
      "The questions",
    ),
  ]);
}

function render() {
  for (const show of [showDelegates, showGroups, showResults]) {
    shown && show(shown);
  }
}

byId("swap").append(
  memberPicker("swap-in", "for", "Swap", (row) => {
    const answer = freshAnswerIn("survey");
    if (!answer || rowsOf(answer.report).includes(row)) {
      return answer ? "They are a delegate already." : "Wait for the answer first.";
    }
    const rows = rowsOf(answer.report).map((one) => (one === swapOut.value ? row : one));
    update({ ownDelegates: rowsOf(answer.chosen).every((one) => rows.includes(one)) ? [] : rows });
    byId("stage").scrollIntoView({ block: "nearest" });
    return undefined;
  }),
);
onAnswerIn("survey", (answer) => {
  shown = answer;
  render();
});
onTheme(render);

/** @import {Choices} from "./choices.js" */
import { button, byId, make, para } from "../../ui/dom.js";

// The service refuses a table that has two readings, and lists the ways to settle each doubt. Here each way is a button.

/** The label of the dialog's field that has a parameter's name, if there is one. @param {string} parameter */
const fieldFor = (parameter) =>
  ["sheet", "headerRow", "firstRow", "encoding", "separator", "decimalMark"].includes(parameter)
    ? document.querySelector(`[for=${parameter}]`)?.textContent?.replace(/ \(.*/, "")
    : undefined;

/** What it means to take a table as it stands, by the code of the doubt. @type {Record<string, string | undefined>} */
const AS_IT_STANDS = {
  "suspected-codes": "They are true answers",
  "summary-rows": "It is no total",
  "repeated-names": "Keep all rows",
  "answered-twice": "They are different people",
  "similar-spellings": "They are different",
  "uneven-scales": "The scales differ",
  "looks-like-ticks": "They are separate questions",
  "looks-like-lists": "They are plain answers",
  "uncalculated-formula": "The zeros are right",
  "person-changes": "The last one counts",
  "many-given-twice": "The last one counts",
};

/** What it means to give a word the suggested number. @type {Record<string, string | undefined>} */
const RECODED = { "none-as-missing": "It is an answer, and counts as 0", "unclear-ticks": "It means an empty box" };

/** For these, another button says the same more plainly. */
const SAID_OTHERWISE = ["hidden-rows", "hidden-columns", "several-sheets", "none-as-missing", "words-as-choice"];

/** @param {string} option such as `party:Total` */
export const valueIn = (option) => option.slice(option.lastIndexOf(":") + 1);

/** What a button says, or nothing if there is to be none. @type {(code: string, way: Api.ImportWay) => string | undefined} */
function labelOf(code, { parameter, values }) {
  const [first] = values;
  const ranges = [...new Set(values.map((value) => valueIn(value).replace("..", " to ")))];
  const labels = {
    accept: SAID_OTHERWISE.includes(code) ? undefined : (AS_IT_STANDS[code] ?? "Read it as it stands"),
    missing: `${code === "summary-rows" ? "Leave out" : "Means no answer:"} ${[...new Set(values.map(valueIn))].join(", ")}`,
    where: `Keep ${first}`,
    hidden: first === "skip" ? "Leave out what is hidden" : "Read what is hidden",
    onePer: `Count the last row for each ${values.join(" and ")}`,
    questionColumn: `Tell the questions apart by ${first}`,
    nameColumn: `Tell the people apart by ${first}`,
    scale: `${ranges.length > 1 ? "They" : "All"} run from ${ranges.join(", and from ")}`,
    recode: RECODED[code] ?? (/\d.*:/.test(first ?? "") ? "Their numbers are their order" : "It is a slip"),
    choiceColumns: "They have no order",
    tickColumns: "They are the boxes of one question",
    listColumns: "They are lists of options",
    rankColumns: "It is a ranking",
  };
  return first === undefined ? undefined : Reflect.get(labels, parameter);
}

/** Sets a field of the dialog as the user would. @type {(field: HTMLInputElement | HTMLSelectElement, value: string) => void} */
export function enter(field, value) {
  field.value = value;
  field.dispatchEvent(new Event("change", { bubbles: true }));
}

/** A button that fills one of the dialog's fields, or leads to it. @type {(parameter: string, value?: string) => HTMLElement} */
function fieldButton(parameter, value) {
  const follow = () => {
    const field = /** @type {HTMLInputElement} */ (byId(parameter));
    field.closest("details")?.setAttribute("open", "");
    field.focus();
    value === undefined || enter(field, value);
  };
  return button(`${fieldFor(parameter)}${value === undefined ? "…" : `: ${value}`}`, follow, { className: "small" });
}

/** What the service has done, with a button to the field that would change it. @param {Api.NoticeDetail} notice */
export const remark = ({ finding, parameter = "" }) =>
  para(`${finding} `, fieldFor(parameter) ? fieldButton(parameter) : "");

/**
 * One reason for a refusal as a question, with a button for each answer.
 *
 * @type {(cause: Api.ImportCause, choices: Choices, onChange: () => void) => HTMLElement}
 */
export function question({ code, finding, ways }, choices, onChange) {
  /** @type {(label: string, way: Api.ImportWay, isOrdered?: boolean) => HTMLElement} */
  const answer = (label, way, isOrdered = false) => {
    const settle = () => {
      choices.settle({ label, isOrdered, ...way });
      onChange();
    };
    return button(label, settle, { className: "small" });
  };
  const buttons = ways.flatMap((way) => {
    if (code === "none-as-missing" && way.values.length === 0) {
      // Any number makes it an answer. Among other words it is then a word like them.
      return answer("It is an answer", { ...way, values: ["None:0"] });
    }
    const label = labelOf(code, way);
    if (fieldFor(way.parameter)) {
      return fieldButton(way.parameter, way.values[0]);
    }
    // The words come as a choice either way, and are then put in order in the dialog.
    const ordered = way.parameter === "choiceColumns" ? [answer("They have an order", way, true)] : [];
    return label ? [...ordered, answer(label, way)] : [];
  });
  const look = { className: "remark stack", role: "group", ariaLabel: "A question about the file" };
  return make("div", look, para(finding), make("div", { className: "row" }, buttons));
}

/** The answers so far, each of which can be taken back. @type {(choices: Choices, onChange: () => void) => HTMLElement[]} */
export const answersGiven = (choices, onChange) =>
  choices.settled.map((given) => {
    const takeBack = () => {
      choices.settled = choices.settled.filter((other) => other !== given);
      onChange();
    };
    const undo = button("×", takeBack, { key: `settled ${given.label}`, ariaLabel: `Take back: ${given.label}` });
    return make("span", { className: "chip" }, given.label, undo);
  });

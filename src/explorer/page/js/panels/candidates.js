/** @import {FieldError} from "../ui/field-errors.js" */
import { freshAnswer, onAnswer } from "../answer/current.js";
import { canChangeColumns, changeColumns } from "../importer/importer.js";
import { placeAt } from "../math/places.js";
import { toggleProxy } from "../scenario/proxy-edits.js";
import { addCandidate, editCandidates, removeCandidate, rowsFound, scenario, store } from "../scenario/scenario.js";
import { button, byId, input, keepingFocus, make, setValue, tableRow } from "../ui/dom.js";
import { mark } from "../ui/field-errors.js";
import { Pager } from "../ui/pager.js";

// The candidates as a table to edit, a page at a time. The search beside the figure narrows it too.

const PAGE_SIZE = 8;
const COLUMNS = /** @type {const} */ (["names", "positions", "secondPositions"]);

const pager = new Pager(byId("candidate-pages"), PAGE_SIZE, render);
const search = input("search");
/** @type {Map<string, string>} */
let errors = new Map();
/** The rows that matched the search when it was typed, so that renaming one does not hide it. @type {number[] | undefined} */
let found;

/** @param {number} index */
function placeOfRow(index) {
  const { view, positions, secondPositions } = scenario();
  return placeAt(positions[index], view === "plane" ? secondPositions[index] : undefined);
}

// The rows are made once and refilled, so that typing in one never loses the focus.
const rows = Array.from({ length: PAGE_SIZE }, (_, slot) => {
  const cells = COLUMNS.map((list) => {
    const field = make("input", { id: `${list}-${slot}`, autocomplete: "off", spellcheck: false });
    field.addEventListener("input", () =>
      editCandidates({ [list]: scenario()[list].with(row.index, field.value) }, `${list}-${row.index}`),
    );
    return { field, message: make("span", { className: "error" }) };
  });
  const remove = button("×", () => {
    found = found?.filter((i) => i !== row.index).map((i) => (i > row.index ? i - 1 : i));
    keepingFocus(element, () => removeCandidate(row.index), byId("add-candidate"));
  });
  const choose = () => {
    const answer = freshAnswer();
    answer && toggleProxy(answer, placeOfRow(row.index));
  };
  const flip = button("▲", choose, { title: "Put a proxy here, or drop it" });
  const element = tableRow([...cells.map(({ field, message }) => make("div", {}, field, message)), flip, remove]);
  const row = { index: 0, cells, flip, remove, element };
  byId("candidate-rows").append(element);
  return row;
});

function render() {
  const now = scenario();
  const plane = now.view === "plane" && now.secondPositions.length > 0;
  const page = pager.page((found ?? now.names).length).map((i) => found?.[i] ?? i);
  const proxies = new Set(freshAnswer()?.proxies.map(({ key }) => key));
  byId("x-head").textContent = plane ? "x" : "Position";
  byId("y-head").hidden = !plane;
  byId("change-columns").hidden = !canChangeColumns();
  rows.forEach((row, slot) => {
    const index = page[slot];
    row.element.hidden = index === undefined;
    if (index !== undefined) {
      const name = now.names[index] || `candidate ${index + 1}`;
      const labels = ["Name", plane ? "x" : "Position", "y"];
      const pointers = [
        `/candidateNames/${index}`,
        `/candidates/${index}${plane ? "/x" : ""}`,
        `/candidates/${index}/y`,
      ];
      row.index = index;
      row.remove.ariaLabel = `Remove ${name}`;
      row.flip.ariaLabel = `Proxy on ${name}`;
      row.flip.ariaPressed = String(proxies.size > 0 && proxies.has(placeOfRow(index).key));
      row.element.cells[2].hidden = !plane;
      row.cells.forEach(({ field, message }, i) => {
        field.ariaLabel = `${labels[i]} of candidate ${index + 1}`;
        setValue(field, now[COLUMNS[i]][index] ?? "");
        mark(field, message, errors.get(pointers[i]) ?? "");
      });
    }
  });
}

/** @param {number} index the candidate to bring into sight, among all */
function turnTo(index) {
  found = undefined;
  pager.turnTo(index);
}

/**
 * Shows errors beside the candidates that they concern, and turns to the first of them.
 *
 * @param {FieldError[]} every
 * @returns {FieldError[]} the errors that concern no single candidate
 */
export function showCandidateErrors(every) {
  const own = every.filter(({ pointer }) => /^\/candidate\w+\/\d/.test(pointer));
  const indices = own.map(({ pointer }) => Number(pointer.split("/")[2]));
  errors = new Map(own.map(({ pointer, text }) => [pointer, text]));
  if (indices.length > 0 && !rows.some((row) => !row.element.hidden && indices.includes(row.index))) {
    turnTo(indices[0]);
  }
  render();
  return every.filter((error) => !own.includes(error));
}

function find() {
  found = rowsFound(scenario(), scenario().search);
  pager.turnTo(0);
  render();
}

// What is found may lie outside the part that is zoomed in on.
search.addEventListener("input", () => {
  store.adjust({ search: search.value, zoom: "" });
  find();
});
// A new candidate starts at the last one's place, which is always valid, with that place selected for typing over.
byId("add-candidate").addEventListener("click", () => {
  const { length } = scenario().names;
  turnTo(length);
  addCandidate(scenario().positions.at(-1) ?? "0");
  rows[length % PAGE_SIZE].cells[1].field.select();
});
byId("change-columns").addEventListener("click", changeColumns);
store.onChange((now, cause) => {
  setValue(search, now.search);
  if (cause === "open" || cause === "restore" || found?.some((index) => index >= now.names.length)) {
    find();
  } else if (cause !== "view") {
    render();
  }
});
onAnswer(render);

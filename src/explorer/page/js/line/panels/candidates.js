/** @import {Scenario} from "../scenario.js" */
import { byId, input, keepingFocus, make, setValue, tableRow } from "../../shared/dom.js";
import { joined, mark } from "../../shared/errors.js";
import { Pager } from "../../shared/pager.js";
import { addCandidate, editCandidates, scenario } from "../scenario.js";

const PAGE_SIZE = 8;
const pager = new Pager(byId("candidate-pages"), PAGE_SIZE, render);
const search = input("candidate-search");

/** The rows are made once and refilled, so that typing in one never loses the focus. */
const rows = Array.from({ length: PAGE_SIZE }, (_, slot) => makeRow(slot));

/** @type {Map<string, string>} */
let errors = new Map();

/** The candidates that matched the search when it was typed. @type {number[] | undefined} */
let found;

/** @param {number} slot */
function makeRow(slot) {
  /** @param {"names" | "positions"} list */
  const cell = (list) => {
    const field = make("input", { id: `${list}-${slot}`, autocomplete: "off", spellcheck: false });
    const message = make("span", { className: "error" });
    field.addEventListener("input", () =>
      editCandidates({ [list]: scenario()[list].with(row.index, field.value) }, `${list}-${row.index}`),
    );
    return { field, message, holder: make("div", {}, field, message) };
  };
  const name = cell("names");
  const position = cell("positions");
  const remove = make("button", { type: "button" }, "×");
  const row = { index: 0, name, position, remove, element: tableRow([name.holder, position.holder, remove]) };
  remove.addEventListener("click", () => {
    const { positions, names } = scenario();
    found = found?.filter((i) => i !== row.index).map((i) => (i > row.index ? i - 1 : i));
    const rest = { positions: positions.toSpliced(row.index, 1), names: names.toSpliced(row.index, 1) };
    keepingFocus(row.element, () => editCandidates(rest), byId("add-candidate"));
  });
  byId("candidate-rows").append(row.element);
  return row;
}

function render() {
  const { positions, names } = scenario();
  const page = pager.page(found?.length ?? positions.length).map((i) => found?.[i] ?? i);
  rows.forEach((row, slot) => {
    row.element.hidden = slot >= page.length;
    if (slot < page.length) {
      const index = page[slot];
      row.index = index;
      row.name.field.ariaLabel = `Name of candidate ${index + 1}`;
      row.position.field.ariaLabel = `Position of candidate ${index + 1}`;
      row.remove.ariaLabel = `Remove ${names[index] || `candidate ${index + 1}`}`;
      setValue(row.name.field, names[index]);
      setValue(row.position.field, positions[index]);
      mark(row.name.field, row.name.message, errors.get(`/candidateNames/${index}`) ?? "");
      mark(row.position.field, row.position.message, errors.get(`/candidates/${index}`) ?? "");
    }
  });
}

function clearSearch() {
  search.value = "";
  found = undefined;
}

let lastTitle = "";

/** @param {Scenario} scenario */
export function showCandidates({ title, positions }) {
  if (title !== lastTitle || found?.some((index) => index >= positions.length)) {
    lastTitle = title;
    clearSearch();
    pager.turnTo(0);
  }
  render();
}

/**
 * Shows errors beside the candidates that they concern, and turns to the first of them.
 *
 * @param {{pointer: string, detail: string}[]} all
 * @returns {{pointer: string, detail: string}[]} the errors that concern no candidate
 */
export function showCandidateErrors(all) {
  const own = all.filter((error) => error.pointer.startsWith("/candidate"));
  const indices = own.flatMap((error) => /\d+$/.exec(error.pointer) ?? []).map(Number);
  errors = new Map(own.map((error) => [error.pointer, error.detail]));
  byId("candidates-error").textContent = indices.length === 0 ? joined(own) : "";
  if (indices.length > 0 && !rows.some((row) => !row.element.hidden && indices.includes(row.index))) {
    clearSearch();
    pager.turnTo(indices[0]);
  }
  render();
  return all.filter((error) => !own.includes(error));
}

search.addEventListener("input", () => {
  const { names, positions } = scenario();
  const wanted = search.value.trim().toLowerCase();
  const matches = (/** @type {number} */ i) => `${names[i]} ${positions[i]}`.toLowerCase().includes(wanted);
  found = wanted ? [...names.keys()].filter(matches) : undefined;
  pager.turnTo(0);
  render();
});

byId("add-candidate").addEventListener("click", () => {
  const { positions } = scenario();
  clearSearch();
  pager.turnTo(positions.length);
  // It starts on the last candidate's position, which is always valid, with that position selected for typing over.
  addCandidate(positions.at(-1) ?? "0");
  const { field } = rows[positions.length % PAGE_SIZE].position;
  field.focus();
  field.select();
});

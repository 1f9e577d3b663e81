/** @import {FieldError} from "../ui/field-errors.js" */
import { freshSpatialAnswer, onSpatialAnswer } from "../answer/current.js";
import { groupCaptions, groupsOf } from "../figure/groups.js";
import { canImportAgain, importAgain } from "../importer/importer.js";
import { placeOfEntry } from "../math/places.js";
import { captionFields } from "../publish/publish.js";
import { addCandidate, editCandidates, removeCandidate } from "../scenario/people.js";
import { toggleProxy } from "../scenario/proxy-edits.js";
import { scenario, store } from "../scenario/scenario.js";
import { rowsFound } from "../scenario/search.js";
import { action, button, byId, keepingFocus, make, setValue, tableRow } from "../ui/dom.js";
import { mark } from "../ui/field-errors.js";
import { Pager } from "../ui/pager.js";
import { isSpatial, spaceOf } from "../views/view.js";

// The candidates as a table to edit, a page at a time. The search beside the figure narrows it too.

const PAGE_SIZE = 8;
const COLUMNS = /** @type {const} */ (["names", "positions", "secondPositions"]);

const pager = new Pager(byId("candidate-pages"), PAGE_SIZE, render);
/** @type {Map<string, string>} */
let errors = new Map();
/**
 * The rows that matched the search when it was typed, so that renaming one does not hide it. They are looked for again
 * after any other change.
 *
 * @type {{search: string, length: number, rows: number[] | undefined}}
 */
let found = { search: "", length: 0, rows: undefined };

/** @param {number} index */
function placeOfRow(index) {
  const { view, candidates } = scenario();
  return placeOfEntry({ x: candidates.positions[index], y: candidates.secondPositions[index] }, view);
}

// The rows are made once and refilled, so that typing in one never loses the focus.
const rows = Array.from({ length: PAGE_SIZE }, (_, slot) => {
  const cells = COLUMNS.map((list) => {
    const field = make("input", { id: `${list}-${slot}`, autocomplete: "off", spellcheck: false });
    field.addEventListener("input", () =>
      editCandidates({ [list]: scenario().candidates[list].with(row.index, field.value) }, `${list}-${row.index}`),
    );
    return { field, message: make("span", { className: "error" }) };
  });
  const remove = button("×", () => {
    keepingFocus(element, () => removeCandidate(row.index), byId("add-candidate"));
  });
  const choose = () => {
    const answer = freshSpatialAnswer();
    answer && toggleProxy(answer, placeOfRow(row.index));
  };
  const flip = button("▲", choose, { title: "Put a proxy here, or drop it" });
  const element = tableRow([...cells.map(({ field, message }) => make("div", {}, field, message)), flip, remove]);
  const row = { index: 0, cells, flip, remove, element };
  byId("candidate-rows").append(element);
  return row;
});

function render() {
  const now = scenario().candidates;
  const plane = spaceOf(scenario()).dimensions > 1 && now.secondPositions.length > 0;
  const page = pager.page((found.rows ?? now.names).length).map((i) => found.rows?.[i] ?? i);
  const proxies = new Set(freshSpatialAnswer()?.proxies.map(({ key }) => key));
  byId("x-head").textContent = plane ? "x" : "Position";
  byId("y-head").hidden = !plane;
  byId("change-columns").hidden = !canImportAgain(now.origin);
  byId("source").textContent = now.source && `Source: ${now.source}.`;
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
  found = { ...found, rows: undefined };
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

/** A new candidate starts at the last one's place, which is always valid, with that place selected for typing over. */
function add() {
  const { positions } = scenario().candidates;
  addCandidate(positions.at(-1) ?? "0");
  turnTo(positions.length);
  render();
  rows[positions.length % PAGE_SIZE].cells[1].field.select();
}

/** The ways out of a blank start. */
export function waysToCandidates() {
  const type = () => {
    // So few are the least that each view can answer for.
    const flat = spaceOf(scenario()).dimensions === 1;
    const [names, positions] = [
      ["A", "B", "C"],
      ["0", "10", "5"],
    ].map((list) => list.slice(0, flat ? 2 : 3));
    editCandidates({ names, positions, secondPositions: flat ? [] : ["0", "0", "10"] });
    byId("data").setAttribute("open", "");
    rows[0].cells[0].field.select();
  };
  return [
    action("type-candidates", "Type some", type),
    action("open-candidates", "Open file…", () => byId("open-file").click()),
  ];
}

function showGroups() {
  const { candidates } = scenario();
  if (!byId("group-names").contains(document.activeElement)) {
    byId("group-names").replaceChildren(...captionFields(groupCaptions(candidates), "group-name"));
  }
  byId("name-groups").hidden = groupsOf(candidates).length === 0;
}

byId("add-candidate").addEventListener("click", add);
byId("change-columns").addEventListener("click", () => importAgain(scenario().candidates.origin));
byId("name-groups").addEventListener("click", () => {
  byId("data").setAttribute("open", "");
  byId("group-name-1").focus();
});
store.onChange((now, cause) => {
  const { search, candidates } = now;
  const { length } = candidates.names;
  const stale = search !== found.search || length !== found.length || (cause !== "edit" && cause !== "view");
  if (stale) {
    (search !== found.search || cause === "open" || cause === "restore") && pager.turnTo(0);
    found = { search, length, rows: rowsFound(candidates, search) };
    // A search for a voter or a site leaves the candidates alone.
    found.rows = found.rows?.length ? found.rows : undefined;
  }
  showGroups();
  isSpatial(now) && (stale || cause !== "view") && render();
});
onSpatialAnswer(render);

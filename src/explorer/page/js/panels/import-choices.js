import { byId, make, typed } from "../dom.js";

/** @type {string[]} */
let columns = [];

/**
 * Refills a menu, keeping its choice if that is still on offer.
 *
 * @param {HTMLSelectElement} menu
 * @param {string} blank the text for no choice
 * @param {string[]} choices
 */
function fill(menu, blank, choices) {
  const chosen = menu.value;
  menu.replaceChildren(new Option(blank, ""), ...choices.filter(Boolean).map((name) => new Option(name, name)));
  menu.value = choices.includes(chosen) ? chosen : "";
}

/**
 * Offers the columns and sheets that the service found in the file.
 *
 * @param {{columns?: string[], sheets?: string[]}} found
 */
export function offerChoices(found) {
  if (found.columns) {
    columns = found.columns;
    fill(typed("positionColumn", HTMLSelectElement), "Automatic", columns);
    fill(typed("nameColumn", HTMLSelectElement), "None", columns);
    fill(typed("weightColumn", HTMLSelectElement), "1 each", columns);
    typed("add-filter", HTMLButtonElement).disabled = columns.length === 0;
  }
  if (found.sheets) {
    fill(typed("sheet", HTMLSelectElement), "The first", found.sheets);
    byId("sheet-field").hidden = found.sheets.length < 2;
  }
}

/** @param {() => void} onRemove */
export function addFilter(onRemove) {
  const column = make("select", { ariaLabel: "Filter column" });
  const remove = make("button", { type: "button", ariaLabel: "Remove the filter" }, "×");
  const row = make(
    "div",
    { className: "row" },
    "Where",
    column,
    "is",
    make("input", { ariaLabel: "Filter value" }),
    remove,
  );
  fill(column, "Pick a column", columns);
  remove.addEventListener("click", () => {
    row.remove();
    onRemove();
  });
  byId("filters").append(row);
  column.focus();
}

/** The filters that are filled in, as `column:value`. */
export function chosenFilters() {
  return [...byId("filters").children]
    .map((row) => [row.querySelector("select")?.value, row.querySelector("input")?.value.trim()])
    .filter((parts) => parts.every(Boolean))
    .map((parts) => parts.join(":"));
}

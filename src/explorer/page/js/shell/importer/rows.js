/** @import {Choices} from "./choices.js" */
import { button, byId, make, muted, refill } from "../../ui/dom.js";
import { count } from "../../ui/words.js";
import { titleOf } from "./choices.js";
import { SCOPES } from "./origin.js";
import { answersGiven } from "./questions.js";

/** No cell is empty or this, so it can stand for "let me type one". */
const ANOTHER = " ";

/**
 * A menu of a column's values. Where the service has listed only some, it can turn into a field to type one in.
 *
 * @param {Api.PreviewColumn} column
 * @param {{key: string, label: string, blank: string, chosen: string}} menu
 * @param {(value: string) => void} onPick
 */
function valueMenu({ values, moreValues }, { key, label, blank, chosen }, onPick) {
  const menu = make("select", { key, ariaLabel: label }, new Option(blank, ""));
  if (moreValues) {
    menu.append(new Option("Type a value…", ANOTHER));
  }
  if (chosen && !values.some(({ value }) => value === chosen)) {
    menu.append(new Option(chosen, chosen));
  }
  menu.append(...values.map(({ value, count }) => new Option(`${value} (${count.toLocaleString("en")})`, value)));
  menu.value = chosen;
  // A count would crowd the chosen value out of a narrow menu.
  menu.selectedOptions[0].text = chosen || blank;
  menu.addEventListener("change", () => {
    if (menu.value !== ANOTHER) {
      onPick(menu.value);
      return;
    }
    const field = make("input", { key, ariaLabel: label, value: chosen });
    field.addEventListener("change", () => onPick(field.value.trim()));
    menu.replaceWith(field);
    field.focus();
  });
  return menu;
}

/** @typedef {{preview: Api.ImportPreview, filters: Choices["filters"], keep: Choices["filter"]}} Filtering `keep` also reads the file anew */

/** The first rows, under a menu for each column that filters them. The columns in use come first. @type {(filtering: Filtering, used: string[]) => HTMLElement} */
function rowsTable({ preview: { columns, rows }, filters, keep }, used) {
  const rank = (/** @type {number} */ index) => (used.includes(columns[index].reference) ? 0 : 1);
  const order = [...columns.keys()].sort((a, b) => rank(a) - rank(b));
  const className = (/** @type {number} */ index) => (rank(index) === 0 ? "used" : "");
  const heads = order.map((index) => {
    const column = columns[index];
    const { reference } = column;
    const chosen = filters.get(reference)?.[0] ?? "";
    const menu = { key: `filter-${reference}`, label: `Filter by ${titleOf(column)}`, blank: "All", chosen };
    const filter = valueMenu(column, menu, (value) => keep(reference, value ? [value] : []));
    return make("th", { scope: "col", className: className(index) }, make("div", {}, titleOf(column)), filter);
  });
  const body = rows.map(({ row, cells }) => {
    const ordered = order.map((index) => make("td", { className: className(index) }, cells[index]));
    return make("tr", {}, make("td", { className: "muted" }, String(row)), ordered);
  });
  const head = make("tr", {}, make("th", { scope: "col" }, "Row"), ...heads);
  return make("table", {}, make("thead", {}, head), make("tbody", {}, ...body));
}

/** @param {Filtering} filtering */
function filterChips({ preview: { columns, rowCount, matchingRowCount }, filters, keep }) {
  const chips = columns.flatMap((column) => {
    const [{ reference }, title, values] = [column, titleOf(column), filters.get(column.reference)];
    if (!values) {
      return [];
    }
    const more = { key: `or-${reference}`, label: `Another value of ${title}`, blank: "or…", chosen: "" };
    const menu = valueMenu(column, more, (value) => keep(reference, value ? [...values, value] : values));
    const cross = button("×", () => keep(reference, []), { ariaLabel: `Remove the filter on ${title}` });
    return make("span", { className: "chip" }, `${title}: ${values.join(" or ")}`, menu, cross);
  });
  const text =
    chips.length > 0
      ? `${matchingRowCount.toLocaleString("en")} of ${count(rowCount, "row")}, where`
      : `${count(rowCount, "row")}. To keep only some, pick a value under a column’s name.`;
  return [muted(text), ...chips];
}

/**
 * Points out a table that mixes countries, chambers or years, which is seldom meant, and offers each by itself.
 *
 * @param {Filtering} filtering
 */
function mixedGroups({ preview: { columns }, filters, keep }) {
  const column = columns.find(
    ({ name, reference, values }) => SCOPES.test(name) && values.length > 1 && !filters.has(reference),
  );
  if (!column) {
    return [];
  }
  const few = column.values.length <= 6;
  const offers = column.values.map(({ value, count: rows }) =>
    button(`${value} (${count(rows, "row")})`, () => keep(column.reference, [value])),
  );
  const text = `These rows differ in ${column.name}. ${few ? "Keep only:" : "To keep one, pick it under that column’s name."}`;
  return [make("span", {}, text), ...(few ? offers : [])];
}

/**
 * Shows the table as the service sees it, with the means to pick its rows.
 *
 * @param {Api.ImportPreview} preview
 * @param {Choices} choices
 * @param {string[]} used the columns in use
 * @param {() => void} onChange
 */
export function showRows(preview, choices, used, onChange) {
  /** @type {Filtering["keep"]} */
  const keep = (column, values) => {
    choices.filter(column, values);
    onChange();
  };
  const holder = byId("import-rows");
  holder.hidden = false;
  const filtering = { preview, filters: choices.filters, keep };
  refill(holder, [rowsTable(filtering, used)], holder);
  refill(byId("mixed"), mixedGroups(filtering), holder);
  refill(byId("filters"), filterChips(filtering), holder);
  refill(byId("settled"), answersGiven(choices, onChange), holder);
}

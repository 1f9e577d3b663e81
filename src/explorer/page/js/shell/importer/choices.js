import { make } from "../../ui/dom.js";
import { looseName, meaningOf } from "./origin.js";
import { valueIn } from "./questions.js";

/** @param {Api.PreviewColumn} column */
export function titleOf({ name, reference }) {
  return name === reference ? name : `${name || "unnamed"} (column ${reference.slice(1)})`;
}

/** @typedef {Api.ImportWay & {label: string, isOrdered: boolean}} Answer the label is that of its button */

/** What the user has chosen about one table. A column that they have left alone follows the service's suggestion. */
export class Choices {
  /** The column that the user has picked for each use; "" for none. @type {Record<string, string | undefined>} */
  picked = {};
  /** The columns that were last on show. Choosing one changes no other, unless it takes that one's column. @type {Record<string, string | undefined>} */
  shown = {};
  /** Choices of several things, such as ticked columns. @type {Map<string, string[]>} */
  lists = new Map();
  /** The values to keep, by column. @type {Map<string, string[]>} */
  filters = new Map();
  /** The answers to the service's questions about the table. @type {Answer[]} */
  settled = [];
  /** Filters to start with, as far as the table has their values. Each is a column and its values. @type {string[][]} */
  offered = [];

  /** A copy to change, which leaves this one as it is if the dialog is cancelled. */
  copy() {
    return Object.assign(new Choices(), structuredClone({ ...this }));
  }

  /** @param {Api.ImportPreview} preview */
  takeOfferedFilters({ columns }) {
    for (const { reference, values } of columns) {
      const offer = this.offered.find(([column]) => meaningOf(column) === meaningOf(reference));
      const wanted = offer?.slice(1).map(looseName);
      const kept = values.map(({ value }) => value).filter((value) => wanted?.includes(looseName(value)));
      kept.length > 0 && this.filter(reference, kept);
    }
    this.offered = [];
  }

  /**
   * A column for each use, and no column for two.
   *
   * @param {string[]} uses
   * @param {((use: string) => string[])[]} proposals rounds of columns to try, the best first
   * @returns {Record<string, string>}
   */
  columns(uses, proposals) {
    const chosen = Object.fromEntries(uses.map((use) => [use, this.picked[use]]));
    /** @param {string | undefined} column */
    const isFree = (column) => column && !Object.values(chosen).includes(column);
    for (const propose of [(/** @type {string} */ use) => [this.shown[use]], ...proposals]) {
      for (const use of uses) {
        chosen[use] ??= propose(use).find(isFree);
      }
    }
    this.shown = { ...chosen };
    return Object.fromEntries(uses.map((use) => [use, chosen[use] ?? ""]));
  }

  /** The filters as an origin has them. */
  filterLists() {
    return [...this.filters].map((filter) => filter.flat());
  }

  /** The filters for a caption, each as "column: value" or "without 77". */
  inWords() {
    return [
      ...[...this.filters].map(([column, values]) => `${column}: ${values.join(" or ")}`),
      ...this.settled
        .filter(({ parameter }) => parameter === "missing")
        .flatMap(({ values }) => values.map((code) => `without ${valueIn(code)}`)),
    ];
  }

  /** @returns {string[][]} the query parameters that pick the rows */
  rowParameters() {
    return [...this.filters].flatMap(([column, values]) => values.map((value) => ["where", `${column}:${value}`]));
  }

  /** @returns {string[][]} the query parameters that answer the service's questions */
  settledParameters() {
    return this.settled.flatMap(({ parameter, values }) => values.map((value) => [parameter, value]));
  }

  /** A filter goes to the others, where it is shown, and is passed on to the next file. @param {Answer} answer */
  settle(answer) {
    if (answer.parameter !== "where") {
      this.settled = [...this.settled, answer];
      return;
    }
    for (const option of answer.values) {
      const column = option.slice(0, option.indexOf(":"));
      this.filter(column, [...(this.filters.get(column) ?? []), option.slice(column.length + 1)]);
    }
  }

  /**
   * @param {string} column
   * @param {string[]} values none, to keep every row
   */
  filter(column, values) {
    values.length > 0 ? this.filters.set(column, [...new Set(values)]) : this.filters.delete(column);
  }
}

/**
 * Fills a menu with a table's columns, the suggested ones first.
 *
 * @type {(menu: HTMLSelectElement, preview: Api.ImportPreview, suggestions: string[], blank: string, chosen: string) => void}
 */
export function fillColumnMenu(menu, { columns }, suggestions, blank, chosen) {
  const options = columns.map((column) => new Option(titleOf(column), column.reference));
  const suggested = suggestions.flatMap((name) => options.filter((option) => option.value === name));
  const groups = { Suggested: suggested, Others: options.filter((option) => !suggested.includes(option)) };
  menu.replaceChildren(
    new Option(blank, ""),
    ...Object.entries(groups).flatMap(([label, members]) =>
      members.length > 0 ? make("optgroup", { label }, ...members) : [],
    ),
  );
  if (chosen && !options.some(({ value }) => value === chosen)) {
    // The service may suggest a run, such as a first and a last name.
    menu.append(new Option(chosen.replace("..", " and "), chosen));
  }
  menu.value = chosen;
}

/** Whether a column has another value in nearly every row, as people's names do. @type {(preview: Api.ImportPreview, reference: string) => boolean} */
export const tellsRowsApart = ({ columns, matchingRowCount }, reference) =>
  columns.some(
    (column) => column.reference === reference && (column.moreValues || column.values.length >= 0.8 * matchingRowCount),
  );

/** @import {Role} from "./roles.js" */
import { scenario } from "../scenario/scenario.js";

/**
 * @typedef {"position" | "secondPosition" | "name" | "group" | "weight"} Use what a column can be taken for
 * @typedef {Partial<Record<Use, string>>} Columns the column for each use; "" for none
 */

/** @type {Use[]} */
export const USES = ["position", "secondPosition", "name", "group", "weight"];

/** @param {Api.PreviewColumn} column */
export function titleOf({ name, reference }) {
  return name === reference ? name : `${name || "unnamed"} (column ${reference.slice(1)})`;
}

/**
 * The columns to try for a use, the best first.
 *
 * @type {(use: Use, role: Role, preview: Api.ImportPreview) => string[]}
 */
function proposed(use, role, { suggestions, columns }) {
  const { axisTitle, secondAxisTitle } = scenario();
  /** @param {(column: Api.PreviewColumn) => boolean} test */
  const where = (test) => columns.filter(test).map(({ reference }) => reference);
  if (use === "group") {
    /** @param {Api.PreviewColumn} column */
    const parts = ({ values }) => values.length > 1 && values.length <= 8 && values.some(({ count }) => count > 9);
    return where((column) => /party|group|faction|family/i.test(column.name) && parts(column));
  }
  if (use === "weight") {
    // Weights with gaps would drop rows, which is for the user to decide.
    return where(({ reference, missingCount }) => reference === suggestions.weight[0] && missingCount === 0);
  }
  if (use === "name") {
    return suggestions.name;
  }
  // Voters and sites are measured as the candidates are.
  const title = use === "position" ? axisTitle : secondAxisTitle;
  const alike = where(({ name }) => role.besideCandidates && name !== "" && name === title);
  return [...alike, ...suggestions[use].filter((column) => use === "position" || column !== suggestions.weight[0])];
}

/** What the user has chosen about one table. A column that they have left alone follows the service's suggestion. */
export class Choices {
  /** @type {Columns} */
  picked = {};
  /** The columns that were last on show. Choosing one changes no other, unless it takes that one's column. @type {Columns} */
  #shown = {};
  /** The values to keep, by column. @type {Map<string, string[]>} */
  filters = new Map();
  /** The codes to drop, each as `column:value`. @type {Set<string>} */
  missing = new Set();
  #offered;

  /** @param {Map<string, string[]>} [offered] filters to start with, as far as the table has their values */
  constructor(offered) {
    this.#offered = offered;
  }

  /** @param {Api.ImportPreview} preview of the whole table */
  takeOfferedFilters({ columns }) {
    for (const { reference, values } of columns) {
      const kept = this.#offered?.get(reference)?.filter((wanted) => values.some(({ value }) => value === wanted));
      kept && this.filter(reference, kept);
    }
    this.#offered = undefined;
  }

  /** @type {(role: Role, preview: Api.ImportPreview) => Columns} */
  columns(role, preview) {
    const uses = USES.filter((use) => role.columns[use]);
    /** @type {Columns} */
    const chosen = Object.fromEntries(uses.map((use) => [use, this.picked[use]]));
    /** @param {string | undefined} column */
    const isFree = (column) => column && !Object.values(chosen).includes(column);
    for (const use of uses) {
      chosen[use] ??= [this.#shown[use]].find(isFree);
    }
    for (const use of uses) {
      chosen[use] ??= proposed(use, role, preview).find(isFree) ?? "";
    }
    this.#shown = { ...chosen };
    return chosen;
  }

  /** The filters for a caption, each as "column: value" or "without 77". */
  inWords() {
    return [
      ...[...this.filters].map(([column, values]) => `${column}: ${values.join(" or ")}`),
      ...[...this.missing].map((code) => `without ${code.slice(code.lastIndexOf(":") + 1)}`),
    ];
  }

  /** @returns {string[][]} the query parameters that pick the rows */
  rowParameters() {
    return [
      ...[...this.filters].flatMap(([column, values]) => values.map((value) => ["where", `${column}:${value}`])),
      ...[...this.missing].map((code) => ["missing", code]),
    ];
  }

  /**
   * @param {string} column
   * @param {string[]} values none, to keep every row
   */
  filter(column, values) {
    values.length > 0 ? this.filters.set(column, [...new Set(values)]) : this.filters.delete(column);
  }
}

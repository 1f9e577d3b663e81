/** @import {ImportResult, Preview, PreviewColumn} from "../types.js" */

/**
 * @typedef {"position" | "secondPosition" | "name" | "weight"} Use what a column can be taken for
 *
 * @typedef {object} Source where imported rows come from
 * @property {string} file
 * @property {string[]} filters each as "column: value" or "without 77"
 * @property {Partial<Record<Use, string>>} columns
 *
 * @typedef {object} Role what the rows of a table can be
 * @property {string} id
 * @property {string} label
 * @property {Partial<Record<Use, string>>} columns the label of each column to ask for
 * @property {(rows: ImportResult, source: Source) => void} apply
 */

/** @type {Use[]} */
export const USES = ["position", "secondPosition", "name", "weight"];

/** @param {PreviewColumn} column */
export function titleOf({ name, reference }) {
  return name === reference ? name : `${name || "unnamed"} (column ${reference.slice(1)})`;
}

/** What the user has chosen about one table. A column that they have left alone follows the service's suggestion. */
export class Choices {
  /** @type {Partial<Record<Use, string>>} */
  picked = {};
  /** The values to keep, by column. @type {Map<string, string[]>} */
  filters = new Map();
  /** The codes to drop, each as `column:value`. @type {Set<string>} */
  missing = new Set();

  /**
   * @param {Role} role
   * @param {Preview} preview
   * @returns {Partial<Record<Use, string>>} the column for each of the role's uses; "" for none
   */
  columns(role, { suggestions, columns }) {
    /** @type {Partial<Record<Use, string>>} */
    const chosen = {};
    const gapsIn = (/** @type {string | undefined} */ reference) =>
      columns.find((column) => column.reference === reference)?.missingCount ?? 0;
    for (const use of USES.filter((one) => role.columns[one])) {
      // Weights with gaps would drop rows, which is for the user to decide.
      const fits = (/** @type {string} */ reference) =>
        !Object.values(chosen).includes(reference) && (use !== "weight" || gapsIn(reference) === 0);
      chosen[use] = this.picked[use] ?? suggestions[use].slice(0, use === "weight" ? 1 : undefined).find(fits) ?? "";
    }
    return chosen;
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

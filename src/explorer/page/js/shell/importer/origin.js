/** Where a set of people comes from. */
export const NO_ORIGIN = {
  /** Tells one import or example from another. */
  id: "",
  file: "",
  /** Those that gave x and y. */
  columns: /** @type {string[]} */ ([]),
  /** Each is a column, and then the values that were kept. */
  filters: /** @type {string[][]} */ ([]),
};

/** @typedef {typeof NO_ORIGIN & {scope?: string[][]}} Origin the scope has the countries or years that its rows are of, in the form of filters */

export const ORIGIN_SAMPLE = { ...NO_ORIGIN, filters: [[""]], "scope?": [[""]] };

/** A column's name without what files differ in. @param {string} name */
export const looseName = (name = "") => name.toLowerCase().replace(/[^\p{L}\p{N}#]/gu, "");

/** The columns whose values are seldom meant to be mixed. */
export const SCOPES = /^(country|cntry|chamber|congress|year|election)(_name)?$/i;

/** Equal for columns of two files that say the same. @param {string} column */
export const meaningOf = (column) => looseName(column).replace(/^(country|cntry)(name)?$/, "country");

/** The countries, years or the like that a table is of, whether or not a filter says so. @param {Api.ImportPreview} preview */
export const scopeOf = ({ columns }) =>
  columns.flatMap(({ name, values }) =>
    SCOPES.test(name) && values.length > 0 ? [[name, ...values.map(({ value }) => value)]] : [],
  );

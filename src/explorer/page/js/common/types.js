/**
 * The parts of the API's answers that every view reads.
 *
 * @typedef {{exact: string, approx: number}} Quantity
 * @typedef {{position: Quantity, names: string[]}} Favorite
 * @typedef {{route: string, body: object}} Call
 * @typedef {{pointer: string, detail: string}} FieldError
 */

/**
 * @typedef {object} Problem
 * @property {string} type
 * @property {string} detail
 * @property {FieldError[]} [errors]
 * @property {Quantity} [breaksOffAt]
 * @property {number} [minimumProxies]
 * @property {string[]} [inTheWay]
 * @property {string[]} [columns]
 * @property {string[]} [sheets]
 */

/**
 * @typedef {object} ImportResult
 * @property {string[]} positions
 * @property {string[]} [secondPositions]
 * @property {string[]} names
 * @property {string[]} weights
 * @property {{row: number, reason: string, name?: string}[]} skipped
 * @property {string[]} notices
 */

/**
 * @typedef {object} PreviewColumn
 * @property {string} name
 * @property {string} reference
 * @property {string} kind
 * @property {number} missingCount
 * @property {string} [min]
 * @property {string} [max]
 * @property {{value: string, count: number}[]} values
 * @property {boolean} moreValues
 * @property {{value: string, count: number}[]} suspectedMissing
 */

/**
 * @typedef {object} Preview
 * @property {string[]} sheets
 * @property {string} [sheet]
 * @property {number} rowCount
 * @property {number} matchingRowCount
 * @property {PreviewColumn[]} columns
 * @property {{row: number, cells: string[]}[]} rows
 * @property {Record<"position" | "secondPosition" | "name" | "weight", string[]>} suggestions
 * @property {string[]} notices
 */

export {};

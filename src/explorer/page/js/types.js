/**
 * The API's answers, as far as the page reads them, and what the page builds from them.
 *
 * @typedef {{exact: string, approx: number}} Quantity
 * @typedef {{position: Quantity, names: string[]}} Favorite
 * @typedef {{position: Quantity, favorite: Favorite}} PlacedProxy
 * @typedef {{from: Quantity, to: Quantity, fromClosed: boolean, toClosed: boolean}} Interval
 * @typedef {{cells: {favorite: Favorite, indices: number[]}[], bisectors: Quantity[]}} Cells
 * @typedef {{maxProxies: number, theta: Quantity, tolerance: Quantity}} TradeoffPoint
 * @typedef {Record<"restricted" | "unrestricted", {lower: number, upper: number}>} Bounds
 * @typedef {{route: string, body: object}} Call
 */

/**
 * @typedef {object} Arrangement
 * @property {Quantity} theta
 * @property {Quantity} tolerance
 * @property {PlacedProxy[]} proxies
 * @property {Quantity[]} bisectors
 * @property {Quantity} worstGap
 * @property {string[]} notices
 * @property {Interval[][]} [feasibilitySets]
 * @property {number} [guaranteedMaxProxies]
 */

/**
 * @typedef {object} Violation
 * @property {Quantity} voter
 * @property {Quantity} from
 * @property {Quantity} to
 * @property {Favorite} voterFavorite
 * @property {Quantity} proxy
 * @property {Favorite} proxyFavorite
 * @property {Quantity} gap
 */

/**
 * @typedef {object} Verification
 * @property {boolean} representative
 * @property {Quantity} worstGap
 * @property {Quantity} worstVoterDistance
 * @property {number} violationCount
 * @property {Violation[]} violations
 * @property {boolean} [withinDistance]
 * @property {Quantity} [farthestVoter]
 * @property {PlacedProxy[]} proxies
 * @property {Quantity[]} bisectors
 */

/**
 * @typedef {object} ElectionResult
 * @property {Favorite} directWinner
 * @property {Favorite} proxyWinner
 * @property {Quantity} gap
 * @property {Quantity} worstGap
 * @property {boolean} guaranteed
 * @property {{proxy: Quantity, favorite: Favorite, weight: Quantity}[]} delegations
 */

/**
 * @typedef {object} Example
 * @property {string} id
 * @property {string} title
 * @property {string} description
 * @property {string} source
 * @property {{candidates: string[], candidateNames: string[], theta: string, placement: string}} request
 */

/**
 * @typedef {object} ImportResult
 * @property {string[]} positions
 * @property {string[]} names
 * @property {string[]} weights
 * @property {string[]} columns
 * @property {{row: number, reason: string}[]} skipped
 * @property {string[]} sheets
 * @property {string[]} notices
 */

/**
 * @typedef {object} Problem
 * @property {string} type
 * @property {string} detail
 * @property {{pointer: string, detail: string}[]} [errors]
 * @property {Quantity} [breaksOffAt]
 * @property {string[]} [columns]
 * @property {string[]} [sheets]
 */

/**
 * One scenario with its answers. All parts belong together, whatever has been typed since.
 *
 * @typedef {object} View
 * @property {import("./scenario.js").Scenario} scenario
 * @property {Cells} line
 * @property {Call} call the request behind the proxies on show
 * @property {PlacedProxy[]} proxies the user's own if there are any, else the solution's
 * @property {Quantity[]} bisectors
 * @property {Interval[][]} layers
 * @property {Arrangement} [solution] absent when nothing satisfies the side constraints
 * @property {Problem} [unsatisfiable]
 * @property {Verification} [verdict] on the user's own proxies
 */

export {};

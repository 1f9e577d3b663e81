/** @import {Call, Favorite, Problem, Quantity} from "../common/types.js" */

/**
 * The API's answers, as far as the line reads them, and what the page builds from them.
 *
 * @typedef {{position: Quantity, favorite: Favorite, favorites?: Favorite[], fixed?: boolean, names?: string[]}} PlacedProxy
 * @typedef {{from: Quantity, to: Quantity, fromClosed: boolean, toClosed: boolean}} Interval
 * @typedef {{cells: {favorite: Favorite, indices: number[]}[], bisectors: Quantity[]}} Cells
 * @typedef {{maxProxies: number, theta: Quantity, tolerance: Quantity}} TradeoffPoint
 * @typedef {Record<string, {exact: number}>} Bounds by placement
 * @typedef {{voter: Quantity, favorite: Favorite, favorites?: Favorite[]}} Witness
 * @typedef {{tolerance: Quantity, atLeast: number, witnesses: Witness[]}} Proof
 * @typedef {{constraint: string, proxy: Quantity, detail: string}} Breach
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
 * @property {Proof} [proof]
 */

/**
 * @typedef {object} Violation
 * @property {Quantity} voter
 * @property {Quantity} from
 * @property {Quantity} to
 * @property {Favorite} voterFavorite
 * @property {Favorite[]} [favorites]
 * @property {Quantity} proxy
 * @property {Favorite} proxyFavorite
 * @property {Favorite[]} [proxyFavorites]
 * @property {Quantity} gap
 */

/**
 * @typedef {object} Verification
 * @property {boolean} representative
 * @property {Breach[]} breaches
 * @property {Quantity} worstGap
 * @property {Quantity} worstVoterDistance
 * @property {number} violationCount
 * @property {Violation[]} violations
 * @property {Quantity} letDownShare
 * @property {Quantity} [letDownWeight]
 * @property {Quantity} [totalWeight]
 * @property {Quantity} [farthestVoter]
 * @property {PlacedProxy[]} proxies
 * @property {Quantity[]} bisectors
 */

/**
 * @typedef {object} ElectionResult
 * @property {Favorite} directWinner
 * @property {Favorite[]} directTiedWith
 * @property {Favorite} proxyWinner
 * @property {Favorite[]} proxyTiedWith
 * @property {Quantity} median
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
 * @property {string} focus
 * @property {string} [scale]
 * @property {string[]} [proxies]
 * @property {{voters: string[], voterWeights: string[], source: string}} [electorate]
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
 * @property {number} topK
 * @property {Quantity} [margin]
 * @property {{theta: Quantity, tolerance: Quantity}} [allowed] absent only when a budget is given and nothing meets it
 * @property {Arrangement} [solution] absent when nothing meets the conditions
 * @property {Problem} [unsatisfiable]
 * @property {Verification} [verdict] on the user's own proxies
 * @property {{call: Call, answer: Arrangement}} [proved] the solution with its proof, if that was asked for
 */

/**
 * An election among the scenario's voters, with the proxies on show.
 *
 * @typedef {object} Poll
 * @property {{at: number, weight: number}[]} voters from left to right, for drawing
 * @property {Call} call
 * @property {ElectionResult} result
 * @property {Quantity} [letDown] the share of their weight
 */

export {};

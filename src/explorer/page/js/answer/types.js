/** @import {Quantity} from "../math/exact.js" */
/** @import {Candidate, Named, Place} from "../math/places.js" */
/** @import {Scenario} from "../scenario/format.js" */
/** @import {Call, Problem} from "../service/api.js" */

/**
 * @typedef {object} ProxyParts
 * @property {Candidate[]} favourites several for top-k on the line, or if they are equally near on the map
 * @property {boolean} fixed
 * @property {number} colour an index that differs from its neighbours'
 * @property {Quantity} [share] of the real voters' weight that it casts
 *
 * @typedef {Named & ProxyParts} Proxy
 */

/**
 * What becomes of one voter's vote.
 *
 * @typedef {object} Journey
 * @property {Place} voter
 * @property {Candidate[]} favourites
 * @property {Proxy[]} delegates several if the voter is torn between them, and none if there are no proxies
 * @property {Candidate[]} votes the first delegate's favourites
 * @property {Quantity} [gap]
 * @property {boolean} letDown
 * @property {boolean} tied whether the voter stands on a border
 * @property {boolean} [outside] whether they stand outside the region that the map's guarantee covers
 */

/**
 * The verifier's findings, where the proxies may let someone down.
 *
 * @typedef {object} Verdict
 * @property {boolean} representative
 * @property {Quantity} letDownShare of the span or the region
 * @property {{constraint: string, place: Place}[]} breaches
 * @property {{voter: Place, outline: Place[]}[]} violations the worst first; on the line an outline is two ends
 * @property {number} violationCount
 * @property {Omit<Journey, "tied" | "letDown">} [worst]
 * @property {Api.Verification} [ofLine]
 */

/**
 * One scenario with all its answers. The parts belong together, whatever has been typed since.
 *
 * @typedef {object} Answer
 * @property {Scenario} scenario as the user set it
 * @property {Scenario} active the same without its idle options
 * @property {Candidate[]} candidates on the line from left to right
 * @property {Map<string, Candidate>} candidateAt by the key of their place
 * @property {Proxy[]} proxies the user's own if there are any, else the computed ones
 * @property {boolean} own
 * @property {Place[]} [computed]
 * @property {Call} call the request behind the proxies on show
 * @property {object} [response] its answer
 * @property {{theta: Quantity, tolerance: Quantity}} [allowed] absent where no answer states it
 * @property {Quantity} [worstGap]
 * @property {boolean} [optimal] whether the computed proxies are proved to be the best
 * @property {Api.NoticeDetail[]} notices
 * @property {Verdict} [verdict]
 * @property {Quantity} [votersLetDown] the share of the real voters' weight
 * @property {Problem} [voterProblem] why the real voters could not be counted
 * @property {Problem} [unsatisfiable]
 * @property {Quantity} [workableTheta] the least θ at which the conditions can be met, if this one is too small
 * @property {Problem} [tooLarge] why the map was not searched
 *
 * On the line:
 * @property {Quantity[]} [bisectors] between the proxies
 * @property {Api.FeasibleInterval[][]} [layers]
 * @property {number} [guaranteedMaxProxies] of a construction
 * @property {{call: Call, response: Api.Arrangement}} [proved]
 * @property {{call: Call, response: Api.ElectionResult}} [election]
 *
 * On the map:
 * @property {Place[]} [region] the corners of the voters' region
 * @property {Quantity} [toleranceSquared]
 * @property {boolean} [late] whether the search used all the time that it was given
 * @property {number} [lowerBound] on the number of proxies
 * @property {Quantity} [leastTolerance] below which the seats are proved not to do
 */

export {};

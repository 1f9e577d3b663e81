/** @import {Quantity} from "../../math/exact.js" */
/** @import {Candidate, Named, Place} from "../../math/places.js" */
/** @import {Outcome} from "../../shell/longer-search.js" */
/** @import {Call, Problem} from "../../shell/service/api.js" */
/** @import {Scenario} from "../scenario/format.js" */
/** @import {Option} from "../scenario/options.js" */

/**
 * One scenario with all its answers. The parts belong together, whatever has been typed since.
 *
 * @typedef {LineAnswer | PlaneAnswer} SpatialAnswer
 */

/**
 * @typedef {object} ProxyParts
 * @property {Candidate[]} favourites several for top-k on the line, or if they are equally near on the map
 * @property {boolean} fixed
 * @property {string[]} peers who stand there too, and would serve as well
 * @property {number} colour an index that differs from its neighbours'
 * @property {Quantity} [share] of the real voters' weight that it casts
 *
 * @typedef {Named & ProxyParts} Proxy
 * @typedef {Named & {fixed: true}} Pin
 */

/**
 * What becomes of one voter's vote.
 *
 * @typedef {object} Journey
 * @property {Place} voter
 * @property {Candidate[]} favourites
 * @property {Proxy[]} delegates several if the voter is torn between them, and none if there are no proxies
 * @property {Candidate[]} votes the first delegate's favourites; with a margin, those that are worst for the voter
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
 * @property {Quantity} [letDownShare] of the span or the region, if that has any extent
 * @property {{constraint: string, place: Place}[]} breaches
 * @property {{voter: Place, outline: Place[]}[]} violations the worst first; on the line an outline is two ends
 * @property {number} violationCount
 * @property {Omit<Journey, "tied" | "letDown">} [worst]
 * @property {Api.Verification} [ofLine]
 */

/**
 * Why there are no proxies. The workable θ is the least at which the conditions can be met, if this one is too small.
 * Each way out is some conditions without which there is an arrangement.
 *
 * @typedef {{kind: "unsatisfiable", problem: Problem, workableTheta?: Quantity, waysOut?: Option[][]} | {kind: "too large", problem: Problem}} Obstacle
 */

/**
 * What the verifier says of the real voters, each by their row.
 *
 * @typedef {{delegates: Proxy[], letDown: boolean}} Assignment
 * @typedef {{kind: "not asked"} | {kind: "refused", problem: Problem} | {kind: "counted", letDown: Quantity, assignments: Assignment[]}} Poll
 *   `letDown` is a share of their weight, and there are no assignments if the list would be too long
 */

/**
 * @typedef {object} Arrangement what an answer has on the line and in the plane alike
 * @property {Scenario} scenario as the user set it
 * @property {Scenario} active the same without its idle options
 * @property {Candidate[]} candidates on the line from left to right
 * @property {Map<string, Candidate>} candidateAt by the key of their place
 * @property {Proxy[]} proxies the user's own if there are any, else the computed ones
 * @property {boolean} own
 * @property {Place[]} computed
 * @property {boolean} optimal whether the computed proxies are proved to be the best
 * @property {Call} call the request behind the proxies on show
 * @property {object} response its answer
 * @property {Api.NoticeDetail[]} notices
 * @property {Poll} poll
 * @property {{theta: Quantity, tolerance: Quantity}} [allowed] absent where no answer states it
 * @property {Quantity} [worstGap]
 * @property {Verdict} [verdict]
 * @property {Obstacle} [obstacle]
 * @property {number} [guaranteedMaxProxies] of a construction
 *
 * @typedef {object} LineParts
 * @property {"line"} view
 * @property {Quantity[]} bisectors between the proxies
 * @property {Api.FeasibleInterval[][]} layers
 * @property {{call: Call, response: Api.Arrangement}} [proved]
 * @property {{call: Call, response: Api.ElectionResult}} [election]
 * @property {string} [tieQuestion] why the election waits for a direction of ties
 *
 * @typedef {object} PlaneParts
 * @property {"plane"} view
 * @property {Place[]} region the corners of the voters' region
 * @property {{found: Outcome, longest: boolean}} [search] the longest was given all the time that the service allows
 * @property {Quantity} [toleranceSquared]
 * @property {Quantity} [bound] the fewest proxies, the least squared tolerance or the least loss that there can be
 *
 * @typedef {Arrangement & LineParts} LineAnswer
 * @typedef {Arrangement & PlaneParts} PlaneAnswer
 */

export {};

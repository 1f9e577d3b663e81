/** @import {Place} from "../math/places.js" */
/** @import {Remark, View} from "../shell/views.js" */
/** @import {Maybe} from "../ui/dom.js" */
/** @import {Step} from "./answer/curve.js" */
/** @import {Journey, SpatialAnswer} from "./answer/types.js" */
/** @import {Scenario} from "./scenario/format.js" */
/** @import {Entry} from "./scenario/lists.js" */
/** @import {Columns} from "./tables.js" */
import { placeAt } from "../math/places.js";
import { viewOf } from "../shell/views.js";

/**
 * What differs between the line and the plane, for the code that those two share.
 *
 * @template {SpatialAnswer} [A=SpatialAnswer]
 * @typedef {{
 *   dimensions: number,
 *   routes: string,
 *   scaleName: string,
 *   point(x: string, y?: string): string | {x: string, y: string},
 *   proxiesIn(text: string): string[][],
 *   honours(scenario: Scenario, option: string): boolean,
 *   placementOf(active: Scenario): string,
 *   ownSetup?(active: Scenario): object,
 *   searchLimit(times: number): object,
 *   whereVotersAre(active: Scenario): string,
 *   everyVote(active: Scenario): string,
 *   tieClause?(active: Scenario, inFull: boolean): string,
 *   arrange(scenario: Scenario, active: Scenario, signal: AbortSignal): Promise<A>,
 *   toleranceToCheck(answer: A): object,
 *   afterCounting?(answer: A, signal: AbortSignal): Promise<void>,
 *   follow(answer: A, voter: Place): Journey,
 *   unproved?(answer: A): string,
 *   ownRemarks(answer: A): Maybe<Remark>[],
 *   traceTolerance(active: Scenario, length: number, signal: AbortSignal): Promise<Step[]>,
 *   worstCases?(active: Scenario, length: number, signal: AbortSignal): Promise<number[]>,
 *   proxyColumns(answer: A): Columns,
 *   proxyCells?(answer: A, index: number): Record<string, string>,
 * }} Space `proxiesIn` splits the user's proxies into their coordinates, and `searchLimit` gives the fields that allow
 *   a search so many times the usual time.
 */

/** The family of the line and the plane, whose people are positions. */
export const SPATIAL = "positions";

/** @param {{view: string}} tagged */
export const isSpatial = (tagged) => viewOf(tagged).family === SPATIAL;

/** @param {{view: string}} tagged a scenario or an answer on the line or in the plane */
export const spaceOf = (tagged) => /** @type {View & Space} */ (viewOf(tagged));

/** @type {(entry: Omit<Entry, "name">, view: string) => Place} */
export const placeOfEntry = ({ x, y }, view) => placeAt(x, spaceOf({ view }).dimensions > 1 ? (y ?? "") : undefined);

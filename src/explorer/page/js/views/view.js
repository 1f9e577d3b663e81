/** @import {Answer, SpatialAnswer, Journey} from "../answer/types.js" */
/** @import {Curve} from "../figure/curve.js" */
/** @import {Drawing} from "../figure/frame.js" */
/** @import {Role} from "../importer/importer.js" */
/** @import {Place} from "../math/places.js" */
/** @import {Scenario} from "../scenario/format.js" */
/** @import {Call, Problem} from "../service/api.js" */
/** @import {FieldError} from "../ui/field-errors.js" */

// What the shared controls, figure and export need from a view is in one adapter for each.

/**
 * @typedef {(Node | string)[]} Words
 * @typedef {{words: Words, actions?: HTMLElement[], broken?: boolean}} Remark a note beside the figure, and what it offers
 * @typedef {{claim: string, ways: () => HTMLElement[]}} Lack why there is nothing to ask yet, and the ways on
 *
 * @typedef {object} Headline the answer in plain words
 * @property {string} finding the few words that answer the question
 * @property {string} meaning what that means for the voters
 * @property {[lead: string, names: string]} [holders] who gets the seats, where that is the question
 * @property {string} basis whether it can be bettered, and the conditions that it rests on
 */

/**
 * A view's scenarios: how they are stored, where they start, and how the controls edit them.
 *
 * @typedef {object} Editing
 * @property {string} id
 * @property {string} page its address, beside the others
 * @property {string} family views of one family show the same data
 * @property {(stored: object) => Partial<Scenario>} read throws a TypeError if a field cannot be read
 * @property {(scenario: Scenario) => object} write
 * @property {string} caution what to say before the data leave the page, if anything
 * @property {string} examplesTitle
 * @property {() => Promise<Record<string, Scenario>>} examples the first is for a visitor who brings nothing
 * @property {Scenario} blank a start without data
 * @property {Record<string, Role>} roles what the rows of a table can be
 * @property {(file: File) => string} roleOf the likeliest of them
 * @property {(preview: Api.ImportPreview) => {text: string, offer: string} | undefined} [invite] for a table that was
 *   opened in another family of views, but seems meant for this one
 * @property {(scenario: Scenario) => string} dataOf stays the same while the data are only edited
 * @property {(scenario: Scenario) => string[]} statesOf what `data-when` can ask for, beside the view and its family
 * @property {(scenario: Scenario) => object} valuesOf what the controls show, by their names
 * @property {(scenario: Scenario, name: string, value: string) => Partial<Scenario>} changeOf what a control does
 */

/**
 * A view's answers: how they are got, told, drawn and handed on.
 *
 * @template {Answer} A
 * @typedef {{
 *   lackOf(scenario: Scenario): Lack | undefined,
 *   answerTo(scenario: Scenario, signal: AbortSignal): Promise<A>,
 *   placeErrors(errors: FieldError[]): FieldError[],
 *   waysRound(problem: Problem): HTMLElement[],
 *   aboutOf(scenario: Scenario): string[],
 *   headlineOf(answer: A): Headline,
 *   captionOf(answer: A): string,
 *   remarksOn(answer: A): Remark[],
 *   drawing: Drawing<A>,
 *   curveOf(answer: A, signal: AbortSignal): Promise<Curve>,
 *   exportsOf(answer: A): Record<string, (() => void) | undefined>,
 *   recordOf(answer: A): {call: Call, response?: object, more?: object},
 * }} Answering `placeErrors` returns those that it found no place for. Exports are listed by their buttons' `data-exports`.
 */

/**
 * @template {Answer} [A=Answer]
 * @typedef {Editing & Answering<A>} View
 */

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
 *   ownSetup(active: Scenario): object,
 *   searchLimit(times: number): object,
 *   whereVotersAre(active: Scenario): string,
 *   everyVote(active: Scenario): string,
 *   tieClause(active: Scenario, inFull: boolean): string,
 *   ownProxiesAreFree: boolean,
 *   arrange(scenario: Scenario, active: Scenario, signal: AbortSignal): Promise<A>,
 *   toleranceToCheck(answer: A): object,
 *   afterCounting(answer: A, signal: AbortSignal): Promise<void>,
 *   follow(answer: A, voter: Place): Journey,
 *   unproved(answer: A): string,
 *   ownRemarks(answer: A): (Remark | false | "" | undefined)[],
 *   traceTolerance(active: Scenario, length: number, signal: AbortSignal): Promise<import("../answer/curve.js").Step[]>,
 *   worstCases(active: Scenario, length: number, signal: AbortSignal): Promise<number[]>,
 *   proxyColumns(answer: A): import("../publish/tables.js").Columns,
 *   proxyCells(answer: A, index: number): Record<string, string>,
 * }} Space `proxiesIn` splits the user's proxies into their coordinates, and `searchLimit` gives the fields that allow
 *   a search so many times the usual time.
 */

/** @type {View[]} */
export const views = [];

/** @param {{view: string}} tagged a scenario or an answer */
export const viewOf = ({ view }) => views.find(({ id }) => id === view) ?? views[0];

/** The family of the line and the plane, whose people are positions. */
export const SPATIAL = "positions";

/** @param {{view: string}} tagged */
export const isSpatial = (tagged) => viewOf(tagged).family === SPATIAL;

/** @param {{view: string}} tagged a scenario or an answer on the line or in the plane */
export const spaceOf = (tagged) => /** @type {View & Space} */ (viewOf(tagged));

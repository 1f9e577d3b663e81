/** @import {Maybe, Part} from "../ui/dom.js" */
/** @import {Answer} from "./answer.js" */
/** @import {Scenario} from "./documents/format.js" */
/** @import {Curve} from "./figure/curve.js" */
/** @import {Drawing} from "./figure/frame.js" */
/** @import {Role} from "./importer/importer.js" */
/** @import {Call, Problem} from "./service/api.js" */
/** @import {FieldError} from "./service/field-errors.js" */

// What the shared controls, figure and export need from a view is in one adapter for each.

/**
 * @typedef {Part[]} Words
 * @typedef {{words: Words, actions?: Maybe<HTMLElement>[], broken?: boolean}} Remark a note beside the figure, and what it offers
 * @typedef {{claim: string, ways: () => Maybe<HTMLElement>[]}} Lack why there is nothing to ask yet, and the ways on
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
 * @template {Scenario} S
 * @typedef {object} Editing
 * @property {string} id
 * @property {string} title
 * @property {string} page its address, beside the others
 * @property {string} family views of one family show the same documents
 * @property {(scenario: S, view: string) => S} [inView] the same in another view of the family
 * @property {(stored: object) => object} read throws a TypeError if a field cannot be read
 * @property {(json: Record<string, unknown>) => object | undefined} [readRequest] the stored fields for a request's JSON
 * @property {(scenario: S) => object} write
 * @property {(scenario: S) => {text: string, personal: boolean}} contentsOf whose names or answers leave the page with it
 * @property {string} examplesTitle
 * @property {() => Promise<Record<string, S>>} examples the first is for a visitor who brings nothing
 * @property {S} blank a start without data
 * @property {Record<string, Role>} roles what the rows of a table can be
 * @property {(file: File) => string} roleOf the likeliest of them
 * @property {(preview: Api.ImportPreview) => {text: string, offer: string} | undefined} [invite] for a table that was
 *   opened in another family of views, but seems meant for this one
 * @property {(scenario: S) => string} dataOf stays the same while the data are only edited
 * @property {(scenario: S) => string[]} statesOf what `data-when` can ask for, beside the view and its family
 * @property {(scenario: S) => object} valuesOf what the controls show, by their names
 * @property {(scenario: S, name: string, value: string) => Partial<S>} changeOf what a control does
 */

/**
 * A view's answers: how they are got, told, drawn and handed on.
 *
 * @template {Answer} A
 * @typedef {object} Answering
 * @property {(scenario: A["scenario"]) => Lack | undefined} lackOf
 * @property {(scenario: A["scenario"], signal: AbortSignal) => Promise<A>} answerTo
 * @property {(errors: FieldError[]) => FieldError[]} placeErrors returns those that it found no place for
 * @property {(problem: Problem) => Maybe<HTMLElement>[]} waysRound
 * @property {(scenario: A["scenario"]) => string[]} aboutOf
 * @property {(answer: A) => Headline} headlineOf
 * @property {(answer: A) => string} captionOf
 * @property {(answer: A) => Maybe<Remark>[]} remarksOn
 * @property {Drawing<A>} drawing
 * @property {(answer: A, signal: AbortSignal) => Promise<Curve>} curveOf
 * @property {(answer: A) => Record<string, (() => void) | undefined>} exportsOf by their buttons' `data-exports`
 * @property {(answer: A) => {call: Call, response?: object, more?: object}} recordOf
 */

/**
 * @template {Answer} [A=Answer]
 * @typedef {Editing<A["scenario"]> & Answering<A>} View
 */

/** Filled at the start. A view is only ever handed its own scenarios and answers. @type {View[]} */
export const views = [];

/** @param {{view: string}} tagged a scenario or an answer */
export const viewOf = ({ view }) => views.find(({ id }) => id === view) ?? views[0];

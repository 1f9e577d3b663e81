/** @import {Scenario} from "./format.js" */
import { newId } from "../../math/fingerprint.js";
import { tellAll } from "../../ui/listeners.js";
import { viewOf } from "../views.js";
import { COMMON } from "./format.js";

const MOST_STEPS = 200;
/** Edits of one gesture that follow each other within this time are undone together. */
const PAUSE_MS = 1000;

/**
 * Why the scenario on show changed. "open" is a move to another document or view, and "restore" one by Back, Forward or
 * a reload. "view" is a change in how the scenario is looked at, which needs no new answer.
 *
 * @typedef {"edit" | "undo" | "view" | "open" | "restore"} Cause
 */

/**
 * What would be lost with a document. An "example" can be opened again, and a "passing" one is only shown for a moment.
 * Any edit makes a document "unsaved", until it is "saved" as a file.
 *
 * @typedef {"passing" | "example" | "saved" | "unsaved"} Standing
 *
 * @typedef {object} Doc a scenario that is open in this tab
 * @property {string} id
 * @property {Scenario} scenario it is never changed in place, so the steps share their lists
 * @property {Standing} standing
 * @property {number} madeAt
 * @property {number} shownAt
 * @property {Scenario[]} past the steps to undo
 * @property {Scenario[]} future
 */

/** @type {(scenario: Scenario, standing: Standing, id?: string) => Doc} */
export function newDocument(scenario, standing, id = newId()) {
  return { id, scenario, standing, madeAt: Date.now(), shownAt: 0, past: [], future: [] };
}

/** The user's own work. @param {Doc} doc */
export const isOwn = ({ standing }) => standing === "saved" || standing === "unsaved";

/** Holds the tab's documents, and edits the one on show. */
class Store {
  /** By their ids, without one that is passing. @type {Map<string, Doc>} */
  documents = new Map();
  /** @type {Doc} */
  shown = newDocument(COMMON, "passing");
  /** While a pointer is held down, no pause ends a gesture. */
  held = false;
  /** @type {((scenario: Scenario, cause: Cause) => void)[]} */
  #listeners = [];
  #gesture = { name: "", at: 0 };

  get current() {
    return this.shown.scenario;
  }

  /** @param {(scenario: Scenario, cause: Cause) => void} listener */
  onChange(listener) {
    this.#listeners.push(listener);
  }

  /**
   * Makes a document, and shows it. An example takes the place of its own unedited copy.
   *
   * @param {Scenario} scenario
   * @param {Standing} standing
   * @param {Cause} [cause]
   */
  open(scenario, standing, cause = "open") {
    const id = standing === "example" ? this.#copyOf(scenario)?.id : undefined;
    this.show(newDocument(scenario, standing, id), scenario.view, cause);
  }

  /** @param {Scenario} example */
  #copyOf({ title, view }) {
    return [...this.documents.values()].find(
      ({ standing, scenario }) => standing === "example" && scenario.title === title && scenario.view === view,
    );
  }

  /**
   * @param {Doc} doc
   * @param {string} [view] one of its family
   * @param {Cause} [cause]
   */
  show(doc, view = doc.scenario.view, cause = "open") {
    doc.shownAt = Math.max(Date.now(), this.shown.shownAt + 1);
    this.shown = doc;
    this.endGesture();
    this.#set(viewOf(doc.scenario).inView?.(doc.scenario, view) ?? doc.scenario, cause);
  }

  /**
   * An edit that can be undone.
   *
   * @param {object} change
   * @param {string} [gesture] names a run of edits that make one step, such as the typing in one field
   */
  update(change, gesture = "") {
    if (Object.entries(change).some(([field, value]) => Reflect.get(this.current, field) !== value)) {
      this.shown.standing = "unsaved";
      this.#step(change, gesture);
    }
  }

  /** Folds or unfolds a part of the answer. That is a step to undo, but no work to lose. @param {string} field */
  toggle(field) {
    this.#step({ [field]: !Reflect.get(this.current, field) }, "");
  }

  /** A change such as a zoom, which is kept and shared, but is no step to undo. @param {object} change */
  adjust(change) {
    this.#set({ ...this.current, ...change }, "view");
  }

  endGesture() {
    this.#gesture.name = "";
  }

  undo() {
    this.#travel(this.shown.past, this.shown.future);
  }

  redo() {
    this.#travel(this.shown.future, this.shown.past);
  }

  /** @type {(change: object, gesture: string) => void} */
  #step(change, gesture) {
    const at = performance.now();
    if (!(gesture && gesture === this.#gesture.name && (this.held || at - this.#gesture.at < PAUSE_MS))) {
      this.shown.past = [...this.shown.past.slice(1 - MOST_STEPS), this.current];
      this.shown.future = [];
    }
    this.#gesture = { name: gesture, at };
    this.#set({ ...this.current, ...change }, "edit");
  }

  /** @type {(from: Scenario[], to: Scenario[]) => void} */
  #travel(from, to) {
    const scenario = from.pop();
    if (scenario) {
      to.push(this.current);
      this.shown.standing = isOwn(this.shown) ? "unsaved" : this.shown.standing;
      this.endGesture();
      this.#set(scenario, "undo");
    }
  }

  /** @type {(scenario: Scenario, cause: Cause) => void} */
  #set(scenario, cause) {
    this.shown.scenario = scenario;
    this.shown.standing === "passing" || this.documents.set(this.shown.id, this.shown);
    tellAll(this.#listeners, scenario, cause);
  }
}

export const store = new Store();

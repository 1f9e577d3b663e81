/** @import {Scenario} from "./format.js" */

const MOST_STEPS = 200;
/** Edits of one gesture that follow each other within this time are undone together. */
const PAUSE_MS = 1000;

/**
 * Why the scenario changed. "open" starts a new entry in the browser's history, and "restore" returns to one. "view" is
 * a change in how the scenario is looked at, which needs no new answer.
 *
 * @typedef {"edit" | "undo" | "view" | "open" | "restore"} Cause
 */

/**
 * Holds the scenario, with undo and redo. A scenario is never changed in place, so the steps share their lists.
 */
export class Store {
  #current;
  /** @type {Scenario[]} */
  #past = [];
  /** @type {Scenario[]} */
  #future = [];
  /** @type {((scenario: Scenario, cause: Cause) => void)[]} */
  #listeners = [];
  #started = false;
  #held = false;
  #gesture = { name: "", at: 0 };

  /** @param {Scenario} empty what stands in until the first scenario is opened */
  constructor(empty) {
    this.#current = empty;
  }

  get current() {
    return this.#current;
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** @param {(scenario: Scenario, cause: Cause) => void} listener */
  onChange(listener) {
    this.#listeners.push(listener);
  }

  /**
   * An edit that can be undone.
   *
   * @param {Partial<Scenario>} change
   * @param {string} [gesture] names a run of edits that make one step, such as the typing in one field
   */
  update(change, gesture = "") {
    if (Object.entries(change).every(([field, value]) => Reflect.get(this.#current, field) === value)) {
      return;
    }
    const at = performance.now();
    if (!(gesture && gesture === this.#gesture.name && (this.#held || at - this.#gesture.at < PAUSE_MS))) {
      this.#remember();
    }
    this.#gesture = { name: gesture, at };
    this.#set({ ...this.#current, ...change }, "edit");
  }

  /**
   * A change of view, such as a zoom: it is kept and shared, but is no step to undo.
   *
   * @param {Partial<Scenario>} change
   */
  adjust(change) {
    this.#set({ ...this.#current, ...change }, "view");
  }

  /**
   * Another scenario altogether.
   *
   * @param {Scenario} scenario
   * @param {"open" | "restore"} [cause]
   */
  open(scenario, cause = "open") {
    this.#remember();
    this.#started = true;
    this.#set(scenario, cause);
  }

  /**
   * Ends the gesture. While a pointer is held down, no pause ends the next one.
   *
   * @param {boolean} held
   */
  hold(held) {
    this.#held = held;
    this.#gesture.name = "";
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  /**
   * @param {Scenario[]} from
   * @param {Scenario[]} to
   */
  #travel(from, to) {
    const scenario = from.pop();
    if (scenario) {
      to.push(this.#current);
      this.#gesture.name = "";
      this.#set(scenario, "undo");
    }
  }

  #remember() {
    this.#past = this.#started ? [...this.#past.slice(1 - MOST_STEPS), this.#current] : [];
    this.#future = [];
    this.#gesture.name = "";
  }

  /**
   * @param {Scenario} scenario
   * @param {Cause} cause
   */
  #set(scenario, cause) {
    this.#current = scenario;
    for (const listener of this.#listeners) {
      listener(scenario, cause);
    }
  }
}

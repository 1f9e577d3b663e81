/** @import {Scenario} from "./format.js" */
import { tellAll } from "../ui/listeners.js";

const MOST_STEPS = 200;
/** Browsers keep no more entries in a tab's history. */
const MOST_ENTRIES = 50;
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
 * Each entry of the browser's history has its own steps.
 */
export class Store {
  #current;
  /** @type {{past: Scenario[], future: Scenario[]}} */
  #steps = { past: [], future: [] };
  /** @type {Map<string, {past: Scenario[], future: Scenario[]}>} */
  #stepsByEntry = new Map();
  /** @type {(() => void)[]} */
  #leavers = [];
  /** @type {((scenario: Scenario, cause: Cause) => void)[]} */
  #listeners = [];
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
    return this.#steps.past.length > 0;
  }

  get canRedo() {
    return this.#steps.future.length > 0;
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

  /** @param {() => void} listener called just before the scenario gives way to another entry's */
  onLeaving(listener) {
    this.#leavers.push(listener);
  }

  /**
   * Another scenario altogether, for a new entry.
   *
   * @param {Scenario} scenario
   */
  open(scenario) {
    this.#leave();
    this.#set(scenario, "open");
  }

  /**
   * Returns to an entry, and to the steps that were taken in it.
   *
   * @param {Scenario} scenario
   * @param {string} entry
   */
  restore(scenario, entry) {
    this.#leave();
    this.#steps = this.#stepsByEntry.get(entry) ?? this.#steps;
    this.enter(entry);
    this.#set(scenario, "restore");
  }

  /** @param {string} entry the one that the current steps belong to */
  enter(entry) {
    this.#stepsByEntry.delete(entry);
    this.#stepsByEntry.set(entry, this.#steps);
    if (this.#stepsByEntry.size > MOST_ENTRIES) {
      this.#stepsByEntry.delete([...this.#stepsByEntry.keys()][0]);
    }
  }

  #leave() {
    tellAll(this.#leavers);
    this.#steps = { past: [], future: [] };
    this.#gesture.name = "";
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
    this.#travel(this.#steps.past, this.#steps.future);
  }

  redo() {
    this.#travel(this.#steps.future, this.#steps.past);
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
    this.#steps.past = [...this.#steps.past.slice(1 - MOST_STEPS), this.#current];
    this.#steps.future = [];
    this.#gesture.name = "";
  }

  /**
   * @param {Scenario} scenario
   * @param {Cause} cause
   */
  #set(scenario, cause) {
    this.#current = scenario;
    tellAll(this.#listeners, scenario, cause);
  }
}

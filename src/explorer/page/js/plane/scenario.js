/** @import {Format} from "../common/state/format.js" */
import { edited } from "../common/panels/candidates.js";
import { Store } from "../common/state/store.js";

/** Everything that the user has set on the map. Links and saved files store these fields, by the rules of a Format. */
export const DEFAULTS = {
  title: "",
  note: "",
  source: "",
  axisTitle: "",
  secondAxisTitle: "",
  positions: /** @type {string[]} */ ([]),
  secondPositions: /** @type {string[]} */ ([]),
  names: /** @type {string[]} */ ([]),
  /** Which of the next two fields is given. */
  goal: "theta",
  theta: "1/4",
  tolerance: "",
  /** One a line, as `x y`. */
  ownProxies: "",
  /** What a search found that was cut short or prolonged, and so may not find again. It is checked before it is shown. */
  foundProxies: "",
  /** The rectangle in sight, as `left right bottom top`; empty for the whole map. */
  zoom: "",
};

/** @typedef {Readonly<typeof DEFAULTS>} Scenario */

/** @type {Format<Scenario>} */
export const FORMAT = {
  view: "plane",
  defaults: DEFAULTS,
  choices: { goal: ["theta", "tolerance"] },
  consistent: ({ names, positions, secondPositions }) =>
    names.length === positions.length && names.length === secondPositions.length,
};

/** @type {Store<Scenario>} */
export const store = new Store(DEFAULTS);

export const scenario = () => store.current;

/**
 * Changes what is to be solved.
 *
 * @param {Partial<Scenario>} change
 * @param {string} [gesture] names a run of edits that are undone together
 */
export const editProblem = (change, gesture) => store.update({ ...change, foundProxies: "" }, gesture);

/**
 * @param {Partial<Pick<Scenario, "positions" | "secondPositions" | "names">>} change
 * @param {string} [gesture]
 */
export function editCandidates(change, gesture) {
  const all = { ...change, ...edited(scenario()) };
  change.positions || change.secondPositions ? editProblem(all, gesture) : store.update(all, gesture);
}

/**
 * @param {string} x
 * @param {string} y
 */
export function addCandidate(x, y) {
  const { positions, secondPositions, names } = scenario();
  editCandidates({
    positions: [...positions, x],
    secondPositions: [...secondPositions, y],
    names: [...names, `Candidate ${names.length + 1}`],
  });
}

/** @import {Format} from "../common/state/format.js" */
import { edited } from "../common/panels/candidates.js";
import { Store } from "../common/state/store.js";
import { fieldsInExport } from "./migrate.js";

/**
 * Everything that the user has set, with numbers kept as the text that was typed. Links and saved files store these
 * fields, so a field's name and meaning never change, and a new one needs a default that leaves old links as they were.
 */
export const DEFAULTS = {
  title: "",
  note: "",
  source: "",
  axisTitle: "",
  positions: /** @type {string[]} */ ([]),
  names: /** @type {string[]} */ ([]),
  /** Which of the next three fields is given. */
  goal: "theta",
  theta: "1/10",
  tolerance: "",
  budget: "3",
  placement: "unrestricted",
  method: "optimal",
  tieBreak: "left",
  tieExceptions: "",
  margin: "",
  topK: "",
  /** In this list and the next, a line may name its position: `Ann: 3.5`. */
  sites: "",
  fixedProxies: "",
  rangeFrom: "",
  rangeTo: "",
  maxVoterDistance: "",
  ownProxies: "",
  /** The answer in the file that the scenario came from, until the next edit. */
  savedProxies: "",
  showLayers: false,
  showProof: false,
  showMethods: false,
  /** How many feasibility sets are uncovered; empty for all. */
  layer: "",
  /** The two ends of the stretch in sight; empty for the whole line. */
  zoom: "",
  curveLength: "10",
  voters: "",
  voterWeights: "",
  voterSource: "",
  rule: "condorcet",
};

/** @typedef {Readonly<typeof DEFAULTS>} Scenario */

/** @type {Format<Scenario>} */
export const FORMAT = {
  view: "line",
  defaults: DEFAULTS,
  choices: {
    goal: ["theta", "tolerance", "budget"],
    placement: ["unrestricted", "restricted"],
    method: ["optimal", "paper", "tight"],
    tieBreak: ["left", "right"],
    rule: ["condorcet", "plurality"],
  },
  consistent: ({ names, positions }) => names.length === positions.length,
  migrate: fieldsInExport,
};

/** @type {Store<Scenario>} */
export const store = new Store(DEFAULTS);

export const scenario = () => store.current;

/**
 * @param {Partial<Scenario>} change
 * @param {string} [gesture] names a run of edits that are undone together
 */
export const update = (change, gesture) => store.update({ savedProxies: "", ...change }, gesture);

/**
 * @param {Partial<Pick<Scenario, "positions" | "names">>} change
 * @param {string} [gesture]
 */
export function editCandidates(change, gesture) {
  update({ ...change, ...edited(scenario()) }, gesture);
}

/** @param {string} position */
export function addCandidate(position) {
  const { positions, names } = scenario();
  editCandidates({ positions: [...positions, position], names: [...names, `Candidate ${names.length + 1}`] });
}

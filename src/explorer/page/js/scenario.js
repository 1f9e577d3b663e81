/**
 * Everything that the user has set, with numbers kept as the text that was typed. Share links store these fields, so a
 * field's name and meaning never change, and a new one needs a default that leaves old links as they were.
 */
export const DEFAULTS = {
  title: "",
  note: "",
  positions: /** @type {string[]} */ ([]),
  names: /** @type {string[]} */ ([]),
  goal: "theta",
  theta: "1/10",
  budget: "3",
  placement: "unrestricted",
  method: "optimal",
  tieBreak: "left",
  sites: "",
  rangeFrom: "",
  rangeTo: "",
  maxVoterDistance: "",
  ownProxies: "",
  showLayers: false,
  curveLength: "10",
  voters: "",
  voterWeights: "",
  rule: "condorcet",
};

/** @typedef {Readonly<typeof DEFAULTS>} Scenario */

/** @type {Scenario} */
let current = DEFAULTS;

/** @type {((scenario: Scenario) => void)[]} */
const listeners = [];

export const scenario = () => current;

/** @param {Partial<Scenario>} change */
export function update(change) {
  current = { ...current, ...change };
  for (const listener of listeners) {
    listener(current);
  }
}

/** @param {(scenario: Scenario) => void} listener */
export function onScenario(listener) {
  listeners.push(listener);
}

/**
 * Changes the candidates. They are then no longer what their source published, so the credit goes.
 *
 * @param {Partial<Pick<Scenario, "positions" | "names">>} change
 */
export function editCandidates(change) {
  update({ ...change, note: current.title ? "Edited." : "" });
}

/** @param {string} position */
export function addCandidate(position) {
  const { positions, names } = current;
  editCandidates({ positions: [...positions, position], names: [...names, `Candidate ${names.length + 1}`] });
}

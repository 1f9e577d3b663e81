/**
 * Everything that the user has set, with numbers kept as the text that was typed. Links, saved files and reloads store
 * these fields, so a field's name and meaning never change, and a new one needs a default that leaves old links as they
 * were.
 */
export const DEFAULTS = {
  view: "line",
  title: "",
  note: "",
  source: "",
  axisTitle: "",
  secondAxisTitle: "",

  positions: /** @type {string[]} */ ([]),
  /** Empty if the candidates have one coordinate. */
  secondPositions: /** @type {string[]} */ ([]),
  names: /** @type {string[]} */ ([]),
  /** What colours the candidates' dots, such as their party; empty for nothing. */
  groups: /** @type {string[]} */ ([]),
  groupTitle: "",
  /** What the legend calls the groups, with commas between; empty for their own values. */
  groupNames: "",

  voters: "",
  secondVoters: "",
  voterWeights: "",
  voterSource: "",
  /** Whether the voters are only each candidate's votes, put at that candidate's position. */
  votersOnCandidates: false,

  /** Which of the next three fields is given. */
  goal: "theta",
  theta: "1/10",
  tolerance: "",
  budget: "3",
  /** Whether the budget is given as well as θ or the tolerance, which asks whom the seats serve best. */
  fillSeats: false,
  /** Whether that question counts the real voters, if there are any, or the whole scale. */
  countVoters: true,

  placement: "unrestricted",
  method: "optimal",
  tieBreak: "left",
  tieExceptions: "",
  margin: "",
  topK: "",
  /** In this list and the next two, a place is `3.5` or `(3.5, 2)`, and a line may name it: `Ann: 3.5`. */
  sites: "",
  fixedProxies: "",
  voterRegion: "",
  rangeFrom: "",
  rangeTo: "",
  maxVoterDistance: "",
  rule: "condorcet",

  /** The user's proxies in this view: positions on the line, and one `x y` a line on the map. */
  ownProxies: "",
  /** The user's proxies in the other view. */
  parkedProxies: "",
  /** The answer in the request file that the scenario came from, until the next edit. */
  savedProxies: "",
  /** What a search of the map found and may not find again. It is checked before it is shown. */
  foundProxies: "",

  showProxies: false,
  showCurve: false,
  showElection: false,
  showProof: false,
  showMethods: false,
  showFavourites: false,
  showLayers: false,
  /** How many feasibility sets are uncovered; empty for all. */
  layer: "",
  /** What is in sight, as `left right` on the line and `left right bottom top` on the map; empty for everything. */
  zoom: "",
  search: "",
  curveLength: "10",
};

/** @typedef {Readonly<typeof DEFAULTS>} Scenario */

/** @type {Record<string, string[] | undefined>} */
const CHOICES = {
  view: ["line", "plane"],
  goal: ["theta", "tolerance", "budget"],
  placement: ["unrestricted", "restricted"],
  method: ["optimal", "paper", "tight"],
  tieBreak: ["left", "right"],
  rule: ["condorcet", "plurality"],
};

/** A link or a file that cannot be opened. The message is for the user. */
export class Unreadable extends Error {}

/**
 * A stored scenario with its missing fields filled in.
 *
 * @param {unknown} stored
 * @param {unknown} view the view that the link's address or the file names
 * @returns {Scenario}
 * @throws {TypeError} if it is no scenario
 */
export function checked(stored, view) {
  if (typeof stored !== "object" || stored === null || Array.isArray(stored)) {
    throw new TypeError("it holds no scenario");
  }
  const scenario = { ...DEFAULTS, theta: view === "plane" ? "1/4" : DEFAULTS.theta };
  for (const [field, fallback] of Object.entries(scenario)) {
    const value = (field === "view" ? view : Reflect.get(stored, field)) ?? fallback;
    const fits = Array.isArray(fallback)
      ? Array.isArray(value) && value.every((item) => typeof item === "string")
      : typeof value === typeof fallback && (CHOICES[field]?.includes(String(value)) ?? true);
    if (!fits) {
      throw new TypeError(`its “${field}” cannot be read`);
    }
    Object.assign(scenario, { [field]: value });
  }
  const { names, positions, secondPositions, groups } = scenario;
  const lists = [names, ...[secondPositions, groups].filter((list) => list.length > 0)];
  if (lists.some((list) => list.length !== positions.length)) {
    throw new TypeError("its lists differ in length");
  }
  if (!("votersOnCandidates" in stored)) {
    scenario.votersOnCandidates = scenario.voters === positions.join(" ");
  }
  return scenario;
}

/** @import {Origin} from "../../shell/importer/origin.js" */
import { COMMON } from "../../shell/documents/format.js";
import { checkLengths, filled, only } from "../../shell/documents/shapes.js";
import { NO_ORIGIN, ORIGIN_SAMPLE } from "../../shell/importer/origin.js";
import { cellsIn, namesIn, padded, textOfCells, textOfNames, withNamesQuoted } from "./lists.js";

// The fields of the line and the plane. In the page, a set of people is one value, which is replaced whole. Links and
// files store its parts side by side, under the names in STORED_AS.

export const NO_CANDIDATES = {
  positions: /** @type {string[]} */ ([]),
  /** Empty if the candidates have one coordinate. */
  secondPositions: /** @type {string[]} */ ([]),
  names: /** @type {string[]} */ ([]),
  /** What marks the candidates' dots, such as their party; empty for nothing. */
  groups: /** @type {string[]} */ ([]),
  groupTitle: "",
  /** Pairs of a group and what the legend calls it. */
  groupLabels: /** @type {string[][]} */ ([]),
  /** Older links name the groups here, in the legend's order and with commas between. */
  groupNames: "",
  axisTitle: "",
  secondAxisTitle: "",
  source: "",
  /** Once they have been edited, the positions that the title and the axes were about. */
  published: /** @type {string[]} */ ([]),
  /** Which of "title", "axisTitle" and "secondAxisTitle" the user has written, and so stay through any edit. */
  typedCaptions: /** @type {string[]} */ ([]),
  origin: /** @type {Origin} */ (NO_ORIGIN),
};

/** Each list has an item for each voter. Any but the first may be empty instead. */
export const NO_VOTERS = {
  positions: /** @type {string[]} */ ([]),
  secondPositions: /** @type {string[]} */ ([]),
  /** An empty one is 1. */
  weights: /** @type {string[]} */ ([]),
  names: /** @type {string[]} */ ([]),
  source: "",
  /** Whether the voters are only each candidate's votes, put at that candidate's position. */
  onCandidates: false,
  origin: /** @type {Origin} */ (NO_ORIGIN),
};

const NO_SITES = { text: "", origin: /** @type {Origin} */ (NO_ORIGIN) };

/**
 * @typedef {Readonly<typeof NO_CANDIDATES>} Candidates
 * @typedef {Readonly<typeof NO_VOTERS>} Voters
 */

const PEOPLE = { candidates: NO_CANDIDATES, voters: NO_VOTERS, sites: NO_SITES };

/** A part that is not listed here is stored under its own name. @type {Record<string, Record<string, string | undefined>>} */
const STORED_AS = {
  candidates: { origin: "candidateOrigin" },
  voters: {
    positions: "voters",
    secondPositions: "secondVoters",
    weights: "voterWeights",
    names: "voterNames",
    source: "voterSource",
    onCandidates: "votersOnCandidates",
    origin: "voterOrigin",
  },
  sites: { text: "sites", origin: "siteOrigin" },
};

const SETTINGS = {
  /** Which is given: θ, the tolerance or the budget. */
  goal: "theta",
  theta: "1/10",
  tolerance: "",
  /** Whether the budget is given as well as θ or the tolerance, which asks whom the seats serve best. */
  fillSeats: false,
  /** Whether that question counts the real voters, if there are any, or the whole scale. */
  countVoters: true,

  placement: "unrestricted",
  method: "optimal",
  tieBreak: "left",
  /** Until the user chooses a direction, the page asks for one wherever it decides a seat or an election. */
  askAboutTies: true,
  tieExceptions: "",
  margin: "",
  topK: "",
  /** In this list, the next and the sites, a place is `3.5` or `(3.5, 2)`, and a line may name it: `Ann: 3.5`. */
  fixedProxies: "",
  voterRegion: "",
  rangeFrom: "",
  rangeTo: "",
  maxVoterDistance: "",
  /** Whether a length such as 5% is a share of the span. Otherwise it is 0.05 units, as older links have it. */
  percentOfSpan: false,
  rule: "condorcet",
  /** Which of "voters", "sites" and "fixedProxies" may not belong to the candidates, until the user says. */
  doubts: /** @type {string[]} */ ([]),

  /** The user's proxies in this view: positions on the line, and one `x y` a line on the map. */
  ownProxies: "",
  /** The user's proxies in the other view. */
  parkedProxies: "",
  /** The answer in the request file that the scenario came from, until the next edit. */
  savedProxies: "",
  /** What a search of the map found and may not find again. It is checked before it is shown. */
  foundProxies: "",
  /** What that search proved: the fewest proxies, the least squared tolerance or the least loss there can be. */
  foundBound: "",
  /** The fingerprint of the request that it was proved for. */
  foundFor: "",

  showElection: false,
  showProof: false,
  showMethods: false,
  showFavourites: false,
  showLayers: false,
  /** How many feasibility sets are uncovered; empty for all. */
  layer: "",
};

export const DEFAULTS = { ...COMMON, view: "line", ...PEOPLE, ...SETTINGS };

/** @typedef {Readonly<typeof DEFAULTS>} Scenario */

const RULES = {
  samples: {
    groupLabels: [[""]],
    candidateOrigin: ORIGIN_SAMPLE,
    voterOrigin: ORIGIN_SAMPLE,
    siteOrigin: ORIGIN_SAMPLE,
  },
  choices: {
    goal: ["theta", "tolerance", "budget"],
    placement: ["unrestricted", "restricted"],
    method: ["optimal", "paper", "tight"],
    tieBreak: ["left", "right"],
    rule: ["condorcet", "plurality"],
  },
};

/** The voters' lists are stored as texts: numbers with spaces between, and names one a line. @param {Voters} voters */
const textsOfVoters = ({ positions, secondPositions, weights, names }) => ({
  positions: textOfCells(positions),
  secondPositions: textOfCells(secondPositions),
  weights: textOfCells(weights.map((weight) => weight.trim() || "1")),
  names: textOfNames(names),
});

/** Earlier releases stored these texts as they were typed, and so of any lengths. @param {Record<string, string>} texts */
function votersInTexts(texts) {
  const lists = [...[texts.positions, texts.secondPositions, texts.weights].map(cellsIn), namesIn(texts.names)];
  const length = Math.max(...lists.map((list) => list.length));
  const [positions, secondPositions, weights, names] = lists.map((list, i) =>
    list.length > 0 || i === 0 ? padded(list, length) : list,
  );
  return { positions, secondPositions, weights, names };
}

/** @type {(set: string) => {part: string, field: string}[]} */
const partsOf = (set) =>
  Object.keys(Reflect.get(PEOPLE, set)).map((part) => ({ part, field: STORED_AS[set][part] ?? part }));

/**
 * @param {Scenario} scenario
 * @returns {Record<string, unknown>}
 */
export function writeSpatial(scenario) {
  const sets = { ...scenario, voters: { ...scenario.voters, ...textsOfVoters(scenario.voters) } };
  const parts = Object.keys(PEOPLE).flatMap((set) =>
    partsOf(set).map(({ part, field }) => [field, Reflect.get(sets, set)[part]]),
  );
  return { ...Object.fromEntries(parts), ...only(scenario, SETTINGS) };
}

/**
 * @param {object} stored
 * @param {string} theta the view's default
 * @returns {Partial<Scenario>}
 */
export function readSpatial(stored, theta) {
  // What was stored without `askAboutTies` goes by its own direction.
  const flat = filled(stored, writeSpatial({ ...DEFAULTS, theta, askAboutTies: false }), RULES);
  const sets = Object.keys(PEOPLE).map((set) => [
    set,
    Object.fromEntries(partsOf(set).map(({ part, field }) => [part, flat[field]])),
  ]);
  const { candidates, voters, sites } = Object.fromEntries(sets);
  const { names, positions, secondPositions, groups } = candidates;
  checkLengths([names, ...[secondPositions, groups].filter((list) => list.length > 0)], positions.length);
  if (!("votersOnCandidates" in stored)) {
    voters.onCandidates = voters.positions === positions.join(" ");
  }
  if (!("siteOrigin" in stored)) {
    sites.text = withNamesQuoted(sites.text);
  }
  return { ...only(flat, SETTINGS), candidates, voters: { ...voters, ...votersInTexts(voters) }, sites };
}

/** @import {Scenario} from "./format.js" */
/** @import {Candidates, Origin, Voters} from "./spatial-format.js" */
import { toast } from "../ui/status.js";
import { entriesOf, listOf, textOfEntries } from "./lists.js";
import { regionAfter } from "./regions.js";
import { scenario, update } from "./scenario.js";
import { NO_CANDIDATES, NO_ORIGIN, NO_VOTERS } from "./spatial-format.js";

// Every change of candidates, voters or sites is made here, so that what was about the old ones goes with them.

/** A column's name without what files differ in. @param {string} name */
export const looseName = (name = "") => name.toLowerCase().replace(/[^\p{L}\p{N}#]/gu, "");

/**
 * How two sets of people were taken from their files.
 *
 * @param {Origin} one
 * @param {Origin} other
 * @returns {{kind: "alike" | "swapped" | "unknown"} | {kind: "other rows", filters: string[][]}}
 */
export function compareOrigins(one, other) {
  for (const filter of one.filters) {
    const theirs = other.filters.find(([column]) => looseName(column) === looseName(filter[0]));
    if (theirs && `${theirs.slice(1).map(looseName).sort()}` !== `${filter.slice(1).map(looseName).sort()}`) {
      return { kind: "other rows", filters: [filter, theirs] };
    }
  }
  // A column that is known only by its number says nothing about another file.
  const [[x, y], [theirX, theirY]] = [one, other].map(({ columns, file }) =>
    columns.map((column) => (column.startsWith("#") ? `${file}${column}` : looseName(column))),
  );
  if ((x && x === theirY) || (y && y === theirX)) {
    return { kind: "swapped" };
  }
  return { kind: x && x === theirX && (!y || !theirY || y === theirY) ? "alike" : "unknown" };
}

/** A filter of the candidates, such as their country, that another set was imported without. @type {(origin: Origin, theirs: Origin) => string[] | undefined} */
export const filterLacking = (origin, theirs) =>
  theirs.filters.find(([column]) => !origin.filters.some(([own]) => looseName(own) === looseName(column)));

/** @type {(now: Scenario, set: string, doubted: boolean) => string[]} */
export const doubting = ({ doubts }, set, doubted) => [
  ...doubts.filter((other) => other !== set),
  ...(doubted ? [set] : []),
];

/** @type {(now: Scenario, origin: Origin) => boolean} */
const clashes = ({ candidates }, origin) =>
  ["swapped", "other rows"].includes(compareOrigins(origin, candidates.origin).kind);

/** @typedef {import("./lists.js").Entry} Entry */

/** @type {(candidates: Candidates) => Entry[]} */
const entriesOfCandidates = ({ names, positions, secondPositions }) =>
  names.map((name, row) => ({ name, x: positions[row], y: secondPositions[row] }));

/**
 * Moves the pins of named people to where those now stand.
 *
 * @param {string} pins
 * @param {Entry[]} before
 * @param {Entry[]} after
 * @returns {{fixedProxies: string, followed: number, lost: number}} with how many pins still have their person, and
 *   how many had one who is gone
 */
function pinsAfter(pins, before, after) {
  let [followed, lost] = [0, 0];
  const entries = entriesOf(pins).map((pin) => {
    /** @param {Entry[]} people */
    const namesakes = (people) => people.filter(({ name }) => pin.name && name === pin.name);
    const [was, is] = [namesakes(before), namesakes(after)];
    const follows = was.length === 1 && is.length === 1;
    followed += Number(follows);
    lost += Number(was.length > 0 && is.length === 0);
    return follows && (was[0].x !== is[0].x || was[0].y !== is[0].y) ? is[0] : pin;
  });
  const text = textOfEntries(entries);
  return { fixedProxies: text === textOfEntries(entriesOf(pins)) ? pins : text, followed, lost };
}

/**
 * The scenario with other candidates. The question and its conditions stay. So do the user's voters, sites and pins, but
 * in doubt, unless they are known to fit.
 *
 * @param {Scenario} now
 * @param {Candidates} candidates
 * @param {Voters} votes those that came with the candidates
 * @returns {Scenario}
 */
export function withCandidates(now, candidates, votes) {
  const ownVoters = /\S/.test(now.voters.positions) && !now.voters.onCandidates;
  /** @param {{origin: Origin}} set */
  const alike = ({ origin }) => compareOrigins(origin, candidates.origin).kind === "alike";
  /** @param {{origin: Origin}} set */
  const fits = (set) => alike(set) && !filterLacking(set.origin, candidates.origin);
  const { fixedProxies, followed } = pinsAfter(
    now.fixedProxies,
    entriesOfCandidates(now.candidates),
    entriesOfCandidates(candidates),
  );
  const sameScale = alike(now.candidates) || (now.sites.text && fits(now.sites));
  const doubts = [
    ownVoters && !fits(now.voters) && "voters",
    now.sites.text.trim() && !fits(now.sites) && "sites",
    followed < entriesOf(fixedProxies).length && !sameScale && "fixedProxies",
  ];
  return {
    ...now,
    ...{ ownProxies: "", parkedProxies: "", savedProxies: "", foundProxies: "", foundBound: "", foundFor: "" },
    ...{ voterRegion: "", zoom: "", search: "", method: "optimal" },
    candidates,
    voters: ownVoters ? now.voters : votes,
    fixedProxies,
    doubts: doubts.flatMap((set) => set || []),
  };
}

/** @type {(now: Scenario, voters: Voters) => Partial<Scenario>} */
export const withVoters = (now, voters) => ({
  voters,
  voterRegion: regionAfter(now, voters),
  doubts: doubting(now, "voters", clashes(now, voters.origin)),
});

/** @type {(now: Scenario, text: string, origin?: Origin) => Partial<Scenario>} */
export function withSites(now, text, origin = NO_ORIGIN) {
  const { fixedProxies, lost } = pinsAfter(now.fixedProxies, entriesOf(now.sites.text), entriesOf(text));
  const doubts = doubting(now, "sites", clashes(now, origin));
  return {
    sites: { text, origin },
    fixedProxies,
    doubts: lost > 0 && origin.id ? doubting({ ...now, doubts }, "fixedProxies", true) : doubts,
  };
}

/** @param {Origin} origin */
const swappedOrigin = (origin) => ({ ...origin, columns: origin.columns.toReversed() });

/** Exchanges x and y. @type {(now: Scenario, set: string) => Partial<Scenario>} */
export function withColumnsSwapped(now, set) {
  const { voters, sites } = now;
  if (set === "sites") {
    const entries = entriesOf(sites.text).map(({ x, y = x, name }) => ({ x: y, y: x, name }));
    return withSites(now, textOfEntries(entries), swappedOrigin(sites.origin));
  }
  const { positions, secondPositions, origin } = voters;
  return withVoters(now, {
    ...voters,
    positions: secondPositions,
    secondPositions: positions,
    origin: swappedOrigin(origin),
  });
}

/**
 * The voters after their positions were typed over. Those who stay keep their weights, names and second coordinates.
 * If most are new, it is another set, with none of these.
 *
 * @type {(voters: Voters, text: string) => Voters}
 */
export function retyped(voters, text) {
  const [before, after] = [voters.positions, text].map(listOf);
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) {
    head++;
  }
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) {
    tail++;
  }
  const [gone, added] = [before.length - head - tail, after.length - head - tail];
  const edited = { ...voters, positions: text, source: "", onCandidates: false };
  if (before.length === 0 || (gone === added && gone <= 1)) {
    return edited;
  }
  if (2 * gone > before.length) {
    return { ...NO_VOTERS, positions: text };
  }
  /** @type {(whole: string, items: string[], filler: string, gap: string) => string} */
  const spliced = (whole, items, filler, gap) =>
    items.length === before.length ? items.toSpliced(head, gone, ...Array(added).fill(filler)).join(gap) : whole;
  return {
    ...edited,
    // Nobody can guess a new voter's second coordinate, so the map asks for it.
    secondPositions: spliced(voters.secondPositions, listOf(voters.secondPositions), "?", " "),
    weights: spliced(voters.weights, listOf(voters.weights), "1", " "),
    names: voters.names && spliced(voters.names, voters.names.split("\n"), "", "\n"),
  };
}

/** @typedef {"names" | "positions" | "secondPositions" | "groups"} List one that has an item for each candidate */

/**
 * Edited candidates are no longer what their source published, and the captions say so. Once none of its positions is
 * left, its title, its axes and its votes go too.
 *
 * @param {Partial<Pick<Candidates, List>>} change
 * @param {string} [gesture]
 */
export function editCandidates(change, gesture) {
  const now = scenario();
  const { candidates: before, voters, title } = now;
  const borrowed = before.source || before.origin.file;
  const published = before.published.length === 0 && borrowed ? before.positions : before.published;
  const candidates = { ...before, ...change, source: "", published };
  const { fixedProxies } = pinsAfter(now.fixedProxies, entriesOfCandidates(before), entriesOfCandidates(candidates));
  const old = new Set(published);
  if (old.size > 0 && !candidates.positions.some((position) => old.has(position))) {
    const { positions, secondPositions, names, typedCaptions } = candidates;
    /** @type {(caption: string, text: string) => string} */
    const ifTyped = (caption, text) => (typedCaptions.includes(caption) ? text : "");
    const own = {
      ...NO_CANDIDATES,
      ...{ positions, secondPositions, names, typedCaptions, origin: { ...NO_ORIGIN, id: before.origin.id } },
      axisTitle: ifTyped("axisTitle", before.axisTitle),
      secondAxisTitle: ifTyped("secondAxisTitle", before.secondAxisTitle),
    };
    update({ ...withCandidates(now, own, NO_VOTERS), title: ifTyped("title", title), note: "" }, gesture);
    toast("None of the source’s positions is left, so its captions and votes have gone too.");
    return;
  }
  const leftBehind = voters.onCandidates && voters.positions && (change.positions || change.secondPositions);
  const source = "votes at the candidates’ positions before the edit";
  const votes =
    leftBehind && voters.source !== source
      ? { voters: { ...voters, source }, doubts: doubting(now, "voters", true) }
      : {};
  update({ candidates, fixedProxies, note: published.length > 0 ? "Edited." : "", ...votes }, gesture);
}

/**
 * Changes each of the candidates' lists that the scenario has.
 *
 * @param {(items: string[], list: List) => string[]} change
 * @param {boolean} [withSecond] whether to start a list of second coordinates
 */
function editLists(change, withSecond = false) {
  const { candidates } = scenario();
  const lists = /** @type {List[]} */ (["names", "positions", "secondPositions", "groups"]);
  const used = lists.filter((list, i) => i < (withSecond ? 3 : 2) || candidates[list].length > 0);
  editCandidates(Object.fromEntries(used.map((list) => [list, change(candidates[list], list)])));
}

/**
 * @param {string} x
 * @param {string} [y] by default the last candidate's
 */
export function addCandidate(x, y) {
  const { names, secondPositions } = scenario().candidates;
  const second = y ?? secondPositions.at(-1) ?? "0";
  const added = { names: `Candidate ${names.length + 1}`, positions: x, secondPositions: second, groups: "" };
  editLists((items, list) => [...items, added[list]], names.length === 0 && y !== undefined);
}

/** @param {number} index */
export const removeCandidate = (index) => editLists((items) => items.toSpliced(index, 1));

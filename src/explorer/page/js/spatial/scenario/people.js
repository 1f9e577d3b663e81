/** @import {Origin} from "../../shell/importer/origin.js" */
/** @import {Candidates, Scenario, Voters} from "./format.js" */
import { looseName, meaningOf, NO_ORIGIN } from "../../shell/importer/origin.js";
import { present } from "../../ui/dom.js";
import { toast } from "../../ui/status.js";
import { listed } from "../../ui/words.js";
import { NO_CANDIDATES, NO_VOTERS } from "./format.js";
import { entriesOf, textOfEntries } from "./lists.js";
import { byName, candidatePersons, pinsAfter, pinText, sitePersons, voterNames, withoutRow } from "./persons.js";
import { regionAfter } from "./regions.js";
import { scenario, update } from "./scenario.js";

// Every change of candidates, voters or sites is made here, so that what was about the old ones goes with them.

/** Which rows people are, by a filter or by what their file holds. @param {Origin} origin */
const rowsOf = ({ filters, scope = [] }) => [
  ...filters,
  ...scope.filter(([column]) => !filters.some(([own]) => own === column)),
];

/**
 * How two sets of people were taken from their files.
 *
 * @param {Origin} one
 * @param {Origin} other
 * @returns {{kind: "alike" | "swapped" | "unknown"} | {kind: "other rows", filters: string[][]}}
 */
export function compareOrigins(one, other) {
  for (const filter of rowsOf(one)) {
    const theirs = rowsOf(other).find(([column]) => meaningOf(column) === meaningOf(filter[0]));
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
  theirs.filters.find(([column]) => !rowsOf(origin).some(([own]) => meaningOf(own) === meaningOf(column)));

/** @type {(now: Scenario, set: string, doubted: boolean) => string[]} */
export const doubting = ({ doubts }, set, doubted) => [
  ...doubts.filter((other) => other !== set),
  ...(doubted ? [set] : []),
];

/** @type {(now: Scenario, origin: Origin) => boolean} */
const clashes = ({ candidates }, origin) =>
  ["swapped", "other rows"].includes(compareOrigins(origin, candidates.origin).kind);

/** The candidates, as far as a pin can mean them. One who is a site as well is pinned as that site. @param {Scenario} now */
function pinnable({ candidates, sites, fixedProxies }) {
  const taken = new Set(sitePersons(fixedProxies && sites.text).map(({ name }) => name));
  return fixedProxies
    ? candidatePersons(candidates).map((one) => (taken.has(one.name) ? { x: "", name: "" } : one))
    : [];
}

/** @param {string[]} lost */
const tellOfUnpinned = (lost) => lost.length > 0 && toast(`No longer there, and so no longer pinned: ${listed(lost)}.`);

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
  const ownVoters = now.voters.positions.length > 0 && !now.voters.onCandidates;
  /** @param {{origin: Origin}} set */
  const alike = ({ origin }) => compareOrigins(origin, candidates.origin).kind === "alike";
  /** @param {{origin: Origin}} set */
  const fits = (set) => alike(set) && !filterLacking(set.origin, candidates.origin);
  const before = pinnable(now);
  const { all: fixedProxies, followed, lost } = pinsAfter(now, before, byName(before, candidatePersons(candidates)));
  const sameScale = alike(now.candidates) || (now.sites.text && fits(now.sites));
  const doubts = [
    ownVoters && !fits(now.voters) && "voters",
    now.sites.text.trim() && !fits(now.sites) && "sites",
    (lost.length > 0 || (followed < entriesOf(pinText(now)).length && !sameScale)) && "fixedProxies",
  ];
  return {
    ...now,
    ...{ ownProxies: "", parkedProxies: "", savedProxies: "", foundProxies: "", foundBound: "", foundFor: "" },
    ...{ voterRegion: "", zoom: "", search: "", method: "optimal" },
    candidates,
    voters: ownVoters ? now.voters : votes,
    fixedProxies,
    doubts: present(doubts),
  };
}

/** @type {(now: Scenario, voters: Voters) => Partial<Scenario>} */
export const withVoters = (now, voters) => ({
  voters,
  voterRegion: regionAfter(now, voters),
  doubts: doubting(now, "voters", clashes(now, voters.origin)),
});

/** The voters with other rows, which makes them the user's own. @type {(change: Partial<Voters>, gesture?: string) => void} */
export function editVoters(change, gesture) {
  const now = scenario();
  const voters = { ...now.voters, names: voterNames(now), source: "", onCandidates: false, ...change };
  update({ ...withVoters(now, voters), doubts: doubting(now, "voters", false) }, gesture);
}

/** Other sites altogether. @type {(now: Scenario, text: string, origin?: Origin) => Partial<Scenario>} */
export function withSites(now, text, origin = NO_ORIGIN) {
  const before = sitePersons(now.sites.text);
  const { all: fixedProxies, lost } = pinsAfter(now, before, byName(before, sitePersons(text)));
  const doubts = doubting(now, "sites", clashes(now, origin));
  return {
    sites: { text, origin },
    fixedProxies,
    doubts: lost.length > 0 && origin.id ? doubting({ ...now, doubts }, "fixedProxies", true) : doubts,
  };
}

/** The sites as they are being typed. One who keeps their row, and their name or place, is the same. @type {(now: Scenario, text: string) => Partial<Scenario>} */
export function withSitesTyped(now, text) {
  const [before, after] = [now.sites.text, text].map(sitePersons);
  const { kept: fixedProxies, lost } = pinsAfter(now, before, (row) => {
    const [was, is] = [before[row], after[row]];
    const stays = before.length === after.length && was.x === is.x && was.y === is.y;
    // Half a place in brackets reads as two namesakes.
    return stays
      ? is
      : (byName(before, after)(row) ?? after.find(({ name }) => name && withoutRow(name) === withoutRow(was.name)));
  });
  tellOfUnpinned(lost);
  const origin = now.sites.text && text ? now.sites.origin : NO_ORIGIN;
  return { sites: { text, origin }, fixedProxies, doubts: doubting(now, "sites", false) };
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
  const swapped = { positions: secondPositions, secondPositions: positions, origin: swappedOrigin(origin) };
  return withVoters(now, { ...voters, ...swapped });
}

/** @typedef {"names" | "positions" | "secondPositions" | "groups"} List one that has an item for each candidate */

/**
 * Edited candidates are no longer what their source published, and the captions say so. Once none of its positions is
 * left, its title, its axes and its votes go too.
 *
 * @param {Partial<Pick<Candidates, List>>} change
 * @param {string} [gesture]
 * @param {number} [removed] the row that the change takes out
 */
export function editCandidates(change, gesture, removed = Number.POSITIVE_INFINITY) {
  const now = scenario();
  const { candidates: before, voters, title } = now;
  const borrowed = before.source || before.origin.file;
  const published = before.published.length === 0 && borrowed ? before.positions : before.published;
  const candidates = { ...before, ...change, source: "", published };
  const { kept: fixedProxies, lost } = pinsAfter(now, pinnable(now), (row) =>
    row === removed ? undefined : candidatePersons(candidates)[row - Number(row > removed)],
  );
  tellOfUnpinned(lost);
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
    const next = withCandidates({ ...now, candidates, fixedProxies }, own, NO_VOTERS);
    update({ ...next, title: ifTyped("title", title), note: "" }, gesture);
    toast("None of the source’s positions is left, so its captions and votes have gone too.");
    return;
  }
  const leftBehind = voters.onCandidates && voters.positions.length > 0 && (change.positions || change.secondPositions);
  const source = "votes at the candidates’ positions before the edit";
  const votes =
    leftBehind && voters.source !== source
      ? { voters: { ...voters, names: voterNames(now), source }, doubts: doubting(now, "voters", true) }
      : {};
  const note = published.length > 0 ? "Edited." : "";
  update({ candidates, fixedProxies, doubts: now.doubts, note, ...votes }, gesture);
}

/**
 * Changes each list that a set of people has.
 *
 * @type {(people: object, change: (items: string[], list: string) => string[]) => object}
 */
export const inEachList = (people, change) =>
  Object.fromEntries(
    ["names", "positions", "secondPositions", "groups", "weights"].flatMap((list) => {
      const items = Reflect.get(people, list);
      return items?.length > 0 ? [[list, change(items, list)]] : [];
    }),
  );

/**
 * @param {string} x
 * @param {string} [y] by default the last candidate's
 */
export function addCandidate(x, y) {
  const { candidates } = scenario();
  const second = y ?? candidates.secondPositions.at(-1);
  /** @type {Record<string, string | undefined>} */
  const added = { names: `Candidate ${candidates.names.length + 1}`, positions: x, secondPositions: second };
  const first = { names: ["Candidate 1"], positions: [x], secondPositions: y === undefined ? [] : [y] };
  editCandidates(
    candidates.names.length > 0 ? inEachList(candidates, (items, list) => [...items, added[list] ?? ""]) : first,
  );
}

/** @param {number} index */
export const removeCandidate = (index) =>
  editCandidates(
    inEachList(scenario().candidates, (items) => items.toSpliced(index, 1)),
    "",
    index,
  );

/** A title that the user has written, and that so stays through any edit. @type {(now: Scenario, caption: string, text: string) => Partial<Scenario>} */
export function withCaption({ candidates }, caption, text) {
  const noted = { ...candidates, typedCaptions: [...new Set([...candidates.typedCaptions, caption])] };
  return caption === "title" ? { title: text, candidates: noted } : { candidates: { ...noted, [caption]: text } };
}

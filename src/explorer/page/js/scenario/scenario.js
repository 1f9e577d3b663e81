/** @import {Scenario} from "./format.js" */
import { DEFAULTS } from "./format.js";
import { Store } from "./store.js";

export const store = new Store(DEFAULTS);

export const scenario = () => store.current;

/**
 * An edit that can be undone.
 *
 * @param {Partial<Scenario>} change
 * @param {string} [gesture] names a run of edits that are undone together
 */
export const update = (change, gesture) => store.update({ savedProxies: "", ...change }, gesture);

/**
 * Shows the same data in a view. The user's own proxies wait in the view that they were placed in.
 *
 * @param {string} view
 */
export function switchView(view) {
  const now = scenario();
  if (view !== now.view) {
    update({ view, zoom: "", ownProxies: now.parkedProxies, parkedProxies: now.ownProxies });
  }
}

/** @typedef {"names" | "positions" | "secondPositions" | "groups"} List one that has an item for each candidate */

/**
 * Edited candidates are no longer what their source published, and the captions say so.
 *
 * @param {Partial<Pick<Scenario, List>>} change
 * @param {string} [gesture]
 */
export function editCandidates(change, gesture) {
  const { title, votersOnCandidates } = scenario();
  const leftBehind = votersOnCandidates && (change.positions || change.secondPositions);
  const captions = leftBehind ? { voterSource: "votes at the candidates’ positions before the edit" } : {};
  update({ ...change, note: title ? "Edited." : "", source: "", ...captions }, gesture);
}

/**
 * Changes each of the candidates' lists that the scenario has.
 *
 * @param {(items: string[], list: List) => string[]} change
 */
function editLists(change) {
  const lists = /** @type {List[]} */ (["names", "positions", "secondPositions", "groups"]);
  const used = lists.filter((list, i) => i < 2 || scenario()[list].length > 0);
  editCandidates(Object.fromEntries(used.map((list) => [list, change(scenario()[list], list)])));
}

/**
 * @param {string} x
 * @param {string} [y] by default the last candidate's
 */
export function addCandidate(x, y = scenario().secondPositions.at(-1) ?? "0") {
  const added = { names: `Candidate ${scenario().names.length + 1}`, positions: x, secondPositions: y, groups: "" };
  editLists((items, list) => [...items, added[list]]);
}

/** @param {number} index */
export const removeCandidate = (index) => editLists((items) => items.toSpliced(index, 1));

/**
 * The rows of the candidates whose name or position holds a text, whatever its case and accents.
 *
 * @param {Pick<Scenario, "names" | "positions" | "secondPositions">} candidates
 * @param {string} search
 * @returns {number[] | undefined} nothing, if nothing is searched for
 */
export function rowsFound({ names, positions, secondPositions }, search) {
  const plain = (text = "") => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const words = plain(search)
    .split(/[\s,]+/)
    .filter(Boolean);
  const holds = (/** @type {string} */ text) => words.every((word) => text.includes(word));
  const matches = (/** @type {number} */ row) =>
    holds(plain(names[row])) || [positions[row], secondPositions[row]].some((at) => at?.startsWith(search.trim()));
  return words.length > 0 ? [...names.keys()].filter(matches) : undefined;
}

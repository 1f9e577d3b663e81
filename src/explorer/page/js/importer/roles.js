/** @import {Columns} from "./choices.js" */
import { textOfEntries } from "../scenario/lists.js";
import { scenario, store, update } from "../scenario/scenario.js";
import { NO_VOTERS } from "../scenario/voters.js";
import { count } from "../text/words.js";
import { byId } from "../ui/dom.js";

/**
 * @typedef {Api.ImportResult & {groups: string[]}} Rows
 * @typedef {{file: string, filters: string[], columns: Columns}} Source where imported rows come from
 *
 * @typedef {object} Role what the rows of a table can be
 * @property {Columns} columns the label of each column to ask for
 * @property {boolean} besideCandidates whether the rows join candidates that are there already
 * @property {(rows: Rows, source: Source) => void} apply
 */

const PLACE = { position: "Position (x)", secondPosition: "Second position (y), if any" };

/** @param {string} [column] one that is known only by its number gives no title */
const titleOf = (column = "") => column.replace(/^#\d+$/, "");

/** Which rows were taken, for a caption. @type {(rows: Rows, source: Source) => string[]} */
function selectionOf({ positions, skipped }, { filters }) {
  const total = count(positions.length + skipped.length, "row");
  return skipped.length > 0 ? [...filters, `${skipped.length.toLocaleString("en")} of ${total} skipped`] : filters;
}

/** @type {(rows: Rows, source: Source) => typeof NO_VOTERS} */
const votersOf = (rows, source) => ({
  voters: rows.positions.join(" "),
  secondVoters: rows.secondPositions.join(" "),
  voterWeights: rows.weights.join(" "),
  voterSource: [
    source.file,
    ...selectionOf(rows, source),
    source.columns.weight && `weighted by ${source.columns.weight}`,
  ]
    .filter(Boolean)
    .join("; "),
  votersOnCandidates: false,
});

/** New candidates keep the question, its conditions and the voters. Only what was about the old candidates goes. @type {Role["apply"]} */
function useCandidates(rows, source) {
  const now = scenario();
  const { positions, secondPositions, names, groups, weights } = rows;
  const { position, secondPosition, group } = source.columns;
  const ownVoters = /\S/.test(now.voters) && !now.votersOnCandidates;
  const votes = weights.length > 0 ? { ...votersOf(rows, source), votersOnCandidates: true } : NO_VOTERS;
  store.open({
    ...now,
    ...(ownVoters ? {} : votes),
    ...{
      ownProxies: "",
      parkedProxies: "",
      savedProxies: "",
      foundProxies: "",
      zoom: "",
      search: "",
      method: "optimal",
    },
    ...{ positions, secondPositions, groups, names: positions.map((_, i) => names[i] ?? "") },
    ...{ axisTitle: titleOf(position), secondAxisTitle: titleOf(secondPosition), groupTitle: titleOf(group) },
    view: secondPositions.length > 0 ? now.view : "line",
    title: source.file,
    note: [count(positions.length, "candidate"), ...selectionOf(rows, source)].join("; "),
    source: "",
    groupNames: "",
  });
}

/** @type {Record<string, Role>} */
export const ROLES = {
  candidates: {
    columns: { ...PLACE, name: "Names", group: "Colour by", weight: "Vote counts, if any" },
    besideCandidates: false,
    apply: useCandidates,
  },
  voters: {
    columns: { ...PLACE, weight: "Weights" },
    besideCandidates: true,
    apply: (rows, source) => update({ ...votersOf(rows, source), countVoters: true }),
  },
  sites: {
    columns: { ...PLACE, name: "Names" },
    besideCandidates: true,
    apply({ positions, secondPositions, names }) {
      const sites = positions.map((x, i) => ({ x, y: secondPositions[i], name: names[i] ?? "" }));
      update({ sites: textOfEntries(sites), method: "optimal" });
      byId("constraints").setAttribute("open", "");
    },
  },
};

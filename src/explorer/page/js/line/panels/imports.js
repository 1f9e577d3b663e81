/** @import {Role, Source} from "../../common/importer/choices.js" */
/** @import {ImportResult} from "../../common/types.js" */
import { typed } from "../../common/dom.js";
import { textOfPlaces } from "../../common/lists.js";
import { importedCandidates } from "../../common/panels/origin.js";
import { DEFAULTS, scenario, store, update } from "../scenario.js";

/**
 * @param {ImportResult} rows
 * @param {Source} source
 */
const votersOf = ({ positions, weights }, { file, filters, columns }) => ({
  voters: positions.join(" "),
  voterWeights: weights.join(" "),
  voterSource: [file, ...filters, ...(columns.weight ? [`weighted by ${columns.weight}`] : [])].join("; "),
});

/** What the rows of a table can be on the line. @type {Role[]} */
export const ROLES = [
  {
    id: "candidates",
    label: "Candidates",
    columns: { position: "Positions", name: "Names", weight: "Votes, to add voters" },
    apply(rows, source) {
      const { theta, placement, tieBreak } = scenario();
      store.open({
        ...DEFAULTS,
        ...(rows.weights.length > 0 ? votersOf(rows, source) : {}),
        theta,
        placement,
        tieBreak,
        ...importedCandidates(rows, source),
      });
    },
  },
  {
    id: "voters",
    label: "Voters",
    columns: { position: "Positions", weight: "Weights" },
    apply: (rows, source) => update(votersOf(rows, source)),
  },
  {
    id: "sites",
    label: "Sites",
    columns: { position: "Positions", name: "Names" },
    apply({ positions, names }) {
      update({
        sites: textOfPlaces(positions.map((position, i) => ({ position, name: names[i] ?? "" }))),
        method: "optimal",
      });
      typed("constraints", HTMLDetailsElement).open = true;
    },
  },
];

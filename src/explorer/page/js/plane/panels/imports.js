/** @import {Role} from "../../common/importer/choices.js" */
import { axisTitleOf, importedCandidates } from "../../common/panels/origin.js";
import { DEFAULTS, scenario, store } from "../scenario.js";

/** What the rows of a table can be on the map. @type {Role[]} */
export const ROLES = [
  {
    id: "candidates",
    label: "Candidates",
    columns: { position: "Across (x)", secondPosition: "Up (y)", name: "Names" },
    apply: (rows, source) =>
      store.open({
        ...DEFAULTS,
        ...importedCandidates(rows, source),
        secondPositions: rows.secondPositions ?? [],
        secondAxisTitle: axisTitleOf(source.columns.secondPosition),
        theta: scenario().theta,
      }),
  },
];

import { CandidateList, NAMES } from "../../common/panels/candidates.js";
import { addCandidate, editCandidates, scenario } from "../scenario.js";

/** @type {CandidateList<"names" | "positions">} */
export const candidateList = new CandidateList({
  columns: [NAMES, { list: "positions", label: "Position", pointer: (index) => `/candidates/${index}` }],
  scenario,
  edit: editCandidates,
  add: addCandidate,
});

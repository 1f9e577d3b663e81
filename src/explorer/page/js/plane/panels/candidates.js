/** @import {View} from "../types.js" */
import { CandidateList, NAMES } from "../../common/panels/candidates.js";
import { toggleProxy } from "../choosing.js";
import { placeAt } from "../geometry.js";
import { addCandidate, editCandidates, scenario } from "../scenario.js";

/** @type {View | undefined} */
let shown;

/** @param {number} index */
const placeOfRow = (index) => placeAt(scenario().positions[index], scenario().secondPositions[index]);

/** @type {CandidateList<"names" | "positions" | "secondPositions">} */
export const candidateList = new CandidateList({
  columns: [
    NAMES,
    { list: "positions", label: "x", pointer: (index) => `/candidates/${index}/x` },
    { list: "secondPositions", label: "y", pointer: (index) => `/candidates/${index}/y` },
  ],
  scenario,
  edit: editCandidates,
  add: addCandidate,
  toggle: {
    text: "Proxy",
    isOn(index) {
      const { key } = placeOfRow(index);
      return Boolean(shown?.proxies.some((proxy) => proxy.key === key));
    },
    flip: (index) => shown && toggleProxy(shown, placeOfRow(index)),
  },
});

/**
 * Marks the candidates on which a proxy stands.
 *
 * @param {View} view
 */
export function showChosen(view) {
  shown = view;
  candidateList.show();
}

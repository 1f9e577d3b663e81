import { action, byId } from "../../ui/dom.js";
import { store } from "../documents/store.js";

const MOST_OFFERED = 8;

/** The first few names that a search has found, each as a button that searches for it alone. @param {string[]} names */
export const matchesToPick = (names) => [
  ...names.slice(0, MOST_OFFERED).flatMap((name, i) => [action(`match-${i}`, name, () => pick(name)), " "]),
  names.length > MOST_OFFERED ? "Type more of the name to see the others." : "",
];

/** @param {string} search */
function pick(search) {
  store.adjust({ search });
  byId("search").focus();
}

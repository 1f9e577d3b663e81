/** @import {Words} from "../views.js" */
import { action, byId } from "../../ui/dom.js";
import { count } from "../../ui/words.js";
import { store } from "../documents/store.js";

const MOST_OFFERED = 8;

/** Those whom a search has found, the first few as buttons that search for them alone. @type {(names: string[], aside?: string) => Words} */
export const matchesToPick = (names, aside = "") => [
  `${count(names.length, "match", "matches")}${aside}: `,
  ...names.slice(0, MOST_OFFERED).flatMap((name, i) => [action(`match-${i}`, name, () => pick(name)), " "]),
  names.length > MOST_OFFERED && "Type more of the name to see the others.",
];

/** @param {string} search */
function pick(search) {
  store.adjust({ search });
  byId("search").focus();
}

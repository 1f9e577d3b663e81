/** @import {Source} from "../importer/choices.js" */
/** @import {Store} from "../state/store.js" */
import { byId, strong, typed } from "../dom.js";
import { count } from "../words.js";

/** @typedef {{title: string, note: string, source: string}} Origin */

/**
 * Says where the scenario comes from, and runs the menu of examples.
 *
 * @template {Origin} S
 * @param {Store<S>} store
 * @returns {(examples: Record<string, S>) => void} fills the menu
 */
export function showOrigins(store) {
  const menu = typed("examples", HTMLSelectElement);
  /** @type {Record<string, S>} */
  let examples = {};

  function show() {
    const { title, note, source } = store.current;
    document.title = `${title ? `${title} · ` : ""}Proxyline explorer`;
    byId("about").replaceChildren(strong(title && `${title}.`), ` ${note}`);
    byId("source").textContent = source && `Source: ${source}.`;
    const isShown = (/** @type {string} */ id) => examples[id].title === title && note.startsWith(examples[id].note);
    menu.value = Object.keys(examples).find(isShown) ?? "";
  }

  store.onChange((_, cause) => cause !== "view" && show());
  menu.addEventListener("change", () => menu.value && store.open(examples[menu.value]));
  return (offered) => {
    examples = offered;
    menu.replaceChildren(menu.options[0], ...Object.entries(examples).map(([id, { title }]) => new Option(title, id)));
    show();
  };
}

/**
 * The names and the origin of candidates from a table.
 *
 * @param {{positions: string[], names: string[]}} rows
 * @param {Source} source
 */
export const importedCandidates = ({ positions, names }, { file, filters, columns }) => ({
  title: file,
  note: `${[count(positions.length, "candidate"), ...filters].join("; ")}.`,
  axisTitle: axisTitleOf(columns.position),
  positions,
  names: positions.map((_, i) => names[i] ?? ""),
});

/** @param {string} [column] one that is known only by its number gives no title */
export const axisTitleOf = (column = "") => column.replace(/^#\d+$/, "");

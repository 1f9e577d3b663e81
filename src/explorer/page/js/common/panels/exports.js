/** @import {Store} from "../state/store.js" */
/** @import {Quantity} from "../types.js" */
import { byId, typed } from "../dom.js";
import { finiteDecimal } from "../words.js";

/**
 * Two cells of a CSV file: the exact number, and a decimal.
 *
 * @param {Quantity | undefined} quantity
 */
export const bothForms = (quantity) =>
  quantity ? [quantity.exact, finiteDecimal(quantity) ?? String(quantity.approx)] : ["", ""];

/**
 * Ties the export buttons to the answer on show.
 *
 * @template {object} S
 * @template V
 * @param {Store<S>} store
 * @param {Record<string, (view: V) => void>} actions by the id of their button
 * @param {(view: V) => object} saved the requests and answers behind a view, for a saved file
 */
export function exportButtons(store, actions, saved) {
  /** @type {V | undefined} */
  let shown;
  /** Whether the scenario has changed since. */
  let overtaken = false;
  store.onChange((_, cause) => {
    overtaken ||= cause !== "view";
  });
  for (const [id, action] of Object.entries(actions)) {
    byId(id).addEventListener("click", () => shown && action(shown));
  }
  return {
    /** @param {V | undefined} view nothing, while the answer on show is out of date */
    offerExports(view) {
      shown = view;
      overtaken = false;
      for (const id of Object.keys(actions)) {
        typed(id, HTMLButtonElement).disabled = !view;
      }
    },
    answersToSave: () => (shown && !overtaken ? saved(shown) : {}),
  };
}

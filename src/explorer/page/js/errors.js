/** @import {Problem} from "./types.js" */
import { byId } from "./dom.js";

/** The page's fields, where their names differ from the pointers into a request. */
const FIELDS = new Map([
  ["/maxProxies", "budget"],
  ["/proxies", "ownProxies"],
  ["/proxyRange", "rangeFrom"],
  ["/proxyRange/from", "rangeFrom"],
  ["/proxyRange/to", "rangeTo"],
]);

/**
 * Shows a message beside a field, and ties it to the field for screen readers. An empty message clears it.
 *
 * @param {HTMLElement} field
 * @param {HTMLElement} slot
 * @param {string} message
 */
export function mark(field, slot, message) {
  slot.textContent = message;
  slot.id = `${field.id}-message`;
  field.setAttribute("aria-describedby", slot.id);
  field.setAttribute("aria-invalid", String(message !== ""));
  const folder = field.closest("details");
  if (message && folder) {
    folder.open = true;
  }
}

/**
 * Puts each error of a problem beside the field that it concerns, and clears the other fields.
 *
 * @param {string[]} fields the ids of the fields that the request was made from
 * @param {Problem | undefined} problem
 * @returns {{pointer: string, detail: string}[]} the errors that concern none of them
 */
export function showErrors(fields, problem) {
  const errors = problem?.errors ?? (problem ? [{ pointer: "", detail: problem.detail }] : []);
  /** @param {{pointer: string}} error */
  const fieldOf = ({ pointer }) => {
    const list = pointer.replace(/\/\d+$/, "");
    return FIELDS.get(list) ?? list.slice(1);
  };
  for (const field of fields) {
    const slot = document.querySelector(`[data-error-for="${field}"]`);
    const error = errors.find((candidate) => fieldOf(candidate) === field);
    const item = /\/(\d+)$/.exec(error?.pointer ?? "");
    if (slot instanceof HTMLElement) {
      mark(byId(field), slot, (item ? `Item ${Number(item[1]) + 1}: ` : "") + (error?.detail ?? ""));
    }
  }
  return errors.filter((error) => !fields.includes(fieldOf(error)));
}

/** @param {{detail: string}[]} errors */
export const joined = (errors) => errors.map((error) => error.detail).join(" ");

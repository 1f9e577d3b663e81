/** @import {Problem} from "./api.js" */
import { all, byId } from "../../ui/dom.js";

/** @typedef {{pointer: string, text: string, code?: string}} FieldError */

/** The end of a pointer to an item of a list, or to one of its coordinates. */
const ITEM = /\/(\d+)(\/[xy])?$/;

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
  if (message) {
    field.closest("details")?.setAttribute("open", "");
  }
}

/**
 * A problem's errors, in the service's words for people who do not see its fields. One that blames no field is an error
 * by itself.
 *
 * @param {Problem | undefined} problem
 * @returns {FieldError[]}
 */
export const errorsOf = (problem) =>
  problem?.errors?.map(({ pointer, finding, detail, code }) => ({ pointer, text: finding ?? detail, code })) ??
  (problem ? [{ pointer: "", text: problem.detail }] : []);

/**
 * Puts each error of a problem beside the field that it concerns, and clears the other fields.
 *
 * @param {string[]} fields the ids of the fields that the request was made from
 * @param {Problem | undefined} problem
 * @returns {FieldError[]} the errors that no field in sight shows
 */
export function showErrors(fields, problem) {
  const errors = errorsOf(problem);
  const slots = all("[data-pointers]").filter((slot) => !slot.closest("[data-when][hidden]"));
  /** @param {FieldError} error */
  const fieldOf = ({ pointer }) => {
    const list = pointer.replace(ITEM, "");
    // A field in sight lists the pointers that it takes, where they differ from its name.
    const takes = (/** @type {string} */ wanted) =>
      slots.find(({ dataset }) => dataset.pointers?.split(" ").includes(wanted));
    return (takes(list + (ITEM.exec(pointer)?.[2] ?? "")) ?? takes(list))?.id ?? list.slice(1);
  };
  for (const field of fields) {
    const slot = document.querySelector(`[data-error-for="${field}"]`);
    const error = errors.find((one) => fieldOf(one) === field);
    const item = ITEM.exec(error?.pointer ?? "");
    if (slot instanceof HTMLElement) {
      mark(byId(field), slot, (item ? `Item ${Number(item[1]) + 1}: ` : "") + (error?.text ?? ""));
    }
  }
  return errors.filter((error) => !fields.includes(fieldOf(error)) || byId(fieldOf(error)).closest("[hidden]"));
}

/** @param {FieldError[]} errors */
export const joined = (errors) => errors.map(({ text }) => text).join(" ");

/** @import {FieldError, Problem} from "./types.js" */
import { byId } from "./dom.js";
import { capitalised } from "./words.js";

/** The end of a pointer to an item of a list, or to one of its coordinates. */
const ITEM = /\/(\d+)(\/[xy])?$/;

/** The service writes for programmers. These put its advice, and the names of its fields, in the page's words. */
const WORDING = /** @type {[RegExp, string][]} */ ([
  [/For a distance in the candidates' own units, send tolerance/g, "For a distance, use the Tolerance field"],
  [/Send their positions along it to the line's routes.*/g, "Use the Line view for them."],
  [/\bsend the string\b/g, "type"],
  [/^tolerance\b/g, "the tolerance"],
  [/^margin\b/g, "the margin"],
  [/\btheta\b/g, "θ"],
  [/\bmaxProxies\b/g, "the budget"],
  [/\bmaxVoterDistance\b/g, "the voter distance"],
  [/\bproxyRange\.from\b/g, "the start of the range"],
  [/\bproxyRange\.to\b/g, "the end of the range"],
  [/\bproxyRange\b/g, "the range"],
  [/\btopK\b/g, "the number of favourites"],
  [/\bfixedProxies\b/g, "the pinned proxies"],
  [/\bfixed prox/g, "pinned prox"],
  [/\btieExceptions\b/g, "the exceptions"],
  [/\btieBreak\b/g, "the direction of ties"],
  [/\bvoterWeights\b/g, "the weights"],
  [/\b(candidate|site|fixedProxy)Names\b/g, "the names"],
  [/\bsecondPositionColumn\b/g, "the second column of positions"],
  [/\b(position|name|weight)Column\b/g, "the column of $1s"],
  [/\bdecimalMark\b/g, "the decimal mark"],
  [/\bheaderRow\b/g, "the header row"],
  [/\bfirstRow\b/g, "the first row"],
  [/\bfavorite/g, "favourite"],
]);

/**
 * A message of the service in the page's words. What it quotes is the user's, and stays as it is.
 *
 * @param {string} detail
 */
export function reworded(detail) {
  const reword = (/** @type {string} */ text) => WORDING.reduce((so, [from, to]) => so.replace(from, to), text);
  const parts = detail.replace(/^"" is not a number/, "This needs a number").split(/("[^"]*")/);
  return parts.map((part, i) => (i % 2 === 0 ? reword(part) : part)).join("");
}

/** @param {string} detail a whole message */
export const plain = (detail) => capitalised(reworded(detail));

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
 * A problem's errors. One that blames no field is an error by itself.
 *
 * @param {Problem | undefined} problem
 * @returns {FieldError[]}
 */
export const errorsOf = (problem) => problem?.errors ?? (problem ? [{ pointer: "", detail: problem.detail }] : []);

/**
 * Puts each error of a problem beside the field that it concerns, and clears the other fields.
 *
 * @param {string[]} fields the ids of the fields that the request was made from
 * @param {Problem | undefined} problem
 * @param {Record<string, string>} [aliases] the ids of fields by their pointers, where the two differ
 * @returns {FieldError[]} the errors that concern none of them, in the page's words
 */
export function showErrors(fields, problem, aliases = {}) {
  const errors = errorsOf(problem).map(({ pointer, detail }) => ({ pointer, detail: plain(detail) }));
  /** @param {FieldError} error */
  const fieldOf = ({ pointer }) => {
    const list = pointer.replace(ITEM, "");
    return aliases[list] ?? list.slice(1);
  };
  for (const field of fields) {
    const slot = document.querySelector(`[data-error-for="${field}"]`);
    const error = errors.find((candidate) => fieldOf(candidate) === field);
    const item = ITEM.exec(error?.pointer ?? "");
    if (slot instanceof HTMLElement) {
      mark(byId(field), slot, (item ? `Item ${Number(item[1]) + 1}: ` : "") + (error?.detail ?? ""));
    }
  }
  return errors.filter((error) => !fields.includes(fieldOf(error)));
}

/** @param {{detail: string}[]} errors */
export const joined = (errors) => errors.map((error) => error.detail).join(" ");

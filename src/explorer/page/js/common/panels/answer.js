/** @import {ApiError} from "../api.js" */
/** @import {Problem} from "../types.js" */
import { button, byId, keepingFocus, keyed, make } from "../dom.js";
import { Lane } from "../lane.js";
import { watched } from "../status.js";

/**
 * @typedef {(Node | string)[]} Words
 * @typedef {{claim: Words, conditions: Words}} Headline the answer in plain words, and what it rests on
 * @typedef {{words: Words, actions: HTMLElement[], broken: boolean}} Remark what the bar beside the figure says and offers
 */

/** @param {Headline} headline */
export const textOf = ({ claim, conditions }) =>
  [...claim, " ", ...conditions].map((part) => (typeof part === "string" ? part : part.textContent)).join("");

/** @type {(id: string, text: string, action: () => void) => HTMLElement} */
export const action = (id, text, onClick) => keyed(id, button(text, onClick, { id }));

/**
 * @param {Headline} headline
 * @param {Remark | undefined} remark
 */
export function showAnswer({ claim, conditions }, remark) {
  document.body.classList.remove("stale");
  const headline = byId("headline");
  const lines = [make("p", { id: "claim" }, ...claim), make("p", { id: "conditions" }, ...conditions)];
  if (lines.map((line) => line.textContent).join("") !== headline.textContent) {
    keepingFocus(headline, () => headline.replaceChildren(...lines));
  }
  const bar = byId("verdict");
  keepingFocus(
    bar,
    () => {
      bar.hidden = !remark;
      bar.classList.toggle("broken", Boolean(remark?.broken));
      byId("verdict-text").replaceChildren(...(remark?.words ?? []));
      byId("verdict-actions").replaceChildren(...(remark?.actions ?? []));
    },
    /** @type {SVGElement | null} */ (document.querySelector("#figure svg")),
  );
}

/**
 * The lane in which a view asks for its answer. When none comes, the one on show is marked as out of date.
 *
 * @param {(problem: Problem | undefined) => void} onFailure
 */
export function answerLane(onFailure) {
  /** @param {ApiError | undefined} error */
  const fail = (error) => {
    document.body.classList.add("stale");
    if (!document.getElementById("claim")) {
      byId("headline").textContent = "There is no answer yet.";
    }
    onFailure(error?.problem);
  };
  return watched(new Lane("Solving", fail));
}

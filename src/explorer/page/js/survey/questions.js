/** @import {Question} from "./format.js" */
import { fractionOf, over, quantityIn, quantityOf } from "../math/exact.js";
import { decimal } from "../ui/words.js";

// The service knows only scales and choices. Here the options of boxes and rankings are one question again.

/** Each kind of question, as the user is told it. @type {Record<string, string>} */
export const KINDS = { scale: "a scale", choice: "a choice", boxes: "boxes", ranking: "a ranking" };

/** The questions as they were asked, each with its columns in the table of answers. @param {Question[]} questions */
export function asAsked(questions) {
  const asked = [];
  for (let first = 0; first < questions.length; first += asked[asked.length - 1].columns.length) {
    const { whole, weight } = questions[first];
    const { name, kind } = whole ?? questions[first];
    const end = Math.min(questions.length, first + Math.max(1, Number(whole?.size) || 1));
    asked.push({ name: name || `Question ${asked.length + 1}`, kind, weight, columns: d3.range(first, end) });
  }
  return asked;
}

/** How much a column counts: an option has an equal share of its question's weight. @param {Question} question */
export const weightOf = ({ weight, whole }) =>
  whole ? quantityOf(over(fractionOf(weight), [BigInt(Number.parseInt(whole.size, 10) || 1), 1n])).exact : weight;

/** An answer as it was given. @type {(question: Question, cell: string | null) => string} */
export function answerText({ words, whole }, cell) {
  if (cell === null) {
    return "no answer";
  }
  if (whole?.kind === "boxes") {
    return cell === "0" ? "not ticked" : "ticked";
  }
  return words[Number(cell)] ?? `${whole ? "place " : ""}${decimal(quantityIn(cell))}`;
}

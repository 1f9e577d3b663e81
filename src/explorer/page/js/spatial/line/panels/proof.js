/** @import {LineAnswer} from "../../answer/types.js" */
import { byId, fill, onClick } from "../../../ui/dom.js";
import { downloadJson } from "../../../ui/output.js";
import { term } from "../../../ui/terms.js";
import { brief, listed, nameOf, proxyCount } from "../../../ui/words.js";
import { questionOf } from "../../scenario/options.js";
import { candidatesFor, freshLineAnswer, onLineAnswer } from "../answer.js";
import { topKOf } from "../follow.js";

/** @type {(answer: LineAnswer, proof: Api.Proof) => (Node | string)[]} */
function explanation(answer, { tolerance, atLeast, witnesses }) {
  const [budgeted, topK] = [answer.active.goal === "budget", topKOf(answer)];
  const opening = budgeted ? `Take the next smaller tolerance that makes a difference, ${brief(tolerance)}. ` : "";
  const favoured = witnesses.flatMap(({ favorite }) => candidatesFor(answer, [favorite]));
  const apart =
    topK > 1
      ? `have favourites so far apart that no ${topK} neighbouring candidates are within ${brief(tolerance)} of those of two witnesses`
      : `favour ${listed(favoured.map(nameOf), 8)}. No candidate is within ${brief(tolerance)} of two of these`;
  const counted = [
    `The ${witnesses.length.toLocaleString("en")} numbered `,
    term("witness", "witnesses"),
    ` ${apart}, so each witness needs a proxy of their own. `,
  ];
  const start = [opening, ...(witnesses.length > 1 ? counted : [])];
  if (atLeast <= 1) {
    return ["One proxy is the fewest there can be."];
  }
  if (witnesses.length >= atLeast) {
    return [...start, budgeted ? "That is more than there are seats." : ""];
  }
  return [
    ...start,
    `That it takes ${budgeted ? "more seats" : atLeast.toLocaleString("en")} cannot be seen from witnesses alone: `,
    `the full proof goes through every place where ${proxyCount(atLeast - 1)} could stand, and finds that they always break a condition or let someone down.`,
  ];
}

/** @param {LineAnswer} answer */
function withoutProof({ active, proved, own }) {
  if (proved) {
    return "No tolerance is smaller than 0.";
  }
  return questionOf(active) === "best" && !own
    ? "The search behind this question leaves out no choice of seats, but gives no short proof. The other two questions have one."
    : "A proof comes with the computed optimum, which is not what the figure shows.";
}

export function startProof() {
  onLineAnswer((answer) => {
    const proof = answer.proved?.response.proof;
    byId("proof-title").textContent = answer.active.goal === "budget" ? "Why no closer?" : "Why not fewer?";
    byId("proof-files").hidden = !proof;
    fill(byId("proof-text"), proof ? explanation(answer, proof) : [withoutProof(answer)]);
  });
  onClick("proof-request", () => downloadJson("request.json", freshLineAnswer()?.proved?.call.body ?? {}));
  onClick("proof-answer", () => downloadJson("answer.json", freshLineAnswer()?.proved?.response ?? {}));
}

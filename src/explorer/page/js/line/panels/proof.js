/** @import {Proof, View} from "../types.js" */
import { byId, keepingFocus } from "../../common/dom.js";
import { downloadJson } from "../../common/output.js";
import { term } from "../../common/terms.js";
import { brief, listed, nameOf, proxyCount } from "../../common/words.js";
import { isOptimum } from "../answers.js";

/** @type {View["proved"]} */
let shown;

/**
 * @param {View} view
 * @param {Proof} proof
 */
function explanation({ scenario, topK }, { tolerance, atLeast, witnesses }) {
  const budgeted = scenario.goal === "budget";
  const opening = budgeted ? `Take the next smaller tolerance that makes a difference, ${brief(tolerance)}. ` : "";
  const favorites = listed(
    witnesses.map((witness) => nameOf(witness.favorite)),
    8,
  );
  const apart =
    topK > 1
      ? `have favourites so far apart that no ${topK} neighbouring candidates are within ${brief(tolerance)} of those of two witnesses`
      : `favour ${favorites}. No candidate is within ${brief(tolerance)} of two of these`;
  const counted =
    witnesses.length > 1
      ? [
          `The ${witnesses.length.toLocaleString("en")} numbered `,
          term("witness", "witnesses"),
          ` ${apart}, so each witness needs a proxy of their own. `,
        ]
      : [];
  if (atLeast <= 1) {
    return ["One proxy is the fewest there can be."];
  }
  if (witnesses.length >= atLeast) {
    return [opening, ...counted, budgeted ? "That is more than the budget." : ""];
  }
  return [
    opening,
    ...counted,
    `That it takes ${budgeted ? "more than the budget" : atLeast.toLocaleString("en")} cannot be seen from witnesses alone: `,
    `the full proof goes through every place where ${proxyCount(atLeast - 1)} could stand, and finds that they always break a condition or let someone down.`,
  ];
}

/**
 * Says why fewer proxies will not do, or for a budget why no smaller θ will.
 *
 * @param {View} view
 */
export function showProof(view) {
  const proof = view.proved?.answer.proof;
  shown = view.proved;
  byId("show-proof").textContent = view.scenario.goal === "budget" ? "Why no smaller θ?" : "Why not fewer?";
  keepingFocus(
    byId("line"),
    () => {
      byId("show-proof").hidden = !isOptimum(view);
      byId("proof").hidden = !shown;
      byId("proof-files").hidden = !proof;
      byId("proof-text").replaceChildren(...(proof ? explanation(view, proof) : ["No θ is smaller than 0."]));
    },
    byId("show-methods"),
  );
}

byId("proof-request").addEventListener("click", () => shown && downloadJson("request.json", shown.call.body));
byId("proof-answer").addEventListener("click", () => shown && downloadJson("answer.json", shown.answer));

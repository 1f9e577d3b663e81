/** @import {Headline, Words} from "../common/panels/answer.js" */
/** @import {Measures, Verdict, View} from "./types.js" */
import { strong } from "../common/dom.js";
import { term } from "../common/terms.js";
import { count, proxyCount } from "../common/words.js";
import { measured, thetaClause } from "./words.js";

/**
 * Whether the search stopped before it knew that no fewer proxies will do.
 *
 * @param {View} view
 */
export const isUnproved = ({ lowerBound, proxies }) => lowerBound !== undefined && lowerBound < proxies.length;

/**
 * @param {Measures} answer
 * @returns {Words}
 */
export const gapAndTolerance = ({ worstGapSquared, toleranceSquared }) => [
  "The worst ",
  term("gap"),
  ` is ${measured(worstGapSquared)}, and the `,
  term("tolerance"),
  ` is ${measured(toleranceSquared)}.`,
];

/**
 * @param {View} view
 * @param {Measures} answer
 * @returns {Words}
 */
function claimOf({ verdict, proxies }, answer) {
  const many = proxyCount(proxies.length);
  const one = proxies.length === 1;
  const { toleranceSquared } = answer;
  const near = toleranceSquared.exact === "0" ? "" : `a candidate within ${measured(toleranceSquared)} of `;
  const guarantee = ["every voter’s ", term("proxy"), ` votes for ${near}the voter’s `, term("favourite"), "."];
  if (!verdict) {
    const stand = `${one ? "it" : "they"} must stand on ${one ? "a candidate" : "candidates"}`;
    return [strong(`${many} ${one ? "is" : "are"} enough`), ` if ${stand}: `, ...guarantee];
  }
  return verdict.representative
    ? [strong(`Your ${many} represent${one ? "s" : ""} everyone:`), " ", ...guarantee]
    : [strong(`Your ${many} let${one ? "s" : ""} some voters down.`), " ", ...gapAndTolerance(answer)];
}

/**
 * Says so if there are more regions of let-down voters than the map hatches.
 *
 * @param {Verdict} verdict
 */
export const hatchedInPart = ({ violations, violationCount }) =>
  violations.length < violationCount
    ? `; the worst ${violations.length.toLocaleString("en")} of ${count(violationCount, "region")} are hatched`
    : "";

/**
 * What is known about doing with fewer.
 *
 * @param {View} view
 */
export function rankOf(view) {
  if (isUnproved(view)) {
    return `Fewer might do: the search was cut short, and showed only that it takes at least ${view.lowerBound}`;
  }
  return view.verdict || view.proxies.length === 1 ? "" : "No fewer will do";
}

/**
 * @param {View} view
 * @returns {Headline}
 */
export function headlineOf(view) {
  const { answer, field } = view;
  if (!answer) {
    return {
      claim: [strong(`${count(field.candidates.length, "candidate")} are too many to search.`)],
      conditions: ["You can still choose proxies, and have them checked."],
    };
  }
  const rank = rankOf(view);
  return {
    claim: claimOf(view, answer),
    conditions: [
      rank ? `${rank}, given that ` : "Given that ",
      term("θ", thetaClause(answer)),
      " and voters fill the candidates’ ",
      term("hull"),
      ".",
    ],
  };
}

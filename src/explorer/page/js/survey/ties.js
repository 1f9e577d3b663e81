/** @import {Quantity} from "../math/exact.js" */
/** @import {SurveyAnswer} from "./answer.js" */
import { compare, shareOf } from "../math/exact.js";
import { ask, problemIn } from "../shell/service/api.js";
import { listed, percent } from "../ui/words.js";
import { rowsOf } from "./answer.js";
import { excess } from "./claims.js";
import { namesOf } from "./members.js";
import { verifyCall } from "./requests.js";

/**
 * How narrowly the seats on show were won, for the page and the report.
 *
 * @typedef {object} Ties
 * @property {string} finding whether another committee is as good, and what the lot has settled
 * @property {string[]} heads
 * @property {string[][]} rows for each delegate, their stand-in and what that would cost
 */

/** @type {(answer: SurveyAnswer, loss: Quantity) => string} */
function costText(answer, loss) {
  const gain = excess(answer, answer.report.loss, loss);
  return excess(answer, loss, answer.report.loss) || (gain ? `gains ${gain}` : "nothing");
}

/** @type {(answer: SurveyAnswer, proxies: Api.SurveyProxy[]) => string} */
function rivalsText({ scenario: { members, seated }, report }, proxies) {
  const free = proxies.filter(({ row }) => !seated.includes(String(row)));
  const [better, equal] = [-1, 0].map((sign) =>
    listed(
      free
        .filter(({ standIn }) => standIn && compare(standIn.loss, report.loss) === sign)
        .map(({ row }) => namesOf(members)[row]),
    ),
  );
  if (better) {
    return `Another committee is better: a stand-in would gain on ${better}.`;
  }
  return equal
    ? `Another committee is as good: a stand-in would cost nothing in place of ${equal}.`
    : "No exchange of one delegate gives a committee that is as good and meets the conditions.";
}

/** @param {SurveyAnswer} answer */
const tiedText = ({ report: { tiedWeight, totalWeight }, scenario }) =>
  tiedWeight.exact === "0"
    ? "No member’s delegate is left to the lot."
    : `For ${percent(shareOf(tiedWeight, totalWeight))} of the members${scenario.members.weights.length > 0 ? ", by weight," : ""} several delegates are equally close, and the lot picks one.`;

/**
 * The stand-ins take a pass over everyone for each seat, so they are asked for only when they are wanted.
 *
 * @type {(answer: SurveyAnswer, signal: AbortSignal) => Promise<Ties>}
 */
export async function tiesOf(answer, signal) {
  const { scenario, report } = answer;
  const call = verifyCall(scenario, rowsOf(report), { standIns: true, listVoters: false });
  try {
    const { proxies } = /** @type {Api.SurveyVerification} */ (await ask("stand-ins", call, signal));
    return {
      finding: `${rivalsText(answer, proxies)} ${tiedText(answer)}`,
      heads: ["Stand-in", "That would cost"],
      rows: proxies.map(({ standIn }) =>
        standIn ? [namesOf(scenario.members)[standIn.row], costText(answer, standIn.loss)] : ["nobody", ""],
      ),
    };
  } catch (error) {
    problemIn(error);
    const finding = `The stand-ins are more work than the service allows. ${tiedText(answer)}`;
    return { finding, heads: [], rows: report.proxies.map(() => []) };
  }
}

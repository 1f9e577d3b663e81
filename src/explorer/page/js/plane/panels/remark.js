/** @import {Remark, Words} from "../../common/panels/answer.js" */
/** @import {Verdict, View} from "../types.js" */
import { plain } from "../../common/errors.js";
import { action } from "../../common/panels/answer.js";
import { term } from "../../common/terms.js";
import { percent } from "../../common/words.js";
import { hatchedInPart, isUnproved } from "../claims.js";
import { placeAt } from "../geometry.js";
import { store } from "../scenario.js";
import { measured, nameOf, placeOf } from "../words.js";
import { searchLonger } from "./search.js";

/**
 * @param {View} view
 * @param {Verdict} verdict
 * @returns {Words}
 */
function worstOff({ proxies }, verdict) {
  const { violations, worstGapSquared, letDownShare } = verdict;
  const [worst] = violations;
  if (!worst) {
    return ["Nobody is ", term("let down"), `. The worst gap is ${measured(worstGapSquared)}.`];
  }
  const { key } = placeAt(worst.proxy.x.exact, worst.proxy.y.exact);
  const number = proxies.findIndex((proxy) => proxy.key === key) + 1;
  return [
    `Voters on ${percent(letDownShare)} of the hull are `,
    term("let down"),
    `${hatchedInPart(verdict)}.`,
    ` One at ${placeOf(worst.voter)} favours ${nameOf(worst.voterFavorite)}, but delegates to P${number}, who favours`,
    ` ${nameOf(worst.proxyFavorite)}: a gap of ${measured(worst.gapSquared)}.`,
  ];
}

/**
 * @param {View} view
 * @returns {Remark | undefined}
 */
export function remarkOn(view) {
  const { verdict, refused, proxies, lowerBound } = view;
  if (verdict) {
    const back = action("drop-own", "Back to the computed proxies", () => store.update({ ownProxies: "" }));
    return { words: worstOff(view, verdict), actions: [back], broken: !verdict.representative };
  }
  if (isUnproved(view)) {
    return {
      words: [
        `These proxies are checked, and let nobody down. The least number that will do is between ${lowerBound} and ${proxies.length}.`,
      ],
      actions: [action("search-longer", "Search longer", searchLonger)],
      broken: false,
    };
  }
  return refused && { words: [plain(refused.detail)], actions: [], broken: true };
}

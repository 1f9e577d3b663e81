/** @import {Arrangement, Verification, View} from "../types.js" */
import { byId, strong } from "../dom.js";
import { update } from "../scenario.js";
import { brief, count, editable, nameAndPlace, proxyCount } from "../words.js";

/** @param {Arrangement} solution */
function guarantee({ tolerance, theta }) {
  return tolerance.exact === "0"
    ? "every possible voter has the same favourite as their proxy (θ = 0)"
    : `every possible voter’s favourite is within ${brief(tolerance)} of their proxy’s favourite (θ\u00a0${is(theta)})`;
}

/** @param {Arrangement["theta"]} theta */
const is = (theta) => brief(theta).replace(/^≈?/, (sign) => `${sign || "="}\u00a0`);

/** @param {View} view */
function headline({ scenario, solution, verdict, proxies }) {
  if (!solution) {
    return [strong("No arrangement"), " satisfies the side constraints."];
  }
  const many = proxyCount(proxies.length);
  const one = proxies.length === 1;
  if (verdict) {
    return verdict.representative
      ? [strong(`Your ${many} ${one ? "represents" : "represent"} everyone:`), ` ${guarantee(solution)}.`]
      : [
          strong(`Your ${many} ${one ? "lets" : "let"} some voters down.`),
          ` The worst gap between a voter’s favourite and their proxy’s is ${brief(verdict.worstGap)}, and the tolerance is ${brief(solution.tolerance)}.`,
        ];
  }
  if (scenario.method === "paper") {
    const bound = solution.guaranteedMaxProxies?.toLocaleString("en");
    return [
      strong(`The paper’s construction uses ${many}`),
      `, and never more than ${bound} at this θ. Then ${guarantee(solution)}.`,
    ];
  }
  const least =
    scenario.goal === "budget" ? "No smaller θ is possible on this budget." : one ? "" : "No fewer can guarantee that.";
  return [strong(`${many} ${one ? "is" : "are"} enough:`), ` ${guarantee(solution)}. ${least}`];
}

/** @param {Verification} verdict */
function witness({ violations: [worst], violationCount, violations, worstGap }) {
  if (!worst) {
    return `Nobody is let down. The worst gap is ${brief(worstGap)}.`;
  }
  const lit =
    violations.length < violationCount
      ? `The worst ${violations.length.toLocaleString("en")} of ${count(violationCount, "such stretch", "such stretches")} are hatched.`
      : "Everyone who is let down is hatched.";
  return (
    `A voter at ${editable(worst.voter)} favours ${nameAndPlace(worst.voterFavorite)}, but delegates to the proxy at ` +
    `${brief(worst.proxy)}, who favours ${nameAndPlace(worst.proxyFavorite)}: a gap of ${brief(worst.gap)}. ${lit}`
  );
}

/** @param {Verification} verdict */
function distance({ withinDistance, farthestVoter, worstVoterDistance }) {
  return withinDistance === false && farthestVoter
    ? ` The voter at ${brief(farthestVoter)} is ${brief(worstVoterDistance)} from their proxy, which is too far.`
    : "";
}

/**
 * Says the answer in plain words.
 *
 * @param {View} view
 */
export function showSummary(view) {
  const { verdict } = view;
  byId("headline").replaceChildren(...headline(view));
  byId("verdict").hidden = !verdict;
  if (verdict) {
    byId("verdict").classList.toggle("broken", !verdict.representative || verdict.withinDistance === false);
    byId("witness").textContent = witness(verdict) + distance(verdict);
  }
}

byId("drop-own").addEventListener("click", () => update({ ownProxies: "" }));

/** @import {ElectionResult, Problem, View} from "../types.js" */
import { rememberingPost } from "../api.js";
import { byId, make, table } from "../dom.js";
import { joined, showErrors } from "../errors.js";
import { Lane } from "../lane.js";
import { checkList, listOf } from "../lists.js";
import { candidatesOf } from "../requests.js";
import { watched } from "../status.js";
import { brief, nameAndPlace, nameOf } from "../words.js";

const MOST_ROWS = 12;

/** @type {ReturnType<typeof rememberingPost<ElectionResult>>} */
const ask = rememberingPost();
const lane = watched(new Lane("Counting votes", (error) => render([], error?.problem)));

/**
 * @param {Node[]} outcome
 * @param {Problem} [problem]
 */
function render(outcome, problem) {
  byId("outcome").replaceChildren(...outcome);
  byId("election-error").textContent = joined(showErrors(["voters", "voterWeights"], problem));
}

/** @param {ElectionResult} result */
function describe({ directWinner, proxyWinner, gap, worstGap, guaranteed, delegations }) {
  /** @type {(term: string, name: string) => Node} */
  const winner = (term, name) => make("div", {}, make("dt", {}, term), make("dd", {}, name));
  const difference = gap.exact === "0" ? "Both ways give the same winner." : `The winners are ${brief(gap)} apart.`;
  const promise = guaranteed
    ? `Under Condorcet, no electorate can put them more than ${brief(worstGap)} apart, the worst gap of these proxies.`
    : "Plurality carries no guarantee: the winners can be farther apart than the worst gap.";
  const heaviest = delegations
    .map((delegation, index) => ({ ...delegation, index }))
    .sort((a, b) => b.weight.approx - a.weight.approx)
    .slice(0, MOST_ROWS)
    .sort((a, b) => a.index - b.index);
  return [
    make("dl", {}, winner("Direct winner", nameOf(directWinner)), winner("Winner by proxy", nameOf(proxyWinner))),
    make("p", {}, `${difference} ${promise}`),
    table(
      [delegations.length > MOST_ROWS ? `The ${MOST_ROWS} heaviest proxies` : "Proxy", "Votes for", "Weight"],
      heaviest.map(({ index, favorite, weight }) => [`P${index + 1}`, nameAndPlace(favorite), brief(weight)]),
    ),
  ];
}

/**
 * Holds the election with the proxies on show.
 *
 * @param {View} view
 */
export function showElection({ scenario, proxies }) {
  lane.run(async (signal) => {
    checkList(scenario.voters, "/voters");
    checkList(scenario.voterWeights, "/voterWeights");
    const voters = listOf(scenario.voters);
    if (voters.length === 0 || proxies.length === 0) {
      render([
        make(
          "p",
          { className: "muted" },
          "Paste or import voters to compare the direct winner with the winner by proxy.",
        ),
      ]);
      return;
    }
    const body = {
      ...candidatesOf(scenario),
      proxies: proxies.map((proxy) => proxy.position.exact),
      voters,
      voterWeights: listOf(scenario.voterWeights),
      rule: scenario.rule,
    };
    render(describe(await ask("elect", body, signal)));
  });
}

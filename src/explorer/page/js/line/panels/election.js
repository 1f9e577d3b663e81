/** @import {Favorite, Problem} from "../../common/types.js" */
/** @import {ElectionResult, Poll, Verification, View} from "../types.js" */
import { rememberingPost } from "../../common/api.js";
import { button, byId, keepingFocus, keyed, make, table, typed } from "../../common/dom.js";
import { joined, showErrors } from "../../common/errors.js";
import { exactly, over, plus, quantityOf } from "../../common/exact.js";
import { Lane } from "../../common/lane.js";
import { checkList, listOf } from "../../common/lists.js";
import { watched } from "../../common/status.js";
import { term } from "../../common/terms.js";
import { brief, capitalised, listed, nameAndPlace, nameOf, percent } from "../../common/words.js";
import { electorateOf, generated, SHAPES, sourceOf } from "../electorate.js";
import { candidatesOf, conditionsOf, setupOf } from "../requests.js";
import { update } from "../scenario.js";

const MOST_ROWS = 12;

/** @type {ReturnType<typeof rememberingPost<ElectionResult>>} */
const askResult = rememberingPost();
/** @type {ReturnType<typeof rememberingPost<Verification>>} */
const askLetDown = rememberingPost();
const shapes = typed("shapes", HTMLSelectElement);
const lane = watched(new Lane("Counting votes", (error) => render([], undefined, error?.problem)));

/** @type {{view: View, onPoll: (poll: Poll | undefined) => void, poll?: Poll} | undefined} */
let shown;

/**
 * The election that was held with the proxies of a view, once it is counted.
 *
 * @param {View} view
 */
export const pollOf = (view) => (shown?.view === view ? shown.poll : undefined);

/**
 * @param {Node[]} outcome
 * @param {Poll} [poll]
 * @param {Problem} [problem]
 */
function render(outcome, poll, problem) {
  keepingFocus(byId("outcome"), () => byId("outcome").replaceChildren(...outcome), shapes);
  byId("election-error").textContent = joined(showErrors(["voters", "voterWeights"], problem));
  if (shown) {
    shown.poll = lane.superseded ? undefined : poll;
    shown.onPoll(poll);
  }
}

/**
 * @param {View} view
 * @param {ElectionResult} result
 * @returns {(Node | string)[]}
 */
function comparison({ scenario }, { directWinner, directTiedWith, proxyWinner, proxyTiedWith, gap }) {
  const tied = [
    directTiedWith.length > 0 && "the direct vote",
    proxyTiedWith.length > 0 && "the vote by proxy",
  ].flatMap((vote) => vote || []);
  if (tied.length === 0) {
    return [gap.exact === "0" ? "Both ways give the same winner." : `The winners are ${brief(gap)} apart.`];
  }
  const other = scenario.tieBreak === "left" ? "right" : "left";
  const settled =
    gap.exact === "0"
      ? `${nameOf(directWinner)} would win both ways`
      : `${nameOf(directWinner)} would win directly and ${nameOf(proxyWinner)} by proxy, ${brief(gap)} apart`;
  return [
    `${capitalised(listed(tied))} ${tied.length > 1 ? "end" : "ends"} in a `,
    term("tie"),
    `. With ties going ${scenario.tieBreak}, ${settled}. `,
    keyed(
      "flip-ties",
      button(`Let ties go ${other}`, () => update({ tieBreak: other }), { className: "small", id: "flip-ties" }),
    ),
  ];
}

/**
 * @param {View} view
 * @param {Poll} poll
 */
function describe(view, { result, letDown }) {
  const { median, worstGap, guaranteed, delegations } = result;
  /** @type {(name: string, value: string, label?: string) => Node} */
  const fact = (name, value, label = capitalised(name)) =>
    make("div", {}, make("dt", {}, term(name, label)), make("dd", {}, value));
  /** @type {(winner: Favorite, others: Favorite[]) => string} */
  const winners = (winner, others) => {
    const all = [winner, ...others].sort((a, b) => a.position.approx - b.position.approx);
    return others.length > 0 ? `Tie: ${listed(all.map(nameOf), 4)}` : nameOf(winner);
  };
  const promise = guaranteed
    ? [
        "Under ",
        term("Condorcet"),
        `, no electorate can put the winners more than ${brief(worstGap)} apart with these proxies.`,
      ]
    : [term("plurality", "Plurality"), " carries no guarantee: the winners can be farther apart than the worst gap."];
  const caveat =
    view.margin || view.topK > 1
      ? " In the election, proxies stand exactly where they are shown, and everyone has one favourite."
      : "";
  const total = delegations
    .map(({ weight }) => exactly(weight))
    .reduce((sum, weight) => exactly(quantityOf(plus(sum, weight))));
  const heaviest = delegations
    .map((delegation, index) => ({ ...delegation, index }))
    .sort((a, b) => b.weight.approx - a.weight.approx)
    .slice(0, MOST_ROWS)
    .sort((a, b) => a.index - b.index);
  return [
    make(
      "dl",
      {},
      fact("direct winner", winners(result.directWinner, result.directTiedWith)),
      fact("winner by proxy", winners(result.proxyWinner, result.proxyTiedWith)),
      fact("median voter", brief(median)),
      letDown ? fact("let down", percent(letDown), "Voters let down") : "",
    ),
    make("p", {}, ...comparison(view, result), " ", ...promise, caveat),
    table(
      [
        delegations.length > MOST_ROWS ? `The ${MOST_ROWS} heaviest proxies` : "Proxy",
        "Votes for",
        "Share of the vote",
      ],
      heaviest.map(({ index, favorite, weight }) => [
        `P${index + 1}`,
        nameAndPlace(favorite),
        percent(quantityOf(over(exactly(weight), total))),
      ]),
      "The proxies’ votes",
    ),
  ];
}

/**
 * @param {View} view
 * @param {AbortSignal} signal
 * @returns {Promise<Poll>}
 */
async function hold({ scenario, proxies, allowed }, signal) {
  const weights = listOf(scenario.voterWeights);
  const people = {
    proxies: proxies.map((proxy) => proxy.position.exact),
    voters: listOf(scenario.voters),
    voterWeights: weights.length > 0 ? weights : undefined,
  };
  const { tieExceptions } = conditionsOf(scenario);
  const call = { route: "elect", body: { ...candidatesOf(scenario), tieExceptions, ...people, rule: scenario.rule } };
  const result = await askResult(call.route, call.body, signal);
  const check = { ...setupOf(scenario), ...people, theta: allowed?.theta.exact, maxViolations: 0 };
  const { letDownWeight, totalWeight } = await askLetDown("verify", check, signal);
  const letDown = letDownWeight && totalWeight && quantityOf(over(exactly(letDownWeight), exactly(totalWeight)));
  return { voters: electorateOf(scenario), call, result, letDown };
}

/**
 * Holds the election with the proxies on show.
 *
 * @param {View} view
 * @param {(poll: Poll | undefined) => void} onPoll
 */
export function showElection(view, onPoll) {
  const { scenario, proxies } = view;
  shown = { view, onPoll };
  byId("voter-source").textContent = scenario.voterSource && `Voters: ${scenario.voterSource}.`;
  shapes.value = Object.keys(SHAPES).find((shape) => scenario.voterSource === sourceOf(shape)) ?? "";
  lane.run(async (signal) => {
    checkList(scenario.voters, "/voters");
    checkList(scenario.voterWeights, "/voterWeights");
    if (listOf(scenario.voters).length === 0 || proxies.length === 0) {
      const advice =
        proxies.length === 0
          ? "An election needs proxies."
          : "Generate, import or type voters, to compare the direct winner with the winner by proxy.";
      render([make("p", { className: "muted" }, advice)]);
      return;
    }
    const poll = await hold(view, signal);
    render(describe(view, poll), poll);
  });
}

shapes.append(...Object.keys(SHAPES).map((shape) => new Option(shape)), new Option("No voters", "none"));
shapes.addEventListener("change", () => {
  if (shown && shapes.value) {
    update(
      shapes.value === "none"
        ? { voters: "", voterWeights: "", voterSource: "" }
        : generated(shapes.value, shown.view.line),
    );
  }
});

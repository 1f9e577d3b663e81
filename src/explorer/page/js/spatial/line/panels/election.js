/** @import {LineAnswer} from "../../answer/types.js" */
import { action, byId, fill, make, para, present } from "../../../ui/dom.js";
import { term } from "../../../ui/terms.js";
import { brief, capitalised, listed, nameOf, percent } from "../../../ui/words.js";
import { votersLetDown } from "../../answer/parts.js";
import { withVoters } from "../../scenario/people.js";
import { scenario, update } from "../../scenario/scenario.js";
import { generated } from "../../scenario/voters.js";
import { candidatesFor, onLineAnswer } from "../answer.js";
import { tieChoices, tiesGoing } from "../ties.js";

/** @type {(answer: LineAnswer, favourites: Api.Favorite[]) => string} */
const namesOf = (answer, favourites) =>
  listed(d3.sort(candidatesFor(answer, favourites), ({ x }) => x.approx).map(nameOf), 4);

/** @type {(answer: LineAnswer, result: Api.ElectionResult) => (Node | string)[]} */
function comparison(answer, { directWinner, directTiedWith, proxyWinner, proxyTiedWith, gap }) {
  const tied = present([directTiedWith[0] && "the direct vote", proxyTiedWith[0] && "the vote by proxy"]);
  if (tied.length === 0) {
    return [gap.exact === "0" ? "Both ways give the same winner." : `The winners are ${brief(gap)} apart.`];
  }
  const { tieBreak } = answer.active;
  const [direct, byProxy] = [directWinner, proxyWinner].map((winner) => namesOf(answer, [winner]));
  const settled = gap.exact === "0" ? "both ways" : `directly and ${byProxy} by proxy, ${brief(gap)} apart`;
  const flip = () => update(tiesGoing(scenario().tieBreak === "left" ? "right" : "left"));
  return [
    `${capitalised(listed(tied))} ${tied.length > 1 ? "end" : "ends"} in a `,
    term("tie"),
    `. With ties going ${tieBreak}, ${direct} would win ${settled}. `,
    action("flip-ties", `Let ties go ${tieBreak === "left" ? "right" : "left"}`, flip),
  ];
}

/** @type {(answer: LineAnswer, result: Api.ElectionResult) => Node[]} */
function outcomeOf(answer, result) {
  const [{ active }, share] = [answer, votersLetDown(answer)];
  /** @type {(name: string, value: string, label?: string) => Node} */
  const fact = (name, value, label = capitalised(name)) =>
    make("div", {}, make("dt", {}, term(name, label)), make("dd", {}, value));
  /** @type {(winner: Api.Favorite, others: Api.Favorite[]) => string} */
  const winners = (winner, others) => `${others.length > 0 ? "Tie: " : ""}${namesOf(answer, [winner, ...others])}`;
  const promise = result.guaranteed
    ? [
        "Under ",
        term("Condorcet"),
        `, no electorate can put the winners more than ${brief(result.worstGap)} apart with these proxies.`,
      ]
    : [term("plurality", "Plurality"), " carries no guarantee: the winners can be farther apart than the worst gap."];
  const caveat = " In the election, proxies stand exactly where they are shown, and everyone has one favourite.";
  const facts = [
    fact("direct winner", winners(result.directWinner, result.directTiedWith)),
    fact("winner by proxy", winners(result.proxyWinner, result.proxyTiedWith)),
    fact("median voter", brief(result.median)),
    share ? fact("let down", percent(share), "Of these voters, let down") : "",
  ];
  return [
    make("dl", {}, ...facts),
    para(...comparison(answer, result), " ", ...promise, active.margin || active.topK ? caveat : ""),
    make("p", { className: "muted" }, active.voters.source && `Voters: ${active.voters.source}.`),
  ];
}

/** Why there is no election. @param {LineAnswer} answer */
function lackOf({ proxies, poll, tieQuestion }) {
  if (proxies.length === 0 || poll.kind === "refused") {
    return proxies.length === 0 ? "An election needs proxies." : "The voters cannot be read.";
  }
  const generate = () => update(withVoters(scenario(), generated("Two camps", scenario())));
  const wanting = "An election needs voters. Import or type some under “Candidates and voters”, or ";
  return tieQuestion
    ? [tieQuestion, ...tieChoices("election-ties").flatMap((choice) => [" ", choice])]
    : [wanting, action("make-voters", "generate two camps", generate)];
}

export function startElection() {
  onLineAnswer((answer) => {
    const { election } = answer;
    fill(byId("outcome"), election ? outcomeOf(answer, election.response) : [para(lackOf(answer))], byId("rule"));
  });
}

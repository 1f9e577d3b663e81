/** @import {LineAnswer} from "../../answer/types.js" */
import { action, byId, fill, make, para } from "../../../ui/dom.js";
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
  listed(
    candidatesFor(answer, favourites)
      .sort((a, b) => a.x.approx - b.x.approx)
      .map(nameOf),
    4,
  );

/** @type {(answer: LineAnswer, result: Api.ElectionResult) => (Node | string)[]} */
function comparison(answer, { directWinner, directTiedWith, proxyWinner, proxyTiedWith, gap }) {
  const tied = [directTiedWith[0] && "the direct vote", proxyTiedWith[0] && "the vote by proxy"].flatMap(
    (vote) => vote ?? [],
  );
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

export function startElection() {
  onLineAnswer((answer) => {
    const { election, proxies, poll, tieQuestion } = answer;
    const wanting = [
      "An election needs voters. Import or type some under “Candidates and voters”, or ",
      action("make-voters", "generate two camps", () =>
        update(withVoters(scenario(), generated("Two camps", scenario()))),
      ),
    ];
    const lack =
      proxies.length === 0
        ? ["An election needs proxies."]
        : poll.kind === "refused"
          ? ["The voters cannot be read."]
          : tieQuestion
            ? [tieQuestion, ...tieChoices("election-ties").flatMap((choice) => [" ", choice])]
            : wanting;
    fill(byId("outcome"), election ? outcomeOf(answer, election.response) : [para(...lack)], byId("rule"));
  });
}

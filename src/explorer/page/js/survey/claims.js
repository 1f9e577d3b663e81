/** @import {Quantity} from "../math/exact.js" */
/** @import {Headline} from "../shell/views.js" */
/** @import {Report, SurveyAnswer} from "./answer.js" */
/** @import {Members, Quota, Scenario} from "./format.js" */
import { asShare, compare, minus, quantityIn, quantityOf, shareOf } from "../math/exact.js";
import { present } from "../ui/dom.js";
import { capitalised, count, listed, percent, percentBelow, pointsAbove } from "../ui/words.js";
import { asLossShare } from "./answer.js";
import { namesOf } from "./members.js";
import { answerText } from "./questions.js";
import { byHead, eligibleRows, limitsShares, quotasInForce } from "./requests.js";

// What the page and the report say of a committee, as plain text.

/** @param {string} text */
const typedShare = (text) => percent(quantityIn(asShare(text)));

/** @param {Quota} quota */
function quotaText({ group, value, min, max }) {
  const [least, most] = [min.trim(), max.trim()];
  const oneEnd = least ? `at least ${least}` : `at most ${most}`;
  const ends = least === most ? `exactly ${least}` : least && most ? `${least} to ${most}` : oneEnd;
  return `${ends} ${value ? `with “${value}”` : `for ${least ? "each" : "any one"} value`} under “${group}”`;
}

/** Every condition that the answer rests on, as clauses. @param {Scenario} scenario */
export function conditionsOf(scenario) {
  const { members, seated, servingGroup, minProxyShare, maxProxyShare } = scenario;
  const { length } = eligibleRows(scenario);
  const among = servingGroup.length > 0 ? ` with “${servingGroup[1]}” under “${servingGroup[0]}”` : "";
  const [least, most] = limitsShares(scenario) ? [minProxyShare.trim(), maxProxyShare.trim()] : [];
  return present([
    length < members.answers.length && `only ${count(length, "member")}${among} may serve`,
    seated.length > 0 && `${listed(seated.map((row) => namesOf(members)[Number(row)]))} had a seat already`,
    ...quotasInForce(scenario).map(quotaText),
    least && `each delegate carries at least ${typedShare(least)} of the votes`,
    most && `no delegate carries over ${typedShare(most)} of the votes`,
  ]);
}

/** A committee's loss with two decimals, to set beside another. @type {(answer: SurveyAnswer, report: Report) => string} */
export const lossText = (answer, { loss }) => `${Number((100 * asLossShare(answer, loss).approx).toFixed(2))}%`;

/** By how much one loss exceeds another, rounded up; empty if it does not. @type {(answer: SurveyAnswer, more: Quantity, less: Quantity) => string} */
export function excess(answer, more, less) {
  const difference = asLossShare(answer, quantityOf(minus(more, less)));
  const points = compare(difference, [0n, 1n]) > 0 ? pointsAbove(difference) : "";
  return points && `${points} percentage ${points === "1" ? "point" : "points"}`;
}

/** @param {SurveyAnswer} answer */
function rankOf(answer) {
  const { chosen, bound, optimal, own, scenario } = answer;
  if (own || !chosen.acceptable) {
    return own ? "These delegates were picked by hand." : "";
  }
  const within = conditionsOf(scenario).length > 0 ? " that meets the conditions" : "";
  return optimal
    ? `The chosen ones are proved best${within && `: no other choice${within} does better`}.`
    : `The chosen ones are not proved best, but no choice${within} gets below ${percentBelow(asLossShare(answer, bound))}, so they are off by at most ${excess(answer, chosen.loss, bound)}.`;
}

/** What a lot would give; empty where the service does not say. @param {SurveyAnswer} answer */
function lotText({ scenario, report, search: { found } }) {
  const about = found.noticeDetails?.some(({ code }) => code === "loss-by-lot-estimated") ? "about " : "";
  const share = (found.lossByLot ?? 0) / (scenario.allowedGap.trim() ? report.totalWeight.approx : 1);
  return found.lossByLot === undefined
    ? ""
    : `With delegates drawn by lot it would be ${about}${Number((100 * share).toFixed(1))}%.`;
}

/** The loss in a sentence, and the sentences that explain it. @type {(answer: SurveyAnswer) => string[]} */
function lossInWords(answer) {
  const { scenario, report } = answer;
  const { allowedGap, parties, members } = scenario;
  const [loss, apart] = [percent(asLossShare(answer, report.loss)), percent(report.meanDistance)];
  const hasParties = parties.names.length > 0;
  const [whose, theirs] = hasParties
    ? ["members’ favourite parties", "their delegate’s"]
    : ["members", "their delegate"];
  const weighted = members.weights.length > 0 ? ", by weight" : "";
  // With one vote each, the loss is not that of everyone's closest delegate.
  const [opening, closest] = byHead(scenario)
    ? ["Shared out evenly, ", "their closest delegate"]
    : ["", "their delegate"];
  if (!allowedGap.trim()) {
    return [
      capitalised(`${opening}${whose} differ from ${theirs} by ${loss} on average${weighted}.`),
      lotText(answer),
      hasParties ? `In their own answers they differ from ${closest} by ${apart}.` : "",
    ];
  }
  const letDown =
    report.loss.exact === "0" ? "no member is let down" : `${loss} of the members are let down${weighted}`;
  const inPicture = percent(shareOf(report.letDownWeight, report.totalWeight));
  return [
    capitalised(`${opening}${letDown}.`),
    `That counts those ${hasParties ? "whose favourite party differs" : "who differ"} from ${theirs} by over ${typedShare(allowedGap)}.`,
    lotText(answer),
    byHead(scenario) ? `By ${closest}, ${inPicture} are let down.` : "",
    `Members differ from ${closest} by ${apart} on average.`,
  ];
}

/** @type {(answer: SurveyAnswer) => Headline} */
export function headlineOf(answer) {
  const { scenario, report, proxies, own } = answer;
  const [finding, ...meaning] = lossInWords(answer);
  const sound = report.acceptable || own;
  const seats = proxies.length === 1 ? "The seat goes to" : `The ${count(proxies.length, "seat")} go to`;
  const names = proxies.map(({ name }) => name);
  const seed = scenario.tieSeed.trim();
  const conditions = [...conditionsOf(scenario), ...(seed ? [`ties go by the lot drawn with “${seed}”`] : [])];
  return {
    finding: sound ? finding : "No delegates were found who meet all the conditions.",
    meaning: sound ? meaning.filter(Boolean).join(" ") : finding,
    holders: [sound ? seats : "The nearest choice is", listed(names, 12)],
    basis: `${rankOf(answer)} ${conditions.length > 0 ? `Conditions: ${conditions.join("; ")}.` : ""}`.trim(),
  };
}

/** @param {SurveyAnswer} answer */
export function captionOf(answer) {
  const { finding, meaning, basis } = headlineOf(answer);
  return [answer.scenario.title && `${answer.scenario.title}:`, finding, meaning, basis].filter(Boolean).join(" ");
}

/** What the quotas and shares cost; empty if there are none, or if the delegates were picked by hand. @param {SurveyAnswer} answer */
export function costOf(answer) {
  const { unbound, chosen, optimal, scenario, own } = answer;
  if (own || !unbound || !chosen.acceptable) {
    return "";
  }
  const quotas = quotasInForce(scenario).length > 0 && "quotas";
  const what = listed(present([quotas, limitsShares(scenario) && "limits on a delegate’s share"]));
  const cost = excess(answer, chosen.loss, unbound.loss);
  const hedge = optimal && unbound.optimal ? "" : ", as far as the searches found";
  return cost
    ? `The ${what} cost ${cost}${hedge}: ${lossText(answer, chosen)} with them, and ${lossText(answer, unbound)} without.`
    : `The ${what} cost nothing${hedge}.`;
}

/** @param {Scenario} scenario */
const shareHead = (scenario) =>
  `Share of the ${scenario.members.weights.length === 0 ? "members" : byHead(scenario) ? "members’ weight" : "votes"}`;

/** @type {(answer: SurveyAnswer, groups: Members["groups"]) => {heads: string[], rows: string[][]}} */
export function delegateTable({ proxies, scenario }, groups) {
  const hasParties = scenario.parties.names.length > 0;
  return {
    heads: [
      "Delegate",
      byHead(scenario) ? "Closest members" : "Members",
      shareHead(scenario),
      ...groups.map(({ name }) => name),
      ...(hasParties ? ["Favourite party"] : []),
    ],
    rows: proxies.map(({ row, name, followers, share, favourites }) => [
      name,
      followers.toLocaleString("en"),
      percent(share),
      ...groups.map(({ values }) => values[row]),
      ...(hasParties ? [listed(favourites)] : []),
    ]),
  };
}

/** @param {{value: string}[]} values of a group */
const eitherOf = (values) =>
  listed(values.map(({ value }) => `“${value}”`)).replace(/ and (?=“[^“]*$|[\d,]+ more$)/, " or ");

/**
 * How each value of each group fares, the worst first.
 *
 * @type {(answer: SurveyAnswer) => {name: string, seatless: boolean, finding: string, heads: string[], rows: string[][]}[]}
 */
export function groupTables({ report, scenario }) {
  const tolerant = Boolean(scenario.allowedGap.trim());
  const delegates = byHead(scenario) ? "closest delegates" : "delegates";
  const counted = (report.groups ?? []).filter(({ weight }) => weight.exact !== "0");
  return d3
    .groups(counted, ({ group }) => group)
    .map(([name, values]) => {
      const fates = values.map((one) => {
        const meanGap = one.meanGap ?? quantityIn("0");
        const letDown = shareOf(one.letDownWeight ?? quantityIn("0"), one.weight);
        return { ...one, meanGap, letDown, loss: tolerant ? letDown : meanGap };
      });
      fates.sort((a, b) => compare(b.loss, a.loss));
      const worst = fates.filter(({ loss }) => loss.exact === fates[0].loss.exact);
      const fate = tolerant
        ? `${percent(fates[0].loss)} of them are let down`
        : `their ${scenario.parties.names.length > 0 ? "favourite parties" : "answers"} differ from their ${delegates}’ by ${percent(fates[0].loss)}`;
      const unseated = fates.filter(({ seats }) => seats === 0);
      // Where there are fewer seats than values, some must go without.
      const seatless = unseated.length > 0 && fates.length <= report.proxies.length;
      const lack = seatless ? ` No delegate has ${eitherOf(unseated)}.` : "";
      return {
        name,
        seatless,
        finding:
          worst.length === fates.length
            ? `Under “${name}”, all fare alike.${lack}`
            : `Under “${name}”, the members with ${eitherOf(worst)} fare worst: ${fate}.${lack}`,
        heads: [name, shareHead(scenario), "Seats", `Apart from their ${delegates}`, ...(tolerant ? ["Let down"] : [])],
        rows: fates.map(({ value, weight, seats, meanGap, letDown }) => [
          value,
          percent(shareOf(weight, report.totalWeight)),
          String(seats),
          percent(meanGap),
          ...(tolerant ? [percent(letDown)] : []),
        ]),
      };
    });
}

export const QUESTION_HEADS = ["Question", "All members", "The delegates", "Result"];

/** From the worst to the best. */
const OUTCOMES = ["differs", "the delegates are deadlocked", "the members are tied", "the same"];

/**
 * Each question's result when all vote and when the delegates do, with those that differ first.
 *
 * @param {SurveyAnswer} answer
 * @param {(column: number, cell: string) => string} [textOf] how to write a winning answer
 */
export function questionResults(
  { report, scenario },
  textOf = (column, cell) => answerText(scenario.members.questions[column], cell),
) {
  const { questions } = scenario.members;
  const results = (report.questions ?? []).map((result, column) => {
    const [all, theirs] = [result.direct, byHead(scenario) ? result.byHead : result.byProxy].map((winners) =>
      winners.map(({ exact }) => exact),
    );
    const tie = theirs.some((winner) => !all.includes(winner)) ? 1 : 2;
    const outcome =
      `${all.toSorted()}` === `${theirs.toSorted()}` ? 3 : all.some((winner) => theirs.includes(winner)) ? tie : 0;
    const texts = [all, theirs].map(
      (winners) => [...new Set(winners.map((cell) => textOf(column, cell)))].join(" or ") || "no vote",
    );
    return { outcome, cells: [questions[column].name || `Question ${column + 1}`, ...texts, OUTCOMES[outcome]] };
  });
  const [otherwise, deadlocked, tied, same] = OUTCOMES.map(
    (_, i) => results.filter(({ outcome }) => outcome === i).length,
  );
  const sentences = [
    `The delegates reach the members’ own result on ${same.toLocaleString("en")} of ${count(results.length, "question")}.`,
    otherwise > 0 && `They decide otherwise on ${count(otherwise, "question")}.`,
    deadlocked > 0 && `They are deadlocked on ${count(deadlocked, "question")}.`,
    tied > 0 && `On ${count(tied, "question")}, they settle a tie among the members.`,
    questions.some(({ whole }) => whole) && "Each box, and each option of a ranking, is a question here.",
    byHead(scenario) ? "Each delegate has one vote." : "Each delegate casts the votes of all their members.",
  ];
  return {
    finding: sentences.filter(Boolean).join(" "),
    rows: d3.sort(results, ({ outcome }) => outcome).map(({ cells }) => cells),
    differing: results.length - same,
  };
}

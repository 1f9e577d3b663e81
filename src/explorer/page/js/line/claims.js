/** @import {Headline, Words} from "../common/panels/answer.js" */
/** @import {Scenario} from "./scenario.js" */
/** @import {View} from "./types.js" */
import { strong } from "../common/dom.js";
import { fractionOf, quantityOf } from "../common/exact.js";
import { term } from "../common/terms.js";
import { brief, count, listed, proxyCount, thetaIs } from "../common/words.js";
import { conditionsOf, placementOf } from "./requests.js";

/** @type {Record<string, string>} */
export const METHODS = { optimal: "The optimum", paper: "The paper’s construction", tight: "The tight construction" };

/** @param {string} [text] a number that the service has accepted */
export const typedNumber = (text = "") => brief(quantityOf(fractionOf(text)));

/**
 * Where proxies may stand: "anywhere", "on candidates" or "on the 9 sites".
 *
 * @param {Scenario} scenario
 */
export function whereOf(scenario) {
  const { sites, proxyRange } = conditionsOf(scenario);
  const range = proxyRange ? ` from ${typedNumber(proxyRange.from)} to ${typedNumber(proxyRange.to)}` : "";
  if (sites) {
    return `on the ${sites.length === 1 ? "one site" : count(sites.length, "site")}${range}`;
  }
  return `${placementOf(scenario) === "restricted" ? "on candidates" : "anywhere"}${range}`;
}

/**
 * Every other condition that an answer rests on, each as a clause.
 *
 * @param {Scenario} scenario
 */
function clausesOf(scenario) {
  const { tieExceptions, margin, topK, fixedProxies, maxVoterDistance } = conditionsOf(scenario);
  /** @param {string[]} places */
  const at = (places) => (places.length > 4 ? count(places.length, "place") : listed(places.map(typedNumber)));
  return [
    `ties go ${scenario.tieBreak}${tieExceptions ? ` except at ${at(tieExceptions)}` : ""}`,
    margin && `proxies have a margin of ${typedNumber(margin)}`,
    topK && `everyone has ${Number(topK)} favourites`,
    fixedProxies && `${fixedProxies.length === 1 ? "a proxy is" : "proxies are"} pinned at ${at(fixedProxies)}`,
    maxVoterDistance && `no voter is over ${typedNumber(maxVoterDistance)} from their proxy`,
  ].flatMap((clause) => clause || []);
}

/** @param {Scenario} scenario */
const standing = (scenario) => `${whereOf(scenario) === "anywhere" ? "may" : "must"} stand ${whereOf(scenario)}`;

/**
 * The conditions as a caption has them.
 *
 * @param {Scenario} scenario
 */
export const conditionsInShort = (scenario) => `Proxies ${standing(scenario)}; ${listed(clausesOf(scenario), 99)}.`;

/** @param {View} view */
export const overBudget = ({ scenario, proxies }) =>
  scenario.goal === "budget" && proxies.length > Number(scenario.budget);

/**
 * @param {View} view
 * @param {NonNullable<View["allowed"]>} allowed
 * @returns {Words}
 */
function guarantee({ topK }, { tolerance }) {
  const exact = tolerance.exact === "0";
  const votes = topK > 1 ? `candidates within ${brief(tolerance)} of ` : `a candidate within ${brief(tolerance)} of `;
  return [
    "every voter’s ",
    term("proxy"),
    ` votes for ${exact ? "" : votes}the voter’s `,
    term(topK > 1 ? "favourites" : "favourite"),
    ".",
  ];
}

/**
 * @param {View} view
 * @returns {Words}
 */
function claim(view) {
  const { scenario, solution, verdict, allowed, proxies } = view;
  const many = proxyCount(proxies.length);
  const s = proxies.length === 1 ? "s" : "";
  const where = whereOf(scenario);
  if (!allowed || !(solution || verdict)) {
    return [strong("No arrangement"), ` of proxies that stand ${where} meets all the conditions.`];
  }
  if (verdict && !verdict.representative) {
    const gap = [
      term("gap"),
      ` is ${brief(verdict.worstGap)}, and the `,
      term("tolerance"),
      ` is ${brief(allowed.tolerance)}.`,
    ];
    return [strong(`Your ${many} let${s} some voters down.`), " The worst ", ...gap];
  }
  if (verdict && (verdict.breaches.length > 0 || overBudget(view))) {
    return [strong(`Your ${many} break${s} a condition,`), " although ", ...guarantee(view, allowed)];
  }
  if (verdict) {
    return [strong(`Your ${many} represent${s} everyone:`), " ", ...guarantee(view, allowed)];
  }
  if (scenario.method !== "optimal") {
    return [
      strong(`${METHODS[scenario.method]} uses ${many}`),
      ` that ${standing(scenario)}: `,
      ...guarantee(view, allowed),
    ];
  }
  const stand = `${s ? "it" : "they"} ${standing(scenario)}`;
  return [strong(`${many} ${s ? "is" : "are"} enough`), ` if ${stand}: `, ...guarantee(view, allowed)];
}

/** @param {View} view */
function rank({ scenario, solution, verdict, proxies }) {
  if (verdict || !solution) {
    return "Given that";
  }
  if (scenario.method !== "optimal") {
    return `Whatever the candidates, it uses at most ${solution.guaranteedMaxProxies?.toLocaleString("en")}, given that`;
  }
  if (scenario.goal === "budget") {
    return "No smaller θ is possible, given that";
  }
  return proxies.length > 1 ? "No fewer will do, given that" : "Given that";
}

/**
 * The answer in plain words, and then the conditions that it rests on.
 *
 * @param {View} view
 * @returns {Headline}
 */
export function headlineOf(view) {
  const { scenario, allowed, verdict } = view;
  const budgeted = scenario.goal === "budget";
  const clauses = [
    ...(allowed && !budgeted ? [thetaIs(allowed.theta)] : []),
    ...(budgeted ? [`the budget is ${proxyCount(Number(scenario.budget))}`] : []),
    ...(verdict ? [`proxies ${standing(scenario)}`] : []),
    ...clausesOf(scenario),
  ];
  const text = `${allowed && budgeted ? `That is ${thetaIs(allowed.theta)}. ` : ""}${rank(view)} ${listed(clauses, 99)}.`;
  /** @type {Record<string, string | undefined>} */
  const terms = { ties: "tie", margin: "margin", pinned: "pinned", budget: "budget" };
  // θ and its value are one term, so that no line ends between them.
  const words = text.split(/(θ\u00a0\S\u00a0\S*\d|ties|margin|pinned|budget)/);
  const conditions = words.map((word, i) => (i % 2 === 0 ? word : term(terms[word] ?? "θ", word)));
  return { claim: claim(view), conditions };
}

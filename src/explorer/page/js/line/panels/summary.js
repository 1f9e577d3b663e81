/** @import {Remark} from "../../common/panels/answer.js" */
/** @import {Problem} from "../../common/types.js" */
/** @import {Verification, View} from "../types.js" */
import { make } from "../../common/dom.js";
import { action, showAnswer } from "../../common/panels/answer.js";
import { term } from "../../common/terms.js";
import { brief, count, editable, listed, nameAndPlace, percent, proxyCount } from "../../common/words.js";
import { headlineOf, overBudget, typedNumber } from "../claims.js";
import { movedProxies, pin } from "../pins.js";
import { conditionsOf } from "../requests.js";
import { update } from "../scenario.js";

const MOST_TO_PIN = 3;

/**
 * @param {View} view
 * @param {Verification} verdict
 */
function worstOff({ margin }, { violations, violationCount, worstGap, letDownShare }) {
  const [worst] = violations;
  if (!worst) {
    return ["Nobody is ", term("let down"), `. The worst gap is ${brief(worstGap)}.`];
  }
  const own = listed((worst.favorites ?? [worst.voterFavorite]).map(nameAndPlace));
  const delegated = listed((worst.proxyFavorites ?? [worst.proxyFavorite]).map(nameAndPlace));
  const partly = violations.length < violationCount;
  return [
    `A voter at ${editable(worst.voter)} favours ${own}, but delegates to the proxy at ${brief(worst.proxy)}, who `,
    `${margin ? "within its margin can favour" : "favours"} ${delegated}: a gap of ${brief(worst.gap)}. Voters on ${percent(letDownShare)} of the span are `,
    term("let down"),
    partly
      ? `; the worst ${violations.length.toLocaleString("en")} of ${count(violationCount, "stretch", "stretches")} are hatched.`
      : ".",
  ];
}

/**
 * One sentence for each condition that the user's own proxies break.
 *
 * @param {View} view
 * @param {Verification} verdict
 */
function breachesOf(view, { breaches, farthestVoter, worstVoterDistance }) {
  /** @param {string} constraint */
  const sentence = (constraint) => {
    const own = breaches.filter((breach) => breach.constraint === constraint);
    const places = listed(own.map((breach) => brief(breach.proxy)));
    const [proxies, are] = own.length === 1 ? ["proxy", "is"] : ["proxies", "are"];
    return (
      {
        placement: `The ${proxies} at ${places} ${are} not on a candidate.`,
        sites: `The ${proxies} at ${places} ${are} not on a site.`,
        proxyRange: `The ${proxies} at ${places} ${are} outside the range.`,
        fixedProxies: `The pinned ${proxies} at ${places} ${are} missing.`,
        maxVoterDistance:
          farthestVoter &&
          `The voter at ${brief(farthestVoter)} is ${brief(worstVoterDistance)} from their proxy, which is too far.`,
      }[constraint] ?? own[0].detail
    );
  };
  const budget = overBudget(view) ? [`The budget allows only ${proxyCount(Number(view.scenario.budget))}.`] : [];
  return [...[...new Set(breaches.map((breach) => breach.constraint))].map(sentence), ...budget];
}

/**
 * @param {View} view
 * @param {Problem} problem
 */
function obstacles({ scenario }, { inTheWay = [], minimumProxies, breaksOffAt }) {
  /** @type {Record<string, string | undefined>} */
  const words = {
    margin: "the margin",
    topK: "the number of favourites",
    sites: "the sites",
    placement: "the rule that proxies stand on candidates",
    proxyRange: "the range",
    maxVoterDistance: "the voter distance",
    maxProxies: "the budget",
    tieExceptions: "the exceptions for ties",
    fixedProxies: "the pinned proxies",
  };
  const names = inTheWay.map((field) => {
    const [list, index] = field.split("/");
    const pinned = list === "fixedProxies" && conditionsOf(scenario).fixedProxies?.[Number(index)];
    return pinned ? `the proxy pinned at ${typedNumber(pinned)}` : (words[list] ?? list);
  });
  return [
    names.length > 0 ? `In the way: ${listed(names)}.` : "",
    minimumProxies ? `It takes a budget of at least ${proxyCount(minimumProxies)}.` : "",
    breaksOffAt ? `Working from the left, the solver gets no further than ${brief(breaksOffAt)}.` : "",
    minimumProxies ? "" : "Loosen a condition, or allow a larger tolerance.",
  ].join(" ");
}

/**
 * @param {View} view
 * @returns {Remark | undefined}
 */
function remarkOn(view) {
  const { verdict, unsatisfiable, scenario, proxies } = view;
  if (verdict) {
    const breaches = breachesOf(view, verdict);
    const moved = movedProxies(view);
    const pinning = `Pin ${listed(moved.map((index) => `P${index + 1}`))} and solve around ${moved.length === 1 ? "it" : "them"}`;
    return {
      words: [...worstOff(view, verdict), ...breaches.map((breach) => make("strong", {}, ` ${breach}`))],
      actions: [
        ...(moved.length > 0 && moved.length <= MOST_TO_PIN
          ? [action("pin-moved", pinning, () => pin(moved.map((index) => proxies[index])))]
          : []),
        action("drop-own", "Back to the computed proxies", () => update({ ownProxies: "" })),
      ],
      broken: !verdict.representative || breaches.length > 0,
    };
  }
  if (unsatisfiable) {
    const unpin = action("unpin-all", "Unpin all", () => update({ fixedProxies: "" }));
    return {
      words: [obstacles(view, unsatisfiable)],
      actions: scenario.fixedProxies.trim() ? [unpin] : [],
      broken: true,
    };
  }
  if (scenario.savedProxies && scenario.savedProxies !== proxies.map((proxy) => proxy.position.exact).join(" ")) {
    const show = action("show-saved", "Show the file’s proxies", () => update({ ownProxies: scenario.savedProxies }));
    return {
      words: ["The answer in the file has other proxies than these, which were computed just now."],
      actions: [show],
      broken: false,
    };
  }
  return undefined;
}

/**
 * Says the answer in plain words.
 *
 * @param {View} view
 */
export const showSummary = (view) => showAnswer(headlineOf(view), remarkOn(view));

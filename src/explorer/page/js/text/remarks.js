/** @import {Answer, Verdict} from "../answer/types.js" */
/** @import {Problem} from "../service/api.js" */
/** @import {Words} from "./stories.js" */
import { searchLonger } from "../answer/longer-search.js";
import { placeOfEntry } from "../math/places.js";
import { entriesOf } from "../scenario/lists.js";
import { asking, idleOptions, OPTIONS, questionOf } from "../scenario/options.js";
import { pin } from "../scenario/proxy-edits.js";
import { scenario, update } from "../scenario/scenario.js";
import { countsVoters, hasVoters, scaleOf } from "../scenario/voters.js";
import { action, strong } from "../ui/dom.js";
import { overSeats, votersText } from "./claims.js";
import { storyOf } from "./stories.js";
import { brief, capitalised, count, listed, percent, percentAbove, placeText } from "./words.js";

/**
 * @typedef {{words: Words, actions?: HTMLElement[], broken?: boolean}} Remark a note beside the figure, and what it offers
 */

const MOST_TO_PIN = 3;
const MANY_PROXIES = 20;

/**
 * One sentence for each condition that the user's own proxies break.
 *
 * @type {(answer: Answer, verdict: Verdict) => string[]}
 */
function breachesOf(answer, { breaches, ofLine }) {
  const sentences = [...new Set(breaches.map(({ constraint }) => constraint))].map((constraint) => {
    const places = breaches.filter((breach) => breach.constraint === constraint).map(({ place }) => placeText(place));
    const subject = places.length === 1 ? `proxy at ${places[0]} is` : `proxies at ${listed(places)} are`;
    if (constraint === "maxVoterDistance" && ofLine?.farthestVoter) {
      return `The voter at ${brief(ofLine.farthestVoter)} is ${brief(ofLine.worstVoterDistance)} from their proxy, which is too far.`;
    }
    const offPlace = `The ${subject} not on a ${answer.active.sites ? "site" : "candidate"}.`;
    return (
      { proxyRange: `The ${subject} outside the range.`, fixedProxies: `The pinned ${subject} missing.` }[constraint] ??
      offPlace
    );
  });
  return overSeats(answer)
    ? [...sentences, `You have only ${count(Number(answer.active.budget), "seat")}.`]
    : sentences;
}

/** @type {(answer: Answer, verdict: Verdict) => Remark} */
function onOwnProxies(answer, verdict) {
  const { active, proxies, computed = [], votersLetDown } = answer;
  const breaches = breachesOf(answer, verdict);
  const moved = proxies.filter(({ key, fixed }) => !fixed && !computed.some((one) => one.key === key));
  const numbers = listed(moved.map((proxy) => `P${proxies.indexOf(proxy) + 1}`));
  const counted = countsVoters(active);
  const real = votersLetDown?.exact === "0" ? "none" : votersLetDown && percent(votersLetDown);
  return {
    words: [
      ...(verdict.worst && !counted
        ? ["The worst case: ", ...storyOf(answer, verdict.worst)]
        : ["These are your own proxies."]),
      verdict.worst && real && !counted ? ` Of ${votersText(active)}, ${real} happen to stand in such places.` : "",
      verdict.worst && active.margin
        ? " A margin is no room to move in: moving a proxy changes who delegates to it."
        : "",
      ...breaches.map((breach) => strong(` ${breach}`)),
    ],
    actions: [
      ...(moved.length > 0 && moved.length <= MOST_TO_PIN
        ? [action("pin-moved", `Pin ${numbers} and solve again`, () => pin(answer, moved))]
        : []),
      action("drop-own", "Back to the computed proxies", () => update({ ownProxies: "" })),
    ],
    broken: !verdict.representative || breaches.length > 0,
  };
}

/** @type {(answer: Answer, problem: Problem) => Remark} */
function onObstacles({ active, workableTheta }, { inTheWay = [], minimumProxies, toleranceHelps }) {
  /** @type {Record<string, string | undefined>} */
  const words = { ...OPTIONS, proxyRange: OPTIONS.rangeFrom, maxProxies: "the number of seats" };
  const names = inTheWay.map((field) => {
    const [list, index] = field.split("/");
    const pinned = list === "fixedProxies" && entriesOf(active.fixedProxies)[Number(index)];
    return pinned ? `the proxy pinned at ${placeText(placeOfEntry(pinned, active.view))}` : (words[list] ?? list);
  });
  const theta = workableTheta && percentAbove(workableTheta);
  const remedy = minimumProxies
    ? `It takes at least ${count(minimumProxies, "seat")}.`
    : toleranceHelps
      ? `${theta ? `A tolerance of ${theta}` : "A larger tolerance"} would do.`
      : "No tolerance helps, so loosen a condition.";
  const actions = [
    minimumProxies && action("more-seats", `Allow ${minimumProxies}`, () => update({ budget: String(minimumProxies) })),
    theta && action("workable-theta", `Use ${theta}`, () => update({ goal: "theta", theta, tolerance: "" })),
    active.fixedProxies && action("unpin-all", "Unpin all", () => update({ fixedProxies: "" })),
  ];
  return {
    words: [names.length > 0 ? `In the way: ${listed(names)}. ` : "", remedy],
    actions: actions.flatMap((one) => one || []),
    broken: true,
  };
}

/** @type {(answer: Answer) => Remark} */
function onManyProxies({ allowed }) {
  const wider = action("try-wider", "Try 25%", () => update({ goal: "theta", theta: "25%", tolerance: "" }));
  const seats = action("try-seats", "Fill 10 seats instead", () =>
    update({ ...asking(scenario(), "best"), budget: "10" }),
  );
  return {
    words: ["Serving everyone takes far more proxies in a plane than on a line."],
    actions: allowed && allowed.theta.approx < 0.2 ? [wider, seats] : [seats],
  };
}

/**
 * Says when the user's voters have no part in the answer.
 *
 * @param {Answer} answer
 * @returns {Remark | undefined}
 */
function onIdleVoters({ active, own, proxies }) {
  if (!active.voters.trim() || active.votersOnCandidates || countsVoters(active) || own || proxies.length === 0) {
    return undefined;
  }
  if (!hasVoters(active)) {
    return { words: ["Your voters have one coordinate, so they are idle on the map."] };
  }
  const choose = () => update({ ...asking(scenario(), "best"), countVoters: true });
  const reach = questionOf(active) === "best" ? "counts the whole scale" : "holds whoever votes";
  return {
    words: [`${capitalised(votersText(active))} play no part in this answer, which ${reach}.`],
    actions: [action("serve-voters", "Choose seats for these voters", choose)],
  };
}

/**
 * @param {Answer} answer
 * @returns {Remark[]}
 */
export function remarksOn(answer) {
  const { active, verdict, unsatisfiable, tooLarge, proxies, own, optimal } = answer;
  const idle = idleOptions(answer.scenario);
  const onMap = active.view === "plane" && proxies.length > 0 && !own;
  const scale = onMap && !active.source && !active.voterRegion && !countsVoters(active) ? scaleOf(active) : undefined;
  /** @type {(Remark | false | "" | undefined)[]} */
  const remarks = [
    own && verdict ? onOwnProxies(answer, verdict) : unsatisfiable && onObstacles(answer, unsatisfiable),
    tooLarge && { words: [tooLarge.errors?.[0]?.finding ?? tooLarge.detail], broken: true },
    onMap &&
      !optimal &&
      (questionOf(active) !== "best" || answer.late) && {
        words: ["These proxies are checked, but the search stopped before it knew them to be the best."],
        actions: [action("search-longer", "Search longer", searchLonger)],
      },
    active.savedProxies &&
      active.savedProxies !== proxies.map(({ key }) => key).join(" ") &&
      !own && {
        words: ["The answer in the file has other proxies than these, which were computed just now."],
        actions: [action("show-saved", "Show the file’s proxies", () => update({ ownProxies: active.savedProxies }))],
      },
    onMap && questionOf(active) === "fewest" && proxies.length > MANY_PROXIES && onManyProxies(answer),
    active.view === "line" &&
      !own &&
      verdict?.worst &&
      answer.scenario.placement === "unrestricted" &&
      !active.sites && {
        words: [
          "Seats go to candidates here. The other two questions let proxies stand anywhere, and so may do with fewer.",
        ],
      },
    onIdleVoters(answer),
    scale && {
      words: ["Real voters may be outside the outline too."],
      actions: [
        action("cover-scale", `Cover the whole scale, ${scale.text}`, () => update({ voterRegion: scale.region })),
      ],
    },
    idle.length > 0 && { words: [`Kept, but idle here: ${listed(idle, 9)}.`] },
  ];
  return remarks.flatMap((remark) => remark || []);
}

/** @import {Remark} from "../../shell/views.js" */
/** @import {Maybe} from "../../ui/dom.js" */
/** @import {Obstacle, SpatialAnswer, Verdict} from "../answer/types.js" */
import { action, strong } from "../../ui/dom.js";
import { brief, capitalised, count, listed, percent, percentAbove, placeText } from "../../ui/words.js";
import { votersLetDown } from "../answer/parts.js";
import { entriesOf } from "../scenario/lists.js";
import { asking, idleOptions, OPTIONS, questionOf, without } from "../scenario/options.js";
import { pin } from "../scenario/proxy-edits.js";
import { scenario, update } from "../scenario/scenario.js";
import { countsVoters, hasVoters } from "../scenario/voters.js";
import { placeOfEntry, spaceOf } from "../space.js";
import { overSeats, votersText } from "./claims.js";
import { onVotesLeftBehind } from "./doubts.js";
import { proxyName, storyOf } from "./stories.js";

const MOST_TO_PIN = 3;

/**
 * One sentence for each condition that the user's own proxies break.
 *
 * @type {(answer: SpatialAnswer, verdict: Verdict) => string[]}
 */
function breachesOf(answer, { breaches, ofLine }) {
  const sentences = [...new Set(breaches.map(({ constraint }) => constraint))].map((constraint) => {
    const places = breaches.filter((breach) => breach.constraint === constraint).map(({ place }) => placeText(place));
    const subject = places.length === 1 ? `proxy at ${places[0]} is` : `proxies at ${listed(places)} are`;
    if (constraint === "maxVoterDistance" && ofLine?.farthestVoter) {
      return `The voter at ${brief(ofLine.farthestVoter)} is ${brief(ofLine.worstVoterDistance)} from their proxy, which is too far.`;
    }
    const offPlace = `The ${subject} not on a ${answer.active.sites.text ? "site" : "candidate"}.`;
    const own = { proxyRange: `The ${subject} outside the range.`, fixedProxies: `The pinned ${subject} missing.` };
    return Reflect.get(own, constraint) ?? offPlace;
  });
  return overSeats(answer)
    ? [...sentences, `You have only ${count(Number(answer.active.budget), "seat")}.`]
    : sentences;
}

/** @type {(answer: SpatialAnswer, verdict: Verdict) => Remark} */
function onOwnProxies(answer, verdict) {
  const { active, proxies, computed } = answer;
  const share = votersLetDown(answer);
  const breaches = breachesOf(answer, verdict);
  const moved = proxies.filter(({ key, fixed }) => !fixed && !computed.some((one) => one.key === key));
  const numbers = listed(moved.map((proxy) => proxyName(answer, proxy)));
  const mayPin = moved.length > 0 && moved.length <= MOST_TO_PIN;
  const worst = !countsVoters(active) && verdict.worst;
  const real = share?.exact === "0" ? "none" : share && percent(share);
  return {
    words: [
      ...(worst ? ["The worst case: ", ...storyOf(answer, worst)] : ["These are your own proxies."]),
      worst && real && ` Of ${votersText(active)}, ${real} happen to stand in such places.`,
      verdict.worst && active.margin && " A margin is no room to move in: moving a proxy changes who delegates to it.",
      ...breaches.map((breach) => strong(` ${breach}`)),
    ],
    actions: [
      mayPin && action("pin-moved", `Pin ${numbers} and solve again`, () => pin(answer, moved)),
      action("drop-own", "Back to the computed proxies", () => update({ ownProxies: "" })),
    ],
    broken: !verdict.representative || breaches.length > 0,
  };
}

/** @type {(answer: SpatialAnswer, obstacle: Extract<Obstacle, {kind: "unsatisfiable"}>) => Remark} */
function onObstacles({ active }, { problem, workableTheta, waysOut = [] }) {
  const { inTheWay = [], minimumProxies, toleranceHelps } = problem;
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
    ...waysOut.map((options) => {
      const drop = () => update(without(options));
      return `${options}` === "fixedProxies"
        ? action("unpin-all", "Unpin all", drop)
        : action(`drop-${options.join("-")}`, `Drop ${listed([...new Set(options.map((one) => OPTIONS[one]))])}`, drop);
    }),
  ];
  return { words: [names.length > 0 && `In the way: ${listed(names)}. `, remedy], actions, broken: true };
}

/** Says who might have had a seat as well as its holder. @type {(answer: SpatialAnswer) => Remark | false} */
function onPeers({ active, proxies }) {
  const ties = proxies
    .filter(({ peers }) => peers.length > 0)
    .map(({ names, peers }) => `${listed(peers, 3)} as ${names[0]}`);
  const rule = "A seat there goes to whoever is listed first, unless you pin another by name under Conditions.";
  const matters = questionOf(active) === "best" || active.sites.text !== "";
  return ties.length > 0 && matters && { words: [`At the same place: ${listed(ties, 4)}. ${rule}`] };
}

/**
 * Says when the user's voters have no part in the answer.
 *
 * @param {SpatialAnswer} answer
 * @returns {Remark | undefined}
 */
function onIdleVoters({ active, own, proxies }) {
  const { positions, onCandidates } = active.voters;
  if (positions.length === 0 || onCandidates || countsVoters(active) || own || proxies.length === 0) {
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
 * @param {SpatialAnswer} answer
 * @returns {Maybe<Remark>[]}
 */
export function remarksOn(answer) {
  const { active, verdict, obstacle, proxies, own } = answer;
  const idle = idleOptions(answer.scenario);
  return [
    onVotesLeftBehind(answer.scenario),
    own && verdict
      ? onOwnProxies(answer, verdict)
      : obstacle?.kind === "unsatisfiable" && onObstacles(answer, obstacle),
    obstacle?.kind === "too large" && {
      words: [obstacle.problem.errors?.[0]?.finding ?? obstacle.problem.detail],
      broken: true,
    },
    active.savedProxies &&
      active.savedProxies !== proxies.map(({ key }) => key).join(" ") &&
      !own && {
        words: ["The answer in the file has other proxies than these, which were computed just now."],
        actions: [action("show-saved", "Show the file’s proxies", () => update({ ownProxies: active.savedProxies }))],
      },
    !own && onPeers(answer),
    onIdleVoters(answer),
    ...spaceOf(answer).ownRemarks(answer),
    idle.length > 0 && { words: [`Kept, but idle here: ${listed(idle, 9)}.`] },
  ];
}

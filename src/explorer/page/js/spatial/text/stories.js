/** @import {Words} from "../../shell/views.js" */
/** @import {Person} from "../answer/found.js" */
/** @import {Journey, Proxy, SpatialAnswer} from "../answer/types.js" */
import { matchesToPick } from "../../shell/figure/matches.js";
import { strong } from "../../ui/dom.js";
import { editable, listed, nameOf, placeText, short } from "../../ui/words.js";
import { assignmentsOf } from "../answer/parts.js";
import { spaceOf } from "../space.js";

/**
 * A proxy's number, and its name unless that is only its favourite's again.
 *
 * @type {(answer: SpatialAnswer, proxy: Proxy) => string}
 */
export function proxyName({ proxies }, proxy) {
  const named = proxy.label && !proxy.favourites.some(({ label }) => label === proxy.label);
  return `P${proxies.indexOf(proxy) + 1}${named ? ` (${proxy.label})` : ""}`;
}

/**
 * What becomes of one voter's vote.
 *
 * @param {SpatialAnswer} answer
 * @param {Partial<Journey> & Pick<Journey, "voter" | "favourites" | "delegates" | "votes">} journey
 * @returns {Words}
 */
export function storyOf(answer, { voter, favourites, delegates, votes, gap, letDown, tied, outside }) {
  const who = `A voter at ${placeText(voter)}${outside ? ", outside the outline," : ""}`;
  const numbers = delegates.map((proxy) => proxyName(answer, proxy));
  if (tied && !voter.flat) {
    const rivals = favourites.length > 1 ? favourites.map(nameOf) : numbers;
    return [`${who} is torn between `, strong(listed(rivals, 4)), "."];
  }
  const own = [
    `${who}${tied ? " is tied, and by the rule for ties" : ""} favours `,
    strong(listed(favourites.map(nameOf), 4)),
  ];
  if (!gap) {
    return [...own, "."];
  }
  const torn = !voter.flat && votes.length > 1;
  const casts = torn ? "is torn between" : answer.active.margin ? "within its margin may vote for" : "votes for";
  const apart =
    gap.exact === "0"
      ? " too"
      : `, ${torn ? "up to " : ""}${short(gap)} from ${favourites.length > 1 ? "theirs" : nameOf(favourites[0])}`;
  return [
    ...own,
    `. Their proxy ${numbers[0]} ${casts} `,
    strong(listed(votes.map(nameOf), 4)),
    ...(letDown ? [`${apart}, so they are `, strong("let down"), "."] : [`${apart}.`]),
  ];
}

/** @type {(answer: SpatialAnswer, person: Person) => Words} */
function fateOf(answer, person) {
  const assignment = assignmentsOf(answer)[person.voterRow ?? -1];
  if (assignment) {
    const { delegates, letDown } = assignment;
    const names = listed(delegates.map((proxy) => `P${answer.proxies.indexOf(proxy) + 1} ${proxy.label}`.trim()));
    const votes = listed(delegates[0].favourites.map(nameOf), 4);
    const casts = answer.active.topK || delegates[0].favourites.length === 1 ? "votes for" : "is torn between";
    const fate = letDown ? [". They are ", strong("let down"), "."] : [". They are not let down."];
    return delegates.length > 1
      ? [" They are torn between the proxies ", strong(names), ...fate]
      : [" Their proxy is ", strong(names), `, who ${casts} ${votes}`, ...fate];
  }
  const { delegates, votes, gap, letDown, tied } = spaceOf(answer).follow(answer, person);
  if (!gap || (tied && !person.flat)) {
    return gap && delegates.length > 1
      ? [` A voter there is torn between ${listed(delegates.map((proxy) => proxyName(answer, proxy)))}.`]
      : [];
  }
  const vote = gap.exact === "0" && person.roles.includes("candidate") ? "them" : listed(votes.map(nameOf), 4);
  const away = gap.exact === "0" ? "" : `, ${short(gap)} from their favourite`;
  return [
    ` A voter there goes to ${proxyName(answer, delegates[0])}, who votes for ${vote}${away}${letDown ? ", and is let down" : ""}.`,
  ];
}

/**
 * What a search has found. Of a single person it tells where they stand, whether they have a seat, and whom they follow.
 *
 * @param {SpatialAnswer} answer
 * @param {Person[]} found
 * @returns {Words}
 */
export function storyOfSearch(answer, found) {
  if (found.length !== 1) {
    const names = found.map((person) => person.name || editable(person.x));
    return found.length === 0 ? ["Nobody has that name."] : matchesToPick(names, ", circled");
  }
  const [person] = found;
  const seat = answer.proxies.findIndex(
    ({ key, names }) => key === person.key && person.name && names.includes(person.name),
  );
  return [
    strong(person.name || "A candidate"),
    ` (circled) is at ${placeText(person)}${seat < 0 ? "" : `, and has a seat as P${seat + 1}`}.`,
    ...fateOf(answer, person),
  ];
}

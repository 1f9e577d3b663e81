/** @import {Answer, Journey} from "../answer/types.js" */
/** @import {Candidate} from "../math/places.js" */
import { follow } from "../answer/follow.js";
import { strong } from "../ui/dom.js";
import { count, listed, nameOf, placeText, short } from "./words.js";

/** @typedef {(Node | string)[]} Words */

/**
 * What becomes of one voter's vote.
 *
 * @param {Answer} answer
 * @param {Partial<Journey> & Pick<Journey, "voter" | "favourites" | "delegates" | "votes">} journey
 * @returns {Words}
 */
export function storyOf({ proxies, active }, { voter, favourites, delegates, votes, gap, letDown, tied, outside }) {
  const who = `A voter at ${placeText(voter)}${outside ? ", outside the outline," : ""}`;
  const numbers = delegates.map((proxy) => `P${proxies.indexOf(proxy) + 1}`);
  if (tied && !voter.flat) {
    return [
      `${who} is torn between `,
      strong(listed(favourites.length > 1 ? favourites.map(nameOf) : numbers, 4)),
      ".",
    ];
  }
  const own = [
    `${who}${tied ? " is tied, and by the rule for ties" : ""} favours `,
    strong(listed(favourites.map(nameOf), 4)),
  ];
  if (!gap) {
    return [...own, "."];
  }
  const torn = !voter.flat && votes.length > 1;
  const casts = torn
    ? "is torn between"
    : letDown === undefined && active.margin
      ? "within its margin may vote for"
      : "votes for";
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

/**
 * What a search has found. Of a single candidate it tells where they stand, and what becomes of a vote from there.
 *
 * @param {Answer} answer
 * @param {{candidate: Candidate, name: string}[]} found
 * @returns {Words}
 */
export function storyOfSearch(answer, found) {
  if (found.length !== 1) {
    const names = listed(
      found.map(({ candidate, name }) => name || nameOf(candidate)),
      4,
    );
    return [
      found.length === 0
        ? "No candidate has that name."
        : `${count(found.length, "match", "matches")}, circled: ${names}.`,
    ];
  }
  const [{ candidate, name }] = found;
  const { delegates, votes, gap, letDown } = follow(answer, candidate);
  const where = [strong(name || "A candidate"), ` (circled) is at ${placeText(candidate)}.`];
  if (!gap) {
    return where;
  }
  const proxy = `P${answer.proxies.indexOf(delegates[0]) + 1}`;
  const vote = gap.exact === "0" ? "them" : `${listed(votes.map(nameOf), 4)}, ${short(gap)} away`;
  return [...where, ` A voter there goes to ${proxy}, who votes for ${vote}${letDown ? ", and is let down" : ""}.`];
}

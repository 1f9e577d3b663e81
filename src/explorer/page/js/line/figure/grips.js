/** @import {Quantity} from "../../common/types.js" */
/** @import {View} from "../types.js" */
import { placesOf, textOfPlaces } from "../../common/lists.js";
import { editable } from "../../common/words.js";
import { standsAt } from "../pins.js";
import { editCandidates, scenario, update } from "../scenario.js";

/**
 * A hold on one marker, which stays good while it moves past others.
 *
 * @typedef {{start: Quantity, moveTo: (position: string) => void}} Grip
 */

/**
 * Moving a pinned proxy moves its pin. Moving any other makes the arrangement the user's own, with the rest in their
 * exact places, until it is back where it was computed.
 *
 * @param {View} view
 * @param {number} index
 * @returns {Grip}
 */
export function gripProxy({ proxies, solution, verdict, scenario: { fixedProxies } }, index) {
  const start = proxies[index].position;
  if (proxies[index].fixed && !verdict) {
    const pins = placesOf(fixedProxies);
    /** @param {string} position */
    const moved = (position) => pins.map((pin) => (standsAt(pin, proxies[index]) ? { ...pin, position } : pin));
    return { start, moveTo: (position) => update({ fixedProxies: textOfPlaces(moved(position)) }, "move") };
  }
  const positions = proxies.map((proxy) => editable(proxy.position));
  const computed = solution?.proxies.map((proxy) => editable(proxy.position)).join(" ");
  return {
    start,
    moveTo(position) {
      const own = positions.with(index, position).join(" ");
      update({ ownProxies: own === computed ? "" : own }, "move");
    },
  };
}

/**
 * Of several candidates on one position, the last is taken.
 *
 * @param {View} view
 * @param {number} index
 * @returns {Grip}
 */
export function gripCandidate({ line }, index) {
  const { favorite, indices } = line.cells[index];
  return {
    start: favorite.position,
    moveTo: (position) =>
      editCandidates({ positions: scenario().positions.with(indices[indices.length - 1], position) }, "move"),
  };
}

/** @import {PlacedProxy, View} from "./types.js" */
import { compare, exactly, fractionOf } from "../common/exact.js";
import { placesOf, textOfPlaces } from "../common/lists.js";
import { editable } from "../common/words.js";
import { scenario, update } from "./scenario.js";

/** @type {(place: {position: string}, proxy: PlacedProxy) => boolean} */
export const standsAt = (place, proxy) => compare(fractionOf(place.position), exactly(proxy.position)) === 0;

/**
 * Pins proxies where they stand, and has the others computed around them.
 *
 * @param {PlacedProxy[]} proxies
 */
export function pin(proxies) {
  const places = placesOf(scenario().fixedProxies);
  const added = proxies
    .filter((proxy) => !places.some((place) => standsAt(place, proxy)))
    .map(({ position, names }) => ({ position: editable(position), name: names?.[0] ?? "" }));
  update({ fixedProxies: textOfPlaces([...places, ...added]), ownProxies: "", method: "optimal" });
}

/** @param {PlacedProxy} proxy */
export function togglePin(proxy) {
  const others = () => placesOf(scenario().fixedProxies).filter((place) => !standsAt(place, proxy));
  proxy.fixed ? update({ fixedProxies: textOfPlaces(others()) }) : pin([proxy]);
}

/**
 * The indices of the user's own proxies that the computed arrangement does not have.
 *
 * @param {View} view
 */
export function movedProxies({ proxies, solution }) {
  const computed = new Set(solution?.proxies.map((proxy) => proxy.position.exact));
  return [...proxies.keys()].filter((i) => !computed.has(proxies[i].position.exact) && !proxies[i].fixed);
}

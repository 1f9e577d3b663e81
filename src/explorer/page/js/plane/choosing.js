/** @import {Place, View} from "./types.js" */
import { toast } from "../common/status.js";
import { computedFor } from "./answers.js";
import { placesIn, textOfPoints } from "./requests.js";
import { scenario, store } from "./scenario.js";

/**
 * The proxies as the user has left them, which the answer on show may not have caught up with.
 *
 * @param {View} view
 */
export function proxiesNow(view) {
  const own = placesIn(scenario().ownProxies);
  return own.length > 0 ? own : (computedFor(scenario()) ?? view.proxies);
}

/**
 * Makes these the user's own proxies, unless they are the computed ones again.
 *
 * @param {Place[]} proxies
 * @param {string} [gesture]
 */
export function setProxies(proxies, gesture) {
  const keys = new Set(proxies.map(({ key }) => key));
  const computed = computedFor(scenario());
  const same = computed?.length === keys.size && computed.every(({ key }) => keys.has(key));
  store.update({ ownProxies: same ? "" : textOfPoints(proxies) }, gesture);
}

/**
 * Drops the proxy that stands at a place, or else puts one there.
 *
 * @param {View} view
 * @param {Place} place
 */
export function toggleProxy(view, place) {
  const proxies = proxiesNow(view);
  const others = proxies.filter(({ key }) => key !== place.key);
  if (others.length === proxies.length) {
    setProxies([...proxies, place]);
  } else if (others.length > 0) {
    setProxies(others);
  } else {
    toast("The last proxy stays. Choose another before you drop it.");
  }
}

/**
 * A hold on one proxy, which stays good while it passes over others.
 *
 * @param {View} view
 * @param {Place} proxy
 * @param {string} [gesture]
 * @returns {(to: Place) => void} moves it
 */
export function gripProxy(view, proxy, gesture) {
  const proxies = proxiesNow(view);
  return (to) =>
    setProxies(
      proxies.map((one) => (one.key === proxy.key ? to : one)),
      gesture,
    );
}

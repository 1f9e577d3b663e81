/** @import {Answer, Proxy} from "../answer/types.js" */
/** @import {Place} from "../math/places.js" */
/** @import {Scenario} from "./format.js" */
import { byKey, placeAt, placeOfEntry } from "../math/places.js";
import { editable } from "../text/words.js";
import { toast } from "../ui/status.js";
import { entriesOf, listOf, pairsOf, textOfEntries } from "./lists.js";
import { scenario, update } from "./scenario.js";

/**
 * Reads a list of proxies in the form of a view.
 *
 * @param {string} text
 * @param {string} view
 * @returns {Place[]} each place once
 */
export function placesIn(text, view) {
  const places =
    view === "plane" ? pairsOf(text).map(([x, y = ""]) => placeAt(x, y)) : listOf(text).map((x) => placeAt(x));
  return [...byKey(places).values()];
}

/** @param {Place[]} places */
export const textOfPlaces = (places) =>
  places
    .map(({ x, y, flat }) => (flat ? editable(x) : `${editable(x)} ${editable(y)}`))
    .join(places[0]?.flat ? " " : "\n");

/**
 * The proxies as the user has left them, which the answer on show may not have caught up with.
 *
 * @param {Answer} answer
 * @returns {Place[]}
 */
function proxiesNow({ computed, proxies }) {
  const own = placesIn(scenario().ownProxies, scenario().view);
  return own.length > 0 ? own : (computed ?? proxies);
}

/**
 * Makes these the user's own proxies, unless they are the computed ones again.
 *
 * @param {Answer} answer
 * @param {Place[]} places
 * @param {string} [gesture]
 */
function setProxies({ computed }, places, gesture) {
  const keys = byKey(places);
  const same = computed?.length === keys.size && computed.every(({ key }) => keys.has(key));
  update({ ownProxies: same ? "" : textOfPlaces(places) }, gesture);
}

/**
 * Drops the proxy that stands at a place, or else puts one there.
 *
 * @param {Answer} answer
 * @param {Place} place
 */
export function toggleProxy(answer, place) {
  const proxies = proxiesNow(answer);
  const others = proxies.filter(({ key }) => key !== place.key);
  if (others.length > 0 || proxies.length === 0) {
    setProxies(answer, others.length === proxies.length ? [...proxies, place] : others);
  } else {
    toast("The last proxy stays. Choose another before you drop it.");
  }
}

/**
 * The pins, each with its key in the view.
 *
 * @param {Scenario} current
 */
const pinsOf = ({ fixedProxies, view }) =>
  entriesOf(fixedProxies).map((entry) => ({ ...entry, key: placeOfEntry(entry, view).key }));

/**
 * A hold on one proxy, which stays good while it passes over others. Moving a pinned proxy moves its pin. Moving any
 * other makes the arrangement the user's own, with the rest in their exact places.
 *
 * @param {Answer} answer
 * @param {Proxy} proxy
 * @returns {(to: Place) => void} moves it
 */
export function gripProxy(answer, { key, fixed }) {
  const [pins, proxies] = [pinsOf(scenario()), proxiesNow(answer)];
  return (to) => {
    if (fixed && !answer.own) {
      const moved = { x: editable(to.x), ...(to.flat ? {} : { y: editable(to.y) }) };
      update(
        { fixedProxies: textOfEntries(pins.map((one) => (one.key === key ? { ...one, ...moved } : one))) },
        "move",
      );
    } else {
      setProxies(
        answer,
        proxies.map((one) => (one.key === key ? to : one)),
        "move",
      );
    }
  };
}

/**
 * Pins proxies where they stand, and has the others computed around them. One that stands on a candidate takes both of
 * the candidate's coordinates, and so is pinned in both views.
 *
 * @param {Answer} answer
 * @param {Proxy[]} proxies
 */
export function pin({ candidateAt, scenario: { secondPositions } }, proxies) {
  const pins = pinsOf(scenario());
  const added = proxies
    .filter((proxy) => !pins.some(({ key }) => key === proxy.key))
    .map(({ x, y, flat, key, names }) => {
      const [row] = candidateAt.get(key)?.indices ?? [-1];
      return { x: editable(x), y: flat ? secondPositions[row] : editable(y), name: row < 0 ? (names[0] ?? "") : "" };
    });
  const method = scenario().view === "line" ? "optimal" : scenario().method;
  update({ fixedProxies: textOfEntries([...pins, ...added]), ownProxies: "", method });
}

/** @type {(answer: Answer, proxy: Proxy) => void} */
export function togglePin(answer, proxy) {
  const others = pinsOf(scenario()).filter(({ key }) => key !== proxy.key);
  proxy.fixed ? update({ fixedProxies: textOfEntries(others) }) : pin(answer, [proxy]);
}

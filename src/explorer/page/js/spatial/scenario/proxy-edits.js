/** @import {Place} from "../../math/places.js" */
/** @import {Proxy, SpatialAnswer} from "../answer/types.js" */
/** @import {Scenario} from "./format.js" */
import { newId } from "../../math/fingerprint.js";
import { byKey } from "../../math/places.js";
import { toast } from "../../ui/status.js";
import { editable } from "../../ui/words.js";
import { placeOfEntry, spaceOf } from "../space.js";
import { entriesOf, textOfEntries } from "./lists.js";
import { honours } from "./options.js";
import { namesOfRows, pinText, sitePersons } from "./persons.js";
import { scenario, update } from "./scenario.js";

/**
 * Reads a list of proxies in the form of a view.
 *
 * @param {string} text
 * @param {string} view
 * @returns {Place[]} each place once
 */
export function placesIn(text, view) {
  const places = spaceOf({ view })
    .proxiesIn(text)
    .map(([x, y = ""]) => placeOfEntry({ x, y }, view));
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
 * @param {SpatialAnswer} answer
 * @returns {Place[]}
 */
function proxiesNow({ computed, proxies }) {
  const own = placesIn(scenario().ownProxies, scenario().view);
  return own.length > 0 ? own : computed.length > 0 ? computed : proxies;
}

/**
 * Makes these the user's own proxies, unless they are the computed ones again.
 *
 * @param {SpatialAnswer} answer
 * @param {Place[]} places
 * @param {string} [gesture]
 */
function setProxies({ computed }, places, gesture) {
  const keys = byKey(places);
  const same = computed.length === keys.size && computed.every(({ key }) => keys.has(key));
  update({ ownProxies: same ? "" : textOfPlaces(places) }, gesture);
}

/**
 * Drops the proxy that stands at a place, or else puts one there.
 *
 * @param {SpatialAnswer} answer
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
const pinsOf = (current) =>
  entriesOf(pinText(current)).map((entry) => ({ ...entry, key: placeOfEntry(entry, current.view).key }));

/**
 * A hold on one proxy, which stays good while it passes over others. Moving a pinned proxy moves its pin. Moving any
 * other makes the arrangement the user's own, with the rest in their exact places.
 *
 * @param {SpatialAnswer} answer
 * @param {Pick<Proxy, "key" | "fixed">} proxy
 * @returns {(to: Place) => void} moves it
 */
export function gripProxy(answer, { key, fixed }) {
  const [pins, proxies, gesture] = [pinsOf(scenario()), proxiesNow(answer), newId()];
  return (to) => {
    if (fixed && !answer.own) {
      const moved = { x: editable(to.x), ...(to.flat ? {} : { y: editable(to.y) }) };
      const entries = pins.map((one) => (one.key === key ? { ...one, ...moved } : one));
      update({ fixedProxies: textOfEntries(entries) }, gesture);
    } else {
      const places = proxies.map((one) => (one.key === key ? to : one));
      setProxies(answer, places, gesture);
    }
  };
}

/**
 * Pins proxies where they stand, and has the others computed around them. A person is pinned by name and with both
 * their coordinates, and so is the same in both views.
 *
 * @param {SpatialAnswer} answer
 * @param {Proxy[]} proxies
 */
export function pin({ candidateAt, active }, proxies) {
  const { view, method, candidates } = scenario();
  const pins = pinsOf(scenario());
  const sites = sitePersons(active.sites.text);
  const added = proxies
    .filter((proxy) => !pins.some(({ key }) => key === proxy.key))
    .map(({ x, y, flat, key, names }) => {
      const name = names.find(Boolean) ?? "";
      const site = sites.find((one) => one.name === name && placeOfEntry(one, view).key === key);
      const rows = candidateAt.get(key)?.indices ?? [];
      const row = rows.find((one) => namesOfRows(candidates.names)[one] === name) ?? rows[0];
      return site ?? { x: editable(x), y: flat ? candidates.secondPositions[row] : editable(y), name };
    });
  const fixedProxies = textOfEntries([...pins, ...added]);
  update({ fixedProxies, ownProxies: "", method: honours(scenario(), "method") ? "optimal" : method });
}

/** @type {(answer: SpatialAnswer, proxy: Proxy) => void} */
export function togglePin(answer, proxy) {
  const others = pinsOf(scenario()).filter(({ key }) => key !== proxy.key);
  proxy.fixed ? update({ fixedProxies: textOfEntries(others) }) : pin(answer, [proxy]);
}

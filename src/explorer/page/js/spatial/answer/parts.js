/** @import {Candidate, Place} from "../../math/places.js" */
/** @import {Candidates, Scenario} from "../scenario/format.js" */
/** @import {Arrangement, Pin, SpatialAnswer} from "./types.js" */
import { compare, over, rootOf } from "../../math/exact.js";
import { untilChanged } from "../../math/memo.js";
import { byKey, labeller } from "../../math/places.js";
import { candidatePersons, namesOfRows, sitePersons } from "../scenario/persons.js";
import { showsVoters } from "../scenario/voters.js";
import { placeOfEntry } from "../space.js";
import { solveCall } from "./requests.js";

// The parts of an answer that the line and the plane make alike.

/** The candidates, with those at one place as one. On the line they go from left to right. */
const merged = untilChanged((/** @type {Candidates} */ people, /** @type {string} */ view) => {
  const persons = candidatePersons(people).map((person) => ({ name: person.name, place: placeOfEntry(person, view) }));
  const labelOf = labeller(namesOfRows(people.names));
  const candidates = d3
    .groups(persons.keys(), (row) => persons[row].place.key)
    .map(([, indices]) => {
      const names = indices.map((row) => persons[row].name);
      return { ...persons[indices[0]].place, names, label: labelOf(names), indices };
    });
  candidates[0].flat && candidates.sort((a, b) => a.x.approx - b.x.approx || compare(a.x, b.x));
  return { candidates, candidateAt: byKey(candidates) };
});

/**
 * An answer before the service has said anything.
 *
 * @type {(scenario: Scenario, active: Scenario) => Arrangement}
 */
export const unanswered = (scenario, active) => ({
  scenario,
  active,
  ...merged(active.candidates, active.view),
  proxies: [],
  computed: [],
  own: false,
  optimal: false,
  call: solveCall(active),
  response: {},
  notices: [],
  poll: { kind: "not asked" },
});

/** @type {(text: string, view: string) => (Place & {name: string})[]} */
export const peopleIn = (text, view) =>
  sitePersons(text).map((entry) => ({ ...placeOfEntry(entry, view), name: entry.name }));

/**
 * Tells who holds the seat at a place: whoever is pinned there, else the first site there, else the first candidate. Their
 * peers stand there too. A site is not the party that happens to share its place, and a proxy that may stand anywhere is
 * nobody in particular.
 *
 * @param {{active: Scenario, candidateAt: Map<string, Candidate>}} answer
 * @returns {(place: Place) => {names: string[], label: string, fixed: boolean, peers: string[]}}
 */
export function holders({ active, candidateAt }) {
  const people = [active.sites.text, active.fixedProxies].map((text) => peopleIn(text, active.view));
  const [sites, pins] = people.map((list) => d3.group(list, ({ key }) => key));
  const labelOf = labeller([...namesOfRows(active.candidates.names), ...people.flat().map(({ name }) => name)]);
  return ({ key }) => {
    const candidate = active.placement === "restricted" ? candidateAt.get(key) : undefined;
    const there = (sites.get(key)?.map(({ name }) => name) ?? candidate?.names ?? []).filter(Boolean);
    const pinned = pins.get(key)?.[0].name;
    const names = pinned ? [pinned] : there.slice(0, 1);
    return { names, label: labelOf(names), fixed: pins.has(key), peers: pinned ? [] : there.slice(1) };
  };
}

/**
 * The pins, where no arrangement meets the conditions. They stay in sight, to be dragged back.
 *
 * @type {(answer: SpatialAnswer) => Pin[]}
 */
export function strandedPins({ active, proxies }) {
  const pins = proxies.length > 0 ? [] : peopleIn(active.fixedProxies, active.view);
  return pins.map((pin) => ({ ...pin, names: [pin.name], label: pin.name, fixed: true }));
}

/** The share of the real voters' weight that is let down, if they were counted. @param {SpatialAnswer} answer */
export const votersLetDown = ({ poll }) => (poll.kind === "counted" ? poll.letDown : undefined);

/** Whom each real voter follows, by their row; empty if that is not known. @param {SpatialAnswer} answer */
export const assignmentsOf = ({ poll }) => (poll.kind === "counted" ? poll.assignments : []);

/** @param {SpatialAnswer} answer */
export const drawsVoters = ({ active, poll }) => showsVoters(active) && poll.kind !== "refused";

/** @param {{toleranceSquared: Api.Quantity, diameterSquared: Api.Quantity}} measures */
export const thetaOf = ({ toleranceSquared, diameterSquared }) => rootOf(over(toleranceSquared, diameterSquared));

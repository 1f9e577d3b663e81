/** @import {Candidate, Place} from "../math/places.js" */
/** @import {Scenario} from "../scenario/format.js" */
/** @import {Arrangement, Pin, SpatialAnswer} from "./types.js" */
import { d3 } from "../d3.js";
import { labeller, placeOfEntry } from "../math/places.js";
import { entriesOf } from "../scenario/lists.js";
import { showsVoters } from "../scenario/voters.js";
import { solveCall } from "../service/requests.js";

// The parts of an answer that the line and the plane make alike.

/**
 * An answer before the service has said anything.
 *
 * @type {(scenario: Scenario, active: Scenario) => Omit<Arrangement, "candidates" | "candidateAt">}
 */
export const unanswered = (scenario, active) => ({
  scenario,
  active,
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
  entriesOf(text).map((entry) => ({ ...placeOfEntry(entry, view), name: entry.name }));

/**
 * Tells who holds the seat at a place: whoever is pinned there, else the sites there, else the candidates there. A site
 * is not the party that happens to share its place, and a proxy that may stand anywhere is nobody in particular.
 *
 * @param {{active: Scenario, candidateAt: Map<string, Candidate>}} answer
 * @returns {(place: Place) => {names: string[], label: string, fixed: boolean}}
 */
export function holders({ active, candidateAt }) {
  const people = [active.sites.text, active.fixedProxies].map((text) => peopleIn(text, active.view));
  const [sites, pins] = people.map((list) =>
    d3.rollup(
      list,
      (there) => there.flatMap(({ name }) => name || []),
      ({ key }) => key,
    ),
  );
  const labelOf = labeller([...active.candidates.names, ...people.flat().map(({ name }) => name)]);
  return ({ key }) => {
    const candidate = active.placement === "restricted" ? candidateAt.get(key) : undefined;
    const names = (pins.get(key)?.length ? pins.get(key) : (sites.get(key) ?? candidate?.names)) ?? [];
    return { names, label: labelOf(names), fixed: pins.has(key) };
  };
}

/**
 * The pins, where no arrangement meets the conditions. They stay in sight, to be dragged back.
 *
 * @type {(answer: SpatialAnswer) => Pin[]}
 */
export const strandedPins = ({ active, proxies }) =>
  proxies.length > 0
    ? []
    : peopleIn(active.fixedProxies, active.view).map((pin) => ({
        ...pin,
        names: [pin.name],
        label: pin.name,
        fixed: true,
      }));

/** The share of the real voters' weight that is let down, if they were counted. @param {SpatialAnswer} answer */
export const votersLetDown = ({ poll }) => (poll.kind === "counted" ? poll.letDown : undefined);

/** Whom each real voter follows, by their row; empty if that is not known. @param {SpatialAnswer} answer */
export const assignmentsOf = ({ poll }) => (poll.kind === "counted" ? poll.assignments : []);

/** @param {SpatialAnswer} answer */
export const drawsVoters = ({ active, poll }) => showsVoters(active) && poll.kind !== "refused";

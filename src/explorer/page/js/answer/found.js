/** @import {Place} from "../math/places.js" */
/** @import {SpatialAnswer} from "./types.js" */
import { placeOfEntry } from "../math/places.js";
import { listOf, namesIn } from "../scenario/lists.js";
import { scenario } from "../scenario/scenario.js";
import { matcher, narrowed, rowsFound } from "../scenario/search.js";
import { drawsVoters, peopleIn } from "./parts.js";

/**
 * Someone whom the search has found. One name at one place is one person, in however many lists it stands.
 *
 * @typedef {Place & {name: string, roles: ("candidate" | "site" | "pin" | "voter")[], voterRow?: number}} Person
 */

/** @type {WeakMap<SpatialAnswer, {search: string, people: Person[]}>} */
const known = new WeakMap();

/** @type {(answer: SpatialAnswer, search: string) => Person[]} */
function peopleFound(answer, search) {
  const { active, candidates } = answer;
  const matches = matcher(search);
  if (!matches) {
    return [];
  }
  /** @type {Map<string, Person>} */
  const people = new Map();
  /** @type {(place: Place, name: string, role: Person["roles"][number], voterRow?: number) => void} */
  const add = ({ x, y, flat, key }, name, role, voterRow) => {
    const person = people.get(`${key} ${name}`) ?? { x, y, flat, key, name, roles: [] };
    people.set(`${key} ${name}`, { ...person, roles: [...new Set([...person.roles, role])], voterRow });
  };
  const rows = new Set(rowsFound(active.candidates, search));
  for (const candidate of candidates) {
    for (const row of candidate.indices.filter((index) => rows.has(index))) {
      add(candidate, active.candidates.names[row], "candidate");
    }
  }
  for (const [role, text] of /** @type {const} */ ([
    ["site", active.sites.text],
    ["pin", active.fixedProxies],
  ])) {
    for (const person of peopleIn(text, active.view).filter(({ name }) => matches(name))) {
      add(person, person.name, role);
    }
  }
  const [xs, ys] = [active.voters.positions, active.voters.secondPositions].map(listOf);
  for (const [row, name] of (drawsVoters(answer) ? namesIn(active.voters.names) : []).entries()) {
    if (row < xs.length && matches(name)) {
      add(placeOfEntry({ x: xs[row], y: ys[row] }, active.view), name, "voter", row);
    }
  }
  return narrowed([...people.values()], search);
}

/** The candidates, sites, pins and voters that match the search. @param {SpatialAnswer} answer */
export function foundIn(answer) {
  const { search } = scenario();
  const last = known.get(answer);
  const people = last?.search === search ? last.people : peopleFound(answer, search);
  known.set(answer, { search, people });
  return people;
}

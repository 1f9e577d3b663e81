/** @import {Place} from "../../math/places.js" */
/** @import {Candidates, Voters} from "../scenario/format.js" */
/** @import {SpatialAnswer} from "./types.js" */
import { untilChanged } from "../../math/memo.js";
import { matcher, narrowed } from "../../ui/search.js";
import { namesOfRows } from "../scenario/persons.js";
import { scenario } from "../scenario/scenario.js";
import { placeOfEntry } from "../space.js";
import { drawsVoters, peopleIn } from "./parts.js";

/**
 * Someone whom the search has found. One name at one place is one person, in however many lists it stands.
 * Namesakes in one list differ by their rows.
 *
 * @typedef {Place & {name: string, roles: ("candidate" | "site" | "pin" | "voter")[], voterRow?: number}} Person
 */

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
      add(candidate, namesOfRows(active.candidates.names)[row], "candidate");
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
  const [xs, ys] = [active.voters.positions, active.voters.secondPositions];
  for (const [row, name] of (drawsVoters(answer) ? namesOfRows(active.voters.names) : []).entries()) {
    if (matches(name)) {
      add(placeOfEntry({ x: xs[row], y: ys[row] }, active.view), name, "voter", row);
    }
  }
  return narrowed([...people.values()], search);
}

const lastFound = untilChanged(peopleFound);

/** The candidates, sites, pins and voters that match the search. @param {SpatialAnswer} answer */
export const foundIn = (answer) => lastFound(answer, scenario().search);

/**
 * The rows of those whose name matches a search, or whose position begins with it.
 *
 * @param {Candidates | Voters} people
 * @param {string} search
 * @returns {number[] | undefined} nothing, if nothing is searched for
 */
export function rowsFound({ names, positions, secondPositions }, search) {
  const matches = matcher(search);
  /** @param {number} row */
  const standsThere = (row) => [positions[row], secondPositions[row]].some((at) => at?.startsWith(search.trim()));
  return matches && [...positions.keys()].filter((row) => matches(namesOfRows(names)[row]) || standsThere(row));
}

/** @import {Candidates, Scenario} from "./format.js" */
/** @import {Entry} from "./lists.js" */
import { once } from "../../math/memo.js";
import { foldedName, toldApart } from "../../ui/search.js";
import { entriesOf, textOfEntries } from "./lists.js";

// A person is a row of the candidates, the sites or the voters. A pin names its person as these lists do.

/** A name for each row that is no other row's. */
export const namesOfRows = once((/** @type {string[]} */ names) =>
  toldApart(
    names.map((name) => name.replace(/\s+/g, " ").trim()),
    "row",
  ),
);

/** @param {string} name */
export const withoutRow = (name) => name.replace(/ \(row \d+\)$/, "");

/** @type {(candidates: Candidates) => Entry[]} */
export const candidatePersons = ({ names, positions, secondPositions }) =>
  namesOfRows(names).map((name, row) => ({ name, x: positions[row], y: secondPositions[row] }));

/** @type {(text: string) => Entry[]} */
export function sitePersons(text) {
  const entries = entriesOf(text);
  return namesOfRows(entries.map(({ name }) => name)).map((name, row) => ({ ...entries[row], name }));
}

/** Votes that came with the candidates go by their names. @param {Scenario} scenario */
export const voterNames = ({ voters, candidates }) =>
  voters.onCandidates && voters.names.length === 0 && `${voters.positions}` === `${candidates.positions}`
    ? candidates.names
    : voters.names;

/** The pins, with a site's or a candidate's place wherever only their name was typed. @param {Scenario} scenario */
export function pinText({ fixedProxies, sites, candidates }) {
  const people = /^[^:]*\p{L}[^:]*$/mu.test(fixedProxies)
    ? [...sitePersons(sites.text), ...candidatePersons(candidates)]
    : [];
  /** @param {string} text */
  const named = (text) => people.find(({ name }) => name && foldedName(name) === foldedName(text));
  const lines = fixedProxies.split("\n").map((line) => {
    const found = (named(line) ? [line] : line.split(/[,;]/)).map(named);
    return found.every((person) => person !== undefined) ? textOfEntries(found) : line;
  });
  return lines.join("\n");
}

/**
 * Has each pin follow its person, who may have moved or have another name.
 *
 * @param {Scenario} now
 * @param {Entry[]} before
 * @param {(row: number) => Entry | undefined} successorOf nothing, for one who is gone
 * @returns {{kept: string, all: string, followed: number, lost: string[]}} the pins without and with those whose person is
 *   gone, how many still have theirs, and the names of the others
 */
export function pinsAfter(now, before, successorOf) {
  const pins = entriesOf(pinText(now));
  const fates = pins.map((pin) => {
    // A name is typed letter by letter, and on the way it may be empty, or another's.
    const isThere = (/** @type {Entry} */ { name, x, y }) =>
      withoutRow(name) === pin.name && x === pin.x && (y === pin.y || !pin.y);
    const named = before.findIndex(({ name }) => name && name === pin.name);
    const row = named < 0 ? before.findIndex(isThere) : named;
    const [was, is] = [before[row], row < 0 ? undefined : successorOf(row)];
    const moved = pin.name && is && (is.x !== was.x || is.y !== was.y);
    return {
      pin: moved ? is : { ...pin, name: is?.name ?? pin.name },
      follows: pin.name && is,
      gone: pin.name && was && !is,
    };
  });
  /** @param {typeof fates} some */
  const textOf = (some) => {
    const text = textOfEntries(some.map(({ pin }) => pin));
    return text === textOfEntries(pins) ? now.fixedProxies : text;
  };
  return {
    kept: textOf(fates.filter(({ gone }) => !gone)),
    all: textOf(fates),
    followed: fates.filter(({ follows }) => follows).length,
    lost: fates.flatMap(({ pin, gone }) => (gone ? pin.name : [])),
  };
}

/** Finds a person again in another list, by their name. @type {(before: Entry[], after: Entry[]) => (row: number) => Entry | undefined} */
export const byName = (before, after) => (row) =>
  after.find(({ name }) => name && name === before[row].name) ??
  after.find(({ name, x }) => x === before[row].x && withoutRow(name) === withoutRow(before[row].name));

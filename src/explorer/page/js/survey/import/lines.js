/** @import {Choices} from "../../shell/importer/choices.js" */
import { titleOf } from "../../shell/importer/choices.js";
import { placesOf, runsOf } from "./columns.js";

// The dialog has one line for each question, however many columns it has. Its kind is the one that the user gave in
// answer to a doubt, or else in the line's menu, or else the one that the service suggests.

/**
 * @typedef {object} Line
 * @property {number[]} places of its columns
 * @property {string} title
 * @property {string} kind empty where the answers are to show whether it is a scale or a choice
 * @property {string} [parameter] for boxes and rankings, the one that names its columns
 */

/** @type {Record<string, string | undefined>} */
export const KIND_OF = { tickColumns: "boxes", listColumns: "boxes", rankColumns: "ranking" };

/** @param {string | undefined} kind */
const hasOptions = (kind) => kind === "boxes" || kind === "ranking";

/** Under this, the choices keep the kind that the user has picked for a column. @param {number} place */
export const kindKey = (place) => `kind ${place}`;

/** The question in a heading such as `Buy? [Oars]`, `Buy? - Oars` or `Q3_2`; empty if there is none. @param {Api.PreviewColumn} column */
const stemOf = ({ name }) => /^(.+)(?:\[| - |\/|_|: )/s.exec(name)?.[1].trim() ?? "";

/** Whether a column could be one box or one place of a ranking, and not a list of them. @type {(column: Api.PreviewColumn, kind: string) => boolean} */
const isPart = ({ values }, kind) =>
  kind === "boxes"
    ? values.length <= 2
    : 2 * values.filter(({ value }) => /[;,|>]/.test(value)).length <= values.length;

/** Whether two neighbouring columns can be parts of one question. @type {(preview: Api.ImportPreview, places: number[], kind: string) => boolean} */
const goTogether = ({ columns }, [one, other], kind) =>
  stemOf(columns[one]) === stemOf(columns[other]) && isPart(columns[one], kind) && isPart(columns[other], kind);

/**
 * @param {Api.ImportPreview} preview
 * @param {Choices} choices
 * @param {Api.ImportedSurveySuggestion | undefined} guess
 * @param {number[]} free the places of the columns that have no other use
 * @returns {Line[]}
 */
export function linesOf(preview, choices, guess, free) {
  /** For each column, the last of these questions that has it. @param {string[][]} parameters */
  const byPlace = (parameters) =>
    new Map(
      parameters
        .filter(([parameter]) => KIND_OF[parameter])
        .flatMap(([parameter, value]) => {
          const places = placesOf(preview, value);
          return (parameter === "listColumns" ? places.map((place) => [place]) : [places]).flatMap((run) =>
            run.map((place) => [place, { parameter, run }]),
          );
        }),
    );
  const suggested = byPlace(
    Object.entries(guess ?? {}).flatMap(([parameter, values]) => [values].flat().map((one) => [parameter, `${one}`])),
  );
  const settled = byPlace(choices.settledParameters());
  /** @type {{places: number[], kind: string, parameter?: string, run?: number[]}[]} */
  const lines = [];
  for (const place of free) {
    const picked = settled.has(place) ? undefined : choices.picked[kindKey(place)];
    const known = settled.get(place) ?? suggested.get(place);
    const kind = picked ?? KIND_OF[known?.parameter ?? ""] ?? "";
    // Columns that were found to be one question stay one, whether as boxes or as a ranking.
    const run = hasOptions(kind) ? known?.run : undefined;
    const last = lines.at(-1);
    const isNext = last?.places.at(-1) === place - 1 && last.kind === kind && hasOptions(kind) && last.run === run;
    if (isNext && (run || goTogether(preview, [place - 1, place], kind))) {
      last.places.push(place);
    } else {
      lines.push({ places: [place], kind, run, parameter: picked ? undefined : known?.parameter });
    }
  }
  return lines.map(({ places, kind, parameter }) => {
    const columns = places.map((place) => preview.columns[place]);
    const title =
      columns.length > 1
        ? `${stemOf(columns[0]) || `${titleOf(columns[0])}…`} (${columns.length} columns)`
        : titleOf(columns[0]);
    const byKind = { boxes: columns.length > 1 ? "tickColumns" : "listColumns", ranking: "rankColumns" }[kind];
    return { places, title, kind, parameter: parameter ?? byKind };
  });
}

/** What the lines' kinds tell the service. @type {(lines: Line[]) => string[][]} */
export function kindParameters(lines) {
  const choices = lines.flatMap(({ kind, places }) => (kind === "choice" ? places : []));
  return [
    ...lines.flatMap(({ parameter, places }) => (parameter ? [[parameter, runsOf(places)[0]]] : [])),
    ...runsOf(choices).map((run) => ["choiceColumns", run]),
  ];
}

/**
 * Gives a line another kind. As a box or a part of a ranking, a column takes in its neighbours of the same heading.
 *
 * @type {(preview: Api.ImportPreview, choices: Choices, line: Line, kind: string) => number[]} returns the columns that it now has
 */
export function changeKind(preview, choices, { places }, kind) {
  let [first, last] = [places[0], places[places.length - 1]];
  /** @param {number[]} pair */
  const joins = (pair) =>
    hasOptions(kind) &&
    places.length === 1 &&
    pair.every((place) => preview.columns[place] && stemOf(preview.columns[place])) &&
    goTogether(preview, pair, kind);
  while (joins([first - 1, first])) {
    first--;
  }
  while (joins([last, last + 1])) {
    last++;
  }
  const changed = d3.range(first, last + 1);
  for (const place of changed) {
    choices.picked[kindKey(place)] = kind;
  }
  choices.settled = choices.settled.filter(
    ({ parameter, values }) =>
      !(KIND_OF[parameter] && values.some((value) => placesOf(preview, value).some((one) => changed.includes(one)))),
  );
  return changed;
}

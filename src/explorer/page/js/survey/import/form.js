/** @import {Choices} from "../../shell/importer/choices.js" */
import { d3 } from "../../d3.js";
import { fillColumnMenu, titleOf } from "../../shell/importer/choices.js";
import { read } from "../../shell/importer/importer.js";
import { button, byId, keyed, make, refill, typed } from "../../ui/dom.js";
import { count } from "../../ui/words.js";

// The import dialog's fields for a table of answers. Ticked columns are kept by their place.

const TITLES = { wide: "Questions", long: "The answers are in", transposed: "People" };

/** @typedef {{layout: keyof typeof TITLES, answers: number[], groups: number[], person: string, question: string, votes: string, guess?: Api.ImportedSurveySuggestion}} Plan */

/** The places of the columns that a reference, or a run such as `q1..q30`, stands for. @type {(preview: Api.ImportPreview, text: string) => number[]} */
function placesOf({ columns }, text) {
  /** @param {string} wanted */
  const placeOf = (wanted) =>
    columns.findIndex(({ reference }, place) => reference === wanted || `#${place + 1}` === wanted);
  const runs = [...text.matchAll(/(?=\.\.)/g)].map(({ index }) =>
    [text.slice(0, index), text.slice(index + 2)].map(placeOf),
  );
  const [first, last] = [[placeOf(text), placeOf(text)], ...runs].find((ends) => !ends.includes(-1)) ?? [0, -1];
  return d3.range(first, last + 1);
}

/** Runs such as `#7..#56`, which keep an address short. @param {number[]} places in order */
function runsOf(places) {
  const [starts, ends] = [-1, 1].map((step) => places.filter((place, i) => places[i + step] !== place + step));
  return starts.map((start, i) => (start === ends[i] ? `#${start + 1}` : `#${start + 1}..#${ends[i] + 1}`));
}

/**
 * What the user has chosen, and for the rest what the service suggests.
 *
 * @type {(preview: Api.ImportPreview, choices: Choices, weighted: boolean) => Plan}
 */
export function planOf(preview, { picked, lists }, weighted) {
  const { survey, columns } = preview;
  const guessed = survey?.questionColumn ? "long" : "wide";
  const layout = /** @type {Plan["layout"]} */ (picked.layout ?? guessed);
  const guess = layout === guessed ? survey : undefined;
  const byRows = layout !== "transposed";
  const person = byRows ? (picked.person ?? survey?.nameColumn ?? "") : "";
  const question =
    layout === "wide"
      ? ""
      : (picked.question ??
        guess?.questionColumn ??
        (byRows || columns[0].kind === "number" ? "" : columns[0].reference));
  const votes = byRows && weighted ? (picked.votes ?? guess?.weightColumn ?? "") : "";
  const taken = [person, question, votes].flatMap((text) => placesOf(preview, text));
  /** @type {(list: string, fallback: number[]) => number[]} */
  const ticked = (list, fallback) =>
    (lists.get(`${list} ${layout}`)?.map(Number) ?? fallback).filter(
      (place) => columns[place] && !taken.includes(place),
    );
  const groups =
    byRows && weighted ? ticked("groups", guess?.groupColumn.flatMap((text) => placesOf(preview, text)) ?? []) : [];
  const runs = guess ? [guess.answerColumns, guess.tickColumns, guess.listColumns, guess.rankColumns].flat() : [];
  const likely = byRows ? runs.flatMap((text) => placesOf(preview, text)) : [...columns.keys()];
  return {
    layout,
    guess,
    person,
    question,
    votes,
    groups,
    answers: d3.sort(ticked("answers", likely).filter((place) => !groups.includes(place))),
  };
}

/** The parameters that say what kind of answers some columns hold. */
const KINDS = /** @type {const} */ (["tickColumns", "listColumns", "rankColumns", "scale"]);

/**
 * A value of such a parameter, cut down to the columns that are ticked.
 *
 * @type {(preview: Api.ImportPreview, answers: number[], parameter: string, value: string) => string[]}
 */
function forTicked(preview, answers, parameter, value) {
  const end = parameter === "scale" ? value.lastIndexOf(":") : value.length;
  const places = placesOf(preview, value.slice(0, Math.max(0, end))).filter((place) => answers.includes(place));
  return end < 0 ? [value] : runsOf(places).map((run) => run + value.slice(end));
}

/** What has been chosen, suggested and settled, for the service. @type {(preview: Api.ImportPreview, choices: Choices, plan: Plan) => string[][]} */
export function parametersOf(preview, choices, { layout, answers, groups, person, question, votes, guess }) {
  const suggested = KINDS.flatMap((kind) => guess?.[kind].map((value) => [kind, value]) ?? []);
  const more = [...suggested, ...choices.settledParameters()].flatMap(([parameter, value]) =>
    [...KINDS, "choiceColumns"].includes(parameter) && layout === "wide"
      ? forTicked(preview, answers, parameter, value).map((run) => [parameter, run])
      : [[parameter, value]],
  );
  return [
    ...runsOf(answers).map((run) => ["answerColumns", run]),
    ...groups.map((place) => ["groupColumn", `#${place + 1}`]),
    ["nameColumn", person],
    ["questionColumn", question],
    ["weightColumn", votes],
    ["people", layout === "transposed" ? "columns" : ""],
    ["listSeparator", guess?.listSeparator ?? ""],
    ...(layout === "long" && person ? [] : (guess?.onePer ?? [])).map((column) => ["onePer", column]),
    ...more,
  ].filter(([, value]) => value);
}

/**
 * @type {(id: string, title: string, offers: {place: number, text: string}[], ticked: number[], onChange: (places: number[]) => void) => void}
 */
function fillTicks(id, title, offers, ticked, onChange) {
  const on = new Set(ticked);
  const ticks = offers.map(({ place, text }) => {
    const tick = keyed(`${id}-${place}`, make("input", { type: "checkbox", checked: on.has(place) }));
    tick.addEventListener("change", () => {
      tick.checked ? on.add(place) : on.delete(place);
      onChange([...on]);
    });
    return make("label", { className: "tick" }, tick, text);
  });
  const shortcuts = Object.entries({ All: offers.map(({ place }) => place), None: [] }).map(([text, places]) =>
    keyed(
      `${id}-${text}`,
      button(text, () => onChange(places), { className: "small" }),
    ),
  );
  const [holder, list] = [byId(id), make("div", { className: "ticks" }, ...ticks)];
  const scrolled = holder.querySelector(".ticks")?.scrollTop ?? 0;
  refill(holder, [make("legend", {}, title, ...(offers.length > 4 ? shortcuts : [])), list]);
  list.scrollTop = scrolled;
}

/** @type {(preview: Api.ImportPreview, choices: Choices, plan: Plan, weighted: boolean) => void} */
export function showPlan(preview, { lists }, plan, weighted) {
  const { layout, answers, groups, person, question, votes } = plan;
  const byRows = layout !== "transposed";
  typed("layout", HTMLSelectElement).value = layout;
  for (const [id, chosen, shown] of /** @type {const} */ ([
    ["personColumn", person, byRows],
    ["questionColumn", question, layout !== "wide"],
    ["votesColumn", votes, byRows && weighted],
  ])) {
    fillColumnMenu(typed(id, HTMLSelectElement), preview, [], "None", chosen);
    byId(id).parentElement?.toggleAttribute("hidden", !shown);
  }
  const free = preview.columns
    .map((column, place) => ({ ...column, place, text: titleOf(column) }))
    .filter(({ place }) => ![person, question, votes].some((text) => placesOf(preview, text).includes(place)));
  /** A column is a question or a group, and not both. @type {(list: string, other: string, others: number[]) => (places: number[]) => void} */
  const setter = (list, other, others) => (places) => {
    lists.set(`${list} ${layout}`, places.map(String));
    lists.set(`${other} ${layout}`, others.filter((place) => !places.includes(place)).map(String));
    read();
  };
  fillTicks(
    "answer-columns",
    `${TITLES[layout]} (${count(answers.length, "column")} ticked)`,
    free,
    answers,
    setter("answers", "groups", groups),
  );
  const offers = free.filter(
    ({ place, moreValues }) => groups.includes(place) || !(moreValues || answers.includes(place)),
  );
  fillTicks(
    "group-columns",
    "Groups, to compare or set quotas for",
    offers,
    groups,
    setter("groups", "answers", answers),
  );
  byId("group-columns").hidden = !(byRows && weighted) || offers.length === 0;
}

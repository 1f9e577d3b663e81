/** @import {Choices} from "../../shell/importer/choices.js" */
/** @import {Line} from "./lines.js" */
import { fillColumnMenu, titleOf } from "../../shell/importer/choices.js";
import { read } from "../../shell/importer/importer.js";
import { all, button, byId, make, refill, typed } from "../../ui/dom.js";
import { KINDS } from "../questions.js";
import { placesOf, runsOf } from "./columns.js";
import { changeKind, KIND_OF, kindParameters, linesOf } from "./lines.js";

// The import dialog's fields for a table of answers. Ticked columns are kept by their place.

const TITLES = { wide: "Questions", long: "The answers are in", transposed: "People" };

/**
 * @typedef {object} Plan
 * @property {keyof typeof TITLES} layout
 * @property {Line[]} lines all that could be ticked as answers
 * @property {number[]} answers the places of the ticked ones
 * @property {number[]} groups
 * @property {string} person
 * @property {string} question
 * @property {string} votes
 * @property {string[]} onePer the columns that tell who answered twice
 * @property {Api.ImportedSurveySuggestion} [guess]
 */

/**
 * What the user has chosen, and for the rest what the service suggests.
 *
 * @type {(preview: Api.ImportPreview, choices: Choices, weighted: boolean) => Plan}
 */
export function planOf(preview, choices, weighted) {
  const { picked, lists, settled } = choices;
  const { survey, columns } = preview;
  const guessed = survey?.questionColumn ? "long" : "wide";
  const layout = /** @type {Plan["layout"]} */ (picked.layout ?? guessed);
  const guess = layout === guessed ? survey : undefined;
  const byRows = layout !== "transposed";
  const person = byRows ? (picked.person ?? survey?.nameColumn ?? "") : "";
  const firstColumn = byRows || columns[0].kind === "number" ? "" : columns[0].reference;
  const question = layout === "wide" ? "" : (picked.question ?? guess?.questionColumn ?? firstColumn);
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
  const free = [...columns.keys()].filter((place) => !taken.includes(place));
  const lines =
    layout === "wide"
      ? linesOf(preview, choices, guess, free)
      : free.map((place) => ({ places: [place], title: titleOf(columns[place]), kind: "" }));
  const on = new Set(ticked("answers", likely).filter((place) => !groups.includes(place)));
  const answers = lines.flatMap(({ places }) => (places.some((place) => on.has(place)) ? places : []));
  const said = picked.onePer ? [picked.onePer] : settled.find(({ parameter }) => parameter === "onePer")?.values;
  const guessedPer = picked.onePer === "" ? [] : (guess?.onePer ?? []);
  const onePer = layout === "wide" || (byRows && !person) ? (said ?? guessedPer) : [];
  return { layout, guess, person, question, votes, groups, lines, answers, onePer };
}

/** @param {Plan} plan */
export const tickedLines = ({ lines, answers }) => lines.filter(({ places }) => answers.includes(places[0]));

/**
 * A value of `scale` or `choiceColumns`, cut down to some columns.
 *
 * @type {(preview: Api.ImportPreview, answers: number[], parameter: string, value: string) => string[]}
 */
function forTicked(preview, answers, parameter, value) {
  const end = parameter === "scale" ? value.lastIndexOf(":") : value.length;
  const places = placesOf(preview, value.slice(0, Math.max(0, end))).filter((place) => answers.includes(place));
  return end < 0 ? [value] : runsOf(places).map((run) => run + value.slice(end));
}

/** What has been chosen, suggested and settled, for the service. @type {(preview: Api.ImportPreview, choices: Choices, plan: Plan) => string[][]} */
export function parametersOf(preview, choices, plan) {
  const { layout, answers, groups, person, question, votes, onePer, guess } = plan;
  const plain = tickedLines(plan).flatMap(({ places, parameter }) => (parameter ? [] : places));
  const more = [...(guess?.scale ?? []).map((value) => ["scale", value]), ...choices.settledParameters()]
    .filter(([parameter]) => !(KIND_OF[parameter] || parameter === "onePer"))
    .flatMap(([parameter, value]) =>
      ["scale", "choiceColumns"].includes(parameter) && layout === "wide"
        ? forTicked(preview, plain, parameter, value).map((run) => [parameter, run])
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
    ...kindParameters(tickedLines(plan)),
    ...onePer.map((column) => ["onePer", column]),
    ...more,
  ].filter(([, value]) => value);
}

/**
 * @param {string} id
 * @param {string} title
 * @param {(Pick<Line, "places" | "title"> & {menu?: HTMLElement})[]} offers
 * @param {number[]} ticked
 * @param {(places: number[]) => void} onChange
 */
function fillTicks(id, title, offers, ticked, onChange) {
  const on = new Set(ticked);
  const ticks = offers.map(({ places, title: text, menu = "" }) => {
    const tick = make("input", { key: `${id}-${places[0]}`, type: "checkbox", checked: on.has(places[0]) });
    tick.addEventListener("change", () => {
      places.forEach((place) => void (tick.checked ? on.add(place) : on.delete(place)));
      onChange([...on]);
    });
    return make("div", {}, make("label", { className: "tick" }, tick, text), menu);
  });
  const shortcuts = Object.entries({ All: offers.flatMap(({ places }) => places), None: [] }).map(([text, places]) =>
    button(text, () => onChange(places), { key: `${id}-${text}`, className: "small" }),
  );
  const [holder, list] = [byId(id), make("div", { className: "ticks" }, ...ticks)];
  const scrolled = holder.querySelector(".ticks")?.scrollTop ?? 0;
  refill(holder, [make("legend", {}, title, ...(offers.length > 4 ? shortcuts : [])), list]);
  list.scrollTop = scrolled;
}

/** @type {(line: Line, onChange: (kind: string) => void) => HTMLElement} */
function kindMenu({ places, title, kind }, onChange) {
  const options = Object.entries(KINDS).map(([value, text]) => new Option(text, value));
  const menu = make("select", { key: `kind-${places[0]}`, ariaLabel: `The kind of ${title}` }, options);
  menu.value = kind;
  menu.addEventListener("change", () => onChange(menu.value));
  return menu;
}

/**
 * Once the file is read, the menus show whether each plain question has turned out to be a scale or a choice.
 *
 * @type {(plan: Plan, asked: {columns: number[], line?: Line}[], questions: {kind: string}[]) => void}
 */
export function showKinds(plan, asked, questions) {
  const kinds = new Map(asked.map(({ columns, line }) => [line, questions[columns[0]].kind]));
  const lines = tickedLines(plan);
  all("#answer-columns select").forEach((menu, i) => {
    lines[i].parameter || Object.assign(menu, { value: kinds.get(lines[i]) ?? "" });
  });
}

/** @type {(preview: Api.ImportPreview, choices: Choices, plan: Plan, weighted: boolean) => void} */
export function showPlan(preview, choices, plan, weighted) {
  const { layout, lines, answers, groups, person, question, votes, onePer } = plan;
  const { lists } = choices;
  const byRows = layout !== "transposed";
  typed("layout", HTMLSelectElement).value = layout;
  for (const [id, chosen, shown] of /** @type {const} */ ([
    ["personColumn", person, byRows],
    ["questionColumn", question, layout !== "wide"],
    ["onePer", onePer.join(" and "), layout === "wide"],
    ["votesColumn", votes, byRows && weighted],
  ])) {
    fillColumnMenu(typed(id, HTMLSelectElement), preview, [], "None", chosen);
    byId(id).parentElement?.toggleAttribute("hidden", !shown);
  }
  /** A column is a question or a group, and not both. @type {(list: string, other: string, others: number[]) => (places: number[]) => void} */
  const setter = (list, other, others) => (places) => {
    lists.set(`${list} ${layout}`, places.map(String));
    lists.set(`${other} ${layout}`, others.filter((place) => !places.includes(place)).map(String));
    read();
  };
  const setAnswers = setter("answers", "groups", groups);
  const ticked = new Set(tickedLines(plan));
  const withMenus = lines.map((line) => {
    const change = (/** @type {string} */ kind) =>
      setAnswers([...answers, ...changeKind(preview, choices, line, kind)]);
    return layout === "wide" && ticked.has(line) ? { ...line, menu: kindMenu(line, change) } : line;
  });
  const title = `${TITLES[layout]} (${ticked.size.toLocaleString("en")} ticked)`;
  fillTicks("answer-columns", title, withMenus, answers, setAnswers);
  const offers = lines.filter(
    ({ places: [place, next] }) =>
      groups.includes(place) || !(next || preview.columns[place].moreValues || answers.includes(place)),
  );
  fillTicks("group-columns", "Groups, for quotas", offers, groups, setter("groups", "answers", answers));
  byId("group-columns").hidden = !(byRows && weighted) || offers.length === 0;
}

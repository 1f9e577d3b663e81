/** @import {Choices} from "../../shell/importer/choices.js" */
/** @import {Question} from "../format.js" */
import { roughly } from "../../math/exact.js";
import { OPEN } from "../format.js";

// The service knows the usual scales of words, and hands any other words over as a choice. What the user then changes is
// applied here, so that two scales can give a word such as "Neutral" different places, and moving one needs no upload.

/**
 * Questions that are answered alike, and what the user has settled about them.
 *
 * @typedef {object} Scale
 * @property {string} key under which the user's choices are kept
 * @property {number[]} columns
 * @property {boolean} numeric
 * @property {boolean} ordered whether any of its questions is
 * @property {number[]} unordered the columns of those that are not
 * @property {string[]} kindKeys under which the choices keep the kinds of its questions
 * @property {string[]} words in order; for numbers, the few that occur, or none if they are many
 * @property {string[]} ignored those that mean no answer
 * @property {string[]} ends of numbers; empty where they are the least and the greatest answer
 * @property {boolean} waits whether the user has yet to say that the order or the ends are right
 */

/** More different answers than this are not listed to be put in order. */
export const MOST_WORDS = 15;

/** @param {string} word */
export const plainWord = (word) => word.toLowerCase().replace(/[’`]/g, "'").replace(/\s+/g, " ").trim();

/** The word for an answer, or else its number. @type {(question: Api.ImportedSurveyQuestion, cell: string) => string} */
export const wordFor = ({ labels, from }, cell) => labels?.[Number(cell) - Number(from ?? 0)] ?? cell;

/**
 * Questions are answered alike if they are on one scale, or are choices that share half of their words.
 *
 * @type {(survey: Api.ImportedSurvey) => {key: string, columns: number[], words: Map<string, string>}[]}
 */
function setsIn({ questions, answers }) {
  /** @type {{key: string, columns: number[], words: Map<string, string>}[]} */
  const sets = [];
  // The questions with the most words come first, so that the others find all of theirs. Options have nothing to settle.
  const plain = [...questions.keys()].filter((column) => !questions[column].weight);
  for (const column of d3.sort(plain, (one) => -(questions[one].labels?.length ?? 0))) {
    const { kind, labels, from, to } = questions[column];
    const own = labels ?? d3.sort(new Set(answers.flatMap((row) => row[column] ?? [])), roughly);
    const isShort = own.length > 1 && own.length <= MOST_WORDS && own.every((number) => /^-?\d+$/.test(number));
    const ends = from ? [from, to] : isShort ? [own[0], own.at(-1)] : [];
    const key = labels ? `${kind} ${labels.join("|")}` : `numbers ${kind} ${ends}`;
    /** @param {(typeof sets)[0]} set */
    const sharesWords = ({ key: other, words }) =>
      [key, other].every((one) => one.startsWith("choice")) &&
      2 * own.filter((word) => words.has(plainWord(word))).length > own.length;
    const alike = sets.find((set) => set.key === key || sharesWords(set));
    const set = alike ?? { key, columns: /** @type {number[]} */ ([]), words: new Map() };
    alike || sets.push(set);
    set.columns.push(column);
    own.forEach((word) => void set.words.set(plainWord(word), set.words.get(plainWord(word)) ?? word));
  }
  return sets;
}

/** @type {(survey: Api.ImportedSurvey, choices: Choices, kindKeyOf: (column: number) => string) => Scale[]} */
export function scalesOf(survey, { lists, picked, settled }, kindKeyOf) {
  return setsIn(survey).map(({ key, columns, words: found }) => {
    const { kind, labels, from = "", to = "" } = survey.questions[columns[0]];
    const all = [...(labels ? found.values() : d3.sort(found.values(), roughly)), ...(lists.get(`added ${key}`) ?? [])];
    const ignored = (lists.get(`ignored ${key}`) ?? []).filter((word) => all.includes(word));
    const rest = all.filter((word) => !ignored.includes(word));
    const byHand = lists.get(`order ${key}`) ?? [];
    // Codes that were put in another order are only the names of steps, as words are.
    const numeric = !labels && byHand.every((code, i) => i === 0 || roughly(byHand[i - 1]) < roughly(code));
    const isAsked = settled.some(({ isOrdered }) => isOrdered);
    const isUnknown = kind === "choice" && all.length > 2;
    const byDefault = picked[`ordered ${key}`] ?? (kind === "scale" || (isUnknown && isAsked) ? "scale" : "choice");
    const unordered = columns.filter((column) => (picked[kindKeyOf(column)] ?? byDefault) !== "scale");
    const ordered = unordered.length < columns.length;
    // Unknown words come in the order of the alphabet, which the user must see before it counts.
    const isToBeOrdered = isUnknown && Boolean(labels) && (isAsked || columns.some((one) => picked[kindKeyOf(one)]));
    const ends = lists.get(`ends ${key}`) ?? [from, to];
    const [low, high] = ends.map((end) => (end ? roughly(end) : undefined));
    const misfit =
      numeric &&
      ordered &&
      rest.some((word) => !((low ?? -Infinity) <= roughly(word) && roughly(word) <= (high ?? Infinity)));
    return {
      key,
      columns: d3.sort(columns),
      numeric,
      ordered,
      unordered,
      kindKeys: columns.map(kindKeyOf),
      words:
        labels || rest.length <= MOST_WORDS
          ? d3.sort(rest, (word) => (byHand.includes(word) ? byHand.indexOf(word) : byHand.length))
          : [],
      ignored,
      ends,
      waits: misfit || (isToBeOrdered && ordered && !picked[`confirmed ${key}`]),
    };
  });
}

/**
 * For each option of boxes or a ranking, its question. The service gives each of m options the weight 1/m, and names it
 * "question: option".
 *
 * @type {(survey: Api.ImportedSurvey) => Question["whole"][]}
 */
function wholesIn({ questions }) {
  /** @type {Question["whole"][]} */
  const wholes = [];
  while (wholes.length < questions.length) {
    const { name, weight, from } = questions[wholes.length];
    const options = questions.slice(wholes.length, wholes.length + Number(weight?.split("/")[1] ?? 1));
    const starts = [...name.matchAll(/: /g)].map(({ index }) => name.slice(0, index));
    const title = starts.findLast((start) => options.every((option) => option.name.startsWith(`${start}: `)));
    const whole = { name: title ?? `${name}…`, kind: from === "0" ? "boxes" : "ranking", size: String(options.length) };
    wholes.push(...options.map(() => (weight ? whole : undefined)));
  }
  return wholes;
}

/**
 * The questions and answers as the scales have it.
 *
 * @type {(survey: Api.ImportedSurvey, scales: Scale[]) => {questions: Question[], cells: string[][]}}
 */
export function onScales(survey, scales) {
  const scaleOf = new Map(scales.flatMap((scale) => scale.columns.map((column) => [column, scale])));
  const wholes = wholesIn(survey);
  const columns = survey.questions.map((imported, column) => {
    const { name, from = "", to = "" } = imported;
    const { numeric = true, unordered = [], words = [], ignored = [], ends = [from, to] } = scaleOf.get(column) ?? {};
    const places = new Map(words.map((word, place) => [plainWord(word), String(place)]));
    /** @type {Question} */
    const question = {
      name,
      kind: unordered.includes(column) ? "choice" : "scale",
      weight: "1",
      words: numeric ? [] : words,
      ...(wholes[column] && { whole: wholes[column] }),
    };
    /** @param {string} cell */
    const read = (cell) =>
      numeric ? (ignored.includes(cell) ? OPEN : cell) : (places.get(plainWord(wordFor(imported, cell))) ?? OPEN);
    // Many people give the same few answers, so each is looked up once.
    const cells = new Map(
      [...new Set(survey.answers.map((row) => row[column]))].map((cell) => [cell, cell === null ? OPEN : read(cell)]),
    );
    return { question: numeric && ends.some(Boolean) ? { ...question, ends } : question, cells };
  });
  return {
    questions: columns.map(({ question }) => question),
    cells: survey.answers.map((row) => row.map((cell, column) => columns[column].cells.get(cell) ?? OPEN)),
  };
}

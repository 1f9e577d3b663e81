/** @import {Choices} from "../../importer/choices.js" */
/** @import {Question} from "../format.js" */
import { d3 } from "../../d3.js";
import { roughly } from "../../math/exact.js";
import { OPEN } from "../format.js";
import { inUsualOrder, isCommon, meansNoAnswer, plainWord } from "./words.js";

// The service hands over words as choices. They get their order here, so that two scales can share a word such as
// "Neutral" and give it different places, and so that moving a word needs no upload.

/**
 * Questions that are answered alike, and what the user has settled about them.
 *
 * @typedef {object} Scale
 * @property {string} key under which the user's choices are kept
 * @property {number[]} columns
 * @property {boolean} numeric
 * @property {boolean} ordered
 * @property {string[]} words in order; for numbers, the few that occur, or none if they are many
 * @property {string[]} ignored those that mean no answer
 */

/** More different answers than this are not listed to be put in order. */
export const MOST_WORDS = 15;

/**
 * Questions share a scale if they share half of their telling words.
 *
 * @type {(questions: Api.ImportedSurveyQuestion[]) => {columns: number[], words: Map<string, string>}[]}
 */
function wordSets(questions) {
  /** @type {{columns: number[], words: Map<string, string>}[]} */
  const sets = [];
  // The questions with the most words come first, so that the others find their whole scale.
  for (const column of d3.sort(questions.keys(), (one) => -(questions[one].labels?.length ?? 0))) {
    const { labels = [] } = questions[column];
    const telling = labels.filter((word) => !isCommon(word));
    const own = (telling.length > 0 ? telling : labels).map(plainWord);
    if (labels.length > 0) {
      const alike = sets.find(
        ({ words }) => words.size <= MOST_WORDS && 2 * own.filter((word) => words.has(word)).length >= own.length,
      );
      const set = alike ?? { columns: /** @type {number[]} */ ([]), words: new Map() };
      alike || sets.push(set);
      set.columns.push(column);
      labels.forEach((word) => void set.words.set(plainWord(word), set.words.get(plainWord(word)) ?? word.trim()));
    }
  }
  return sets;
}

/** @type {(survey: Api.ImportedSurvey, choices: Choices) => Scale[]} */
export function scalesOf({ questions, answers }, { lists, picked }) {
  /** @type {(key: string, columns: number[], all: string[], numeric: boolean) => Scale} */
  function settled(key, columns, all, numeric) {
    const ignored = (lists.get(`ignored ${key}`) ?? all.filter(meansNoAnswer)).filter((word) => all.includes(word));
    const rest = all.filter((word) => !ignored.includes(word));
    const usual = numeric ? rest : inUsualOrder(rest);
    const byHand = lists.get(`order ${key}`) ?? [];
    const words = d3.sort(usual ?? rest, (word) => (byHand.includes(word) ? byHand.indexOf(word) : byHand.length));
    return {
      key,
      columns: d3.sort(columns),
      numeric,
      words,
      ignored,
      ordered: (picked[`ordered ${key}`] ?? (usual ? "yes" : "")) === "yes",
    };
  }
  const numeric = [...questions.keys()].filter((column) => !questions[column].labels?.length);
  const seen = new Set();
  for (const row of answers) {
    numeric.forEach((column) => void (seen.size <= MOST_WORDS && row[column] !== null && seen.add(row[column])));
  }
  return [
    ...wordSets(questions).map(({ columns, words }) =>
      settled([...words.keys()].sort().join("|"), columns, [...words.values()], false),
    ),
    ...(numeric.length > 0
      ? [settled("numbers", numeric, seen.size <= MOST_WORDS ? d3.sort(seen, roughly) : [], true)]
      : []),
  ];
}

/**
 * The questions and answers as the scales have it.
 *
 * @type {(survey: Api.ImportedSurvey, scales: Scale[]) => {questions: Question[], cells: string[][]}}
 */
export function onScales(survey, scales) {
  const scaleOf = new Map(scales.flatMap((scale) => scale.columns.map((column) => [column, scale])));
  const columns = survey.questions.map(({ name, labels = [] }, column) => {
    const { numeric, ordered, words, ignored } = /** @type {Scale} */ (scaleOf.get(column));
    const places = new Map(words.map((word, place) => [plainWord(word), String(place)]));
    const codes = labels.map((label) => places.get(plainWord(label)) ?? OPEN);
    return {
      question: { name, kind: ordered ? "scale" : "choice", weight: "1", words: numeric ? [] : words },
      read: (/** @type {string} */ cell) => (numeric ? (ignored.includes(cell) ? OPEN : cell) : codes[Number(cell)]),
    };
  });
  return {
    questions: columns.map(({ question }) => question),
    cells: survey.answers.map((row) => row.map((cell, column) => (cell === null ? OPEN : columns[column].read(cell)))),
  };
}

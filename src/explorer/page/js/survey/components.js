/** @import {Members} from "./format.js" */
import { roughly } from "../math/exact.js";
import { cellsOf, endsOf } from "./members.js";
import { weightOf } from "./questions.js";

// The first two principal components of the answers, by power iteration. They are only drawn, and decide nothing.

/** @typedef {{places: [x: number, y: number][], shown: number}} Picture a place for each member, and the share of the answers' variance that the places keep */

const MOST_ROUNDS = 100;
/** A choice with more answers than this is drawn by its commonest. */
const MOST_LABELS = 12;
/** The page gets a turn after so much work. */
const SLICE_MS = 30;

/** @type {WeakMap<Members, Picture>} */
const known = new WeakMap();

/**
 * A question as columns with mean 0: one for a scale, and one for each answer of a choice. An open answer counts as the mean.
 *
 * @type {(members: Members, column: number) => Float64Array[]}
 */
function columnsOf(members, column) {
  const question = members.questions[column];
  const cells = cellsOf(members.answers).map((row) => row[column]);
  const [from, to] = endsOf(members)[column];
  const given = cells.filter((cell) => cell !== null);
  const labels = () => d3.groupSort(given, (same) => -same.length, String).slice(0, MOST_LABELS);
  /** @type {((cell: string) => number)[]} */
  const readings =
    question.kind === "choice"
      ? labels().map((label) => (cell) => (cell === label ? Math.SQRT1_2 : 0))
      : [(cell) => (roughly(cell) - from) / (to - from || 1)];
  const stretch = Math.sqrt(Math.max(0, roughly(weightOf(question))));
  return readings.map((read) => {
    const values = cells.map((cell) => (cell === null ? undefined : read(cell)));
    const mean = d3.mean(values) ?? 0;
    return Float64Array.from(values, (value) => stretch * ((value ?? mean) - mean) || 0);
  });
}

/** @type {(a: Float64Array, b: Float64Array) => number} */
function dot(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) {
    sum += a[i] * b[i];
  }
  return sum;
}

/** @type {(sum: Float64Array, factor: number, term: Float64Array) => void} */
function addTo(sum, factor, term) {
  for (let i = 0; i < sum.length; i++) {
    sum[i] += factor * term[i];
  }
}

/**
 * The members' scores on the leading component that is square to some earlier ones, at length 1, and its variance.
 *
 * @type {(columns: Float64Array[], size: number, earlier: Float64Array[], breathe: () => Promise<void>) => Promise<{scores: Float64Array, variance: number}>}
 */
async function leadingComponent(columns, size, earlier, breathe) {
  const random = d3.randomLcg(1 + earlier.length);
  let scores = Float64Array.from({ length: size }, () => random() - 0.5);
  let variance = 0;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = new Float64Array(size);
    columns.forEach((column) => void addTo(next, dot(column, scores), column));
    earlier.forEach((other) => void addTo(next, -dot(other, next), other));
    const [before, length] = [variance, Math.sqrt(dot(next, next))];
    [scores, variance] = [next.map((value) => value / (length || 1)), length];
    if (Math.abs(variance - before) <= 1e-6 * variance) {
      break;
    }
    await breathe();
  }
  return { scores, variance };
}

/** @type {(members: Members, signal: AbortSignal) => Promise<Picture>} */
export async function pictureOf(members, signal) {
  const found = known.get(members);
  if (found) {
    return found;
  }
  let since = performance.now();
  async function breathe() {
    if (performance.now() - since > SLICE_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      since = performance.now();
    }
  }
  const columns = [];
  for (const column of members.questions.keys()) {
    columns.push(...columnsOf(members, column));
    await breathe();
  }
  const { length } = members.answers;
  const first = await leadingComponent(columns, length, [], breathe);
  const second = await leadingComponent(columns, length, [first.scores], breathe);
  const total = d3.sum(columns, (column) => dot(column, column));
  /** @type {Picture} */
  const picture = {
    places: members.answers.map((_, row) => [
      first.scores[row] * Math.sqrt(first.variance),
      second.scores[row] * Math.sqrt(second.variance),
    ]),
    shown: total > 0 ? Math.min(1, (first.variance + second.variance) / total) : 1,
  };
  known.set(members, picture);
  return picture;
}

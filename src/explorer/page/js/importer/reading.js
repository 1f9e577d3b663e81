/** @import {Choices} from "./choices.js" */
import { request } from "../service/api.js";

/** The latest answers for one file, which spare uploads. @type {{file?: File, answers: Map<string, unknown>}} */
let seen = { answers: new Map() };
const MOST_KEPT = 6;

/**
 * @template T
 * @param {string} route
 * @param {File} file
 * @param {string[][]} parameters
 * @param {AbortSignal} signal
 * @returns {Promise<T>}
 */
export async function upload(route, file, parameters, signal) {
  const address = `${route}?${new URLSearchParams(parameters)}`;
  seen = seen.file === file ? seen : { file, answers: new Map() };
  const { answers } = seen;
  const answer = answers.get(address) ?? (await request(address, { method: "POST", body: file, signal }));
  answers.delete(address);
  answers.set(address, answer);
  if (answers.size > MOST_KEPT) {
    answers.delete([...answers.keys()][0]);
  }
  return /** @type {T} */ (answer);
}

/**
 * The table as the service sees it, under the chosen filters.
 *
 * @type {(file: File, reading: string[][], choices: Choices, signal: AbortSignal) => Promise<Api.ImportPreview>}
 */
export async function previewOf(file, reading, choices, signal) {
  /** @type {() => Promise<Api.ImportPreview>} */
  const look = () => upload("import/preview", file, [...reading, ...choices.rowParameters()], signal);
  choices.takeOfferedFilters(await look());
  return look();
}

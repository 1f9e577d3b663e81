/** @import {Choices} from "./choices.js" */
import { remember, untilChanged } from "../../math/memo.js";
import { request } from "../service/api.js";

const MOST_KEPT = 6;
/** The latest answers for one file, which spare uploads. */
const answersFor = untilChanged((/** @type {File} */ _) => new Map());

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
  const answers = answersFor(file);
  const answer = answers.get(address) ?? (await request(address, { method: "POST", body: file, signal }));
  return remember(answers, MOST_KEPT, address, answer);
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

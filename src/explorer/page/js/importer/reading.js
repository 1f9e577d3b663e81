/** @import {Choices} from "./choices.js" */
import { request } from "../service/api.js";

/** Each route's last answer, which spares an upload. @type {Map<string, {file: File, query: string, answer: unknown}>} */
const seen = new Map();

/**
 * @template T
 * @param {string} route
 * @param {File} file
 * @param {string[][]} parameters
 * @param {AbortSignal} signal
 * @returns {Promise<T>}
 */
export async function upload(route, file, parameters, signal) {
  const query = String(new URLSearchParams(parameters));
  const last = seen.get(route);
  const answer =
    last?.file === file && last.query === query
      ? last.answer
      : await request(`${route}?${query}`, { method: "POST", body: file, signal });
  seen.set(route, { file, query, answer });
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

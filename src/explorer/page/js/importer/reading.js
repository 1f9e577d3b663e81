/** @import {Choices, Columns} from "./choices.js" */
/** @import {Rows} from "./roles.js" */
import { ApiError, request } from "../service/api.js";

/** The last preview, which spares an upload. @type {{file: File, query: string, preview: Api.ImportPreview} | undefined} */
let seen;

/** @type {<T>(route: string, file: File, parameters: string[][], signal: AbortSignal) => Promise<T>} */
const upload = (route, file, parameters, signal) =>
  request(`${route}?${new URLSearchParams(parameters)}`, { method: "POST", body: file, signal });

/**
 * The table as the service sees it, under the chosen filters.
 *
 * @type {(file: File, reading: string[][], choices: Choices, signal: AbortSignal) => Promise<Api.ImportPreview>}
 */
export async function previewOf(file, reading, choices, signal) {
  const look = async () => {
    const parameters = [...reading, ...choices.rowParameters()];
    const query = JSON.stringify(parameters);
    if (seen?.file !== file || seen.query !== query) {
      seen = { file, query, preview: await upload("import/preview", file, parameters, signal) };
    }
    return seen.preview;
  };
  choices.takeOfferedFilters(await look());
  return look();
}

/**
 * The chosen columns of the chosen rows.
 *
 * @param {File} file
 * @param {string[][]} parameters how to read the file, and which rows to keep
 * @param {Columns} columns
 * @param {boolean} spare whether the second position only comes along for the map, and so must cost no row
 * @param {AbortSignal} signal
 * @returns {Promise<Rows>}
 */
export async function rowsOf(file, parameters, { group, ...columns }, spare, signal) {
  /** @type {(taken: Columns) => Promise<Api.ImportResult>} */
  const read = (taken) => {
    const named = Object.entries(taken).flatMap(([use, column]) => (column ? [[`${use}Column`, column]] : []));
    return upload("import", file, [...parameters, ...named], signal);
  };
  const optional = spare && columns.secondPosition;
  let taken = columns;
  let rows = await read(taken).catch((error) =>
    optional && error instanceof ApiError ? undefined : Promise.reject(error),
  );
  if (!rows || (optional && rows.skipped.length > 0)) {
    const flat = { ...columns, secondPosition: "" };
    const without = await read(flat);
    [taken, rows] = rows?.positions.length === without.positions.length ? [taken, rows] : [flat, without];
  }
  // The service reads one column of text at a time.
  return { ...rows, groups: group ? (await read({ ...taken, name: group })).names : [] };
}

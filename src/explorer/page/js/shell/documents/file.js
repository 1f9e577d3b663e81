/** @import {Scenario} from "./format.js" */
import { views } from "../views.js";
import { checked, storedForm, Unreadable } from "./format.js";

const KIND = "proxyline-scenario";
const VERSION = 1;
const MOST_BYTES = 500 << 20;

/**
 * What a saved file holds.
 *
 * @param {Scenario} scenario
 * @param {object} answers for other programs to read; opening the file asks the service anew
 */
export const savedFile = (scenario, answers) => ({
  format: KIND,
  version: VERSION,
  view: scenario.view,
  scenario: storedForm(scenario),
  ...answers,
});

/**
 * Keeps numbers as they were written, where the browser can tell.
 *
 * @param {string} _key
 * @param {unknown} value
 * @param {{source?: string}} [context]
 */
const numbersAsText = (_key, value, context) =>
  typeof value === "number" ? (context?.source ?? String(value)) : value;

/**
 * @param {File} file
 * @returns {Promise<Scenario | undefined>} nothing, if the file is not meant as a scenario and may be a table
 * @throws {Unreadable}
 */
export async function scenarioInFile(file) {
  const start = await file.slice(0, 200).text();
  if (!start.trimStart().startsWith("{")) {
    return undefined;
  }
  if (file.size > MOST_BYTES) {
    throw new Unreadable(`${file.name} is larger than the ${MOST_BYTES >> 20} MB that the page can open.`);
  }
  let json;
  try {
    json = JSON.parse(await file.text(), numbersAsText);
  } catch {
    if (start.includes(KIND) || start.includes("/api/v1/")) {
      throw new Unreadable(`${file.name} is damaged, perhaps cut short.`);
    }
    return undefined;
  }
  if (json.format === KIND && Number(json.version) > VERSION) {
    throw new Unreadable(
      `${file.name} is in format ${json.version}, and this release of Proxyline reads format ${VERSION}.`,
    );
  }
  try {
    if (json.format === KIND) {
      return checked(json.scenario, json.view);
    }
    const [requested] = views.flatMap(({ id, readRequest }) => {
      const fields = readRequest?.(json);
      return fields ? checked({ title: file.name, ...fields }, id) : [];
    });
    return requested;
  } catch (error) {
    throw new Unreadable(
      `${file.name} is damaged: ${error instanceof TypeError ? error.message : "it cannot be read"}.`,
    );
  }
}

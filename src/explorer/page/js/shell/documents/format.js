import { viewOf, views } from "../views.js";
import { filled, only } from "./shapes.js";

// A scenario is everything that the user has set, with numbers kept as the text that was typed. Links, saved files and
// reloads store it, so a stored field's name and meaning never change, and a new one needs a default that leaves old
// links as they were.

/** The fields of every view. */
export const COMMON = {
  view: "",
  title: "",
  note: "",
  /** The number of seats. */
  budget: "3",
  showProxies: false,
  showCurve: false,
  curveLength: "10",
  /** What is in sight, as `left right`, or with two axes `left right bottom top`; empty for everything. */
  zoom: "",
  search: "",
};

/** @typedef {Readonly<typeof COMMON>} Scenario each family of views adds fields of its own */

/** A link or a file that cannot be opened. The message is for the user. */
export class Unreadable extends Error {}

/** A scenario as links, files and reloads hold it. @param {Scenario} scenario */
export const storedForm = (scenario) => ({ ...only(scenario, COMMON), ...viewOf(scenario).write(scenario) });

/**
 * A stored scenario with its missing fields filled in.
 *
 * @param {unknown} stored
 * @param {unknown} view the view that the link's address or the file names
 * @returns {Scenario}
 * @throws {TypeError} if it is no scenario
 */
export function checked(stored, view) {
  if (typeof stored !== "object" || stored === null || Array.isArray(stored)) {
    throw new TypeError("it holds no scenario");
  }
  const common = filled({ ...stored, view }, COMMON, { choices: { view: views.map(({ id }) => id) } });
  return { ...common, ...viewOf(common).read(stored) };
}

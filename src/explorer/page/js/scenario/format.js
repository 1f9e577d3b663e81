import { SURVEY_DEFAULTS } from "../survey/format.js";
import { viewOf, views } from "../views/view.js";
import { filled, only } from "./shapes.js";
import { SPATIAL_DEFAULTS } from "./spatial-format.js";

// A scenario is everything that the user has set, with numbers kept as the text that was typed. Links, saved files and
// reloads store it, so a stored field's name and meaning never change, and a new one needs a default that leaves old
// links as they were.

/** The fields of every view. */
const COMMON = {
  view: "line",
  title: "",
  note: "",
  /** The number of seats. */
  budget: "3",
  showProxies: false,
  showCurve: false,
  curveLength: "10",
  /** What is in sight, as `left right` on the line and `left right bottom top` elsewhere; empty for everything. */
  zoom: "",
  search: "",
};

/** The fields of other families of views keep their defaults, and are not stored. */
export const DEFAULTS = { ...COMMON, ...SPATIAL_DEFAULTS, ...SURVEY_DEFAULTS };

/** @typedef {Readonly<typeof DEFAULTS>} Scenario */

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
  return { ...DEFAULTS, ...common, ...viewOf(common).read(stored) };
}

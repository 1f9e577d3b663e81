/** @import {Call} from "../common/types.js" */
/** @import {Scenario} from "./scenario.js" */
/** @import {Place, Point} from "./types.js" */
import { refusal } from "../common/api.js";
import { listOf } from "../common/lists.js";
import { editable } from "../common/words.js";
import { placeAt } from "./geometry.js";

const MOST_VIOLATIONS = 2000;

/**
 * Reads points that are typed one a line, or with semicolons between. They may stand in brackets.
 *
 * @param {string} text
 */
export const pairsOf = (text) =>
  text
    .split(/[\n;]/)
    .map((line) => listOf(line.replace(/[()]/g, " ")))
    .filter((numbers) => numbers.length > 0);

/**
 * @param {string} text
 * @returns {Place[]} each place once
 */
export function placesIn(text) {
  const places = pairsOf(text).map(([x, y = ""]) => placeAt(x, y));
  return [...new Map(places.map((place) => [place.key, place])).values()];
}

/** @param {Point[]} points */
export const textOfPoints = (points) => points.map(({ x, y }) => `${editable(x)} ${editable(y)}`).join("\n");

/** @param {Scenario} scenario */
export function problemOf({ positions, secondPositions, names, goal, theta, tolerance }) {
  return {
    candidates: positions.map((x, i) => ({ x, y: secondPositions[i] })),
    candidateNames: names.some(Boolean) ? names : undefined,
    ...(goal === "theta" ? { theta } : { tolerance }),
  };
}

/**
 * @param {Scenario} scenario
 * @param {number} [timeLimitMillis] by default, as long as the service allows
 * @returns {Call}
 */
export const solveCall = (scenario, timeLimitMillis) => ({
  route: "plane/solve",
  body: { ...problemOf(scenario), timeLimitMillis },
});

/**
 * @param {Scenario} scenario
 * @param {string} text the proxies
 * @returns {Call}
 */
export function verifyCall(scenario, text) {
  const proxies = pairsOf(text).map(([x, y, ...more], index) => {
    if (y === undefined || more.length > 0) {
      throw refusal(`/proxies/${index}`, "A proxy is two numbers with a space between, such as 2.5 4.");
    }
    return { x, y };
  });
  return { route: "plane/verify", body: { ...problemOf(scenario), proxies, maxViolations: MOST_VIOLATIONS } };
}

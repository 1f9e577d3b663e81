import { refusal } from "../service/api.js";

const DECIMAL_COMMA = /^[^,./\s]*,\d[^,./\s]*$/;

/**
 * Splits a typed list at spaces, semicolons and line ends. A comma splits too, unless it can be a decimal mark.
 *
 * @param {string} text
 */
export function listOf(text) {
  return text
    .replace(/\s*\/\s*/g, "/")
    .split(/[\s;]+/)
    .flatMap((item) => {
      const word = item.replace(/,$/, "");
      return DECIMAL_COMMA.test(word) ? [word] : word.split(",");
    })
    .filter(Boolean);
}

/** @param {string} text */
function doubtAbout(text) {
  const lines = text.split("\n").filter((line) => line.trim());
  if (lines.length === 1 && DECIMAL_COMMA.test(lines[0].trim())) {
    return "This could be one number or two. Write one with a point, or two with a space between.";
  }
  const widths = new Set(lines.map((line) => listOf(line).length));
  const columns = lines.some((line) => line.trim().includes("\t")) || (widths.size === 1 && !widths.has(1));
  return lines.length > 1 && columns
    ? "This looks like a table. Give one number a line, or all on one line. Weights go in their own field."
    : undefined;
}

/**
 * Refuses a list that has two readings.
 *
 * @param {string} text
 * @param {string} pointer where the list goes in a request
 */
export function checkList(text, pointer) {
  const detail = doubtAbout(text);
  if (detail) {
    throw refusal(pointer, detail);
  }
}

/** @typedef {{x: string, y?: string, name: string}} Entry a typed place */

/**
 * Reads a typed list of places, each `3.5` or `(3.5, 2)`. A line may name its place, as in `Ann: 3.5`.
 *
 * @param {string} text
 * @returns {Entry[]}
 */
export function entriesOf(text) {
  return text.split("\n").flatMap((line) => {
    const colon = line.lastIndexOf(":");
    const [name, places] = [line.slice(0, Math.max(0, colon)).trim(), line.slice(colon + 1)];
    if (colon >= 0 && !places.includes("(")) {
      return [{ x: places.trim(), name }];
    }
    // Splitting puts what stands in brackets at the odd indices.
    return places.split(/\(([^()]*)\)/).flatMap((part, i) => {
      if (i % 2 === 0) {
        return listOf(part).map((x) => ({ x, name }));
      }
      const [x = "", ...rest] = listOf(part).length === 1 ? part.split(",") : listOf(part);
      return [{ x, y: rest.join(" "), name }];
    });
  });
}

/** @param {Entry[]} entries */
export function textOfEntries(entries) {
  const lines = entries.map(({ x, y, name }) => {
    const place = y === undefined ? x : `(${x}, ${y})`;
    return name ? `${name.replace(/\s+/g, " ")}: ${place}` : place;
  });
  return lines.join(entries.some(({ name }) => name) ? "\n" : " ");
}

/**
 * Reads the user's proxies on the map, which are typed one a line, or with semicolons between.
 *
 * @param {string} text
 */
export const pairsOf = (text) =>
  text
    .split(/[\n;]/)
    .map((line) => listOf(line.replace(/[()]/g, " ")))
    .filter((numbers) => numbers.length > 0);

import { refusal } from "./api.js";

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

/** @typedef {{position: string, name: string}} Place */

/**
 * Reads a typed list in which a line may name its position, as in `Ann: 3.5`.
 *
 * @param {string} text
 * @returns {Place[]}
 */
export function placesOf(text) {
  return text.split("\n").flatMap((line) => {
    const colon = line.lastIndexOf(":");
    return colon < 0
      ? listOf(line).map((position) => ({ position, name: "" }))
      : [{ position: line.slice(colon + 1).trim(), name: line.slice(0, colon).trim() }];
  });
}

/** @param {Place[]} places */
export function textOfPlaces(places) {
  const lines = places.map(({ position, name }) => (name ? `${name.replace(/\s+/g, " ")}: ${position}` : position));
  return lines.join(places.some((place) => place.name) ? "\n" : " ");
}

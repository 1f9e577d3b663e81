import { refusal } from "../../shell/service/api.js";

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
export function doubtIn(text) {
  const lines = text.split("\n").filter((line) => line.trim());
  if (lines.length === 1 && DECIMAL_COMMA.test(lines[0].trim())) {
    return "This could be one number or two. Write one with a point, or two with a space between.";
  }
  const widths = new Set(lines.map((line) => listOf(line).length));
  const columns = lines.some((line) => line.trim().includes("\t")) || (widths.size === 1 && !widths.has(1));
  return lines.length > 1 && columns
    ? "This looks like a table. Give one number a line, or all on one line, or import it as a file."
    : undefined;
}

/**
 * Refuses a list that has two readings.
 *
 * @param {string} text
 * @param {string} pointer where the list goes in a request
 */
export function checkList(text, pointer) {
  const detail = doubtIn(text);
  if (detail) {
    throw refusal(pointer, detail);
  }
}

/** @type {(list: string[], length: number) => string[]} */
export const padded = (list, length) => Array.from({ length }, (_, i) => list[i] ?? "");

/** A column of a table as a list. A cell that would not be read as one item is escaped, after a `?`. @param {string[]} cells */
export const textOfCells = (cells) =>
  cells
    .map((cell) =>
      /^[-+\w]+(,\d+|[.\w-]*(\/\d+)?)$/.test(cell) ? cell : `?${new URLSearchParams({ "": cell }).toString().slice(1)}`,
    )
    .join(" ");

/** Where a text looks like a table, each of its lines is a cell for the user to mend. @param {string} text */
export const cellsIn = (text) =>
  text.includes("\n") && doubtIn(text)
    ? text.trim().split("\n")
    : listOf(text).map((item) =>
        item.startsWith("?") ? (new URLSearchParams(`=${item.slice(1)}`).get("") ?? "") : item,
      );

/** @typedef {{x: string, y?: string, name: string}} Entry a typed place */

const PLACE = String.raw`(?:\([^()]*\)|[-−+]?[\d.]+(?:[,/][\d.]+)?(?:e[-+]?\d+)?%?)`;
/** Where one place has ended, and the name of another begins: `Ann: 3, Bob: 7` or `3, Bob: 7`. */
const NEXT_NAME = new RegExp(
  String.raw`(?<=:\s*${PLACE}(?:[\s,;]*\([^()]*\))*)(?:(?:\s*;\s*|,\s+)(?=[^\s(:][^:]*:)|[\s,]+(?=[^\s\d(:,][^:]*:))|(?<=^\s*${PLACE}(?:[\s,;]+${PLACE})*)(?:[,;]\s+|(?<=\))\s+)(?=[^\s\d(:][^:]*:)`,
);

/** Whether a name would be read as a place and another name, and so has to stand in quotes. @param {string} name */
const needsQuotes = (name) => NEXT_NAME.test(`${name}: 0`);

/**
 * @param {string} line
 * @returns {[name: string | undefined, places: string][]}
 */
function namedParts(line) {
  const [, quoted, place] = /^\s*"(.*)":([^:]*)$/.exec(line) ?? [];
  if (quoted && !quoted.includes('":') && needsQuotes(quoted)) {
    return [[quoted, place]];
  }
  const colon = line.lastIndexOf(":");
  const next = colon < 0 ? null : NEXT_NAME.exec(line);
  return next
    ? [line.slice(0, next.index), line.slice(next.index + next[0].length)].flatMap(namedParts)
    : [[colon < 0 ? undefined : line.slice(0, colon).trim(), line.slice(colon + 1)]];
}

/**
 * Reads a typed list of places, each `3.5` or `(3.5, 2)`. A place may be named, as in `Ann: 3.5`.
 *
 * @param {string} text
 * @returns {Entry[]}
 */
export function entriesOf(text) {
  return text
    .split("\n")
    .flatMap(namedParts)
    .flatMap(([given, places]) => {
      const name = given ?? "";
      if (given !== undefined && !places.includes("(")) {
        return [{ x: places.trim().replace(/[,;]$/, ""), name }];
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
    const label = name.replace(/\s+/g, " ");
    return name ? `${needsQuotes(label) ? `"${label}"` : label}: ${place}` : place;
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

/** Names, one a line. @param {string[]} names */
export const textOfNames = (names) =>
  names.some(Boolean) ? names.map((name) => name.replace(/\s+/g, " ")).join("\n") : "";

/** @param {string} text */
export const namesIn = (text) =>
  text.trim()
    ? text
        .trimEnd()
        .split("\n")
        .map((name) => name.trim())
    : [];

/**
 * Older links have no quotes around such names. A list of several lines has one name a line.
 *
 * @param {string} text
 */
export const withNamesQuoted = (text) =>
  text.includes("\n")
    ? text.replace(/^(.*):(?=[^:\n]*$)/gm, (whole, name) => (needsQuotes(name) ? `"${name}":` : whole))
    : text;

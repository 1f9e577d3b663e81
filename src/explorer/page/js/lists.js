import { ApiError } from "./api.js";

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
 * Refuses a list that has two readings, in the way that the service refuses a bad value.
 *
 * @param {string} text
 * @param {string} pointer where the list goes in a request
 */
export function checkList(text, pointer) {
  const detail = doubtAbout(text);
  if (detail) {
    throw new ApiError({ type: "urn:proxyline:problem:invalid-value", detail, errors: [{ pointer, detail }] });
  }
}

import { button, byId, make } from "../dom.js";
import { reworded } from "../errors.js";

/** The dialog's fields that the service's advice can name with a value, as in `firstRow=4`. @type {Record<string, string>} */
const LABELS = {
  headerRow: "Header row",
  firstRow: "First row of data",
  encoding: "Encoding",
  separator: "Separator",
  decimalMark: "Decimal mark",
};
const SETTING = new RegExp(`\\b(${Object.keys(LABELS).join("|")})=([\\w-]+)`);

const WORDING = /** @type {[RegExp, string][]} */ ([
  [/\b(add missing=\S+|pass it as missing\.)/g, "list it under “Values that mean no answer”."],
  [/\bpass it as positionColumn\b/g, "pick it as the column of positions"],
  [/, as in positionColumn=#\d+/g, ""],
  [/\b(with|of) where\b/g, "$1 a filter"],
  [/\bwith sheet\b/g, "under “Sheet”"],
  [/\bset (encoding|separator)\b(?!=)/g, "set the $1"],
]);

/**
 * @param {string} field
 * @param {string} value
 */
function settingButton(field, value) {
  const follow = () => {
    byId(field).closest("details")?.setAttribute("open", "");
    byId(field).focus();
    Object.assign(byId(field), { value }).dispatchEvent(new Event("change", { bubbles: true }));
  };
  return button(`${LABELS[field]}: ${value}`, follow, { className: "small" });
}

/**
 * A message of the service in the dialog's words. A setting that it recommends becomes a button that makes it.
 *
 * @param {string} message
 */
export function advice(message) {
  const words = WORDING.reduce((so, [from, to]) => so.replace(from, to), message)
    .split(/("[^"]*")/)
    .flatMap((part, index) => {
      const pieces = index % 2 === 0 ? part.split(SETTING) : [part];
      // The pieces are a text, a field and its value, in turn.
      return pieces.map(
        (piece, i) => [reworded(piece), i % 3 === 1 ? settingButton(piece, pieces[i + 1]) : "", ""][i % 3],
      );
    });
  return make("p", {}, ...words);
}

/** @import {View} from "../types.js" */
import { urlOf } from "../api.js";
import { d3 } from "../d3.js";
import { byId, make, typed } from "../dom.js";
import { figureAsSvg } from "../figure/figure.js";
import { scenario } from "../scenario.js";
import { linkTo } from "../share.js";
import { toast } from "../status.js";
import { finiteDecimal } from "../words.js";

/** Browsers open no longer address. */
const LONGEST_LINK = 2_000_000;

/** @type {View | undefined} */
let shown;

/**
 * @param {string} extension
 * @param {string} type
 * @param {string} content
 */
function download(extension, type, content) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  make("a", { href, download: `proxyline.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Pages served over plain HTTP have no clipboard, and show the text to copy instead.
 *
 * @param {string} text
 * @param {string} done
 */
async function copy(text, done) {
  try {
    await navigator.clipboard.writeText(text);
    toast(done);
  } catch {
    const field = typed("copy-text", HTMLTextAreaElement);
    field.value = text;
    typed("copy", HTMLDialogElement).showModal();
    field.select();
  }
}

/**
 * A leading apostrophe keeps a spreadsheet from running a name as a formula. Names after a semicolon or a line end get
 * one too, as some spreadsheets start a cell there.
 *
 * @param {string} text
 */
const inert = (text) => text.replace(/(^|[;\t\r\n])(?=[ "]*[=+\-@])/g, "$1'");

/** @param {View} view */
function csvOf({ proxies, bisectors }) {
  /** @param {import("../types.js").Quantity | undefined} quantity */
  const bothForms = (quantity) =>
    quantity ? [quantity.exact, finiteDecimal(quantity) ?? String(quantity.approx)] : ["", ""];
  const head = "proxy,position_exact,position,favorite_names,favorite_exact,favorite,voters_up_to_exact,voters_up_to";
  const rows = proxies.map(({ position, favorite }, i) => [
    String(i + 1),
    ...bothForms(position),
    inert(favorite.names.join(" | ")),
    ...bothForms(favorite.position),
    ...bothForms(bisectors[i]),
  ]);
  // The byte-order mark tells Excel that this is UTF-8.
  return `\uFEFF${head}\n${d3.csvFormatRows(rows)}\n`;
}

/** @param {View} view */
function jsonOf({ call, solution, verdict, unsatisfiable }) {
  const response = verdict ?? solution ?? unsatisfiable;
  return `${JSON.stringify({ route: `/api/v1/${call.route}`, request: call.body, response }, null, 2)}\n`;
}

/**
 * The body goes in a quoted here-document, where the shell expands nothing and no length is too long.
 *
 * @param {View} view
 */
function curlOf({ call }) {
  const url = urlOf(call.route).replaceAll("'", "%27");
  return `curl '${url}' -H 'Content-Type: application/json' --data-binary @- <<'JSON'\n${JSON.stringify(call.body)}\nJSON\n`;
}

/** @type {Record<string, (view: View) => void>} */
const EXPORTS = {
  "export-svg": () => download("svg", "image/svg+xml", figureAsSvg()),
  "export-csv": (view) => download("csv", "text/csv", csvOf(view)),
  "export-json": (view) => download("json", "application/json", jsonOf(view)),
  "copy-curl": (view) => copy(curlOf(view), "The curl command is on the clipboard."),
};

/** @param {View | undefined} view nothing, while the answer on show is out of date */
export function offerExports(view) {
  shown = view;
  for (const id of Object.keys(EXPORTS)) {
    typed(id, HTMLButtonElement).disabled = !view;
  }
}

for (const [id, action] of Object.entries(EXPORTS)) {
  byId(id).addEventListener("click", () => shown && action(shown));
}
byId("share").addEventListener("click", async () => {
  const link = await linkTo(scenario());
  if (link.length > LONGEST_LINK) {
    toast("This scenario is too large for a link. Export it as JSON instead.");
    return;
  }
  history.replaceState(null, "", link);
  await copy(link, "The link is on the clipboard, and in the address bar.");
});

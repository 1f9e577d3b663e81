/** @import {Call} from "../service/api.js" */

import { d3 } from "../d3.js";
import { urlOf } from "../service/api.js";
import { byId, make, markup, typed } from "./dom.js";
import { showDialog, toast } from "./status.js";

document.body.append(markup`
  <dialog id="copy" aria-labelledby="copy-title">
    <form method="dialog">
      <h2 id="copy-title">Copy this</h2>
      <textarea id="copy-text" rows="6" readonly aria-labelledby="copy-title"></textarea>
      <div class="row"><button type="submit" class="end">Close</button></div>
    </form>
  </dialog>
  <dialog id="caution" aria-labelledby="caution-title" aria-describedby="caution-text">
    <form method="dialog">
      <h2 id="caution-title">Before you hand this on</h2>
      <p id="caution-text"></p>
      <div class="row"><button type="submit" class="end">Cancel</button><button type="submit" id="caution-go" class="primary"></button></div>
    </form>
  </dialog>`);

/**
 * Does something at once, or with a caution only when the user has read it and goes on.
 *
 * @param {string} caution
 * @param {string} going what the button says that goes on
 * @param {() => void} go
 */
export function afterCaution(caution, going, go) {
  if (caution) {
    byId("caution-text").textContent = caution;
    Object.assign(byId("caution-go"), { textContent: going, onclick: go });
    showDialog(typed("caution", HTMLDialogElement));
  } else {
    go();
  }
}

/**
 * @param {string} name
 * @param {string} type
 * @param {BlobPart} content
 */
export function download(name, type, content) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @type {(name: string, content: object) => void} */
export const downloadJson = (name, content) =>
  download(name, "application/json", `${JSON.stringify(content, null, 2)}\n`);

/**
 * The byte-order mark tells Excel that this is UTF-8.
 *
 * @type {(name: string, rows: string[][]) => void}
 */
export const downloadCsv = (name, rows) => download(name, "text/csv", `\uFEFF${d3.csvFormatRows(rows)}\n`);

/**
 * A leading apostrophe keeps a spreadsheet from running a name as a formula. Names after a semicolon or a line end get
 * one too, as some spreadsheets start a cell there.
 *
 * @param {string} text
 */
export const inert = (text) => text.replace(/(^|[;\t\r\n])(?=[ "]*[=+\-@])/g, "$1'");

/**
 * Pages served over plain HTTP have no clipboard, and show the text to copy instead.
 *
 * @param {string} text
 * @param {string} done
 */
export async function copy(text, done) {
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
 * The body goes in a quoted here-document, where the shell expands nothing and no length is too long.
 *
 * @param {Call} call
 */
export function copyAsCurl({ route, body }) {
  const url = urlOf(route).replaceAll("'", "%27");
  const command = `curl '${url}' -H 'Content-Type: application/json' --data-binary @- <<'JSON'\n${JSON.stringify(body)}\nJSON\n`;
  return copy(command, "The curl command is on the clipboard.");
}

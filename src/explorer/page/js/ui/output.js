import { byId, make, typed } from "./dom.js";
import { showDialog, toast } from "./status.js";

/**
 * Does something at once, or if the caution has a text only when the user has read it and goes on.
 *
 * @param {{title: string, text: string, going: string}} caution with what the button says that goes on
 * @param {() => void} go
 */
export function afterCaution({ title, text, going }, go) {
  if (text) {
    byId("caution-title").textContent = title;
    byId("caution-text").textContent = text;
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

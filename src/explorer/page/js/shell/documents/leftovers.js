/** @import {Doc} from "./store.js" */
import { checked } from "./format.js";
import { keep, removeEntries, sessionEntries } from "./storage.js";
import { newDocument, store } from "./store.js";

// Earlier releases kept a scenario for each entry of the history: a small one in the session storage, and a large one in
// IndexedDB, where it outlived the tab. Each becomes a document with its old key as its id.

const DATABASE = "proxyline";
const OLD_KEY = /^proxyline\.(\d|latest)/;

/** @type {(entries: string[][]) => Doc[]} */
const documentsIn = (entries) =>
  entries.flatMap(([key, text]) => {
    try {
      const stored = JSON.parse(text);
      return newDocument(checked(stored, stored.view), "unsaved", key);
    } catch {
      return [];
    }
  });

/** Makes these the tab's own, unless it has them already. @param {Doc[]} docs */
export function adopt(docs) {
  const fresh = docs.filter(({ id }) => !store.documents.has(id));
  fresh.forEach((doc) => void store.documents.set(doc.id, doc));
  keep(fresh);
}

/** What is in this tab's session storage is the tab's own. */
export function adoptOldSession() {
  adopt(documentsIn(sessionEntries().filter(([key]) => OLD_KEY.test(key))));
  removeEntries((key) => OLD_KEY.test(key));
}

/**
 * What is in IndexedDB may be anyone's, and waits there until the user chooses.
 *
 * @returns {Promise<Doc[]>}
 */
export const leftovers = () =>
  new Promise((resolve, reject) => {
    const opening = indexedDB.open(DATABASE);
    // Looking must not make a database where there is none.
    opening.onupgradeneeded = () => opening.transaction?.abort();
    opening.onerror = (event) => reject(event.preventDefault());
    opening.onsuccess = () => {
      const database = opening.result;
      const table = database.transaction("scenarios").objectStore("scenarios");
      const [keys, values] = [table.getAllKeys(), table.getAll()];
      values.onerror = reject;
      values.onsuccess = () => resolve(documentsIn(values.result.map(({ text }, i) => [keys.result[i], text])));
      database.close();
    };
  }).catch(() => []);

/** It fails only where IndexedDB is forbidden, and so holds nothing. */
export const deleteLeftovers = () =>
  new Promise((resolve) => {
    Object.assign(indexedDB.deleteDatabase(DATABASE), { onsuccess: resolve, onerror: resolve, onblocked: resolve });
  }).catch(() => {});

/** @import {Doc} from "./store.js" */
import { tellAll } from "../../ui/listeners.js";
import { LatestTask } from "../service/latest-task.js";
import { checked, storedForm } from "./format.js";
import { pack, unpack } from "./link.js";
import { newDocument, store } from "./store.js";

// Keeps the documents across a reload. They go into the tab's session storage and nowhere else, so that a duplicated tab
// has copies, and nothing outlives the tab.

const PREFIX = "proxyline.document.";
/** Zooming changes the scenario many times a second, so that is stored only this often. */
const PAUSE_MS = 300;

/** Those that have changed since they were written. @type {Set<Doc>} */
const waiting = new Set();
/** Those that the browser would not take. @type {Set<Doc>} */
export const unkept = new Set();
/** @type {(() => void)[]} */
const listeners = [];
const tasks = new LatestTask("Keeping your work");
let timer = 0;

/** @param {() => void} listener called when documents have been written, or have failed to be */
export const onKept = (listener) => void listeners.push(listener);

/** What the session storage holds; nothing where it is forbidden. */
export function sessionEntries() {
  try {
    return Object.entries(sessionStorage);
  } catch {
    return [];
  }
}

/** @param {(key: string) => boolean} test */
export const removeEntries = (test) =>
  sessionEntries().forEach(([key]) => void (test(key) && sessionStorage.removeItem(key)));

/** @type {(doc: Doc, content: {packed: string} | {plain: object}) => void} */
function write(doc, content) {
  const { id, standing, madeAt, shownAt } = doc;
  try {
    sessionStorage.setItem(PREFIX + id, JSON.stringify({ standing, madeAt, shownAt, ...content }));
    unkept.delete(doc);
  } catch {
    // It is full or forbidden.
    unkept.add(doc);
  }
}

async function writeWaiting() {
  clearTimeout(timer);
  timer = 0;
  for (const doc of waiting) {
    const { scenario } = doc;
    const packed = await pack(scenario);
    // It may have been forgotten or replaced meanwhile.
    const isOpen = store.documents.get(doc.id) === doc;
    isOpen && write(doc, { packed });
    (!isOpen || doc.scenario === scenario) && waiting.delete(doc);
  }
  tellAll(listeners);
}

/** Writes these, and all that wait. @param {Iterable<Doc>} docs */
export function keep(docs) {
  [...docs].forEach((doc) => void waiting.add(doc));
  tasks.run(writeWaiting);
}

/** Takes documents out of the tab and its storage, where that may make room for others. @param {Doc[]} docs */
export function discard(docs) {
  for (const doc of docs) {
    store.documents.delete(doc.id);
    waiting.delete(doc);
    unkept.delete(doc);
    removeEntries((key) => key === PREFIX + doc.id);
  }
  keep(unkept);
}

/** Takes up the documents that the tab had before a reload. One that cannot be read harms no other. */
export const loadDocuments = () =>
  Promise.allSettled(
    sessionEntries()
      .filter(([key]) => key.startsWith(PREFIX))
      .map(async ([key, text]) => {
        const { standing, madeAt, shownAt, packed, plain } = JSON.parse(text);
        const stored = plain ?? (await unpack(packed));
        const doc = {
          ...newDocument(checked(stored, stored.view), standing, key.slice(PREFIX.length)),
          madeAt,
          shownAt,
        };
        store.documents.set(doc.id, doc);
        plain && keep([doc]);
      }),
  );

export function startKeeping() {
  store.onChange((_, cause) => {
    waiting.add(store.shown);
    if (cause === "view") {
      timer ||= setTimeout(keep, PAUSE_MS, []);
    } else {
      // There may be room by now for those that did not fit.
      keep(cause === "edit" ? [] : unkept);
    }
  });
  // Compressing cannot be awaited while the page goes, so the last change is compressed when it is next loaded.
  window.addEventListener("pagehide", () => {
    for (const doc of waiting) {
      store.documents.get(doc.id) === doc && write(doc, { plain: storedForm(doc.scenario) });
    }
  });
  // No page can tell a close from a reload, so it asks before both.
  window.addEventListener("beforeunload", (event) => {
    [...store.documents.values()].some(({ standing }) => standing === "unsaved") && event.preventDefault();
  });
}

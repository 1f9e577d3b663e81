/**
 * Keeps scenarios across reloads, in this browser only. A small one goes into the tab's session storage, which is written
 * at once. A large one goes into IndexedDB, which holds the most recent few.
 */

const LONGEST_IN_SESSION = 200_000;
const MOST_LARGE = 12;
const TABLE = "scenarios";

/** What has yet to reach IndexedDB. @type {Map<string, string>} */
const unwritten = new Map();
let writing = false;

/** @type {Promise<IDBDatabase> | undefined} */
let opened;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

function connect() {
  const request = indexedDB.open("proxyline");
  request.onupgradeneeded = () => request.result.createObjectStore(TABLE).createIndex("at", "at");
  return resultOf(request).then((database) => {
    database.onversionchange = () => database.close();
    return database;
  });
}

/**
 * The browser closes a connection when it clears its storage or puts the tab to sleep, and it is then opened again.
 *
 * @param {IDBTransactionMode} mode
 */
async function table(mode) {
  const begin = async () => {
    opened ??= connect();
    return (await opened).transaction(TABLE, mode).objectStore(TABLE);
  };
  return begin().catch(() => {
    opened = undefined;
    return begin();
  });
}

/**
 * @param {string} key
 * @param {string} text
 */
async function write(key, text) {
  const scenarios = await table("readwrite");
  scenarios.put({ text, at: Date.now() }, key);
  for (const old of (await resultOf(scenarios.index("at").getAllKeys())).slice(0, -MOST_LARGE)) {
    scenarios.delete(old);
  }
  await new Promise((resolve, reject) => {
    scenarios.transaction.oncomplete = resolve;
    scenarios.transaction.onabort = reject;
  });
}

async function drain() {
  writing = true;
  try {
    while (unwritten.size > 0) {
      const [[key, text]] = unwritten;
      await write(key, text);
      if (unwritten.get(key) === text) {
        unwritten.delete(key);
      }
    }
  } finally {
    writing = false;
  }
}

/**
 * @param {string} key
 * @param {string} text
 * @returns {boolean} whether the session storage took it
 */
function keepInSession(key, text) {
  try {
    sessionStorage.removeItem(key);
    if (text.length <= LONGEST_IN_SESSION) {
      sessionStorage.setItem(key, text);
      return true;
    }
  } catch {
    // It is full or switched off.
  }
  return false;
}

/**
 * @param {string} key
 * @param {unknown} value
 * @returns {Promise<void>} rejected if the browser keeps nothing
 */
export async function keep(key, value) {
  const text = JSON.stringify(value);
  unwritten.delete(key);
  if (!keepInSession(key, text)) {
    unwritten.set(key, text);
    if (!writing) {
      await drain();
    }
  }
}

/**
 * @param {string} key
 * @returns {Promise<unknown>} undefined if it is not there
 */
export async function kept(key) {
  try {
    const small = unwritten.get(key) ?? sessionStorage.getItem(key);
    const text = small ?? (await resultOf((await table("readonly")).get(key)))?.text;
    return text ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

window.addEventListener("beforeunload", (event) => unwritten.size > 0 && event.preventDefault());

import { inflateRawSync } from "node:zlib";

// What the page leaves in a browser, read from outside.

/** The documents in a tab's session storage, by their ids. */
export async function keptIn(page) {
  const entries = await page.evaluate(() => Object.entries(sessionStorage));
  const documents = entries.map(([key, text]) => {
    const { standing, packed } = JSON.parse(text);
    const scenario = JSON.parse(inflateRawSync(Buffer.from(packed, "base64url")));
    return [key.replace("proxyline.document.", ""), { standing, scenario }];
  });
  return Object.fromEntries(documents);
}

/** All that a tab holds but its page, as one text: its storage unpacked, and its history's addresses, titles and state. */
export async function tracesIn(page) {
  const { entries } = await (await page.context().newCDPSession(page)).send("Page.getNavigationHistory");
  const lasting = await page.evaluate(async () => [
    localStorage,
    document.cookie,
    history.state,
    await indexedDB.databases(),
  ]);
  return JSON.stringify([await keptIn(page), entries.map(({ url, title }) => [url, title]), lasting]);
}

/** Has the session storage refuse every write, or take them again. */
export const setFull = (page, full) =>
  page.evaluate((refusing) => {
    window.setItem ??= Storage.prototype.setItem;
    const refuse = () => {
      throw new DOMException("It is full.", "QuotaExceededError");
    };
    Storage.prototype.setItem = refusing ? refuse : window.setItem;
  }, full);

/** Runs in a page, and forbids all storage as a browser's settings can. */
export function forbidStorage() {
  for (const name of ["sessionStorage", "localStorage", "indexedDB"]) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException("It is forbidden.", "SecurityError");
      },
    });
  }
}

import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { launch } from "puppeteer-core";
import { findBrowser, home } from "./harness.js";
import { chamber } from "./tables.js";

// Playwright drives only its own build of Firefox. Puppeteer drives the one that users have.
test("Firefox solves, drags, imports, prints and reloads, in both views", { timeout: 180_000 }, async () => {
  const browser = await launch({
    browser: "firefox",
    executablePath: findBrowser("FIREFOX", ["firefox-esr", "firefox"]),
  });
  const folder = mkdtempSync(join(tmpdir(), "proxyline-firefox-"));
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    // The page asks before a reload, as the import is not saved.
    page.on("dialog", (dialog) => dialog.accept());
    const says = (selector, words) =>
      page.waitForFunction((at, text) => document.querySelector(at)?.textContent.includes(text), {}, selector, words);
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(home);
    await says("#claim", "5 proxies are enough");

    const { x, y, width, height } = await (await page.$('[data-key="proxy-1"]')).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + 100, y, { steps: 4 });
    await page.mouse.up();
    await says("#claim", "Your 5 proxies let down");

    writeFileSync(join(folder, "senate.csv"), chamber(40));
    await (await page.$("#file")).uploadFile(join(folder, "senate.csv"));
    await says("#import-result", "40 positions");
    await page.click("#import-apply");
    await page.click('#views [data-view="plane"]');
    await page.click('[name="question"][value="best"]');
    await says("#claim", "of the region");
    await page.type("#search", "fordbarbar");
    await says("#voter", "FORDBARBAR, Pat Lee, III (circled)");

    await page.reload();
    await says("#claim", "of the region");
    assert.equal((await page.$$("#figure .candidate")).length, 40);
    await page.click("#share-button");
    await page.click("#export-figure");
    await page.waitForFunction(() => document.querySelector("#publish-preview").naturalWidth > 300);
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
});

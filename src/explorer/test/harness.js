import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const JAR = fileURLToPath(new URL("../../../target/proxyline.jar", import.meta.url));
const AXE = readFileSync(new URL("../node_modules/axe-core/axe.min.js", import.meta.url), "utf8");
/** The service runs under a context path, where any address that is not relative breaks. */
const CONTEXT = "/tools/proxyline";
/**
 * Chromium would draw its own toolbar as a web page for every test, which the first line stops. The list takes the place of
 * Playwright's, so the rest repeats that.
 */
const UNWANTED =
  `WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup InitialWebUI WebUIReloadButton PreloadTopChromeWebUI
  AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose HttpsUpgrades HttpsFirstBalancedModeAutoEnable LensOverlay
  MediaRouter PaintHolding ThirdPartyStoragePartitioning AvoidCorsURLLoaderRestartOnRedirect OptimizationHints Translate
  NetworkTimeServiceQuerying AimEnabled PreconnectToSearch`.split(/\s+/);
const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--disable-gpu",
  `--disable-features=${UNWANTED}`,
];

export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** The path of a browser: the one that an environment variable names, or else the first of some on PATH. */
export function findBrowser(variable, names) {
  const folders = process.env.PATH.split(delimiter);
  const found = process.env[variable] ?? names.flatMap((name) => folders.map((f) => join(f, name))).find(existsSync);
  assert.ok(found, `Install ${names[0]}, or set ${variable} to its path.`);
  return found;
}

let service;
let browser;
/** The address of the service under test. */
export let home = process.env.PROXYLINE_URL;

/** Starts the packaged jar on a free port. */
async function startService() {
  const args = ["-XX:TieredStopAtLevel=1", "-jar", JAR, "--server.address=127.0.0.1", "--server.port=0"];
  service = spawn("java", [...args, `--server.servlet.context-path=${CONTEXT}`], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  for await (const line of createInterface(service.stdout)) {
    const port = /started on port (\d+)/.exec(line)?.[1];
    if (port) {
      service.stdout.resume();
      return `http://127.0.0.1:${port}${CONTEXT}/`;
    }
  }
  throw new Error("The jar did not start. Build it with ./mvnw package.");
}

before(async () => {
  home ??= await startService();
  browser = await chromium.launch({
    executablePath: findBrowser("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: QUIET,
  });
});

after(async () => {
  await browser?.close();
  if (service?.kill()) {
    await once(service, "exit");
  }
});

/** The explorer as a user meets it. Each action returns once the page has its answers. */
export class Explorer {
  constructor(page, faults) {
    this.page = page;
    this.faults = faults;
  }

  /** This looks at every frame, where waiting for a selector would look ever more seldom. */
  async settled() {
    await this.page.waitForFunction(() => document.querySelector('main[aria-busy="false"]') !== null);
  }

  /** Arrives at an address with nothing kept from earlier in the test. */
  async open(address = "") {
    if (this.page.url() !== "about:blank") {
      await this.page.evaluate(() => addEventListener("pagehide", () => sessionStorage.clear()));
      await this.page.goto("about:blank");
    }
    await this.page.goto(new URL(address, home).href);
    await this.settled();
  }

  /** Pastes a link into the address bar. Only one to another view's address loads the page anew. */
  async follow(link) {
    await this.page.goto(new URL(link, home).href);
    await this.settled();
  }

  async reload() {
    await this.page.reload();
    await this.settled();
  }

  async back() {
    await this.page.goBack();
    await this.settled();
  }

  async forward() {
    await this.page.goForward();
    await this.settled();
  }

  async press(key) {
    await this.page.keyboard.press(key);
    await this.settled();
  }

  /** The id or the key of the element that has the focus. */
  focused() {
    return this.page.evaluate(() => document.activeElement.id || document.activeElement.dataset.key);
  }

  /** Fails on anything that axe finds in the page as it stands. */
  async accessible(state) {
    if (await this.page.evaluate(() => !window.axe)) {
      await this.page.evaluate(AXE);
    }
    // Every rule runs, but axe is spared making a selector for each element that passes.
    const { violations } = await this.page.evaluate(() =>
      window.axe.run({ resultTypes: ["violations"], rules: { "target-size": { enabled: true } } }),
    );
    const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target}`));
    assert.deepEqual(found, [], `${state}: ${found.join("; ")}`);
  }

  /** Opens the fold or the menu that holds an element, as a user would have to. */
  async unfold(selector) {
    const opener = await this.page.locator(selector).evaluate((element) => {
      const [details, card] = [element.closest("details:not([open])"), element.closest("#more > [hidden]")];
      const summary = details && !element.matches("summary") && `#${details.id} > summary`;
      return summary || (card && `[aria-controls="${card.id}"]`);
    });
    if (opener) {
      await this.page.click(opener);
      await this.settled();
    }
  }

  /** What an element says, with every run of white space as one space. */
  async text(selector) {
    await this.unfold(selector);
    return (await this.page.locator(selector).innerText()).replace(/\s+/g, " ").trim();
  }

  /** The names that the figure shows, each line by itself. */
  names() {
    return this.page.locator("#figure .name").allTextContents();
  }

  ask(question) {
    return this.choose("question", question);
  }

  view(name) {
    return this.click(`#views [data-view="${name}"]`);
  }

  /** Imports a table with the columns that the dialog suggests. */
  async import(name, content) {
    await this.offerFile(name, content);
    await this.click("#import-apply");
  }

  /** Answers the import dialog's question, if it asks the one that has this button. */
  async settle(answer) {
    if (await this.count(`#import-error button:text("${answer}")`)) {
      await this.click(`#import-error button:text("${answer}")`);
    }
  }

  count(selector) {
    return this.page.locator(selector).count();
  }

  async fill(selector, value) {
    await this.unfold(selector);
    await this.page.fill(selector, value);
    await this.settled();
  }

  async click(selector) {
    await this.unfold(selector);
    await this.page.click(selector);
    await this.settled();
  }

  async select(selector, value) {
    await this.unfold(selector);
    await this.page.selectOption(selector, value);
    await this.settled();
  }

  choose(name, value) {
    return this.click(`[name="${name}"][value="${value}"]`);
  }

  async centreOf(selector) {
    await this.page.locator(selector).scrollIntoViewIfNeeded();
    const { x, y, width, height } = await this.page.locator(selector).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  async drag(key, across, down = 0) {
    const { x, y } = await this.centreOf(`[data-key="${key}"]`);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + across, y + down, { steps: 8 });
    await this.page.mouse.up();
    await this.settled();
  }

  /** Drags with a finger, in four steps. */
  async swipe(key, across, down = 0) {
    const { x, y } = await this.centreOf(`[data-key="${key}"]`);
    const screen = await this.page.context().newCDPSession(this.page);
    const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x, y });
    for (const share of [0.25, 0.5, 0.75, 1]) {
      await touch("touchMove", { x: x + share * across, y: y + share * down });
    }
    await touch("touchEnd");
  }

  async offerFile(name, content) {
    await this.page.setInputFiles("#file", { name, mimeType: "text/csv", buffer: Buffer.from(content) });
    await this.settled();
  }

  /** Imports candidates, each a name and a position. */
  async useCandidates(rows) {
    const lines = rows.map(([name, position]) => `"${name.replaceAll('"', '""')}",${position}`);
    await this.import("candidates.csv", `name,position\n${lines.join("\n")}\n`);
  }

  /** Has only these voters, typed as a list, with these weights. */
  async useVoters(text, ...weights) {
    await this.select("#shapes", "none");
    await this.fill("#new-voters", text);
    await this.click("#add-voter");
    for (const [row, weight] of weights.entries()) {
      await this.fill(`#voter-weights-${row}`, weight);
    }
  }

  /** One column of the voters' rows on show, with spaces between. */
  voters(list = "positions") {
    return this.page
      .locator(`#voter-rows tr:not([hidden]) input[id^=voter-${list}-]`)
      .evaluateAll((fields) => fields.map(({ value }) => value).join(" "));
  }

  /** The titles in the menu of documents. */
  documents() {
    return this.page.locator("#document-list button").evaluateAll((all) => all.map((one) => one.firstChild.data));
  }

  /** Forgets "this" or "all", and goes on past the question if there is one. */
  async forget(which) {
    await this.unfold(`#forget-${which}`);
    await Promise.all([which === "all" && this.page.waitForEvent("load"), this.handOn(`#forget-${which}`)]);
    await this.settled();
  }

  /** Whether the page would ask before it is closed or reloaded. */
  asksBeforeLeaving() {
    return this.page.evaluate(() => !window.dispatchEvent(new Event("beforeunload", { cancelable: true })));
  }

  /** Another tab with a copy of this one's session storage as a browser makes it. */
  async duplicate() {
    const [page] = await Promise.all([
      this.page.waitForEvent("popup"),
      this.page.evaluate(() => void window.open(location.href)),
    ]);
    const copy = new Explorer(page, this.faults);
    await copy.settled();
    return copy;
  }

  /** Another tab of the same browser. */
  async newTab(address) {
    const tab = new Explorer(await this.page.context().newPage(), this.faults);
    await tab.open(address);
    return tab;
  }

  /** The scenario on show, and the request and answer behind it, as a saved file has them. */
  async saved() {
    return JSON.parse(await this.download("#save"));
  }

  /** Presses a button that exports, and goes on past the caution if there is one. */
  async handOn(selector) {
    await this.page.click(selector);
    if (await this.page.isVisible("#caution")) {
      await this.page.click("#caution-go");
    }
  }

  async download(selector, encoding = "utf8") {
    await this.unfold(selector);
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.handOn(selector)]);
    return readFile(await download.path(), encoding);
  }

  async copied(selector) {
    await this.unfold(selector);
    await this.page.evaluate(() => navigator.clipboard.writeText(""));
    await this.handOn(selector);
    for (;;) {
      const text = await this.page.evaluate(() => navigator.clipboard.readText());
      if (text) {
        return text;
      }
    }
  }
}

/**
 * A test on a freshly opened explorer. It fails on any console error, and on any request outside the service.
 * With `refusals`, the browser may log the 422s that the test provokes. Any other error that it provokes is `expected`.
 */
export function explore(title, body, { address = "", refusals = false, expected, timeout = 180_000, ...device } = {}) {
  test(title, { timeout }, async () => {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 900 },
      permissions: ["clipboard-read", "clipboard-write"],
      ...device,
    });
    const faults = [];
    context.setDefaultTimeout(20_000);
    context.on("weberror", (thrown) => expected?.test(thrown.error().message) || faults.push(thrown.error().stack));
    context.on("dialog", (dialog) =>
      dialog.type() === "beforeunload" ? dialog.accept() : faults.push(`A script opened a dialog: ${dialog.message()}`),
    );
    context.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(home) && !/^(data|blob|about):/.test(url)) {
        faults.push(url);
      }
    });
    context.on("console", (message) => {
      if (
        message.type() === "error" &&
        !expected?.test(message.text()) &&
        !(refusals && message.text().includes("status of 422"))
      ) {
        faults.push(message.text());
      }
    });
    const page = await context.newPage();
    try {
      const explorer = new Explorer(page, faults);
      await explorer.open(address);
      await body(explorer, page);
    } finally {
      await context.close();
      assert.deepEqual(faults, []);
    }
  });
}

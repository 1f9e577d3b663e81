import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync, inflateRawSync } from "node:zlib";
import { explore, home } from "./harness.js";
import { keptIn } from "./storage.js";

/** The files in `released/` were made by each release's own page, and are never regenerated. */
const stored = (name, release = "first") =>
  readFileSync(new URL(`released/${release}/${name}`, import.meta.url), "utf8");
const filesOf = (release) =>
  readdirSync(new URL(`released/${release}`, import.meta.url)).filter((name) => name !== "browser");
const fieldsIn = (link) => JSON.parse(inflateRawSync(Buffer.from(link.split("#v1.")[1], "base64url")));
const EXPORTS = ["solve", "budget", "construction", "construction-budget", "own", "unsatisfiable"];

const positionsIn = ({ proxies }) => proxies?.map(({ position }) => position.exact);

explore(
  "released links open whole",
  async (explorer) => {
    for (const name of [...EXPORTS, "every-field"]) {
      const link = stored(`${name}.link`).trim();
      const fields = fieldsIn(link);
      await explorer.follow(link);
      const { scenario, response } = await explorer.saved();
      assert.equal(Object.keys(fields).length, 20);
      assert.deepEqual({ ...scenario, ...fields }, scenario, name);
      assert.ok(response, name);
    }
  },
  { refusals: true },
);

explore("a released link fills every control", async (explorer, page) => {
  await explorer.open(stored("every-field.link").trim());
  const fields = await page
    .locator("main [name]:not([type=radio], #tolerance), main [name]:checked")
    .evaluateAll((all) => all.filter((field) => field.value).map((field) => [field.name, field.value]));
  assert.deepEqual(Object.fromEntries(fields), {
    title: "Stored",
    question: "closest",
    counted: "voters",
    theta: "1/3",
    budget: "2",
    placement: "restricted",
    tieBreak: "right",
    sites: "0 2 5 8 10",
    rangeFrom: "1",
    rangeTo: "9",
    maxVoterDistance: "4",
    ownProxies: "2 8",
    curveLength: "4",
    rule: "plurality",
  });
  assert.deepEqual([await explorer.voters(), await explorer.voters("weights")], ["1 6 9", "3 1 1"]);
  assert.equal(await explorer.text("#about"), "Stored · A note.");
  assert.deepEqual(await page.locator("#figure .name").allTextContents(), ["Å", "B", "C"]);
  assert.ok((await explorer.count("#figure .layer")) > 0);
});

explore(
  "released JSON exports open whole: the same request, and the same proxies",
  async (explorer) => {
    for (const name of EXPORTS) {
      const before = JSON.parse(stored(`${name}.json`));
      await explorer.offerFile(`${name}.json`, stored(`${name}.json`));
      const now = await explorer.saved();
      assert.equal(now.route, before.route, name);
      assert.deepEqual(now.request, { placement: "unrestricted", ...before.request }, name);
      assert.equal(now.response.type, before.response.type, name);
      // A later solver may find another optimum. The stored one must then be on offer.
      if (await explorer.count("#show-saved")) {
        await explorer.click("#show-saved");
      }
      assert.deepEqual(positionsIn((await explorer.saved()).response), positionsIn(before.response), name);
    }
  },
  { refusals: true },
);

explore("an export whose answer differs from today's offers its own proxies", async (explorer, page) => {
  const file = JSON.parse(stored("solve.json"));
  file.response.proxies[0].position.exact = "1/2";
  await explorer.offerFile("older.json", JSON.stringify(file));
  await explorer.click("#show-saved");
  assert.match(await page.inputValue("#ownProxies"), /^1\/2 /);
});

/** Checks that the page holds every stored field, and puts the same question to the service with the same outcome. */
async function assertWhole(explorer, fields, before, name) {
  const { scenario, route, request, response } = await explorer.saved();
  assert.deepEqual({ ...scenario, ...fields }, scenario, name);
  assert.equal(/(\w+)\.html$/.exec(new URL(explorer.page.url()).pathname)?.[1] ?? "line", before.view, name);
  // The lot may now favour other delegates who are as good. The stored ones stay, and are checked in place of today's.
  const keeps = before.route.endsWith("survey/choose") && route.endsWith("survey/verify");
  if (keeps) {
    assert.deepEqual(
      request.proxyRows,
      before.response.proxies.map(({ row }) => row),
      name,
    );
    Object.assign(request, { seats: request.proxyRows.length });
    delete request.proxyRows;
  } else {
    assert.equal(route, before.route, name);
  }
  // How long to search, and how much to explain, are no part of the question.
  const question = ({ timeLimitMillis, maxViolations, explain, prove, ...rest }) => rest;
  assert.deepEqual(question(request), question(before.request), name);
  for (const field of ["type", "proxyCount", "representative", "letDownShare", "theta", "toleranceSquared", "loss"]) {
    assert.deepEqual(response[field], before.response[field], `${name}: ${field}`);
  }
  assert.equal(scenario.votes, before.view === "survey" ? "weighted" : undefined, name);
  assert.ok((await explorer.count("#figure .candidate, #figure .share, #figure .member")) > 0, name);
}

for (const [release, size] of Object.entries({ second: 8, third: 10, fourth: 7 })) {
  /** The third release read these two pins as one, with a strange name. A test below has what they mean. */
  const files = filesOf(release).filter((name) => !name.startsWith("line-two-names"));

  explore(
    `the ${release} release's links open whole, at their old addresses`,
    async (explorer) => {
      assert.equal(filesOf(release).length, 2 * size);
      for (const name of files.filter((one) => one.endsWith(".link"))) {
        const link = stored(name, release).trim();
        await explorer.follow(link);
        await assertWhole(explorer, fieldsIn(link), JSON.parse(stored(name.replace(".link", ".json"), release)), name);
      }
    },
    { refusals: true },
  );

  explore(
    `the ${release} release's files open whole in their own view, from any other`,
    async (explorer) => {
      for (const [i, name] of files.filter((one) => one.endsWith(".json")).entries()) {
        const before = JSON.parse(stored(name, release));
        await explorer.view(["line", "plane", "survey"][i % 3]);
        await explorer.offerFile(name, stored(name, release));
        await assertWhole(explorer, before.scenario, before, name);
      }
    },
    { refusals: true },
  );
}

explore(
  "a released link with two pins in one line now has both",
  async (explorer) => {
    await explorer.open(stored("line-two-names-in-a-line.link", "third").trim());
    const { scenario, request } = await explorer.saved();
    assert.deepEqual([scenario.fixedProxies, request.fixedProxyNames], ["Ann: 3.431, Bob: 7.4", ["Ann", "Bob"]]);
  },
  { refusals: true },
);

explore("a released link's names for its groups still stand in the legend", async (explorer) => {
  await explorer.open(stored("plane-groups.link", "third").trim());
  assert.match(await explorer.text("#legend"), /^Left Right proxy/);
});

const largeSample = () => gunzipSync(readFileSync(new URL("released/fourth/browser/large.json.gz", import.meta.url)));

/** Puts back what a release left in a browser: the tab's session, its entry in the history, and the large scenarios. */
function leaveBehind({ address, historyState, sessionStorage: session, indexedDB: large }) {
  sessionStorage.clear();
  Object.assign(sessionStorage, session);
  history.replaceState(historyState, "", address);
  return new Promise((resolve) => {
    const request = indexedDB.open("proxyline");
    request.onupgradeneeded = () => request.result.createObjectStore("scenarios").createIndex("at", "at");
    request.onsuccess = () => {
      const transaction = request.result.transaction("scenarios", "readwrite");
      for (const [key, value] of Object.entries(large)) {
        transaction.objectStore("scenarios").put(value, key);
      }
      transaction.oncomplete = () => resolve(request.result.close());
    };
  });
}

explore("what the fourth release kept in a browser opens whole", async (explorer, page) => {
  await page.route("**/blank", (route) =>
    route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,">' }),
  );
  for (const text of [stored("browser/small.json", "fourth"), stored("browser/map.json", "fourth"), largeSample()]) {
    const kept = JSON.parse(text);
    const { key } = kept.historyState;
    await page.goto(new URL("blank", home).href);
    await page.evaluate(leaveBehind, kept);
    await explorer.reload();
    const { scenario } = await explorer.saved();
    assert.deepEqual({ ...scenario, ...JSON.parse(kept.sessionStorage[key] ?? kept.indexedDB[key].text) }, scenario);
    const others = Object.keys(kept.sessionStorage).filter((one) => !one.includes("latest"));
    assert.deepEqual(
      Object.keys(await keptIn(page))
        .filter((id) => id.startsWith("proxyline."))
        .sort(),
      [...new Set([key, ...others])].sort(),
    );
  }
});

for (const [choice, documents] of Object.entries({ open: 1, forget: 0 })) {
  explore(
    `what the fourth release left in IndexedDB is offered in any tab, to ${choice} it`,
    async (explorer, page) => {
      const kept = JSON.parse(largeSample());
      await page.evaluate(leaveBehind, { ...kept, sessionStorage: {}, historyState: null });
      const tab = await explorer.newTab("");
      assert.match(await tab.text("#leftovers"), /^An earlier release left 1 document in this browser/);
      await tab.click(`#${choice}-leftovers`);
      await tab.reload();
      assert.deepEqual(
        [await tab.page.evaluate(() => indexedDB.databases()), await tab.count("#leftovers *")],
        [[], 0],
      );
      const own = Object.values(await keptIn(tab.page)).filter(({ standing }) => standing === "unsaved");
      assert.equal(own.length, documents);
      for (const { scenario } of own) {
        assert.deepEqual({ ...scenario, ...JSON.parse(Object.values(kept.indexedDB)[0].text) }, scenario);
      }
    },
  );
}

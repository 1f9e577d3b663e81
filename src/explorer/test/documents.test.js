import assert from "node:assert/strict";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { explore } from "./harness.js";
import { forbidStorage, keptIn, tracesIn } from "./storage.js";
import { chamber, form } from "./tables.js";

const NORTH = "name,x\nAlpha,0\nBeta,4\nGamma,9\n";
const SURVEY = { address: "survey.html" };

explore("an import outlasts Back and another view's tab, and is one click away", async (explorer) => {
  assert.deepEqual(await explorer.documents(), []);
  await explorer.import("north.csv", NORTH);
  await explorer.back();
  await explorer.view("survey");
  await explorer.import("form.csv", form(12));
  await explorer.import("form.csv", form(15));
  await explorer.reload();
  assert.deepEqual(await explorer.documents(), ["north.csv", "form.csv (no. 2)", "form.csv (no. 3)"]);
  await explorer.unfold("#document-list");
  await explorer.accessible("with the menu of documents");
  await explorer.click('#document-list button:has-text("north.csv")');
  assert.match(await explorer.text("#summary"), /^north\.csv · 3 candidates 3 proxies/);
  await explorer.view("plane");
  await explorer.back();
  assert.match(await explorer.text("#claim"), /^3 proxies/);
  await explorer.back();
  assert.match(await explorer.text("#about"), /^form\.csv · 15 members/);
});

explore(
  "a duplicated tab has copies, and a new tab has nothing",
  async (explorer, page) => {
    await explorer.import("form.csv", form(12));
    const copy = await explorer.duplicate();
    await copy.fill("#budget", "2");
    await copy.reload();
    await explorer.reload();
    assert.deepEqual([await page.inputValue("#budget"), await copy.page.inputValue("#budget")], ["4", "2"]);
    await copy.forget("all");
    await explorer.reload();
    assert.deepEqual(await explorer.documents(), ["form.csv"]);
    assert.doesNotMatch(await tracesIn((await explorer.newTab("survey.html")).page), /Pat |form\.csv/);
  },
  SURVEY,
);

explore("the page asks before unsaved work is lost, and only then", async (explorer) => {
  await explorer.click("#show-proof");
  await explorer.view("plane");
  assert.equal(await explorer.asksBeforeLeaving(), false);
  await explorer.import("north.csv", NORTH);
  await explorer.select("#examples", "parties");
  assert.equal(await explorer.asksBeforeLeaving(), true);
  await explorer.back();
  const file = await explorer.download("#save");
  await explorer.offerFile("saved.json", file);
  await explorer.reload();
  assert.equal(await explorer.asksBeforeLeaving(), false);
  await explorer.fill("#theta", "1/3");
  assert.equal(await explorer.asksBeforeLeaving(), true);
});

explore("an edit in the last moment before a reload is kept", async (explorer, page) => {
  await explorer.import("north.csv", NORTH);
  await page.evaluate(() =>
    Object.assign(window, { CompressionStream: TransformStream.bind(null, { flush: () => new Promise(() => {}) }) }),
  );
  await page.fill("#theta", "1/7");
  await explorer.reload();
  assert.equal(await page.inputValue("#theta"), "1/7");
  assert.ok(Object.values(await keptIn(page)).some(({ scenario }) => scenario.theta === "1/7"));
});

explore(
  "a document that does not fit is said not to, is offered as a file, and is kept once there is room",
  async (explorer, page) => {
    await explorer.import("senate.csv", chamber(300));
    await page.evaluate(() => {
      for (let size = 1 << 23; size >= 1; size >>= 1) {
        try {
          sessionStorage.setItem("other", (sessionStorage.other ?? "") + "x".repeat(size));
        } catch {
          // A smaller piece may still fit.
        }
      }
    });
    await explorer.import("north.csv", NORTH);
    assert.match(await explorer.text("#unkept"), /^This browser has no room for “north\.csv”/);
    await explorer.back();
    assert.deepEqual(JSON.parse(await explorer.download("#unkept button")).scenario.names, ["Alpha", "Beta", "Gamma"]);
    await explorer.forget("this");
    assert.ok(await page.isHidden("#unkept"));
    await explorer.reload();
    assert.deepEqual(await explorer.documents(), ["north.csv"]);
  },
);

explore("where storage is forbidden, the page says so and still works", async (explorer, page) => {
  await page.addInitScript(forbidStorage);
  await explorer.reload();
  assert.ok(await page.isHidden("#unkept"));
  await explorer.import("north.csv", NORTH);
  assert.match(
    await explorer.text("#unkept"),
    /may store nothing\. A reload would lose your work\. Save it as a file$/,
  );
  await explorer.back();
  await explorer.forward();
  assert.match(await explorer.text("#claim"), /^3 proxies/);
  await explorer.forget("all");
  assert.match(await explorer.text("#summary"), /^Germany/);
});

explore(
  "what is forgotten does not come back by Undo, Back or a reload",
  async (explorer, page) => {
    await explorer.import("other.csv", "name,a,b\nA,1,3\nB,3,1\nC,2,2\nD,1,1\nE,3,3\n");
    await explorer.import("form.csv", form(12));
    await explorer.fill("#budget", "3");
    await explorer.view("line");
    await explorer.view("survey");
    await explorer.click("#forget-this");
    assert.match(await explorer.text("#caution"), /“form\.csv” is not saved/);
    await explorer.click("#caution-go");
    for (const step of [
      () => explorer.press("Control+z"),
      () => explorer.back(),
      () => explorer.back(),
      () => explorer.reload(),
    ]) {
      await step();
      assert.deepEqual(await explorer.documents(), ["other.csv"]);
      assert.doesNotMatch((await page.content()) + (await tracesIn(page)), /Pat /);
    }
  },
  SURVEY,
);

explore(
  "a link stays out of the address, and after Forget all no name is left anywhere",
  async (explorer, page) => {
    await explorer.import("form.csv", form(12));
    await page.goto(await explorer.copied("#share"));
    await explorer.settled();
    assert.deepEqual(await explorer.documents(), ["form.csv (no. 1)", "form.csv (no. 2)"]);
    assert.match(await tracesIn(page), /Pat /);
    await explorer.view("line");
    await explorer.forget("all");
    for (let back = 0; back < 3; back++) {
      assert.doesNotMatch((await page.content()) + (await tracesIn(page)), /Pat |form\.csv|#v1/);
      await explorer.back();
    }
    assert.match(await explorer.text("#summary"), /no longer in this tab\. Here is an example instead/);
  },
  SURVEY,
);

explore("the line and the map say whose names a link holds", async (explorer) => {
  await explorer.useVoters("Ann: 2\nBo: 7");
  for (const view of ["line", "plane"]) {
    await explorer.view(view);
    await explorer.click("#share");
    assert.match(
      await explorer.text("#caution"),
      /names and positions of 8 candidates and the names and positions of 2 voters/,
    );
    await explorer.press("Escape");
  }
});

explore("however the tour ends, the visitor's document is back", async (explorer) => {
  await explorer.import("senate.csv", chamber(9));
  for (const leave of [
    () => explorer.reload(),
    () => explorer.back(),
    () => explorer.view("plane"),
    () => explorer.click("#tour-skip"),
  ]) {
    await explorer.click("#start-tour");
    await explorer.click("#tour-next");
    assert.match(await explorer.text("#about"), /^Germany/);
    await leave();
    assert.match(await explorer.text("#about"), /^senate\.csv/);
    assert.deepEqual(await explorer.documents(), ["senate.csv"]);
  }
});

explore(
  "Undo takes back one thing: a word that was typed, a value typed over it, a caption, a move",
  async (explorer, page) => {
    await explorer.fill("#theta", "2");
    await page.keyboard.type("5%");
    await page.fill("#theta", "1/3");
    await explorer.click("#export-figure");
    await explorer.fill("#axis-title-1", "Fee");
    await explorer.click("#publish-close");
    await page.focus("#figure svg");
    for (const key of ["Shift+ArrowLeft", "m", "ArrowLeft", "m"]) {
      await explorer.press(key);
    }
    const states = [];
    for (let step = 0; step < 5; step++) {
      await explorer.click("#undo");
      const [theta, axis, own] = await Promise.all(
        ["#theta", "#axisTitle", "#ownProxies"].map((id) => page.inputValue(id)),
      );
      states.push(`${theta} ${axis === "Fee"} ${own !== ""}`);
    }
    assert.deepEqual(states, [
      "1/3 true true",
      "1/3 true false",
      "1/3 false false",
      "25% false false",
      "10% false false",
    ]);
  },
);

explore("a file that is saved again while the dialog is open can still be imported", async (explorer, page) => {
  const path = join(mkdtempSync(join(tmpdir(), "explorer")), "parties.csv");
  writeFileSync(path, "name,x,z\nAlpha,0,1\nBeta,4,2\nGamma,9,7\n");
  await page.setInputFiles("#file", path);
  await explorer.settled();
  writeFileSync(path, NORTH);
  await explorer.select("#positionColumn", "z");
  assert.match(await explorer.text("#import-result"), /^3 positions\. Alpha \(?1/);
});

explore(
  "Try again can be reached in the import dialog",
  async (explorer, page) => {
    await page.route("**/import/survey*", (route) => route.abort(), { times: 1 });
    await explorer.offerFile("form.csv", form(12));
    await explorer.click("#retry");
    assert.match(await explorer.text("#import-result"), /^12 members/);
  },
  { ...SURVEY, viewport: { width: 1280, height: 600 }, expected: /ERR_FAILED/ },
);

import assert from "node:assert/strict";
import { deflateRawSync } from "node:zlib";
import { explore } from "./harness.js";

const zoomOf = (page) => page.locator("#figure .axis text").allTextContents();

/** Sets every kind of field, and zooms in. */
async function setEverything(explorer) {
  await explorer.fill("#names-0", "<b>Å</b>");
  await explorer.fill("#tolerance", "2.3");
  await explorer.choose("tieBreak", "right");
  await explorer.fill("#margin", "0.01");
  await explorer.fill("#fixedProxies", "Chair: 6");
  await explorer.fill("#tieExceptions", "8.1");
  await explorer.select("#shapes", "Two camps");
  await explorer.select("#rule", "plurality");
  await explorer.click("#show-proof");
  await explorer.click("#search");
  await explorer.click("#zoom-in");
}

/** Everything that the page says and holds, whichever parts are folded. */
const stateOf = (page) =>
  page.evaluate(() => ({
    text: [...document.querySelectorAll("#stage, #proxies, #election, #proof")].map((part) => part.textContent),
    fields: [...document.querySelectorAll("main [name]:not([type=radio]), main [name]:checked")].map((f) => f.value),
  }));

explore("undo and redo work by key and by button", async (explorer, page) => {
  assert.equal(await page.getAttribute("#undo", "aria-disabled"), "true");
  await explorer.click('[aria-label="Remove SPD"]');
  assert.equal(await explorer.count("#figure .candidate"), 7);
  await explorer.press("Control+z");
  assert.equal(await explorer.count("#figure .candidate"), 8);
  assert.match(await explorer.text("#source"), /ParlGov/);
  await explorer.press("Control+Shift+z");
  assert.equal(await explorer.count("#figure .candidate"), 7);
  await explorer.click("#undo");
  assert.equal(await explorer.focused(), "undo");
  await explorer.click("#redo");
  assert.equal(await explorer.count("#figure .candidate"), 7);
});

explore("a drag is one step, and a new edit ends the way forward", async (explorer, page) => {
  await explorer.drag("proxy-1", 90);
  await explorer.drag("candidate-0", 40);
  await explorer.click("#undo");
  assert.equal(await page.inputValue("#positions-0"), "1.2152");
  assert.notEqual(await page.inputValue("#ownProxies"), "");
  await explorer.click("#undo");
  assert.equal(await page.inputValue("#ownProxies"), "");
  await explorer.fill("#theta", "1/4");
  assert.equal(await page.getAttribute("#redo", "aria-disabled"), "true");
});

explore("Back and Forward keep each scenario with its edits", async (explorer, page) => {
  await explorer.fill("#theta", "1/4");
  await explorer.select("#examples", "united-kingdom-2019");
  await explorer.fill("#theta", "1/3");
  await explorer.back();
  assert.match(await explorer.text("#about"), /^Germany/);
  assert.equal(await page.inputValue("#theta"), "1/4");
  await explorer.reload();
  await explorer.forward();
  assert.match(await explorer.text("#about"), /^United Kingdom/);
  assert.equal(await page.inputValue("#theta"), "1/3");
  await explorer.view("line");
  assert.equal(await page.inputValue("#theta"), "1/3");
});

explore("a reload keeps a large imported scenario", async (explorer, page) => {
  await explorer.useCandidates(Array.from({ length: 30_000 }, (_, i) => [`Member ${i}`, (i * 7919) % 100_003]));
  await explorer.fill("#theta", "1/7");
  const before = await stateOf(page);
  await explorer.reload();
  assert.match(await explorer.text("#about"), /30,000 candidates/);
  assert.deepEqual(await stateOf(page), before);
});

explore("a reload, a link and a saved file each hold everything, the zoom too", async (explorer, page) => {
  const whole = await zoomOf(page);
  await setEverything(explorer);
  await page.mouse.move(0, 0);
  const before = await stateOf(page);
  assert.notDeepEqual(await zoomOf(page), whole);
  const file = await explorer.download("#save");
  const link = await explorer.copied("#share");
  assert.match(link, /\/#v1\./);

  await explorer.reload();
  assert.deepEqual(await stateOf(page), before);
  await explorer.open(link);
  assert.deepEqual(await stateOf(page), before);
  await explorer.open();
  assert.deepEqual(await zoomOf(page), whole);
  await explorer.offerFile("proxyline.json", file);
  assert.deepEqual(await stateOf(page), before);

  const { route, request, response, election } = JSON.parse(file);
  assert.deepEqual([route, request.margin, response.tolerance.exact], ["/api/v1/solve", "0.01", "23/10"]);
  assert.equal(election.request.voters.length, 81);
  assert.ok(election.response.directWinner);
});

explore("a link pasted over a scenario leaves it one step back", async (explorer, page) => {
  const link = await explorer.copied("#share");
  await explorer.fill("#theta", "1/4");
  assert.ok(!page.url().includes("#"));
  await page.goto(link);
  await explorer.settled();
  assert.equal(await page.inputValue("#theta"), "10%");
  await explorer.back();
  assert.equal(await page.inputValue("#theta"), "1/4");
});

explore("a link that cannot be read says why", async (explorer) => {
  await explorer.open("#v1.AAAA");
  assert.match(await explorer.text("#open-error"), /damaged/);
  await explorer.open(`#v1.${deflateRawSync('{"positions":7}').toString("base64url")}`);
  assert.match(await explorer.text("#open-error"), /damaged/);
  await explorer.open("#v2.AAAA");
  assert.match(await explorer.text("#open-error"), /format 2/);
  assert.match(await explorer.text("#headline"), /^5 proxies/);
});

explore("a saved file that cannot be read says why, and harms nothing", async (explorer) => {
  const file = await explorer.download("#save");
  const changed = (change) => JSON.stringify({ ...JSON.parse(file), ...change });
  for (const [content, complaint] of [
    [file.slice(0, 300), /damaged, perhaps cut short/],
    [changed({ version: 2 }), /format 2/],
    [changed({ view: "sphere" }), /“view” cannot be read/],
    [changed({ scenario: { method: "magic" } }), /“method” cannot be read/],
    [changed({ scenario: { positions: ["1"] } }), /differ in length/],
  ]) {
    await explorer.offerFile("saved.json", content);
    assert.match(await explorer.text("#open-error"), complaint);
    assert.equal(await explorer.count("#figure .candidate"), 8);
  }
});

explore("a request opens by itself, with its numbers as they were written", async (explorer, page) => {
  await explorer.offerFile("request.json", '\uFEFF{"candidates": [0, 0.10000000000000000001, 1], "tolerance": 0.5}');
  assert.equal(await page.inputValue("#positions-1"), "0.10000000000000000001");
  assert.match(await explorer.text("#headline"), /^2 proxies are enough.* within 0\.5 /);
});

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { explore } from "./harness.js";

const PARTIES = "party;year;score\nAlpha;2020;0\nBeta;2020;3,5\nGamma;2020;NA\nDelta;2020;10\nAlpha;2016;1\n";
const HOSTILE = [
  ["<script>alert(1)</script>", 0],
  ["=1+1", 5],
  ["it's $(false)", 10],
];

explore(
  "a file is imported with a column, a filter and its skipped rows",
  async (explorer, page) => {
    await explorer.offerFile("parties.csv", PARTIES);
    assert.match(await explorer.text("#import-preview"), /Pick the column/);
    await explorer.select("#positionColumn", "score");
    await explorer.select("#nameColumn", "party");
    await explorer.click("#add-filter");
    await explorer.select('[aria-label="Filter column"]', "year");
    await explorer.fill('[aria-label="Filter value"]', "1999");
    assert.match(await explorer.text("#filters-error"), /2020/);
    await explorer.fill('[aria-label="Filter value"]', "2020");
    assert.match(await explorer.text("#import-preview"), /3 positions, 1 row skipped[\s\S]*\n4\s/);
    await explorer.click("#import-apply");
    assert.deepEqual(await page.locator("#figure .name").allTextContents(), ["Alpha", "Beta", "Delta"]);
    assert.equal(await page.inputValue("#positions-1"), "3.5");
  },
  { refusals: true },
);

explore("a file dropped on the election holds voters", async (explorer, page) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["1\n2.9\n8\n"], "voters.txt"));
    return transfer;
  });
  await page.dispatchEvent("#election", "drop", { dataTransfer });
  await explorer.click("#import-apply");
  assert.match(await explorer.text("#outcome"), /Direct winner\s+Greens/);
});

explore("exports hold the answer, and names stay text", async (explorer, page) => {
  await explorer.useCandidates(HOSTILE);
  assert.match(await explorer.text("#proxy-rows"), /<script>alert\(1\)<\/script>/);

  const svg = await explorer.download("#export-svg");
  const parsed = await page.evaluate((text) => {
    const file = new DOMParser().parseFromString(text, "image/svg+xml");
    const count = (selector) => file.querySelectorAll(selector).length;
    return { proxies: count(".proxy"), foreign: count("script, parsererror"), text: file.documentElement.textContent };
  }, svg);
  assert.deepEqual([parsed.proxies, parsed.foreign], [3, 0]);
  assert.match(parsed.text, /<script>alert\(1\)<\/script>/);

  const csv = (await explorer.download("#export-csv")).trim().split("\n");
  assert.equal(csv.length, 4);
  assert.equal(csv[2], "2,5,5,'=1+1,5,5,15/2,7.5");

  const { response } = JSON.parse(await explorer.download("#export-json"));
  assert.deepEqual(response.proxies[1].favorite.names, ["=1+1"]);

  const command = await explorer.copied("#copy-curl");
  assert.deepEqual(JSON.parse(execFileSync("sh", ["-c", command], { stdio: "pipe" })), response);
});

explore("a share link restores the scenario", async (explorer, page) => {
  await explorer.useCandidates(HOSTILE);
  await explorer.fill("#theta", "1/3");
  await explorer.choose("tieBreak", "right");
  await explorer.fill("#ownProxies", "0 10");
  await explorer.fill("#voters", "4 5 6");
  const before = await explorer.text("main");
  const link = await explorer.copied("#share");
  assert.match(link, /#v1\./);
  await explorer.open(link);
  assert.equal(await explorer.text("main"), before);
  assert.ok(await page.isChecked('[name="tieBreak"][value="right"]'));
});

explore("a stored link of format 1 opens whole", async (explorer, page) => {
  await explorer.open(`/${readFileSync(new URL("link-v1.txt", import.meta.url), "utf8").trim()}`);
  const fields = await page
    .locator("main [name]:not([type=radio]), main [name]:checked")
    .evaluateAll((all) => all.map((field) => [field.name, field.value]));
  assert.deepEqual(Object.fromEntries(fields), {
    goal: "budget",
    theta: "1/3",
    budget: "2",
    placement: "restricted",
    method: "optimal",
    tieBreak: "right",
    sites: "0 2 5 8 10",
    rangeFrom: "1",
    rangeTo: "9",
    maxVoterDistance: "4",
    ownProxies: "2 8",
    curveLength: "4",
    voters: "1 6 9",
    voterWeights: "3 1 1",
    rule: "plurality",
  });
  assert.equal(await explorer.text("#about"), "Stored. A note.");
  assert.deepEqual(await page.locator("#figure .name").allTextContents(), ["Å", "B", "C"]);
  assert.ok(await page.isChecked("#show-layers"));
});

explore("a link that cannot be read says why", async (explorer) => {
  await explorer.open("/#v1.AAAA");
  assert.match(await explorer.text("#link-error"), /damaged/);
  await explorer.open(`/#v1.${deflateRawSync('{"positions":7}').toString("base64url")}`);
  assert.match(await explorer.text("#link-error"), /damaged/);
  await explorer.open("/#v2.AAAA");
  assert.match(await explorer.text("#link-error"), /format 2/);
  assert.match(await explorer.text("#headline"), /^5 proxies/);
});

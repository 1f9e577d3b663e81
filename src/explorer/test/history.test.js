import assert from "node:assert/strict";
import { explore } from "./harness.js";
import { chamber } from "./tables.js";

const NORTH = "name,x\nAlpha,0\nBeta,4\nGamma,9\n";

explore("a name left in the search harms neither Back nor smaller data", async (explorer, page) => {
  await explorer.import("senate.csv", chamber(104));
  await explorer.fill("#search", "wick");
  await explorer.back();
  assert.match(await explorer.text("#summary"), /^Germany, 2021 5 proxies are enough/);
  await explorer.fill("#theta", "25%");
  await explorer.forward();
  assert.match(await explorer.text("#about"), /^senate\.csv · 104 candidates/);
  assert.deepEqual([await page.inputValue("#search"), await page.inputValue("#theta")], ["wick", "10%"]);
  await explorer.import("north.csv", NORTH);
  assert.deepEqual((await explorer.saved()).request.candidates, ["0", "4", "9"]);
});

explore("Undo after Back takes back that document's own edit, and goes no further", async (explorer, page) => {
  const state = async () => `${(await explorer.text("#about")).slice(0, 6)} ${await page.inputValue("#theta")}`;
  await explorer.import("senate.csv", chamber(104));
  await explorer.fill("#theta", "13%");
  await explorer.select("#examples", "united-kingdom-2019");
  const example = await state();
  await explorer.back();
  await explorer.click("#undo");
  assert.equal(await state(), "senate 10%");
  await explorer.press("Control+z");
  assert.equal(await state(), "senate 10%");
  await explorer.click("#redo");
  assert.equal(await state(), "senate 13%");
  await explorer.forward();
  assert.equal(await state(), example);
});

/** Has a part of the page throw from now on, as a faulty panel would. */
const sabotage = (page, id) =>
  page.evaluate((wanted) => {
    const find = document.getElementById.bind(document);
    document.getElementById = (asked) => {
      if (asked === wanted && !window.mended) {
        throw new Error("sabotaged");
      }
      return find(asked);
    };
  }, id);

for (const id of ["source", "facts", "claim", "budget-slider"]) {
  explore(
    `a panel that fails on #${id} leaves no claim standing, and the history is written`,
    async (explorer, page) => {
      await sabotage(page, id);
      await explorer.import("north.csv", NORTH);
      assert.doesNotMatch(await page.innerText("#stage"), /5 proxies|0\.758|Greens|Germany/);
      await explorer.reload();
      assert.match(await explorer.text("#summary"), /^north\.csv · 3 candidates 3 proxies are enough/);
      await explorer.back();
      assert.match(await explorer.text("#summary"), /^Germany, 2021 5 proxies/);
    },
    { expected: /sabotaged/ },
  );
}

explore(
  "an answer that could not be shown can be shown again",
  async (explorer, page) => {
    await sabotage(page, "facts");
    await explorer.fill("#theta", "25%");
    assert.match(await explorer.text("#claim"), /^The page could not show the answer/);
    assert.ok(await page.isDisabled("#export-csv"));
    await page.evaluate(() => Object.assign(window, { mended: true }));
    await explorer.click("#show-again");
    assert.match(await explorer.text("#claim"), /^2 proxies/);
  },
  { expected: /sabotaged/ },
);

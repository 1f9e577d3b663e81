import assert from "node:assert/strict";
import { explore } from "./harness.js";
import { chamber } from "./tables.js";

/** Holds back the requests to some routes. The function that it returns lets them all go. */
async function slowDown(page, routes) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(routes, (route) => released.then(() => route.continue()).catch(() => {}));
  return release;
}

/** Records, from now on, every state of the title, the claim and the figure that the page passes through. */
const watch = (page) =>
  page.evaluateHandle(() => {
    const states = [];
    const text = (id) => document.getElementById(id).textContent;
    const dots = () => document.querySelectorAll("#figure .candidate").length;
    const record = () => states.push({ about: text("about"), claim: text("headline"), dots: dots() });
    new MutationObserver(record).observe(document.querySelector("main"), { childList: true, subtree: true });
    return states;
  });

async function assertNoClaim(page) {
  assert.doesNotMatch(await page.innerText("#stage"), /enough|let down|No fewer|its voters/);
  assert.doesNotMatch(await page.innerText("#more"), /P1|witnesses|best for these/);
  assert.ok(await page.isDisabled("#export-figure"));
}

for (const [view, address] of Object.entries({ line: "", map: "plane.html" })) {
  explore(
    `on the ${view}, new data never stand beside the old claim, even after Cancel`,
    async (explorer, page) => {
      await explorer.fill("#theta", "1/2");
      await explorer.import("senate.csv", chamber(20));
      await explorer.click("#show-proxies");
      await explorer.click("#show-curve");
      const old = await page.textContent("#headline");
      const release = await slowDown(page, "**/solve");
      const states = await watch(page);
      await explorer.offerFile("house.csv", chamber(28));
      await page.click("#import-apply");
      await page.waitForSelector("#cancel");
      await assertNoClaim(page);
      await explorer.click("#cancel");
      assert.match(await explorer.text("#summary"), /^house\.csv · 28 candidates No answer: the work was cancelled\.$/);
      await assertNoClaim(page);
      const meanwhile = (await states.jsonValue()).filter(({ about }) => about.startsWith("house"));
      assert.ok(meanwhile.length > 0);
      assert.deepEqual(
        meanwhile.filter(({ claim, dots }) => claim === old || dots > 0),
        [],
      );
      release();
      await explorer.click("#retry");
      assert.match(await explorer.text("#claim"), /enough/);
    },
    { address },
  );

  explore(
    `on the ${view}, an edit withdraws the answer until its own comes`,
    async (explorer, page) => {
      await explorer.click("#show-proxies");
      const release = await slowDown(page, "**/solve");
      await page.fill("#theta", "100%");
      await page.waitForSelector("#cancel");
      await assertNoClaim(page);
      release();
      await explorer.settled();
      assert.match(await explorer.text("#claim"), /^1 proxy is enough/);
      await explorer.fill("#theta", "a lot");
      await assertNoClaim(page);
    },
    { address, refusals: true },
  );
}

explore("an answer that arrives just after other data were opened is dropped", async (explorer, page) => {
  const release = await slowDown(page, "**/solve");
  await Promise.all([page.waitForRequest("**/solve"), page.fill("#theta", "100%")]);
  await page.selectOption("#examples", "united-kingdom-2019");
  const states = await watch(page);
  release();
  await explorer.settled();
  assert.deepEqual([...new Set((await states.jsonValue()).map(({ about }) => about.slice(0, 14)))], ["United Kingdom"]);
});

explore("a curve that is slower than its answer is withdrawn meanwhile", async (explorer, page) => {
  await explorer.click("#show-curve");
  const release = await slowDown(page, "**/tradeoff");
  await page.click("#constraints summary");
  await page.click('[name="placement"][value="restricted"]');
  await page.waitForSelector('#claim :text("8 proxies")');
  assert.ok(await page.isHidden("#curve"));
  release();
  await page.waitForSelector("#curve .point");
});

explore("a button in a withdrawn answer has the focus again when the new one comes", async (explorer, page) => {
  await explorer.click("#show-proxies");
  const release = await slowDown(page, "**/solve");
  await page.click('[aria-label="Pin P5"]');
  await page.waitForSelector("#cancel");
  release();
  await explorer.settled();
  assert.equal(await explorer.focused(), "pin-4");
});

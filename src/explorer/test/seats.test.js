import assert from "node:assert/strict";
import { explore } from "./harness.js";
import { onRectangle } from "./maps.js";

explore("each question shows its own inputs, and the third says whom it counts", async (explorer, page) => {
  const inputs = () => Promise.all(["#theta", "#budget", "#counted"].map((field) => page.isVisible(field)));
  assert.deepEqual(await inputs(), [true, false, false]);
  await explorer.ask("closest");
  assert.deepEqual(await inputs(), [false, true, false]);
  await explorer.ask("best");
  assert.deepEqual(await inputs(), [true, true, true]);
  assert.match(
    await explorer.text("#headline"),
    /^3 seats let down 13\.3% of the votes for these candidates.* go to SPD, CDU and AfD\./,
  );
  assert.match(await explorer.text("#remarks"), /^Seats go to candidates here/);
  // With one seat the tolerance does not stretch to fit.
  await explorer.fill("#budget", "1");
  assert.match(
    await explorer.text("#headline"),
    /^1 seat lets down 56\.8% of the votes for these candidates\. The seat goes to SPD.* ≈0\.758 /,
  );
  await explorer.choose("counted", "scale");
  assert.match(await explorer.text("#claim"), /^1 seat lets down voters on [\d.]+% of the span/);
});

explore("voters who have no part in an answer are said to have none", async (explorer) => {
  await explorer.import("voters.tsv", "selfLR\tage\n1\t30\n4\t41\n4\t52\n7\t63\n");
  await explorer.ask("closest");
  assert.match(await explorer.text("#remarks"), /^The 4 voters play no part in this answer, which holds whoever votes/);
});

onRectangle("the map answers the second question, with its curve", { showCurve: true }, async (explorer, page) => {
  await explorer.ask("closest");
  await explorer.fill("#budget", "2");
  assert.match(
    await explorer.text("#headline"),
    /^With 2 seats, the least tolerance is 60% .* within 3 of .* No choice comes closer/,
  );
  const points = await page.locator("#curve .point").evaluateAll((all) => all.map((point) => point.ariaLabel));
  assert.deepEqual(points, ["1 proxy: 100%", "2 proxies: 60%", "3 proxies: 60%", "4 proxies: 0%"]);
  await explorer.ask("best");
  await explorer.click('[data-key="budget-1"]');
  assert.match(await explorer.text("#claim"), /^1 seat lets down voters on 50% of the region/);
});

onRectangle(
  "the map takes sites and pinned proxies, and says what is in the way",
  {},
  async (explorer, page) => {
    await explorer.fill("#sites", "West: (1, 1)\nEast: (3, 1)\n(1, 2)");
    assert.match(await explorer.text("#headline"), /^2 proxies are enough.* from the 3 sites/);
    assert.match((await explorer.names()).join(" "), /P\d East/);
    assert.equal(await explorer.count("#figure .site"), 3);
    await explorer.fill("#sites", "(1, 1)");
    assert.match(await explorer.text("#remarks"), /In the way: the sites\. A tolerance of 100% would do/);
    await explorer.fill("#sites", "");
    await explorer.fill("#fixedProxies", "(4, 3)");
    assert.match(await explorer.text("#headline"), /^2 proxies are enough.* pinned at \(4, 3\)/);
    await explorer.fill("#ownProxies", "0 0\n4 0");
    assert.match(await explorer.text("#remarks"), /The pinned proxy at \(4, 3\) is missing/);
    await explorer.click("#drop-own");
    await explorer.click('[aria-label^="Pin"][aria-pressed="true"]');
    assert.equal(await page.inputValue("#fixedProxies"), "");
  },
  { refusals: true },
);

explore(
  "an imported scale is one click from being the voters' region",
  async (explorer) => {
    await explorer.import("ches.csv", "party,lrecon,galtan\nA,2,3\nB,7.5,2\nC,6,8\nD,3,6.5\n");
    assert.match(await explorer.text("#claim"), /voters inside the outline/);
    assert.equal(await explorer.text("#cover-scale"), "Cover the whole scale, 0 to 10");
    await explorer.click("#cover-scale");
    assert.match(await explorer.text("#claim"), /voters anywhere from 0 to 10/);
    const { request } = await explorer.saved();
    assert.deepEqual(request.voterRegion.map(({ x, y }) => `${x} ${y}`).sort(), ["0 0", "0 10", "10 0", "10 10"]);
    await explorer.import("voters.csv", "lrecon,galtan\n1,1\n9,1\n5,5\n5,9\n");
    await explorer.click("#region-voters");
    assert.equal(await explorer.page.inputValue("#voterRegion"), "(1, 1) (9, 1) (5, 9)");
  },
  { address: "plane.html" },
);

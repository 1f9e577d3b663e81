import assert from "node:assert/strict";
import { explore } from "./harness.js";

explore("the tour teaches on the live figure, and gives the visitor's work back", async (explorer, page) => {
  await explorer.select("#examples", "united-kingdom-2019");
  await explorer.fill("#theta", "1/3");
  await explorer.click("#accept-tour");
  assert.match(await explorer.text("#tour-text"), /favourite is the nearest candidate\. This voter’s is Greens/);
  assert.ok(await page.isHidden('[data-key="proxy-0"]'));
  await explorer.press("Enter");
  assert.match(await explorer.text("#tour-text"), /nearest proxy .* P2 votes for SPD.* 0\.7143, is the gap/);
  await explorer.press("Enter");
  assert.match(await explorer.text("#tour-text"), /let down, like the hatched ones/);
  assert.equal(await explorer.count("#figure .violations"), 1);
  await explorer.press("Enter");
  assert.match(await explorer.text("#tour-text"), /at 0\.25 it takes 2 proxies/);
  await explorer.fill("#theta-slider", "0.05");
  assert.match(await explorer.text("#tour-text"), /at 0\.05 it takes 6 proxies/);
  await explorer.click("#tour-next");
  assert.equal(await explorer.count("#figure .winner"), 2);
  await explorer.click("#tour-next");
  assert.ok(await page.isHidden("#tour"));
  assert.match(await explorer.text("#about"), /^United Kingdom/);
  assert.equal(await page.inputValue("#theta"), "1/3");
});

explore("the invitation is skipped for good, and the tour stays at hand", async (explorer, page) => {
  await explorer.click("#decline-tour");
  await explorer.reload();
  assert.ok(await page.isHidden("#invitation"));
  await explorer.click("#start-tour");
  await explorer.press("Escape");
  assert.ok(await page.isHidden("#tour"));
  assert.equal(await explorer.focused(), "start-tour");
});

explore("every marked term has an explanation", async (explorer, page) => {
  await explorer.click("#constraints summary");
  for (const unfold of ["#show-proof", "#show-methods", "#show-layers"]) {
    await explorer.click(unfold);
  }
  const meanings = await page.locator("[data-term]").evaluateAll((words) =>
    words.map((word) => {
      word.click();
      return [word.dataset.term, document.querySelector("#meaning div").lastChild.textContent];
    }),
  );
  assert.deepEqual(
    meanings.filter(([, meaning]) => meaning.length < 20),
    [],
  );
  const terms = new Set(meanings.map(([term]) => term));
  assert.ok(["proxy", "θ", "bisector", "witness", "feasibility set"].every((term) => terms.has(term)));
  await explorer.press("Escape");
  assert.ok(await page.isHidden("#meaning"));
});

explore("each example opens on its point", async (explorer, page) => {
  const points = {
    "united-kingdom-2019": ["#outcome", /Direct winner\s+Labour/],
    "evenly-spaced-failure": ["#claim", /^Your 3 proxies let some voters down/],
    "upper-bound-constructions": ["#claim", /^The paper’s construction uses/],
    "restricted-lower-bound": ["#proof-text", /That it takes 6/],
    "unrestricted-beats-restricted": ["#method-rows", /optimum, anywhere\s+3\s[\s\S]*optimum, on candidates\s+4\s/],
    "unrestricted-lower-bound": ["#proof-text", /^The 5 numbered witnesses/],
    "germany-2021": ["#legend", /wins directly: FDP\s+wins by proxy: CDU/],
  };
  assert.equal(await explorer.count("#examples option"), Object.keys(points).length + 1);
  for (const [id, [place, point]] of Object.entries(points)) {
    await explorer.select("#examples", id);
    assert.match(await explorer.text(place), point, id);
    assert.ok(await page.isVisible(place), id);
    assert.equal(
      await explorer.count("#figure .proxy"),
      Number(/(\d+) prox/.exec(await explorer.text("#claim"))[1]),
      id,
    );
  }
});

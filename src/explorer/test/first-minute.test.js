import assert from "node:assert/strict";
import { explore, LAPTOP, PHONE } from "./harness.js";

explore("the tour teaches on the live figure, and gives the visitor's work back", async (explorer, page) => {
  await explorer.select("#examples", "united-kingdom-2019");
  await explorer.fill("#theta", "1/3");
  await explorer.click("#start-tour");
  assert.match(await explorer.text("#tour-text"), /favourite is the nearest candidate\. This voter’s is Greens/);
  assert.ok(await page.isHidden('[data-key="proxy-0"]'));
  await explorer.press("Enter");
  assert.match(await explorer.text("#tour-text"), /nearest proxy .* P2 votes for SPD.* ≈0\.714, is the gap/);
  await explorer.press("Enter");
  assert.match(await explorer.text("#tour-text"), /let down, like the hatched ones/);
  assert.equal(await explorer.count("#figure .let-down"), 1);
  await explorer.press("Enter");
  assert.match(await explorer.text("#tour-text"), /at 25% it takes 2 proxies/);
  await explorer.fill("#theta-slider", "5");
  assert.match(await explorer.text("#tour-text"), /at 5% it takes 6 proxies/);
  await explorer.click("#tour-next");
  assert.equal(await explorer.count("#figure .winner"), 2);
  await explorer.click("#tour-next");
  assert.match(await explorer.text("#tour-text"), /^Line is for .* Plane puts .* Survey needs no positions/);
  await explorer.click("#tour-next");
  assert.ok(await page.isHidden("#tour"));
  assert.match(await explorer.text("#about"), /^United Kingdom/);
  assert.equal(await page.inputValue("#theta"), "1/3");
});

explore("Escape leaves the tour", async (explorer, page) => {
  await explorer.click("#start-tour");
  await explorer.press("Escape");
  assert.ok(await page.isHidden("#tour"));
  assert.equal(await explorer.focused(), "start-tour");
});

/** What is in sight without scrolling. A word is a run of text with a letter in it, in the figure too. */
const firstScreen = (page) =>
  page.evaluate(() => {
    const shown = (element, { width, top }) =>
      element.checkVisibility({ visibilityProperty: true }) && width > 0 && top < innerHeight;
    const words = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const range = new Range();
      range.selectNode(walker.currentNode);
      if (shown(walker.currentNode.parentElement, range.getBoundingClientRect())) {
        words.push(...walker.currentNode.data.split(/\s+/).filter((word) => /\p{L}/u.test(word)));
      }
    }
    const controls = [...document.querySelectorAll("a, button, input, select, textarea, summary")];
    return { words: words.length, controls: controls.filter((one) => shown(one, one.getBoundingClientRect())).length };
  });

for (const [view, address] of Object.entries({ line: "", map: "plane.html" })) {
  explore(
    `the first screen of the ${view} has at most 130 words and 20 controls`,
    async (explorer, page) => {
      await page.hover("#claim");
      const { words, controls } = await firstScreen(page);
      assert.ok(words > 60 && words <= 130, `${words} words`);
      assert.ok(controls > 10 && controls <= 20, `${controls} controls`);
      assert.equal(await explorer.text("#legend"), "candidate proxy its voters");
      assert.equal(await explorer.count("#figure .winner, #figure .electorate"), 0);
    },
    { ...LAPTOP, address },
  );

  explore(
    `on a phone, the ${view}, what a tap says and the slider are on the first screen`,
    async (explorer, page) => {
      const { x, y } = await explorer.centreOf('[data-key="candidate-6"]');
      await page.touchscreen.tap(x - 25, y + 35);
      assert.match(await explorer.text("#voter"), /^A voter at .* favours .* Their proxy P\d votes for/);
      assert.equal(await page.evaluate(() => scrollY), 0);
      for (const part of ["#figure", "#voter", "#theta-slider"]) {
        const box = await page.locator(part).boundingBox();
        assert.ok(box.y + box.height <= PHONE.viewport.height, part);
      }
    },
    { ...PHONE, address },
  );
}

explore(
  "the first screen of the survey has at most 130 words and 20 controls",
  async (explorer, page) => {
    const { words, controls } = await firstScreen(page);
    assert.ok(words > 60 && words <= 130, `${words} words`);
    assert.ok(controls > 10 && controls <= 20, `${controls} controls`);
    assert.match(await explorer.text("#claim"), /The 4 seats go to \w+, \w+, \w+ and \w+\.$/);
  },
  { ...LAPTOP, address: "survey.html" },
);

explore("every marked term has an explanation", async (explorer, page) => {
  await explorer.click("#constraints summary");
  for (const unfold of ["#show-proof", "#show-election", "#show-layers"]) {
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
  assert.ok(["gap", "tolerance", "bisector", "witness", "feasibility set"].every((term) => terms.has(term)));
  await explorer.press("Escape");
  assert.ok(await page.isHidden("#meaning"));
});

explore("each example opens on its point", async (explorer, page) => {
  const points = {
    "united-kingdom-2019": ["#outcome", /Direct winner\s+Labour/],
    "evenly-spaced-failure": ["#claim", /^Your 3 proxies let down voters on/],
    "upper-bound-constructions": ["#claim", /^The paper’s construction uses/],
    "restricted-lower-bound": ["#proof-text", /That it takes 6/],
    "unrestricted-beats-restricted": [
      "#method-rows",
      /optimum, anywhere\s+3\s[\s\S]*optimum, chosen from the candidates\s+4\s/,
    ],
    "unrestricted-lower-bound": ["#proof-text", /^The 5 numbered witnesses/],
    parties: ["#claim", /^4 proxies are enough/],
    "one-axis": ["#claim", /^Your 2 proxies let down/],
    grid: ["#claim", /within 1 of/],
    "germany-2021": ["#claim", /^5 proxies are enough/],
  };
  assert.equal(await explorer.count("#examples option"), Object.keys(points).length + 3);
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

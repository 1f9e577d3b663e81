import assert from "node:assert/strict";
import { overlap } from "./figures.js";
import { explore } from "./harness.js";

/** Two tight camps, which is where labels crowd. */
const camps = (count) =>
  Array.from({ length: count }, (_, i) => [`Member ${i + 1}`, (i % 2) * 10 * count + ((i * 7919) % count)]);

/** Fails if the ink of two names in the figure overlaps. */
async function assertApart(page) {
  const boxes = await page
    .locator("#figure .name")
    .evaluateAll((all) => all.map((name) => name.getBoundingClientRect().toJSON()));
  assert.ok(boxes.length > 1);
  assert.deepEqual(
    boxes.filter((box, i) => boxes.slice(0, i).some((other) => overlap(box, other))),
    [],
  );
}

explore("of 100 candidates, the proxies' favourites and the extremes are named", async (explorer, page) => {
  await explorer.useCandidates(camps(100));
  assert.equal(await explorer.count("#figure .favoured"), await explorer.count("#figure .proxy"));
  assert.ok((await explorer.names()).length <= (await explorer.count("#figure .proxy")) + 2);
  assert.equal((await explorer.names())[0], "Member 1");
  await assertApart(page);
});

explore("10,000 candidates make a small drawing, and zooming in names them", async (explorer, page) => {
  await explorer.useCandidates(camps(10_000));
  assert.ok((await explorer.count("#figure *")) < 3000);
  await assertApart(page);
  const { x, y } = await explorer.centreOf('[data-key="candidate-0"]');
  await page.mouse.move(x + 20, y + 40);
  await page.focus("#figure svg");
  for (let presses = 0; presses < 13; presses++) {
    await page.keyboard.press("+");
  }
  const dots = await explorer.count("#figure .candidate");
  assert.ok(dots > 5 && dots <= 30, `${dots} candidates in sight`);
  assert.equal((await explorer.names()).join(" ").match(/Member/g).length, dots);
  await explorer.fill("#search", "Member 9999");
  assert.equal(await page.inputValue("#names-0"), "Member 9999");
});

explore(
  "a phone's width holds the page, and a finger drags a proxy",
  async (explorer, page) => {
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    await assertApart(page);
    await explorer.swipe("proxy-1", 40);
    await page.waitForSelector("#remarks .broken");
  },
  { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
);

explore("the figure follows the system's theme as it changes", async (_, page) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.waitForSelector('#figure svg > g[fill="#e8ecf2"]');
  assert.equal(await page.evaluate(() => getComputedStyle(document.documentElement).color), "rgb(232, 236, 242)");
});

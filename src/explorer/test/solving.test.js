import assert from "node:assert/strict";
import { explore } from "./harness.js";

explore("opens on a solved real example", async (explorer) => {
  assert.match(await explorer.text("#about"), /^Germany, 2021/);
  assert.match(await explorer.text("#source"), /ParlGov/);
  assert.match(await explorer.text("#headline"), /^5 proxies are enough\. .* within ≈0\.758 /);
  assert.equal(await explorer.count("#figure .proxy"), 5);
  assert.equal(await explorer.count("#figure .name"), 8);
  assert.equal(await explorer.count("#proxy-table tbody tr"), 5);
});

explore("the slider shows the typed tolerance even where there is no answer", async (explorer, page) => {
  await explorer.view("plane");
  await explorer.fill("#theta", "1/4");
  assert.match(await explorer.text("#claim"), /^The plane needs two coordinates/);
  assert.equal(await page.inputValue("#theta-slider"), "25");
});

explore("follows θ, the budget, the placement and the method", async (explorer, page) => {
  await explorer.fill("#theta", "1/4");
  assert.match(await explorer.text("#headline"), /^2 proxies are enough/);
  assert.equal(await page.inputValue("#theta-slider"), "25");
  await explorer.fill("#theta-slider", "10");
  await explorer.choose("placement", "restricted");
  assert.match(await explorer.text("#headline"), /^8 proxies are enough/);
  await explorer.click("#show-methods");
  await explorer.click('[data-key="paper-restricted"]');
  assert.match(await explorer.text("#headline"), /^The paper’s construction uses 8 proxies[\s\S]*at most 18/);
  await explorer.click('[data-key="optimal-restricted"]');
  await explorer.ask("closest");
  await explorer.fill("#budget", "1");
  assert.match(
    await explorer.text("#headline"),
    /^With 1 seat, the least tolerance is 62\.1% .* within ≈4\.71 .* No choice comes closer/,
  );
});

explore("a dragged proxy lets voters down, and the page says whom", async (explorer) => {
  await explorer.drag("proxy-1", 90);
  assert.match(await explorer.text("#headline"), /^Your 5 proxies let down voters on/);
  assert.match(await explorer.text("#remarks"), /favours FDP\. Their proxy P2 votes for SPD, ≈2\.28 from FDP/);
  assert.equal(await explorer.count("#figure .let-down"), 1);
  await explorer.click("#drop-own");
  assert.equal(await explorer.count("#figure .let-down"), 0);
  assert.ok(await explorer.page.evaluate(() => document.activeElement.matches("#figure svg")));
});

explore("typed proxies are checked, and arrow keys move them", async (explorer, page) => {
  await explorer.fill("#ownProxies", await page.getAttribute("#ownProxies", "placeholder"));
  assert.match(await explorer.text("#headline"), /^Your 5 proxies represent everyone/);
  for (let presses = 0; presses < 2; presses++) {
    await page.press('[data-key="proxy-0"]', "ArrowRight");
    await explorer.settled();
  }
  assert.match(await explorer.text("#remarks"), /favours Greens\. .* votes for The Left/);
  assert.equal(await page.evaluate(() => document.activeElement.dataset.key), "proxy-0");
});

explore("arrow keys move a proxy in exact steps, however fast, and past its neighbour", async (explorer, page) => {
  await explorer.click("#show-proxies");
  await page.focus('[data-key="proxy-1"]');
  await explorer.press("ArrowRight");
  assert.match(await page.inputValue("#ownProxies"), /^0\.715 3\.481 /);
  await explorer.press("ArrowLeft");
  assert.match(await explorer.text("#proxy-table"), /P2\s+3\.431\s/);
  for (let presses = 0; presses < 6; presses++) {
    await page.keyboard.press("Shift+ArrowRight");
  }
  await explorer.settled();
  assert.match(await page.inputValue("#ownProxies"), / 6\.431 /);
  assert.equal(await explorer.focused(), "proxy-2");
});

explore("the wheel scrolls the page, and zooms only with Ctrl", async (explorer, page) => {
  const ticks = () => page.locator("#figure .axis text").allTextContents();
  const before = await ticks();
  const { x, y } = await explorer.centreOf("#figure svg");
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, 40);
  await page.waitForFunction(() => scrollY > 0);
  assert.deepEqual(await ticks(), before);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.waitForFunction(() => document.querySelectorAll("#figure .candidate").length < 8);
});

explore("the curve has the optimum and the exact worst case, and no other line", async (explorer, page) => {
  await explorer.click("#show-curve");
  assert.equal(await explorer.count("#curve path[stroke-width='2'], #curve path[stroke-dasharray]"), 2);
  // At θ = 1/5 the worst case is 5 anywhere, where the paper's bound is 7. The optimum has a point at that height.
  const levels = [...(await page.getAttribute("#curve .worst", "d")).matchAll(/[,V]([\d.]+)H/g)].map(
    (match) => match[1],
  );
  assert.match(await page.getAttribute('[data-key="budget-5"]', "transform"), new RegExp(`,${levels[3]}\\)`));
});

explore("pointing at the line follows a voter", async (explorer, page) => {
  const { x, y } = await explorer.centreOf('[data-key="candidate-1"]');
  await page.mouse.move(x, y + 40);
  await page.waitForSelector("#voter strong");
  assert.match(await explorer.text("#voter"), /favours Greens\. Their proxy P2 votes for SPD, ≈0\.714 from Greens/);
});

explore("candidates can be added, renamed, dragged and removed", async (explorer, page) => {
  await explorer.fill("#names-0", "Linke");
  assert.match(await explorer.text("#proxy-table tbody tr:first-child"), /Linke/);
  await explorer.drag("candidate-0", 60);
  assert.ok(Number(await page.inputValue("#positions-0")) > 1.5);
  await explorer.click('[aria-label="Remove Linke"]');
  assert.equal(await explorer.count("#figure .candidate"), 7);
  await explorer.click("#add-candidate");
  await explorer.fill("#positions-7", "1/3");
  assert.match(await explorer.text("#proxy-table tbody tr:first-child"), /Candidate 8/);
  const { x, y } = await explorer.centreOf('[data-key="candidate-0"]');
  await page.mouse.dblclick(x + 100, y);
  await explorer.settled();
  assert.equal(await explorer.count("#figure .candidate"), 9);
});

explore("each question has its own curve, whose points set its input", async (explorer, page) => {
  await explorer.click("#show-curve");
  await explorer.click('[data-key="budget-3"]');
  assert.match(await explorer.text("#headline"), /^3 proxies are enough.* within ≈1\.48 /);
  for (const [question, title] of Object.entries({ closest: /least tolerance/, best: /share let down/ })) {
    await explorer.ask(question);
    assert.match(await explorer.text("#tradeoff-title"), title);
    const [, share] = (await page.getAttribute('[data-key="budget-2"]', "aria-label")).split(": ");
    await explorer.click('[data-key="budget-2"]');
    assert.equal(await page.inputValue("#budget"), "2");
    assert.ok((await explorer.text("#claim")).includes(share), share);
  }
});

explore("feasibility sets show layer by layer", async (explorer) => {
  await explorer.click("#show-layers");
  assert.equal(await explorer.count("#figure .layer"), 5);
  await explorer.fill("#layer", "2");
  assert.equal(await explorer.count("#figure .layer"), 2);
});

explore(
  "errors appear beside their field",
  async (explorer, page) => {
    await explorer.fill("#theta", "3/2");
    assert.match(await explorer.text('[data-error-for="theta"]'), /0.* 1/);
    assert.equal(await page.getAttribute("#theta", "aria-invalid"), "true");
    assert.ok(await page.isDisabled("#export-csv"));
    await explorer.fill("#theta", "0.1");
    await explorer.fill("#positions-2", "left");
    assert.match(await explorer.text("#positions-2-message"), /left/);
    assert.equal(await page.getAttribute("#theta", "aria-invalid"), "false");
    await explorer.fill("#positions-2", "3");
    await explorer.fill("#sites", "1 9");
    assert.match(await explorer.text("#headline"), /^No arrangement/);
  },
  { refusals: true },
);

/** Holds back the answer for one θ until it is released. */
async function delay(page, theta) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/solve", async (route) => {
    if (route.request().postDataJSON().theta === theta) {
      await released;
    }
    await route.continue();
  });
  return release;
}

explore("a late answer does not overwrite a newer one", async (explorer, page) => {
  const release = await delay(page, "1");
  await Promise.all([page.waitForRequest("**/solve"), page.fill("#theta", "1")]);
  await explorer.fill("#theta", "0");
  release();
  await page.unrouteAll({ behavior: "wait" });
  await explorer.settled();
  assert.match(await explorer.text("#headline"), /^8 proxies are enough/);
});

explore("long work shows progress, and can be cancelled and tried again", async (explorer, page) => {
  const release = await delay(page, "1");
  await page.fill("#theta", "1");
  await explorer.click("#cancel");
  assert.equal(await explorer.text("#stopped-text"), "Cancelled.");
  release();
  await explorer.click("#retry");
  assert.match(await explorer.text("#headline"), /^1 proxy is enough/);
});

explore("Swagger UI executes the examples as they open", async (explorer, page) => {
  await page.goto(await page.locator("footer a").evaluate(({ href }) => href));
  for (const [route, field] of Object.entries({
    solve: "proxies",
    import: "positions",
    "import/preview": "columns",
    "import/survey": "answers",
  })) {
    const operation = `.opblock:has([data-path="/api/v1/${route}"])`;
    await page.click(`${operation} .opblock-summary-control`);
    await page.click(`${operation} .execute`);
    assert.match(
      await explorer.text(`${operation} .live-responses-table tbody`),
      new RegExp(`^200.*"${field}"`),
      route,
    );
  }
});

explore("a list with two readings is refused beside its field", async (explorer) => {
  await explorer.useVoters("2\t100\n8\t5\n3\t40");
  assert.match(await explorer.text("#new-voters-message"), /looks like a table/);
  await explorer.useVoters("2,5\n8\n3");
  assert.match(await explorer.text("#outcome"), /Direct winner/i);
  await explorer.fill("#ownProxies", "2,8");
  assert.match(await explorer.text('[data-error-for="ownProxies"]'), /one number or two/);
  await explorer.fill("#ownProxies", "2, 8");
  assert.match(await explorer.text("#headline"), /^Your 2 proxies/);
});

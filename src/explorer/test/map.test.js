import assert from "node:assert/strict";
import { explore, PHONE } from "./harness.js";
import { cutSearchesShort, linkTo, onRectangle, RECTANGLE, screenPoint } from "./maps.js";

async function clickAt(explorer, x, y, options) {
  await explorer.page.mouse.click(...(await screenPoint(explorer, x, y)), options);
  await explorer.settled();
}

async function pointAt(explorer, x, y) {
  await explorer.page.mouse.move(...(await screenPoint(explorer, x, y)));
  return explorer.text("#voter");
}

/** The area of the polygons in some paths, as a share of the rectangle's. */
async function shareDrawn(explorer, selector) {
  const paths = await explorer.page.locator(selector).evaluateAll((all) => all.map((path) => path.getAttribute("d")));
  const areas = paths.flatMap((d) =>
    d.match(/M[^Z]*/g).map((polygon) => {
      const corners = polygon.match(/[-\d.]+,[-\d.]+/g).map((pair) => pair.split(",").map(Number));
      const twice = corners.map(([x, y], i) => x * corners.at(i - 1)[1] - y * corners.at(i - 1)[0]);
      return Math.abs(twice.reduce((sum, term) => sum + term)) / 2;
    }),
  );
  const [[left, bottom], [right, top]] = [await screenPoint(explorer, 0, 0), await screenPoint(explorer, 4, 3)];
  return areas.map((area) => Number((area / (right - left) / (bottom - top)).toFixed(2)));
}

explore(
  "both views show one scenario, and share its steps to undo",
  async (explorer, page) => {
    assert.match(
      await explorer.text("#headline"),
      /^4 proxies are enough.*No fewer will do\. Proxies are chosen from the candidates/,
    );
    assert.equal(await explorer.count("#figure .name"), 12);
    await explorer.fill("#theta", "30%");
    await explorer.view("line");
    assert.match(page.url(), /\/$/);
    assert.equal(await explorer.text("#about"), "Twelve made-up parties");
    assert.equal(await page.inputValue("#theta"), "30%");
    await explorer.fill("#margin", "0.1");
    await explorer.view("plane");
    assert.match(await explorer.text("#remarks"), /Kept, but idle here: the margin\./);
    assert.doesNotMatch(await explorer.text("#headline"), /margin/);
    for (let steps = 0; steps < 2; steps++) {
      await explorer.click("#undo");
    }
    assert.match(page.url(), /plane\.html$/);
    assert.equal(await page.inputValue("#theta"), "45%");
  },
  { address: "plane.html" },
);

explore("neighbouring cells differ in colour", async (explorer, page) => {
  await explorer.select("#examples", "grid");
  await explorer.fill("#tolerance", "0");
  const cells = await page.locator("#figure .share").evaluateAll((all) =>
    all.map((cell) => ({
      fill: cell.getAttribute("fill"),
      corners: [...new Set(cell.getAttribute("d").match(/[\d.]+,[\d.]+/g))],
    })),
  );
  const pairs = cells.flatMap((a, i) => cells.slice(0, i).map((b) => [a, b]));
  const neighbours = pairs.filter(([a, b]) => a.corners.filter((corner) => b.corners.includes(corner)).length > 1);
  assert.equal(neighbours.length, 40);
  assert.deepEqual(
    neighbours.filter(([a, b]) => a.fill === b.fill),
    [],
  );
});

explore(
  "the proxies that fail on two axes do represent everyone on the first",
  async (explorer, page) => {
    await explorer.select("#examples", "one-axis");
    assert.match(await explorer.text("#claim"), /^Your 2 proxies let down voters on/);
    const { request } = await explorer.saved();
    const [candidates, proxies] = [request.candidates, request.proxies].map((points) => points.map(({ x }) => x));
    const data = { candidates, proxies, theta: request.theta };
    const onLine = await page.request.post(new URL("api/v1/verify", page.url()).href, { data });
    assert.equal((await onLine.json()).representative, true);
  },
  { address: "plane.html" },
);

onRectangle("θ and the tolerance follow each other", { showFavourites: true }, async (explorer, page) => {
  assert.match(
    await explorer.text("#headline"),
    /^2 proxies are enough.* voters inside the outline, every vote lands within 3 of/,
  );
  assert.equal(await page.getAttribute("#tolerance", "placeholder"), "3");
  assert.deepEqual(await shareDrawn(explorer, ".cells"), [0.25, 0.25, 0.25, 0.25]);
  assert.deepEqual(await shareDrawn(explorer, ".share"), [0.5, 0.5]);
  await explorer.fill("#tolerance", "2.99999999999999999");
  assert.match(await explorer.text("#claim"), /^4 proxies/);
  await explorer.fill("#tolerance", "5");
  assert.match(await explorer.text("#claim"), /^1 proxy is enough/);
  assert.equal(await page.getAttribute("#theta", "placeholder"), "100%");
  await explorer.fill("#secondPositions-2", "4");
  assert.equal(await page.getAttribute("#theta", "placeholder"), "88.4%");
});

onRectangle(
  "a click chooses or drops a proxy, and those let down are hatched",
  { ownProxies: "0 0" },
  async (explorer, page) => {
    assert.match(
      await explorer.text("#remarks"),
      /^The worst case: .* favours C\. Their proxy P1 votes for A, 5 from C\./,
    );
    assert.deepEqual(await shareDrawn(explorer, ".let-down"), [0.25, 0.25]);
    await clickAt(explorer, 4, 0);
    assert.match(await explorer.text("#claim"), /^Your 2 proxies represent everyone/);
    assert.equal(await explorer.count(".let-down"), 0);
    assert.equal(await page.getAttribute('[aria-label="Proxy on B"]', "aria-pressed"), "true");
    await clickAt(explorer, 0, 0);
    await clickAt(explorer, 4, 0);
    assert.equal(await page.inputValue("#ownProxies"), "4 0");
    assert.match(await explorer.text("#toast"), /The last proxy stays/);
    await explorer.click('[aria-label="Proxy on D"]');
    await explorer.click('[aria-label="Drop P1"]');
    assert.equal(await page.inputValue("#ownProxies"), "0 3");
    await explorer.click("#drop-own");
    assert.match(await explorer.text("#claim"), /^2 proxies are enough/);
    await explorer.click('[aria-label="Drop P1"]');
    await explorer.click("#undo");
    assert.equal(await explorer.count("#drop-own"), 0);
  },
);

onRectangle(
  "a proxy is dragged in one step, and snaps to a candidate",
  { ownProxies: "0 0\n4 0" },
  async (explorer, page) => {
    const [[left, bottom], [right, top]] = [await screenPoint(explorer, 0, 0), await screenPoint(explorer, 4, 3)];
    await explorer.drag("proxy-1", -(right - left) / 4, (top - bottom) / 3);
    const [x, y] = (await page.inputValue("#ownProxies")).split("\n")[1].split(" ").map(Number);
    assert.ok(Math.hypot(x - 3, y - 1) < 0.03, `${x} ${y}`);
    assert.match(await explorer.text("#legend"), /to its favourite/);
    await explorer.press("Control+z");
    assert.equal(await page.inputValue("#ownProxies"), "0 0\n4 0");
    await explorer.drag("proxy-1", -3, top - bottom + 3);
    assert.equal(await page.inputValue("#ownProxies"), "0 0\n4 3");
  },
);

onRectangle("candidates are dragged, added by a double click, and removed", {}, async (explorer, page) => {
  await clickAt(explorer, 2, 2, { clickCount: 2 });
  assert.equal(await page.inputValue("#names-4"), "Candidate 5");
  assert.ok(Math.abs((await page.inputValue("#secondPositions-4")) - 2) < 0.03);
  await explorer.click('[aria-label="Remove Candidate 5"]');
  await explorer.fill("#ownProxies", "(0, 0); (4, 0)");
  await explorer.drag("candidate-3", 0, 60);
  assert.ok((await page.inputValue("#secondPositions-3")) < 2.8);
  assert.equal(await explorer.count("#figure .candidate"), 4);
});

onRectangle("pointing follows a voter, by exact distances", { ownProxies: "0 0" }, async (explorer) => {
  assert.match(await pointAt(explorer, 1, 2), /favours D\. Their proxy P1 votes for A, 3 from D\.$/);
  assert.match(await pointAt(explorer, 3, 1), /favours B\. .* 4 from B, so they are let down\.$/);
  assert.match(await pointAt(explorer, 4.1, 1), /outside the outline/);
  await explorer.fill("#ownProxies", "2 0");
  assert.match(await pointAt(explorer, 1, 2), /is torn between A and B, up to 5 from D, so/);
  await explorer.fill("#ownProxies", "1.99999999999999999 0");
  assert.match(await pointAt(explorer, 1, 2), /votes for A, 3 from D\.$/);
});

onRectangle(
  "the keyboard follows a voter, and chooses and moves proxies",
  { ownProxies: "0 0" },
  async (explorer, page) => {
    await page.focus("#figure svg");
    await explorer.press("Shift+ArrowUp");
    assert.match(await explorer.text("#voter"), /is torn between C and D/);
    await explorer.press("Shift+ArrowRight");
    await explorer.press("Enter");
    assert.equal(await page.inputValue("#ownProxies"), "0 0\n4 3");
    assert.match(await explorer.text("#voter"), /favours C\. Their proxy P2/);
    await explorer.press("m");
    const [, x, y] = /at \((\S+), (\S+)\)/.exec(await explorer.text("#voter"));
    assert.equal(await page.inputValue("#ownProxies"), `0 0\n${x} ${y}`);
  },
);

onRectangle(
  "a finger chooses a proxy and drags one upwards, without scrolling the page",
  { ownProxies: "0 0" },
  async (explorer, page) => {
    await page.touchscreen.tap(...(await screenPoint(explorer, 4, 0)));
    await page.waitForSelector('[data-key="proxy-1"]');
    await explorer.swipe("proxy-1", 0, -80);
    await explorer.settled();
    assert.match(await page.inputValue("#ownProxies"), /^0 0\n4 1\.\d+$/);
    assert.equal(await page.evaluate(() => scrollY), 0);
  },
  PHONE,
);

explore(
  "a search that is cut short says so, and a longer one settles it",
  async (explorer, page) => {
    await cutSearchesShort(page);
    await explorer.open(linkTo(RECTANGLE));
    assert.match(await explorer.text("#claim"), /^4 proxies are enough/);
    assert.match(await explorer.text("#conditions"), /^Fewer might do.* at least 2\./);
    await explorer.click("#export-figure");
    assert.match(await explorer.download("#publish-svg"), /Fewer might do/);
    await explorer.press("Escape");
    await explorer.click("#search-longer");
    assert.match(await explorer.text("#headline"), /^2 proxies are enough.*No fewer will do/);
    // The first search falls short again, but what the longer one found came along.
    await explorer.open(await explorer.copied("#share"));
    assert.match(await explorer.text("#headline"), /^2 proxies are enough.*No fewer will do/);
    for (const foundProxies of ["0 0\n0 3", "1 1\n3 1"]) {
      await explorer.open(linkTo({ ...RECTANGLE, foundProxies }));
      assert.match(await explorer.text("#claim"), /^4 proxies/, "proxies that fail, or stand elsewhere, are not taken");
    }
  },
  { address: "plane.html" },
);

onRectangle(
  "errors appear beside their field, in the page's words",
  {},
  async (explorer) => {
    await explorer.fill("#theta", "200");
    assert.match(await explorer.text('[data-error-for="theta"]'), /0.* 1/);
    await explorer.fill("#theta", "0.3333333333333333");
    assert.match(await explorer.text("#facts"), /is not 1\/3/);
    await explorer.fill("#ownProxies", "1 1\n2");
    assert.match(await explorer.text('[data-error-for="ownProxies"]'), /^Item 2: A proxy is two numbers/);
    await explorer.fill("#ownProxies", "1 1\n2 north");
    assert.match(await explorer.text('[data-error-for="ownProxies"]'), /^Item 2: "north"/);
    await explorer.fill("#ownProxies", "");
    await explorer.fill("#secondPositions-2", "up");
    assert.match(await explorer.text("#secondPositions-2-message"), /"up"/);
    await explorer.fill("#secondPositions-2", "0");
    await explorer.fill("#secondPositions-3", "0");
    assert.match(await explorer.text("#main-error"), /one line/);
    assert.doesNotMatch(await explorer.text("#main-error"), /\//);
    await explorer.click("#to-line");
    assert.match(await explorer.text("#claim"), /are enough/);
  },
  { refusals: true },
);

explore(
  "more candidates than the search takes can still be chosen among",
  async (explorer) => {
    const rows = Array.from({ length: 6400 }, (_, i) => `${i % 80},${Math.floor(i / 80)}`);
    await explorer.offerFile("grid.csv", `x,y\n${rows.join("\n")}\n`);
    await explorer.click("#import-apply");
    assert.match(await explorer.text("#claim"), /^This is too much to search/);
    await explorer.click('[aria-label="Proxy on candidate 1"]');
    assert.match(await explorer.text("#claim"), /^Your 1 proxy lets down voters on/);
    await explorer.click("#export-figure");
    assert.match((await explorer.download("#publish-svg")).replace(/<.*?>/g, " "), /worst\s+2,000\s+parts\s+of/);
  },
  { address: "plane.html", refusals: true },
);

import assert from "node:assert/strict";
import { explore } from "./harness.js";
import { cutSearchesShort, linkTo, onRectangle, RECTANGLE } from "./maps.js";

explore("the least tolerance can be typed back, as a share or in units", async (explorer) => {
  for (const seats of [1, 2, 3, 4, 5]) {
    await explorer.ask("closest");
    await explorer.fill("#budget", String(seats));
    const [, theta, units] = /is (\S+) of the span.* within ≈?(\S+) of/.exec(await explorer.text("#claim"));
    await explorer.ask("fewest");
    for (const [field, value] of Object.entries({ theta, tolerance: units })) {
      await explorer.fill(`#${field}`, value);
      assert.match(await explorer.text("#claim"), new RegExp(`^${seats} prox`), `${value} for ${seats}`);
    }
  }
});

explore("a point of the curve puts a short percentage in the box", async (explorer, page) => {
  await explorer.click("#show-curve");
  for (const seats of [2, 4, 7]) {
    await explorer.click(`[data-key="budget-${seats}"]`);
    assert.match(await page.inputValue("#theta"), /^\d+(\.\d\d?)?%$/);
    assert.match(await explorer.text("#claim"), new RegExp(`^${seats} prox`));
  }
});

explore("10 means 10%, and a length in percent is a share of the span", async (explorer) => {
  await explorer.fill("#theta", "25");
  assert.match(await explorer.text("#claim"), /^2 proxies/);
  assert.equal(await explorer.text("#theta-reading"), "That is 25%.");
  await explorer.fill("#theta", "250");
  assert.match(await explorer.text('[data-error-for="theta"]'), /from 0% to 100%/);
  await explorer.fill("#tolerance", "50%");
  await explorer.fill("#margin", "5%");
  await explorer.fill("#maxVoterDistance", "50%");
  assert.match(await explorer.text("#headline"), /within ≈3\.79 .* margin of 0\.37924; no voter is over 3\.7924 /);
});

explore(
  "several named pins can share a line",
  async (explorer) => {
    await explorer.fill("#theta", "1");
    for (const [text, names] of Object.entries({
      "Ann: 3.431, Bob: 7.4": ["Ann", "Bob"],
      "Ann: 3,43; Bob: 7,4": ["Ann", "Bob"],
      "Ann: 3 Bob: 7 Cy: (8, 1)": ["Ann", "Bob", "Cy"],
      "3.431, Bob: 7.4": [undefined, "Bob"],
      "SMITH, Al: 3, 5 Stars: 7": ["SMITH, Al", "5 Stars"],
    })) {
      await explorer.fill("#fixedProxies", text);
      const { request } = await explorer.saved();
      assert.deepEqual(
        request.fixedProxyNames.map((name) => name || undefined),
        names,
        text,
      );
    }
  },
  { refusals: true },
);

explore("imported names that look like a list stay whole", async (explorer) => {
  await explorer.fill("#theta", "1");
  await explorer.offerFile("wards.csv", 'name,x\n"Ward: 3, North",2\n"2019, Smith",5\nBo,7\n');
  await explorer.choose("role", "sites");
  await explorer.click("#import-apply");
  await explorer.reload();
  assert.deepEqual((await explorer.saved()).request.siteNames, ["Ward: 3, North", "2019, Smith", "Bo"]);
});

explore("one end of the range is enough", async (explorer) => {
  await explorer.fill("#rangeFrom", "-100");
  assert.match(await explorer.text("#headline"), /^5 proxies .* anywhere from −100 up\.$/);
  await explorer.fill("#rangeFrom", "");
  await explorer.fill("#rangeTo", "9");
  await explorer.fill("#ownProxies", "-500 9.5");
  assert.match(await explorer.text("#conditions"), /anywhere up to 9\.$/);
  assert.match(await explorer.text("#remarks"), /The proxy at 9\.5 is outside the range/);
});

explore(
  "only what is in the way is offered to go",
  async (explorer, page) => {
    await explorer.fill("#fixedProxies", "8.8");
    await explorer.fill("#sites", "8 9");
    assert.equal(await explorer.count("#unpin-all"), 0);
    await explorer.click("#drop-sites");
    assert.match(await explorer.text("#claim"), /are enough/);
    assert.equal(await page.inputValue("#fixedProxies"), "8.8");
  },
  { refusals: true },
);

explore(
  "a pin at an impossible place stays in sight, and can be dragged back",
  async (explorer, page) => {
    await explorer.choose("placement", "restricted");
    await explorer.fill("#fixedProxies", "4.7");
    assert.match(await explorer.text("#claim"), /^No arrangement/);
    const [from, to] = [
      await explorer.centreOf('[data-key="pin-marker-0"]'),
      await explorer.centreOf('[data-key="candidate-2"]'),
    ];
    await explorer.drag("pin-marker-0", to.x - from.x);
    assert.match(await explorer.text("#claim"), /are enough/);
    assert.equal(await page.inputValue("#fixedProxies"), await page.inputValue("#positions-2"));
  },
  { refusals: true },
);

onRectangle(
  "on the map too, a pin stays in sight where nothing can be arranged",
  { sites: "(0, 0)", fixedProxies: "(1, 1)" },
  async (explorer) => {
    assert.match(await explorer.text("#claim"), /^No arrangement/);
    assert.equal(await explorer.count("#figure .stranded"), 1);
  },
  { refusals: true },
);

explore("there is a way back from a construction to the conditions", async (explorer, page) => {
  for (const way of ["#to-optimum", "#back-to-optimum"]) {
    await explorer.select("#examples", "upper-bound-constructions");
    await explorer.click(way);
    await explorer.unfold("#margin");
    assert.ok(await page.isVisible("#margin"));
  }
});

explore(
  "any choice that is not proved best offers a longer search",
  async (explorer, page) => {
    await page.route("**/plane/minimize-let-down", async (route) => {
      const json = await (await route.fetch()).json();
      await route.fulfill({ json: { ...json, optimal: !route.request().postDataJSON().timeLimitMillis } });
    });
    await explorer.ask("best");
    await explorer.fill("#theta", "20%");
    assert.match(await explorer.text("#conditions"), /a better choice may exist/);
    await explorer.click("#search-longer");
    await explorer.reload();
    assert.match(await explorer.text("#conditions"), /No choice does better/);
  },
  { address: "plane.html" },
);

explore("a reload keeps what a longer search has proved, for that question only", async (explorer, page) => {
  await cutSearchesShort(page, 1);
  await explorer.open(linkTo(RECTANGLE));
  assert.match(await explorer.text("#conditions"), /at least 1\./);
  await explorer.click("#search-longer");
  await explorer.reload();
  assert.match(await explorer.text("#headline"), /^2 proxies are enough.*No fewer will do/);
  await explorer.fill("#theta", "0.7");
  assert.match(await explorer.text("#conditions"), /at least 1\./);
});

explore(
  "a fault of the service can be tried again",
  async (explorer, page) => {
    const json = { type: "urn:proxyline:problem:internal-error", status: 500, detail: "The service is at fault." };
    await page.route("**/solve", (route) => route.fulfill({ status: 500, json }), { times: 1 });
    await explorer.fill("#theta", "25%");
    await explorer.click("#retry");
    assert.match(await explorer.text("#claim"), /^2 proxies/);
  },
  { expected: /status of 500/ },
);

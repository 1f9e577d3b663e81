import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { explore } from "./harness.js";

explore(
  "the headline names every condition, and so does the curve",
  async (explorer) => {
    assert.equal(await explorer.text("#conditions"), "No fewer will do. Proxies may be anywhere.");
    await explorer.choose("placement", "restricted");
    assert.match(await explorer.text("#headline"), /^8 proxies are enough.* Proxies are chosen from the candidates\.$/);
    for (const [field, value] of Object.entries({
      theta: "1/2",
      sites: "1 2 3 4 5 6 7 8 9",
      rangeTo: "9",
      rangeFrom: "2",
      maxVoterDistance: "2",
      margin: "0.01",
      topK: "2",
      fixedProxies: "5",
      tieExceptions: "4 6",
    })) {
      await explorer.fill(`#${field}`, value);
    }
    const clauses =
      "Proxies are chosen from the 9 sites from 2 to 9; ties go left except at 4 and 6; each has a margin of 0.01; everyone has 2 favourites; one is pinned at 5; no voter is over 2 from their proxy.";
    for (const place of ["#headline", "#curve-note"]) {
      const text = await explorer.text(place);
      assert.ok(text.endsWith(clauses), text);
    }
    assert.equal(await explorer.count("#curve-legend [data-term]"), 0, "the worst case is for the plain problem only");
  },
  { refusals: true },
);

explore(
  "own proxies are checked against every condition",
  async (explorer) => {
    await explorer.fill("#theta", "1");
    await explorer.fill("#ownProxies", "2 8.8");
    assert.match(await explorer.text("#claim"), /^Your 2 proxies represent everyone/);
    await explorer.choose("placement", "restricted");
    assert.match(await explorer.text("#claim"), /^Your 2 proxies break a condition/);
    assert.match(await explorer.text("#remarks"), /The proxy at 2 is not on a candidate/);
    for (const [field, value, complaint] of [
      ["sites", "2 5", /The proxy at 8\.8 is not on a site/],
      ["rangeFrom", "3", /The proxy at 2 is outside the range/],
      ["rangeTo", "8", /The proxies at 2 and 8\.8 are outside the range/],
      ["fixedProxies", "4", /The pinned proxy at 4 is missing/],
      ["maxVoterDistance", "1", /The voter at 5\.4 is 3\.4 from their proxy/],
    ]) {
      await explorer.fill(`#${field}`, value);
      assert.match(await explorer.text("#remarks"), complaint);
    }
    await explorer.select("#examples", "germany-2021");
    await explorer.ask("closest");
    await explorer.fill("#budget", "1");
    await explorer.fill("#ownProxies", "3 7");
    assert.match(await explorer.text("#claim"), /break a condition/);
    assert.match(await explorer.text("#remarks"), /You have only 1 seat/);
  },
  { refusals: true },
);

explore("the tolerance can be typed in the scale's units, and θ follows", async (explorer, page) => {
  await explorer.fill("#tolerance", "1.8962");
  assert.equal(await page.getAttribute("#theta", "placeholder"), "25%");
  assert.match(await explorer.text("#claim"), /^2 proxies .* within ≈1\.9 /);
  await explorer.fill("#theta", "1/2");
  assert.deepEqual(
    [await page.inputValue("#tolerance"), await page.getAttribute("#tolerance", "placeholder")],
    ["", "≈3.79"],
  );
});

explore(
  "errors are the service's own findings, which name no field of a request",
  async (explorer, page) => {
    for (const [field, value] of [
      ["theta", ""],
      ["theta", "half"],
      ["tolerance", "-1"],
      ["topK", "9"],
      ["maxVoterDistance", "-1"],
      ["margin", "-1"],
      ["rangeFrom", "left"],
    ]) {
      await explorer.select("#examples", "germany-2021");
      await explorer.unfold(`#${field}`);
      const [response] = await Promise.all([
        page.waitForResponse((one) => one.status() === 422),
        explorer.fill(`#${field}`, value),
      ]);
      const [{ finding }] = (await response.json()).errors;
      const shown = await page.locator("main .error:visible").allInnerTexts();
      assert.deepEqual(shown, [finding], field);
      assert.doesNotMatch(finding, /[a-z][A-Z]|theta/);
    }
    await explorer.open();
    await explorer.ask("closest");
    for (const budget of ["0", "x", "1.5"]) {
      await explorer.fill("#budget", budget);
      assert.match(await explorer.text('[data-error-for="budget"]'), /whole number of seats/);
    }
  },
  { refusals: true },
);

explore(
  "conditions that cannot be met say which tolerance would do, or that none would",
  async (explorer, page) => {
    await explorer.fill("#sites", "2 5 8");
    assert.equal(await explorer.text("#remarks p"), "In the way: the sites. A tolerance of 32.1% would do.");
    assert.doesNotMatch(await explorer.text("#stage"), /solver|further/i);
    await explorer.click("#workable-theta");
    assert.match(await explorer.text("#claim"), /are enough/);
    await explorer.fill("#maxVoterDistance", "0.1");
    assert.match(await explorer.text("#remarks"), /No tolerance helps/);
    await explorer.fill("#maxVoterDistance", "2");
    await explorer.ask("closest");
    await explorer.fill("#budget", "1");
    await explorer.click("#more-seats");
    assert.equal(await page.inputValue("#budget"), "3");
  },
  { refusals: true },
);

explore("a failure on the span and none among the voters are told as one story", async (explorer) => {
  await explorer.drag("proxy-1", 12);
  assert.match(await explorer.text("#claim"), /^Your 5 proxies let down voters on [\d.]+% of the span/);
  assert.doesNotMatch(await explorer.text("#stage"), /\b0%/);
  await explorer.click("#show-election");
  assert.match(
    await explorer.text("#remarks"),
    /Of the votes for these candidates, none happen to stand in such places/,
  );
});

explore(
  "what stands in the way is named",
  async (explorer) => {
    await explorer.fill("#margin", "2");
    assert.match(await explorer.text("#claim"), /^No arrangement/);
    assert.match(await explorer.text("#remarks"), /In the way: the margin\./);
    await explorer.fill("#margin", "");
    await explorer.choose("placement", "restricted");
    await explorer.fill("#fixedProxies", "4.7");
    assert.match(await explorer.text("#remarks"), /In the way: the proxy pinned at 4\.7/);
    await explorer.click("#unpin-all");
    await explorer.choose("placement", "unrestricted");
    await explorer.fill("#maxVoterDistance", "0.25");
    assert.match(await explorer.text("#curve-note"), /take at least 16 proxies/);
  },
  { refusals: true },
);

explore(
  "a dragged proxy can be pinned, and the rest are solved around it",
  async (explorer, page) => {
    await explorer.drag("proxy-2", -30);
    const place = (await page.inputValue("#ownProxies")).split(" ")[2];
    await explorer.click("#pin-moved");
    assert.equal(await page.inputValue("#fixedProxies"), place);
    assert.match(await explorer.text("#headline"), new RegExp(`are enough[^]*pinned at ${place}`));
    await explorer.drag("proxy-2", 12);
    assert.ok(Number(await page.inputValue("#fixedProxies")) > Number(place));
    await explorer.click('[aria-label="Pin P3"][aria-pressed="true"]');
    assert.equal(await page.inputValue("#fixedProxies"), "");
    assert.equal(await explorer.focused(), "pin-2");
    await page.focus('[data-key="proxy-4"]');
    await explorer.press("p");
    assert.equal(await page.inputValue("#fixedProxies"), "8.8");
  },
  { refusals: true },
);

explore("named sites say who the proxies are, and a margin is drawn to scale as doubt", async (explorer, page) => {
  await explorer.fill("#theta", "1/4");
  await explorer.fill("#sites", "Ann: the elder: 2.5684\nBo: 7\n0 10");
  assert.deepEqual(await page.locator("#figure .proxy-name").allTextContents(), ["P1", "Ann: the elder", "P2", "Bo"]);
  assert.match(await explorer.text("#proxy-table"), /P2 Bo\s+7\s/);
  assert.match(await explorer.download("#export-csv"), /,proxy_names\n.*,Ann: the elder\n/);
  await explorer.fill("#margin", "0.1");
  const wedge = await page.locator("#figure .margin").first().getAttribute("d");
  const [from, to] = /L([\d.]+),.*?H([\d.]+)/.exec(wedge).slice(1).map(Number);
  const tolerance = Number(/h([\d.]+)/.exec(await page.getAttribute("#figure .tolerance", "d"))[1]);
  assert.ok(Math.abs((to - from) / tolerance - 0.2 / 1.8962) < 0.001);
  assert.match(await explorer.text("#legend"), /where it may look for its favourite/);
  await explorer.fill("#sites", "");
  await explorer.fill("#ownProxies", "1 3");
  assert.match(await explorer.text("#remarks"), /A margin is no room to move in/);
});

explore("with two favourites each, the bands and the probe list both", async (explorer, page) => {
  await explorer.fill("#topK", "2");
  await explorer.fill("#ownProxies", "1 8");
  await explorer.click("#show-favourites");
  assert.match(await page.textContent("#figure"), /favour Greens and SPD/);
  assert.match(await explorer.text("#remarks"), /favours \S+ and \S+\. Their proxy P\d votes for .+ and /);
  const { x, y } = await explorer.centreOf('[data-key="candidate-2"]');
  await page.mouse.move(x, y + 40);
  assert.match(
    await explorer.text("#voter"),
    /favours Greens and SPD\. Their proxy P1 votes for The Left and Greens, ≈1\.72 from theirs/,
  );
});

explore("the constructions stand beside the optimum", async (explorer, page) => {
  await explorer.click("#show-methods");
  assert.match(
    await explorer.text("#method-rows"),
    /optimum, anywhere\s+5\s[\s\S]*tight construction, anywhere\s+\d+\s+10%\s+10\s[\s\S]*paper’s construction, anywhere\s+\d+\s+10%\s+15\s/,
  );
  await explorer.choose("placement", "restricted");
  await explorer.click('[data-key="tight-unrestricted"]');
  assert.match(
    await explorer.text("#headline"),
    /^The tight construction uses \d+ proxies.* at most 10\. Proxies may be anywhere/,
  );
  assert.equal(await explorer.focused(), "tight-unrestricted");
  await page.click('#methods [data-term="construction"]');
  assert.match(await explorer.text("#meaning"), /not been peer-reviewed/);
});

explore("why not fewer: witnesses, a sentence, and files that the checker accepts", async (explorer) => {
  await explorer.click("#show-proof");
  assert.equal(await explorer.count("#figure .witness"), 5);
  assert.match(
    await explorer.text("#proof-text"),
    /^The 5 numbered witnesses favour The Left, .* No candidate is within 0\.75848 of two/,
  );
  await explorer.choose("placement", "restricted");
  assert.match(await explorer.text("#proof-text"), /That it takes 8 cannot be seen from witnesses alone/);
  await explorer.ask("closest");
  assert.equal(await explorer.text("#proof-title"), "Why no closer?");
  assert.match(await explorer.text("#proof-text"), /^Take the next smaller tolerance/);

  const cwd = mkdtempSync(join(tmpdir(), "proxyline-proof-"));
  try {
    const files = {
      "check_proof.py": "#proof-files a",
      "request.json": "#proof-request",
      "answer.json": "#proof-answer",
    };
    for (const [name, selector] of Object.entries(files)) {
      writeFileSync(join(cwd, name), await explorer.download(selector));
    }
    assert.doesNotThrow(() => execFileSync("python3", Object.keys(files), { cwd }));
  } finally {
    rmSync(cwd, { recursive: true });
  }
  await explorer.fill("#budget", "8");
  assert.equal(await explorer.text("#proof-text"), "No tolerance is smaller than 0.");
});

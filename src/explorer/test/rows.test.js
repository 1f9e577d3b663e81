import assert from "node:assert/strict";
import { explore } from "./harness.js";
import { onRectangle } from "./maps.js";
import { PARTIES, VOTERS } from "./tables.js";

const REFUSALS = { refusals: true };

/** Types over what a field holds, key by key. */
async function retype(explorer, selector, text) {
  await explorer.fill(selector, "");
  await explorer.page.keyboard.type(text);
  await explorer.settled();
}

explore(
  "a voter keeps their name and weight while others are typed, added and removed",
  async (explorer) => {
    const rows = async () => [
      await explorer.voters("names"),
      await explorer.voters(),
      await explorer.voters("weights"),
    ];
    await explorer.useVoters("Ann: 1\nBo: 3\nCy: 8", "1", "2", "9");
    await retype(explorer, "#voter-positions-0", "-1 / 2");
    await explorer.fill("#new-voters", "2 3");
    await explorer.click("#add-voter");
    await explorer.click('[aria-label="Remove the voter Bo"]');
    assert.deepEqual(await rows(), ["Ann Cy  ", "-1 / 2 8 2 3", "1 9  "]);
    assert.match(await explorer.text("#outcome"), /Median voter 8/);
    for (const half of ["1/", "", "1 2", "a,b;%"]) {
      await explorer.fill("#voter-positions-1", half);
      await explorer.reload();
      assert.deepEqual(await rows(), ["Ann Cy  ", `-1 / 2 ${half} 2 3`, "1 9 1 1"]);
      assert.notEqual(await explorer.text("#voter-positions-1-message"), "");
    }
  },
  REFUSALS,
);

onRectangle(
  "on the map, a voter without a second coordinate is asked for it in their row",
  { voters: "1 3", secondVoters: "1 2" },
  async (explorer) => {
    await explorer.fill("#new-voters", "2");
    await explorer.click("#add-voter");
    assert.notEqual(await explorer.text("#voter-secondPositions-2-message"), "");
    await explorer.fill("#voter-secondPositions-2", "0.5");
    assert.match(await explorer.text("#legend"), /the 3 voters/);
  },
  REFUSALS,
);

onRectangle(
  "of two at one place one holds the seat, and a name as a pin gives it to the other",
  { sites: "Ann: (0, 0)\nBo Lee: (0, 0)", fillSeats: true, budget: "1" },
  async (explorer) => {
    for (const view of ["plane", "line"]) {
      await explorer.view(view);
      await explorer.fill("#fixedProxies", "");
      assert.match(await explorer.text("#claim"), /The seat goes to Ann\.$/);
      assert.match(await explorer.text("#remarks"), /At the same place: Bo Lee as Ann\./);
      await retype(explorer, "#fixedProxies", "bo lee");
      assert.match(await explorer.text("#claim"), /The seat goes to Bo Lee\.$/);
      await explorer.fill("#fixedProxies", "Zed");
      assert.match(await explorer.text('[data-error-for="fixedProxies"]'), /whole name of one site or candidate/);
    }
  },
  REFUSALS,
);

explore(
  "a pin follows its candidate through a new name, and goes when they do",
  async (explorer, page) => {
    await explorer.useCandidates([
      ["Ann", 0],
      ["Anna", 4],
      ["Cy", 9],
    ]);
    await explorer.fill("#fixedProxies", "Anna");
    await retype(explorer, "#names-1", "Ann Lee");
    await retype(explorer, "#positions-1", "4.5");
    await explorer.click('[aria-label="Remove Ann"]');
    assert.equal(await page.inputValue("#fixedProxies"), "Ann Lee: 4.5");
    await explorer.click("#add-candidate");
    await explorer.click('[aria-label="Remove Ann Lee"]');
    assert.equal(await page.inputValue("#fixedProxies"), "");
    assert.match(await explorer.text("#toast"), /no longer pinned: Ann Lee/);
  },
  REFUSALS,
);

onRectangle(
  "a pin follows its site while that is typed over",
  { sites: "Ann: (0, 0)\nCy: (4, 0)", fixedProxies: "Cy: (4, 0)", theta: "1" },
  async (explorer, page) => {
    await explorer.click("#sites");
    for (const key of ["Control+End", "Backspace", "Backspace", "3", ")", "Home", "L", "u"]) {
      await explorer.press(key);
    }
    assert.equal(await page.inputValue("#fixedProxies"), "LuCy: (4, 3)");
    await explorer.fill("#sites", "Ann: (0, 0)");
    assert.equal(await page.inputValue("#fixedProxies"), "");
  },
  REFUSALS,
);

explore("namesakes are told apart by their rows, and each can be found", async (explorer) => {
  await explorer.import("members.csv", "name,x,votes\nAnn,0,1\nBo,4,1\nAnn,9,5\n");
  await explorer.ask("best");
  await explorer.fill("#budget", "1");
  assert.match(await explorer.text("#claim"), /The seat goes to Ann \(row 3\)\.$/);
  assert.match(await explorer.download("#export-voters"), /\n1,Ann \(row 1\),1,Ann \(row 3\),true\n2,Bo,/);
  await explorer.fill("#search", "ann");
  await explorer.click('#voter button:text("Ann (row 3)")');
  assert.match(await explorer.text("#voter"), /^Ann \(row 3\) \(circled\) is at 9, and has a seat/);
});

explore(
  "Columns… on the same file is one edit, which keeps the title and the conditions",
  async (explorer, page) => {
    await explorer.import("parties.csv", PARTIES);
    const set = {
      title: "Ours",
      axisTitle: "Fees",
      voterRegion: "(-9, -9) (9, -9) (0, 9)",
      fixedProxies: "Red: (-4, -1)",
    };
    for (const [field, value] of Object.entries(set)) {
      await explorer.fill(`#${field}`, value);
    }
    await explorer.click("#change-columns");
    await explorer.click('#mixed :text("North (5 rows)")');
    await explorer.click("#import-apply");
    for (const [field, value] of Object.entries(set)) {
      assert.equal(await page.inputValue(`#${field}`), value);
    }
    assert.deepEqual([await explorer.documents(), await explorer.count("#figure .candidate")], [["Ours"], 5]);
    await explorer.click("#undo");
    assert.equal(await explorer.count("#figure .candidate"), 7);
  },
  { address: "plane.html" },
);

explore("one country's voters beside another's parties are in doubt, whichever come first", async (explorer) => {
  const only = (table, country) =>
    table
      .split("\n")
      .filter((line, i) => i === 0 || line.startsWith(country))
      .join("\n");
  const parties = () => explorer.import("parties.csv", only(PARTIES, "South").replace("country", "cntry"));
  await parties();
  await explorer.import("voters.csv", only(VOTERS, "North"));
  assert.match(await explorer.text("#claim"), /rows with country: North, and the candidates those with cntry: South/);
  await explorer.click("#keep-voters");
  await parties();
  assert.match(await explorer.text("#claim"), /^Do the voters belong/);
  await explorer.import("voters.csv", VOTERS);
  assert.match(await explorer.text("#claim"), /^Do the voters belong .* country: North or South/);
});

explore(
  "a pin that is set after the old ones were taken out is not stale",
  async (explorer) => {
    await explorer.fill("#fixedProxies", "5");
    await explorer.import("other.csv", "name,x\nA,0\nB,40\nC,90\n");
    assert.match(await explorer.text("#claim"), /^Do the pins belong/);
    await explorer.fill("#fixedProxies", "");
    await explorer.click('[aria-label="Pin P1"]');
    assert.match(await explorer.text("#claim"), /^3 proxies are enough/);
  },
  REFUSALS,
);

explore(
  "each way out that is offered leads to an arrangement",
  async (explorer, page) => {
    for (const [field, value] of Object.entries({ sites: "1 2", rangeFrom: "8", margin: "3" })) {
      await explorer.fill(`#${field}`, value);
    }
    const ways = await page.locator("#remarks [id^=drop-]").evaluateAll((all) => all.map(({ id }) => id));
    assert.ok(ways.length > 0);
    for (const way of ways) {
      await explorer.click(`#${way}`);
      assert.match(await explorer.text("#claim"), /are enough/, way);
      await explorer.click("#undo");
    }
  },
  REFUSALS,
);

explore("a share below 0 or above 100 is told the same range", async (explorer) => {
  for (const [view, field] of Object.entries({ line: "theta", survey: "allowedGap" })) {
    await explorer.view(view);
    for (const value of ["-5", "101"]) {
      await explorer.fill(`#${field}`, value);
      assert.match(await explorer.text(`[data-error-for="${field}"]`), /from 0% to 100%/);
    }
  }
});

for (const [address, route] of Object.entries({ "plane.html": "plane/solve", "survey.html": "survey/choose" })) {
  explore(`a longer search at ${route} ends with the service's own reason`, async (explorer, page) => {
    const reasons = [
      ["work", "It reached the limit on work."],
      ["busy", "The service was busy."],
      ["time-limit", "Time was up."],
    ];
    await page.route(`**/${route}`, async (call) => {
      const [code, finding] = reasons.pop();
      const lowerBound = route.startsWith("plane") ? 1 : { exact: "0", approx: 0 };
      const json = { ...(await (await call.fetch()).json()), optimal: false, lowerBound };
      await call.fulfill({ json: { ...json, noticeDetails: [{ code: `cut-short-${code}`, finding }] } });
    });
    await explorer.open(address);
    await explorer.click("#search-longer");
    assert.match(await explorer.text("#remarks"), /^The service was busy\. Search longer/);
    await explorer.click("#search-longer");
    assert.equal(await explorer.text("#remarks"), "It reached the limit on work.");
  });
}

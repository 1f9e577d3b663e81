import assert from "node:assert/strict";
import { explore, LAPTOP } from "./harness.js";
import { chamber, PARTIES, VOTERS } from "./tables.js";

explore(
  "a newcomer chooses 4 seats for real voters, and reads who they are and who is let down",
  async (explorer, page) => {
    await explorer.offerFile("advice_parties.csv", PARTIES);
    await explorer.click('#mixed :text("North (5 rows)")');
    await explorer.click("#import-apply");
    await explorer.import("advice_voters.csv", VOTERS);
    assert.match(await explorer.text("#remarks"), /^The 50 voters play no part in this answer/);
    await explorer.click("#serve-voters");
    await explorer.fill("#budget", "4");
    for (const view of ["line", "plane"]) {
      await explorer.view(view);
      assert.match(await explorer.text("#claim"), /^4 seats let down 5% of the 50 voters, by weight\./);
      const [, holders] = /The seats go to (.*)\.$/.exec(await explorer.text("#claim"));
      assert.deepEqual(holders.split(/, | and /).sort(), ["Blue", "Green", "Navy", "Red"]);
      assert.match(await explorer.text("#about"), /Voters: advice_voters\.csv; country: North; weighted by weight$/);
      assert.ok(await page.isVisible("#figure .electorate.letDown"));
      assert.match(await explorer.text("#proxy-table"), /Share of the vote/);
    }
    await explorer.choose("counted", "scale");
    assert.match(await explorer.text("#claim"), /^4 seats let down voters on [\d.]+% of the region/);
    assert.match(await explorer.text("#remarks"), /play no part in this answer, which counts the whole scale/);
  },
  { ...LAPTOP, refusals: true },
);

explore(
  "a newcomer takes the Senate from the line to the map without importing again",
  async (explorer, page) => {
    await explorer.import("S117_members.csv", chamber(104));
    assert.ok((await explorer.names()).length < 15);
    page.on("request", (request) => assert.doesNotMatch(request.url(), /import/));
    await explorer.view("plane");
    assert.match(await explorer.text("#summary"), /^S117_members\.csv · 104 candidates \d+ proxies are enough/);
    assert.deepEqual(await page.locator("#figure .axis-title").allTextContents(), ["nominate_dim2", "nominate_dim1"]);
    const fills = await page
      .locator("#figure .candidate")
      .evaluateAll((dots) => dots.map((dot) => dot.getAttribute("fill")));
    assert.deepEqual([fills.length, new Set(fills).size], [104, 2]);
    assert.match(await explorer.text("#legend"), /^party_code 100 200 /);
    await explorer.click("#try-wider");
    assert.match((await explorer.names()).join(" "), /P1 [A-Z]+/);
  },
  LAPTOP,
);

explore(
  "a newcomer finds a member by name, in both views",
  async (explorer) => {
    await explorer.import("S117_members.csv", chamber(104));
    await explorer.fill("#theta", "25%");
    await explorer.click("#zoom-in");
    await explorer.fill("#search", "fordbarbar");
    for (const view of ["line", "plane"]) {
      await explorer.view(view);
      assert.equal(await explorer.count("#figure .found"), 1);
      assert.match((await explorer.names()).join(" "), /FORDBARBAR, Pat Lee, III/);
      assert.match(await explorer.text("#voter"), /^FORDBARBAR, Pat Lee, III \(circled\) is at .* goes to P\d/);
    }
    await explorer.fill("#search", "wick");
    assert.match(await explorer.text("#voter"), /^8 matches, circled: WICKBARBAR, Pat Lee WICKDENBAR/);
    await explorer.click("#match-1");
    assert.match(await explorer.text("#voter"), /^WICKDENBAR, Pat Lee, III \(circled\)/);
    await explorer.fill("#search", "nobody");
    assert.equal(await explorer.text("#voter"), "Nobody has that name.");
  },
  LAPTOP,
);

explore("the proof lists a chamber's members by their surnames", async (explorer) => {
  await explorer.import("S117_members.csv", chamber(104));
  assert.match(
    await explorer.text("#proof-text"),
    /witnesses favour ([A-Z]+( \/ [A-Z]+)?, )+[A-Z]+( \/ [A-Z]+)? and [A-Z]+( \/ [A-Z]+)?\./,
  );
});

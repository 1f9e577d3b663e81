import assert from "node:assert/strict";
import { explore } from "./harness.js";
import { PARTIES as TWO_COUNTRIES, VOTERS } from "./tables.js";

const PARTIES = `country;year;party;left_right;vote_share
North;2020;Alpha;0;20
North;2020;Beta;3,5;45
North;2020;Gamma;NA;5
North;2020;Delta;10;30
North;2016;Alpha;1;60
South;1999;Omega;7;100
`;

const filter = (column) => `[aria-label="Filter by ${column}"]`;

explore("a table is imported by sight, with nothing typed", async (explorer, page) => {
  let uploads = 0;
  page.on("request", (request) => {
    uploads += request.url().includes("/import") ? 1 : 0;
  });
  await explorer.offerFile("parties.csv", PARTIES);
  assert.equal(await explorer.count("#import-rows tbody tr"), 6);
  for (const [menu, column] of Object.entries({ position: "left_right", name: "party", weight: "vote_share" })) {
    assert.equal(await page.inputValue(`#${menu}Column`), column);
  }
  await explorer.select(filter("country"), "North");
  assert.deepEqual(await page.locator(`${filter("year")} option`).allTextContents(), ["All", "2016 (1)", "2020 (4)"]);
  await page.focus(filter("year"));
  await explorer.select(filter("year"), "2020");
  assert.equal(await explorer.focused(), "filter-year");
  assert.match(await explorer.text("#import-result"), /^3 positions[\s\S]*1 row skipped[\s\S]*4 \(Gamma\)/);
  assert.equal(uploads, 6);
  await explorer.click("#import-apply");
  assert.deepEqual(await explorer.names(), ["Alpha", "Beta", "Delta"]);
  assert.equal(await page.inputValue("#positions-1"), "3.5");
  assert.match(await explorer.text("#outcome"), /Direct winner\s+Beta/);
  assert.match(await explorer.text("#about"), /country: North; year: 2020; 1 of 4 rows skipped/);
  await explorer.back();
  assert.match(await explorer.text("#about"), /^Germany/);
});

explore("a filter takes a second value, and can be removed", async (explorer) => {
  await explorer.offerFile("parties.csv", PARTIES);
  await explorer.select(filter("year"), "2016");
  await explorer.select('[aria-label="Another value of year"]', "1999");
  assert.match(await explorer.text("#import-result"), /^2 positions\. Alpha 1 · Omega 7/);
  await explorer.click('[aria-label="Remove the filter on year"]');
  assert.match(await explorer.text("#import-result"), /^5 positions/);
});

explore(
  "a value beyond the listed ones can be typed, and is sent once",
  async (explorer, page) => {
    const rows = Array.from({ length: 800 }, (_, i) => `Town ${1000 + (i >> 1)},${i}`);
    await explorer.offerFile("towns.csv", `town,position\n${rows.join("\n")}\n`);
    await explorer.select(filter("town"), { label: "Type a value…" });
    const asked = [];
    page.on("request", (request) => request.url().includes("/preview") && asked.push(request.url()));
    await page.keyboard.type("Town 1399");
    await explorer.press("Enter");
    assert.match(await explorer.text("#import-result"), /^2 positions/);
    assert.equal(asked.length, 1);
  },
  { refusals: true },
);

explore(
  "suspected codes for no answer are dropped with a click",
  async (explorer) => {
    await explorer.offerFile("survey.csv", "lrscale\n3\n88\n4\n77\n7\n2\n0\n10\n5\n");
    await explorer.choose("role", "voters");
    assert.doesNotMatch(await explorer.text("#importer"), /missing=/);
    await explorer.click('#import-error :text("They are true answers")');
    assert.match(await explorer.text("#import-result"), /^9 positions/);
    await explorer.click('[aria-label="Take back: They are true answers"]');
    await explorer.click('#import-error :text("Means no answer: 77, 88")');
    await explorer.click("#import-apply");
    assert.equal(await explorer.voters(), "3 4 7 2 0 10 5");
  },
  { refusals: true },
);

explore(
  "an unnamed column can be chosen, here for the names of sites",
  async (explorer, page) => {
    await explorer.offerFile("r.csv", '"","coord1D"\n"Ann",2.5684\n"Bo",7\n');
    await explorer.choose("role", "sites");
    await explorer.select("#nameColumn", { label: "unnamed (column 1)" });
    await explorer.click("#import-apply");
    assert.equal(await page.inputValue("#sites"), "Ann: 2.5684\nBo: 7");
  },
  { refusals: true },
);

explore(
  "the service's advice is a button, and text among the numbers can be dropped",
  async (explorer, page) => {
    await explorer.offerFile("form.csv", "name,position\nWho?,Where?\nA,1\nB,DK\nC,3\nD,4\nE,5\n");
    assert.equal(await page.getAttribute("#import-apply", "aria-disabled"), "true");
    await explorer.click('#import-error :text("First row of data: 3")');
    assert.match(await explorer.text("#import-error"), /"DK" is not a number/);
    await explorer.click('#import-error :text("Means no answer: DK")');
    assert.match(await explorer.text("#import-result"), /^4 positions/);
  },
  { refusals: true },
);

explore("a file dropped on the election holds voters", async (explorer, page) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["1\n2.9\n8\n"], "sample.txt"));
    return transfer;
  });
  await page.dispatchEvent("#election", "drop", { dataTransfer });
  await explorer.settled();
  await explorer.click("#import-apply");
  assert.match(await explorer.text("#outcome"), /Direct winner\s+Greens/);
});

const SURVEY = `party,lrgen,lrecon,galtan
Alpha,1,2,3
Beta,5,7,2
Gamma,9,6,9
Delta,4,3,7
`;

explore(
  "picking one column changes no other",
  async (explorer, page) => {
    await explorer.offerFile("survey.csv", SURVEY);
    const columns = () =>
      Promise.all(["position", "secondPosition", "name"].map((use) => page.inputValue(`#${use}Column`)));
    const [, y] = await columns();
    const x = ["lrecon", "galtan"].find((column) => column !== y);
    await explorer.select("#positionColumn", x);
    assert.deepEqual(await columns(), [x, y, "party"]);
  },
  { address: "plane.html" },
);

explore(
  "new candidates keep the voters, the margin, the pins and a typed tolerance",
  async (explorer, page) => {
    const kept = { margin: "0.01", fixedProxies: "5", tolerance: "4" };
    await explorer.useVoters("1 4 8");
    for (const [field, value] of Object.entries(kept)) {
      await explorer.fill(`#${field}`, value);
    }
    await explorer.import("survey.csv", SURVEY);
    assert.equal(await explorer.voters(), "1 4 8");
    for (const [field, value] of Object.entries(kept)) {
      assert.equal(await page.inputValue(`#${field}`), value, field);
    }
    await explorer.click("#keep-voters");
    await explorer.click("#keep-fixedProxies");
    assert.match(await explorer.text("#summary"), /^survey\.csv.* within 4 of .* margin of 0\.01; one is pinned at 5/);
  },
  { refusals: true },
);

explore("a second column with gaps costs the line no row, and the map asks for one", async (explorer, page) => {
  await explorer.import("gaps.csv", "name,x,y\nA,0,0\nB,4,0\nC,0,3\nD,1,\n");
  assert.deepEqual(await explorer.names(), ["A / C", "D", "B"]);
  assert.match(await explorer.text("#facts"), /2 candidates/);
  await explorer.view("plane");
  assert.match(await explorer.text("#claim"), /^The plane needs two coordinates/);
  await explorer.click("#pick-second");
  await explorer.select("#secondPositionColumn", "y");
  await explorer.click("#import-apply");
  assert.match(await explorer.text("#about"), /3 candidates; 1 of 4 rows skipped/);
  assert.match(page.url(), /plane\.html$/);
  assert.equal(await explorer.count("#figure .candidate"), 3);
});

explore("three candidates on one position are counted as three", async (explorer) => {
  await explorer.useCandidates([
    ["A", 1],
    ["B", 1],
    ["C", 1],
    ["D", 5],
  ]);
  assert.match(await explorer.text("#facts"), /3 candidates/);
});

explore(
  "voters may come before their candidates, and keep their weights and both coordinates",
  async (explorer) => {
    await explorer.offerFile("advice_voters.csv", VOTERS);
    await explorer.click('#mixed :text("North (50 rows)")');
    await explorer.click("#import-apply");
    await explorer.import("advice_parties.csv", TWO_COUNTRIES);
    await explorer.ask("best");
    await explorer.fill("#budget", "4");
    await explorer.view("plane");
    assert.match(await explorer.text("#summary"), /5 candidates; country: North .* 5% of the 50 voters, by weight/);
  },
  { refusals: true },
);

explore("a filter that was changed and then cancelled is forgotten", async (explorer) => {
  await explorer.offerFile("advice_parties.csv", TWO_COUNTRIES);
  await explorer.click('#mixed :text("North (5 rows)")');
  await explorer.click("#import-apply");
  await explorer.click("#change-columns");
  await explorer.select(filter("country"), "South");
  await explorer.click("#import-cancel");
  await explorer.offerFile("advice_voters.csv", VOTERS);
  assert.match(await explorer.text("#import-result"), /^50 positions/);
  await explorer.click("#import-cancel");
  await explorer.click("#change-columns");
  assert.match(await explorer.text("#import-result"), /^5 positions/);
});

explore(
  "a busy service costs no column, and is tried again inside the dialog",
  async (explorer, page) => {
    const json = { type: "urn:proxyline:problem:busy", status: 503, detail: "The service is busy." };
    await page.route(/\/import\?/, (route) => route.fulfill({ status: 503, json }), { times: 1 });
    await explorer.offerFile("parties.csv", "name,x,y\nA,0,0\nB,4,0\nC,0,3\n");
    await explorer.click("#retry");
    assert.match(await explorer.text("#import-result"), /^3 positions\. A \(0, 0\)/);
  },
  { expected: /status of 503/ },
);

explore("a second position that is left out is said to be, and can be had", async (explorer) => {
  await explorer.offerFile("gaps.csv", "name,x,y\nA,0,0\nB,4,0\nC,0,3\nD,1,\n");
  assert.match(await explorer.text("#import-result"), /^4 positions.* y, is left out.* no value in 1 row/);
  await explorer.click("#take-second");
  assert.match(await explorer.text("#import-result"), /^3 positions\. A \(0, 0\)/);
});

explore(
  "columns are matched between files whatever their case, and their names fit their menus",
  async (explorer, page) => {
    await explorer.import("parties.csv", "party,economy,society\nA,0,1\nB,4,0\nC,1,3\n");
    for (const role of ["voters", "sites"]) {
      await explorer.offerFile("people.csv", "party_name_in_english,Society,Economy\nX,1,2\nY,3,4\n");
      await explorer.choose("role", role);
      assert.match(await explorer.text("#import-result"), /^2 positions\. X \(2, 1\)/);
      const [width, needed] = await page.locator("#nameColumn").evaluate((menu) => {
        const ruler = Object.assign(document.createElement("canvas").getContext("2d"), {
          font: getComputedStyle(menu).font,
        });
        return [menu.clientWidth, ruler.measureText(menu.value).width];
      });
      assert.ok(needed > 100 && width > needed + 20, `${width} for ${needed}`);
      await explorer.click("#import-cancel");
    }
  },
);

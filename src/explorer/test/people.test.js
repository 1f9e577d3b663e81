import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { explore } from "./harness.js";
import { linkTo, onRectangle, screenPoint } from "./maps.js";
import { PARTIES, VOTERS } from "./tables.js";

const manual = (name) => readFileSync(new URL(`../../../docs/seats/${name}`, import.meta.url), "utf8");

explore("retyping every candidate leaves nothing of the example", async (explorer, page) => {
  await explorer.ask("best");
  await explorer.fill("#title", "Ours");
  await explorer.fill("#positions-0", "5");
  assert.match(await explorer.text("#remarks"), /^The votes are those of the candidates before your edit/);
  for (const row of [1, 2, 3, 4, 5, 6, 7]) {
    await explorer.fill(`#positions-${row}`, String(13 * row));
  }
  assert.equal(await explorer.text("#about"), "Ours");
  assert.match(await explorer.text("#claim"), /of the span/);
  assert.equal(await explorer.count("#figure .axis-title"), 0);
  assert.match(await explorer.text("#outcome"), /^An election needs voters/);
  await explorer.fill("#title", "Our club");
  await explorer.fill("#axisTitle", "Fee");
  await explorer.fill("#positions-0", "6");
  await explorer.reload();
  assert.deepEqual([await explorer.text("#about"), await page.textContent("#figure .axis-title")], ["Our club", "Fee"]);
});

for (const [view, address] of Object.entries({ line: "", map: "plane.html" })) {
  explore(
    `the ${view} has a blank start`,
    async (explorer) => {
      await explorer.select("#examples", "blank");
      assert.match(await explorer.text("#summary"), /^There are no candidates yet/);
      await explorer.click("#type-candidates");
      assert.equal(await explorer.focused(), "names-0");
      await explorer.click("#add-candidate");
      assert.match(await explorer.text("#claim"), /are enough/);
      const { scenario } = await explorer.saved();
      assert.deepEqual([scenario.title, scenario.axisTitle, scenario.voters], ["", "", ""]);
    },
    { address },
  );
}

async function importNorth(explorer) {
  await explorer.offerFile("advice_parties.csv", PARTIES);
  await explorer.click('#mixed :text("North (5 rows)")');
  await explorer.click("#import-apply");
  await explorer.import("advice_voters.csv", VOTERS);
  await explorer.click("#serve-voters");
  await explorer.fill("#budget", "4");
  await explorer.fill("#theta", "10%");
}

explore(
  "voters are in doubt when the candidates' columns or rows change, and one click mends it",
  async (explorer) => {
    await importNorth(explorer);
    const followed = async () => (await explorer.download("#export-voters")).replace(/^(\d+,[^,]*),[^,]*/gm, "$1");
    const before = await followed();
    await explorer.click("#change-columns");
    await explorer.select("#positionColumn", "cult");
    await explorer.select("#secondPositionColumn", "econ");
    await explorer.click("#import-apply");
    await explorer.reload();
    assert.match(
      await explorer.text("#claim"),
      /^Do the voters belong .* on econ and cult, and the candidates on cult and econ/,
    );
    assert.equal(await explorer.count("body.withdrawn"), 1);
    await explorer.click("#swap-voters");
    assert.equal(await followed(), before);
    assert.equal(await explorer.count("#keep-voters"), 0);

    await explorer.open();
    await importNorth(explorer);
    await explorer.click("#change-columns");
    await explorer.select('[aria-label="Filter by country"]', "South");
    await explorer.click("#import-apply");
    assert.match(
      await explorer.text("#claim"),
      /rows with country: North, and the candidates those with country: South/,
    );
    await explorer.click("#reimport-voters");
    await explorer.click("#import-apply");
    assert.match(await explorer.text("#summary"), /Voters: advice_voters\.csv; country: South.* of the 1 voter/);
    assert.equal(await explorer.count("#keep-voters"), 0);
  },
  { address: "plane.html", refusals: true },
);

explore(
  "typed voters, sites and pins are in doubt beside other candidates, until they are kept or removed",
  async (explorer, page) => {
    await explorer.useVoters("1 4 8");
    for (const [field, value] of Object.entries({ theta: "1", sites: "2 5", fixedProxies: "5" })) {
      await explorer.fill(`#${field}`, value);
    }
    await explorer.import("other.csv", "name,x\nA,0\nB,40\nC,90\n");

    for (const remedy of ["#keep-voters", "#remove-sites", "#remove-pins"]) {
      assert.match(await explorer.text("#claim"), /^Do the \w+ belong to these/);
      await explorer.click(remedy);
    }
    assert.equal(await explorer.count("body.withdrawn"), 0);
    const values = await Promise.all(["#sites", "#fixedProxies"].map((field) => page.inputValue(field)));
    assert.deepEqual([await explorer.voters(), ...values], ["1 4 8", "", ""]);
  },
);

explore(
  "a region goes with its candidates, and the whole scale holds every voter",
  async (explorer, page) => {
    await explorer.import("ches.csv", "party,lrecon,galtan\nA,2,3\nB,7.5,2\nC,6,8\nD,3,6.5\n");
    await explorer.click("#cover-scale");
    await explorer.import("small.csv", "party,x,y\nA,-4,-1\nB,1.5,-2\nC,0,1.5\n");
    assert.equal(await page.inputValue("#voterRegion"), "");
    await explorer.import("voters.csv", "x,y\n0,0\n3.5,1\n-1,-1\n");
    assert.match(
      await explorer.text("#remarks"),
      /Some of your voters stand outside the outline\. Cover the whole scale, −4 to 4/,
    );
    await explorer.click("#cover-scale");
    await explorer.import("voters.csv", "x,y\n0,0\n5.5,1\n-1,-1\n");
    assert.match(await explorer.text("#claim"), /anywhere from −4 to 6/);
  },
  { address: "plane.html" },
);

explore(
  "a member looks up their delegate in both views, and everyone's is exported",
  async (explorer, page) => {
    await explorer.import("parties.csv", manual("parties.csv"));
    for (const role of ["voters", "sites"]) {
      await explorer.offerFile("members.csv", manual("members.csv"));
      await explorer.choose("role", role);
      await explorer.click("#import-apply");
    }
    await explorer.ask("best");
    await explorer.click("#ties-left");
    for (const view of ["line", "plane"]) {
      await explorer.view(view);
      const { route, request } = await explorer.saved();
      const data = { ...request, listVoters: true, timeLimitMillis: undefined };
      const { assignments } = await (
        await page.request.post(new URL(route.slice(1), page.url()).href, { data })
      ).json();
      const rows = (await explorer.download("#export-voters"))
        .trim()
        .split("\n")
        .slice(1)
        .map((line) => line.split(","));
      assert.deepEqual(
        rows.map((row) => row[4]),
        assignments.map(({ letDown }) => String(letDown)),
      );
      const [, name, number, delegate] = rows.find((row) => row[4] === "true" && !row[2].includes("|"));
      await explorer.fill("#search", name.toLowerCase());
      await page.mouse.move(0, 0);
      assert.match(
        await explorer.text("#voter"),
        new RegExp(
          `^${name} \\(circled\\) .* Their proxy is P${number} ${delegate.slice(0, 3)}.* They are let down\\.$`,
        ),
      );
      assert.equal(await explorer.count("#figure .found"), 1);
      await explorer.fill("#search", delegate.slice(0, 3));
      assert.match(await explorer.text("#voter"), new RegExp(`has a seat as P${number}`));
      await explorer.fill("#search", "");
    }
  },
  { refusals: true },
);

const TWINS = { sites: "Ann: (0, 0)\nBo: (4, 3)\nCy: (4, 0)\nDi: (1, 2)", theta: "1" };

onRectangle(
  "a site that is pinned stays that person, though a party shares the place",
  { ...TWINS, ownProxies: "4 0" },
  async (explorer, page) => {
    await explorer.click('[aria-label="Pin P1"]');
    assert.equal(await page.inputValue("#fixedProxies"), "Cy: (4, 0)");
    for (const view of ["plane", "line"]) {
      await explorer.view(view);
      assert.match(await explorer.text("#conditions"), /Cy is pinned/);
      assert.match(await explorer.text("#proxy-table"), /P1 Cy (\(4, 0\)|4) /);
    }
    const { x, y } = await explorer.centreOf('[data-key="candidate-0"]');
    await page.mouse.move(x + 40, y + 40);
    assert.match(await explorer.text("#voter"), /Their proxy P1 \(Cy\) votes for/);
    await explorer.fill("#sites", TWINS.sites.replace("(4, 0)", "(3, 0)"));
    assert.equal(await page.inputValue("#fixedProxies"), "Cy: (3, 0)");
  },
);

onRectangle("a click on a site gives it a seat", { ...TWINS, ownProxies: "4 0" }, async (explorer, page) => {
  await page.mouse.click(...(await screenPoint(explorer, 1, 2)));
  await explorer.settled();
  assert.match(await explorer.text("#proxy-table"), /P2 Di/);
});

explore("a voter's story agrees with the hatching under a margin", async (explorer, page) => {
  await explorer.open(
    linkTo({
      names: ["A", "B", "C"],
      positions: ["0", "4", "10"],
      tolerance: "4",
      goal: "tolerance",
      margin: "0.5",
      ownProxies: "1 6.8",
    }).replace("plane.html", ""),
  );
  // The proxy at 6.8 favours B, but within its margin C, which is too far for the voters of B.
  const { x, y } = await explorer.centreOf('[data-key="candidate-1"]');
  await page.mouse.move(x + 60, y + 40);
  assert.match(
    await explorer.text("#voter"),
    /favours B\. Their proxy P2 within its margin may vote for C, 6 from B, so they are let down/,
  );
  await page.mouse.move(x - 60, y + 40);
  assert.doesNotMatch(await explorer.text("#voter"), /let down/);
});

onRectangle(
  "a voter who is torn between favourites is drawn as the verifier judges them",
  // Both stand between two candidates. The first is content with D; the second is too far from A either way.
  { ownProxies: "0 0", fillSeats: true, voters: "2 4", secondVoters: "3 1.5", voterNames: "Una\nVic" },
  async (explorer) => {
    assert.match(await explorer.text("#claim"), /50% of the 2 voters/);
    assert.deepEqual(
      [await explorer.count(".electorate.all circle"), await explorer.count(".electorate.letDown circle")],
      [1, 1],
    );
    await explorer.fill("#search", "una");
    assert.match(await explorer.text("#voter"), /They are not let down/);
  },
);

explore("the tour gives the fewest proxies, whatever is on show", async (explorer) => {
  await explorer.click("#start-tour");
  for (let step = 1; step < 4; step++) {
    await explorer.click("#tour-next");
  }
  await explorer.fill("#ownProxies", "1 3 5 7 9");
  assert.match(await explorer.text("#tour-text"), /at 25% it takes 2 proxies/);
  await explorer.ask("best");
  assert.doesNotMatch(await explorer.text("#tour-text"), /it takes/);
});

explore("voters of every country are in doubt once the candidates are of one", async (explorer) => {
  await explorer.import("advice_parties.csv", PARTIES);
  await explorer.import("advice_voters.csv", VOTERS);
  await explorer.click("#change-columns");
  await explorer.click('#mixed :text("North (5 rows)")');
  await explorer.click("#import-apply");
  assert.match(
    await explorer.text("#claim"),
    /They are the rows with country: North or South, and the candidates those with country: North\./,
  );

  await explorer.click("#reimport-voters");
  await explorer.click("#import-apply");
  assert.match(await explorer.text("#remarks"), /^The 50 voters play no part/);
});

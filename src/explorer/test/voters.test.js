import assert from "node:assert/strict";
import { explore } from "./harness.js";

const barsIn = async (page, part) =>
  ((await page.getAttribute(`#figure .electorate.${part}`, "d")).match(/M/g) ?? []).length;

async function assertAbove(explorer, mark, key) {
  const [a, b] = [await explorer.centreOf(`#figure ${mark}`), await explorer.centreOf(`[data-key="${key}"]`)];
  assert.ok(Math.abs(a.x - b.x) < 1, `${mark} is not at ${key}`);
}

explore("Germany comes with voters: the FDP wins directly, and the CDU by proxy", async (explorer, page) => {
  assert.match(
    await explorer.text("#outcome"),
    /Direct winner\s+FDP\s+Winner by proxy\s+CDU\s+Median voter\s+5\.9233\s+Of these voters, let down\s+0%/,
  );
  assert.match(await explorer.text("#voter-source"), /ParlGov/);
  assert.equal(await barsIn(page, "all"), 8);
  await assertAbove(explorer, ".median", "candidate-3");
  await assertAbove(explorer, ".by-direct", "candidate-3");
  await assertAbove(explorer, ".by-proxy", "candidate-4");
  assert.match(await explorer.text("#legend"), /wins head to head, directly: FDP/);
  await explorer.select("#rule", "plurality");
  assert.match(await explorer.text("#legend"), /wins on most votes, directly: SPD/);
  await explorer.drag("candidate-0", 40);
  assert.equal(await explorer.text("#voter-source"), "Voters: votes at the candidates’ positions before the edit.");
});

explore("the share of real voters who are let down is stated and drawn", async (explorer, page) => {
  // The CDU's voters, 18.9 of 93.68, go to the proxy at 7, whose favourite is the CSU.
  await explorer.fill("#ownProxies", "1 3 5 7 9");
  await explorer.click("#show-election");
  assert.match(await explorer.text("#legend"), /20\.2% of them who are let down/);
  assert.equal(await barsIn(page, "letDown"), 1);
});

explore("generated shapes move the median", async (explorer, page) => {
  const medians = [];
  for (const shape of ["Leaning left", "Spread evenly", "Leaning right"]) {
    await explorer.select("#shapes", shape);
    medians.push(Number(/Median voter\s+([\d.]+)/.exec(await explorer.text("#outcome"))[1]));
  }
  assert.ok(medians[0] < 4.5 && medians[1] === 5.0076 && medians[2] > 5.5, String(medians));
  assert.equal(await barsIn(page, "all"), 81);
  await explorer.select("#shapes", "none");
  assert.equal(await explorer.count("#figure .electorate"), 0);
});

explore("a tie is called a tie, and is settled on the spot", async (explorer) => {
  await explorer.useVoters("1 2.9 8");
  assert.match(await explorer.text("#outcome"), /Direct winner\s+Greens\s+Winner by proxy\s+SPD/);
  await explorer.fill("#voter-weights-2", "5");
  assert.match(await explorer.text("#outcome"), /Both ways give the same winner/);
  await explorer.useVoters("2 8");
  assert.match(
    await explorer.text("#outcome"),
    /Direct winner\s+Tie: The Left, [\s\S]*end in a tie\. With ties going left, The Left would win/,
  );
  assert.doesNotMatch(await explorer.text("#outcome"), /same winner/);
  assert.match(await explorer.text("#legend"), /tied head to head, directly/);
  await explorer.click("#flip-ties");
  assert.match(await explorer.text("#outcome"), /With ties going right, Free Voters would win/);
  assert.equal(await explorer.focused(), "flip-ties");
});

explore(
  "where halfway voters decide the seat or the election, the page asks which way they go",
  async (explorer, page) => {
    await explorer.import("two.csv", "name,x\nThree,3\nFive,5\n");
    await explorer.useVoters("3 4 5");
    assert.match(await explorer.text("#outcome"), /exactly halfway .* decides who wins/);
    await explorer.choose("question", "best");
    await explorer.fill("#budget", "1");
    assert.match(await explorer.text("#main-error"), /exactly halfway .* decides who gets the seats/);
    await explorer.click("#ties-right");
    assert.match(await explorer.text("#claim"), /Five/);
    await explorer.reload();
    assert.match(await explorer.text("#claim"), /Five/);
    assert.ok(await page.isChecked("[name=tieBreak][value=right]"));
  },
  { refusals: true },
);

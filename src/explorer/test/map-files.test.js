import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { measured, SIZES } from "./figures.js";
import { explore } from "./harness.js";
import { compiled } from "./latex.js";
import { onRectangle } from "./maps.js";

const PARTIES = `country,party,lrecon,galtan
North,Alpha,0,0
North,Beta,4,0
North,Gamma,2,
North,Delta,0,3
South,Omega,7,7
`;

explore(
  "a table with two coordinates is imported by sight",
  async (explorer, page) => {
    await explorer.offerFile("parties.csv", PARTIES);
    assert.equal(await page.inputValue("#positionColumn"), "lrecon");
    assert.equal(await page.inputValue("#secondPositionColumn"), "galtan");
    await explorer.select('[aria-label="Filter by country"]', "North");
    assert.match(
      await explorer.text("#import-result"),
      /^3 positions\. Alpha \(0, 0\) · Beta \(4, 0\)[\s\S]*4 \(Gamma\)/,
    );
    await explorer.click("#import-apply");
    assert.deepEqual(await page.locator("#figure .axis-title").allTextContents(), ["galtan", "lrecon"]);
    assert.match(await explorer.text("#claim"), /^3 proxies are enough/);
    await explorer.back();
    assert.match(await explorer.text("#about"), /^Twelve made-up parties/);
  },
  { address: "plane.html" },
);

onRectangle(
  "a reload, a link and a saved file each hold the whole map",
  { ownProxies: "1/3 0\n4 3" },
  async (explorer, page) => {
    await explorer.fill("#tolerance", "3.5");
    await explorer.fill("#names-1", "Beta");
    await explorer.click("#search");
    await explorer.click("#zoom-in");
    const picture = async () => [await page.innerHTML("#figure svg > g"), await explorer.text("#headline")];
    const before = await picture();
    const [link, file] = [await explorer.copied("#share"), await explorer.download("#save")];
    await explorer.click("#zoom-reset");
    assert.notDeepEqual(await picture(), before);
    await explorer.open(link);
    assert.deepEqual(await picture(), before);
    await explorer.open("plane.html");
    await explorer.offerFile("saved.json", file);
    await explorer.reload();
    assert.deepEqual(await picture(), before);
    await explorer.open();
    await explorer.offerFile("saved.json", file);
    assert.match(page.url(), /plane\.html$/);
    assert.deepEqual(await picture(), before);
  },
);

const NAMES = [String.raw`A&B_50% \input{x}`, "=1+1", "<script>alert(1)</script>", "Grüne"];

onRectangle(
  "the map prints at every size, and names stay text",
  { names: NAMES, ownProxies: "1 1" },
  async (explorer, page) => {
    const squeezed = (text) => text.replace(/\s/g, "");
    const lacking = (text) =>
      [
        ...NAMES.slice(0, 3),
        "Economy",
        "Society",
        "tolerance 3",
        "1 chosen proxy lets down voters on 50% of the region",
      ].filter((words) => !squeezed(text).includes(squeezed(words)));
    await explorer.click("#export-figure");
    await explorer.fill("#axis-title-1", "Economy");
    await explorer.fill("#axis-title-2", "Society");
    for (const [size, inches] of Object.entries(SIZES)) {
      await explorer.choose("size", size);
      const figure = await measured(page, await explorer.download("#publish-svg"));
      assert.ok(Math.abs(figure.inches - inches) < 0.01);
      assert.equal(figure.foreign, 0);
      assert.deepEqual(
        [...lacking(figure.words), ...figure.texts.filter((text) => !text.inside || text.points < 7.95)],
        [],
      );
      assert.deepEqual(lacking(compiled(await explorer.download("#publish-tikz")).text), []);
    }
    const png = await explorer.download("#publish-png", null);
    assert.equal(png.readUInt32BE(16), 3600);
    assert.ok(png.readUInt32BE(20) < (3600 * 9) / 16, "it fits a slide");
  },
);

onRectangle(
  "the CSV and the curl command hold the map's answer",
  { names: NAMES, ownProxies: "11/3 0.5" },
  async (explorer) => {
    const csv = (await explorer.download("#export-csv")).trim().split("\n");
    assert.deepEqual(csv, ["proxy,x_exact,x,y_exact,y,favorite_names", "1,11/3,3.6666666666666665,1/2,0.5,'=1+1"]);
    const { response } = await explorer.saved();
    assert.equal(response.letDownShare.exact, "1/2");
    const command = await explorer.copied("#copy-curl");
    assert.deepEqual(JSON.parse(execFileSync("sh", ["-c", command], { stdio: "pipe" })), response);
  },
);

import assert from "node:assert/strict";
import { measured, overlap } from "./figures.js";
import { explore } from "./harness.js";
import { chamber } from "./tables.js";

for (const [name, size] of Object.entries({ Senate: 104, House: 443 })) {
  explore(`the ${name} prints in a column on the line and the map, with the proxies named`, async (explorer, page) => {
    await explorer.import("members.csv", chamber(size));
    for (const [view, theta] of Object.entries({ line: "10%", plane: "30%" })) {
      await explorer.fill("#theta", theta);
      await explorer.view(view);
      const surnames = (await explorer.download("#export-csv")).match(/(?<=,")[A-Z]+/g);
      assert.equal(surnames.length, await explorer.count("#figure .proxy"));
      await explorer.click("#export-figure");
      const { inches, tall, texts, words, dots } = await measured(page, await explorer.download("#publish-svg"));
      await explorer.press("Escape");
      assert.ok(Math.abs(inches - 3.3) < 0.01 && tall < 6, `${inches} by ${tall} inches`);
      assert.deepEqual(
        surnames.filter((surname) => !words.includes(surname)),
        [],
        view,
      );
      assert.deepEqual(
        texts.filter(({ inside, points }) => !inside || points < 6.95),
        [],
        view,
      );
      const covering = texts.filter(({ box }, i) =>
        [...dots, ...texts.slice(0, i).map((other) => other.box)].some((other) => overlap(box, other)),
      );
      assert.deepEqual(
        covering.map(({ text }) => text),
        [],
        view,
      );
    }
  });
}

explore("for print, the groups can be named and the caption left out", async (explorer, page) => {
  await explorer.import("members.csv", chamber(104));
  await explorer.click("#export-figure");
  const words = async () => (await measured(page, await explorer.download("#publish-svg"))).words;
  assert.match(await words(), /party_code 100 200 .* members\.csv: \d proxies are enough/);
  await explorer.fill("#axis-title-2", "Left");
  await explorer.fill("#axis-title-3", "Right");
  await explorer.choose("caption", "none");
  assert.match(await words(), / Left Right proxy its voters$/);
});

explore("a zoomed figure says that it shows a part, even without its caption", async (explorer, page) => {
  await explorer.import("members.csv", chamber(104));
  for (const [view, part] of Object.entries({
    line: /shown: −?[\d.]+ to −?[\d.]+\./,
    plane: /shown: .* across and .* up\./,
  })) {
    await explorer.view(view);
    await explorer.click("#zoom-in");
    await explorer.click("#export-figure");
    await explorer.choose("caption", "none");
    assert.match((await measured(page, await explorer.download("#publish-svg"))).words, part);
    await explorer.press("Escape");
  }
});

explore("groups differ in shape, can be named on the page, and the smallest share an entry", async (explorer, page) => {
  const rows = Array.from({ length: 18 }, (_, i) => `Member ${i},${i},${i < 16 ? 100 + (i >> 1) : 200 + i}`);
  await explorer.offerFile("members.csv", `name,x,code\n${rows.join("\n")}\n`);
  await explorer.select("#secondPositionColumn", "");
  await explorer.select("#groupColumn", "code");
  await explorer.click("#import-apply");
  const shapes = await page
    .locator("#figure .candidate")
    .evaluateAll((dots) => dots.map((dot) => dot.getAttribute("d")));
  assert.equal(new Set(shapes).size, 9);
  await explorer.click("#name-groups");
  await page.keyboard.type("Labour, Co-op");
  await explorer.fill("#theta", "25%");
  await explorer.reload();
  assert.match(await explorer.text("#legend"), /^Labour, Co-op 101 .* 107 2 other groups proxy/);
});

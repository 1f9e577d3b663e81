import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { explore, PHONE } from "./harness.js";

explore("no link is made that Firefox could not open", async (explorer, page) => {
  // Names that do not compress, for a link of 1.2 million characters.
  const names = Array.from({ length: 7000 }, (_, i) =>
    createHash("shake256", { outputLength: 126 }).update(String(i)).digest("base64"),
  );
  await explorer.offerFile(
    "request.json",
    JSON.stringify({ candidates: names.map((_, i) => i), candidateNames: names, theta: "1/2" }),
  );
  await explorer.click("#share");
  await explorer.click("#caution-go");
  await page.waitForSelector('#toast:has-text("too large for a link")');
  assert.ok(!page.url().includes("#"));
});

explore(
  "by keyboard, a menu of commands waits for Enter, and Export closes behind the focus",
  async (explorer, page) => {
    await explorer.unfold("#shapes");
    for (const [menu, place, before, after] of [
      ["#shapes", "#voter-source", /ParlGov/, /one peak/],
      ["#examples", "#about", /^Germany/, /^United Kingdom/],
    ]) {
      await page.focus(menu);
      for (let presses = menu === "#shapes" ? 2 : 3; presses > 0; presses--) {
        await explorer.press("ArrowDown");
      }
      assert.match(await explorer.text(place), before);
      await explorer.press("Enter");
      assert.match(await explorer.text(place), after);
    }
    await page.focus("#share-button");
    await explorer.press("Enter");
    assert.ok(await page.isVisible("#save"));
    await explorer.press("Shift+Tab");
    assert.ok(await page.isHidden("#save"));
  },
);

explore("Enter in an axis title leaves the dialog open", async (explorer, page) => {
  await explorer.click("#export-figure");
  await explorer.fill("#axis-title-1", "Ideology");
  await explorer.press("Enter");
  assert.ok(await page.isVisible("#publish-svg"));
  await explorer.click("#publish-close");
  assert.equal(await explorer.focused(), "share-button");
});

for (const address of ["", "plane.html", "survey.html"]) {
  explore(
    `on a phone, every target of /${address} is 44 pixels high`,
    async (explorer, page) => {
      const small = () =>
        page
          .locator(
            ":is(header, main, dialog) :is(button:not(p *, li > [data-term], dt *, legend > [data-term]), nav a, select, input, summary)",
          )
          .evaluateAll((all) =>
            all
              .map((one) => one.closest("label") ?? one)
              .filter(
                (one) => one.checkVisibility({ visibilityProperty: true }) && one.getBoundingClientRect().height < 43,
              )
              .map((one) => one.outerHTML.slice(0, 80)),
          );
      await page.locator("#folds button:visible").first().click();
      await page.evaluate(() =>
        document.querySelectorAll("details").forEach((fold) => void fold.setAttribute("open", "")),
      );
      await explorer.settled();
      assert.deepEqual(await small(), []);
      await explorer.offerFile("table.csv", "name,x,y\nA,0,1\nB,4,0\nC,1,3\n");
      assert.deepEqual(await small(), []);
    },
    { ...PHONE, address, refusals: true },
  );
}

import assert from "node:assert/strict";
import { explore, PHONE } from "./harness.js";

const TABLE = `name,group,lrscale\n${[3, 88, 4, 77, 7, 2, 0, 10, 5, "", ""].map((at, i) => `Name ${i},${i % 2},${at}`).join("\n")}\n`;

/** Each leads from the one before to another state of the page. */
const STATES = {
  "the first screen": () => {},
  "a term's explanation": (explorer) => explorer.click('#claim [data-term="proxy"]'),
  "the tour": async (explorer) => {
    await explorer.press("Escape");
    await explorer.click("#accept-tour");
  },
  "everything unfolded": async (explorer) => {
    const controls = ["#tour-skip", "#constraints summary", "#show-proof", "#proof-files summary", "#show-methods"];
    for (const control of [...controls, "#show-layers", "#typed-voters summary", '[aria-label="Pin P5"]']) {
      await explorer.click(control);
    }
    await explorer.fill("#margin", "0.05");
  },
  "voters let down, and a tie": async (explorer) => {
    await explorer.fill("#ownProxies", "1 3 5 7 9");
    await explorer.fill("#voterWeights", "");
    await explorer.fill("#voters", "2 8");
  },
  "the export dialog": (explorer) => explorer.click("#export-line"),
  "an error": async (explorer) => {
    await explorer.press("Escape");
    await explorer.fill("#theta", "2");
  },
  "no arrangement": async (explorer) => {
    await explorer.fill("#theta", "0.1");
    await explorer.click("#drop-own");
    await explorer.fill("#sites", "1 9");
  },
  "a construction for a budget": async (explorer) => {
    await explorer.choose("method", "tight");
    await explorer.choose("goal", "budget");
  },
  "the importer": async (explorer) => {
    await explorer.offerFile("survey.csv", TABLE);
    await explorer.select('[aria-label="Filter by group"]', "1");
    await explorer.select('[aria-label="Another value of group"]', "0");
    await explorer.click("#reading summary");
  },
  "an unreadable file": async (explorer) => {
    await explorer.press("Escape");
    await explorer.offerFile("broken.xlsx", "PK\u0003\u0004broken");
  },
  "the service down": async (explorer, page) => {
    await explorer.press("Escape");
    await page.route("**/approximate", (route) => route.fulfill({ body: "" }));
    await explorer.fill("#budget", "4");
    assert.ok(await page.isVisible("#retry"));
  },
};

for (const [screen, device] of Object.entries({ desktop: { viewport: { width: 1366, height: 768 } }, phone: PHONE })) {
  for (const colorScheme of ["light", "dark"]) {
    explore(
      `axe finds nothing, and nothing sticks out, on a ${colorScheme} ${screen}`,
      async (explorer, page) => {
        for (const [state, reach] of Object.entries(STATES)) {
          await reach(explorer, page);
          await explorer.accessible(state);
          assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), device.viewport.width, state);
        }
      },
      { ...device, colorScheme, refusals: true },
    );
  }
}

import assert from "node:assert/strict";
import { explore, PHONE } from "./harness.js";
import { cutSearchesShort } from "./maps.js";
import { form, personAt } from "./tables.js";

const TABLE = `name,group,lrscale\n${[3, 88, 4, 77, 7, 2, 0, 10, 5, "", ""].map((at, i) => `Name ${i},${i % 2},${at}`).join("\n")}\n`;

/** Each leads from the one before to another state of the page. */
const LINE = {
  "the first screen": () => {},
  "a term's explanation": (explorer) => explorer.click('[data-term="margin"]'),
  "the tour": async (explorer) => {
    await explorer.press("Escape");
    await explorer.click("#start-tour");
  },
  "everything unfolded": async (explorer) => {
    const controls = ["#tour-skip", "#show-proof", "#show-curve", "#show-election", "#show-layers"];
    for (const control of [...controls, "#data summary", "#show-favourites", '[aria-label="Pin P5"]']) {
      await explorer.click(control);
    }
    await explorer.fill("#margin", "0.05");
  },
  "voters let down, and a tie": async (explorer) => {
    await explorer.fill("#ownProxies", "1 3 5 7 9");
    await explorer.useVoters("2 8");
  },
  "the export dialog": (explorer) => explorer.click("#export-figure"),
  "an error": async (explorer) => {
    await explorer.press("Escape");
    await explorer.fill("#theta", "200");
  },
  "no arrangement": async (explorer) => {
    await explorer.fill("#theta", "0.1");
    await explorer.click("#drop-own");
    await explorer.fill("#sites", "1 9");
  },
  "a construction for a budget": async (explorer) => {
    await explorer.click('[data-key="tight-unrestricted"]');
    await explorer.ask("closest");
  },
  "the third question": async (explorer) => {
    await explorer.ask("best");
    await explorer.click("#share-button");
  },
  "no second coordinate": (explorer) => explorer.view("plane"),
  "the importer": async (explorer) => {
    await explorer.view("line");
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
    await page.route("**/minimize-let-down", (route) => route.fulfill({ body: "" }));
    await explorer.fill("#budget", "4");
    assert.ok(await page.isVisible("#retry"));
  },
};

const MAP = {
  "the first screen": () => {},
  "voters let down, and one followed by keyboard": async (explorer, page) => {
    await explorer.select("#examples", "one-axis");
    await explorer.click("#show-proxies");
    await page.focus("#figure svg");
    await explorer.press("ArrowUp");
  },
  "the export dialog": (explorer) => explorer.click("#export-figure"),
  "seats for voters, with their curve": async (explorer) => {
    await explorer.press("Escape");
    await explorer.select("#shapes", "Two camps");
    await explorer.ask("best");
    await explorer.click("#show-curve");
    await explorer.click("#region-scale");
    await explorer.ask("fewest");
  },
  "errors in fields": async (explorer) => {
    await explorer.fill("#secondPositions-1", "up");
  },
  "the importer": (explorer) => explorer.offerFile("parties.csv", "name,x,y\nA,0,0\nB,4,0\nC,0,3\nD,1,\n"),
  "a search cut short": async (explorer, page) => {
    await cutSearchesShort(page);
    await explorer.click("#import-apply");
    await explorer.select("#examples", "grid");
    assert.ok(await page.isVisible("#search-longer"));
  },
};

const SURVEY = {
  "the first screen": () => {},
  "the importer": (explorer) => explorer.offerFile("form.csv", form(20)),
  "everything unfolded, with a swap": async (explorer) => {
    for (const control of [
      "#import-apply",
      "#survey-data summary",
      "#add-quota",
      "#show-groups",
      "#show-results",
      "#show-curve",
    ]) {
      await explorer.click(control);
    }
    await explorer.fill("#allowedGap", "20%");
    for (const [field, row] of Object.entries({ "#pick-declined": 3, "#swap-in": 3 })) {
      await explorer.fill(field, personAt(row));
      await explorer.press("Enter");
    }
  },
  "the report": (explorer) => explorer.click("#hand-on-report"),
  "the caution": async (explorer) => {
    await explorer.press("Escape");
    await explorer.click("#share");
  },
};

// Contrast depends on the theme and layout on the screen, so two of the four pairs show everything.
const DEVICES = {
  "light desktop": { viewport: { width: 1366, height: 768 }, colorScheme: "light" },
  "dark phone": { ...PHONE, colorScheme: "dark" },
};

for (const [view, states, address] of [
  ["line", LINE, ""],
  ["map", MAP, "plane.html"],
  ["survey", SURVEY, "survey.html"],
]) {
  for (const [name, device] of Object.entries(DEVICES)) {
    explore(
      `axe finds nothing in the ${view}, and nothing sticks out, on a ${name}`,
      async (explorer, page) => {
        for (const [state, reach] of Object.entries(states)) {
          await reach(explorer, page);
          await explorer.accessible(state);
          assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), device.viewport.width, state);
        }
      },
      { ...device, address, refusals: true },
    );
  }
}

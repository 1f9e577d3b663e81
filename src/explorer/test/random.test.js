import assert from "node:assert/strict";
import { explore } from "./harness.js";
import { assertAgrees } from "./headlines.js";
import { forbidStorage, keptIn, setFull, tracesIn } from "./storage.js";
import { chamber, form, PARTIES, seeded, VOTERS } from "./tables.js";

// A seeded walk through the page, while the service sometimes refuses. RANDOM_SEED and RANDOM_STEPS take another.
const SEED = Number(process.env.RANDOM_SEED ?? 2021);
const STEPS = Number(process.env.RANDOM_STEPS ?? 300);

const POSITIONS = [
  ["small.csv", chamber(9), "candidates"],
  ["large.csv", chamber(22), "candidates"],
  ["parties.csv", PARTIES, "candidates"],
  ["flat.csv", "name,x\nAlpha,0\nBeta,4\nGamma,9\n", "candidates"],
  ["people.csv", VOTERS, "voters"],
  ["members.csv", chamber(12), "voters"],
  ["members.csv", chamber(12), "sites"],
];

/** The members of the made-up forms and chambers, and the voters who are typed. */
const NAMES = /Pat |Walker/;

/** The tab's documents as the page holds them, and how it stands. */
const stateOf = ({ page }) =>
  page.evaluate(async () => {
    const [{ store }, { storedForm }] = await Promise.all(
      ["store", "format"].map((name) => import(new URL(`js/shell/documents/${name}.js`, location.href))),
    );
    const own = [...store.documents.values()].filter(({ standing }) => standing.endsWith("saved"));
    return {
      id: store.shown.id,
      shown: storedForm(store.current),
      own: Object.fromEntries(own.map(({ id, scenario }) => [id, storedForm(scenario)])),
      warned: [...document.querySelectorAll("#unkept button")].map(({ id }) => id.replace("save-", "")),
      listed: document.querySelectorAll("#document-list button").length,
      ways: { behind: navigation.canGoBack, ahead: navigation.canGoForward },
    };
  });

/** A scenario without what changes as one merely looks at it. */
const workIn = (scenario) =>
  JSON.stringify(
    Object.entries(scenario).filter(([field]) => !/^(view|search|zoom|show.*|found.*|proved.*)$/.test(field)),
  );

/** Steps in one tab, by whether they may edit the document on show. Those that are listed twice are taken more often. */
function stepsFor(explorer, { shown, ways }, pick) {
  const { page } = explorer;
  const ifThere = async (selector) => {
    const targets = await page.locator(`${selector}:visible`).all();
    targets.length > 0 && (await pick(targets).click());
  };
  const inMenu = async (step) =>
    (await page.isVisible("#documents-menu")) && explorer.unfold("#document-list").then(step);
  const typing = async (selector, texts) => {
    await explorer.unfold(selector);
    if (await page.isVisible(selector)) {
      await page.locator(selector).selectText();
      await page.keyboard.type(pick(texts));
    }
  };
  const apply = async () => {
    await explorer.settled();
    await ifThere("#retry");
    await explorer.settled();
    await page.click(
      (await page.getAttribute("#import-apply", "aria-disabled")) === "true" ? "#import-cancel" : "#import-apply",
    );
  };
  const importing = async (name, content, role) => {
    await explorer.offerFile(name, content);
    await explorer.choose("role", role);
    await apply();
  };
  const columns = async (selector) => {
    await explorer.unfold(selector);
    if (await page.isVisible(selector)) {
      await page.click(selector);
      await apply();
      assert.equal((await stateOf(explorer)).shown.title, shown.title);
    }
  };
  const isSurvey = shown.view === "survey";
  const looks = {
    search: async () =>
      (await page.isVisible("#search")) && page.fill("#search", pick(["wick", "den", "a", "Member 3", "nobody", ""])),
    view: () => page.click(`#views [data-view="${pick(["line", "plane", "survey"])}"]`),
    example: () => page.selectOption("#examples", pick(["germany-2021", "parties", "gardeners"])),
    document: () => inMenu(() => ifThere("#document-list button")),
    reload: () => page.reload(),
    retry: () => ifThere("#retry"),
    tour: () => ifThere(":is(#start-tour, #tour-next, #tour-skip)"),
    open: () =>
      isSurvey ? importing("form.csv", form(pick([12, 25])), "members") : importing(...pick(POSITIONS.slice(0, 4))),
    ...(ways.behind ? { back: () => page.goBack(), "back again": () => page.goBack() } : {}),
    ...(ways.ahead ? { forward: () => page.goForward() } : {}),
  };
  const ofSurvey = {
    votes: () => page.selectOption("#votes", pick(["equal", "weighted"])),
    share: () => typing("#maxProxyShare", ["100%", "60%", "40%"]),
    pin: () => explorer.unfold("#delegate-table").then(() => ifThere('[aria-label^="Lock the seat"]')),
    columns: () => columns("#change-questions"),
  };
  const ofPositions = {
    import: () => importing(...pick(POSITIONS.slice(4))),
    columns: () => columns("#change-columns"),
    question: () => explorer.ask(pick(["fewest", "closest", "best"])),
    theta: () => typing("#theta", ["13%", "25%", "1/2", "100%"]),
    edit: () => typing("#positions-0", ["0.1", "-0.7", "3", "1/3"]),
    voter: async () => {
      await typing("#voter-positions-0", ["0.25", "-1/2"]);
      await typing("#new-voters", ["Walker: (1, 0.5)"]);
      await page.click("#add-voter");
      const { voterWeights } = (await stateOf(explorer)).shown;
      assert.equal(voterWeights, shown.voterWeights && `${shown.voterWeights} 1`);
    },
    remove: async () => {
      await explorer.unfold("#add-candidate");
      (await explorer.count("#candidate-rows tr:visible")) > 3 &&
        (await ifThere('#candidate-rows [aria-label^="Remove"]'));
    },
    pin: () => explorer.unfold("#proxy-table").then(() => ifThere('[aria-label^="Pin P"]')),
    remedy: () =>
      ifThere(":is(#remarks, #ways-on) :is([id^=remove-], [id^=keep-], [id^=swap-], #unpin-all, #drop-sites)"),
  };
  const edits = {
    undo: () => page.keyboard.press("Control+z"),
    "undo again": () => ifThere("#undo[aria-disabled=false]"),
    redo: () => ifThere("#redo[aria-disabled=false]"),
    seats: () => typing("#budget", ["1", "2", "3", "5"]),
    ...(isSurvey ? ofSurvey : ofPositions),
  };
  return { looks, edits, inMenu };
}

/** Steps between tabs, and in their storage. The first tab is the one in use. */
function stepsAmong(tabs, inMenu, pick) {
  const [{ explorer }] = tabs;
  const add = async (other) => {
    tabs.unshift({ explorer: other, state: await stateOf(other) });
    await tabs.splice(2)[0]?.explorer.page.close();
  };
  return {
    "other tab": () => tabs.reverse(),
    "new tab": async () => add(await explorer.newTab(pick(["", "plane.html", "survey.html"]))),
    duplicate: async () => {
      const { own, warned } = tabs[0].state;
      await add(await explorer.duplicate());
      const lacking = Object.keys(own).filter((id) => !(id in tabs[0].state.own || warned.includes(id)));
      assert.deepEqual(lacking, [], "the duplicated tab lacks a document");
    },
    fill: () => tabs[0].forbidden || setFull(explorer.page, true),
    forbid: async () => {
      const other = await explorer.newTab("");
      await other.page.addInitScript(forbidStorage);
      await other.reload();
      await add(other);
      tabs[0].forbidden = true;
    },
    "forget this": () => inMenu(async () => (await explorer.page.isVisible("#forget-this")) && explorer.forget("this")),
    "forget all": () =>
      inMenu(async () => {
        await explorer.forget("all");
        assert.doesNotMatch(
          (await explorer.page.content()) + (tabs[0].forbidden ? "" : await tracesIn(explorer.page)),
          NAMES,
        );
      }),
  };
}

/** Checks that a tab's documents are as before, but for those that a step may touch, and are kept unless it says not. */
async function assertWhole(tab, touched) {
  const [before, now] = [tab.state, await stateOf(tab.explorer)];
  const kept = tab.forbidden ? {} : await keptIn(tab.explorer.page);
  for (const [id, scenario] of Object.entries(before.own).filter(([one]) => !touched.includes(one))) {
    assert.equal(workIn(now.own[id] ?? {}), workIn(scenario), "a document that was not edited has changed");
  }
  for (const [id, scenario] of Object.entries(now.own).filter(([one]) => !now.warned.includes(one))) {
    assert.equal(
      workIn(kept[id]?.scenario ?? {}),
      workIn(scenario),
      "a document is not kept, and the page does not say so",
    );
  }
  assert.equal(now.listed, Object.keys(now.own).length);
  tab.state = now;
}

explore(
  `${STEPS} random steps throw nothing, keep the headline true, and lose no document`,
  async (first, page) => {
    const [random, luck] = [seeded(SEED), seeded(SEED + 1)];
    const pick = (list) => list[Math.floor(random() * list.length)];
    let [refusing, refusals, checked] = [false, 0, 0];
    await page.context().route(/api\/v1\/(?!examples)/, (route) => {
      refusals += Number(refusing);
      const json = { type: "urn:proxyline:problem:busy", status: 503, detail: "The service is busy." };
      return refusing ? route.fulfill({ status: 503, json }) : route.continue();
    });
    const tabs = [{ explorer: first, state: await stateOf(first) }];
    const trail = [];
    for (let step = 0; step < STEPS; step++) {
      const [tab] = tabs;
      const { id, own, warned } = tab.state;
      const { looks, edits, inMenu } = stepsFor(tab.explorer, tab.state, pick);
      const [name, take] = pick(
        Object.entries(random() < 0.13 ? stepsAmong(tabs, inMenu, pick) : { ...looks, ...edits }),
      );
      const touched =
        { reload: warned, "forget this": [id], "forget all": Object.keys(own) }[name] ?? (name in edits ? [id] : []);
      trail.push(name);
      refusing = luck() < 0.1;
      try {
        await take();
        await tabs[0].explorer.settled();
        refusing = false;
        for (const one of tabs) {
          await assertWhole(one, one === tab ? touched : []);
        }
        assert.ok(!(name in edits && id in own) || id in tab.state.own, "an edit has lost its document");
        const [{ explorer, state }] = tabs;
        checked += Number(await assertAgrees(explorer.page, state.shown, await explorer.page.isVisible("#retry")));
        assert.deepEqual(first.faults, []);
      } catch (error) {
        throw new Error(`Step ${step}, after ${trail.slice(-8).join(", ")}: ${error.message}`, { cause: error });
      }
    }
    assert.ok(checked > STEPS / 2 && refusals > 0, `${checked} headlines checked, and ${refusals} refusals`);
  },
  { expected: /status of (422|503)/, timeout: 900_000 },
);

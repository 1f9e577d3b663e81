import assert from "node:assert/strict";
import { explore, home } from "./harness.js";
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

/** What the browser keeps for the entries of its history, without what changes as one merely looks. */
const kept = (page) =>
  page.evaluate(() => {
    const passing = /^(search|zoom|found.*|proved.*)$/;
    const entries = Object.entries(sessionStorage)
      .filter(([key]) => !key.includes("latest"))
      .map(([key, text]) => [
        key,
        Object.fromEntries(Object.entries(JSON.parse(text)).filter(([field]) => !passing.test(field))),
      ]);
    return { key: history.state.key, entries: Object.fromEntries(entries) };
  });

const words = (text) => text.split(/\s+/).filter(Boolean);
const percent = (share) => `${Number((100 * share).toFixed(1))}%`;

/** The request for a stored scenario of the line or the map, and what the headline must then begin with. */
function spatialCheck({ view, positions, secondPositions, theta, budget, goal, fillSeats, ...stored }) {
  const plane = view === "plane";
  const point = (x, y) => (plane ? { x, y } : x);
  const places = (text) => {
    const all = [...text.matchAll(/\((\S+), (\S+)\)|(?<=^|\s)(-?[\d./]+)(?=\s|$)/g)].filter(([, x]) => x || !plane);
    return all.length > 0 ? all.map(([, x, y, alone]) => point(x ?? alone, y)) : undefined;
  };
  const [xs, ys, weights] = [stored.voters, stored.secondVoters, stored.voterWeights].map(words);
  const counted = fillSeats && (plane ? ys : xs).length > 0;
  const sites = places(stored.sites);
  const data = {
    candidates: positions.map((x, i) => point(x, secondPositions[i])),
    sites,
    fixedProxies: places(stored.fixedProxies),
    placement: plane ? undefined : sites || fillSeats ? "restricted" : stored.placement,
    tieBreak: plane || stored.askAboutTies ? undefined : stored.tieBreak,
    theta: goal === "budget" ? undefined : theta,
    maxProxies: goal === "budget" || fillSeats ? budget : undefined,
    voters: counted ? xs.map((x, i) => point(x, ys[i])) : undefined,
    voterWeights: counted && weights.length > 0 ? weights : undefined,
  };
  const route =
    (plane ? "plane/" : "") + (goal === "budget" ? "minimize-theta" : fillSeats ? "minimize-let-down" : "solve");
  const holds = (claim, answer) => {
    if (goal === "budget") {
      const least = 100 * (plane ? answer.tolerance / answer.diameter : answer.theta.approx);
      const said = Number(/tolerance is ([\d.]+)%/.exec(claim)?.[1]);
      return said >= least - 1e-9 && said < least + 0.1001;
    }
    if (!fillSeats) {
      return claim.startsWith(`${answer.proxies.length} prox`);
    }
    const share = counted ? answer.letDownWeight.approx / answer.totalWeight.approx : answer.letDownShare.approx;
    const said = / down (none|nobody)/.test(claim)
      ? 0
      : Number(/ down (?:voters on )?(?:over |almost )?([\d.]+)%/.exec(claim)?.[1]);
    return Math.abs(said - 100 * share) < 0.1001;
  };
  return { route, data, holds };
}

function surveyCheck({ members, budget, seated, maxProxyShare }) {
  const data = {
    answers: members.answers.map((row) => words(row).map((cell) => (cell === "?" ? null : cell))),
    questions: members.questions.map((question) => ({ from: 0, to: question.words.length - 1 })),
    names: members.names.length > 0 ? members.names : undefined,
    seats: budget,
    fixedRows: seated.length > 0 ? seated : undefined,
    maxProxyShare: maxProxyShare || undefined,
  };
  const holds = (claim, { loss }) => claim.includes(`by ${percent(loss.approx)} on`);
  return { route: "survey/choose", data, holds };
}

/** Checks that the page shows the scenario that is kept, and says of it what the service says. */
async function assertAgrees(page, stored, refused) {
  const shown = await page.evaluate(() => ({
    about: document.querySelector("#about").textContent,
    claim: document.querySelector("#claim").textContent.replace(/\s+/g, " "),
    withdrawn: document.body.classList.contains("withdrawn"),
    fields: ["budget", "sites", "fixedProxies", "voters"].map((id) => document.getElementById(id).value),
    view: document.body.dataset.view,
  }));
  assert.ok(shown.about.startsWith(stored.title), `“${shown.about}” stands over ${stored.title}`);
  assert.equal(shown.view, stored.view);
  assert.deepEqual(shown.fields, [stored.budget, stored.sites ?? "", stored.fixedProxies ?? "", stored.voters ?? ""]);
  if (stored.view === "plane" && stored.secondPositions.length === 0) {
    assert.match(shown.claim, /^The plane needs two coordinates/);
    return false;
  }
  if (/^Do the \w+ belong/.test(shown.claim)) {
    assert.ok(stored.doubts.length > 0 && shown.withdrawn, shown.claim);
    return false;
  }
  const { route, data, holds } = (stored.view === "survey" ? surveyCheck : spatialCheck)(stored);
  const response = await page.request.post(`${home}api/v1/${route}`, { data });
  if (!response.ok() || (refused && shown.withdrawn)) {
    assert.match(shown.claim, /^No (answer|arrangement|delegates)/);
    return false;
  }
  assert.ok(holds(shown.claim, await response.json()), `${shown.claim}\n${JSON.stringify(data)}`);
  return true;
}

/** The steps that can be taken now. Those that are listed twice are taken more often. */
function stepsFor(explorer, { view }, pick, { behind, ahead }) {
  const { page } = explorer;
  const ifThere = async (selector) => {
    const targets = await page.locator(`${selector}:visible`).all();
    targets.length > 0 && (await pick(targets).click());
  };
  const importing = async (name, content, role) => {
    await explorer.offerFile(name, content);
    await explorer.choose("role", role);
    await ifThere("#retry");
    await explorer.settled();
    await page.click(
      (await page.getAttribute("#import-apply", "aria-disabled")) === "true" ? "#import-cancel" : "#import-apply",
    );
  };
  const common = {
    search: async () =>
      (await page.isVisible("#search")) && page.fill("#search", pick(["wick", "den", "a", "Member 3", "nobody", ""])),
    view: () => page.click(`#views [data-view="${pick(["line", "plane", "survey"])}"]`),
    example: () => page.selectOption("#examples", pick(["germany-2021", "parties", "gardeners"])),
    undo: () => page.keyboard.press("Control+z"),
    "undo again": () => ifThere("#undo[aria-disabled=false]"),
    redo: () => ifThere("#redo[aria-disabled=false]"),
    reload: () => page.reload(),
    retry: () => ifThere("#retry"),
    seats: async () => (await page.isVisible("#budget")) && page.fill("#budget", pick(["1", "2", "3", "5"])),
    ...(behind ? { back: () => page.goBack(), "back again": () => page.goBack() } : {}),
    ...(ahead ? { forward: () => page.goForward() } : {}),
  };
  const ofSurvey = {
    import: () => importing("form.csv", form(pick([12, 25])), "members"),
    share: () => explorer.fill("#maxProxyShare", pick(["", "", "60%", "40%"])),
    pin: () => explorer.unfold("#delegate-table").then(() => ifThere('[aria-label^="Lock the seat"]')),
  };
  const ofPositions = {
    import: () => importing(...pick(POSITIONS)),
    "import again": () => importing(...pick(POSITIONS)),
    question: () => explorer.ask(pick(["fewest", "closest", "best"])),
    theta: async () => (await page.isVisible("#theta")) && page.fill("#theta", pick(["13%", "25%", "1/2", "100%"])),
    edit: () =>
      explorer.unfold("#positions-0").then(() => page.fill("#positions-0", pick(["0.1", "-0.7", "3", "1/3"]))),
    remove: async () => {
      await explorer.unfold("#add-candidate");
      (await explorer.count("#candidate-rows tr:visible")) > 3 &&
        (await ifThere('#candidate-rows [aria-label^="Remove"]'));
    },
    pin: () => explorer.unfold("#proxy-table").then(() => ifThere('[aria-label^="Pin P"]')),
    remedy: () => ifThere("#remarks :is([id^=remove-], [id^=keep-], [id^=swap-], #unpin-all, #drop-sites)"),
  };
  return { ...common, ...(view === "survey" ? ofSurvey : ofPositions) };
}

explore(
  `${STEPS} random steps throw nothing, keep the headline true, and leave the history whole`,
  async (explorer, page) => {
    const [random, luck] = [seeded(SEED), seeded(SEED + 1)];
    const pick = (list) => list[Math.floor(random() * list.length)];
    let [refusing, refusals] = [false, 0];
    await page.route(/api\/v1\/(?!examples)/, (route) => {
      refusals += Number(refusing);
      const json = { type: "urn:proxyline:problem:busy", status: 503, detail: "The service is busy." };
      return refusing ? route.fulfill({ status: 503, json }) : route.continue();
    });
    let before = await kept(page);
    let keys = [before.key];
    let [checked, unanswered] = [0, false];
    const trail = [];
    for (let step = 0; step < STEPS; step++) {
      const at = keys.indexOf(before.key);
      // A browser forgets the oldest of fifty entries.
      const ways = { behind: at > Math.max(0, keys.length - 40), ahead: at < keys.length - 1 };
      const [name, take] = pick(Object.entries(stepsFor(explorer, before.entries[before.key], pick, ways)));
      trail.push(name);
      const refusedBefore = refusals;
      refusing = luck() < 0.1;
      try {
        await take();
        await explorer.settled();
        refusing = false;
        const now = await kept(page);
        keys = keys.includes(now.key) ? keys : [...keys.slice(0, at + 1), now.key];
        for (const key of keys.filter((one) => before.entries[one] && (one !== before.key || now.key !== before.key))) {
          assert.deepEqual(now.entries[key], before.entries[key], "an entry that was not edited has changed");
        }
        if (now.key === before.key) {
          const [was, is] = [before, now].map(({ entries }) => entries[now.key].title);
          assert.equal(is || was, was || is, "an entry holds other data");
        }
        unanswered = refusals > refusedBefore || (unanswered && (await page.isVisible("#retry")));
        checked += Number(await assertAgrees(page, now.entries[now.key], unanswered));
        assert.deepEqual(explorer.faults, []);
        before = now;
      } catch (error) {
        throw new Error(`Step ${step}, after ${trail.slice(-8).join(", ")}: ${error.message}`, { cause: error });
      }
    }
    assert.ok(checked > STEPS / 2 && refusals > 0, `${checked} headlines checked, and ${refusals} refusals`);
  },
  { expected: /status of (422|503)/, timeout: 900_000 },
);

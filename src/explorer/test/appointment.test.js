import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import JSZip from "jszip";
import { BOXES, COUNTED, googleForm, microsoftForm, RANKING, RESPONSES } from "./forms.js";
import { explore, home, LAPTOP, PHONE } from "./harness.js";
import { AGREEMENT } from "./tables.js";

// From a form's export to the record of an appointment.

const survey = (title, body, options) => explore(title, body, { address: "survey.html", ...LAPTOP, ...options });
const percent = (share) => `${Number((100 * share).toFixed(1))}%`;
const rowsOf = ({ proxies }) => proxies.map(({ row }) => row);

const ask = async (page, route, data) => (await page.request.post(`${home}api/v1/survey/${route}`, { data })).json();

/** The text of each cell of a table's body. */
const cellsIn = (page, selector) =>
  page
    .locator(`${selector} tbody tr`)
    .evaluateAll((rows) => rows.map(({ cells }) => [...cells].map((one) => one.textContent)));

/** Downloads the proof, unpacks it, and runs the line that it gives. */
async function proofFrom(explorer, selector) {
  const zip = await JSZip.loadAsync(await explorer.download(selector, null));
  const folder = mkdtempSync(join(tmpdir(), "proof"));
  const files = {};
  try {
    for (const name of Object.keys(zip.files)) {
      files[name] = await zip.file(name).async("string");
      writeFileSync(join(folder, name), files[name]);
    }
    const [command, ...words] = /python3 .*/.exec(files["README.txt"])[0].split(" ");
    const { stdout, status } = spawnSync(command, words, { cwd: folder, encoding: "utf8" });
    return { files, stdout, status, digest: createHash("sha256").update(files["request.json"]).digest("hex") };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What a response must become: six steps of a scale, four boxes, and the places of three goals. */
const answersOf = ({ agreement, ticked, ranking }) => [
  ...agreement.map((word) => AGREEMENT.indexOf(word)),
  ...["Boats", "Coaching", "Events", "Showers"].map((box) => Number(ticked.includes(box))),
  ...["Growth", "Racing", "Thrift"].map((goal) => ranking.indexOf(goal) + 1),
];

/** The title and the kind of each question that is ticked in the import dialog. */
const linesIn = (page) =>
  page
    .locator("#answer-columns select")
    .evaluateAll((menus) => menus.map((one) => [one.previousSibling.textContent, one.value]));

for (const [name, content, ranking, device] of [
  ["Google Forms.csv", googleForm, `${RANKING} (3 columns)`, LAPTOP],
  ["Microsoft Forms.xlsx", microsoftForm, RANKING, PHONE],
]) {
  survey(
    `${name} gives seven delegates with one vote each, a report without answers, and a proof that passes`,
    async (explorer, page) => {
      await explorer.offerFile(name, await content());
      const lines = await linesIn(page);
      assert.deepEqual(lines.map(([, kind]) => kind).slice(0, 6), Array(6).fill("scale"));
      assert.deepEqual(lines.slice(6), [
        [BOXES, "boxes"],
        [ranking, "ranking"],
      ]);
      assert.match(
        await explorer.text("#import-result"),
        /^60 members; 8 questions\..* Björn Müller, Noémi García and Amélie Dvořák answered more than once.* 6 \(Björn Müller\) The same person answered later, in row 62/,
      );
      await explorer.accessible("a form in the import dialog");
      await explorer.click("#import-apply");
      await explorer.fill("#budget", "7");
      const { request, response } = await explorer.saved();
      assert.deepEqual(
        [request.votes, request.names, request.answers.map(String), response.proxies.length],
        ["equal", COUNTED.map((one) => one.name), COUNTED.map(answersOf).map(String), 7],
      );

      await explorer.select("#serving-group", { label: "Would you serve? Yes" });
      const delegates = rowsOf((await explorer.saved()).response);
      assert.deepEqual(
        delegates.map((row) => COUNTED[row].serves),
        Array(7).fill("Yes"),
      );

      await explorer.click("#hand-on-report");
      await explorer.accessible("the report");
      const pdf = await page.pdf({ format: "A4" });
      const printed = execFileSync("pdftotext", ["-", "-"], { input: pdf, encoding: "utf8" }).replace(/\s+/g, " ");
      assert.doesNotMatch(printed, /@|example\.org|locker|Between ourselves/);
      // Beside a name stand only figures and a stand-in.
      for (const [, ...cells] of await cellsIn(page, "#report table:first-of-type")) {
        assert.match(cells.join("|"), /^\d+\|[\d.]+%\|[^|]+\|([\d.]+ percentage points?|nothing)$/);
      }
      const named = new Set(RESPONSES.map((one) => one.name).filter((one) => printed.includes(one)));
      assert.ok(named.size <= 14, `${named.size} members are named`);
      const version = (await page.request.get(home)).headers()["proxyline-version"];
      for (const part of [
        "Each delegate has one vote. So to measure a committee",
        `“${BOXES}” (boxes, with 4 options); “${RANKING}” (a ranking, with 3 options)`,
        "members with “Yes” under “Would you serve?” may serve",
        `Proxyline ${version} worked`,
      ]) {
        assert.ok(printed.includes(part), part);
      }

      const { files, stdout, status, digest } = await proofFrom(explorer, "#report-proof");
      assert.match(stdout, /^Confirmed: the committee of 7 .* none that meets them has less/);
      assert.deepEqual([status, rowsOf(JSON.parse(files["answer.json"]))], [0, delegates]);
      assert.match(files["README.txt"], /holds everyone’s answers/);
      assert.ok(printed.replaceAll(" ", "").includes(digest) && files["README.txt"].includes(digest));
      assert.doesNotMatch(files["request.json"] + files["answer.json"], /@|locker/);
    },
    device,
  );
}

survey(
  "the headline, the lot, the picture and each question's result follow how the delegates vote",
  async (explorer, page) => {
    // Seven of nine think alike. With a vote each, their camp needs two of the three seats.
    const rows = [..."ABCDEFG"].map((name) => `${name},1,1`).concat("H,5,4", "I,4,5");
    await explorer.offerFile("form.csv", `name,a,b\n${rows.join("\n")}\n`);
    await explorer.click("#import-apply");
    await explorer.fill("#budget", "3");
    const sizes = () =>
      page
        .locator("#figure .proxy")
        .evaluateAll((all) => new Set(all.map((one) => one.getAttribute("transform").split("scale")[1])).size);
    for (const [votes, opening, differentSizes] of [
      ["equal", "Shared out evenly, members", 1],
      ["weighted", "Members", 2],
    ]) {
      await explorer.select("#votes", votes);
      const { request } = await explorer.saved();
      const { loss, lossByLot } = await ask(page, "choose", { ...request, proxyRows: undefined, seats: 3, votes });
      assert.match(
        await explorer.text("#headline"),
        new RegExp(
          `^${opening} differ from their delegate by ${percent(loss.approx)} .* would be (about )?${percent(lossByLot)}`,
        ),
      );
      assert.equal(await sizes(), differentSizes);
    }
    assert.match(await explorer.text("#results-finding"), /result on 2 of 2 questions\. Each delegate casts the votes/);
    await explorer.fill("#maxProxyShare", "90%");
    await explorer.select("#votes", "equal");
    assert.doesNotMatch(await explorer.text("#headline"), /90%|No answer/);
    await explorer.click("#undo");
    assert.match(await explorer.text("#headline"), /no delegate carries over 90%/);

    await explorer.select("#votes", "equal");
    for (const name of ["H", "I"]) {
      await explorer.fill("#pick-seated", name);
      await explorer.press("Enter");
    }
    assert.match(
      await explorer.text("#results-finding"),
      /decide otherwise on 2 questions\. Each delegate has one vote/,
    );
  },
);

survey(
  "stand-ins, the report and the proof are about the delegates on show, also after a swap",
  async (explorer, page) => {
    await explorer.fill("#tieSeed", "7 19 23");
    for (const swapped of [false, true]) {
      if (swapped) {
        await explorer.fill("#swap-in", "Yusuf");
        await explorer.press("Enter");
      }
      const { request, response } = await explorer.saved();
      const proxyRows = rowsOf(response);
      const { proxies, loss } = await ask(page, "verify", { ...request, seats: undefined, proxyRows, standIns: true });
      const expected = proxies.map(({ name, standIn }) => [name, standIn.name]);
      const shown = await cellsIn(page, "#stand-ins");
      assert.deepEqual(
        shown.map((cells) => cells.slice(0, 2)),
        expected,
      );
      shown.forEach(([, , cost], seat) => {
        const points = 100 * (proxies[seat].standIn.loss.approx - loss.approx);
        const said = cost === "nothing" ? 0 : Number(cost.replace("gains ", "-").split(" ")[0]);
        assert.ok(Math.abs(said - points) <= 0.01, cost);
      });
      assert.equal(/^Another committee is better/.test(await explorer.text("#stand-ins")), swapped);
      await explorer.accessible("with the stand-ins");

      await explorer.click("#export-report");
      assert.deepEqual(
        (await cellsIn(page, "#report table:first-of-type")).map((cells) => [cells[0], cells[3]]),
        expected,
      );
      const report = await explorer.text("#report");
      assert.match(report, /the seed “7 19 23”/);
      const { files, stdout, digest } = await proofFrom(explorer, "#report-proof");
      assert.ok(stdout.startsWith("Confirmed") && stdout.includes(loss.exact) && report.includes(digest), stdout);
      assert.deepEqual(
        [
          stdout.includes("not proved best"),
          files["README.txt"].includes("picked by hand"),
          rowsOf(JSON.parse(files["answer.json"])),
        ],
        [swapped, swapped, proxyRows],
      );
      await explorer.click("#close-report");
    }
  },
);

survey(
  "a proof that the first search cannot give is sought again with all the time there is",
  async (explorer, page) => {
    const limits = [];
    await page.route("**/survey/choose", async (route) => {
      const [{ timeLimitMillis }, json] = [route.request().postDataJSON(), await (await route.fetch()).json()];
      const nothing = { exact: "0", approx: 0 };
      const cutShort = { ...json, optimal: false, lowerBound: nothing, proof: { ...json.proof, bound: nothing } };
      limits.push(Boolean(timeLimitMillis));
      await route.fulfill({ json: timeLimitMillis ? json : cutShort });
    });
    const longer = await proofFrom(explorer, "#export-proof");
    assert.deepEqual([limits, /none that meets them has less/.test(longer.stdout)], [[false, true], true]);
    assert.doesNotMatch(longer.files["request.json"], /timeLimit/);

    await explorer.fill("#budget", "3");
    const { files, stdout } = await proofFrom(explorer, "#export-proof");
    assert.match(stdout, /^Confirmed.* not proved best/);
    assert.match(files["README.txt"], /confirms how well these delegates do, but not that they are the best/);
  },
);

survey("a tie is said to be one, and a seed draws it anew, also among members without names", async (explorer) => {
  await explorer.import("form.csv", "Dues should rise,Pay should rise\n1,5\n1,5\n1,5\n5,1\n5,1\n5,1\n");
  await explorer.fill("#budget", "2");
  assert.match(await explorer.text("#stand-ins"), /^Another committee is as good/);
  const committees = new Set();
  for (const seed of ["1", "2", "3"]) {
    await explorer.fill("#tieSeed", seed);
    committees.add(await explorer.text("#claim b"));
  }
  assert.ok(committees.size > 1);
});

survey(
  "where the stand-ins are too much work the report says so, and a busy service can be tried again",
  async (explorer, page) => {
    let refusal = { status: 503, json: { type: "urn:proxyline:problem:busy", status: 503, detail: "It is busy." } };
    await page.route("**/survey/verify", (route) => route.fulfill(refusal));
    await explorer.click("#export-report");
    assert.ok(await page.isHidden("#report"));
    refusal = { status: 422, json: { type: "urn:proxyline:problem:limit-exceeded", status: 422, detail: "Too many." } };
    await explorer.click("#retry");
    assert.match(await explorer.text("#report"), /The stand-ins are more work than the service allows/);
  },
  { expected: /status of (422|503)/ },
);

survey("the keyboard alone leads from the dialog to the proof", async (explorer, page) => {
  const tabTo = async (id) => {
    for (let presses = 0; (await explorer.focused()) !== id; presses++) {
      assert.ok(presses < 150, `Tab does not reach ${id}`);
      await page.keyboard.press("Tab");
    }
  };
  await explorer.offerFile("form.csv", googleForm());
  for (const [id, key] of [
    ["import-apply", "Enter"],
    ["votes", "ArrowDown"],
    ["show-ties", "Enter"],
    ["tieSeed", "7"],
    ["hand-on-report", "Enter"],
    ["report-proof", "Enter"],
  ]) {
    await tabTo(id);
    await explorer.press(key);
  }
  assert.match(await explorer.text("#caution"), /holds everyone’s answers/);
  await tabTo("caution-go");
  const [download] = await Promise.all([page.waitForEvent("download"), explorer.press("Enter")]);
  assert.equal(download.suggestedFilename(), "delegates-proof.zip");
  assert.match(await explorer.text("#report"), /who carries their vote.*the seed “7”/);
});

survey(
  "a question's kind can be changed, and its columns join and part with it",
  async (explorer, page) => {
    const kind = (title, value) => explorer.select(`[aria-label="The kind of ${title}"]`, value);
    await explorer.offerFile("form.csv", googleForm());
    await kind(`${RANKING} (3 columns)`, "choice");
    await explorer.settle("They are plain answers");
    assert.deepEqual(
      (await linesIn(page)).slice(7),
      ["Growth", "Racing", "Thrift"].map((goal) => [`${RANKING} [${goal}]`, "choice"]),
    );
    await kind(`${RANKING} [Racing]`, "ranking");
    await kind(BOXES, "ranking");
    await kind("The yearly fee should rise", "choice");
    await kind("We should take sponsors", "choice");
    await kind("We should take sponsors", "scale");
    assert.deepEqual((await linesIn(page)).slice(6), [
      [BOXES, "ranking"],
      [`${RANKING} (3 columns)`, "ranking"],
    ]);
    await explorer.click("#import-apply");
    await explorer.fill("#pick-seated", "José Müller");
    const { questions } = (await explorer.saved()).request;
    assert.deepEqual(
      [questions[0].kind, questions[3].kind, questions[3].to, questions[6].to, questions.length],
      ["choice", "scale", 4, "4", 13],
    );

    await explorer.offerFile(
      "form.csv",
      "Name,Buy? [Oars],Buy? [Roof],Which size do you prefer?\nA,Yes,No,Small\nB,Yes,Yes,Large\nC,No,Yes,Medium\nD,No,No,Small\n",
    );
    for (const title of ["Buy?", "Which size"]) {
      await page.check(`#answer-columns label:has-text("${title}") input >> nth=0`);
      await explorer.settled();
    }
    await explorer.settle("They have no order");
    await kind("Which size do you prefer?", "scale");
    assert.equal(await page.getAttribute("#import-apply", "aria-disabled"), "true");
    await explorer.click(':text("This order is right")');
    await kind((await linesIn(page))[0][0], "boxes");
    assert.deepEqual(await linesIn(page), [
      ["Buy? (2 columns)", "boxes"],
      ["Which size do you prefer?", "scale"],
    ]);
  },
  { refusals: true },
);

survey("boxes and a ranking have one weight each, which outlasts Columns… and a reload", async (explorer) => {
  await explorer.import("form.csv", googleForm());
  await explorer.click('#question-pages [aria-label="Next page"]');
  await explorer.fill(`[aria-label="Weight of ${BOXES}"]`, "2");
  await explorer.click("#change-questions");
  await explorer.select("#onePer", "Your name");
  await explorer.click("#import-apply");
  await explorer.reload();
  const { questions, names } = (await explorer.saved()).request;
  assert.deepEqual(
    questions.slice(6).map(({ weight }) => weight),
    [...Array(4).fill("1/2"), ...Array(3).fill("1/3")],
  );
  // By their names, the two namesakes are one person.
  assert.equal(names.length, 59);
  assert.match(await explorer.text("#result-table"), /more on\?: \w+ (not )?ticked/);
});

survey(
  "words that were counted as no answer stay out of the report",
  async (explorer) => {
    const rows = [1, 5, 2, 4, 3, "Secret doubts", 1, 5].map((answer, i) => `P${i},${answer},${1 + (i % 5)}`);
    await explorer.offerFile("form.csv", `Name,Dues should rise,Pay should rise\n${rows.join("\n")}\n`);
    await explorer.page.check('#answer-columns label:text-is("Dues should rise") input');
    await explorer.click('#import-error :text("Means no answer: Secret doubts")');
    await explorer.click("#import-apply");
    assert.match(await explorer.text("#about"), /Secret doubts/);
    await explorer.click("#export-report");
    assert.match(await explorer.text("#report"), /8 members; 2 questions Shared out/);
  },
  { refusals: true },
);

survey("a box or a group that is someone's own words stays out of the report", async (explorer) => {
  const lists = [
    "Oars;Secret plan",
    "Oars;Roof;Secret plan",
    "Oars",
    "Oars",
    "Roof",
    "Roof",
    "Roof",
    "Oars;Roof",
    "Oars",
  ];
  const rows = lists.map((list, i) => `P${i},${i === 0 ? "Secret place" : ["North", "South"][i % 2]},${list}`);
  await explorer.import("form.csv", `Name,Region,What should we buy?\n${rows.join("\n")}\n`);
  await explorer.fill("#budget", "3");
  for (const name of ["P0", "P1"]) {
    await explorer.fill("#pick-seated", name);
    await explorer.press("Enter");
  }
  assert.match(await explorer.text("#result-table"), /Secret plan not ticked ticked differs/);
  assert.match(await explorer.text("#group-tables"), /Secret place/);
  await explorer.click("#export-report");
  assert.doesNotMatch(await explorer.text("#report"), /Secret/);
});

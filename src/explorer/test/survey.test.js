import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { explore, home, LAPTOP, PHONE } from "./harness.js";
import { AGREEMENT, compass, form, personAt, rollCalls } from "./tables.js";

const survey = (title, body, options) => explore(title, body, { address: "survey.html", ...LAPTOP, ...options });
const percent = (share, places = 1) => `${Number((100 * share).toFixed(places))}%`;
const names = async (page) => (await page.innerText("#claim b")).split(/, | and /);

/** The service's own answer for a file, by the two calls of the manual. */
async function chosenFrom(page, content, query, fields) {
  const imported = await (
    await page.request.post(`${home}api/v1/import/survey?${query}`, { data: Buffer.from(content) })
  ).json();
  const data = { ...imported.survey, listVoters: true, votes: "equal", ...fields };
  return (await page.request.post(`${home}api/v1/survey/choose`, { data })).json();
}

survey(
  "a secretary chooses five delegates from a form, looks one member up, and downloads everyone's",
  async (explorer, page) => {
    await explorer.offerFile("form.csv", form(40));
    assert.deepEqual(
      await page.locator("#scales li").evaluateAll((all) => all.map((one) => one.firstChild.data)),
      AGREEMENT,
    );
    await explorer.click("#import-apply");
    await explorer.fill("#budget", "5");
    const recodes = AGREEMENT.map((word, i) => `recode=${word}:${i}`).join("&");
    const questions = Array(8).fill({ from: 0, to: 4 });
    const right = await chosenFrom(page, form(40), `nameColumn=Name&answerColumns=%234..%2311&${recodes}`, {
      seats: 5,
      questions,
    });
    assert.deepEqual(
      await names(page),
      right.proxies.map(({ name }) => name),
    );
    assert.match(
      await explorer.text("#headline"),
      new RegExp(
        `^Shared out evenly, members differ from their delegate by ${percent(right.loss.approx)} on average.* by lot it would be about ${percent(right.lossByLot)}\\. The chosen ones are proved best`,
      ),
    );
    const { name, proxyRow, distance } = right.assignments.find((one) => one.row > 1 && one.row !== one.proxyRow);
    await explorer.fill("#search", name.toUpperCase());
    assert.match(
      await explorer.text("#voter"),
      new RegExp(
        `^${name}’s closest delegate is ${personAt(proxyRow)}\\. Their answers differ by ${percent(distance.approx)}, most on: “Plan \\d is right” Member: \\D+ Delegate: `,
      ),
    );
    assert.deepEqual((await explorer.download("#hand-on-delegates")).trim().split("\n"), [
      "member,delegate",
      ...right.assignments.map((one) => `${one.name},${personAt(one.proxyRow)}`),
    ]);
  },
);

survey(
  "eight with four women and one from any party: what that costs, and which party fares worst",
  async (explorer, page) => {
    await explorer.offerFile("compass.csv", compass(45));
    await explorer.settle("All run from 1 to 5");
    await explorer.click("#import-apply");
    await explorer.fill("#budget", "8");
    await explorer.click("#add-quota");
    await explorer.select("#quota-1", { label: "gender: FEMALE" });
    await explorer.fill("#quota-1-min", "4");
    await explorer.click("#add-quota");
    await explorer.select("#quota-2", { label: "Each party" });
    await explorer.fill("#quota-2-max", "1");
    const query = "nameColumn=id&answerColumns=q1..q12&scale=1..5&groupColumn=party&groupColumn=gender";
    const quotas = [
      { group: "gender", value: "FEMALE", min: 4 },
      ...[..."ABCDEFGHI"].map((letter) => ({ group: "party", value: `Party ${letter}`, max: 1 })),
    ];
    const [free, bound] = [
      await chosenFrom(page, compass(45), query, { seats: 8 }),
      await chosenFrom(page, compass(45), query, { seats: 8, quotas }),
    ];
    assert.match(
      await explorer.text("#conditions"),
      /at least 4 with “FEMALE” under “gender”; at most 1 for any one value under “party”\.$/,
    );
    assert.match(
      await explorer.text("#remarks"),
      new RegExp(
        `^The quotas cost [\\d.]+ percentage points?.*: ${percent(bound.loss.approx, 2)} with them, and ${percent(free.loss.approx, 2)} without`,
      ),
    );
    const [worst] = bound.groups
      .filter(({ group }) => group === "party")
      .sort((a, b) => b.meanGap.approx - a.meanGap.approx);
    assert.ok(
      (await explorer.text("#group-tables")).includes(
        `Under “party”, the members with “${worst.value}” fare worst: their answers differ from their closest delegates’ by ${percent(worst.meanGap.approx)}.`,
      ),
    );

    await explorer.fill("#quota-1-min", "9");
    assert.match(await explorer.text("#claim"), /^No answer/);
    await explorer.click("#drop-quotas");
    assert.ok((await explorer.text("#claim")).includes(percent(free.loss.approx)));
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#hand-on-delegates")]);
    assert.equal(download.suggestedFilename(), "delegates.csv");
    assert.doesNotMatch(await explorer.download("#hand-on-delegates"), /party/i);
  },
  { refusals: true },
);

survey(
  "five senators of whom none carries over 30%, and how often they give the Senate's result",
  async (explorer, page) => {
    const votes = rollCalls(20, 40);
    await explorer.offerFile("votes.csv", votes);
    assert.equal(await page.inputValue("#layout"), "long");
    await explorer.settle("The scales differ");
    await explorer.click('[aria-label="Count 9 as no answer"]');
    await explorer.click("#import-apply");
    await explorer.fill("#budget", "5");
    await explorer.select("#votes", "weighted");
    await explorer.fill("#maxProxyShare", "30");
    const query = "nameColumn=icpsr&questionColumn=rollnumber&answerColumns=cast_code&recode=6:0&missing=cast_code:9";
    const right = await chosenFrom(page, votes, query, { seats: 5, votes: "weighted", maxProxyShare: "3/10" });
    assert.ok(right.acceptable && (await explorer.text("#claim")).includes(percent(right.loss.approx)));
    assert.match(await explorer.text("#remarks"), /^The limits on a delegate’s share cost/);
    const same = right.questions.filter(({ direct, byProxy }) => JSON.stringify(direct) === JSON.stringify(byProxy));
    assert.match(await explorer.text("#results-finding"), new RegExp(`own result on ${same.length} of 40 questions`));

    await explorer.fill("#maxProxyShare", "21%");
    await explorer.fill("#budget", "2");
    assert.match(await explorer.text("#claim"), /^No (delegates were found|answer)/);
  },
  { refusals: true },
);

survey("who may serve, who has a seat already, and a swap by hand", async (explorer, page) => {
  const [first, second] = await names(page);
  await explorer.fill("#pick-declined", first);
  await explorer.press("Enter");
  await explorer.fill("#pick-seated", "yusuf");
  await explorer.click("#pick-seated-go");
  assert.deepEqual(
    (await names(page)).filter((name) => [first, "Yusuf"].includes(name)),
    ["Yusuf"],
  );
  await explorer.select("#serving-group", { label: "Site: Station" });
  assert.equal((await explorer.text("#delegate-table")).match(/Station/g).length, 3);
  await explorer.fill("#budget", "15");
  assert.match(await explorer.text('[data-error-for="budget"]'), /^Only \d+ members may serve/);

  await explorer.select("#examples", "gardeners");
  await explorer.select("#swap-out", { label: second });
  await explorer.fill("#swap-in", "a");
  await explorer.press("Enter");
  assert.match(await explorer.text("#swap-in-message"), /members match/);
  await explorer.fill("#swap-in", "Yusuf");
  await explorer.press("Enter");
  assert.match(
    await explorer.text("#remarks"),
    /^Your swap costs [\d.]+ percentage points?: [\d.]+%, against [\d.]+% with the chosen/,
  );
  assert.doesNotMatch(await explorer.text("#headline"), new RegExp(`proved best|${second}`));
  await explorer.click("#drop-own");
  assert.ok((await names(page)).includes(second));
});

survey("a tolerance counts who is let down, and the curve sets the seats", async (explorer, page) => {
  await explorer.select("#votes", "weighted");
  await explorer.fill("#allowedGap", "15");
  const { response } = await explorer.saved();
  assert.match(
    await explorer.text("#headline"),
    new RegExp(`^${percent(response.loss.approx / 48)} of the members are let down.* by over 15%`),
  );
  assert.equal(await explorer.count('#figure .member[fill="none"]'), response.loss.approx);
  await explorer.fill("#curveLength", "5");
  const [, share] = (await page.getAttribute('[data-key="budget-2"]', "aria-label")).split(": ");
  await explorer.click('[data-key="budget-2"]');
  assert.match(await explorer.text("#claim"), new RegExp(`^${share} of .* The 2 seats`));
});

survey(
  "a committee that is not proved best says by how much it could be off, and a longer search is kept",
  async (explorer, page) => {
    await page.route("**/survey/choose", async (route) => {
      const json = await (await route.fetch()).json();
      const short = {
        ...json,
        optimal: false,
        lowerBound: { exact: "1/10", approx: 0.1 },
        loss: { exact: "123/1000", approx: 0.123 },
      };
      await route.fulfill({
        json: route.request().postDataJSON().timeLimitMillis ? { ...short, lowerBound: short.loss } : short,
      });
    });
    await explorer.open("survey.html");
    assert.match(
      await explorer.text("#conditions"),
      /not proved best, but no choice gets below 10%, so they are off by at most 2\.3 percentage points/,
    );
    await explorer.click("#search-longer");
    await explorer.reload();
    assert.match(await explorer.text("#conditions"), /The chosen ones are proved best/);
  },
);

survey("a link or a file comes with a caution, and holds the whole scenario", async (explorer, page) => {
  await explorer.import("form.csv", form(20));
  await explorer.fill("#pick-seated", personAt(7));
  await explorer.press("Enter");
  await explorer.fill("#question-weight-0", "3");
  await explorer.select("#votes", "weighted");
  await explorer.fill("#maxProxyShare", "45%");
  const state = async () => [await explorer.text("#summary"), await page.innerHTML("#figure svg > g")];
  const before = await state();
  await explorer.click("#share");
  assert.match(await explorer.text("#caution"), /all their answers, which are their political opinions/);
  await explorer.press("Escape");
  assert.ok(!page.url().includes("#"));
  const [link, file] = [await explorer.copied("#share"), await explorer.download("#save")];
  await explorer.reload();
  assert.deepEqual(await state(), before);

  await explorer.view("line");
  assert.match(await explorer.text("#about"), /^Germany/);
  assert.doesNotMatch(await explorer.download("#save"), /Pat /);
  await explorer.view("survey");
  assert.deepEqual(await state(), before);
  await explorer.open(link);
  assert.deepEqual(await state(), before);
  await explorer.open();
  await explorer.offerFile("saved.json", file);
  assert.match(page.url(), /survey\.html$/);
  assert.deepEqual(await state(), before);
  await explorer.offerFile("saved.json", file.replace(/"seated": \[\s*"7"/, '"seated": ["20"'));
  assert.match(await explorer.text("#open-error"), /damaged: it names someone who is no member/);
});

survey("names and questions stay text in the page, the report and the CSV", async (explorer, page) => {
  const [tag, formula] = ["<img src=x onerror=alert(1)>", "=1+1"];
  await explorer.import("</title><i>.csv", `name,<b>Q</b>,R\n${tag},1,1\n${formula},5,5\nCy,1,2\nDi,5,4\n`);
  assert.ok((await explorer.text("#claim")).includes(tag));
  await explorer.fill("#tieSeed", tag);
  await explorer.fill("#budget", "2");
  assert.ok((await explorer.text("#stand-ins")).includes(tag));
  await explorer.fill("#budget", "4");
  assert.match(await explorer.text("#result-table"), /<b>Q<\/b>/);
  assert.match(await explorer.download("#export-delegates"), /\n'=1\+1,'=1\+1\n/);
  await explorer.click("#export-report");
  const report = await explorer.download("#download-report");
  const found = await page.evaluate((html) => {
    const file = new DOMParser().parseFromString(html.replace(/<style>.*<\/style>/s, ""), "text/html");
    return [file.querySelectorAll("b, i, script, [onerror]").length, file.querySelector("td").textContent];
  }, report);
  assert.deepEqual(found, [0, tag]);
});

survey(
  "the report prints by itself on two pages at most, and names only delegates and stand-ins",
  async (explorer, page) => {
    await explorer.import("form.csv", form(40));
    await explorer.fill("#budget", "8");
    const delegates = [...(await names(page)), ...(await explorer.text("#stand-ins")).match(/Pat [a-z]+/g)];
    await explorer.click("#hand-on-report");
    const text = execFileSync("pdftotext", ["-", "-"], { input: await page.pdf({ format: "A4" }), encoding: "utf8" });
    assert.ok(text.match(/\f/g).length <= 2);
    assert.deepEqual(new Set(text.match(/Pat [a-z]+/g)), new Set(delegates));
    assert.match(
      text.replace(/\s+/g, " "),
      /^Our delegates .* by lot .* Under “Branch”, .* Nothing is promised to anyone who did not answer/,
    );
    assert.doesNotMatch(text, /Open file|Print, or|hints at/);
    await explorer.fill("#report-title", "Council of 2027");
    await explorer.click("#report-members");
    const listing = await explorer.text("#report");
    assert.deepEqual([listing.startsWith("Council of 2027"), new Set(listing.match(/Pat [a-z]+/g)).size], [true, 40]);
  },
);

survey(
  "a group without a delegate is pointed out, and one click gives each a seat",
  async (explorer) => {
    await explorer.select("#serving-group", { label: "Site: River" });
    assert.match(await explorer.text("#group-tables"), /No delegate has (“Hill” or “Station”|“Station” or “Hill”)\./);
    await explorer.click('#group-tables :text("Give each of these a seat")');
    assert.match(
      await explorer.text("#main-error"),
      /In the way: the quota for “(Hill|Station)” under “Site”.* who may serve/,
    );
    await explorer.select("#serving-group", { label: "All members" });
    assert.match(await explorer.text("#conditions"), /at least 1 for each value under “Site”\.$/);
    assert.doesNotMatch(await explorer.text("#group-tables"), /Give each/);
  },
  { refusals: true },
);

survey("the keyboard reaches a member in the picture", async (explorer, page) => {
  await page.focus("#figure svg");
  await explorer.press("Shift+ArrowLeft");
  assert.match(await explorer.text("#voter"), /’s closest delegate is|is a delegate with one vote/);
  assert.match(
    await page.textContent("#figure"),
    /shows\s*\d\d%\s*of\s*how\s*answers\s*vary,\s*and\s*decides\s*nothing/,
  );
});

survey(
  "with 30,000 members the page shows progress, takes keys meanwhile, and can be cancelled",
  async (explorer, page) => {
    await page.route("**/survey/choose", () => {});
    await explorer.offerFile("large.csv", compass(30_000, 10));
    await explorer.settle("All run from 1 to 5");
    await page.click("#import-apply");
    await page.waitForSelector('#progress-text:has-text("Solving")');
    await page.fill("#budget", "1");
    await explorer.click("#cancel");
    assert.match(
      await explorer.text("#summary"),
      /^large\.csv · 30,000 members; 10 questions No answer: the work was cancelled/,
    );
    await page.unroute("**/survey/choose");
    await page.click("#retry");
    await page.waitForSelector("#claim b", { timeout: 120_000 });
    await explorer.fill("#search", "5999");
    assert.match(await explorer.text("#voter"), /^No\. 5999(’s closest delegate is| is a delegate)/);
  },
  { refusals: true },
);

survey(
  "a swap outlasts a lock, and the report gives its figures and the questions' weights",
  async (explorer, page) => {
    await explorer.fill("#question-weight-1", "3");
    await explorer.select("#votes", "weighted");
    await explorer.fill("#maxProxyShare", "40%");
    await explorer.fill("#swap-in", "Yusuf");
    await explorer.press("Enter");
    const swapped = await names(page);
    await explorer.click(`[aria-label="Lock the seat of ${swapped.find((name) => name !== "Yusuf")}"]`);
    assert.deepEqual([await names(page), swapped.includes("Yusuf")], [swapped, true]);
    const { response } = await explorer.saved();
    await explorer.click("#export-report");
    const report = await explorer.text("#report");
    assert.ok(report.includes(`by ${percent(response.loss.approx)} on average`));
    assert.match(report, /picked by hand.*Weight 3: “We should build a clubhouse”\./);
    assert.doesNotMatch(report, /share cost|proved best/);
  },
  { refusals: true },
);

survey(
  "the report has no free text, and no results that are one delegate's answers",
  async (explorer, page) => {
    const [head, ...rows] = form(12).trim().split("\n");
    await explorer.offerFile(
      "form.csv",
      [
        `${head},Remark,Motto`,
        ...rows.map((row, i) => `${row},Secret ${"abcdefghijkl"[i]},Secret ${"mnopqrstuvwx"[i]}`),
      ].join("\n"),
    );
    await explorer.click('#group-columns label:text-is("Motto")');
    await explorer.click('#answer-columns label:text-is("Remark")');
    await explorer.settle("They have no order");
    await explorer.click("#import-apply");
    assert.match(await explorer.text("#result-table"), /Secret/);
    for (const seats of ["5", "1"]) {
      await explorer.fill("#budget", seats);
      await explorer.click("#export-report");
      assert.doesNotMatch(await explorer.text("#report"), /Secret/);
      assert.equal(await page.locator('#report th:text("The delegates")').count(), Number(seats === "5"));
      await explorer.click("#close-report");
    }
  },
  { refusals: true },
);

survey("delegates who are deadlocked are said to be", async (explorer) => {
  await explorer.import("votes.csv", "name,a,b,c\nA,y,y,y\nB,y,y,y\nC,n,n,y\nD,n,n,n\n");
  await explorer.fill("#budget", "2");
  assert.match(await explorer.text("#results-finding"), /They are deadlocked on 1 question\./);
});

survey("a name is found without its special letters, and each namesake can be reached", async (explorer) => {
  await explorer.offerFile("form.csv", "name,a,b\nSøren Weiß,1,3\nZoë,3,1\nZoe,2,2\nŁukasz,1,1\nEd,3,3\n");
  await explorer.click("#import-apply");
  for (const [search, name] of Object.entries({ "soren weiss": "Søren Weiß", lukasz: "Łukasz" })) {
    await explorer.fill("#search", search);
    assert.ok((await explorer.text("#voter")).startsWith(name));
  }
  await explorer.fill("#search", "zoe");
  await explorer.click('#voter button:text("Zoe (member 3)")');
  assert.match(await explorer.text("#voter"), /^Zoe \(member 3\)(’s closest| is a) delegate/);
});

survey(
  "on a phone each delegate is a block that needs no scrolling",
  async (explorer, page) => {
    assert.match(await explorer.text("#delegate-table"), /Lock/);
    assert.ok(await page.locator("#delegate-table .scroll").evaluate((one) => one.scrollWidth <= one.clientWidth));
    const [name, figure] = await Promise.all(
      [0, 1].map((i) => page.locator("#delegate-table td").nth(i).boundingBox()),
    );
    assert.ok(figure.y >= name.y + name.height);
  },
  PHONE,
);

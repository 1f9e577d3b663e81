import assert from "node:assert/strict";
import { test } from "node:test";
import { inUsualOrder } from "../page/js/survey/import/words.js";
import { explore } from "./harness.js";
import { form } from "./tables.js";

const survey = (title, body) => explore(title, body, { address: "survey.html", refusals: true });
const scales = (page) =>
  page
    .locator("#scales ol")
    .evaluateAll((lists) => lists.map((list) => [...list.children].map((one) => one.firstChild.data)));

async function imported(explorer) {
  await explorer.click("#import-apply");
  await explorer.fill("#budget", "1");
  return JSON.parse(await explorer.download("#save")).request;
}

test("the usual English scales start in their order, and other words in none", () => {
  for (const scale of [
    "Strongly disagree|Disagree|Somewhat disagree|Neither agree nor disagree|Somewhat agree|Agree|Strongly agree",
    "Completely disagree|Tend to disagree|Tend to agree|Completely agree",
    "Strongly oppose|Oppose|Undecided|Support|Strongly support",
    "Very dissatisfied|Dissatisfied|Neutral|Satisfied|Very satisfied",
    "Very unlikely|Unlikely|Likely|Very likely",
    "Not at all important|Slightly important|Moderately important|Very important|Extremely important",
    "Not important|Somewhat important|Important|Very important",
    "Never|Rarely|Sometimes|Often|Always",
    "Very poor|Poor|Fair|Good|Very good|Excellent",
    "No|Rather no|Rather yes|Yes",
    "Against|Abstain|For",
    "1 - Left|2|9|10 - Right",
  ]) {
    assert.deepEqual(inUsualOrder(scale.split("|").sort()), scale.split("|"));
  }
  assert.equal(inUsualOrder(["North", "South", "Other"]), undefined);
});

survey("two scales share a word, one is put in order by hand, and a word is no answer", async (explorer, page) => {
  await explorer.offerFile(
    "form.csv",
    "Name,Fee,Food,Size,Colour\nA,Agree,Satisfied,Large,Red\nB,Neutral,Neutral,Small,Blue\nC,Disagree,Dissatisfied,Medium,Red\nD,Don't know,Very satisfied,Small,Green\n",
  );
  for (const question of ["Fee", "Food", "Size", "Colour"]) {
    await page.check(`#answer-columns label:text-is("${question}") input`);
    await explorer.settled();
  }
  const ordered = (await scales(page)).map(String);
  assert.ok(
    ordered.includes("Disagree,Neutral,Agree") && ordered.includes("Dissatisfied,Neutral,Satisfied,Very satisfied"),
    ordered.join(" | "),
  );
  await explorer.click('.scale:has-text("Size") [type=checkbox]');
  while ((await scales(page)).find((words) => words.includes("Large")).at(-1) !== "Large") {
    await explorer.click('[aria-label="Move Large later"]');
  }
  if ((await scales(page)).some(([first]) => first === "Medium")) {
    await explorer.click('[aria-label="Move Small earlier"]');
  }
  const { answers, questions } = await imported(explorer);
  assert.deepEqual(
    questions.map(({ kind }) => kind),
    ["scale", "scale", "scale", "choice"],
  );
  assert.deepEqual(
    answers.map((row) => String(row.slice(0, 3))),
    ["2,2,2", "1,1,0", "0,0,1", ",3,0"],
  );
});

survey("questions and groups are ticked, and weights picked", async (explorer) => {
  await explorer.offerFile("form.csv", "name,shares,area,a,b,c\nA,3,N,1,2,3\nB,1,S,2,2,1\nC,2,N,5,1,1\nD,1,S,4,4,4\n");
  await explorer.select("#votesColumn", "shares");
  await explorer.click('#answer-columns label:text-is("b")');
  await explorer.page.uncheck('#answer-columns label:text-is("area") input');
  await explorer.settled();
  await explorer.page.check('#group-columns label:text-is("area") input');
  await explorer.settled();
  const { questions, weights, groups } = await imported(explorer);
  assert.deepEqual(
    [questions.map(({ name }) => name), weights, groups],
    [["a", "c"], ["3", "1", "2", "1"], [{ name: "area", values: ["N", "S", "N", "S"] }]],
  );
});

for (const [shape, content, layout] of [
  ["long", "person,question,answer\nAnn,dues,1\nAnn,pay,5\nBo,dues,4\nBo,pay,2\nCy,dues,2\nCy,pay,2\n"],
  ["transposed", "question,Ann,Bo,Cy\ndues,1,4,2\npay,5,2,2\n", "transposed"],
  ["two header rows", "Name,How far do you agree?,\n,dues,pay\nAnn,1,5\nBo,4,2\nCy,2,2\n"],
  ["labelled ends", "name,dues,pay\nAnn,1 - never,5 - always\nBo,4,2\nCy,2,2\n"],
]) {
  survey(`a table is read alike in another shape: ${shape}`, async (explorer) => {
    await explorer.offerFile("form.csv", content);
    layout && (await explorer.select("#layout", layout));
    const { names, answers, questions } = await imported(explorer);
    assert.deepEqual(
      [names, answers.map(String)],
      [
        ["Ann", "Bo", "Cy"],
        ["1,5", "4,2", "2,2"],
      ],
    );
    assert.match(questions[1].name, /pay$/);
  });
}

survey("parties come from a second file, by the questions' names, and go when the questions do", async (explorer) => {
  await explorer.import("form.csv", form(12));
  await explorer.offerFile(
    "parties.csv",
    "party,PLAN 2 is right,Plan 1 is right\nLeft,agree,Strongly disagree\nRight,Disagree,Strongly agree\n",
  );
  assert.match(
    await explorer.text("#import-result"),
    /^2 parties\. Left and Right The parties have no column for “Plan 3 is right”/,
  );
  const { answers, candidateRows } = await imported(explorer);
  assert.deepEqual(
    [candidateRows, answers[12].slice(0, 3), answers[13].slice(0, 3)],
    [
      [12, 13],
      ["0", "3", null],
      ["4", "1", null],
    ],
  );
  assert.match(await explorer.text("#claim"), /^Members’ favourite parties differ from their delegate’s by/);
  await explorer.import("form.csv", form(15));
  assert.match(await explorer.text("#about"), /15 members.*Parties: Left and Right/);
  await explorer.import("other.csv", "name,a,b\nA,1,2\nB,3,1\nC,2,2\n");
  assert.match(await explorer.text("#toast"), /gone: the parties/);
});

explore(
  "a form's export that is opened on the map goes to the survey view, or is offered to it if it has numbers too",
  async (explorer, page) => {
    await explorer.offerFile("form.csv", form(12));
    assert.match(await explorer.text("#import-result"), /^12 members/);
    await explorer.click("#import-cancel");
    await explorer.view("plane");
    await explorer.offerFile(
      "form.csv",
      form(12)
        .replace("Timestamp", "left_right")
        .replace(/^2026\S+ 9:(\d+):05/gm, "$1"),
    );
    await explorer.click("#import-in-survey");
    await explorer.click("#import-apply");
    assert.match(page.url(), /survey\.html$/);
    assert.match(await explorer.text("#summary"), /^form\.csv · 12 members; \d questions Members differ/);
  },
  { address: "plane.html", refusals: true },
);

survey("a column that many people share is a group, and not their names", async (explorer, page) => {
  const rows = Array.from(
    { length: 12 },
    (_, i) => `${["left", "right"][i % 2]},${"yn"[i % 2]},${"yn"[+(i % 3 > 0)]},${"yn"[+(i > 5)]}`,
  );
  await explorer.offerFile("votes.csv", `Class,a,b,c\n${rows.join("\n")}\n`);
  assert.equal(await page.inputValue("#personColumn"), "");
  assert.match(await explorer.text("#import-result"), /^12 members; 3 questions\. They have no names/);
});

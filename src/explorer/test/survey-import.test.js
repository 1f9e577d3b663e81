import assert from "node:assert/strict";

import { explore } from "./harness.js";
import { AGREEMENT, form } from "./tables.js";

const survey = (title, body) => explore(title, body, { address: "survey.html", refusals: true });
const scales = (page) =>
  page
    .locator("#scales ol")
    .evaluateAll((lists) => lists.map((list) => [...list.children].map((one) => one.firstChild.data)));

async function imported(explorer) {
  await explorer.click("#import-apply");
  await explorer.fill("#budget", "1");
  return (await explorer.saved()).request;
}

survey("two scales share a word, one is put in order by hand, and a word is no answer", async (explorer, page) => {
  await explorer.offerFile(
    "form.csv",
    "Name,Fee,Food,Size,Colour\nA,Agree,Satisfied,Large,Red\nB,Neutral,Neutral,Small,Blue\nC,Disagree,Dissatisfied,Medium,Red\nD,Don't know,Very satisfied,Small,Green\n",
  );
  for (const question of ["Fee", "Food", "Size", "Colour"]) {
    await page.check(`#answer-columns label:text-is("${question}") input`);
    await explorer.settled();
  }
  await explorer.click('#import-error :text("They have no order")');
  const ordered = (await scales(page)).map(String);
  assert.ok(
    ordered.includes("Disagree,Neutral,Agree") &&
      ordered.includes("Very dissatisfied,Dissatisfied,Neutral,Satisfied,Very satisfied"),
    ordered.join(" | "),
  );
  await explorer.click('.scale:has-text("Size") [type=checkbox]');
  for (const word of ["Small", "Small", "Medium"]) {
    await explorer.click(`[aria-label="Move ${word} earlier"]`);
  }
  const { answers, questions } = await imported(explorer);
  assert.deepEqual(
    questions.map(({ kind }) => kind),
    ["scale", "scale", "scale", "choice"],
  );
  assert.deepEqual(
    answers.map((row) => String(row.slice(0, 3))),
    ["2,3,2", "1,2,0", "0,1,1", ",4,0"],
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
  await explorer.settle("All run from 1 to 5");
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
    await explorer.settle("All run from 1 to 5");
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
  assert.match(
    await explorer.text("#claim"),
    /^Shared out evenly, members’ favourite parties differ from their delegate’s by/,
  );
  await explorer.import("form.csv", form(15));
  assert.match(await explorer.text("#about"), /15 members.*Parties: Left and Right/);
  await explorer.import("other.csv", "name,a,b\nA,1,3\nB,3,1\nC,2,2\n");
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
    assert.match(
      await explorer.text("#summary"),
      /^form\.csv · 12 members; \d questions Shared out evenly, members differ/,
    );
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

const GOOGLE_FORM = `Timestamp,Email Address,Your name,Dues should rise,Buy new boats,What should we buy?,Would you serve?,Any comments?
2026/03/01 9:00:00,ann@example.org,Ann,Agree,Agree,"Oars, Roof",Yes,
2026/03/02 9:00:00,bo@example.org,Bo,Strongly disagree,Neutral,Oars,No,The coach shouted
2026/03/03 9:00:00,cy@example.org,Cy,Disagree,Strongly agree,"Roof, Showers",Yes,
2026/03/04 9:00:00,di@example.org,Di,Agree,Agree,"Oars, Showers",No,More parking
2026/03/05 9:00:00,Ann@example.org,Ann,Strongly agree,Agree,Roof,Yes,
`;

survey("a form's export is right as suggested: no address, no comment, and nobody twice", async (explorer) => {
  await explorer.offerFile("form.csv", GOOGLE_FORM);
  assert.match(
    await explorer.text("#import-result"),
    /^4 members; 3 questions.*2 \(Ann\) The same person answered later/,
  );
  const request = await imported(explorer);
  assert.deepEqual(request.names, ["Bo", "Cy", "Di", "Ann"]);
  assert.deepEqual(request.answers[3], ["4", "3", "0", "1", "0"]);
  assert.deepEqual(request.questions[2], {
    name: "What should we buy?: Oars",
    kind: "scale",
    weight: "1/3",
    from: "0",
    to: "1",
  });
  assert.doesNotMatch(JSON.stringify(request), /@|coach/);
});

survey("every doubt is a question, and the dialog waits until each is answered", async (explorer, page) => {
  const isReady = async () => (await page.getAttribute("#import-apply", "aria-disabled")) === "false";
  await explorer.offerFile(
    "form.csv",
    "Name,Dues should rise,Pay should rise,Which size do you prefer?\nAnn,1,99,Small\nBo,5,1,Large\nAnn,2,5,Medium\nCy,5,3,Small\nDi,1,4,Large\nEd,3,2,Small\n",
  );
  assert.equal(await explorer.count("#import-error .remark"), 3);
  assert.doesNotMatch(await explorer.text("#import-error"), /onePer|missing=|accept=|recode/);
  await explorer.accessible("with questions about the file");
  for (const answer of ["Means no answer: 99", "Count the last row for each Name", "They have an order"]) {
    assert.equal(await isReady(), false, answer);
    await explorer.click(`#import-error :text("${answer}")`);
  }
  await explorer.click('[aria-label="Move Large later"]');
  await explorer.click('[aria-label="Move Large later"]');
  await explorer.click('[aria-label="Move Small earlier"]');
  assert.equal(await isReady(), false);
  await explorer.click(':text("This order is right")');
  await explorer.click('[aria-label="Take back: Count the last row for each Name"]');
  assert.equal(await isReady(), false);
  await explorer.click('#import-error :text("They are different people")');
  const { answers, questions } = await imported(explorer);
  assert.deepEqual(answers.slice(0, 3).map(String), ["1,,0", "5,1,2", "2,5,1"]);
  assert.equal(questions[2].kind, "scale");
});

survey("scales that differ are given their own ends", async (explorer, page) => {
  await explorer.offerFile("form.csv", "Name,Dues should rise,How content are you?\nAnn,1,7\nBo,5,2\nCy,3,9\n");
  await explorer.click('#import-error :text("The scales differ")');
  const end = (label) => page.locator(`.scale:has-text("How content") label:text-is("${label}") input`);
  for (const [label, value] of [
    ["to", "8"],
    ["from", "0"],
    ["to", "10"],
  ]) {
    await end(label).fill(value);
    await end(label).blur();
    await explorer.settled();
    assert.equal(await page.getAttribute("#import-apply", "aria-disabled"), String(value !== "10"));
  }
  assert.deepEqual((await imported(explorer)).questions[1], {
    name: "How content are you?",
    kind: "scale",
    from: "0",
    to: "10",
  });
});

/** A table with one question, and a row for each of these answers. */
const answering = (answers) => `Name,Do you agree?\n${answers.map((answer, i) => `P${i},${answer}`).join("\n")}\n`;

survey("known words are put in order, with every step of their scale", async (explorer, page) => {
  for (const [answers, order] of [
    [["Agree", "Don't agree", "Agree"], "Don't agree,Agree"],
    [["Strongly agree", "Agree", "Strongly disagree"], AGREEMENT.join()],
    [
      ["Probably yes", "Might or might not", "Definitely not"],
      "Definitely not,Probably not,Might or might not,Probably yes,Definitely yes",
    ],
    [["Agree", "Neutral", "Undecided", "Disagree"], /^Disagree,(Neutral|Undecided),Agree$/],
  ]) {
    await explorer.offerFile("form.csv", answering(answers));
    assert.match(String(await scales(page)), new RegExp(order));
  }
  await explorer.offerFile("form.csv", answering([...AGREEMENT, "Agre"]));
  await explorer.click('#import-error :text("It is a slip")');
  assert.equal(String((await imported(explorer)).answers), "1,2,3,4,5,4");
});

survey("-99 among the words of 80 long questions is one question, and costs no word", async (explorer, page) => {
  const heads = Array.from(
    { length: 80 },
    (_, i) => `How far do you agree that ${"this long plan ".repeat(8)}${i} is right?`,
  );
  const rows = [0, 1, 2, 3, 4, 5].map((row) => [
    `P${row}`,
    ...heads.map((_, i) => [...AGREEMENT, "-99"][(row + i) % 6]),
  ]);
  await explorer.offerFile("form.csv", [["Name", ...heads], ...rows].join("\n"));
  await explorer.click('#import-error :text("Means no answer: -99")');
  assert.deepEqual(await scales(page), [AGREEMENT]);
  const { answers } = await imported(explorer);
  assert.deepEqual([answers[0].length, answers[0].slice(0, 6)], [80, ["0", "1", "2", "3", "4", null]]);
});

survey("None is an answer, a step that nobody chose is added, and codes get another order", async (explorer, page) => {
  await explorer.offerFile("form.csv", answering(["None", "Lots", "Heaps", "None", "Lots", "Heaps"]));
  await explorer.click('#import-error :text-is("It is an answer")');
  await explorer.click('#import-error :text("They have an order")');
  await explorer.fill('[aria-label="A step that nobody chose"]', "Tons");
  await explorer.press("Tab");
  for (const word of ["None", "None", "Lots"]) {
    await explorer.click(`[aria-label="Move ${word} earlier"]`);
  }
  await explorer.click(':text("This order is right")');
  assert.deepEqual(await scales(page), [["None", "Lots", "Heaps", "Tons"]]);
  const { answers, questions } = await imported(explorer);
  assert.deepEqual([String(answers), questions[0].to], ["0,1,2,0,1,2", 3]);

  await explorer.offerFile("form.csv", answering([...Array(8).fill([1, 2, 3]).flat(), 9]));
  await explorer.click('#import-error :text("Means no answer: 9")');
  await explorer.click('[aria-label="Move 3 earlier"]');
  assert.equal(String((await imported(explorer)).answers.slice(0, 3)), "0,2,1");
});

survey(
  "Columns… keeps the title, the weights and the lot, and a party's newer export is its members",
  async (explorer, page) => {
    await explorer.import("Green Party survey.csv", form(12));
    const set = { surveyTitle: "Ours", "question-weight-1": "3", tieSeed: "42" };
    for (const [field, value] of Object.entries(set)) {
      await explorer.fill(`#${field}`, value);
    }
    await explorer.click('[aria-label="The answers to Plan 3 is right have an order"]');
    await explorer.click("#change-questions");
    await explorer.click('#answer-columns label:text-is("Plan 8 is right")');
    await explorer.click("#import-apply");
    for (const [field, value] of Object.entries(set)) {
      assert.equal(await page.inputValue(`#${field}`), value);
    }
    assert.deepEqual(
      [await explorer.documents(), (await explorer.saved()).request.questions[2].kind],
      [["Ours"], "choice"],
    );
    await explorer.import("Green Party survey (2).csv", form(15));
    assert.match(await explorer.text("#about"), /15 members; 8 questions$/);
    assert.equal(await page.inputValue("#question-weight-1"), "3");
  },
);

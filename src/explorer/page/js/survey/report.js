/** @import {SurveyAnswer} from "./answer.js" */

import { d3 } from "../d3.js";
import { inPalette, paint } from "../figure/palette.js";
import { add, FONT, FONT_SIZE } from "../figure/svg.js";
import { addressOf } from "../publish/images.js";
import { count, listed, percent } from "../text/words.js";
import { byId, input, make, markup, strong, typed } from "../ui/dom.js";
import { download } from "../ui/output.js";
import { showDialog, toast } from "../ui/status.js";
import { costOf, groupTables, headlineOf, QUESTION_HEADS, questionResults, shareHead } from "./claims.js";
import { SURVEY_DRAWING } from "./drawing.js";
import { namesOf } from "./members.js";

// A page or two for the members. It names the delegates, and gives nobody's answers.

const [WIDTH, HEIGHT] = [680, 290];
const MOST_GROUP_ROWS = 18;
const MOST_QUESTIONS = 10;

document.body.append(markup`
  <dialog id="reporter" aria-label="The report">
    <div class="row actions">
      <button type="button" id="print-report" class="primary">Print, or save as PDF</button>
      <button type="button" id="download-report">Download as a web page</button>
      <button type="button" id="close-report" class="end">Close</button>
    </div>
    <div class="fields">
      <div class="field grow"><label for="report-title">Title</label><input id="report-title" maxlength="200" autocomplete="off"></div>
      <label class="tick"><input type="checkbox" id="report-members"> List each delegate’s members, which hints at their opinions</label>
    </div>
    <article id="report" class="report" tabindex="0" aria-label="The report's text"></article>
  </dialog>`);

const dialog = typed("reporter", HTMLDialogElement);

/** @type {(heads: string[], rows: string[][], most?: number) => Node[]} */
function tableOf(heads, rows, most = rows.length) {
  /** @type {(tag: "th" | "td", cells: string[]) => Node} */
  const line = (tag, cells) => make("tr", {}, ...cells.map((cell) => make(tag, {}, cell)));
  const body = make("tbody", {}, ...rows.slice(0, most).map((cells) => line("td", cells)));
  const rest =
    rows.length > most
      ? [make("p", { className: "small-print" }, `${count(rows.length - most, "more is", "more are")} left out.`)]
      : [];
  return [make("table", {}, make("thead", {}, line("th", heads)), body), ...rest];
}

/** @param {SurveyAnswer} answer */
function pictureOf(answer) {
  const svg = d3.create("svg").attr("font-family", FONT).attr("font-size", FONT_SIZE);
  const { height, note } = inPalette("light", () => {
    const frame = SURVEY_DRAWING.frameOf(answer, { width: WIDTH, tallest: HEIGHT, print: true, whole: true });
    return SURVEY_DRAWING.draw(add(svg.append("g"), "g", { fill: paint.ink }), frame, answer);
  });
  svg.attr("viewBox", `0 0 ${WIDTH} ${Math.ceil(height)}`);
  const alt = "Each small mark is a member, in the colour of their delegate";
  return [
    make("img", { src: addressOf(svg.nodes()[0]), alt }),
    make("p", { className: "small-print" }, `${alt}, who is a triangle. ${note}`),
  ];
}

/** @param {SurveyAnswer} answer */
function memberLists({ proxies, assignments, scenario: { members } }) {
  const followers = d3.group(assignments.values(), ({ proxyRow }) => proxyRow);
  const lists = proxies.map(({ row, name }) => {
    const names = (followers.get(row) ?? []).filter((one) => one.row !== row).map((one) => namesOf(members)[one.row]);
    return make(
      "p",
      {},
      strong(`${name}: `),
      listed(names.sort(new Intl.Collator("en", { numeric: true }).compare), names.length) || "nobody else",
    );
  });
  return [make("h3", {}, "Whom each delegate stands for"), ...lists];
}

/** @param {SurveyAnswer} answer */
function contentOf(answer) {
  const { note, members, parties } = answer.scenario;
  const { finding, meaning, basis } = headlineOf(answer);
  const [groups, questions] = [groupTables(answer), questionResults(answer)];
  const shownGroups = members.groups.slice(0, 3);
  const delegates = answer.proxies.map(({ row, name, followers, share, favourites }) => [
    name,
    followers.toLocaleString("en"),
    percent(share),
    ...shownGroups.map(({ values }) => values[row]),
    ...(parties.names.length > 0 ? [listed(favourites)] : []),
  ]);
  const heads = [
    "Delegate",
    "Members",
    shareHead(answer.scenario),
    ...shownGroups.map(({ name }) => name),
    ...(parties.names.length > 0 ? ["Favourite party"] : []),
  ];
  const broken = answer.report.acceptable ? "" : " These delegates do not meet all the conditions.";
  return [
    make("h2", {}, input("report-title").value.trim() || "Our delegates"),
    make(
      "p",
      { className: "small-print" },
      [new Date().toLocaleDateString("en-GB", { dateStyle: "long" }), note].filter(Boolean).join(" · "),
    ),
    make("p", {}, strong(finding), ` ${meaning} ${basis}${broken} ${costOf(answer)}`),
    ...tableOf(heads, delegates),
    ...pictureOf(answer),
    make("h3", {}, "Would the delegates decide as the members do?"),
    make("p", {}, questions.finding, questions.differing > 0 ? " These questions do not come out the same:" : ""),
    ...(questions.differing > 0
      ? tableOf(
          QUESTION_HEADS.slice(0, 3),
          questions.rows.slice(0, questions.differing).map((row) => row.slice(0, 3)),
          MOST_QUESTIONS,
        )
      : []),
    ...(groups.length > 0
      ? [make("h3", {}, "How the groups fare"), make("p", {}, groups.map((group) => group.finding).join(" "))]
      : []),
    ...groups
      .slice(0, 3)
      .flatMap((group, _, { length }) => tableOf(group.heads, group.rows, Math.floor(MOST_GROUP_ROWS / length))),
    ...(input("report-members").checked ? memberLists(answer) : []),
    make("h3", {}, "How this was worked out"),
    make(
      "p",
      {},
      "Two people’s difference is how far apart their answers are, on average over the questions: 0% for the same answers, and 100% for opposite ones. ",
      "A question that a delegate left blank counts as the greatest difference that it could be. Each member is represented by the closest delegate, who carries their vote. ",
      "Nothing is promised to anyone who did not answer, and other questions could have given other delegates. The figures come from Proxyline, which checks them exactly.",
    ),
  ];
}

/** @param {SurveyAnswer} answer */
export function showReport(answer) {
  const { title, members } = answer.scenario;
  const render = () => byId("report").replaceChildren(...contentOf(answer));
  // A file's name is no title for the members to read.
  input("report-title").value = title === members.origin.file ? "Our delegates" : title;
  input("report-members").checked = false;
  dialog.oninput = render;
  render();
  showDialog(dialog);
}

byId("print-report").addEventListener("click", () => print());
byId("close-report").addEventListener("click", () => dialog.close());
byId("download-report").addEventListener("click", async () => {
  const response = await fetch("css/report.css").catch(() => undefined);
  if (!response?.ok) {
    toast("The service cannot be reached. Try again, or print the report.");
    return;
  }
  // The browser writes the texts, so they stay text. The style is ours.
  const title = make("title", {}, byId("report").querySelector("h2")?.textContent ?? "").outerHTML;
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">${title}<style>${await response.text()}</style>`;
  const body = `<article class="report">${byId("report").innerHTML}</article>`;
  download(
    "delegates-report.html",
    "text/html",
    `<!doctype html>\n<html lang="en"><head>${head}</head><body>${body}</body></html>\n`,
  );
});

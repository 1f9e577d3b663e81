/** @import {SurveyAnswer} from "./answer.js" */
/** @import {Members} from "./format.js" */
import { d3 } from "../d3.js";
import { quantityIn } from "../math/exact.js";
import { inPalette, paint } from "../shell/figure/palette.js";
import { add, FONT, FONT_SIZE } from "../shell/figure/svg.js";
import { addressOf } from "../shell/publish/images.js";
import { byId, input, make, strong, typed } from "../ui/dom.js";
import { download } from "../ui/output.js";
import { showDialog, toast } from "../ui/status.js";
import { count, listed } from "../ui/words.js";
import { costOf, delegateTable, groupTables, headlineOf, QUESTION_HEADS, questionResults } from "./claims.js";
import { SURVEY_DRAWING } from "./drawing.js";
import { answerText, cellsOf, namesOf } from "./members.js";

// A page or two for the members. It names the delegates, and gives nobody's answers and no free text.

const [WIDTH, HEIGHT] = [680, 290];
const MOST_GROUP_ROWS = 18;
const MOST_QUESTIONS = 10;
/** An answer without an order that fewer have given may be someone's own words. */
const LEAST_ALIKE = 3;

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

/** Those in which most members have company. Any other may be free text. @param {Members} members */
const printableGroups = ({ groups }) =>
  groups.filter(({ values }) => 2 * new Set(values.filter(Boolean)).size <= values.filter(Boolean).length);

/** @param {SurveyAnswer} answer */
function questionsPart(answer) {
  const { members } = answer.scenario;
  const { finding, rows, differing } = questionResults(answer, (column, cell) => {
    const question = members.questions[column];
    const isRare =
      question.kind === "choice" && cellsOf(members.answers).filter((row) => row[column] === cell).length < LEAST_ALIKE;
    return isRare ? "an answer that few gave" : answerText(question, cell);
  });
  // Whoever carries half of the votes has a part in every result.
  const tells = answer.proxies.length < 3 || answer.proxies.some(({ share }) => share.approx >= 0.5);
  const sequel = tells
    ? " The results are left out, as they would show a delegate’s own answers."
    : " These questions do not come out the same:";
  const cells = rows.slice(0, differing).map((row) => row.slice(0, 3));
  return [
    make("h3", {}, "Would the delegates decide as the members do?"),
    make("p", {}, finding, differing > 0 ? sequel : ""),
    ...(differing > 0 && !tells ? tableOf(QUESTION_HEADS.slice(0, 3), cells, MOST_QUESTIONS) : []),
  ];
}

/** @param {Members} members */
function weightsText({ questions }) {
  const others = questions
    .filter(({ weight }) => quantityIn(weight).exact !== "1")
    .map(({ name, weight }) => `“${name}” ${weight.trim()}`);
  return others.length > 0
    ? `These questions have a weight other than 1: ${listed(others, others.length)}. `
    : "All questions have the same weight. ";
}

/** @param {SurveyAnswer} answer */
function contentOf(answer) {
  const { note, members } = answer.scenario;
  const { finding, meaning, basis } = headlineOf(answer);
  const printable = printableGroups(members);
  const groups = groupTables(answer).filter((group) => printable.some(({ name }) => name === group.name));
  const delegates = delegateTable(answer, printable.slice(0, 3));
  const broken = answer.report.acceptable ? "" : " These delegates do not meet all the conditions.";
  // The note ends with the words that were counted as no answer, which are members' own.
  const about = [new Date().toLocaleDateString("en-GB", { dateStyle: "long" }), note.split("; no answer:")[0]];
  return [
    make("h2", {}, input("report-title").value.trim() || "Our delegates"),
    make("p", { className: "small-print" }, about.filter(Boolean).join(" · ")),
    make("p", {}, strong(finding), ` ${meaning} ${basis}${broken} ${costOf(answer)}`),
    ...tableOf(delegates.heads, delegates.rows),
    ...pictureOf(answer),
    ...questionsPart(answer),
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
      weightsText(members),
      "A question that a delegate left blank counts as the greatest difference that it could be. Each member is represented by the closest delegate, who carries their vote. ",
      "Nothing is promised to anyone who did not answer, and other questions could have given other delegates. The figures come from Proxyline, which checks them exactly.",
    ),
  ];
}

/** @param {SurveyAnswer} answer */
export function showReport(answer) {
  const { title, members } = answer.scenario;
  const dialog = typed("reporter", HTMLDialogElement);
  const render = () => byId("report").replaceChildren(...contentOf(answer));
  // A file's name is no title for the members to read.
  input("report-title").value = title === members.origin.file ? "Our delegates" : title;
  input("report-members").checked = false;
  dialog.oninput = render;
  render();
  showDialog(dialog);
}

async function downloadReport() {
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
}

export function startReport() {
  byId("print-report").addEventListener("click", () => print());
  byId("download-report").addEventListener("click", downloadReport);
  byId("close-report").addEventListener("click", () => typed("reporter", HTMLDialogElement).close());
  byId("reporter").addEventListener("close", () => byId("report").replaceChildren());
}

/** @import {SurveyAnswer} from "./answer.js" */
/** @import {Ties} from "./ties.js" */
import { compare } from "../math/exact.js";
import { inPalette, paint } from "../shell/figure/palette.js";
import { add, newCanvas } from "../shell/figure/svg.js";
import { addressOf } from "../shell/publish/images.js";
import { fetchText, version } from "../shell/service/api.js";
import { LatestTask } from "../shell/service/latest-task.js";
import { byId, input, make, onClick, para, plainTable, strong, typed } from "../ui/dom.js";
import { download } from "../ui/output.js";
import { showDialog, toast } from "../ui/status.js";
import { count, listed } from "../ui/words.js";
import { costOf, delegateTable, groupTables, headlineOf, QUESTION_HEADS, questionResults } from "./claims.js";
import { SURVEY_DRAWING } from "./drawing.js";
import { cellsOf, inOrder, namesOf } from "./members.js";
import { digestOf } from "./proof.js";
import { answerText } from "./questions.js";
import { byHead } from "./requests.js";
import { termsOf } from "./rule.js";
import { freshSurveyAnswer, onSurveyAnswer } from "./scenario.js";
import { tiesOf } from "./ties.js";

// The record of the appointment, for the members. It names the delegates, and gives nobody's answers and no free text.

const tasks = new LatestTask("Writing the report", (error) => error && !error.temporary && toast(error.message));

const [WIDTH, HEIGHT] = [680, 250];
const MOST_GROUP_ROWS = 18;
const MOST_QUESTIONS = 10;
/** An answer, an option or a group's value that fewer have given may be someone's own words. */
const LEAST_ALIKE = 3;
const RARE = "an answer that few gave";

/** @param {string} text */
const smallPrint = (text) => make("p", { className: "small-print" }, text);

/** @type {(heads: string[], rows: string[][], most: number) => Node[]} */
const tableOf = (heads, rows, most) => [
  plainTable(heads, rows.slice(0, most)),
  ...(rows.length > most ? [smallPrint(`${count(rows.length - most, "more is", "more are")} left out.`)] : []),
];

/** @param {SurveyAnswer} answer */
function pictureOf(answer) {
  const svg = newCanvas();
  const { height, note } = inPalette("light", () => {
    const frame = SURVEY_DRAWING.frameOf(answer, { width: WIDTH, tallest: HEIGHT, print: true, whole: true });
    return SURVEY_DRAWING.draw(add(svg.append("g"), "g", { fill: paint.ink }), frame, answer);
  });
  svg.attr("viewBox", `0 0 ${WIDTH} ${Math.ceil(height)}`);
  const alt = "Each small mark is a member, in the colour of their closest delegate";
  return [make("img", { src: addressOf(svg.nodes()[0]), alt }), smallPrint(`${alt}, who is a triangle. ${note}`)];
}

/** @param {SurveyAnswer} answer */
function memberLists({ proxies, assignments, scenario: { members } }) {
  const followers = d3.group(assignments.values(), ({ proxyRow }) => proxyRow);
  const lists = proxies.map(({ row, name }) => {
    const names = (followers.get(row) ?? []).filter((one) => one.row !== row).map((one) => namesOf(members)[one.row]);
    return para(strong(`${name}: `), listed(inOrder(names), names.length) || "nobody else");
  });
  return [make("h3", {}, "Whom each delegate stands for"), ...lists];
}

/** The answer without the groups that may be free text, and with no rare value of the others. @type {(answer: SurveyAnswer) => SurveyAnswer} */
function withPrintableGroups(answer) {
  const groups = answer.scenario.members.groups.flatMap(({ name, values }) => {
    const bearers = d3.rollup(values.filter(Boolean), (same) => same.length, String);
    const mostHaveCompany = 2 * bearers.size <= d3.sum(bearers.values());
    return (answer.report.groups ?? [])
      .filter(({ group }) => mostHaveCompany && group === name)
      .map((one) => ((bearers.get(one.value) ?? 0) < LEAST_ALIKE ? { ...one, value: RARE } : one));
  });
  return { ...answer, report: { ...answer.report, groups } };
}

/** @param {SurveyAnswer} answer */
function groupsPart(answer) {
  const groups = groupTables(withPrintableGroups(answer));
  const tables = groups
    .slice(0, 3)
    .flatMap((group, _, { length }) => tableOf(group.heads, group.rows, Math.floor(MOST_GROUP_ROWS / length)));
  const findings = groups.map(({ finding }) => finding).join(" ");
  return groups.length > 0 ? [make("h3", {}, "How the groups fare"), para(findings), ...tables] : [];
}

/** @param {SurveyAnswer} answer */
function questionsPart(answer) {
  const { scenario, proxies } = answer;
  const { members } = scenario;
  /** @type {(column: number, cell: string) => boolean} */
  const isRare = (column, cell) => cellsOf(members.answers).filter((row) => row[column] === cell).length < LEAST_ALIKE;
  const questions = members.questions.map((one, column) =>
    one.whole?.kind === "boxes" && isRare(column, "1") ? { ...one, name: `${one.whole.name}: ${RARE}` } : one,
  );
  const { finding, rows, differing } = questionResults(
    { ...answer, scenario: { ...scenario, members: { ...members, questions } } },
    (column, cell) =>
      questions[column].kind === "choice" && isRare(column, cell) ? RARE : answerText(questions[column], cell),
  );
  // Whoever has half of the votes has a part in every result.
  const tells = proxies.length < 3 || (!byHead(scenario) && proxies.some(({ share }) => compare(share, [1n, 2n]) >= 0));
  const sequel = tells
    ? " The results are left out, as they would show a delegate’s own answers."
    : " These questions do not come out the same:";
  const cells = rows.slice(0, differing).map((row) => row.slice(0, 3));
  return [
    make("h3", {}, "Would the delegates decide as the members do?"),
    para(finding, differing > 0 ? sequel : ""),
    ...(differing > 0 && !tells ? tableOf(QUESTION_HEADS.slice(0, 3), cells, MOST_QUESTIONS) : []),
  ];
}

/** @type {(answer: SurveyAnswer, ties: Ties, digest: string) => Node[]} */
function contentOf(answer, ties, digest) {
  const { finding, meaning, basis } = headlineOf(answer);
  // A delegate's groups are their answers too.
  const delegates = delegateTable(answer, []);
  const seats = delegates.rows.map((cells, seat) => [...cells, ...ties.rows[seat]]);
  const broken = answer.report.acceptable ? "" : " These delegates do not meet all the conditions.";
  // The note ends with the words that were counted as no answer, which are members' own.
  const [note] = answer.scenario.note.split(/; (?:no answer:|without )/);
  const about = [new Date().toLocaleDateString("en-GB", { dateStyle: "long" }), note];
  const check = `Proxyline ${version} worked these figures out, and checked them exactly. Whoever may read everyone’s answers can ask for the proof, and check it offline. Its request.json has the SHA-256 `;
  return [
    make("h2", {}, input("report-title").value.trim() || "Our delegates"),
    smallPrint(about.filter(Boolean).join(" · ")),
    para(strong(finding), ` ${meaning} ${basis}${broken} ${costOf(answer)}`),
    plainTable([...delegates.heads, ...ties.heads], seats),
    para(`A stand-in is whoever would do best in that delegate’s place, if the others stay. ${ties.finding}`),
    ...pictureOf(answer),
    ...questionsPart(answer),
    ...groupsPart(answer),
    ...(input("report-members").checked ? memberLists(answer) : []),
    make("h3", {}, "How this was worked out"),
    ...Object.entries(termsOf(answer)).map(([term, text]) => para(strong(`${term}. `), text)),
    para(strong("The check. "), check, make("code", {}, digest), "."),
  ];
}

/** Writes the report, and goes on if its answer is still the one on show. @type {(answer: SurveyAnswer, then?: () => void) => void} */
function write(answer, then) {
  tasks.run(async (signal) => {
    const [ties, digest] = await Promise.all([tiesOf(answer, signal), digestOf(answer.scenario)]);
    if (answer === freshSurveyAnswer() && !signal.aborted) {
      const render = () => byId("report").replaceChildren(...contentOf(answer, ties, digest));
      byId("reporter").oninput = render;
      render();
      then?.();
    }
  });
}

/** @param {SurveyAnswer} answer */
export function showReport(answer) {
  const { title, members } = answer.scenario;
  // A file's name is no title for the members to read.
  input("report-title").value = title === members.origin.file ? "Our delegates" : title;
  input("report-members").checked = false;
  write(answer, () => showDialog(typed("reporter", HTMLDialogElement)));
}

async function downloadReport() {
  const style = await fetchText("css/report.css");
  // The browser writes the texts, so they stay text. The style is ours.
  const title = make("title", {}, byId("report").querySelector("h2")?.textContent ?? "").outerHTML;
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">${title}<style>${style}</style>`;
  const body = `<article class="report">${byId("report").innerHTML}</article>`;
  const page = `<!doctype html>\n<html lang="en"><head>${head}</head><body>${body}</body></html>\n`;
  download("delegates-report.html", "text/html", page);
}

export function startReport() {
  onClick("print-report", () => print());
  onClick("download-report", () => tasks.run(downloadReport));
  onClick("close-report", () => typed("reporter", HTMLDialogElement).close());
  byId("reporter").addEventListener("close", () => byId("report").replaceChildren());
  // A longer search may end while the report is open.
  onSurveyAnswer((answer) => {
    if (byId("reporter").hasAttribute("open")) {
      byId("report").replaceChildren();
      write(answer);
    }
  });
}

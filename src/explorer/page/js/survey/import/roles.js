/** @import {Choices} from "../../shell/importer/choices.js" */
/** @import {Role, Table, Taken} from "../../shell/importer/importer.js" */
/** @import {Question} from "../format.js" */
/** @import {Plan} from "./form.js" */
import { store } from "../../shell/documents/store.js";
import { looseName, NO_ORIGIN } from "../../shell/importer/origin.js";
import { upload } from "../../shell/importer/reading.js";
import { refusal } from "../../shell/service/api.js";
import { byId, para, refill } from "../../ui/dom.js";
import { toast } from "../../ui/status.js";
import { capitalised, count, listed } from "../../ui/words.js";
import { OPEN } from "../format.js";
import { withMembers } from "../members.js";
import { asAsked } from "../questions.js";
import { scenario, update } from "../scenario.js";
import { parametersOf, planOf, showKinds, showPlan, tickedLines } from "./form.js";
import { kindKey } from "./lines.js";
import { scaleEditor } from "./scale-editor.js";
import { onScales, plainWord, scalesOf, wordFor } from "./scales.js";

/** @typedef {Api.ImportedSurveyResult} Result */

/** The parties' answers are placed on the members' scales, so these doubts about their own do not arise. */
const ON_THE_MEMBERS_SCALES = [
  ["accept", "uneven-scales"],
  ["accept", "words-as-choice"],
];

const ON_BLANKS =
  "Some answers are blank. A skipped question is ignored for that member, and whoever skipped many is less likely to be chosen.";

/** The scales' editor takes the place of this notice. @type {(result: Result) => Api.NoticeDetail[]} */
const noticesOf = ({ noticeDetails }) => noticeDetails.filter(({ code }) => code !== "known-scale");

/** @type {(rows: string[][]) => number[]} */
const answering = (rows) => [...rows.keys()].filter((row) => rows[row].some((cell) => cell !== OPEN));

/**
 * A question that the members had before keeps the weight and the kind that it was given in the page, unless the dialog
 * now reads it otherwise.
 *
 * @type {(questions: Question[], choices: Choices) => Question[]}
 */
function withSettings(questions, { lists }) {
  /** @param {Question} question */
  const nameOf = ({ name, whole }) => whole?.name ?? name;
  const before = new Map(scenario().members.questions.map((question) => [nameOf(question), question]));
  const readings = questions.map(({ name, kind }) => `${name} ${kind}`);
  const unchanged = new Set(lists.get("last read"));
  lists.set("last read", readings);
  return questions.map((question, i) => {
    const { kind, weight } = before.get(nameOf(question)) ?? question;
    return { ...question, weight, kind: unchanged.has(readings[i]) && !question.whole ? kind : question.kind };
  });
}

/**
 * The questions as the service has read them, each with its line in the dialog. They go by their order, or by their
 * names if the service has left a column out.
 *
 * @type {(plan: Plan, survey: Api.ImportedSurvey) => {columns: number[], line?: Plan["lines"][0]}[]}
 */
function withLines(plan, survey) {
  const lines = plan.layout === "wide" ? tickedLines(plan) : [];
  const asked = asAsked(onScales({ ...survey, answers: [] }, []).questions);
  return asked.map(({ name, columns }, i) => ({
    columns,
    line: lines.length === asked.length ? lines[i] : lines.find(({ title }) => title === name),
  }));
}

/** Who answered twice; empty if nobody did. The list of skipped rows says which row counts. @type {(plan: Plan, result: Result) => string} */
function repeatsText({ onePer }, { skipped }) {
  const repeats = skipped.filter(({ reason }) => reason.includes("answered later"));
  const people = listed([...new Set(repeats.map(({ name, row }) => name || `the person in row ${row}`))]);
  return (
    people &&
    `${capitalised(people)} answered more than once, going by “${listed(onePer)}”. Only their latest answers count.`
  );
}

/** @type {(table: Table, result: Result, plan: Plan) => Taken} */
function asMembers({ choices }, result, plan) {
  const { survey, skipped } = result;
  const asked = withLines(plan, survey);
  const lineOf = asked.flatMap(({ columns, line }) => columns.map(() => line));
  const scales = scalesOf(survey, choices, (column) => kindKey(lineOf[column]?.places[0] ?? -1));
  const { questions, cells } = onScales(survey, scales);
  const rows = answering(cells);
  /** @type {(list?: (string | null)[]) => string[]} */
  const kept = (list = []) => (list.length > 0 ? rows.map((row) => list[row] ?? "") : []);
  const dropouts = cells.length - rows.length;
  const silent = dropouts > 0 ? `${count(dropouts, "person", "people")} without any answer left out` : "";
  const blanks = rows.some((row) => cells[row].includes(OPEN)) && ON_BLANKS;
  const ignored = scales.flatMap((scale) => scale.ignored);
  const size = `${count(rows.length, "member")}; ${count(asked.length, "question")}`;
  const [names, weights] = [kept(survey.names), kept(survey.weights)];
  return {
    summary: [size, survey.names?.length ? listed(names, 4) : "They have no names, and will be numbered."],
    show() {
      const editors = scales.map((scale) => scaleEditor(scale, questions, choices));
      showKinds(plan, asked, questions);
      refill(byId("scales"), editors, byId("layout"));
      return [repeatsText(plan, result), silent && `${silent}.`, blanks].map((text) => text && para(text));
    },
    notices: noticesOf(result),
    waits: scales.some(({ waits }) => waits),
    skipped,
    size: rows.length,
    apply({ origin, selection, again }) {
      const groups = (survey.groups ?? []).map(({ name, values }) => ({ name, values: kept(values) }));
      const answers = rows.map((row) => cells[row].join(" "));
      const members = { questions: withSettings(questions, choices), answers, names, weights, groups, origin };
      const { scenario: next, dropped } = withMembers(scenario(), members, again);
      // What was counted as no answer may be a member's own words. It comes last, where the report cuts the note off.
      const [words, rest] = [true, false].map((is) => selection.filter((part) => part.startsWith("without ") === is));
      const noAnswer = ignored.length > 0 && `no answer: ${[...new Set(ignored)].join(", ")}`;
      const note = [size, ...rest, silent, ...words, noAnswer].filter(Boolean).join("; ");
      again ? update({ ...next, note }) : store.open({ ...next, title: origin.file, note }, "unsaved");
      dropped.length > 0 && toast(`These were about the members before, and are gone: ${listed(dropped)}.`);
    },
  };
}

/**
 * The parties' questions are matched with the members' by name, or else by their order, and their words with the members' words.
 *
 * @type {(table: Table, result: Result, plan: Plan) => Taken}
 */
function asParties(_, result, plan) {
  const { survey, skipped } = result;
  const { questions } = scenario().members;
  const byName = questions.map(({ name }) =>
    survey.questions.findIndex((other) => looseName(other.name) === looseName(name)),
  );
  const inOrder = byName.every((column) => column < 0);
  if (inOrder && survey.questions.length !== questions.length) {
    throw refusal(
      "",
      `None of these columns is named as one of the members’ questions. Tick ${count(questions.length, "column")}, in the same order as those.`,
    );
  }
  const columns = inOrder ? [...questions.keys()] : byName;
  const unknown = new Set();
  const cells = survey.answers.map((row) =>
    questions.map(({ words }, i) => {
      const [cell, labels] = [row[columns[i]] ?? null, survey.questions[columns[i]]?.labels ?? []];
      if (cell === null || words.length + labels.length === 0) {
        return cell ?? OPEN;
      }
      const word = wordFor(survey.questions[columns[i]], cell);
      const place = words.findIndex((known) => plainWord(known) === plainWord(word));
      place < 0 && unknown.add(`“${word}”`);
      return place < 0 ? OPEN : String(place);
    }),
  );
  const rows = answering(cells);
  const names = rows.map((row) => survey.names?.[row] || `Party ${row + 1}`);
  const unasked = questions.filter((_, i) => columns[i] < 0).map(({ name }) => `“${name}”`);
  return {
    summary: [count(rows.length, "party", "parties"), listed(names)],
    show() {
      byId("scales").replaceChildren();
      showKinds(plan, withLines(plan, survey), survey.questions);
      return [
        inOrder && "The columns are named otherwise than the members’ questions, and are matched by their order.",
        unasked.length > 0 && `The parties have no column for ${listed(unasked, 4)}.`,
        unknown.size > 0 && `Counted as no answer, as the members’ scales lack them: ${listed([...unknown])}.`,
      ].map((text) => text && para(text));
    },
    notices: noticesOf(result),
    skipped,
    size: rows.length,
    apply: ({ origin }) =>
      update({ parties: { names, answers: rows.map((row) => cells[row].join(" ")), source: origin.file } }),
  };
}

/** @type {(label: string, weighted: boolean, take: typeof asMembers) => Role} only members have weights and groups */
const answersRole = (label, weighted, take) => ({
  label,
  form: "answers",
  companion: () => (weighted ? NO_ORIGIN : scenario().members.origin),

  offer(preview, choices) {
    const plan = planOf(preview, choices, weighted);
    const { layout, answers, groups, person, question, votes } = plan;
    showPlan(preview, choices, plan, weighted);
    const lack =
      layout === "long" && !((person || plan.onePer.length) && question)
        ? "Pick the columns that say whose answer each row is, and to which question."
        : answers.length === 0 || (layout === "long" && answers.length > 1)
          ? `Tick ${layout === "long" ? "the one column with the answers" : layout === "wide" ? "the questions" : "the people"}.`
          : "";
    lack && byId("scales").replaceChildren();
    const used = [person, question, votes, ...[...groups, ...answers].map((place) => preview.columns[place].reference)];
    return { used, lack };
  },

  async read(table, signal) {
    const { file, parameters, preview, choices } = table;
    const plan = planOf(preview, choices, weighted);
    const all = [...parameters, ...parametersOf(preview, choices, plan), ...(weighted ? [] : ON_THE_MEMBERS_SCALES)];
    // The scales of an earlier reading must not stand beside a question about this one.
    const result = await upload("import/survey", file, all, signal).catch((error) => {
      signal.aborted || byId("scales").replaceChildren();
      throw error;
    });
    return take(table, /** @type {Result} */ (result), plan);
  },
});

/** @type {Record<string, Role>} */
export const SURVEY_ROLES = {
  members: answersRole("Members", true, asMembers),
  parties: answersRole("Parties", false, asParties),
};

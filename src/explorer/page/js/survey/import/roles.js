/** @import {Role, Table, Taken} from "../../importer/importer.js" */
/** @import {Plan} from "./form.js" */
import { upload } from "../../importer/reading.js";
import { looseName } from "../../scenario/people.js";
import { scenario, store, update } from "../../scenario/scenario.js";
import { NO_ORIGIN } from "../../scenario/spatial-format.js";
import { ApiError, refusal } from "../../service/api.js";
import { count, listed } from "../../text/words.js";
import { byId, keepingFocus, make, strong } from "../../ui/dom.js";
import { toast } from "../../ui/status.js";
import { OPEN } from "../format.js";
import { withMembers } from "../members.js";
import { parametersOf, planOf, showPlan } from "./form.js";
import { scaleEditor } from "./scale-editor.js";
import { onScales, scalesOf } from "./scales.js";
import { numberIn, plainWord } from "./words.js";

/** @typedef {Api.ImportedSurveyResult & {remarks: string[]}} Result */

/** @type {(text: string) => Node | string} */
const remark = (text) => (text ? make("p", {}, text) : "");

/**
 * The service refuses words among numbers. A word that holds a number is then taken for it, and any other for no answer.
 *
 * @type {(table: Table, plan: Plan, signal: AbortSignal) => Promise<Result>}
 */
async function surveyIn({ file, parameters, preview }, plan, signal) {
  /** @type {(more: string[][]) => Promise<Api.ImportedSurveyResult>} */
  const read = (more) => upload("import/survey", file, [...parameters, ...parametersOf(plan), ...more], signal);
  try {
    return { ...(await read([])), remarks: [] };
  } catch (error) {
    if (!(error instanceof ApiError && error.problem.cause?.code === "partly-numbers")) {
      throw error;
    }
  }
  const mixed = plan.answers.filter((place) =>
    preview.columns[place].values.some(({ value }) => numberIn(value) !== undefined),
  );
  const words = mixed.flatMap((place) => {
    const scale = preview.survey?.scales.find(({ columns }) => columns.includes(preview.columns[place].reference));
    const own = new Set(preview.columns[place].values.map(({ value }) => plainWord(value)));
    return (scale?.words ?? [])
      .filter(({ value }) => own.has(plainWord(value)) || preview.columns[place].moreValues)
      .map(({ value }) => ({ place, value }));
  });
  const numbered = [...new Set(words.map(({ value }) => value))].filter((word) => numberIn(word) !== undefined);
  const open = words.filter(({ value }) => !numbered.includes(value));
  const result = await read([
    ...numbered.map((word) => ["recode", `${word}:${numberIn(word)}`]),
    ...open.map(({ place, value }) => ["missing", `#${place + 1}:${value}`]),
  ]);
  /** @param {string[]} list */
  const quoted = (list) => listed([...new Set(list)].map((word) => `“${word}”`));
  const remarks = [
    numbered.length > 0 ? `Taken for the numbers in them: ${quoted(numbered)}.` : "",
    open.length > 0
      ? `Counted as no answer, as they stand among numbers: ${quoted(open.map(({ value }) => value))}.`
      : "",
  ];
  return { ...result, remarks };
}

/** The scales' editor takes the place of these notices. @type {(result: Result) => Api.NoticeDetail[]} */
const noticesOf = ({ noticeDetails }) => noticeDetails.filter(({ code }) => code !== "words-as-choice");

/** @type {(rows: string[][]) => number[]} */
const answering = (rows) => [...rows.keys()].filter((row) => rows[row].some((cell) => cell !== OPEN));

/** @type {(table: Table, result: Result) => Taken} */
function asMembers({ choices }, result) {
  const { survey, skipped, remarks } = result;
  const scales = scalesOf(survey, choices);
  const { questions, cells } = onScales(survey, scales);
  const rows = answering(cells);
  /** @type {(list?: (string | null)[]) => string[]} */
  const kept = (list = []) => (list.length > 0 ? rows.map((row) => list[row] ?? "") : []);
  const silent =
    cells.length > rows.length
      ? `${count(cells.length - rows.length, "person", "people")} without any answer left out`
      : "";
  const ignored = scales.flatMap((scale) => scale.ignored);
  const size = `${count(rows.length, "member")}; ${count(questions.length, "question")}`;
  return {
    show() {
      const editors = scales.map((scale) =>
        scaleEditor(
          scale,
          questions.map(({ name }) => name),
          choices,
        ),
      );
      keepingFocus(byId("scales"), () => byId("scales").replaceChildren(...editors), byId("layout"));
      const names = survey.names?.length ? listed(kept(survey.names), 4) : "They have no names, and will be numbered.";
      return [
        make("p", {}, strong(`${size}. `), make("span", { className: "muted" }, names)),
        remark(silent && `${silent}.`),
        remark(
          rows.some((row) => cells[row].includes(OPEN))
            ? "Some answers are blank. A skipped question is ignored for that member, and whoever skipped many is less likely to be chosen."
            : "",
        ),
        ...remarks.map(remark),
      ];
    },
    notices: noticesOf(result).filter(
      ({ code }) => code !== "suspected-codes" || !scales.some((scale) => scale.numeric && scale.ignored.length > 0),
    ),
    skipped,
    size: rows.length,
    columns: [],
    apply({ origin, selection }) {
      const groups = (survey.groups ?? []).map(({ name, values }) => ({ name, values: kept(values) }));
      const answers = rows.map((row) => cells[row].join(" "));
      const { scenario: next, dropped } = withMembers(scenario(), {
        questions,
        answers,
        names: kept(survey.names),
        weights: kept(survey.weights),
        groups,
        origin,
      });
      const note = [size, ...selection, silent, ignored.length > 0 && `no answer: ${[...new Set(ignored)].join(", ")}`]
        .filter(Boolean)
        .join("; ");
      store.open({ ...next, title: origin.file, note });
      dropped.length > 0 && toast(`These were about the members before, and are gone: ${listed(dropped)}.`);
    },
  };
}

/**
 * The parties' questions are matched with the members' by name, or else by their order, and their words with the members' words.
 *
 * @type {(table: Table, result: Result) => Taken}
 */
function asParties(_, result) {
  const { survey, skipped, remarks } = result;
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
      const word = labels[Number(cell)] ?? cell;
      const place = words.findIndex((known) => plainWord(known) === plainWord(word));
      place < 0 && unknown.add(`“${word}”`);
      return place < 0 ? OPEN : String(place);
    }),
  );
  const rows = answering(cells);
  const names = rows.map((row) => survey.names?.[row] || `Party ${row + 1}`);
  const unasked = questions.filter((_, i) => columns[i] < 0).map(({ name }) => `“${name}”`);
  return {
    show() {
      byId("scales").replaceChildren();
      return [
        make(
          "p",
          {},
          strong(`${count(rows.length, "party", "parties")}. `),
          make("span", { className: "muted" }, listed(names)),
        ),
        remark(
          inOrder ? "The columns are named otherwise than the members’ questions, and are matched by their order." : "",
        ),
        remark(unasked.length > 0 ? `The parties have no column for ${listed(unasked, 4)}.` : ""),
        remark(
          unknown.size > 0 ? `Counted as no answer, as the members’ scales lack them: ${listed([...unknown])}.` : "",
        ),
        ...remarks.map(remark),
      ];
    },
    notices: noticesOf(result),
    skipped,
    size: rows.length,
    columns: [],
    apply: ({ origin }) =>
      update({ parties: { names, answers: rows.map((row) => cells[row].join(" ")), source: origin.file } }),
  };
}

/** @type {(label: string, weighted: boolean, take: typeof asMembers) => Role} only members have weights and groups */
const answersRole = (label, weighted, take) => ({
  label,
  form: "answers",
  companion: () => (weighted ? NO_ORIGIN : scenario().members.origin),
  prepare() {},
  // Any of a survey's parameters has the service read a header of several rows.
  hintsFor: (preview, choices) =>
    parametersOf(planOf(preview, choices, weighted)).filter(([name]) => name === "answerColumns" || name === "people"),

  offer(preview, choices) {
    const plan = planOf(preview, choices, weighted);
    const { layout, answers, groups, person, question, votes } = plan;
    showPlan(preview, choices, plan, weighted);
    const lack =
      layout === "long" && !(person && question)
        ? "Pick the columns that say whose answer each row is, and to which question."
        : answers.length === 0 || (layout === "long" && answers.length > 1)
          ? `Tick ${layout === "long" ? "the one column with the answers" : layout === "wide" ? "the questions" : "the people"}.`
          : "";
    lack && byId("scales").replaceChildren();
    const used = [person, question, votes, ...[...groups, ...answers].map((place) => preview.columns[place].reference)];
    return { used, numeric: votes ? [votes] : [], lack };
  },

  read: async (table, signal) =>
    take(table, await surveyIn(table, planOf(table.preview, table.choices, weighted), signal)),
});

/** @type {Record<string, Role>} */
export const SURVEY_ROLES = {
  members: answersRole("Members", true, asMembers),
  parties: answersRole("Parties", false, asParties),
};

/** @import {Remark, View} from "../shell/views.js" */
/** @import {Maybe} from "../ui/dom.js" */
/** @import {SurveyAnswer} from "./answer.js" */
import { store } from "../shell/documents/store.js";
import { searchLonger, wasBusy, whyCutShort } from "../shell/longer-search.js";
import { action, byId, strong } from "../ui/dom.js";
import { downloadCsv, inert } from "../ui/output.js";
import { count, listed } from "../ui/words.js";
import { rowsOf, search, surveyAnswerTo, surveyCurveOf } from "./answer.js";
import { captionOf, costOf, excess, headlineOf, lossText } from "./claims.js";
import { SURVEY_DRAWING } from "./drawing.js";
import { GARDENERS } from "./example.js";
import { BLANK_SURVEY, readSurvey, writeSurvey } from "./format.js";
import { SURVEY_ROLES } from "./import/roles.js";
import { NUMBER, namesOf } from "./members.js";
import { startConditions } from "./panels/conditions.js";
import { startQuestions } from "./panels/questions.js";
import { startResults } from "./panels/results.js";
import { startTies } from "./panels/ties.js";
import { downloadProof } from "./proof.js";
import { showReport, startReport } from "./report.js";
import { keyOf, limitsShares, quotasOf } from "./requests.js";
import { freshSurveyAnswer, onSurveyAnswer, scenario, update } from "./scenario.js";

const NO_SHARES = { minProxyShare: "", maxProxyShare: "" };

function searchOn() {
  const asked = scenario();
  searchLonger(asked, keyOf, (signal) => search(asked, signal, true));
}

/** @param {SurveyAnswer} answer */
function breachesOf({ report, scenario: asked }) {
  const { members } = asked;
  const sentences = report.breaches.map(({ constraint, row, quota }) => {
    const { group, value } = quotasOf(asked)[quota ?? -1] ?? {};
    const name = namesOf(members)[row ?? -1];
    /** @type {Record<string, string | undefined>} */
    const texts = {
      siteRows: `${name} may not serve.`,
      fixedRows: `${name} had a seat already.`,
      quotas: `The quota for “${value}” under “${group}” is not met.`,
      minProxyShare: `${name} carries too few votes.`,
      maxProxyShare: `${name} carries too many votes.`,
    };
    return texts[constraint] ?? "A condition is not met.";
  });
  return sentences.slice(0, 6).join(" ");
}

/** @type {(answer: SurveyAnswer) => Remark} */
function onOwnDelegates(answer) {
  const { report, chosen } = answer;
  const [cost, gain] = [excess(answer, report.loss, chosen.loss), excess(answer, chosen.loss, report.loss)];
  const figures = `${lossText(answer, report)}, against ${lossText(answer, chosen)} with the chosen delegates`;
  const change = cost ? `costs ${cost}: ${figures}` : gain ? `gains ${gain}: ${figures}` : "costs nothing";
  return {
    words: [`Your swap ${change}. `, strong(breachesOf(answer))],
    actions: [action("drop-own", "Back to the chosen delegates", () => update({ ownDelegates: [] }))],
    broken: !report.acceptable,
  };
}

/** @param {SurveyAnswer} answer */
const longerSearch = ({ search: { longest, found } }) =>
  (!longest || wasBusy(found)) && action("search-longer", "Search longer", searchOn);

/** @type {(answer: SurveyAnswer) => Remark} */
function onUnmetShares(answer) {
  const { impossible } = answer.search;
  const why = impossible
    ? " It is proved that no committee of this size meets the shares."
    : " The search found no committee that meets the shares, but it is not proved that there is none.";
  const drop = action("drop-shares", "Drop the limits on shares", () => update(NO_SHARES));
  return {
    words: [strong(breachesOf(answer)), why],
    actions: [drop, !impossible && longerSearch(answer)],
    broken: true,
  };
}

/** The page has its own words for these notices. */
const SAID_ELSEWHERE = /^(cut-short|loss-by-lot)/;

/** @type {(answer: SurveyAnswer) => Maybe<Remark>[]} */
function remarksOn(answer) {
  const { own, chosen, optimal, search: searched } = answer;
  const notices = (searched.found.noticeDetails ?? [])
    .filter(({ code }) => !SAID_ELSEWHERE.test(code))
    .map(({ finding }) => finding);
  const unproved = searched.longest
    ? whyCutShort(searched.found) || "The longer search ended without a proof, too."
    : "A longer search may find better delegates, or prove these the best.";
  return [
    own && onOwnDelegates(answer),
    !own && !chosen.acceptable && onUnmetShares(answer),
    costOf(answer) && { words: [costOf(answer)] },
    !own && chosen.acceptable && !optimal && { words: [unproved], actions: [longerSearch(answer)] },
    !own && chosen.acceptable && searched.found.acceptable && notices.length > 0 && { words: [notices.join(" ")] },
  ];
}

/** Who follows whom, and nothing that tells anyone's answers. @param {SurveyAnswer} answer */
function delegateRows({ scenario: { members }, assignments }) {
  const names = namesOf(members).map((label, row) =>
    inert(label.startsWith(NUMBER) && !label.endsWith(")") ? members.names[row] : label),
  );
  return [
    ["member", "delegate"],
    ...names.map((name, row) => [name, names[assignments.get(row)?.proxyRow ?? -1] ?? ""]),
  ];
}

/** @type {View<SurveyAnswer>} */
export const SURVEY = {
  id: "survey",
  title: "Survey",
  page: "survey.html",
  family: "answers",
  read: readSurvey,
  write: writeSurvey,
  contentsOf: ({ members }) => ({
    text: `This holds ${members.names.length > 0 ? "the names of " : ""}${count(members.answers.length, "member")} and all their answers, which are their political opinions. Whoever gets it can read them. To tell the members the result, use the report or the list of everyone’s delegate, which hold no answers.`,
    personal: true,
  }),
  examplesTitle: "From a survey",
  examples: async () => ({ gardeners: GARDENERS }),
  blank: BLANK_SURVEY,
  roles: SURVEY_ROLES,
  // A party's own survey is named after it too.
  roleOf: ({ name }) =>
    /^(?!.*(member|survey|response|form))(?=.*parties)/i.test(name) && scenario().members.origin.file
      ? "parties"
      : "members",
  invite: ({ survey }) =>
    survey?.questionColumn ||
    survey?.scales.some(({ columns }) => columns.length > 1) ||
    (survey && [survey.tickColumns, survey.listColumns, survey.rankColumns].flat().length > 0)
      ? { text: "This looks like people’s answers to many questions.", offer: "Choose delegates from it" }
      : undefined,
  dataOf: ({ members }) => members.origin.id,
  statesOf: ({ members, parties, votes }) => [
    `${votes}-votes`,
    members.origin.file ? "own-survey" : "no-own-survey",
    ...(parties.names.length > 0 ? ["parties"] : []),
  ],
  valuesOf: (now) => ({ ...now, surveyTitle: now.title }),
  // A committee that was picked by hand has its own number of seats.
  changeOf: (_, name, value) =>
    name === "budget" ? { budget: value, ownDelegates: [] } : { [name === "surveyTitle" ? "title" : name]: value },

  lackOf: ({ members }) =>
    members.answers.length === 0
      ? {
          claim: "There are no members yet. Open a table with a row for each member, and a column for each question.",
          ways: () => [action("open-members", "Open file…", () => byId("open-file").click())],
        }
      : undefined,
  answerTo: surveyAnswerTo,
  placeErrors: (errors) =>
    errors.map((error) => {
      const question = scenario().members.questions[Number(/^\/questions\/(\d+)\/weight/.exec(error.pointer)?.[1])];
      return question
        ? { ...error, text: `The weight of “${(question.whole ?? question).name}”: ${error.text}` }
        : error;
    }),
  waysRound({ type }) {
    // The shares are not looked at while the quotas cannot be met, and may be the next thing in the way.
    const shares = limitsShares(scenario());
    const drop = () => update({ quotas: [], ...(shares ? NO_SHARES : {}) });
    return type.endsWith(":unsatisfiable-constraints") && scenario().quotas.length > 0
      ? [action("drop-quotas", `Drop the quotas${shares ? " and the limits on shares" : ""}`, drop)]
      : [];
  },
  aboutOf: ({ parties }) => (parties.names.length > 0 ? [`Parties: ${listed(parties.names, 4)}`] : []),
  headlineOf,
  captionOf,
  remarksOn,
  drawing: SURVEY_DRAWING,
  curveOf: surveyCurveOf,
  exportsOf: (answer) => ({
    report: () => showReport(answer),
    proof: answer.chosen.acceptable ? () => downloadProof(answer) : undefined,
    delegates: () => downloadCsv("delegates.csv", delegateRows(answer)),
  }),
  recordOf: ({ call, report }) => ({ call, response: report }),
};

export function startSurvey() {
  startConditions();
  startQuestions();
  startResults();
  startTies();
  startReport();
  // The committee and its bound go into the scenario, so that links, files and reloads keep them.
  onSurveyAnswer(({ scenario: asked, chosen, bound }) => {
    freshSurveyAnswer() &&
      store.adjust({ foundDelegates: rowsOf(chosen), provedBound: bound.exact, provedFor: keyOf(asked) });
  });
}

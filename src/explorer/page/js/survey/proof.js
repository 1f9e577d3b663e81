/** @import {SurveyAnswer} from "./answer.js" */
/** @import {Scenario} from "./format.js" */
import { compare, fractionOf, quantityOf } from "../math/exact.js";
import { whyCutShort } from "../shell/longer-search.js";
import { fetchText, library, post } from "../shell/service/api.js";
import { LatestTask } from "../shell/service/latest-task.js";
import { afterCaution, download } from "../ui/output.js";
import { toast } from "../ui/status.js";
import { listed, percentBelow } from "../ui/words.js";
import { asLossShare, LONGEST_SEARCH, rowsOf } from "./answer.js";
import { chooseCall } from "./requests.js";

// One download with which a doubter can check the delegates on show, offline and without trusting the service.

/** @typedef {{file(name: string, text: string): Zip, generateAsync(options: object): Promise<Blob>}} Zip what is used of JSZip */

const COMMAND = "python3 check_survey.py request.json answer.json";

const tasks = new LatestTask("Proving", (error) => error && !error.temporary && toast(error.message));

/** It depends on the scenario alone, so a report and a proof that are made on different days still match. @param {Scenario} scenario */
const requestText = (scenario) => `${JSON.stringify(chooseCall(scenario, { prove: true }).body)}\n`;

/** The SHA-256 of the download's `request.json`. @param {Scenario} scenario */
export async function digestOf(scenario) {
  /** @type {(bytes: Uint8Array) => string} */
  const sha256 = await library("js-sha256/0.11.0/build/sha256.min.js", "sha256");
  return sha256(new TextEncoder().encode(requestText(scenario)));
}

/** @param {Api.SurveyCommittee} found */
const provedIn = ({ proof }) => fractionOf(proof?.bound.exact ?? "0");

/** Why a proof shows less than its search found; empty if it does not. @param {Api.SurveyCommittee} found */
const whyWeaker = ({ noticeDetails = [] }) => noticeDetails.find(({ code }) => code === "proof-weaker")?.finding ?? "";

/**
 * Searches again, this time with a proof. If the page knows a better bound, that came from a longer search, which is then
 * repeated too, unless it is not time that the proof lacks.
 *
 * @type {(answer: SurveyAnswer, signal: AbortSignal) => Promise<Api.SurveyCommittee>}
 */
async function proved({ scenario, bound }, signal) {
  /** @type {(more?: object) => Promise<Api.SurveyCommittee>} */
  const search = (more) => post(chooseCall(scenario, { prove: true, ...more }), signal);
  const first = await search();
  const mayGain = compare(provedIn(first), bound) < 0 && !whyWeaker(first);
  const longer = mayGain ? await search(LONGEST_SEARCH) : first;
  return compare(provedIn(longer), provedIn(first)) > 0 ? longer : first;
}

/** What the script will find. @type {(answer: SurveyAnswer, found: Api.SurveyCommittee) => string} */
function verdictOf(answer, found) {
  const { acceptable, loss } = answer.report;
  if (!acceptable) {
    return "These delegates do not meet the conditions, so the script will not confirm them.";
  }
  if (compare(provedIn(found), loss) === 0) {
    return "The proof shows that no other choice does better.";
  }
  const least = quantityOf(provedIn(found));
  const shown = least.exact === "0" ? "" : ` and that no choice gets below ${percentBelow(asLossShare(answer, least))}`;
  const why = whyWeaker(found) || whyCutShort(found);
  return `The script confirms how well these delegates do${shown}, but not that they are the best. ${why}`.trim();
}

/** @type {(answer: SurveyAnswer, signal: AbortSignal) => Promise<void>} */
async function prove(answer, signal) {
  const { scenario, report, proxies } = answer;
  const found = await proved(answer, signal);
  const { lowerBound, proof } = found;
  // The proof is about all committees, and so holds as well beside one that was picked by hand, or found earlier.
  const isAsFound = `${rowsOf(found)}` === `${rowsOf(report)}`;
  const optimal = report.acceptable && lowerBound.exact === report.loss.exact;
  const names = proxies.map(({ name }) => name);
  const note = [
    `The delegates: ${listed(names, names.length)}.`,
    "request.json holds everyone’s answers. Give it only to those who may read them.",
    `To check the appointment, run this line here. It needs Python 3.10 or later, and no internet.\n\n    ${COMMAND}`,
    verdictOf(answer, found),
    isAsFound ||
      "These delegates were picked by hand, or found by an earlier search. So answer.json has their figures from /survey/verify, beside the bound and the proof from /survey/choose.",
    `The report names this request by the SHA-256 of request.json:\n\n    ${await digestOf(scenario)}`,
  ];
  /** @type {new () => Zip} */
  const Zip = await library("jszip/3.10.1/dist/jszip.min.js", "JSZip");
  const archive = await new Zip()
    .file("README.txt", `${note.filter((part) => part !== true).join("\n\n")}\n`)
    .file("request.json", requestText(scenario))
    .file("answer.json", JSON.stringify(isAsFound ? found : { ...report, lowerBound, optimal, proof }))
    .file("check_survey.py", await fetchText("check_survey.py"))
    .generateAsync({ type: "blob", compression: "DEFLATE" });
  signal.throwIfAborted();
  download("delegates-proof.zip", "application/zip", archive);
  toast(verdictOf(answer, found));
}

/** @param {SurveyAnswer} answer */
export function downloadProof(answer) {
  const text = `This holds everyone’s answers, which are their political opinions. Whoever gets it can read them, and can check the appointment offline with “${COMMAND}”.`;
  afterCaution({ title: "Before you hand this on", text, going: "Download the proof" }, () =>
    tasks.run((signal) => prove(answer, signal)),
  );
}

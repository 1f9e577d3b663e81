/** @import {Scenario} from "./documents/format.js" */
/** @import {Cause} from "./documents/store.js" */
/** @import {Problem} from "./service/api.js" */
/** @import {Lack} from "./views.js" */
import { tellAll } from "../ui/listeners.js";
import { store } from "./documents/store.js";
import { LatestTask } from "./service/latest-task.js";
import { viewOf } from "./views.js";

// The page shows one answer at a time, and all its parts change together. When the scenario has moved on, the answer is
// withdrawn: at once if the data are other ones or no answer will come, and after an edit unless the next is quick.

/** An answer that comes within this time replaces the old one without a flicker in between. */
const QUICK_MS = 200;

/**
 * @typedef {{view: string, scenario: Scenario, proxies: unknown[]}} Answer a scenario with all that the service says of it
 * @typedef {{reason: "waiting" | "cancelled" | "failed"} | {reason: "refused", problem: Problem} | {reason: "lacking", lack: Lack}} Why
 * @typedef {Why & {otherData?: boolean}} Withdrawal with other data, even the outline of the old figure would mislead
 */

/** @type {((answer: Answer) => void)[]} */
const showers = [];
/** @type {((withdrawal: Withdrawal) => void)[]} */
const withdrawers = [];
const tasks = new LatestTask("Solving", (error) =>
  withdraw(error ? { reason: "refused", problem: error.problem } : { reason: "cancelled" }),
);

/** @type {Answer | undefined} */
let fresh;
/** The view and the data that were last asked about. */
let subject = "";
/** Counts the changes to other data. An answer to earlier data is dropped when it arrives. */
let era = 0;
let timer = 0;

/** @param {(answer: Answer) => void} listener */
export const onAnswer = (listener) => void showers.push(listener);

/** @param {(withdrawal: Withdrawal) => void} listener */
export const onWithdrawal = (listener) => void withdrawers.push(listener);

/** The answer on show, unless the scenario has changed since. */
export const freshAnswer = () => fresh;

function stopTimer() {
  clearTimeout(timer);
  timer = 0;
}

/** @param {Withdrawal} withdrawal */
function withdraw(withdrawal) {
  stopTimer();
  fresh = undefined;
  // These classes hide every claim, and depend on no panel.
  document.body.classList.add("withdrawn");
  document.body.classList.toggle("faulty", !tellAll(withdrawers, withdrawal));
}

function withdrawUnlessQuick() {
  timer ||= setTimeout(() => withdraw({ reason: "waiting" }), QUICK_MS);
}

/** @param {Answer} answer */
function show(answer) {
  stopTimer();
  tasks.superseded && withdrawUnlessQuick();
  fresh = tasks.superseded ? undefined : answer;
  document.body.classList.remove("withdrawn", "faulty");
  // A panel that has failed may still show the answer before.
  tellAll(showers, answer) || withdraw({ reason: "failed", otherData: true });
}

/** @param {Scenario} asked */
export function askAbout(asked) {
  const askedIn = era;
  fresh = undefined;
  withdrawUnlessQuick();
  const lack = viewOf(asked).lackOf(asked);
  if (lack) {
    era++;
    tasks.clear();
    withdraw({ reason: "lacking", lack, otherData: true });
    return;
  }
  tasks.run(async (signal) => {
    const answer = await viewOf(asked).answerTo(asked, signal);
    askedIn === era && !signal.aborted && show(answer);
  });
}

export function startAnswering() {
  store.onChange((now, cause) => {
    if (cause !== "view") {
      const before = subject;
      subject = `${now.view} ${viewOf(now).dataOf(now)}`;
      if (cause === "open" || cause === "restore" || subject !== before) {
        era++;
        withdraw({ reason: "waiting", otherData: true });
      }
      askAbout(now);
    }
  });
}

/**
 * The scenario and the answer on show, as the code of some views sees them: with their own fields, and only while one of
 * these views is on show.
 *
 * @template {Answer} A
 * @param {(tagged: {view: string}) => boolean} isTheirs
 */
export const accessTo = (isTheirs) => ({
  scenario: () => /** @type {A["scenario"]} */ (store.current),

  /** @type {(change: Partial<A["scenario"]>, gesture?: string) => void} */
  update: (change, gesture) => store.update(change, gesture),

  /** @param {(scenario: A["scenario"], cause: Cause) => void} listener */
  onScenario: (listener) => store.onChange((now, cause) => isTheirs(now) && listener(now, cause)),

  /** @param {(answer: A) => void} listener */
  onAnswer: (listener) => onAnswer((answer) => isTheirs(answer) && listener(/** @type {A} */ (answer))),

  freshAnswer: () => /** @type {A | undefined} */ (isTheirs(store.current) ? freshAnswer() : undefined),
});

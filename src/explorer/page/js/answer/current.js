/** @import {Scenario} from "../scenario/format.js" */
/** @import {Problem} from "../service/api.js" */
/** @import {Lack} from "../views/view.js" */
/** @import {Answer, SpatialAnswer} from "./types.js" */
import { scenario, store } from "../scenario/scenario.js";
import { tellAll } from "../ui/listeners.js";
import { watchedTasks } from "../ui/status.js";
import { isSpatial, viewOf } from "../views/view.js";

// The page shows one answer at a time, and all its parts change together. When the scenario has moved on, the answer is
// withdrawn: at once if the data are other ones or no answer will come, and after an edit unless the next is quick.

/** An answer that comes within this time replaces the old one without a flicker in between. */
const QUICK_MS = 200;

/**
 * @typedef {{reason: "waiting" | "cancelled" | "failed"} | {reason: "refused", problem: Problem} | {reason: "lacking", lack: Lack}} Why
 * @typedef {Why & {otherData?: boolean}} Withdrawal with other data, even the outline of the old figure would mislead
 */

/** @type {((answer: Answer) => void)[]} */
const showers = [];
/** @type {((withdrawal: Withdrawal) => void)[]} */
const withdrawers = [];
const tasks = watchedTasks("Solving", (error) =>
  withdraw(error ? { reason: "refused", problem: error.problem } : { reason: "cancelled" }),
);

/** @type {Answer | undefined} */
let fresh;
let previous = scenario();
/** Counts the changes to other data. An answer to earlier data is dropped when it arrives. */
let era = 0;
let timer = 0;

/** @param {(answer: Answer) => void} listener */
export const onAnswer = (listener) => void showers.push(listener);

/**
 * @template {Answer["view"]} V
 * @param {V} view
 * @param {(answer: Extract<Answer, {view: V}>) => void} listener
 */
export const onAnswerIn = (view, listener) =>
  onAnswer((answer) => answer.view === view && listener(/** @type {Extract<Answer, {view: V}>} */ (answer)));

/** @param {(answer: SpatialAnswer) => void} listener */
export const onSpatialAnswer = (listener) =>
  onAnswer((answer) => isSpatial(answer) && listener(/** @type {SpatialAnswer} */ (answer)));

/** @param {(withdrawal: Withdrawal) => void} listener */
export const onWithdrawal = (listener) => void withdrawers.push(listener);

/** The answer on show, unless the scenario has changed since. */
export const freshAnswer = () => fresh;

/** @type {<V extends Answer["view"]>(view: V) => Extract<Answer, {view: V}> | undefined} */
export const freshAnswerIn = (view) =>
  fresh?.view === view ? /** @type {Extract<Answer, {view: typeof view}>} */ (fresh) : undefined;

export const freshSpatialAnswer = () => (fresh && isSpatial(fresh) ? /** @type {SpatialAnswer} */ (fresh) : undefined);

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

store.onChange((now, cause) => {
  if (cause !== "view") {
    const [before, { dataOf }] = [previous, viewOf(now)];
    previous = now;
    if (cause === "open" || cause === "restore" || now.view !== before.view || dataOf(now) !== dataOf(before)) {
      era++;
      withdraw({ reason: "waiting", otherData: true });
    }
    askAbout(now);
  }
});

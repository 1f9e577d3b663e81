/** @import {Scenario} from "../scenario/format.js" */
/** @import {Problem} from "../service/api.js" */
/** @import {Answer} from "./types.js" */
import { scenario, store } from "../scenario/scenario.js";
import { watchedTasks } from "../ui/status.js";
import { answerTo } from "./answer.js";

// The page shows one answer at a time, and all its parts change together. When the scenario has moved on, the answer is
// withdrawn: at once if the data are other ones or no answer will come, and after an edit unless the next is quick.

/** An answer that comes within this time replaces the old one without a flicker in between. */
const QUICK_MS = 200;

/**
 * @typedef {object} Withdrawal
 * @property {"waiting" | "cancelled" | "refused" | "no second coordinate"} reason
 * @property {Problem} [problem]
 * @property {boolean} [otherData] whether even the outline of the old figure would mislead
 */

/** @type {((answer: Answer) => void)[]} */
const showers = [];
/** @type {((withdrawal: Withdrawal) => void)[]} */
const withdrawers = [];
const tasks = watchedTasks("Solving", (error) =>
  withdraw({ reason: error ? "refused" : "cancelled", problem: error?.problem }),
);

/** @type {Answer | undefined} */
let fresh;
let previous = scenario();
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
  withdrawers.forEach((listener) => void listener(withdrawal));
}

function withdrawUnlessQuick() {
  timer ||= setTimeout(() => withdraw({ reason: "waiting" }), QUICK_MS);
}

/** @param {Scenario} asked */
export function askAbout(asked) {
  const askedIn = era;
  fresh = undefined;
  if (asked.view === "plane" && asked.secondPositions.length === 0) {
    tasks.clear();
    withdraw({ reason: "no second coordinate", otherData: true });
    return;
  }
  withdrawUnlessQuick();
  tasks.run(async (signal) => {
    const answer = await answerTo(asked, signal);
    if (askedIn === era && !signal.aborted) {
      stopTimer();
      tasks.superseded && withdrawUnlessQuick();
      fresh = tasks.superseded ? undefined : answer;
      showers.forEach((listener) => void listener(answer));
    }
  });
}

store.onChange((now, cause) => {
  if (cause !== "view") {
    const replaced = cause !== "edit" && (cause !== "undo" || now.positions !== previous.positions);
    if (replaced || now.view !== previous.view || now.title !== previous.title) {
      era++;
      withdraw({ reason: "waiting", otherData: true });
    }
    previous = now;
    askAbout(now);
  }
});

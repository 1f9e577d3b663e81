/** @import {Scenario} from "./documents/format.js" */
import { compare, quantityIn } from "../math/exact.js";
import { toast } from "../ui/status.js";
import { askAbout } from "./answer.js";
import { store } from "./documents/store.js";
import { LatestTask } from "./service/latest-task.js";

/** The longer search runs beside the other tasks, so that the page can be used meanwhile. */
const tasks = new LatestTask("Searching", (error) => error && !error.temporary && toast(error.message));

/** Whether a scenario still asks what the running search is about. @type {((changed: Scenario) => boolean) | undefined} */
let stillAsks;

/** @typedef {{optimal: boolean, noticeDetails?: Api.NoticeDetail[]}} Outcome */

/** Why a search ended without a proof, in the service's words; empty if it does not say. @param {Outcome} found */
export const whyCutShort = ({ noticeDetails = [] }) =>
  noticeDetails.find(({ code }) => code.startsWith("cut-short"))?.finding ?? "";

/** Whether the longest search might still get further another time. @param {Outcome} found */
export const wasBusy = ({ noticeDetails = [] }) => noticeDetails.some(({ code }) => code === "cut-short-busy");

/** An earlier search for the same request may have proved more, but never more than has been reached. @type {(earlier: string, proved: Api.Quantity, reached: Api.Quantity) => Api.Quantity} */
export function bestBound(earlier, proved, reached) {
  const bound = quantityIn(earlier);
  return compare(bound, proved) > 0 && compare(bound, reached) <= 0 ? bound : proved;
}

/**
 * Searches for as long as the service allows. An edit of the question stops it.
 *
 * @template {Scenario} S
 * @param {S} asked
 * @param {(scenario: S) => string} keyOf equal for scenarios that ask the same
 * @param {(signal: AbortSignal) => Promise<{found: Outcome}>} search keeps what it finds for the next answer
 */
export function searchLonger(asked, keyOf, search) {
  const key = keyOf(asked);
  stillAsks = (changed) => {
    try {
      return changed.view === asked.view && keyOf(/** @type {S} */ (changed)) === key;
    } catch {
      // What was typed makes no request.
      return false;
    }
  };
  tasks.run(async (signal) => {
    toast((await search(signal)).found.optimal ? "The search is complete." : "The search has ended without a proof.");
    stillAsks = undefined;
    askAbout(store.current);
  });
}

export function startLongerSearch() {
  store.onChange((changed, cause) => {
    if (cause !== "view" && stillAsks?.(changed) === false) {
      stillAsks = undefined;
      tasks.clear();
    }
  });
}

/** @import {Scenario} from "../scenario/format.js" */
import { scenario, store } from "../scenario/scenario.js";
import { toast, watchedTasks } from "../ui/status.js";
import { askAbout } from "./current.js";

/** The longer search runs beside the other tasks, so that the page can be used meanwhile. */
const tasks = watchedTasks("Searching", (error) => error && !error.temporary && toast(error.message));

/** Whether a scenario still asks what the running search is about. @type {((changed: Scenario) => boolean) | undefined} */
let stillAsks;

/**
 * Searches for as long as the service allows. An edit of the question stops it.
 *
 * @param {(scenario: Scenario) => string} keyOf equal for scenarios that ask the same
 * @param {(scenario: Scenario, signal: AbortSignal) => Promise<boolean>} search keeps what it finds for the next answer,
 *   and tells whether that is proved to be the best
 */
export function searchLonger(keyOf, search) {
  const asked = scenario();
  const key = keyOf(asked);
  stillAsks = (changed) => {
    try {
      return changed.view === asked.view && keyOf(changed) === key;
    } catch {
      // What was typed makes no request.
      return false;
    }
  };
  tasks.run(async (signal) => {
    toast(
      (await search(asked, signal)) ? "The search is complete." : "The search has done all that the service allows.",
    );
    stillAsks = undefined;
    askAbout(scenario());
  });
}

store.onChange((changed, cause) => {
  if (cause !== "view" && stillAsks?.(changed) === false) {
    stillAsks = undefined;
    tasks.clear();
  }
});

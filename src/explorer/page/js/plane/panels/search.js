/** @import {View} from "../types.js" */
import { plain } from "../../common/errors.js";
import { Lane } from "../../common/lane.js";
import { toast, watched } from "../../common/status.js";
import { keyOf, search } from "../answers.js";
import { isUnproved } from "../claims.js";
import { textOfPoints } from "../requests.js";
import { scenario, store } from "../scenario.js";

/** The longer search has a lane of its own, so that the map can be used meanwhile. */
const lane = watched(new Lane("Searching", (error) => error && !error.temporary && toast(plain(error.message))));
/** The problem that it was last started on. */
let asked = "";
let onDone = () => {};

/** @param {() => void} listener called when a longer search has ended */
export function onLongerSearch(listener) {
  onDone = listener;
}

/** Searches for as long as the service allows. */
export function searchLonger() {
  const problem = scenario();
  asked = keyOf(problem);
  lane.run(async (signal) => {
    const { proxies, lowerBound } = await search(problem, signal);
    if (keyOf(problem) === asked) {
      store.adjust({ foundProxies: textOfPoints(proxies) });
      onDone();
      toast(
        lowerBound < proxies.length
          ? "The search has used all the time that the service allows."
          : "The search is complete.",
      );
    }
  });
}

/**
 * Puts proxies that the search may not find again into the scenario, so that links, files and reloads keep them.
 *
 * @param {View} view
 */
export function keepUnproved(view) {
  const foundProxies = isUnproved(view) ? textOfPoints(view.proxies) : "";
  if (foundProxies && foundProxies !== scenario().foundProxies && keyOf(view.scenario) === keyOf(scenario())) {
    store.adjust({ foundProxies });
  }
}

store.onChange((changed, cause) => {
  if (asked && cause !== "view" && keyOf(changed) !== asked) {
    asked = "";
    // Replacing the work stops it.
    lane.run(async () => {});
  }
});

import { inForce } from "../scenario/options.js";
import { textOfPlaces } from "../scenario/proxy-edits.js";
import { scenario, store } from "../scenario/scenario.js";
import { toast, watchedTasks } from "../ui/status.js";
import { askAbout, freshAnswer, onAnswer } from "./current.js";
import { search, searchKey } from "./plane.js";

/** The longer search runs beside the other tasks, so that the page can be used meanwhile. */
const tasks = watchedTasks("Searching", (error) => error && !error.temporary && toast(error.message));

/** The request that it was last started on. */
let asked = "";

/** Searches the map for as long as the service allows. An edit of the question stops it. */
export function searchLonger() {
  const active = inForce(scenario());
  asked = searchKey(active);
  tasks.run(async (signal) => {
    const { found } = await search(active, signal);
    toast(found.optimal ? "The search is complete." : "The search has done all that the service allows.");
    askAbout(scenario());
  });
}

// Proxies that a search may not find again go into the scenario, so that links, files and reloads keep them.
onAnswer((answer) => {
  const { active, own, optimal, proxies } = answer;
  if (active.view === "plane" && !own && proxies.length > 0 && (!optimal || asked) && freshAnswer()) {
    store.adjust({ foundProxies: textOfPlaces(proxies) });
  }
});

store.onChange((changed, cause) => {
  if (asked && cause !== "view" && !isAsked(changed)) {
    asked = "";
    tasks.clear();
  }
});

/** @param {import("../scenario/format.js").Scenario} changed */
function isAsked(changed) {
  try {
    return searchKey(inForce(changed)) === asked;
  } catch {
    // What was typed makes no request.
    return false;
  }
}

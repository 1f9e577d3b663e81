/** @import {Scenario} from "./format.js" */
import { showOpenError, toast, watchedTasks } from "../ui/status.js";
import { checked, Unreadable } from "./format.js";
import { scenarioInLink } from "./link.js";
import { store } from "./scenario.js";
import { keep, kept } from "./storage.js";

const LATEST = "proxyline.latest";
/** Zooming changes the scenario many times a second, so it is stored once it has paused for this long. */
const PAUSE_MS = 300;

const newKey = () => `proxyline.${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
const viewInAddress = () => (location.pathname.endsWith("/plane.html") ? "plane" : "line");

/** @param {Scenario} scenario */
const addressOf = ({ view }) => (view === "plane" ? "plane.html" : "./") + location.search;

/** @param {unknown} key */
async function keptScenario(key) {
  try {
    return typeof key === "string" ? checked(await kept(key), viewInAddress()) : undefined;
  } catch {
    return undefined;
  }
}

/** The scenario that this tab showed last, in the view that the address names. */
async function latestScenario() {
  const { key, view } = Object(await kept(LATEST));
  const last = await keptScenario(key);
  return last && view !== last.view
    ? { ...last, zoom: "", ownProxies: last.parkedProxies, parkedProxies: last.ownProxies }
    : last;
}

/**
 * Ties the scenario to the browser's history and address. Each entry of the history has a key, under which its scenario
 * is kept as it changes, so that Reload, Back and Forward find it again.
 *
 * @param {(view: string) => Promise<Scenario>} first the scenario for a visitor who brings none
 */
export function startSession(first) {
  const tasks = watchedTasks("Loading", (error) => showOpenError(error?.message ?? ""));
  let key = "";
  let warned = false;
  let timer = 0;

  async function arrive() {
    const own = history.state?.key;
    let scenario = await keptScenario(own);
    const found = scenario !== undefined;
    let complaint = own && !found && !location.hash ? "The browser no longer holds that scenario." : "";
    try {
      scenario ??= location.hash ? await scenarioInLink(location.hash, viewInAddress()) : undefined;
    } catch (error) {
      complaint = error instanceof Unreadable ? error.message : String(error);
    }
    scenario ??= await latestScenario();
    const instead = scenario ? "Here is your last scenario instead." : "Here is an example instead.";
    scenario ??= await first(viewInAddress());
    if (!tasks.superseded) {
      key = found ? own : newKey();
      history.replaceState({ key }, "", complaint ? addressOf(scenario) : undefined);
      store.open(scenario, "restore");
      showOpenError(complaint && `${complaint} ${instead}`);
    }
  }

  function save() {
    clearTimeout(timer);
    timer = 0;
    Promise.all([keep(key, store.current), keep(LATEST, { key, view: store.current.view })]).catch(() => {
      if (!warned) {
        toast("This browser cannot keep the scenario across a reload. Save it as a file.");
      }
      warned = true;
    });
  }

  store.onChange((scenario, cause) => {
    if (cause === "open" || !key) {
      key = newKey();
      history.pushState({ key }, "", addressOf(scenario));
    } else if (cause !== "restore" && (location.hash || scenario.view !== viewInAddress())) {
      // A link in the address bar would no longer say what the page shows.
      history.replaceState({ key }, "", addressOf(scenario));
    }
    showOpenError("");
    if (cause === "view") {
      timer ||= setTimeout(save, PAUSE_MS);
    } else {
      save();
    }
  });
  window.addEventListener("pagehide", () => timer && save());
  window.addEventListener("popstate", () => {
    timer && save();
    tasks.run(arrive);
  });
  tasks.run(arrive);
}

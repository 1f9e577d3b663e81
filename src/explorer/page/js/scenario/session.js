/** @import {Scenario} from "./format.js" */
import { newId } from "../math/fingerprint.js";
import { showOpenError, toast, watchedTasks } from "../ui/status.js";
import { viewOf, views } from "../views/view.js";
import { checked, storedForm, Unreadable } from "./format.js";
import { scenarioInLink } from "./link.js";
import { inView, scenario, store, update } from "./scenario.js";
import { keep, kept } from "./storage.js";

// Ties the scenario to the browser's history and address. Each entry of the history has a key, under which its scenario
// is kept as it changes, so that Reload, Back and Forward find it again. Each has its own steps to undo, too, so that no
// entry is ever overwritten with another's data.

/** Zooming changes the scenario many times a second, so it is stored once it has paused for this long. */
const PAUSE_MS = 300;
/** A browser that has dropped an old entry never arrives at it. */
const LONGEST_CROSSING_MS = 3000;

const tasks = watchedTasks("Loading", (error) => showOpenError(error?.message ?? ""));
/** That of the entry whose scenario is on show. */
let key = "";
let warned = false;
let timer = 0;
/** The entries that were opened over the one behind them, since the page was loaded. @type {Set<string>} */
const opened = new Set();
/** The entries that Undo has led back to, until they are edited. @type {Set<string>} */
const undoneTo = new Set();
/** Which way Undo or Redo is taking the browser: -1, 1, or 0 for neither. */
let crossing = 0;

const newKey = () => `proxyline.${newId()}`;
const viewInAddress = () => (views.find(({ page }) => location.pathname.endsWith(`/${page}`)) ?? views[0]).id;

/** @param {Scenario} shown */
const addressOf = (shown) => viewOf(shown).page + location.search;

/** Where the key of a family's latest scenario is kept. @param {string} view */
const latestIn = (view) => `proxyline.latest.${viewOf({ view }).family}`;

/** @param {unknown} wanted a key */
async function keptScenario(wanted) {
  try {
    const stored = typeof wanted === "string" ? await kept(wanted) : undefined;
    return stored ? checked(stored, Reflect.get(stored, "view")) : undefined;
  } catch {
    return undefined;
  }
}

/** What this tab showed last in a view's family. @param {string} view */
async function latestScenario(view) {
  const last = await keptScenario(await kept(latestIn(view)));
  return last && viewOf(last).family === viewOf({ view }).family ? inView(last, view) : undefined;
}

/** @param {string} view */
export const firstExample = async (view) => Object.values(await viewOf({ view }).examples())[0];

async function arrive() {
  const [own, view, leaving] = [history.state?.key, viewInAddress(), key];
  let shown = await keptScenario(own);
  const found = shown !== undefined;
  let complaint = own && !found && !location.hash ? "The browser no longer holds that scenario." : "";
  try {
    shown ??= location.hash ? await scenarioInLink(location.hash, view) : undefined;
  } catch (error) {
    complaint = error instanceof Unreadable ? error.message : String(error);
  }
  shown ??= await latestScenario(view);
  const instead = shown ? "Here is your last scenario instead." : "Here is an example instead.";
  shown ??= await firstExample(view);
  // The user may have moved on meanwhile, or opened something else.
  if (!tasks.superseded && key === leaving) {
    timer && save();
    key = found ? own : newKey();
    leaving && !own && opened.add(key);
    crossing < 0 && undoneTo.add(key);
    crossing = 0;
    history.replaceState({ key }, "", complaint || shown.view !== view ? addressOf(shown) : undefined);
    store.restore(shown, key);
    showOpenError(complaint && `${complaint} ${instead}`);
  }
}

function save() {
  clearTimeout(timer);
  timer = 0;
  Promise.all([keep(key, storedForm(scenario())), keep(latestIn(scenario().view), key)]).catch(() => {
    if (!warned) {
      toast("This browser cannot keep the scenario across a reload. Save it as a file.");
    }
    warned = true;
  });
}

/** @param {number} direction */
function cross(direction) {
  if (!crossing) {
    crossing = direction;
    // The page is busy until the browser has arrived, which brings a newer task.
    tasks.run(async () => {
      history.go(direction);
      await new Promise((resolve) => {
        window.addEventListener("popstate", resolve, { once: true });
        setTimeout(resolve, LONGEST_CROSSING_MS);
      });
      crossing = tasks.superseded ? crossing : 0;
    });
  }
}

export const canUndo = () => store.canUndo || opened.has(key);
export const canRedo = () => store.canRedo || undoneTo.has(key);

/** Undoing the opening of other data goes back to the entry that they were opened over. */
export const undo = () => (store.canUndo ? store.undo() : opened.has(key) && cross(-1));
export const redo = () => (store.canRedo ? store.redo() : undoneTo.has(key) && cross(1));

/**
 * Shows the same data in a view of their family, and in any other what this tab had there last.
 *
 * @param {string} view
 * @param {() => void} [then] what to do in another family, once it is on show
 */
export function switchView(view, then) {
  if (viewOf({ view }).family === viewOf(scenario()).family && key) {
    update(inView(scenario(), view));
  } else {
    tasks.run(async () => {
      const shown = (await latestScenario(view)) ?? (await firstExample(view));
      if (!tasks.superseded) {
        store.open(shown);
        then?.();
      }
    });
  }
}

store.onLeaving(() => timer && save());
store.onChange((now, cause) => {
  if (cause === "open" || cause === "edit") {
    undoneTo.delete(key);
  }
  if (cause === "open" || !key) {
    const behind = key;
    key = newKey();
    crossing = 0;
    behind && opened.add(key);
    store.enter(key);
    history.pushState({ key }, "", addressOf(now));
  } else if (cause !== "restore" && history.state?.key === key && (location.hash || now.view !== viewInAddress())) {
    // A link in the address bar would no longer say what the page shows.
    history.replaceState({ key }, "", addressOf(now));
  }
  if (cause === "view") {
    timer ||= setTimeout(save, PAUSE_MS);
  } else {
    save();
  }
  showOpenError("");
});

export function startSession() {
  window.addEventListener("pagehide", () => timer && save());
  window.addEventListener("popstate", () => tasks.run(arrive));
  tasks.run(arrive);
}

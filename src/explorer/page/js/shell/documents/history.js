/** @import {Scenario} from "./format.js" */
/** @import {Cause} from "./store.js" */
import { showOpenError } from "../../ui/status.js";
import { LatestTask } from "../service/latest-task.js";
import { viewOf, views } from "../views.js";
import { Unreadable } from "./format.js";
import { adoptOldSession, deleteLeftovers, leftovers } from "./leftovers.js";
import { scenarioInLink } from "./link.js";
import { discard, loadDocuments } from "./storage.js";
import { isOwn, store } from "./store.js";

// An entry of the browser's history holds only which document is on show, and its address which view.

const tasks = new LatestTask("Loading", (error) => showOpenError(error?.message ?? ""));
/** @type {Promise<unknown> | undefined} */
let loaded;
/** Whether the entry on show was made for a passing document. It names the one before, which a reload returns to. */
let borrowed = false;

const viewInAddress = () => (views.find(({ page }) => location.pathname.endsWith(`/${page}`)) ?? views[0]).id;

/** @param {string} view */
export const firstExample = async (view) => Object.values(await viewOf({ view }).examples())[0];

/**
 * Shows the document that was last on show in a view's family, or else the view's first example.
 *
 * @type {(view: string, cause: Cause) => Promise<void>}
 */
async function showLatest(view, cause) {
  const [leaving, { family }] = [store.shown, viewOf({ view })];
  const kin = [...store.documents.values()].filter(({ scenario }) => viewOf(scenario).family === family);
  const latest = d3.greatest(kin, ({ shownAt }) => shownAt);
  const example = latest ? undefined : await firstExample(view);
  // The user may have moved on meanwhile, or opened something else.
  if (!tasks.superseded && store.shown === leaving) {
    example ? store.open(example, "example", cause) : latest && store.show(latest, view, cause);
  }
}

async function arrive() {
  await loaded;
  // Earlier releases called it a key.
  const [id, view] = [history.state?.document ?? history.state?.key, viewInAddress()];
  const doc = store.documents.get(id) ?? (id && (await leftovers()).find((one) => one.id === id));
  let complaint = id ? "That document is no longer in this tab." : "";
  try {
    const linked = !doc && location.hash ? await scenarioInLink(location.hash, view) : undefined;
    if (tasks.superseded) {
      return;
    }
    if (doc || linked) {
      linked ? store.open(linked, "saved", "restore") : store.show(doc, view, "restore");
      return;
    }
  } catch (error) {
    complaint = error instanceof Unreadable ? error.message : String(error);
  }
  await showLatest(view, "restore");
  showOpenError(
    complaint && `${complaint} Here is ${isOwn(store.shown) ? "your last document" : "an example"} instead.`,
  );
}

/**
 * @param {string} view
 * @param {() => void} [then] what to do once it is on show
 */
export function switchView(view, then) {
  tasks.run(async () => {
    await loaded;
    await showLatest(view, "open");
    store.current.view === view && then?.();
  });
}

/** Leaves nothing of the document on show for Back, Undo or a reload to bring back. */
export function forgetShown() {
  const { view } = store.current;
  discard([store.shown]);
  store.open(viewOf({ view }).blank, "passing", "restore");
  tasks.run(() => showLatest(view, "restore"));
}

/** Loading the page anew also empties its memory, and every part of it that is out of sight. */
export function forgetAll() {
  tasks.run(async () => {
    await deleteLeftovers();
    discard([...store.documents.values()]);
    history.replaceState(null, "");
    location.reload();
    await new Promise(() => {});
  });
}

/** @type {(scenario: Scenario, cause: Cause) => void} */
function writeEntry(now, cause) {
  const { id, standing } = store.shown;
  const passing = standing === "passing";
  const moved = history.state?.document !== id || now.view !== viewInAddress();
  const write = cause === "open" && !borrowed && history.state ? "pushState" : "replaceState";
  if (passing) {
    history[write](history.state, "");
  } else if (moved || location.hash) {
    // A link holds all the data, and must not stay in the address.
    history[write]({ document: id }, "", viewOf(now).page + location.search);
  }
  borrowed = passing;
}

export function startHistory() {
  // It stands in for what is being loaded, and is told to nobody.
  store.shown.scenario = viewOf({ view: viewInAddress() }).blank;
  loaded = loadDocuments().then(adoptOldSession);
  store.onChange((now, cause) => {
    if (cause !== "view") {
      writeEntry(now, cause);
      showOpenError("");
    }
  });
  window.addEventListener("popstate", () => tasks.run(arrive));
  // A page that the browser has held in its memory may hold what has since been edited or forgotten.
  window.addEventListener("pageshow", ({ persisted }) => {
    if (persisted) {
      store.documents.clear();
      location.reload();
    }
  });
  tasks.run(arrive);
}

/** @import {Format} from "./format.js" */
/** @import {Store} from "./store.js" */
import { Lane } from "../lane.js";
import { showOpenError, toast, watched } from "../status.js";
import { checked, Unreadable } from "./format.js";
import { scenarioInLink } from "./link.js";
import { keep, kept } from "./shelf.js";

const newKey = () => `proxyline.${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;

/**
 * Ties a store to the browser's history. Each entry has a key, under which its scenario is kept as it changes, so that
 * Reload, Back and Forward find it again.
 *
 * @template {object} S
 * @param {Store<S>} store
 * @param {Format<S>} format
 * @param {(signal: AbortSignal) => Promise<S>} first the scenario for a visitor who brings none
 */
export function startSession(store, format, first) {
  const lane = watched(new Lane("Loading", (error) => showOpenError(error?.message ?? "")));
  const latest = `proxyline.latest.${format.view}`;
  let key = "";
  let warned = false;

  /** @param {unknown} storedKey */
  async function keptScenario(storedKey) {
    try {
      return typeof storedKey === "string" ? checked(format, await kept(storedKey)) : undefined;
    } catch {
      return undefined;
    }
  }

  /** @param {AbortSignal} signal */
  async function arrive(signal) {
    const own = history.state?.key;
    let scenario = await keptScenario(own);
    const found = scenario !== undefined;
    let complaint = own && !found && !location.hash ? "The browser no longer holds that scenario." : "";
    try {
      scenario ??= location.hash ? await scenarioInLink(format, location.hash) : undefined;
    } catch (error) {
      complaint = error instanceof Unreadable ? error.message : String(error);
    }
    // Someone who comes back from the other view finds this one as they left it.
    scenario ??= await keptScenario(await kept(latest, { large: false }));
    const instead = scenario ? "Here is your last scenario instead." : "Here is an example instead.";
    scenario ??= await first(signal);
    if (!lane.superseded) {
      key = found ? own : newKey();
      history.replaceState({ key }, "", complaint ? location.pathname + location.search : undefined);
      store.open(scenario, "restore");
      showOpenError(complaint && `${complaint} ${instead}`);
    }
  }

  store.onChange((scenario, cause) => {
    const address = location.pathname + location.search;
    if (cause === "open" || !key) {
      key = newKey();
      history.pushState({ key }, "", address);
    } else if (cause !== "restore" && location.hash) {
      // A link in the address bar would no longer say what the page shows.
      history.replaceState({ key }, "", address);
    }
    showOpenError("");
    Promise.all([keep(key, scenario), keep(latest, key)]).catch(() => {
      if (!warned) {
        toast("This browser cannot keep the scenario across a reload. Save it as a file.");
      }
      warned = true;
    });
  });
  window.addEventListener("popstate", () => lane.run(arrive));
  lane.run(arrive);
}

/** @import {Scenario} from "./format.js" */
import { DEFAULTS } from "./format.js";
import { Store } from "./store.js";

export const store = new Store(DEFAULTS);

export const scenario = () => store.current;

/**
 * An edit that can be undone.
 *
 * @param {Partial<Scenario>} change
 * @param {string} [gesture] names a run of edits that are undone together
 */
export const update = (change, gesture) => store.update({ savedProxies: "", ...change }, gesture);

/**
 * The same data in another view of their family. The user's own proxies wait in the view that they were placed in.
 *
 * @type {(shown: Scenario, view: string) => Scenario}
 */
export const inView = (shown, view) =>
  view === shown.view
    ? shown
    : { ...shown, view, zoom: "", savedProxies: "", ownProxies: shown.parkedProxies, parkedProxies: shown.ownProxies };

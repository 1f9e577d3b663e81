/** @import {SpatialAnswer} from "../answer/types.js" */
/** @import {Scenario} from "./format.js" */
import { accessTo } from "../../shell/answer.js";
import { isSpatial } from "../space.js";

const access = /** @type {typeof accessTo<SpatialAnswer>} */ (accessTo)(isSpatial);

export const { scenario, onScenario, onAnswer: onSpatialAnswer, freshAnswer: freshSpatialAnswer } = access;

/**
 * What goes with any edit. Pins that the user has just set are not those that were left behind.
 *
 * @type {(now: Scenario, change: Partial<Scenario>) => Partial<Scenario>}
 */
export const asEdit = ({ doubts, fixedProxies }, change) => ({
  savedProxies: "",
  ...((change.fixedProxies ?? fixedProxies) === fixedProxies
    ? {}
    : { doubts: doubts.filter((set) => set !== "fixedProxies") }),
  ...change,
});

/** An edit that can be undone. @type {typeof access.update} */
export const update = (change, gesture) => access.update(asEdit(scenario(), change), gesture);

/**
 * The same data in another view of their family. The user's own proxies wait in the view that they were placed in.
 *
 * @type {(shown: Scenario, view: string) => Scenario}
 */
export const inView = (shown, view) =>
  view === shown.view
    ? shown
    : { ...shown, view, zoom: "", savedProxies: "", ownProxies: shown.parkedProxies, parkedProxies: shown.ownProxies };

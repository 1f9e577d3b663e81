/** @import {Scenario} from "../scenario.js" */
/** @import {Arrangement, View} from "../types.js" */
import { ApiError, rememberingPost } from "../../common/api.js";
import { button, byId, keepingFocus, keyed, table } from "../../common/dom.js";
import { plain } from "../../common/errors.js";
import { Lane } from "../../common/lane.js";
import { watched } from "../../common/status.js";
import { brief } from "../../common/words.js";
import { METHODS, whereOf } from "../claims.js";
import { conditionCount, placementOf, solveCall } from "../requests.js";
import { update } from "../scenario.js";

const WAYS = [
  { method: "optimal", placement: "unrestricted" },
  { method: "tight", placement: "unrestricted" },
  { method: "paper", placement: "unrestricted" },
  { method: "optimal", placement: "restricted" },
  { method: "paper", placement: "restricted" },
].map((way) => ({ way, ask: /** @type {ReturnType<typeof rememberingPost<Arrangement>>} */ (rememberingPost()) }));

const holder = byId("method-rows");
const lane = watched(new Lane("Comparing", (error) => holder.replaceChildren(plain(error?.message ?? ""))));

/**
 * @param {View} view
 * @param {(typeof WAYS)[number]} entry
 * @param {AbortSignal} signal
 */
async function rowOf({ scenario, verdict }, { way, ask }, signal) {
  /** @type {Scenario} */
  const other = { ...scenario, ...way };
  const { route, body } = solveCall(other);
  const name = `${METHODS[way.method]}, ${whereOf(other)}`;
  const current = !verdict && way.method === scenario.method && way.placement === placementOf(scenario);
  const pick = button(name, () => update({ ...way, ownProxies: "" }), {
    className: "pick",
    ariaPressed: String(current),
  });
  keyed(`${way.method}-${way.placement}`, pick);
  try {
    const { proxies, theta, guaranteedMaxProxies } = await ask(route, body, signal);
    return [pick, proxies.length.toLocaleString("en"), brief(theta), guaranteedMaxProxies?.toLocaleString("en") ?? ""];
  } catch (error) {
    if (error instanceof ApiError && !error.temporary) {
      return [
        pick,
        error.is("unsatisfiable-constraints")
          ? "no arrangement"
          : plain(error.problem.errors?.[0].detail ?? error.message),
        "",
        "",
      ];
    }
    throw error;
  }
}

/**
 * Sets the optimum beside the constructions, under both placements.
 *
 * @param {View} view
 */
export function showMethods(view) {
  const { scenario } = view;
  byId("methods").hidden = !scenario.showMethods;
  byId("methods-caveat").hidden = conditionCount({ ...scenario, method: "optimal" }) === 0;
  lane.run(async (signal) => {
    const rows = [];
    for (const entry of scenario.showMethods ? WAYS : []) {
      if (placementOf({ ...scenario, ...entry.way }) === entry.way.placement) {
        rows.push(await rowOf(view, entry, signal));
      }
    }
    const compared = table(["Method", "Proxies", "θ", "At most, for any candidates"], rows, "The methods compared");
    keepingFocus(holder, () => holder.replaceChildren(compared), byId("show-methods"));
  });
}

/** @import {LineAnswer} from "../../answer/types.js" */
import { store } from "../../../shell/documents/store.js";
import { ask, problemIn } from "../../../shell/service/api.js";
import { errorsOf, joined } from "../../../shell/service/field-errors.js";
import { LatestTask } from "../../../shell/service/latest-task.js";
import { button, byId, input, refill, table } from "../../../ui/dom.js";
import { percent, percentAbove } from "../../../ui/words.js";
import { solveCall } from "../../answer/requests.js";
import { inForce, questionOf } from "../../scenario/options.js";
import { update } from "../../scenario/scenario.js";
import { METHODS, whereOf } from "../../text/claims.js";
import { onLineAnswer } from "../answer.js";
import { layersShown } from "../figure/drawing.js";

const WAYS = [
  { method: "optimal", placement: "unrestricted" },
  { method: "tight", placement: "unrestricted" },
  { method: "paper", placement: "unrestricted" },
  { method: "optimal", placement: "restricted" },
  { method: "paper", placement: "restricted" },
];

const holder = byId("method-rows");
const slider = input("layer");
const tasks = new LatestTask("Comparing", (error) => show(error?.message ?? ""));

/** @param {Node | string} content */
function show(content) {
  holder.classList.remove("withdrawn");
  refill(holder, [content], byId("show-methods"));
}

/** @type {(answer: LineAnswer, way: (typeof WAYS)[number], signal: AbortSignal) => Promise<(Node | string)[]>} */
async function rowOf({ scenario, active, own }, way, signal) {
  const other = inForce({ ...scenario, ...way });
  const key = `${way.method}-${way.placement}`;
  const current = !own && way.method === active.method && way.placement === active.placement;
  const look = { key, className: "pick", ariaPressed: String(current) };
  const pick = button(`${METHODS[way.method]}, ${whereOf(other)}`, () => update({ ...way, ownProxies: "" }), look);
  try {
    /** @type {Api.Arrangement} */
    const { proxies, theta, guaranteedMaxProxies } = await ask(key, solveCall(other), signal);
    return [
      pick,
      proxies.length.toLocaleString("en"),
      questionOf(other) === "closest" ? percentAbove(theta) : percent(theta),
      guaranteedMaxProxies?.toLocaleString("en") ?? "",
    ];
  } catch (error) {
    const problem = problemIn(error);
    const none = problem.type.endsWith(":unsatisfiable-constraints");
    return [pick, none ? "no arrangement" : joined(errorsOf(problem)), "", ""];
  }
}

export function startMethods() {
  // Sets the optimum beside the constructions, under both placements.
  onLineAnswer((answer) => {
    const { scenario, layers } = answer;
    const ways = WAYS.filter((way) => inForce({ ...scenario, ...way }).placement === way.placement);
    holder.classList.add("withdrawn");
    tasks.run(async (signal) => {
      const rows = [];
      const compared = scenario.showMethods && questionOf(scenario) !== "best";
      for (const way of compared ? ways : []) {
        rows.push(await rowOf(answer, way, signal));
      }
      const heads = ["Method", "Proxies", "Tolerance", "At most, for any candidates"];
      tasks.superseded ||
        show(compared ? table(heads, rows, "The methods compared") : "They answer the first two questions only.");
    });
    byId("layers").hidden = layers.length === 0;
    slider.max = String(layers.length);
    slider.value = String(layersShown(answer));
    byId("layer-text").textContent = `${slider.value} of ${slider.max}`;
  });
  slider.addEventListener("input", () => {
    store.adjust({ layer: slider.value === slider.max ? "" : slider.value });
    byId("layer-text").textContent = `${slider.value} of ${slider.max}`;
  });
}

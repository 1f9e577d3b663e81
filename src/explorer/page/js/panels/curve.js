/** @import {Curve, Point} from "../figure/curve.js" */
/** @import {Problem} from "../service/api.js" */
import { onAnswer, onWithdrawal } from "../answer/current.js";
import { curveOf } from "../answer/curve.js";
import { drawCurve, legendOfCurve, printCurve } from "../figure/curve.js";
import { showLegend } from "../figure/legend.js";
import { onTheme } from "../figure/palette.js";
import { canvasIn, redraw } from "../figure/svg.js";
import { publish } from "../publish/publish.js";
import { update } from "../scenario/scenario.js";
import { percentAbove } from "../text/words.js";
import { byId, onResize, setUsable } from "../ui/dom.js";
import { joined, showErrors } from "../ui/field-errors.js";
import { watchedTasks } from "../ui/status.js";

const HEIGHT = 280;
const TITLES = {
  fewest: "The fewest proxies for each tolerance",
  closest: "The least tolerance for each number of seats",
  best: "The share let down with each number of seats",
};

const holder = byId("curve");
const svg = canvasIn(holder, "The trade-off");
const content = svg.append("g");
const tasks = watchedTasks("Tracing the curve", (error) => show(undefined, error?.problem));

/** @type {Curve | undefined} */
let shown;

/** Makes a point's input the question's. A rounded θ could fall short, so it is exact or rounded up. @param {Point} point */
function pick({ seats, share }) {
  const theta = share.rounded ? percentAbove(share) : share.exact;
  const given = shown?.question === "fewest" ? { goal: "theta", theta, tolerance: "" } : { budget: String(seats) };
  update({ ...given, ownProxies: "", method: "optimal" });
}

function render() {
  const curve = shown;
  if (curve && holder.clientWidth > 0) {
    svg.attr("width", holder.clientWidth).attr("height", HEIGHT);
    redraw(content, () => drawCurve(content, curve, holder.clientWidth, HEIGHT, pick));
    showLegend(byId("curve-legend"), legendOfCurve(curve));
    byId("tradeoff-title").textContent = TITLES[curve.question];
    byId("curve-note").textContent =
      `${curve.points.length > 0 ? "Pick a point to see its proxies. " : ""}${curve.conditions}`;
  }
}

/** @type {(curve: Curve | undefined, problem?: Problem) => void} */
function show(curve, problem) {
  shown = curve;
  byId("curve-result").classList.toggle("withdrawn", !curve);
  setUsable(byId("export-curve"), Boolean(curve?.points.length));
  byId("curve-error").textContent = joined(showErrors(["curveLength"], problem));
  render();
}

onAnswer((answer) => {
  show(undefined);
  if (answer.active.showCurve) {
    tasks.run(async (signal) => {
      const curve = await curveOf(answer, signal);
      tasks.superseded || show(curve);
    });
  } else {
    tasks.clear();
  }
});
onWithdrawal(() => {
  tasks.clear();
  show(undefined);
});
byId("export-curve").addEventListener("click", () => {
  const curve = shown;
  if (curve?.points.length) {
    const title = `${TITLES[curve.question]}. ${curve.conditions}`;
    publish({
      name: "curve",
      title,
      draw: (parent, width, _, captioned) =>
        printCurve(parent, captioned ? curve : { ...curve, conditions: "" }, width),
    });
  }
});
onResize(holder, render);
onTheme(render);

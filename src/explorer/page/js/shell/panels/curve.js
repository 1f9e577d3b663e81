/** @import {Curve, Point} from "../figure/curve.js" */
/** @import {Problem} from "../service/api.js" */
import { byId, onClick, onResize, setUsable } from "../../ui/dom.js";
import { onAnswer, onWithdrawal } from "../answer.js";
import { store } from "../documents/store.js";
import { drawCurve, legendOfCurve, printCurve } from "../figure/curve.js";
import { showLegend } from "../figure/legend.js";
import { onTheme } from "../figure/palette.js";
import { canvasIn, redraw } from "../figure/svg.js";
import { publish } from "../publish/publish.js";
import { joined, showErrors } from "../service/field-errors.js";
import { LatestTask } from "../service/latest-task.js";
import { viewOf } from "../views.js";

const HEIGHT = 280;

const holder = byId("curve");
const svg = canvasIn(holder, "The trade-off");
const content = svg.append("g");
const tasks = new LatestTask("Tracing the curve", (error) => show(undefined, error?.problem));

/** @type {Curve | undefined} */
let shown;

/** @param {Point} point */
const pick = ({ change }) => store.update(change);

function render() {
  const curve = shown;
  if (curve && holder.clientWidth > 0) {
    svg.attr("width", holder.clientWidth).attr("height", HEIGHT);
    redraw(content, () => drawCurve(content, curve, holder.clientWidth, HEIGHT, pick));
    showLegend(byId("curve-legend"), legendOfCurve(curve));
    byId("tradeoff-title").textContent = curve.title;
    byId("curve-note").textContent =
      `${curve.points.length > 0 ? "Pick a point to see who gets its seats. " : ""}${curve.conditions}`;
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

export function startCurve() {
  onAnswer((answer) => {
    show(undefined);
    if (answer.scenario.showCurve) {
      tasks.run(async (signal) => {
        const curve = await viewOf(answer).curveOf(answer, signal);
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
  onClick("export-curve", () => {
    const curve = shown;
    if (curve?.points.length) {
      const title = `${curve.title}. ${curve.conditions}`;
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
}

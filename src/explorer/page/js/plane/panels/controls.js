/** @import {Scenario} from "../scenario.js" */
/** @import {View} from "../types.js" */
import { input, setValue, typed } from "../../common/dom.js";
import { exactly } from "../../common/exact.js";
import { editable } from "../../common/words.js";
import { rootOf } from "../geometry.js";
import { textOfPoints } from "../requests.js";
import { editProblem, scenario, store } from "../scenario.js";
import { thetaOf } from "../words.js";

const slider = input("theta-slider");
const own = typed("ownProxies", HTMLTextAreaElement);

/** @param {Scenario} scenario */
export function showControls({ goal, theta, tolerance, ownProxies }) {
  setValue(input(goal), goal === "theta" ? theta : tolerance);
  setValue(own, ownProxies);
}

/**
 * Of θ and the tolerance, the one that was typed last is given, and the other follows the answer.
 *
 * @param {View} view
 */
export function showAnswerInControls({ answer, proxies, scenario: { goal, theta, tolerance } }) {
  own.placeholder = textOfPoints(proxies.slice(0, 5));
  const now = scenario();
  // An answer that has been overtaken must not pull the controls back.
  if (answer && now.goal === goal && now.theta === theta && now.tolerance === tolerance) {
    const follower = goal === "theta" ? rootOf(exactly(answer.toleranceSquared)) : thetaOf(answer);
    const text = follower.rational ? editable(follower) : String(Number(follower.approx.toPrecision(5)));
    setValue(input(goal === "theta" ? "tolerance" : "theta"), text);
    if (!slider.matches(":active")) {
      slider.value = String(thetaOf(answer).approx);
    }
  }
}

for (const [id, goal] of Object.entries({ theta: "theta", "theta-slider": "theta", tolerance: "tolerance" })) {
  input(id).addEventListener("input", () => editProblem({ goal, [goal]: input(id).value }, id));
}
own.addEventListener("input", () => store.update({ ownProxies: own.value }, own.id));

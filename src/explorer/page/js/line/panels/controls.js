/** @import {Scenario} from "../scenario.js" */
/** @import {View} from "../types.js" */
import { byId, input, setValue, typed } from "../../common/dom.js";
import { editable } from "../../common/words.js";
import { conditionCount, conditionsOf, placementOf } from "../requests.js";
import { scenario, update } from "../scenario.js";

/** Every control in `main` with a name edits the scenario's field of that name. */
const fields = /** @type {NodeListOf<HTMLInputElement>} */ (document.querySelectorAll("main [name]"));
const toggles = /** @type {NodeListOf<HTMLButtonElement>} */ (document.querySelectorAll("[data-shows]"));

/**
 * θ and the tolerance are one thing in two units. The one that was typed last is given, and the other follows the answer.
 *
 * @param {Scenario} scenario
 */
const following = ({ goal }) => (goal === "tolerance" ? "theta" : "tolerance");

/** @param {Scenario} scenario */
export function showControls(scenario) {
  const budgeted = scenario.goal === "budget";
  const shown = { ...scenario, placement: placementOf(scenario), goal: budgeted ? "budget" : "theta" };
  for (const field of fields) {
    const value = String(Reflect.get(shown, field.name));
    if (field.type === "radio") {
      field.checked = field.value === value;
    } else if (field.name !== following(scenario)) {
      setValue(field, value);
    }
  }
  for (const toggle of toggles) {
    toggle.setAttribute("aria-expanded", String(Reflect.get(scenario, toggle.dataset.shows ?? "")));
  }
  const { sites } = conditionsOf(scenario);
  const active = conditionCount(scenario);
  const constructed = scenario.method !== "optimal";
  byId("theta-field").hidden = budgeted;
  byId("tolerance-field").hidden = budgeted;
  byId("budget-field").hidden = !budgeted;
  typed("placement", HTMLFieldSetElement).disabled = Boolean(sites) || scenario.method === "tight";
  byId("restricted-label").textContent = sites ? "On the sites" : "On candidates";
  typed("constraint-fields", HTMLFieldSetElement).disabled = constructed;
  const note = constructed ? "a construction, which takes no further conditions" : active > 0 && `${active} set`;
  byId("constraints-note").textContent = note ? `(${note})` : "";
}

/**
 * The sliders follow the service's reading of what was typed, unless the user is holding them.
 *
 * @param {View} view
 */
export function showAnswerInControls(view) {
  const { allowed } = view;
  const budgeted = view.scenario.goal === "budget";
  const slider = input(budgeted ? "budget-slider" : "theta-slider");
  if (allowed && !slider.matches(":active")) {
    const now = scenario();
    // An answer that has been overtaken must not pull the slider back.
    if (now.theta === view.scenario.theta && now.budget === view.scenario.budget) {
      slider.value = budgeted ? view.scenario.budget : String(allowed.theta.approx);
    }
  }
  const follower = following(view.scenario);
  if (allowed && follower === following(scenario())) {
    setValue(input(follower), editable(allowed[follower]));
  }
}

/**
 * @param {string} name
 * @param {string} value
 * @returns {Partial<Scenario>}
 */
function changeOf(name, value) {
  switch (name) {
    case "theta":
      return { goal: "theta", theta: value, tolerance: "" };
    case "tolerance":
      return { goal: "tolerance", tolerance: value };
    case "goal":
      return { goal: value === "theta" && scenario().tolerance ? "tolerance" : value };
    case "voters":
    case "voterWeights":
      return { [name]: value, voterSource: "" };
    default:
      return { [name]: value };
  }
}

for (const field of fields) {
  const typing = field.type !== "radio" && !(field instanceof HTMLSelectElement);
  field.addEventListener("input", () => update(changeOf(field.name, field.value), typing ? field.name : ""));
}
for (const name of ["theta", "budget"]) {
  const slider = input(`${name}-slider`);
  slider.addEventListener("input", () => update(changeOf(name, slider.value), slider.id));
}
for (const toggle of toggles) {
  const field = toggle.dataset.shows ?? "";
  toggle.addEventListener("click", () => update({ [field]: !Reflect.get(scenario(), field) }));
}

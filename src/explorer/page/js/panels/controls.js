/** @import {Scenario} from "../scenario.js" */
/** @import {View} from "../types.js" */
import { byId, input, setValue, typed } from "../dom.js";
import { constraintsOf, placementOf } from "../requests.js";
import { update } from "../scenario.js";

/** Every control in `main` with a name edits the scenario's field of that name. */
const fields = /** @type {NodeListOf<HTMLInputElement>} */ (document.querySelectorAll("main [name]"));

/** @param {Scenario} scenario */
export function showControls(scenario) {
  const shown = { ...scenario, placement: placementOf(scenario) };
  for (const field of fields) {
    const value = String(Reflect.get(shown, field.name));
    if (field.type === "radio") {
      field.checked = field.value === value;
    } else {
      setValue(field, value);
    }
  }
  const constraints = constraintsOf(scenario);
  const active = Object.values(constraints).filter(Boolean).length;
  const paper = scenario.method === "paper";
  input("show-layers").checked = scenario.showLayers;
  byId("theta-field").hidden = scenario.goal !== "theta";
  byId("budget-field").hidden = scenario.goal !== "budget";
  typed("placement", HTMLFieldSetElement).disabled = Boolean(constraints.sites);
  byId("restricted-label").textContent = constraints.sites ? "On the sites" : "On candidates";
  typed("constraint-fields", HTMLFieldSetElement).disabled = paper;
  byId("constraints-note").textContent = paper ? "(the construction knows none)" : active ? `(${active} set)` : "";
}

/**
 * The sliders follow the service's reading of what was typed, unless the user is holding them.
 *
 * @param {View} view
 */
export function showAnswerInControls({ scenario, solution, unsatisfiable }) {
  const slider = input(`${scenario.goal}-slider`);
  if (solution && slider !== document.activeElement) {
    slider.value = scenario.goal === "theta" ? String(solution.theta.approx) : scenario.budget;
  }
  byId("constraints-error").textContent = unsatisfiable?.detail ?? "";
  if (unsatisfiable) {
    typed("constraints", HTMLDetailsElement).open = true;
  }
}

for (const field of fields) {
  field.addEventListener("input", () => update({ [field.name]: field.value }));
}
for (const name of ["theta", "budget"]) {
  const slider = input(`${name}-slider`);
  slider.addEventListener("input", () => update({ [name]: slider.value }));
}
input("show-layers").addEventListener("input", () => update({ showLayers: input("show-layers").checked }));
byId("controls").addEventListener("submit", (event) => event.preventDefault());

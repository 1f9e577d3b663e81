/** @import {Scenario} from "../documents/format.js" */
import { all, byId, make, onClickOfAny, setValue } from "../../ui/dom.js";
import { count } from "../../ui/words.js";
import { store } from "../documents/store.js";
import { viewOf } from "../views.js";

// Ties the controls of every view to the scenario, by their attributes. The comment in index.html lists them.

/** @param {Scenario} now */
function showControls(now) {
  const view = viewOf(now);
  const [values, states] = [view.valuesOf(now), [view.id, view.family, ...view.statesOf(now)]];
  document.body.dataset.view = now.view;
  document.body.dataset.picture = view.drawing.shape;
  for (const element of all("[data-when]")) {
    element.hidden = !element.dataset.when?.split(" ").some((state) => states.includes(state));
  }
  for (const field of /** @type {HTMLInputElement[]} */ (all("main [name]"))) {
    // The controls of other views are left empty.
    const given = Reflect.get(values, field.name);
    const value = typeof given === "string" ? given : "";
    if (field.type === "radio") {
      field.checked = field.value === value;
    } else {
      setValue(field, value);
    }
  }
  for (const toggle of all("[data-shows]")) {
    const on = Boolean(Reflect.get(now, toggle.dataset.shows ?? ""));
    const panel = toggle.getAttribute("aria-controls");
    toggle.setAttribute(panel ? "aria-expanded" : "aria-pressed", String(on));
    panel && byId(panel).toggleAttribute("hidden", !on || Boolean(toggle.hidden));
  }
  for (const words of all(".seats")) {
    words.textContent = /^[1-9]\d{0,3}$/.test(now.budget) ? count(Number(now.budget), "seat") : "these seats";
  }
  setValue(/** @type {HTMLInputElement} */ (byId("budget-slider")), now.budget);
}

export function startControls() {
  for (const field of all(".field [name]")) {
    const slot = make("span", { className: "error" });
    slot.dataset.errorFor = field.id;
    field.closest(".field")?.append(slot);
  }
  store.onChange((now, cause) => cause !== "view" && showControls(now));

  document.querySelector("main")?.addEventListener("input", ({ target }) => {
    const field = /** @type {HTMLInputElement} */ (target);
    const { slides, unit = "" } = field.dataset;
    const name = slides ?? field.name;
    const typing = field.type !== "radio" && !(field instanceof HTMLSelectElement);
    name &&
      store.update(viewOf(store.current).changeOf(store.current, name, field.value + unit), typing ? field.id : "");
  });
  onClickOfAny("[data-shows]", (toggle) => {
    store.toggle(toggle.dataset.shows ?? "");
    document.getElementById(toggle.getAttribute("aria-controls") ?? "")?.scrollIntoView({ block: "nearest" });
  });
}

/** @import {Scenario} from "../scenario/format.js" */
/** @import {Option} from "../scenario/options.js" */
import { freshAnswer, onAnswer } from "../answer/current.js";
import { roughly } from "../math/exact.js";
import { placeAt } from "../math/places.js";
import { hullOf } from "../math/plane-geometry.js";
import { listOf, textOfEntries } from "../scenario/lists.js";
import { asking, conditionsSet, honours, isSet, questionOf } from "../scenario/options.js";
import { scenario, store, update } from "../scenario/scenario.js";
import { generated, hasVoters, NO_VOTERS, SHAPES, scaleOf } from "../scenario/voters.js";
import { count, editable, percent, short } from "../text/words.js";
import { action, all, byId, fill, input, setValue, typed } from "../ui/dom.js";

const fields = /** @type {HTMLInputElement[]} */ (all("main [name]"));
const shapes = typed("shapes", HTMLSelectElement);

/**
 * θ and the tolerance are one thing in two units. The one that was typed last is given, and the other follows the answer.
 *
 * @param {Scenario} scenario
 */
const following = ({ goal }) => (goal === "tolerance" ? "theta" : "tolerance");

/** The corners of the real voters' hull, which cover them all. */
function aroundVoters() {
  const [xs, ys] = [scenario().voters, scenario().secondVoters].map(listOf);
  const hull = hullOf(xs.map((x, i) => placeAt(x, ys[i] ?? "0")));
  return textOfEntries(hull.map(({ x, y }) => ({ x: editable(x), y: editable(y), name: "" })));
}

/** @param {Scenario} now */
function showRegions(now) {
  const scale = now.view === "plane" ? scaleOf(now) : undefined;
  const offers = scale && [
    action("region-hull", "Among the candidates", () => update({ voterRegion: "" })),
    action("region-scale", `The scale, ${scale.text}`, () => update({ voterRegion: scaleOf(scenario()).region })),
    hasVoters(now) ? action("region-voters", "Around the voters", () => update({ voterRegion: aroundVoters() })) : "",
  ];
  fill(byId("regions"), offers ?? []);
}

/** @param {Scenario} now */
function showControls(now) {
  const question = questionOf(now);
  const counted = now.countVoters && hasVoters(now) ? "voters" : "scale";
  const shown = { ...now, question, counted, [following(now)]: "" };
  for (const field of fields) {
    const value = String(Reflect.get(shown, field.name));
    if (field.type === "radio") {
      field.checked = field.value === value;
      field.disabled = field.value === "voters" && !hasVoters(now);
    } else {
      setValue(field, value);
    }
  }
  document.body.dataset.view = now.view;
  for (const element of all("[data-when]")) {
    element.hidden = !element.dataset.when?.split(" ").some((when) => when === now.view || when === question);
  }
  for (const element of all("[data-option]")) {
    const option = /** @type {Option} */ (element.dataset.option);
    // A condition that has no say here is shown only if it was set, and then marked as idle.
    element.classList.toggle("idle", !honours(now, option));
    element.hidden = !honours(now, option) && !(isSet(now, option) && option !== "placement");
  }
  for (const toggle of all("[data-shows]")) {
    const on = Boolean(Reflect.get(now, toggle.dataset.shows ?? ""));
    const panel = toggle.getAttribute("aria-controls");
    toggle.setAttribute(panel ? "aria-expanded" : "aria-pressed", String(on));
    panel && byId(panel).toggleAttribute("hidden", !on || Boolean(toggle.hidden));
  }
  const { length } = conditionsSet(now);
  byId("constraints-note").textContent = length > 0 ? `(${length} set)` : "";
  byId("voter-source").textContent = now.voterSource && `Voters: ${now.voterSource}.`;
  byId("real-voters").textContent = now.votersOnCandidates ? "Vote shares" : "Real voters";
  for (const words of all(".seats")) {
    words.textContent = /^[1-9]\d{0,3}$/.test(now.budget) ? count(Number(now.budget), "seat") : "these seats";
  }
  input("budget-slider").value = now.budget;
  if (following(now) === "tolerance" && roughly(now.theta) > 0) {
    input("theta-slider").value = String(100 * roughly(now.theta));
  }
  input("theta").placeholder = input("tolerance").placeholder = "";
  showRegions(now);
}

/**
 * @param {string} name
 * @param {string} value
 * @returns {Partial<Scenario>}
 */
function changeOf(name, value) {
  switch (name) {
    case "question":
      return asking(scenario(), value);
    case "counted":
      return { countVoters: value === "voters" };
    case "theta":
      return { goal: "theta", theta: value, tolerance: "" };
    case "tolerance":
      return value ? { goal: "tolerance", tolerance: value } : { goal: "theta", tolerance: "" };
    case "voters":
    case "secondVoters":
    case "voterWeights":
      return { [name]: value, voterSource: "", votersOnCandidates: false };
    default:
      return { [name]: value };
  }
}

store.onChange((now, cause) => cause !== "view" && showControls(now));
// The service's reading of what was typed has the last word. An answer that has been overtaken must not pull the slider back.
onAnswer(({ allowed }) => {
  if (allowed && freshAnswer()) {
    input("theta-slider").value = String(100 * allowed.theta.approx);
    input("theta").placeholder = percent(allowed.theta);
    input("tolerance").placeholder = short(allowed.tolerance);
  }
});
for (const field of fields) {
  const typing = field.type !== "radio" && !(field instanceof HTMLSelectElement);
  field.addEventListener("input", () => update(changeOf(field.name, field.value), typing ? field.name : ""));
}
for (const [name, unit] of Object.entries({ theta: "%", budget: "" })) {
  const slider = input(`${name}-slider`);
  slider.addEventListener("input", () => update(changeOf(name, slider.value + unit), slider.id));
}
for (const toggle of all("[data-shows]")) {
  const field = toggle.dataset.shows ?? "";
  toggle.addEventListener("click", () => {
    store.update({ [field]: !Reflect.get(scenario(), field) });
    document.getElementById(toggle.getAttribute("aria-controls") ?? "")?.scrollIntoView({ block: "nearest" });
  });
}
shapes.append(...Object.keys(SHAPES).map((shape) => new Option(shape)), new Option("No voters", "none"));
shapes.addEventListener("change", () => {
  update(shapes.value === "none" ? NO_VOTERS : generated(shapes.value, scenario()));
  shapes.value = "";
});

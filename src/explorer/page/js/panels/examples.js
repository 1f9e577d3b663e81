/** @import {Scenario} from "../scenario.js" */
/** @import {Example} from "../types.js" */
import { request } from "../api.js";
import { byId, strong, typed } from "../dom.js";
import { Lane } from "../lane.js";
import { DEFAULTS, onScenario, update } from "../scenario.js";
import { scenarioIn } from "../share.js";
import { watched } from "../status.js";
import { editable } from "../words.js";

const menu = typed("examples", HTMLSelectElement);
const lane = watched(
  new Lane("Loading", (error) => {
    byId("main-error").textContent = error?.message ?? "";
  }),
);

/** @type {Example[]} */
let examples = [];

/** @param {Example} example */
function open({ title, description, source, request: { candidates, candidateNames, theta, placement } }) {
  const note = `${description} Source: ${source}.`;
  update({
    ...DEFAULTS,
    title,
    note,
    positions: candidates.map((exact) => editable({ exact })),
    names: candidateNames,
    theta,
    placement,
  });
}

/** Opens the link in the address bar, or else the first example. */
export function openFirstScenario() {
  lane.run(async (signal) => {
    if (examples.length === 0) {
      examples = /** @type {{examples: Example[]}} */ (await request("examples", { signal })).examples;
      menu.append(...examples.map((example) => new Option(example.title, example.id)));
    }
    const fragment = location.hash;
    try {
      fragment ? update(await scenarioIn(fragment)) : open(examples[0]);
      history.replaceState(null, "", fragment || undefined);
    } catch (error) {
      open(examples[0]);
      byId("link-error").textContent = `${error instanceof Error ? error.message : ""} Here is an example instead.`;
    }
  });
}

/** @param {Scenario} scenario */
export function showOrigin({ title, note }) {
  byId("about").replaceChildren(strong(title && `${title}.`), ` ${note}`);
  menu.value = examples.find((example) => example.title === title && note.startsWith(example.description))?.id ?? "";
}

onScenario(() => {
  byId("link-error").textContent = "";
  // A link in the address bar would no longer say what the page shows.
  if (location.hash) {
    history.replaceState(null, "", location.pathname + location.search);
  }
});
menu.addEventListener("change", () => {
  const chosen = examples.find((example) => example.id === menu.value);
  if (chosen) {
    open(chosen);
  }
});
window.addEventListener("hashchange", openFirstScenario);

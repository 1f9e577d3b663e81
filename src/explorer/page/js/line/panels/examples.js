/** @import {Scenario} from "../scenario.js" */
/** @import {Example} from "../types.js" */
import { request } from "../../shared/api.js";
import { byId, strong, typed } from "../../shared/dom.js";
import { Lane } from "../../shared/lane.js";
import { watched } from "../../shared/status.js";
import { editable } from "../../shared/words.js";
import { DEFAULTS, scenario, store } from "../scenario.js";

/** What to unfold, so that an example opens on its point. @type {Record<string, Partial<Scenario> | undefined>} */
const FOCUS = {
  constructions: { method: "paper", showMethods: true },
  placements: { showMethods: true },
  proof: { showProof: true },
};

const menu = typed("examples", HTMLSelectElement);

/** @type {Example[]} */
let examples = [];

/**
 * @param {Example} example
 * @returns {Scenario}
 */
function scenarioOf({ title, description, source, request, focus, scale = "", proxies = [], electorate }) {
  const decimals = (/** @type {string[]} */ list = []) => list.map((exact) => editable({ exact }));
  return {
    ...DEFAULTS,
    ...FOCUS[focus],
    title,
    note: description,
    source,
    axisTitle: scale,
    positions: decimals(request.candidates),
    names: request.candidateNames,
    theta: request.theta,
    placement: request.placement,
    ownProxies: decimals(proxies).join(" "),
    voters: decimals(electorate?.voters).join(" "),
    voterWeights: decimals(electorate?.voterWeights).join(" "),
    voterSource: electorate?.source ?? "",
  };
}

/** @type {Promise<{examples: Example[]}> | undefined} */
let asked;

/** The scenario that a visitor starts from. The menu is filled on the way. */
export async function firstExample() {
  asked ??= request("examples");
  try {
    ({ examples } = await asked);
  } catch (error) {
    asked = undefined;
    throw error;
  }
  menu.replaceChildren(menu.options[0], ...examples.map((example) => new Option(example.title, example.id)));
  showOrigin(scenario());
  return scenarioOf(examples[0]);
}

/** @param {Scenario} scenario */
export function showOrigin({ title, note, source }) {
  document.title = `${title ? `${title} · ` : ""}Proxyline explorer`;
  byId("about").replaceChildren(strong(title && `${title}.`), ` ${note}`);
  byId("source").textContent = source && `Source: ${source}.`;
  menu.value = examples.find((example) => example.title === title && note.startsWith(example.description))?.id ?? "";
}

menu.addEventListener("change", () => {
  const chosen = examples.find((example) => example.id === menu.value);
  if (chosen) {
    store.open(scenarioOf(chosen));
  }
});
watched(new Lane("Loading", () => {})).run(async () => void (await firstExample()));

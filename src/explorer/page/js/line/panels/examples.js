/** @import {Scenario} from "../scenario.js" */
/** @import {Example} from "../types.js" */
import { request } from "../../common/api.js";
import { Lane } from "../../common/lane.js";
import { showOrigins } from "../../common/panels/origin.js";
import { watched } from "../../common/status.js";
import { editable } from "../../common/words.js";
import { DEFAULTS, store } from "../scenario.js";

/** What to unfold, so that an example opens on its point. @type {Record<string, Partial<Scenario> | undefined>} */
const FOCUS = {
  constructions: { method: "paper", showMethods: true },
  placements: { showMethods: true },
  proof: { showProof: true },
};

const fillMenu = showOrigins(store);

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
  const { examples } = await asked.catch((error) => {
    asked = undefined;
    throw error;
  });
  fillMenu(Object.fromEntries(examples.map((example) => [example.id, scenarioOf(example)])));
  return scenarioOf(examples[0]);
}

watched(new Lane("Loading", () => {})).run(async () => void (await firstExample()));

/** @import {Scenario} from "../scenario/format.js" */
import { quantityIn } from "../../math/exact.js";
import { NO_ORIGIN } from "../../shell/importer/origin.js";
import { request } from "../../shell/service/api.js";
import { editable, percentAbove } from "../../ui/words.js";
import { DEFAULTS, NO_CANDIDATES, NO_VOTERS } from "../scenario/format.js";

/** What to unfold, so that an example opens on its point. @type {Record<string, Partial<Scenario> | undefined>} */
const FOCUS = {
  constructions: { method: "paper", showMethods: true },
  placements: { showMethods: true },
  proof: { showProof: true },
  election: { showElection: true },
};

/**
 * @param {Api.Example} example
 * @param {number} index the first is a newcomer's first screen, and has everything folded
 * @returns {Scenario}
 */
function scenarioOf({ title, description, source, request: given, focus, scale, proxies, electorate }, index) {
  const decimals = (/** @type {string[]} */ list = []) => list.map((exact) => editable({ exact }));
  const theta = given.theta ?? DEFAULTS.theta;
  const asPercent = percentAbove(quantityIn(theta));
  return {
    ...DEFAULTS,
    ...(index > 0 ? { ...FOCUS[focus], note: description } : {}),
    title,
    candidates: {
      ...NO_CANDIDATES,
      positions: decimals(given.candidates),
      names: given.candidateNames ?? given.candidates.map(() => ""),
      axisTitle: scale ?? "",
      origin: { ...NO_ORIGIN, id: title },
      source,
    },
    theta: quantityIn(asPercent).exact === quantityIn(theta).exact ? asPercent : theta,
    placement: given.placement ?? DEFAULTS.placement,
    ownProxies: decimals(proxies).join(" "),
    voters: {
      ...NO_VOTERS,
      positions: decimals(electorate?.voters),
      weights: decimals(electorate?.voterWeights),
      source: electorate?.source ?? "",
      onCandidates: Boolean(electorate),
    },
  };
}

/** @type {Promise<Api.Examples> | undefined} */
let asked;

/** The line's examples by their ids, from the service. */
export async function lineExamples() {
  asked ??= request("examples");
  const { examples } = await asked.catch((error) => {
    asked = undefined;
    throw error;
  });
  return Object.fromEntries(examples.map((example, index) => [example.id, scenarioOf(example, index)]));
}

/** @import {Scenario} from "./format.js" */
import { quantityIn } from "../math/exact.js";
import { request } from "../service/api.js";
import { editable, percentAbove } from "../text/words.js";
import { DEFAULTS } from "./format.js";
import { NO_CANDIDATES, NO_ORIGIN, NO_VOTERS } from "./spatial-format.js";

/**
 * @param {[name: string, x: number, y: number][]} rows
 * @param {{axisTitle?: string, secondAxisTitle?: string}} [captions]
 * @returns {Scenario}
 */
const withCandidates = (rows, captions = {}) => ({
  ...DEFAULTS,
  view: "plane",
  candidates: {
    ...NO_CANDIDATES,
    names: rows.map(([name]) => name),
    positions: rows.map(([, x]) => String(x)),
    secondPositions: rows.map(([, , y]) => String(y)),
    source: "made up for Proxyline",
    ...captions,
  },
});

const PARTIES = {
  ...withCandidates(
    [
      ["Socialists", 0.6, 3.8],
      ["Greens", 2.2, 1.2],
      ["Pirates", 3.9, 0.7],
      ["Social Democrats", 3, 3.9],
      ["Workers", 1.9, 6.4],
      ["Pensioners", 3.6, 6.9],
      ["Centre", 5.3, 4.4],
      ["Liberals", 7.3, 2.1],
      ["Libertarians", 9.4, 2.9],
      ["Christian Democrats", 6.1, 6.1],
      ["Conservatives", 8.3, 6.3],
      ["Nationalists", 6.6, 8.4],
    ],
    { axisTitle: "Left to right", secondAxisTitle: "Liberal to traditional" },
  ),
  theta: "45%",
};

const STEPS = [0, 1, 2, 3, 4];

/** @type {Record<string, Scenario>} */
export const MAP_EXAMPLES = {
  parties: {
    ...PARTIES,
    title: "Twelve made-up parties",
  },
  "one-axis": {
    ...PARTIES,
    title: "One axis is not enough",
    note: "These proxies represent everyone from left to right alone. With the second axis as well, they do not.",
    ownProxies: "3 3.9\n7.3 2.1",
  },
  grid: {
    ...withCandidates(STEPS.flatMap((x) => STEPS.map((y) => ["", x, y]))),
    title: "A grid",
    note: "A proxy may vote for a neighbour of the voter’s favourite, but not for one across a diagonal.",
    goal: "tolerance",
    tolerance: "1",
  },
};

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
      positions: decimals(electorate?.voters).join(" "),
      weights: decimals(electorate?.voterWeights).join(" "),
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

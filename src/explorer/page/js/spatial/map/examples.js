/** @import {Scenario} from "../scenario/format.js" */
import { DEFAULTS, NO_CANDIDATES } from "../scenario/format.js";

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

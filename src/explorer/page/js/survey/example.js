/** @import {Scenario} from "./format.js" */
import { BLANK_SURVEY, NO_MEMBERS } from "./format.js";

const WORDS = ["Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree"];

/** Each question, and how much it appeals to those who want change, and to those who want rules. @type {[string, number, number][]} */
const QUESTIONS = [
  ["The yearly fee should rise", 1, 0.2],
  ["We should build a clubhouse", 0.9, -0.2],
  ["Sprays should be banned", 0.4, 0.9],
  ["Bonfires should be allowed", -0.1, -1],
  ["Untended plots should be taken back", -0.3, 0.9],
  ["We should keep bees", 0.7, -0.5],
  ["Cars should stay outside the gate", 0.6, 0.6],
  ["Large plots should be halved", 0.8, 0.3],
  ["Dogs should be welcome", 0.1, -0.8],
  ["Work days should be compulsory", -0.5, 0.7],
];

const NAMES =
  `Ada Amir Anya Ben Bruno Carla Chen Dana Diego Edith Elif Emil Farah Felix Greta Hana Hugo Ida Imran Ines Ivan
  Jonas Julia Kai Kofi Lars Leila Lena Luca Maja Marek Mei Nadia Nils Noor Olga Omar Paula Priya Rafa Rosa Sam Sofia Tariq
  Tove Uma Vera Yusuf`.split(/\s+/);

/** Where the members' camps stand on those two leanings. */
const CAMPS = [
  [1.1, 0.8],
  [-1.2, 0.7],
  [0.7, -1.1],
  [-0.9, -0.8],
  [1.1, 0.8],
  [-1.2, 0.7],
];

const noise = d3.randomNormal.source(d3.randomLcg(7))(0, 0.5);
const leanings = NAMES.map((_, row) => CAMPS[(row * 5) % CAMPS.length].map((centre) => centre + noise()));

/** @type {Scenario} */
export const GARDENERS = {
  ...BLANK_SURVEY,
  title: "A made-up garden association",
  note: `${NAMES.length} members; ${QUESTIONS.length} questions`,
  members: {
    ...NO_MEMBERS,
    names: NAMES,
    questions: QUESTIONS.map(([name]) => ({ name, kind: "scale", weight: "1", words: WORDS })),
    answers: leanings.map(([change, rules]) =>
      QUESTIONS.map(([, a, b]) => Math.max(0, Math.min(4, Math.round(2 + a * change + b * rules + noise())))).join(" "),
    ),
    groups: [
      { name: "Joined", values: leanings.map(([change]) => (change + 2 * noise() > 0.6 ? "Lately" : "Long ago")) },
      { name: "Site", values: NAMES.map((_, row) => ["Hill", "River", "River", "Station", "Hill"][row % 5]) },
    ],
  },
};

// Made-up tables in the shapes of real ones: a voting advice application's parties and voters, and Voteview's members.

/** A generator of numbers between 0 and 1 that repeats. */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

const csv = (head, rows) => `${head}\n${rows.map((row) => row.join(",")).join("\n")}\n`;

/** Five parties in the north, too far apart to stand in for each other at θ = 10%, and two in the south. */
const NORTH = { Red: [-4, -1], Green: [-2, -3], Amber: [0, 2], Blue: [2, -2], Navy: [4, 3] };

export const PARTIES = csv("country,party,econ,cult", [
  ["South", "Sun", 1.25, 0.5],
  ["South", "Moon", -1.5, 0.25],
  ...Object.entries(NORTH).map(([name, place]) => ["North", name, ...place]),
]);

/** Ten voters stand by each northern party. The Amber ones have a twentieth of the weight, and no party has less. */
export const VOTERS = csv("country,econ,cult,weight", [
  ["South", 0.5, 0.5, 100],
  ...Object.values(NORTH).flatMap(([x, y], party) =>
    Array.from({ length: 10 }, (_, i) => ["North", x + (i - 5) / 64, y + (i % 3) / 64, [2, 3, 0.5, 2.5, 2][party]]),
  ),
]);

const SYLLABLES = ["BAR", "DEN", "FORD", "GAL", "HOL", "KIN", "LOW", "MER", "NOR", "SON", "TON", "WICK"];

/** A chamber with two camps. Every surname is another, and the third member is "FORDBARBAR, Pat Lee, III". */
export function chamber(size) {
  const random = seeded(size);
  const around = (centre, spread) => (centre + spread * (random() + random() + random() - 1.5)).toFixed(3);
  const rows = Array.from({ length: size }, (_, i) => {
    const surname = [1, 12, 144].map((unit) => SYLLABLES[Math.floor(i / unit) % 12]).join("");
    const name = `"${surname}, Pat Lee${i % 7 === 2 ? ", III" : ""}"`;
    return [117, "Senate", 40_000 + i, i % 2 ? 200 : 100, name, around(i % 2 ? 0.52 : -0.38, 0.3), around(0, 0.55)];
  });
  return csv("congress,chamber,icpsr,party_code,bioname,nominate_dim1,nominate_dim2", rows);
}

export const AGREEMENT = ["Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree"];

/** Answers from 0 to 4 of people in three camps. */
function opinions(size, questions) {
  const random = seeded(size);
  const camps = [0, 1, 2].map(() => Array.from({ length: questions }, () => 4 * random()));
  return Array.from({ length: size }, (_, i) =>
    camps[i % 3].map((centre) => Math.max(0, Math.min(4, Math.round(centre + 3 * (random() - 0.5))))),
  );
}

const numbered = (length, name) => Array.from({ length }, (_, i) => name(i + 1));
export const personAt = (i) =>
  `Pat ${[1, 12, 144].map((unit) => SYLLABLES[Math.floor(i / unit) % 12].toLowerCase()).join("")}`;

/** A form's export, with a time, a name, a branch and eight answers in words. The second member left the first open. */
export function form(size) {
  const rows = opinions(size, 8).map((answers, i) => [
    `2026/03/02 9:${10 + (i % 50)}:05`,
    personAt(i),
    ["North", "South"][i % 2],
    ...answers.map((answer, question) => (i === 1 && question === 0 ? "" : AGREEMENT[answer])),
  ]);
  return csv(["Timestamp", "Name", "Branch", ...numbered(8, (n) => `Plan ${n} is right`)].join(","), rows);
}

/** Candidates' answers from 1 to 5, as an election compass publishes them. One in five is a woman. */
export function compass(size, questions = 12) {
  const rows = opinions(size, questions).map((answers, i) => [
    i + 1,
    `District ${i % 4}`,
    `Party ${"ABCDEFGHI"[i % 9]}`,
    i % 5 === 0 ? "FEMALE" : "MALE",
    ...answers.map((answer) => answer + 1),
  ]);
  return csv(["id,district,party,gender", ...numbered(questions, (n) => `q${n}`)].join(","), rows);
}

/** A row for each vote, as Voteview lists them: 1 is yea, 6 nay, and 9 absent. Half of the members vote as one. */
export function rollCalls(size, calls) {
  const random = seeded(calls);
  const rows = numbered(calls, Number).flatMap((call) =>
    Array.from({ length: size }, (_, i) => {
      const yea = i % 2 === 0 ? (call % 2 === 0) !== random() < 0.04 : random() < (call % 2 === 0 ? 0.3 : 0.7);
      return [117, "Senate", call, `${40_000 + i}.0`, random() < 0.03 ? 9 : yea ? 1 : 6, (100 * random()).toFixed(1)];
    }),
  );
  return csv("congress,chamber,rollnumber,icpsr,cast_code,prob", rows);
}

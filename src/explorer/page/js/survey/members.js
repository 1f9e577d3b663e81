/** @import {Members, Question, Scenario} from "./format.js" */
import { roughly } from "../math/exact.js";
import { once } from "../math/memo.js";
import { present } from "../ui/dom.js";
import { foldedName, matcher, narrowed, toldApart } from "../ui/search.js";
import { NO_PARTIES, OPEN } from "./format.js";
import { weightOf } from "./questions.js";

/** A table of answers, with null where a question is open. */
export const cellsOf = once((/** @type {string[]} */ answers) =>
  answers.map((row) => row.split(" ").map((cell) => (cell === OPEN ? null : cell))),
);

/** Stands before a name that is only a number. */
export const NUMBER = "No.\u00a0";

/** A name for each member that is nobody else's. */
export const namesOf = once((/** @type {Members} */ { answers, names }) => {
  const labels = answers.map((_, row) => {
    const name = names[row]?.trim() ?? "";
    // A bare number would be lost among the figures of a sentence.
    return /^\d+(\.0)?$/.test(name) ? `${NUMBER}${name.replace(/\.0$/, "")}` : name || `Member ${row + 1}`;
  });
  return toldApart(labels, "member");
});

/** The rows of the members whom a text names. @type {(members: Members, search: string) => number[]} */
export function rowsNamed(members, search) {
  const matches = matcher(search);
  const found = matches ? namesOf(members).flatMap((name, row) => (matches(name) ? { name, row } : [])) : [];
  // A member who is known by a number is found by the number alone.
  const numbered = found.filter(({ name }) => name === NUMBER + search.trim());
  return (numbered.length > 0 ? numbered : narrowed(found, search)).map(({ row }) => row);
}

/** The ends of each question's scale, well enough to draw and to rank by. */
export const endsOf = once((/** @type {Members} */ { questions, answers }) =>
  questions.map(({ words, ends }, column) => {
    const [from = 0, to = 0] = d3.extent(cellsOf(answers), (row) =>
      row[column] === null ? undefined : roughly(row[column]),
    );
    return words.length > 0 ? [0, words.length - 1] : [from, to].map((end, i) => (ends?.[i] ? roughly(ends[i]) : end));
  }),
);

/** By the alphabet, with numbers by their size. @param {string[]} texts */
export const inOrder = (texts) => texts.toSorted(new Intl.Collator("en", { numeric: true }).compare);

/** The values of one of the members' groups. @type {(members: Members, group: string) => string[]} */
export const valuesIn = ({ groups }, group) =>
  inOrder([...new Set(groups.find(({ name }) => name === group)?.values)].filter(Boolean));

/**
 * The questions on which a member differs most from another, weighted as in the distance between them.
 *
 * @type {(members: Members, row: number, other: number) => {question: Question, own: string | null, theirs: string | null}[]}
 */
export function differences(members, row, other) {
  const [own, theirs] = [row, other].map((index) => cellsOf(members.answers)[index]);
  const sizes = members.questions.map((question, column) => {
    const [mine, yours, [from, to]] = [own[column], theirs[column], endsOf(members)[column]];
    if (mine === null || mine === yours) {
      return 0;
    }
    const way =
      yours === null ? Math.max(roughly(mine) - from, to - roughly(mine)) : Math.abs(roughly(mine) - roughly(yours));
    return roughly(weightOf(question)) * (question.kind === "choice" || from === to ? 1 : way / (to - from));
  });
  const columns = d3.sort(sizes.keys(), (column) => -sizes[column]).filter((column) => sizes[column] > 0);
  return columns.map((column) => ({ question: members.questions[column], own: own[column], theirs: theirs[column] }));
}

/**
 * Where each member is among other members. Namesakes are matched in their order, if there are as many as before.
 *
 * @type {(before: Members, after: Members, sameFile: boolean) => (row: string) => string[]}
 */
function rowsAfter(before, after, sameFile) {
  const [old, fresh] = [before, after].map(({ names, answers }) =>
    d3.group(answers.keys(), (row) => foldedName(names[row] ?? "")),
  );
  return (row) => {
    const name = foldedName(before.names[Number(row)] ?? "");
    const [was = [], is = []] = [old.get(name), fresh.get(name)];
    if (sameFile && before.answers.length === after.answers.length && was.length !== is.length) {
      return [row];
    }
    return (name || sameFile) && was.length === is.length ? [String(is[was.indexOf(Number(row))])] : [];
  };
}

/**
 * The scenario with other members. A condition stays as far as its people, groups or questions are still there.
 *
 * @type {(now: Scenario, members: Members, sameFile: boolean) => {scenario: Scenario, dropped: string[]}} and in words
 *   what has not stayed
 */
export function withMembers(now, members, sameFile) {
  const rowAfter = rowsAfter(now.members, members, sameFile);
  /** @type {(group: string, value: string) => boolean} */
  const exists = (group, value) => valuesIn(members, group).some((one) => !value || one === value);
  /** @param {Members} people */
  const asked = ({ questions }) => JSON.stringify(questions.map(({ name, words }) => [name, words]));
  const own = now.ownDelegates.flatMap(rowAfter);
  const kept = {
    nominees: now.nominees.flatMap(rowAfter),
    declined: now.declined.flatMap(rowAfter),
    seated: now.seated.flatMap(rowAfter),
    ownDelegates: sameFile && own.length === now.ownDelegates.length ? own : [],
    servingGroup: exists(now.servingGroup[0], now.servingGroup[1]) ? now.servingGroup : [],
    quotas: now.quotas.filter(({ group, value }) => exists(group, value)),
    parties: asked(members) === asked(now.members) ? now.parties : NO_PARTIES,
  };
  const dropped = [
    [kept.nominees, kept.declined, kept.servingGroup].flat().length <
      [now.nominees, now.declined, now.servingGroup].flat().length && "who may serve",
    kept.seated.length < now.seated.length && "who has a seat already",
    kept.ownDelegates.length < now.ownDelegates.length && "your swap",
    kept.quotas.length < now.quotas.length && "the quotas",
    kept.parties.names.length < now.parties.names.length && "the parties",
  ];
  return {
    scenario: { ...now, ...kept, members, foundDelegates: [], provedBound: "", provedFor: "", zoom: "", search: "" },
    dropped: present(dropped),
  };
}

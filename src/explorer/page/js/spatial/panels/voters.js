import { mark } from "../../shell/service/field-errors.js";
import { byId, onClick, typed } from "../../ui/dom.js";
import { onCommand } from "../../ui/menus.js";
import { NO_VOTERS } from "../scenario/format.js";
import { doubtIn, entriesOf, padded } from "../scenario/lists.js";
import { editVoters, inEachList, withVoters } from "../scenario/people.js";
import { voterNames } from "../scenario/persons.js";
import { scenario, update } from "../scenario/scenario.js";
import { generated, SHAPES } from "../scenario/voters.js";
import { PeopleTable } from "./people-table.js";

export const voterTable = new PeopleTable({
  noun: "voter",
  prefix: "voter-",
  lists: ["names", "positions", "secondPositions", "weights"],
  people: () => ({ ...scenario().voters, names: voterNames(scenario()) }),
  edit: editVoters,
  remove: (row) =>
    editVoters(inEachList({ ...scenario().voters, names: voterNames(scenario()) }, (items) => items.toSpliced(row, 1))),
});

/** Adds a row for each place in the field, and leaves the other rows as they are. */
function add() {
  const field = typed("new-voters", HTMLTextAreaElement);
  const entries = entriesOf(field.value);
  const doubt =
    entries.length === 0
      ? "Type or paste their positions first."
      : doubtIn(/[:(]/.test(field.value) ? "" : field.value);
  mark(field, byId("new-voters-message"), doubt ?? "");
  if (!doubt) {
    const { voters } = scenario();
    const { length } = voters.positions;
    /** A list stays empty while nobody has anything in it. @type {(list: string[], part?: "y" | "name") => string[]} */
    const longer = (list, part) => {
      const more = entries.map((entry) => (part && entry[part]) || "");
      return list.length > 0 || more.some(Boolean) ? [...padded(list, length), ...more] : [];
    };
    editVoters({
      positions: [...voters.positions, ...entries.map(({ x }) => x)],
      secondPositions: longer(voters.secondPositions, "y"),
      weights: longer(voters.weights),
      names: longer(voterNames(scenario()), "name"),
    });
    field.value = "";
    voterTable.turnTo(length);
  }
}

export function startVoters() {
  const shapes = typed("shapes", HTMLSelectElement);
  shapes.append(...Object.keys(SHAPES).map((shape) => new Option(shape)), new Option("No voters", "none"));
  onCommand(shapes, (shape) =>
    update(withVoters(scenario(), shape === "none" ? NO_VOTERS : generated(shape, scenario()))),
  );
  onClick("add-voter", add);
  voterTable.start();
}

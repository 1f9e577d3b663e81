import { mark } from "../../shell/service/field-errors.js";
import { byId, typed } from "../../ui/dom.js";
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
    const { positions, secondPositions, weights } = scenario().voters;
    /** A list stays empty while nobody has anything in it. @type {(list: string[], more: string[]) => string[]} */
    const longer = (list, more) =>
      list.length > 0 || more.some(Boolean) ? [...padded(list, positions.length), ...more] : [];
    editVoters({
      positions: [...positions, ...entries.map(({ x }) => x)],
      secondPositions: longer(
        secondPositions,
        entries.map(({ y = "" }) => y),
      ),
      weights: longer(weights, padded([], entries.length)),
      names: longer(
        voterNames(scenario()),
        entries.map(({ name }) => name),
      ),
    });
    field.value = "";
    voterTable.turnTo(positions.length);
  }
}

export function startVoters() {
  const shapes = typed("shapes", HTMLSelectElement);
  shapes.append(...Object.keys(SHAPES).map((shape) => new Option(shape)), new Option("No voters", "none"));
  onCommand(shapes, (shape) =>
    update(withVoters(scenario(), shape === "none" ? NO_VOTERS : generated(shape, scenario()))),
  );
  byId("add-voter").addEventListener("click", add);
  voterTable.start();
}

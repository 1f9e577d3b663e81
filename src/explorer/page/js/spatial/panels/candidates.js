/** @import {Scenario} from "../scenario/format.js" */
import { canImportAgain, importAgain } from "../../shell/importer/importer.js";
import { captionFields } from "../../shell/publish/publish.js";
import { action, byId, onClick } from "../../ui/dom.js";
import { groupCaptions, groupsOf } from "../figure/groups.js";
import { addCandidate, editCandidates, removeCandidate } from "../scenario/people.js";
import { toggleProxy } from "../scenario/proxy-edits.js";
import { freshSpatialAnswer, onScenario, onSpatialAnswer, scenario } from "../scenario/scenario.js";
import { placeOfEntry, spaceOf } from "../space.js";
import { PeopleTable } from "./people-table.js";

/** @type {(row: number, name: string) => HTMLElement} */
function proxyButton(row, name) {
  const { view, candidates } = scenario();
  const place = placeOfEntry({ x: candidates.positions[row], y: candidates.secondPositions[row] }, view);
  const flip = () => {
    const answer = freshSpatialAnswer();
    answer && toggleProxy(answer, place);
  };
  const ariaPressed = String(freshSpatialAnswer()?.proxies.some(({ key }) => key === place.key) ?? false);
  const look = { className: "", title: "Put a proxy here, or drop it", ariaLabel: `Proxy on ${name}`, ariaPressed };
  return action(`proxy-on-${row}`, "▲", flip, look);
}

export const candidateTable = new PeopleTable({
  noun: "candidate",
  prefix: "",
  lists: ["names", "positions", "secondPositions"],
  people: () => scenario().candidates,
  edit: editCandidates,
  remove: removeCandidate,
  extra: proxyButton,
});

/** A new candidate starts at the last one's place, which is always valid, with that place selected for typing over. */
function add() {
  const { positions } = scenario().candidates;
  addCandidate(positions.at(-1) ?? "0");
  candidateTable.turnTo(positions.length)[1].select();
}

/** The ways out of a blank start. */
export function waysToCandidates() {
  const type = () => {
    // So few are the least that each view can answer for.
    const line = { names: ["A", "B"], positions: ["0", "10"], secondPositions: [] };
    const map = { names: ["A", "B", "C"], positions: ["0", "10", "5"], secondPositions: ["0", "0", "10"] };
    editCandidates(spaceOf(scenario()).dimensions === 1 ? line : map);
    byId("data").setAttribute("open", "");
    candidateTable.turnTo(0)[0].select();
  };
  return [
    action("type-candidates", "Type some", type),
    action("open-candidates", "Open file…", () => byId("open-file").click()),
  ];
}

/** @param {Scenario} now */
function showAround({ candidates }) {
  byId("change-columns").hidden = !canImportAgain(candidates.origin);
  byId("source").textContent = candidates.source && `Source: ${candidates.source}.`;
  if (!byId("group-names").contains(document.activeElement)) {
    byId("group-names").replaceChildren(...captionFields(groupCaptions(candidates), "group-name"));
  }
  byId("name-groups").hidden = groupsOf(candidates).length === 0;
}

export function startCandidates() {
  candidateTable.start();
  onClick("add-candidate", add);
  onClick("change-columns", () => importAgain(scenario().candidates.origin));
  onClick("name-groups", () => {
    byId("data").setAttribute("open", "");
    byId("group-name-1").focus();
  });
  onScenario(showAround);
  onSpatialAnswer(() => candidateTable.render());
}

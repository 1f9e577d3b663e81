/** @import {Role, Source} from "../../shell/importer/importer.js" */
/** @import {Scenario, Voters} from "../scenario/format.js" */
/** @import {Rows} from "./positions.js" */
import { store } from "../../shell/documents/store.js";
import { NO_ORIGIN } from "../../shell/importer/origin.js";
import { byId } from "../../ui/dom.js";
import { count } from "../../ui/words.js";
import { NO_CANDIDATES, NO_VOTERS } from "../scenario/format.js";
import { textOfEntries } from "../scenario/lists.js";
import { withCandidates, withSites, withVoters } from "../scenario/people.js";
import { inView, scenario, update } from "../scenario/scenario.js";
import { positionRole } from "./positions.js";

const PLACE = { position: "Position (x)", secondPosition: "Second position (y), if any" };

/** @param {string} [column] one that is known only by its number gives no title */
const titleOf = (column = "") => column.replace(/^#\d+$/, "");

/** @type {(rows: Rows, source: Source) => Voters} */
const votersOf = ({ positions, secondPositions, weights, names, used }, { origin, selection }) => ({
  ...{ positions, secondPositions, weights, names },
  source: [origin.file, ...selection, used.weight && `weighted by ${used.weight}`].filter(Boolean).join("; "),
  onCandidates: false,
  origin,
});

/** What was set for one file stays when it is read again, as far as it is about the same columns. @type {(now: Scenario, next: Scenario) => Scenario} */
function keepingSettings(now, next) {
  const { origin, axisTitle, secondAxisTitle, typedCaptions, groupTitle, groupLabels } = now.candidates;
  const sameAxes = `${origin.columns}` === `${next.candidates.origin.columns}`;
  const { method, voterRegion, ownProxies, parkedProxies } = now;
  const candidates = {
    ...next.candidates,
    ...(sameAxes && { axisTitle, secondAxisTitle }),
    ...(groupTitle === next.candidates.groupTitle && { groupLabels }),
    typedCaptions,
  };
  return { ...next, candidates, method, voterRegion, ...(sameAxes && { ownProxies, parkedProxies }) };
}

/** @type {(rows: Rows, source: Source) => void} */
function useCandidates(rows, source) {
  const { positions, secondPositions, names, groups, weights, used } = rows;
  const { origin, selection } = source;
  const candidates = {
    ...NO_CANDIDATES,
    ...{ positions, secondPositions, groups, origin, names: positions.map((_, i) => names[i] ?? "") },
    axisTitle: titleOf(used.position),
    secondAxisTitle: titleOf(used.secondPosition),
    groupTitle: titleOf(used.group),
  };
  const votes = weights.length > 0 ? { ...votersOf(rows, source), onCandidates: true } : NO_VOTERS;
  const now = secondPositions.length > 0 ? scenario() : inView(scenario(), "line");
  const note = [count(positions.length, "candidate"), ...selection].join("; ");
  const next = { ...withCandidates(now, candidates, votes), note };
  source.again ? update(keepingSettings(now, next)) : store.open({ ...next, title: origin.file }, "unsaved");
}

const ofCandidates = () => scenario().candidates.origin;

/** @type {Record<string, Role>} */
export const POSITION_ROLES = {
  candidates: positionRole({
    label: "Candidates",
    columns: { ...PLACE, name: "Names", group: "Colour by", weight: "Vote counts, if any" },
    distinctNames: false,
    companion: () => (scenario().voters.onCandidates ? NO_ORIGIN : scenario().voters.origin),
    apply: useCandidates,
  }),
  voters: positionRole({
    label: "Voters",
    columns: { ...PLACE, name: "Names", weight: "Weights" },
    distinctNames: true,
    companion: ofCandidates,
    apply: (rows, source) => update({ ...withVoters(scenario(), votersOf(rows, source)), countVoters: true }),
  }),
  sites: positionRole({
    label: "Sites for proxies",
    columns: { ...PLACE, name: "Names" },
    distinctNames: true,
    companion: ofCandidates,
    apply({ positions, secondPositions, names }, { origin }) {
      const sites = positions.map((x, i) => ({ x, y: secondPositions[i], name: names[i] ?? "" }));
      update({ ...withSites(scenario(), textOfEntries(sites), origin), method: "optimal" });
      byId("constraints").setAttribute("open", "");
    },
  }),
};

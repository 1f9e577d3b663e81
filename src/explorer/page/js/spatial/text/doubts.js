/** @import {Lack, Remark} from "../../shell/views.js" */
/** @import {Scenario} from "../scenario/format.js" */
import { canImportAgain, importBeside } from "../../shell/importer/importer.js";
import { action, strong } from "../../ui/dom.js";
import { listed } from "../../ui/words.js";
import { NO_VOTERS } from "../scenario/format.js";
import {
  compareOrigins,
  doubting,
  filterLacking,
  withColumnsSwapped,
  withSites,
  withVoters,
} from "../scenario/people.js";
import { scenario, update } from "../scenario/scenario.js";
import { showsVoters } from "../scenario/voters.js";

/** @param {string[]} filter */
const filterText = ([column, ...values]) => `${column}: ${values.length > 4 ? listed(values, 4) : values.join(" or ")}`;

/** @param {string} set */
const keep = (set) => action(`keep-${set}`, "Keep them", () => update({ doubts: doubting(scenario(), set, false) }));

/** @type {(now: Scenario, set: "voters" | "sites") => Lack} */
function onImported(now, set) {
  const { origin } = now[set];
  const theirs = now.candidates.origin;
  const relation = compareOrigins(origin, theirs);
  const lacking = filterLacking(origin, theirs);
  const swappable = relation.kind === "swapped" && origin.columns.length === 2;
  const reason =
    relation.kind === "other rows"
      ? `They are the rows with ${filterText(relation.filters[0])}, and the candidates those with ${filterText(relation.filters[1])}.`
      : relation.kind === "alike" && lacking
        ? `The candidates are only the rows with ${filterText(lacking)}, and they are not.`
        : origin.columns.length > 0 && theirs.columns.length > 0
          ? `They stand on ${listed(origin.columns)}, and the candidates on ${listed(theirs.columns)}.`
          : "They were here before, and may be on another scale.";
  const remove = () => update(set === "voters" ? withVoters(scenario(), NO_VOTERS) : withSites(scenario(), ""));
  const ways = () => [
    swappable && action(`swap-${set}`, "Swap their x and y", () => update(withColumnsSwapped(scenario(), set))),
    canImportAgain(origin) && action(`reimport-${set}`, "Import them to match…", () => importBeside(origin)),
    action(`remove-${set}`, "Remove them", remove),
    keep(set),
  ];
  return { claim: `Do the ${set} belong to these candidates? ${reason}`, ways };
}

/**
 * Asks about the first people who may have been left behind by a change of the others. There is no answer until it is settled.
 *
 * @param {Scenario} now
 * @returns {Lack | undefined}
 */
export function doubtAbout(now) {
  const { doubts, voters, sites, fixedProxies } = now;
  if (doubts.includes("voters") && showsVoters(now) && !voters.onCandidates) {
    return onImported(now, "voters");
  }
  if (doubts.includes("sites") && /\S/.test(sites.text)) {
    return onImported(now, "sites");
  }
  const unpin = () => update({ fixedProxies: "", doubts: doubting(scenario(), "fixedProxies", false) });
  return doubts.includes("fixedProxies") && /\S/.test(fixedProxies)
    ? {
        claim: "Do the pins belong to these people? They were set for the ones before.",
        ways: () => [action("remove-pins", "Remove them", unpin), keep("fixedProxies")],
      }
    : undefined;
}

/** Says that the votes stayed behind when a candidate was moved. @type {(now: Scenario) => Remark | false} */
export const onVotesLeftBehind = (now) =>
  now.doubts.includes("voters") &&
  showsVoters(now) &&
  now.voters.onCandidates && {
    words: [strong("The votes are those of the candidates before your edit, "), "and stand where they stood."],
    actions: [action("remove-voters", "Remove them", () => update(withVoters(scenario(), NO_VOTERS))), keep("voters")],
    broken: true,
  };

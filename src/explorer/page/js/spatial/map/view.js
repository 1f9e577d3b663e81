/** @import {View} from "../../shell/views.js" */
/** @import {PlaneAnswer} from "../answer/types.js" */
/** @import {Scenario} from "../scenario/format.js" */
/** @import {Space} from "../space.js" */
import { rootOf } from "../../math/exact.js";
import { contains } from "../../math/plane-geometry.js";
import { switchView } from "../../shell/documents/history.js";
import { store } from "../../shell/documents/store.js";
import { canImportAgain, importAgain } from "../../shell/importer/importer.js";
import { searchLonger, wasBusy, whyCutShort } from "../../shell/longer-search.js";
import { action, byId } from "../../ui/dom.js";
import { shortBelow } from "../../ui/words.js";
import { readSpatial } from "../scenario/format.js";
import { pairsOf } from "../scenario/lists.js";
import { asking, inForce, questionOf } from "../scenario/options.js";
import { editCandidates } from "../scenario/people.js";
import { hullOfVoters, scaleOf } from "../scenario/regions.js";
import { freshSpatialAnswer, onSpatialAnswer, scenario, update } from "../scenario/scenario.js";
import { countsVoters, hasVoters } from "../scenario/voters.js";
import { FAVOURITE_NAMES, inBothForms } from "../tables.js";
import { blankIn, SPATIAL_VIEW } from "../view.js";
import { answerOnMap, FIRST_SEARCH_MS, findingsOf, followOnMap, leastThetaOnMap, search, searchKey } from "./answer.js";
import { MAP_EXAMPLES } from "./examples.js";
import { MAP_DRAWING } from "./figure/drawing.js";

const MANY_PROXIES = 20;

function searchOn() {
  const active = inForce(scenario());
  const keyOf = (/** @type {Scenario} */ asked) => searchKey(inForce(asked));
  searchLonger(scenario(), keyOf, (signal) => search(active, signal));
}

/** The ways to a map, for candidates that have one coordinate, or that all stand on one line. @param {boolean} lacking */
function waysToTheMap(lacking) {
  const { origin } = scenario().candidates;
  const type = () => {
    editCandidates({ secondPositions: scenario().candidates.positions.map(() => "0") });
    byId("data").setAttribute("open", "");
    byId("secondPositions-0").focus();
  };
  return [
    canImportAgain(origin) && action("pick-second", "Pick a second column…", () => importAgain(origin)),
    action("map-example", "Show an example in the plane", () => store.open(MAP_EXAMPLES.parties, "example")),
    lacking && action("type-second", "Type second coordinates", type),
    action("to-line", "Back to the line", () => switchView("line")),
  ];
}

/** @param {Scenario} active */
function whereVotersAre(active) {
  const scale = active.voterRegion ? scaleOf(active) : undefined;
  return scale?.region === active.voterRegion ? `anywhere from ${scale.text}` : "inside the outline";
}

/** @param {PlaneAnswer} answer */
function onManyProxies({ allowed }) {
  const wider = action("try-wider", "Try 25%", () => update({ goal: "theta", theta: "25%", tolerance: "" }));
  const seats = action("try-seats", "Fill 10 seats instead", () =>
    update({ ...asking(scenario(), "best"), budget: "10" }),
  );
  return {
    words: ["Serving everyone takes far more proxies in a plane than on a line."],
    actions: allowed && allowed.theta.approx < 0.2 ? [wider, seats] : [seats],
  };
}

/** @param {PlaneAnswer} answer */
function onRegion({ active, region }) {
  const known = hasVoters(active) && !active.voters.onCandidates;
  const outside = known && hullOfVoters(active.voters).some((corner) => !contains(region, corner));
  const likely = !known && !active.voterRegion && (active.candidates.origin.file || !active.candidates.source);
  if (!(outside || likely)) {
    return undefined;
  }
  const scale = scaleOf(active);
  const cover = () => update({ voterRegion: scale.region });
  return {
    words: [outside ? "Some of your voters stand outside the outline." : "Real voters may be outside the outline too."],
    actions: [action("cover-scale", `Cover the whole scale, ${scale.text}`, cover)],
  };
}

/** @param {PlaneAnswer} answer */
function onUnproved({ search: { found, longest } = { found: { optimal: false }, longest: false } }) {
  const stopped = "These proxies are checked, but the search stopped before it knew them to be the best.";
  return {
    words: [(longest && whyCutShort(found)) || stopped],
    actions: longest && !wasBusy(found) ? [] : [action("search-longer", "Search longer", searchOn)],
  };
}

/** @type {View<PlaneAnswer> & Space<PlaneAnswer>} */
export const PLANE = {
  ...SPATIAL_VIEW,
  id: "plane",
  title: "Plane",
  page: "plane.html",
  read: (stored) => readSpatial(stored, "1/4"),
  examplesTitle: "In the plane",
  examples: async () => MAP_EXAMPLES,
  blank: blankIn("plane", "25%"),
  lackOf: (now) =>
    SPATIAL_VIEW.lackOf(now) ??
    (now.candidates.secondPositions.length === 0
      ? { claim: "The plane needs two coordinates, and these candidates have one.", ways: () => waysToTheMap(true) }
      : undefined),
  answerTo: /** @type {View<PlaneAnswer>["answerTo"]} */ (SPATIAL_VIEW.answerTo),
  waysRound: ({ type, errors }) =>
    errors?.some(({ code }) => code === "collinear")
      ? waysToTheMap(false)
      : type.endsWith(":out-of-time")
        ? [action("search-on", "Search longer", searchOn)]
        : [],
  drawing: MAP_DRAWING,
  recordOf: ({ call, response }) => ({ call, response }),

  dimensions: 2,
  routes: "plane/",
  scaleName: "the region",
  point: (x, y = "") => ({ x, y }),
  proxiesIn: pairsOf,
  honours: (_, option) => ["sites", "fixedProxies", "voterRegion"].includes(option),
  placementOf: () => "restricted",
  searchLimit: (times) => ({ timeLimitMillis: Math.round(times * FIRST_SEARCH_MS) }),
  whereVotersAre,
  everyVote: (active) => `For voters ${whereVotersAre(active)}, every vote`,
  arrange: answerOnMap,
  toleranceToCheck: ({ toleranceSquared }) => ({ toleranceSquared: toleranceSquared?.exact }),
  follow: followOnMap,
  unproved: ({ active, bound = { exact: "0", approx: 0 } }) =>
    questionOf(active) === "closest"
      ? `The search was cut short: as little as ${shortBelow(rootOf(bound))} might be possible.`
      : `Fewer might do: the search was cut short, and showed only that it takes at least ${bound.exact}.`,
  ownRemarks(answer) {
    const { active, proxies, own, optimal } = answer;
    return proxies.length > 0 && !own
      ? [
          !optimal && onUnproved(answer),
          questionOf(active) === "fewest" && proxies.length > MANY_PROXIES && onManyProxies(answer),
          !countsVoters(active) && onRegion(answer),
        ]
      : [];
  },
  traceTolerance: leastThetaOnMap,
  proxyColumns: () => ({ ...inBothForms("x", ({ x }) => x), ...inBothForms("y", ({ y }) => y), ...FAVOURITE_NAMES }),
};

export function startMap() {
  // What a search may not find or prove again goes into the scenario, so that links, files and reloads keep it.
  onSpatialAnswer((answer) => {
    const findings = answer.view === "plane" && findingsOf(answer);
    findings && freshSpatialAnswer() && store.adjust(findings);
  });
}

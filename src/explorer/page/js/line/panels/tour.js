/** @import {Scenario} from "../scenario.js" */
/** @import {View} from "../types.js" */
import { byId, setUsable, strong } from "../../common/dom.js";
import { fractionOf } from "../../common/exact.js";
import { Lane } from "../../common/lane.js";
import { watched } from "../../common/status.js";
import { brief, nameOf, proxyCount } from "../../common/words.js";
import { pointAt } from "../figure/figure.js";
import { follow } from "../lookup.js";
import { scenario, store } from "../scenario.js";
import { firstExample } from "./examples.js";

const SEEN = "proxyline.tour";
const NO_VOTERS = { voters: "", voterWeights: "", voterSource: "" };

/**
 * @typedef {object} Step
 * @property {Partial<Scenario>} change to the first example
 * @property {string} [voter] whom to follow
 * @property {(view: View, story: ReturnType<typeof follow>) => (Node | string)[]} tell
 */

/** Each step reads its names and numbers off the answer, so it stays true when the visitor joins in. @type {Step[]} */
const STEPS = [
  {
    change: NO_VOTERS,
    voter: "2.6",
    tell: (_, { favorites }) => [
      "Candidates stand on a line, here from left to right in politics. So do voters, and a voter’s ",
      strong("favourite"),
      ` is the nearest candidate. This voter’s is ${nameOf(favorites[0])}. Point anywhere on the line to follow another.`,
    ],
  },
  {
    change: NO_VOTERS,
    voter: "2.6",
    tell: (_, { favorites, proxy, proxyFavorites, gap }) => [
      "Instead of voting, each voter hands their vote to the nearest ",
      strong("proxy"),
      ` (▲), who casts it for its own favourite. Our voter favours ${nameOf(favorites[0])}, and P${proxy + 1} votes for ${nameOf(proxyFavorites[0])}. The distance between the two, ${brief(gap)}, is the `,
      strong("gap"),
      ".",
    ],
  },
  {
    change: { ...NO_VOTERS, ownProxies: "1 3 5 7 9" },
    tell: ({ verdict, allowed }) => [
      "A small gap is bearable, up to a ",
      strong("tolerance"),
      ` of ${allowed ? brief(allowed.tolerance) : "your choice"}. A voter with a larger gap is `,
      strong("let down"),
      verdict?.representative === false
        ? ", like the hatched ones here: their nearest proxy is itself nearest to a distant candidate. Drag a proxy, and see who suffers."
        : ". With these proxies, nobody is.",
    ],
  },
  {
    change: { ...NO_VOTERS, theta: "1/4" },
    tell: ({ proxies, allowed }) => [
      "Proxyline finds the fewest proxies that let nobody down. ",
      strong("θ"),
      " is the tolerance as a share of the distance between the outermost candidates, and a larger θ buys fewer proxies",
      allowed ? `: at ${brief(allowed.theta)} it takes ${proxyCount(proxies.length)}.` : ".",
      " Move the slider to see the price.",
    ],
  },
  {
    change: {},
    tell: () => [
      "The bars are real voters. The favourite of the one in the middle wins a direct vote (○), and their proxy’s favourite wins by proxy (□). So if nobody is let down, the winners are within the tolerance of each other, ",
      strong("whoever turns out to vote"),
      ".",
    ],
  },
];

const lane = watched(new Lane("Loading", () => {}));

/** @type {{before: Scenario, example: Scenario, step: number} | undefined} */
let tour;

function dismissInvitation() {
  byId("invitation").hidden = true;
  try {
    localStorage.setItem(SEEN, "seen");
  } catch {
    // Without storage, the invitation returns on the next visit.
  }
}

function invited() {
  try {
    return !localStorage.getItem(SEEN);
  } catch {
    return true;
  }
}

/** @param {number} step */
function goTo(step) {
  if (tour) {
    tour.step = step;
    byId("figure").dataset.step = String(step + 1);
    byId("tour-count").textContent = `${step + 1} of ${STEPS.length}`;
    byId("tour-next").textContent = step === STEPS.length - 1 ? "Done" : "Next";
    setUsable(byId("tour-back"), step > 0);
    // A new list counts as a change, so that a step with the same scenario is told too.
    store.update({ ...tour.example, ...STEPS[step].change, names: [...tour.example.names] });
  }
}

function close() {
  tour = undefined;
  byId("tour").hidden = true;
  delete byId("figure").dataset.step;
  pointAt(undefined);
}

/** Brings back what the visitor had. Whatever they tried on the way is one Undo away. */
function finish() {
  const before = tour?.before;
  close();
  store.update(before ?? {});
  byId("start-tour").focus();
}

function start() {
  const before = tour?.before ?? scenario();
  dismissInvitation();
  lane.run(async () => {
    const example = await firstExample();
    // In an entry of its own, so that Back leads to the visitor's work even after a reload.
    store.open(example);
    tour = { before, example, step: 0 };
    byId("tour").hidden = false;
    goTo(0);
    byId("tour-next").focus({ preventScroll: true });
    byId("line").scrollIntoView({ block: "nearest" });
  });
}

/** @param {View} view */
export function showTour(view) {
  if (tour && view.proxies.length > 0) {
    const { voter, tell } = STEPS[tour.step];
    byId("tour-text").replaceChildren(...tell(view, follow(view, fractionOf(voter ?? "0"))));
    pointAt(voter);
  }
}

store.onChange((_, cause) => tour && (cause === "open" || cause === "restore") && close());
byId("invitation").hidden = !invited();
byId("accept-tour").addEventListener("click", start);
byId("start-tour").addEventListener("click", start);
byId("decline-tour").addEventListener("click", () => {
  dismissInvitation();
  byId("start-tour").focus();
});
byId("tour-back").addEventListener("click", () => tour?.step && goTo(tour.step - 1));
byId("tour-next").addEventListener("click", () =>
  tour && tour.step < STEPS.length - 1 ? goTo(tour.step + 1) : finish(),
);
byId("tour-skip").addEventListener("click", finish);
byId("tour").addEventListener("keydown", (event) => event.key === "Escape" && finish());

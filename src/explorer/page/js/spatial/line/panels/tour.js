/** @import {Doc} from "../../../shell/documents/store.js" */
/** @import {Journey, LineAnswer} from "../../answer/types.js" */
/** @import {Scenario} from "../../scenario/format.js" */
import { placeAt } from "../../../math/places.js";
import { firstExample, switchView } from "../../../shell/documents/history.js";
import { newDocument, store } from "../../../shell/documents/store.js";
import { pointAgain } from "../../../shell/figure/figure.js";
import { LatestTask } from "../../../shell/service/latest-task.js";
import { byId, fill, onClick, setUsable, strong } from "../../../ui/dom.js";
import { nameOf, percent, proxyCount, short } from "../../../ui/words.js";
import { restOn } from "../../figure/drawing.js";
import { questionOf } from "../../scenario/options.js";
import { onLineAnswer } from "../answer.js";
import { followOnLine } from "../follow.js";

/**
 * @typedef {object} Step
 * @property {Partial<Scenario>} change to the first example
 * @property {string} [voter] whom to follow
 * @property {(answer: LineAnswer, journey: Journey) => (Node | string)[]} tell
 */

/** Each step reads its names and numbers off the answer, so it stays true when the visitor joins in. @type {Step[]} */
const STEPS = [
  {
    change: { showFavourites: true },
    voter: "2.6",
    tell: (_, { favourites }) => [
      "Candidates stand on a line, here from left to right in politics. So do voters, and a voter’s ",
      strong("favourite"),
      ` is the nearest candidate. This voter’s is ${nameOf(favourites[0])}. Point anywhere on the line to follow another.`,
    ],
  },
  {
    change: { showFavourites: true },
    voter: "2.6",
    tell: ({ proxies }, { favourites, delegates, votes, gap }) => [
      "Instead of voting, each voter hands their vote to the nearest ",
      strong("proxy"),
      ` (▲), who casts it for its own favourite. Our voter favours ${nameOf(favourites[0])}, and P${proxies.indexOf(delegates[0]) + 1} votes for ${nameOf(votes[0])}. The distance between the two, ${gap ? short(gap) : 0}, is the `,
      strong("gap"),
      ".",
    ],
  },
  {
    change: { showFavourites: true, ownProxies: "1 3 5 7 9" },
    tell: ({ verdict, allowed }) => [
      "A small gap is bearable, up to a ",
      strong("tolerance"),
      ` of ${allowed ? short(allowed.tolerance) : "your choice"}. A voter with a larger gap is `,
      strong("let down"),
      verdict?.representative === false
        ? ", like the hatched ones here: their nearest proxy is itself nearest to a distant candidate. Drag a proxy, and see who suffers."
        : ". With these proxies, nobody is.",
    ],
  },
  {
    change: { theta: "25%" },
    tell: ({ active, computed, allowed }) => [
      "Proxyline finds the fewest proxies that let nobody down. The slider gives the tolerance as a share of the ",
      strong("span"),
      " between the outermost candidates, and a larger one buys fewer proxies",
      // The proxies on show may be the visitor's own, or the answer to another question.
      allowed && computed.length > 0 && questionOf(active) === "fewest" && active.method === "optimal"
        ? `: at ${percent(allowed.theta)} it takes ${proxyCount(computed.length)}.`
        : ".",
      " If the number of seats is given instead, ask one of the other two questions.",
    ],
  },
  {
    change: { showElection: true },
    tell: () => [
      "The bars are real voters. The favourite of the one in the middle wins a direct vote (○), and their proxy’s favourite wins by proxy (□). So if nobody is let down, the winners are within the tolerance of each other, ",
      strong("whoever turns out to vote"),
      ".",
    ],
  },
  {
    change: {},
    tell: () => [
      strong("Line"),
      " is for people who differ on one scale, as here. ",
      strong("Plane"),
      " puts the same people on a map, where they differ on two. ",
      strong("Survey"),
      " needs no positions: it chooses delegates among members from their answers to a form.",
    ],
  },
];

const tasks = new LatestTask("Loading");

/** What the visitor had open, and what the tour shows in its place. @type {{before: Doc, shown: Doc, example: Scenario, step: number} | undefined} */
let tour;

/** Each step is a passing document, which is kept only if the visitor edits it. @param {number} step */
function goTo(step) {
  if (tour) {
    tour.step = step;
    tour.shown = newDocument({ ...tour.example, ...STEPS[step].change }, "passing");
    byId("stage").dataset.step = String(step + 1);
    byId("tour-count").textContent = `${step + 1} of ${STEPS.length}`;
    byId("tour-next").textContent = step === STEPS.length - 1 ? "Done" : "Next";
    setUsable(byId("tour-back"), step > 0);
    store.show(tour.shown);
  }
}

function close() {
  tour = undefined;
  byId("tour").hidden = true;
  delete byId("stage").dataset.step;
  restOn(undefined);
  pointAgain();
}

function finish() {
  const before = store.documents.get(tour?.before.id ?? "");
  before ? store.show(before) : switchView("line");
  close();
  byId("start-tour").focus();
}

async function begin() {
  const example = /** @type {Scenario} */ (await firstExample("line"));
  tour = { before: tour?.before ?? store.shown, shown: store.shown, example, step: 0 };
  byId("tour").hidden = false;
  goTo(0);
  byId("tour-next").focus({ preventScroll: true });
}

export function startTour() {
  onLineAnswer((answer) => {
    if (tour && answer.proxies.length > 0) {
      const { voter, tell } = STEPS[tour.step];
      fill(byId("tour-text"), tell(answer, followOnLine(answer, placeAt(voter ?? "0"))));
      restOn(voter ? placeAt(voter) : undefined);
      pointAgain();
    }
  });
  store.onChange(({ view }) => tour && (store.shown !== tour.shown || view !== "line") && close());
  onClick("start-tour", () => tasks.run(begin));
  onClick("tour-back", () => tour?.step && goTo(tour.step - 1));
  onClick("tour-next", () => (tour && tour.step < STEPS.length - 1 ? goTo(tour.step + 1) : finish()));
  onClick("tour-skip", finish);
  byId("tour").addEventListener("keydown", (event) => event.key === "Escape" && finish());
}

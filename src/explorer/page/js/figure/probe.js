/** @import {ElectionResult, Quantity, View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
/** @import {Group} from "./style.js" */
import { post } from "../api.js";
import { d3 } from "../d3.js";
import { byId, strong } from "../dom.js";
import { Lane } from "../lane.js";
import { brief, nameAndPlace } from "../words.js";
import { decimalAt, pixel } from "./frame.js";
import { add, INK, round, upright } from "./style.js";

const HINT =
  "Point at the line to follow a voter. Drag a proxy or a candidate, double-click to add one, scroll to zoom.";

/**
 * The stretches between bisectors that a voter may be in, as far as rounded numbers can tell.
 *
 * @param {Quantity[]} bisectors
 * @param {number} voter
 */
function stretchesNear(bisectors, voter) {
  const { left, right } = d3.bisector((/** @type {Quantity} */ bisector) => bisector.approx);
  return d3.range(left(bisectors, voter), right(bisectors, voter) + 1);
}

/**
 * An election with one voter gives that voter's favourite, proxy, the proxy's favourite and the gap, all exactly. Sending
 * only the candidates and proxies that can matter keeps the request small however many there are.
 *
 * @param {View} view
 * @param {string} voter
 * @param {AbortSignal} signal
 */
async function follow({ scenario, line, proxies, bisectors }, voter, signal) {
  const nearProxies = stretchesNear(bisectors, Number(voter));
  const cells = [0, line.cells.length - 1, ...stretchesNear(line.bisectors, Number(voter))];
  const favorites = [...cells.map((i) => line.cells[i].favorite), ...nearProxies.map((i) => proxies[i].favorite)];
  const body = {
    candidates: favorites.map((favorite) => favorite.position.exact),
    proxies: nearProxies.map((i) => proxies[i].position.exact),
    voters: [voter],
    tieBreak: scenario.tieBreak,
  };
  /** @type {ElectionResult} */
  const { directWinner, proxyWinner, gap, delegations } = await post("elect", body, signal);
  /** @param {typeof directWinner} winner */
  const named = (winner) => favorites.find(({ position }) => position.exact === winner.position.exact) ?? winner;
  const proxy = nearProxies[delegations.findIndex(({ weight }) => weight.exact !== "0")];
  return { favorite: named(directWinner), proxy, proxyFavorite: named(proxyWinner), gap };
}

/** The voter under the pointer: whom they favour, to whom they delegate, and what comes of it. */
export class Probe {
  #guide;
  #story;
  #lane = new Lane("", (error) => byId("voter").replaceChildren(error?.message ?? HINT));
  /** @type {{view: View, frame: Frame} | undefined} */
  #shown;
  /** @type {number | undefined} */
  #at;

  /** @param {Group} group */
  constructor(group) {
    this.#story = add(group, "g", { fill: "none", stroke: INK, "stroke-width": 1.5 });
    this.#guide = add(group, "path", { stroke: INK });
  }

  pixel() {
    return this.#at;
  }

  /**
   * @param {View} view
   * @param {Frame} frame
   */
  show(view, frame) {
    this.#shown = { view, frame };
    this.#story.selectChildren().remove();
    this.#at === undefined ? this.clear() : this.moveTo(this.#at);
  }

  clear() {
    this.#at = undefined;
    this.#lane.cancel();
    this.#guide.attr("d", null);
    this.#story.selectChildren().remove();
    byId("voter").replaceChildren(HINT);
  }

  /** @param {number} at */
  moveTo(at) {
    const shown = this.#shown;
    if (!shown || shown.view.proxies.length === 0) {
      this.clear();
      return;
    }
    this.#at = at;
    this.#guide.attr("d", upright(at, shown.frame.cells, shown.frame.proxies - 14));
    const voter = decimalAt(shown.frame, at);
    this.#lane.run(async (signal) => {
      const story = await follow(shown.view, voter, signal);
      if (shown === this.#shown) {
        this.#tell(shown, voter, story);
      }
    });
  }

  /**
   * @param {{view: View, frame: Frame}} shown
   * @param {string} voter
   * @param {Awaited<ReturnType<typeof follow>>} story
   */
  #tell({ view, frame }, voter, { favorite, proxy, proxyFavorite, gap }) {
    const place = view.proxies[proxy].position;
    byId("voter").replaceChildren(
      `A voter at ${voter.replace(/^-/, "−")} favours `,
      strong(nameAndPlace(favorite)),
      " and delegates to ",
      strong(`P${proxy + 1} (${brief(place)})`),
      ", who favours ",
      strong(nameAndPlace(proxyFavorite)),
      ". The gap is ",
      strong(brief(gap)),
      ".",
    );
    const own = round(pixel(frame, favorite.position));
    const delegated = round(pixel(frame, proxyFavorite.position));
    this.#story.selectChildren().remove();
    add(this.#story, "path", { d: `M${own},${frame.candidates}H${delegated}`, "stroke-width": 4 });
    add(this.#story, "circle", { cx: own, cy: frame.candidates, r: 8 });
    add(this.#story, "circle", { cx: delegated, cy: frame.candidates, r: 10.5, "stroke-dasharray": "3 2" });
    add(this.#story, "circle", { cx: pixel(frame, place), cy: frame.proxies + 1, r: 13.5, "stroke-dasharray": "3 2" });
  }
}

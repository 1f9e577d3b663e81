/** @import {Group} from "../../common/drawing/style.js" */
/** @import {View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
import { byId, strong } from "../../common/dom.js";
import { decimalAt } from "../../common/drawing/axes.js";
import { paint } from "../../common/drawing/palette.js";
import { add, round, upright } from "../../common/drawing/style.js";
import { fractionOf } from "../../common/exact.js";
import { brief, listed, nameAndPlace } from "../../common/words.js";
import { follow } from "../lookup.js";
import { pixel } from "./frame.js";

const HINT = matchMedia("(hover: none)").matches
  ? "Touch the line to follow a voter. Drag a proxy or a candidate, and pinch to zoom."
  : "Point at the line to follow a voter. Drag a proxy or a candidate, double-click to add one, and Ctrl+scroll to zoom.";

/** The voter under the pointer: whom they favour, to whom they delegate, and what comes of it. */
export class Probe {
  #group;
  /** @type {{view: View, frame: Frame} | undefined} */
  #shown;
  /** @type {number | undefined} */
  #at;
  /** Whom to follow while the pointer is elsewhere. @type {string | undefined} */
  #resting;

  /** @param {Group} group */
  constructor(group) {
    this.#group = group;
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
    this.#draw();
  }

  /** @param {number | undefined} at */
  moveTo(at) {
    this.#at = at;
    this.#draw();
  }

  /** @param {string | undefined} voter */
  restAt(voter) {
    this.#resting = voter;
    this.#draw();
  }

  #draw() {
    const shown = this.#shown;
    const voter = shown && this.#at !== undefined ? decimalAt(shown.frame.x, this.#at) : this.#resting;
    this.#group.selectChildren().remove();
    if (!shown || shown.view.proxies.length === 0 || voter === undefined) {
      if (byId("voter").textContent !== HINT) {
        byId("voter").textContent = HINT;
      }
      return;
    }
    const { view, frame } = shown;
    const { favorites, proxy, proxyFavorites, gap, tie } = follow(view, fractionOf(voter));
    const place = view.proxies[proxy].position;
    byId("voter").replaceChildren(
      `A voter at ${voter.replace(/^-/, "−")} ${tie ? `is tied on a bisector, goes ${tie}, ` : ""}favours `,
      strong(listed(favorites.map(nameAndPlace), 4)),
      " and delegates to ",
      strong(`P${proxy + 1} (${brief(place)})`),
      ", who favours ",
      strong(listed(proxyFavorites.map(nameAndPlace), 4)),
      ". The gap is ",
      strong(brief(gap)),
      ".",
    );
    const at = this.#at ?? frame.x(Number(voter));
    const own = add(this.#group, "g", { fill: "none", stroke: paint.ink, "stroke-width": 1.5 });
    const delegated = add(own, "g", { class: "delegated" });
    const dashed = { "stroke-dasharray": "3 2" };
    add(own, "path", { d: upright(at, frame.cells, frame.proxies - 14) });
    add(own, "circle", { cx: at, cy: frame.shares - 1, r: 4, fill: paint.ink });
    add(delegated, "circle", { cx: pixel(frame, place), cy: frame.proxies + 1, r: 13.5, ...dashed });
    favorites.slice(0, 20).forEach((favorite, i) => {
      const [from, to] = [favorite, proxyFavorites[i]].map(({ position }) => round(pixel(frame, position)));
      add(own, "circle", { cx: from, cy: frame.candidates, r: 7, fill: paint.ink });
      add(delegated, "path", { d: `M${from},${frame.candidates}H${to}`, "stroke-width": 4 });
      add(delegated, "circle", { cx: to, cy: frame.candidates, r: 11.5, ...dashed });
    });
  }
}

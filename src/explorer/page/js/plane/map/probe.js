/** @import {Group} from "../../common/drawing/style.js" */
/** @import {Words} from "../../common/panels/answer.js" */
/** @import {Place, View} from "../types.js" */
/** @import {Frame, Pixel} from "./frame.js" */
import { byId, strong } from "../../common/dom.js";
import { decimalAt } from "../../common/drawing/axes.js";
import { paint } from "../../common/drawing/palette.js";
import { add } from "../../common/drawing/style.js";
import { listed } from "../../common/words.js";
import { follow, placeAt } from "../geometry.js";
import { lengthOf, nameOf, placeOf } from "../words.js";
import { inSight, pixelOf } from "./frame.js";
import { segment } from "./shapes.js";

const HINT = matchMedia("(hover: none)").matches
  ? "Touch the map to follow a voter. Tap a candidate to make it a proxy, and a proxy to drop it. Drag a proxy anywhere, and pinch to zoom."
  : "Point at the map to follow a voter. Click a candidate to make it a proxy, and a proxy to drop it. Drag either, double-click to add a candidate, and Ctrl+scroll to zoom.";

export const KEYS =
  "Arrow keys move a voter. Enter makes their favourite a proxy, or drops it. M moves their proxy to them. Plus and minus zoom.";

/**
 * The place under a pixel, in as few digits as tell it from the next.
 *
 * @type {(frame: Frame, pixel: Pixel) => Place}
 */
export const placeUnder = ({ x, y }, [across, down]) => placeAt(decimalAt(x, across), decimalAt(y, down));

/**
 * @param {View} view
 * @param {Place} voter
 * @param {ReturnType<typeof follow>} path
 * @returns {Words}
 */
function storyOf({ proxies }, voter, { inside, favourites, delegates, votes, gapSquared, letDown }) {
  const who = `A voter at ${placeOf(voter)}`;
  const numbers = delegates.map((proxy) => `P${proxies.indexOf(proxy) + 1}`);
  const tied = favourites.length > 1 ? favourites.map(nameOf) : numbers;
  if (!inside) {
    return [
      `There is no voter at ${placeOf(voter)}, which is outside the hull. The nearest candidate is `,
      strong(nameOf(favourites[0])),
      ".",
    ];
  }
  if (tied.length > 1) {
    return [
      `${who} is tied between `,
      strong(listed(tied, 4)),
      ". A border has no area, so its voters are not counted.",
    ];
  }
  const own = [`${who} favours `, strong(nameOf(favourites[0]))];
  if (delegates.length === 0) {
    return [...own, "."];
  }
  return [
    ...own,
    " and delegates to ",
    strong(numbers[0]),
    ", who favours ",
    strong(listed(votes.map(nameOf), 4)),
    votes.length > 1 ? " alike. The larger gap is " : ". The gap is ",
    strong(lengthOf(gapSquared)),
    ...(letDown ? [", so this voter is ", strong("let down"), "."] : ["."]),
  ];
}

/**
 * Follows the voter at a pixel: whom they favour, to whom they delegate, and what comes of it.
 *
 * @param {Group} group
 * @param {{view: View, frame: Frame}} shown
 * @param {Pixel | undefined} at
 * @param {boolean} byKeyboard
 */
export function drawProbe(group, { view, frame }, at, byKeyboard) {
  group.selectChildren().remove();
  if (!at) {
    const hint = byKeyboard ? KEYS : HINT;
    if (byId("voter").textContent !== hint) {
      byId("voter").textContent = hint;
    }
    return;
  }
  const voter = placeUnder(frame, at);
  const path = follow(view, voter);
  byId("voter").replaceChildren(...storyOf(view, voter, path));

  const pen = add(group, "g", { fill: "none", stroke: paint.ink, "stroke-width": 1.5 });
  const dashed = { "stroke-dasharray": "3 2" };
  /** @type {(place: Place, r: number, look?: object) => void} */
  const ring = (place, r, look) => {
    const [cx, cy] = pixelOf(frame, place);
    add(pen, "path", { d: segment(frame, at, [cx, cy]), ...look });
    if (inSight(frame, [cx, cy])) {
      add(pen, "circle", { cx, cy, r, ...look });
    }
  };
  if (path.inside) {
    const [own] = path.favourites;
    for (const vote of path.votes) {
      const d = segment(frame, pixelOf(frame, own), pixelOf(frame, vote));
      add(pen, "path", { d, stroke: path.letDown ? paint.alarm : paint.ink, "stroke-width": 3.5 });
    }
    path.favourites.forEach((favourite) => void ring(favourite, 7));
    path.delegates.forEach((proxy) => void ring(proxy, 14, dashed));
  }
  add(pen, "circle", { cx: at[0], cy: at[1], r: 3.5, fill: paint.paper });
}

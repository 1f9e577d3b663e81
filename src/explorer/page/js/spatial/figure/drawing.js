/** @import {Place} from "../../math/places.js" */
/** @import {Frame, Pixel, Shown} from "../../shell/figure/frame.js" */
/** @import {Group} from "../../shell/figure/svg.js" */
/** @import {Caption} from "../../shell/publish/publish.js" */
/** @import {Words} from "../../shell/views.js" */
/** @import {Journey, SpatialAnswer} from "../answer/types.js" */
import { placeAt } from "../../math/places.js";
import { decimalAt } from "../../shell/figure/axes.js";
import { paint } from "../../shell/figure/palette.js";
import { add, paragraph, round, widthOf } from "../../shell/figure/svg.js";
import { foundIn } from "../answer/found.js";
import { withCaption } from "../scenario/people.js";
import { gripProxy, toggleProxy } from "../scenario/proxy-edits.js";
import { scenario, update } from "../scenario/scenario.js";
import { countsVoters } from "../scenario/voters.js";
import { spaceOf } from "../space.js";
import { toleranceTexts } from "../text/claims.js";
import { storyOf, storyOfSearch } from "../text/stories.js";
import { FEW } from "./emphasis.js";
import { groupCaptions } from "./groups.js";

/** Whom to follow while the pointer is elsewhere. @type {Place | undefined} */
let resting;

/** @param {Place | undefined} place */
export function restOn(place) {
  resting = place;
}

/**
 * What the drawings of the line and the map have in common.
 *
 * @param {Record<string, string>} titles the labels of the fields for the axes' titles
 * @param {(parent: Group, frame: F, journey: Journey) => void} drawJourney
 * @param {Record<string, string | undefined>} clicks what a click does, by the kind of marker
 * @template {Frame} F
 */
export const spatialDrawing = (titles, drawJourney, clicks) => ({
  keys: "Arrow keys move a voter. Enter makes their favourite a proxy, or drops it. M moves their proxy to them. Plus and minus zoom.",

  /** @param {SpatialAnswer} answer */
  hintOf: ({ proxies }) => `anywhere to follow a voter${proxies.length > 0 ? ", or drag a proxy" : ""}`,

  /** @param {SpatialAnswer} answer */
  isCrowded: ({ candidates, active }) =>
    candidates.length > FEW ||
    countsVoters(active) ||
    (active.voters.names.length > 0 && !active.voters.onCandidates) ||
    active.sites.text !== "",

  /** @type {(answer: SpatialAnswer) => Caption[]} */
  captionsOf: () => [
    ...Object.entries(titles).map(([part, label]) => ({
      label,
      value: Reflect.get(scenario().candidates, part),
      onInput: (/** @type {string} */ value) => update(withCaption(scenario(), part, value), part),
    })),
    ...groupCaptions(scenario().candidates),
  ],

  /** @type {(probe: Group, shown: Shown<SpatialAnswer, F>, at: Pixel | undefined, over: string) => Words | undefined} */
  tell(probe, { answer, frame }, at, over) {
    const place = at ? placeUnder(frame, at) : resting;
    if (place) {
      const journey = spaceOf(answer).follow(answer, place);
      drawJourney(probe, frame, journey);
      return [...storyOf(answer, journey), clicks[over] ?? ""];
    }
    return scenario().search.trim() ? storyOfSearch(answer, foundIn(answer)) : undefined;
  },

  /** @type {(shown: Shown<SpatialAnswer, F>, key: string, at: Pixel) => void} */
  press({ answer, frame }, key, at) {
    const place = placeUnder(frame, at);
    const { favourites, delegates } = spaceOf(answer).follow(answer, place);
    /m/i.test(key) ? delegates[0] && gripProxy(answer, delegates[0])(place) : toggleProxy(answer, favourites[0]);
  },
});

/**
 * Under the axis, its title and a bar as long as the tolerance to measure gaps against. They share a row if they can.
 *
 * @param {Group} parent
 * @param {Frame} frame
 * @param {SpatialAnswer} answer
 * @param {string} title
 * @returns {number} where they end
 */
export function drawFoot(parent, { x, left, right, bottom }, answer, title) {
  const { allowed } = answer;
  const top = bottom + 21;
  const room = { x: (left + right) / 2, top, width: right - left };
  const below = paragraph(parent, title, room, { class: "axis-title", "text-anchor": "middle" });
  if (!allowed) {
    return below + 3;
  }
  const text = `tolerance ${toleranceTexts(answer).length}, ${toleranceTexts(answer).theta} of the span`;
  const length = x(x.domain()[0] + allowed.tolerance.approx) - left;
  const start = widthOf(text) + 8;
  const row = start + length + 16 < room.x - widthOf(title) / 2 ? top : below + 2;
  add(parent, "text", { y: row + 12, fill: paint.muted }, text);
  const [from, y] = start + length > right ? [0.5, row + 22] : [start, row + 8];
  // A tolerance longer than the figure runs off its edge, without an end.
  const d = `M${round(from)},${y - 4}v8m0,-4h${round(Math.min(length, right + 9))}m0,-4v8`;
  add(parent, "path", { class: "tolerance", d, stroke: paint.ink, fill: "none" });
  return Math.max(below + 3, y + 9);
}

/** @type {(frame: Frame, place: Place, row?: number) => Pixel} */
export const pixelOf = (frame, { x, y }, row) => [frame.x(x.approx), row ?? frame.y(y.approx)];

/**
 * The place under a pixel, in as few digits as tell it from the next.
 *
 * @type {(frame: Frame, pixel: Pixel) => Place}
 */
export const placeUnder = ({ x, y, flat }, [across, down]) =>
  placeAt(decimalAt(x, across), flat ? undefined : decimalAt(y, down));

/** @import {Journey, SpatialAnswer} from "../answer/types.js" */
/** @import {Place} from "../math/places.js" */
/** @import {Caption} from "../publish/publish.js" */
/** @import {Words} from "../views/view.js" */
/** @import {Frame, Pixel, Shown} from "./frame.js" */
/** @import {Group} from "./svg.js" */
import { foundIn } from "../answer/found.js";
import { gripProxy, toggleProxy } from "../scenario/proxy-edits.js";
import { scenario, store } from "../scenario/scenario.js";
import { countsVoters } from "../scenario/voters.js";
import { storyOf, storyOfSearch } from "../text/stories.js";
import { spaceOf } from "../views/view.js";
import { FEW } from "./emphasis.js";
import { placeUnder } from "./frame.js";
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
    candidates.length > FEW || countsVoters(active) || Boolean(active.voters.names || active.sites.text),

  /** @type {(answer: SpatialAnswer) => Caption[]} */
  captionsOf: () => [
    ...Object.entries(titles).map(([part, label]) => ({
      label,
      value: Reflect.get(scenario().candidates, part),
      onInput: (/** @type {string} */ value) =>
        store.adjust({ candidates: { ...scenario().candidates, [part]: value } }),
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

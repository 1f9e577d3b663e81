/** @import {Candidate, Place} from "../../math/places.js" */
/** @import {Frame, Pixel, Shown as AnyShown} from "../../shell/figure/frame.js" */
/** @import {Pin, Proxy, SpatialAnswer} from "../answer/types.js" */
import { once } from "../../math/memo.js";
import { point, render, shownFigure, svg, tools } from "../../shell/figure/figure.js";
import { apart, clamped, inSight } from "../../shell/figure/frame.js";
import { paint } from "../../shell/figure/palette.js";
import { add } from "../../shell/figure/svg.js";
import { editable } from "../../ui/words.js";
import { peopleIn, strandedPins } from "../answer/parts.js";
import { addCandidate, editCandidates } from "../scenario/people.js";
import { gripProxy, toggleProxy } from "../scenario/proxy-edits.js";
import { scenario } from "../scenario/scenario.js";
import { isSpatial } from "../space.js";
import { pixelOf, placeUnder } from "./drawing.js";

/** @typedef {AnyShown<SpatialAnswer>} Shown */

/** How near a pointer must come to a marker, and how far it must then move to drag it, in pixels. */
const REACH = { mouse: 11, touch: 16 };
const SLACK = { mouse: 3, touch: 8 };
const SNAP = 5;
const DOUBLE_CLICK_MS = 600;

/**
 * @template {Place} T
 * @param {Frame} frame
 * @param {T[]} places
 * @param {Pixel} at
 * @param {number} reach
 * @param {number} [row] the height at which the line draws these places, if not among the candidates
 * @returns {{place: T, pixel: Pixel, away: number} | undefined}
 */
function nearestWithin(frame, places, at, reach, row) {
  const place = d3.least(places, (one) => apart(pixelOf(frame, one, row), at));
  const pixel = place && pixelOf(frame, place, row);
  return place && pixel && apart(pixel, at) <= reach && inSight(frame, pixel)
    ? { place, pixel, away: apart(pixel, at) }
    : undefined;
}

/** @param {PointerEvent} event */
const deviceOf = (event) => (event.pointerType === "touch" ? "touch" : "mouse");

/**
 * The marker under a pointer. A proxy's is the larger, and covers the candidates beneath it.
 *
 * @param {Shown} shown
 * @param {PointerEvent} event
 * @returns {{place: Proxy | Pin | Candidate | Place, pixel: Pixel} | undefined}
 */
function markerAt({ answer, frame }, event) {
  const [at, reach] = [d3.pointer(event), REACH[deviceOf(event)]];
  const triangles = [...answer.proxies, ...strandedPins(answer)];
  const proxy = nearestWithin(frame, triangles, at, frame.flat ? reach + 4 : reach, frame.proxyRow);
  const candidate = nearestWithin(frame, answer.candidates, at, reach);
  // On the line, the sites share the proxies' row.
  const site = nearestWithin(frame, sitesOf(answer), at, reach, frame.proxyRow);
  const person = site && !(candidate && candidate.away < site.away) ? site : candidate;
  return proxy && !(person && person.away + 3 < proxy.away) ? proxy : person;
}

const sitesOf = once((/** @type {SpatialAnswer} */ { active, view }) => peopleIn(active.sites.text, view));

/** @param {Place} place */
const kindOf = (place) => ("fixed" in place ? "proxy" : "indices" in place ? "candidate" : "site");

/**
 * Of several candidates at one place, the last is taken.
 *
 * @param {Candidate} candidate
 * @returns {(to: Place) => void}
 */
function gripCandidate({ indices }) {
  const index = indices[indices.length - 1];
  return ({ x, y, flat }) => {
    const { positions, secondPositions } = scenario().candidates;
    const second = flat ? {} : { secondPositions: secondPositions.with(index, editable(y)) };
    editCandidates({ positions: positions.with(index, editable(x)), ...second }, "move");
  };
}

/**
 * No pixel would hit a site or a candidate exactly, so a dragged proxy snaps to those. Where it may stand anywhere, and
 * they would leave it no room, it does not.
 *
 * @param {SpatialAnswer} answer
 * @returns {Place[]}
 */
function snapTargets(answer) {
  const [{ active, candidates }, sites] = [answer, sitesOf(answer)];
  return sites.length > 0 ? sites : active.placement === "restricted" || candidates.length <= 40 ? candidates : [];
}

/** What the figure shows, if that is the line or the map. */
export function current() {
  const shown = shownFigure();
  return shown && isSpatial(shown.answer) ? /** @type {Shown} */ (shown) : undefined;
}

/** Lets a pointer move markers, add candidates and give a site a seat, and on the map choose and drop any proxy. */
export function startPointing() {
  // A ring follows the pointer at once, while the marker waits for the service.
  const ghost = add(svg.append("g"), "circle", { r: 0, fill: "none", "pointer-events": "none" });
  /** @type {(Shown & {place: Place, pixel: Pixel, from: Pixel, move?: (to: Place) => void, targets: Place[], moved: boolean}) | undefined} */
  let held;
  /** When a marker was last clicked. Its double click adds no candidate, even if the marker is gone by then. */
  let clickedAt = Number.NEGATIVE_INFINITY;

  svg.on("pointerdown.hold", (/** @type {PointerEvent} */ event) => {
    const shown = current();
    const fresh = shown?.answer.scenario.candidates.positions.length === scenario().candidates.positions.length;
    const marker = shown && fresh && event.button === 0 && event.isPrimary ? markerAt(shown, event) : undefined;
    held = undefined;
    if (shown && marker) {
      const { place } = marker;
      // On the map, a finger that starts on a candidate is more likely scrolling the page than editing the data.
      const scrolls = !place.flat && deviceOf(event) === "touch";
      const candidate = "indices" in place && !scrolls ? gripCandidate(place) : undefined;
      const move = "fixed" in place ? gripProxy(shown.answer, place) : candidate;
      const targets = [place, ...("fixed" in place ? snapTargets(shown.answer) : [])];
      held = { ...shown, ...marker, from: d3.pointer(event), move, targets, moved: false };
      svg.node()?.setPointerCapture(event.pointerId);
    }
  });
  // What is held must not also pan the map or scroll the page.
  const keep = (/** @type {Event} */ event) => {
    if (held?.move) {
      event.stopImmediatePropagation();
      event.type === "touchstart" && event.preventDefault();
    }
  };
  // Capturing puts this before the zoom's own listeners.
  svg.on("mousedown.hold touchstart.hold", keep, { passive: false, capture: true });

  svg.on("pointermove.hold", (/** @type {PointerEvent} */ event) => {
    const at = d3.pointer(event);
    const shown = current();
    if (!held) {
      const place = shown && markerAt(shown, event)?.place;
      svg.attr("data-over", place ? kindOf(place) : null);
      shown && point(at);
    } else if (held.moved || apart(at, held.from) > SLACK[deviceOf(event)]) {
      const { frame, pixel, from, targets } = held;
      const to = clamped(frame, [pixel[0] + at[0] - from[0], pixel[1] + (frame.flat ? 0 : at[1] - from[1])]);
      const target = nearestWithin(frame, targets, to, SNAP, frame.flat ? pixel[1] : undefined);
      held.moved = true;
      point(undefined);
      ghost.attr("cx", to[0]).attr("cy", to[1]).attr("r", 14).attr("stroke", paint.muted);
      held.move?.(target?.place ?? placeUnder(frame, to));
    }
  });
  svg.on("pointerup.hold pointercancel.hold", (/** @type {PointerEvent} */ event) => {
    const was = held;
    held = undefined;
    ghost.attr("r", 0);
    if (was?.moved) {
      render();
    } else if (was && event.type === "pointerup") {
      clickedAt = event.timeStamp;
      if (was.answer.proxies.length > 0 || kindOf(was.place) !== "proxy") {
        (!was.frame.flat || kindOf(was.place) === "site") && toggleProxy(was.answer, was.place);
      }
    }
  });
  svg.on("dblclick.add", (event) => {
    const shown = current();
    if (shown && inSight(shown.frame, d3.pointer(event)) && event.timeStamp - clickedAt > DOUBLE_CLICK_MS) {
      const { x, y, flat } = placeUnder(shown.frame, d3.pointer(event));
      addCandidate(editable(x), flat ? undefined : editable(y));
    }
  });
  tools.push({ isHolding: () => Boolean(held?.moved) });
}

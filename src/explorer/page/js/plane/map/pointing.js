/** @import {Canvas} from "../../common/drawing/zoom.js" */
/** @import {Candidate, Place, View} from "../types.js" */
/** @import {Frame, Pixel} from "./frame.js" */
import { d3 } from "../../common/d3.js";
import { editable } from "../../common/words.js";
import { gripProxy, toggleProxy } from "../choosing.js";
import { addCandidate, editCandidates, scenario } from "../scenario.js";
import { apart, clamped, inSight, pixelOf } from "./frame.js";
import { placeUnder } from "./probe.js";

/** How near a pointer must come to a marker, and how far it must then move to drag it, in pixels. */
const REACH = { mouse: 10, touch: 16 };
const SLACK = { mouse: 3, touch: 8 };
const SNAP = 6;
const DOUBLE_CLICK_MS = 600;

/** @typedef {{view: View, frame: Frame}} Shown */

/**
 * @template {Place} T
 * @param {Frame} frame
 * @param {T[]} places
 * @param {Pixel} at
 * @param {number} reach
 */
function nearestWithin(frame, places, at, reach) {
  const away = (/** @type {T} */ place) => apart(pixelOf(frame, place), at);
  const nearest = d3.least(places, away);
  return nearest && away(nearest) <= reach && inSight(frame, pixelOf(frame, nearest)) ? nearest : undefined;
}

/** @param {PointerEvent} event */
const deviceOf = (event) => (event.pointerType === "touch" ? "touch" : "mouse");

/**
 * The marker under a pointer. A proxy's is the larger, and covers the candidates beneath it.
 *
 * @param {Shown} shown
 * @param {PointerEvent} event
 * @returns {{proxy: Place, candidate?: undefined} | {proxy?: undefined, candidate: Candidate} | undefined}
 */
function markerAt({ view, frame }, event) {
  const at = d3.pointer(event);
  const reach = REACH[deviceOf(event)];
  const proxy = nearestWithin(frame, view.proxies, at, reach);
  const candidate = nearestWithin(frame, view.field.candidates, at, reach);
  const away = (/** @type {Place} */ place) => apart(pixelOf(frame, place), at);
  return proxy && !(candidate && away(candidate) + 3 < away(proxy)) ? { proxy } : candidate && { candidate };
}

/**
 * Of several candidates at one place, the last is taken.
 *
 * @param {Candidate} candidate
 * @returns {(to: Place) => void}
 */
function gripCandidate({ indices }) {
  const index = indices[indices.length - 1];
  return ({ x, y }) => {
    const { positions, secondPositions } = scenario();
    editCandidates(
      { positions: positions.with(index, editable(x)), secondPositions: secondPositions.with(index, editable(y)) },
      "move",
    );
  };
}

/**
 * Lets a pointer follow a voter, choose and drop proxies, move markers, and add candidates.
 *
 * @param {Canvas} svg
 * @param {() => Shown | undefined} current
 * @param {object} on
 * @param {(at: Pixel | undefined) => void} on.point
 * @param {() => void} on.release called when a drag ends
 * @returns {() => boolean} whether a drag is under way
 */
export function enablePointing(svg, current, { point, release }) {
  /** @type {(Shown & {place: Place, from: Pixel, move?: (to: Place) => void, targets: Place[], moved: boolean}) | undefined} */
  let held;
  /** When a marker was last clicked. Its double click adds no candidate, even if the marker is gone by then. */
  let clickedAt = Number.NEGATIVE_INFINITY;

  svg.on("pointerdown.hold", (/** @type {PointerEvent} */ event) => {
    const shown = current();
    const fresh = shown?.view.scenario.positions.length === scenario().positions.length;
    const marker = shown && fresh && event.button === 0 && event.isPrimary ? markerAt(shown, event) : undefined;
    held = undefined;
    if (shown && marker) {
      const { proxy, candidate } = marker;
      const place = proxy ?? candidate;
      // A finger that starts on a candidate is more likely scrolling the page than editing the data.
      const moveCandidate = candidate && deviceOf(event) === "mouse" ? gripCandidate(candidate) : undefined;
      const move = proxy ? gripProxy(shown.view, proxy, "move") : moveCandidate;
      // No pixel would hit a candidate exactly, so a proxy snaps to those, and anything to where it started.
      const targets = [place, ...(proxy ? shown.view.field.candidates : [])];
      held = { ...shown, place, from: d3.pointer(event), move, targets, moved: false };
      svg.node()?.setPointerCapture(event.pointerId);
    } else {
      point(d3.pointer(event));
    }
  });
  // What is held must not also pan the map or scroll the page.
  const keep = (/** @type {Event} */ event) => {
    if (held?.move) {
      event.stopImmediatePropagation();
      event.type === "touchstart" && event.preventDefault();
    }
  };
  svg.on("mousedown.hold touchstart.hold", keep, { passive: false });

  svg.on("pointermove.hold", (/** @type {PointerEvent} */ event) => {
    const at = d3.pointer(event);
    const shown = current();
    if (!held) {
      const marker = shown && markerAt(shown, event);
      svg.attr("data-over", marker ? Object.keys(marker)[0] : null);
      point(at);
    } else if (held.moved || apart(at, held.from) > SLACK[deviceOf(event)]) {
      const { frame, place, from, targets } = held;
      const [x, y] = pixelOf(frame, place);
      const to = clamped(frame, [x + at[0] - from[0], y + at[1] - from[1]]);
      held.moved = true;
      point(undefined);
      held.move?.(nearestWithin(frame, targets, to, SNAP) ?? placeUnder(frame, to));
    }
  });
  svg.on("pointerup.hold pointercancel.hold", (/** @type {PointerEvent} */ event) => {
    const was = held;
    held = undefined;
    if (was?.moved) {
      release();
    } else if (was && event.type === "pointerup") {
      clickedAt = event.timeStamp;
      toggleProxy(was.view, was.place);
    }
  });
  svg.on("pointerleave.hold", (event) => deviceOf(event) === "mouse" && point(undefined));
  svg.on("dblclick.add", (event) => {
    const shown = current();
    if (shown && inSight(shown.frame, d3.pointer(event)) && event.timeStamp - clickedAt > DOUBLE_CLICK_MS) {
      const { x, y } = placeUnder(shown.frame, d3.pointer(event));
      addCandidate(editable(x), editable(y));
    }
  });
  return () => Boolean(held?.moved);
}

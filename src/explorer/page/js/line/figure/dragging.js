/** @import {Canvas} from "../../common/drawing/zoom.js" */
/** @import {Quantity} from "../../common/types.js" */
/** @import {Scenario} from "../scenario.js" */
/** @import {View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
/** @import {Grip} from "./grips.js" */
import { d3 } from "../../common/d3.js";
import { decimalAt } from "../../common/drawing/axes.js";
import { paint } from "../../common/drawing/palette.js";
import { upright } from "../../common/drawing/style.js";
import { isPlain } from "../../common/drawing/zoom.js";
import { exactly, fractionOf, plus, quantityOf, roughly } from "../../common/exact.js";
import { editable } from "../../common/words.js";
import { togglePin } from "../pins.js";
import { conditionsOf } from "../requests.js";
import { addCandidate, scenario } from "../scenario.js";
import { inSight, pixel } from "./frame.js";
import { gripCandidate, gripProxy } from "./grips.js";

const SNAP_PIXELS = 4;

/** @typedef {{view: View, frame: Frame}} Shown */

/**
 * @param {Event} event
 * @returns {[string, number] | []} the kind and index of the marker under an event
 */
function markerOf({ target }) {
  const key = target instanceof Element && target.closest(".handle")?.getAttribute("data-key");
  return key ? [key.split("-")[0], Number(key.split("-")[1])] : [];
}

/**
 * A dragged proxy snaps to where it started, and to sites or else candidates, since no pixel would hit those exactly.
 *
 * @param {Shown} shown
 * @param {Quantity} start
 */
function snapTargets({ view, frame }, start) {
  const { cells } = view.line;
  const sites = conditionsOf(view.scenario).sites?.filter(
    (site) => Math.abs(frame.x(roughly(site)) - frame.width / 2) <= frame.width / 2,
  );
  const visible = inSight(frame, cells, (cell) => cell.favorite.position);
  const few = (sites ?? visible).length * 4 * SNAP_PIXELS < frame.width;
  const places = () =>
    sites?.map((site) => quantityOf(fractionOf(site))) ?? visible.map((i) => cells[i].favorite.position);
  return [start, ...(few ? places() : [])];
}

/**
 * Lets candidates and proxies be moved by pointer, and candidates be added by a double click.
 *
 * @param {Canvas} svg
 * @param {() => Shown | undefined} current
 * @param {() => void} onRelease
 */
export function enableDragging(svg, current, onRelease) {
  const ghost = svg.append("path").attr("class", "ghost").attr("pointer-events", "none");
  /** @type {{grip: Grip, frame: Frame, targets: Quantity[], offset: number, at?: number} | undefined} */
  let held;

  /** A line follows the pointer at once, while the marker waits for the service. */
  function redraw() {
    ghost
      .attr("stroke", paint.ink)
      .attr("d", held?.at === undefined ? null : upright(held.at, held.frame.candidates, held.frame.axis));
  }

  // The pointer is captured by the whole figure, because redrawing replaces the marker that was grabbed.
  svg.on("pointerdown.drag", (event) => {
    const shown = current();
    const [kind, index = 0] = markerOf(event);
    held = undefined;
    if (shown && kind && event.button === 0 && shown.view.scenario.positions.length === scenario().positions.length) {
      const grip = (kind === "proxy" ? gripProxy : gripCandidate)(shown.view, index);
      const targets = kind === "proxy" ? snapTargets(shown, grip.start) : [grip.start];
      held = { grip, frame: shown.frame, targets, offset: pixel(shown.frame, grip.start) - d3.pointer(event)[0] };
      svg.node()?.setPointerCapture(event.pointerId);
    }
  });
  svg.on("mousedown.drag touchstart.drag", (event) => held && event.stopImmediatePropagation(), { passive: true });
  svg.on("pointermove.drag", (event) => {
    if (held) {
      const { grip, frame, targets, offset } = held;
      const at = Math.max(0, Math.min(frame.width, d3.pointer(event)[0] + offset));
      if (held.at !== undefined || Math.abs(at - pixel(frame, grip.start)) > 2) {
        const target = targets.find((position) => Math.abs(pixel(frame, position) - at) <= SNAP_PIXELS);
        held.at = at;
        grip.moveTo(target ? editable(target) : decimalAt(frame.x, at));
        redraw();
      }
    }
  });
  svg.on("pointerup.drag pointercancel.drag", () => {
    const moved = held?.at !== undefined;
    held = undefined;
    if (moved) {
      onRelease();
    }
  });
  svg.on("dblclick.add", (event) => {
    const frame = current()?.frame;
    const [x, y] = d3.pointer(event);
    const onMarker = document.elementFromPoint(event.clientX, event.clientY)?.closest(".handle");
    if (frame && !onMarker && y < frame.axis) {
      addCandidate(decimalAt(frame.x, x));
    }
  });
  return { active: () => held?.at !== undefined, redraw };
}

/**
 * A round step of a few pixels. It depends on the candidates and the zoom alone, so a step back undoes a step forth.
 *
 * @param {Shown} shown
 */
function stepOf({ view, frame }) {
  const { cells } = view.line;
  const span = cells[cells.length - 1].favorite.position.approx - cells[0].favorite.position.approx;
  const [from, to] = frame.x.domain();
  return Number(d3.tickStep(0, scenario().zoom ? to - from : span, frame.width / 5).toPrecision(1));
}

/**
 * Lets a focused proxy be moved by the arrow keys, in exact steps, and be pinned by P.
 *
 * @param {Canvas} svg
 * @param {() => Shown | undefined} current
 * @returns {() => void} to call after a redraw: it keeps the focus on the proxy, whose number may have changed
 */
export function enableStepping(svg, current) {
  /** Keys can be quicker than answers, so a run of steps counts from its own last place. */
  /** @type {{grip: Grip, at: Quantity, after: Scenario} | undefined} */
  let run;

  svg.on("keydown.step", (/** @type {KeyboardEvent} */ event) => {
    const shown = current();
    const [kind, index = 0] = markerOf(event);
    const direction = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    const last = run?.after === scenario() ? run : undefined;
    run = event.key === "Shift" ? last : undefined;
    if (!shown || kind !== "proxy" || !isPlain(event)) {
      return;
    }
    if (direction) {
      event.preventDefault();
      const grip = last?.grip ?? gripProxy(shown.view, index);
      const [step, unit] = fractionOf(String(stepOf(shown)));
      const at = quantityOf(
        plus(exactly(last?.at ?? grip.start), [step * BigInt(direction * (event.shiftKey ? 10 : 1)), unit]),
      );
      grip.moveTo(editable(at));
      run = { grip, at, after: scenario() };
    } else if (event.key.toLowerCase() === "p") {
      togglePin(shown.view.proxies[index]);
    }
  });
  svg.on("pointerdown.step", () => {
    run = undefined;
  });

  return () => {
    const index = current()?.view.proxies.findIndex((proxy) => proxy.position.exact === run?.at.exact) ?? -1;
    const marker = svg.node()?.querySelector(`[data-key="proxy-${index}"]`);
    if (run?.after === scenario() && marker instanceof SVGElement && svg.node()?.contains(document.activeElement)) {
      marker.focus({ preventScroll: true });
    }
  };
}

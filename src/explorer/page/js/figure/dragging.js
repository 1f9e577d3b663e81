/** @import {View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
import { d3 } from "../d3.js";

import { addCandidate, editCandidates, scenario, update } from "../scenario.js";
import { editable } from "../words.js";
import { decimalAt, inSight, pixel } from "./frame.js";
import { INK, upright } from "./style.js";

const SNAP_PIXELS = 4;

/** @typedef {{view: View, frame: Frame}} Shown */
/** @typedef {{x: number, moveTo: (at: number, snap: boolean) => void}} Grip */

/**
 * @param {Event} event
 * @returns {[string, number] | undefined} the kind and index of the marker under an event
 */
function markerOf({ target }) {
  const key = target instanceof Element && target.closest(".handle")?.getAttribute("data-key");
  return key ? [key.split("-")[0], Number(key.split("-")[1])] : undefined;
}

/**
 * Moving one proxy makes the arrangement the user's own. The others keep their exact positions, and the one that moves
 * snaps to where it started and to candidates, since no pixel would hit those exactly.
 *
 * @param {Shown} shown
 * @param {number} index
 * @returns {Grip}
 */
function gripProxy({ view, frame }, index) {
  const positions = view.proxies.map((proxy) => editable(proxy.position));
  const visible = inSight(frame, view.line.cells, (cell) => cell.favorite.position);
  const candidates =
    visible.length * 4 * SNAP_PIXELS < frame.width ? visible.map((i) => view.line.cells[i].favorite) : [];
  const targets = [view.proxies[index], ...candidates].map(({ position }) => position);
  return {
    x: pixel(frame, view.proxies[index].position),
    moveTo(at, snap) {
      const target = snap && targets.find((position) => Math.abs(pixel(frame, position) - at) <= SNAP_PIXELS);
      update({ ownProxies: positions.with(index, target ? editable(target) : decimalAt(frame, at)).join(" ") });
    },
  };
}

/**
 * Of several candidates on one position, the last is taken.
 *
 * @param {Shown} shown
 * @param {number} index
 * @returns {Grip}
 */
function gripCandidate({ view, frame }, index) {
  const { favorite, indices } = view.line.cells[index];
  return {
    x: pixel(frame, favorite.position),
    moveTo: (at) =>
      editCandidates({ positions: scenario().positions.with(indices[indices.length - 1], decimalAt(frame, at)) }),
  };
}

/**
 * Lets candidates and proxies be moved by pointer, proxies by arrow keys too, and candidates be added by a double click.
 *
 * @param {import("d3").Selection<SVGSVGElement, undefined, null, undefined>} svg
 * @param {() => Shown | undefined} current
 * @param {() => void} onRelease
 */
export function enableDragging(svg, current, onRelease) {
  const ghost = svg.append("path").attr("class", "ghost").attr("stroke", INK).attr("pointer-events", "none");
  /** @type {number | undefined} */
  let held;

  /** @param {Event} event */
  function gripAt(event) {
    const shown = current();
    const [kind, index = 0] = markerOf(event) ?? [];
    const upToDate = shown?.view.scenario.positions.length === scenario().positions.length;
    return shown && kind && upToDate ? (kind === "proxy" ? gripProxy : gripCandidate)(shown, index) : undefined;
  }

  /** A line follows the pointer at once, while the marker waits for the service. */
  function redraw() {
    const frame = current()?.frame;
    ghost.attr("d", frame && held !== undefined ? upright(held, frame.candidates, frame.axis) : null);
  }

  /** @type {Grip | undefined} */
  let grip;
  let offset = 0;
  // The pointer is captured by the whole figure, because redrawing replaces the marker that was grabbed.
  svg.on("pointerdown.drag", (event) => {
    grip = event.button === 0 ? gripAt(event) : undefined;
    if (grip) {
      offset = grip.x - d3.pointer(event)[0];
      svg.node()?.setPointerCapture(event.pointerId);
    }
  });
  svg.on("mousedown.drag touchstart.drag", (event) => grip && event.stopImmediatePropagation(), { passive: true });
  svg.on("pointermove.drag", (event) => {
    const at = Math.max(0, Math.min(current()?.frame.width ?? 0, d3.pointer(event)[0] + offset));
    if (grip && (held !== undefined || Math.abs(at - grip.x) > 2)) {
      held = at;
      grip.moveTo(at, true);
      redraw();
    }
  });
  svg.on("pointerup.drag pointercancel.drag", () => {
    const moved = held !== undefined;
    grip = undefined;
    held = undefined;
    if (moved) {
      onRelease();
    }
  });

  svg.on("keydown.drag", (/** @type {KeyboardEvent} */ event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const grabbed = step && gripAt(event);
    if (step && grabbed) {
      event.preventDefault();
      grabbed.moveTo(grabbed.x + step * (event.shiftKey ? 30 : 4), false);
    }
  });
  svg.on("dblclick.add", (event) => {
    const frame = current()?.frame;
    const [x, y] = d3.pointer(event);
    const onMarker = document.elementFromPoint(event.clientX, event.clientY)?.closest(".handle");
    if (frame && !onMarker && y < frame.axis) {
      addCandidate(decimalAt(frame, x));
    }
  });
  return { active: () => held !== undefined, redraw };
}

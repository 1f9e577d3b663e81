import { d3 } from "../d3.js";
import { byId } from "../dom.js";

/** @typedef {import("d3").Selection<SVGSVGElement, undefined, null, undefined>} Canvas */

/**
 * Zooming that leaves the page its scrolling: the wheel zooms only with Ctrl, and one finger pans only when zoomed in.
 *
 * @param {number} deepest the largest magnification
 * @returns {import("d3").ZoomBehavior<SVGSVGElement, undefined>}
 */
export const politeZoom = (deepest) =>
  /** @type {import("d3").ZoomBehavior<SVGSVGElement, undefined>} */ (d3.zoom())
    .scaleExtent([1, deepest])
    .filter(function (event) {
      if (event.type === "wheel") {
        return event.ctrlKey || event.metaKey;
      }
      return (
        !event.button && event.type !== "dblclick" && (event.touches?.length !== 1 || d3.zoomTransform(this).k > 1)
      );
    })
    // A pinch on a touchpad comes as small turns of the wheel, and a notch of a real wheel should not leap.
    .wheelDelta((event) => Math.max(-0.5, Math.min(0.5, -event.deltaY * (event.deltaMode ? 0.2 : 0.02))));

/**
 * Connects the zoom buttons, and the keys + and − on a figure.
 *
 * @param {Canvas} svg
 * @param {(factor: number) => void} zoomBy
 * @param {() => void} reset
 */
export function offerZoom(svg, zoomBy, reset) {
  byId("zoom-in").addEventListener("click", () => zoomBy(2));
  byId("zoom-out").addEventListener("click", () => zoomBy(0.5));
  byId("zoom-reset").addEventListener("click", reset);
  svg.on("keydown.zoom", (/** @type {KeyboardEvent} */ event) => {
    const factor = { "+": 2, "=": 2, "-": 0.5 }[event.key];
    if (factor && isPlain(event)) {
      event.preventDefault();
      zoomBy(factor);
    }
  });
}

/**
 * Whether a key is free to take: it is no shortcut of the browser's, and nothing has taken it yet.
 *
 * @param {KeyboardEvent} event
 */
export const isPlain = (event) => !(event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey);

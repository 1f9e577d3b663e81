/** @import {Frame, Pixel} from "./frame.js" */
import { store } from "../documents/store.js";
import { zoomBox } from "./frame.js";

/** @typedef {d3.Selection<SVGSVGElement, undefined, null, undefined>} Canvas */

/** The largest magnification. Beyond a sheet's, its shapes could not be drawn accurately. */
const DEEPEST = { strip: 1e9, sheet: 200 };

/**
 * The part of the figure in sight. It is a field of the scenario, so links, files and reloads keep it. The page keeps
 * its scrolling: the wheel zooms only with Ctrl, and one finger pans only when zoomed in.
 */
export class Zoom {
  #svg;
  #behavior = /** @type {d3.ZoomBehavior<SVGSVGElement, undefined>} */ (d3.zoom());
  /** @type {Frame | undefined} */
  #whole;

  /** @param {Canvas} svg */
  constructor(svg) {
    this.#svg = svg;
    this.#behavior
      .filter((event) =>
        event.type === "wheel"
          ? event.ctrlKey || event.metaKey
          : !event.button && event.type !== "dblclick" && (event.touches?.length !== 1 || svg.classed("zoomed")),
      )
      // A pinch on a touchpad comes as small turns of the wheel, and a notch of a real wheel should not leap.
      .wheelDelta((event) => Math.max(-0.5, Math.min(0.5, -event.deltaY * (event.deltaMode ? 0.2 : 0.02))))
      .on("zoom", ({ transform }) => {
        if (this.#whole) {
          const { x, y, flat } = this.#whole;
          const box = [...transform.rescaleX(x).domain(), ...(flat ? [] : transform.rescaleY(y).domain())];
          store.adjust({ zoom: transform.k > 1 ? box.join(" ") : "" });
        }
      });
    svg.call(this.#behavior);
  }

  /**
   * Takes up the scenario's zoom.
   *
   * @template {Frame} F
   * @param {F} whole the frame that shows everything
   * @returns {F}
   */
  follow(whole) {
    const { x, y, left, right, top, bottom, flat } = whole;
    const [x0, x1, y0 = 0, y1 = 0] = zoomBox(flat ? 1 : 2) ?? [...x.domain(), ...y.domain()];
    const deepest = flat ? DEEPEST.strip : DEEPEST.sheet;
    const k = Math.min(deepest, (right - left) / (x(x1) - x(x0)), flat ? deepest : (bottom - top) / (y(y0) - y(y1)));
    const centred = d3.zoomIdentity.translate((left + right) / 2, (top + bottom) / 2).scale(k);
    const transform = k > 1.0001 ? centred.translate(-x((x0 + x1) / 2), -y((y0 + y1) / 2)) : d3.zoomIdentity;
    /** @type {[Pixel, Pixel]} */
    const extent = [
      [left, top],
      [right, bottom],
    ];
    this.#whole = whole;
    this.#behavior.scaleExtent([1, deepest]).extent(extent).translateExtent(extent);
    // This is where d3 keeps the transform. Setting it there raises no event, and interrupts no gesture.
    this.#svg.property("__zoom", transform).classed("zoomed", transform.k > 1);
    return { ...whole, x: transform.rescaleX(x), y: flat ? y : transform.rescaleY(y) };
  }

  /**
   * @param {number} factor
   * @param {Pixel} [around] the pixel that stays in place
   */
  by(factor, around) {
    this.#svg.call(this.#behavior.scaleBy, factor, around);
  }

  /** @param {Pixel} pixels */
  pan([across, down]) {
    const { k } = this.#svg.property("__zoom");
    if (k > 1 && (across || down)) {
      this.#svg.call(this.#behavior.translateBy, across / k, down / k);
    }
  }
}

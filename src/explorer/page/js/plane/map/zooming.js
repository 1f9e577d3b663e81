/** @import {Canvas} from "../../common/drawing/zoom.js" */
/** @import {Frame, Pixel} from "./frame.js" */
import { d3 } from "../../common/d3.js";
import { politeZoom } from "../../common/drawing/zoom.js";
import { scenario, store } from "../scenario.js";
import { boxIn } from "./frame.js";

const DEEPEST = 200;

/** The part of the map in sight. It is a field of the scenario, so links, files and reloads keep it. */
export class Zoom {
  #svg;
  #behavior = politeZoom(DEEPEST);
  /** @type {Frame | undefined} */
  #whole;

  /** @param {Canvas} svg */
  constructor(svg) {
    this.#svg = svg;
    this.#behavior.on("zoom", ({ transform }) => {
      if (this.#whole) {
        const { x, y } = this.#whole;
        const zoom = transform.k > 1 ? [...transform.rescaleX(x).domain(), ...transform.rescaleY(y).domain()] : [];
        store.adjust({ zoom: zoom.join(" ") });
      }
    });
    svg.call(this.#behavior);
  }

  /**
   * Takes up the scenario's zoom.
   *
   * @param {Frame} whole the frame that shows everything
   * @returns {Frame}
   */
  follow(whole) {
    const { x, y, left, right, top, bottom } = whole;
    const [x0, x1, y0, y1] = boxIn(scenario().zoom) ?? [...x.domain(), ...y.domain()];
    const fit = Math.min((right - left) / (x(x1) - x(x0)), (bottom - top) / (y(y0) - y(y1)));
    const k = Math.min(DEEPEST, fit);
    const transform =
      k > 1.0001
        ? d3.zoomIdentity
            .translate((left + right) / 2, (top + bottom) / 2)
            .scale(k)
            .translate(-x((x0 + x1) / 2), -y((y0 + y1) / 2))
        : d3.zoomIdentity;
    /** @type {[Pixel, Pixel]} */
    const extent = [
      [left, top],
      [right, bottom],
    ];
    this.#whole = whole;
    this.#behavior.extent(extent).translateExtent(extent);
    // This is where d3 keeps the transform. Setting it there raises no event, and interrupts no gesture.
    this.#svg.property("__zoom", transform).classed("zoomed", transform.k > 1);
    return { ...whole, x: transform.rescaleX(x), y: transform.rescaleY(y) };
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

/** @import {Canvas} from "../../common/drawing/zoom.js" */
import { d3 } from "../../common/d3.js";
import { politeZoom } from "../../common/drawing/zoom.js";
import { scenario, store } from "../scenario.js";

const DEEPEST = 1e9;

/** The part of the line in sight. It is a field of the scenario, so links, files and reloads keep it. */
export class Zoom {
  #svg;
  #width;
  #behavior = politeZoom(DEEPEST);
  #extent = [0, 1];
  #transform = d3.zoomIdentity;
  /** The scenario's zoom and the figure's width when the two last agreed. */
  #agreed = "";
  #following = false;

  /**
   * @param {Canvas} svg
   * @param {() => number} width
   * @param {() => void} onZoom
   */
  constructor(svg, width, onZoom) {
    this.#svg = svg;
    this.#width = width;
    this.#behavior
      .extent(() => [
        [0, 0],
        [width(), 1],
      ])
      .constrain(({ x, k }) => d3.zoomIdentity.translate(Math.min(0, Math.max(width() * (1 - k), x)), 0).scale(k))
      .on("zoom", (event) => {
        this.#transform = event.transform;
        this.#following || onZoom();
      })
      .on("end", () => this.#following || this.#record());
    svg.call(this.#behavior);
  }

  #record() {
    const zoom = this.#transform.k > 1 ? this.stretch.join(" ") : "";
    this.#agreed = `${zoom}/${this.#width()}`;
    if (zoom !== scenario().zoom) {
      store.adjust({ zoom });
    }
  }

  get stretch() {
    return this.#transform.rescaleX(d3.scaleLinear(this.#extent, [0, this.#width()])).domain();
  }

  /**
   * Takes up the scenario's zoom. While zoomed in, the scale holds still whatever the figure's extent becomes.
   *
   * @param {number[]} extent the whole figure
   */
  follow(extent) {
    const wanted = `${scenario().zoom}/${this.#width()}`;
    if (wanted === this.#agreed) {
      this.#extent = this.#transform.k > 1 ? this.#extent : extent;
      return;
    }
    const ends = scenario().zoom.split(" ").map(Number);
    const [from, to] = ends[0] < ends[1] && ends.every(Number.isFinite) ? ends : extent;
    this.#extent = [Math.min(extent[0], from), Math.max(extent[1], to)];
    const whole = this.#extent[1] - this.#extent[0];
    const k = Math.min(DEEPEST, whole / (to - from)) || 1;
    this.#agreed = wanted;
    this.#following = true;
    this.#svg.call(
      this.#behavior.transform,
      d3.zoomIdentity.translate((-k * this.#width() * (from - this.#extent[0])) / whole || 0, 0).scale(k),
    );
    this.#following = false;
  }

  /**
   * @param {number} factor
   * @param {number} [around] the pixel that stays in place
   */
  by(factor, around = this.#width() / 2) {
    this.#svg.call(this.#behavior.scaleBy, factor, [around, 0]);
  }

  /** @param {number} pixels */
  pan(pixels) {
    this.#svg.call(this.#behavior.translateBy, pixels / this.#transform.k, 0);
  }

  reset() {
    this.#svg.call(this.#behavior.transform, d3.zoomIdentity);
  }
}

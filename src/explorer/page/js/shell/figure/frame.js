/** @import {Maybe} from "../../ui/dom.js" */
/** @import {Answer} from "../answer.js" */
/** @import {Caption} from "../publish/publish.js" */
/** @import {Words} from "../views.js" */
/** @import {Scale} from "./axes.js" */
/** @import {Entry} from "./legend.js" */
/** @import {Group} from "./svg.js" */
import { store } from "../documents/store.js";

/**
 * @typedef {[x: number, y: number]} Pixel
 *
 * @typedef {object} Frame where the data lie in a figure
 * @property {Scale} x
 * @property {Scale} y in a flat frame, it takes everything to one row
 * @property {number} left
 * @property {number} right
 * @property {number} top
 * @property {number} bottom
 * @property {boolean} flat whether it has only one axis
 * @property {boolean} print whether the figure is for paper, where nothing can be zoomed or pointed at
 * @property {number} [proxyRow] the height of the proxies in a flat frame
 *
 * @typedef {{width: number, tallest: number, print: boolean, whole?: boolean}} Room a figure for print keeps the zoom, unless it is to be whole
 */

/**
 * @template {Answer} [A=Answer]
 * @template {Frame} [F=Frame]
 * @typedef {{answer: A, frame: F}} Shown
 */

/**
 * How a view draws an answer. Zooming, pointing, the legend and printing are the same for all views.
 *
 * @template {Answer} A
 * @template {Frame} [F=Frame]
 * @typedef {{
 *   name: string,
 *   shape: "strip" | "sheet",
 *   keys: string,
 *   hintOf(answer: A): string,
 *   isCrowded(answer: A): boolean,
 *   captionsOf(answer: A): Caption[],
 *   frameOf(answer: A, room: Room): F,
 *   draw(parent: Group, frame: F, answer: A): {height: number, note: string},
 *   legendOf(answer: A): Maybe<Entry>[],
 *   tell(probe: Group, shown: Shown<A, F>, at: Pixel | undefined, over: string): Words | undefined,
 *   press(shown: Shown<A, F>, key: string, at: Pixel): void,
 * }} Drawing The note says, for a caption, what the figure could not name. `tell` marks and describes whoever is pointed
 *   at or searched for, and `press` takes Enter, Space and M.
 */

/**
 * What is zoomed in on: left and right, and with two axes bottom and top.
 *
 * @param {number} axes
 */
export function zoomBox(axes) {
  const box = store.current.zoom.split(" ").map(Number);
  const ordered = box.every((end, i) => Number.isFinite(end) && (i % 2 === 0 || box[i - 1] < end));
  return ordered && box.length === 2 * axes ? box : undefined;
}

/** @type {(frame: Frame, pixel: Pixel) => boolean} */
export const inSight = ({ left, right, top, bottom }, [x, y]) => x >= left && x <= right && y >= top && y <= bottom;

/** @type {(frame: Frame, pixel: Pixel) => Pixel} */
export const clamped = ({ left, right, top, bottom }, [x, y]) => [
  Math.max(left, Math.min(right, x)),
  Math.max(top, Math.min(bottom, y)),
];

/** @type {(a: Pixel, b: Pixel) => number} */
export const apart = ([ax, ay], [bx, by]) => Math.hypot(ax - bx, ay - by);

/** The room around the outermost markers. */
const PADDING = 22;

/** A flat region still gets a figure that is this tall for its width. */
const FLATTEST = 0.45;

/**
 * Fits an extent into its room. Both axes have one scale, so that distances look as they are.
 *
 * @param {number[]} extent left, right, bottom and top
 * @param {Room} room
 * @param {{top: number, left: number, foot: number}} margins
 * @returns {Frame}
 */
export function frameAround(extent, { width, tallest, print, whole }, { top, left, foot }) {
  const zoom = print && !whole ? zoomBox(2) : undefined;
  const [x0, x1, y0, y1] = zoom ?? extent;
  const padding = zoom ? 0 : PADDING;
  const highest = tallest - top - foot;
  const across = width - left - 1;
  const scale = Math.min((across - 2 * padding) / (x1 - x0), (highest - 2 * padding) / (y1 - y0));
  // Floating point cannot tell points apart that differ only in their twentieth digit.
  const unit = Number.isFinite(scale) ? scale : 1;
  const tall = Math.round(Math.max(unit * (y1 - y0) + 2 * padding, Math.min(highest, FLATTEST * across)));
  /** @type {(middle: number, pixels: number) => number[]} */
  const around = (middle, pixels) => [middle - pixels / unit / 2, middle + pixels / unit / 2];
  const [right, bottom] = [left + across, top + tall];
  const x = d3.scaleLinear(around((x0 + x1) / 2, across), [left, right]);
  const y = d3.scaleLinear(around((y0 + y1) / 2, tall), [bottom, top]);
  return { x, y, left, right, top, bottom, flat: false, print };
}

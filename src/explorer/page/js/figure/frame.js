/** @import {Answer} from "../answer/types.js" */
/** @import {Place} from "../math/places.js" */
/** @import {Caption} from "../publish/publish.js" */
/** @import {Words} from "../views/view.js" */
/** @import {Scale} from "./axes.js" */
/** @import {MaybeEntry} from "./legend.js" */
/** @import {Group} from "./svg.js" */
import { placeAt } from "../math/places.js";
import { scenario } from "../scenario/scenario.js";
import { decimalAt } from "./axes.js";

/**
 * @typedef {[x: number, y: number]} Pixel
 *
 * @typedef {object} Frame where the candidates' space lies in a figure
 * @property {Scale} x
 * @property {Scale} y on the line, it takes everything to the candidates' row
 * @property {number} left
 * @property {number} right
 * @property {number} top
 * @property {number} bottom
 * @property {boolean} flat whether it is the line's
 * @property {boolean} print whether the figure is for paper, where nothing can be zoomed or pointed at
 * @property {number} [proxyRow] the height of the proxies on the line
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
 *   legendOf(answer: A): MaybeEntry[],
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
  const box = scenario().zoom.split(" ").map(Number);
  const ordered = box.every((end, i) => Number.isFinite(end) && (i % 2 === 0 || box[i - 1] < end));
  return ordered && box.length === 2 * axes ? box : undefined;
}

/** @type {(frame: Frame, place: Place, row?: number) => Pixel} */
export const pixelOf = (frame, { x, y }, row) => [frame.x(x.approx), row ?? frame.y(y.approx)];

/**
 * The place under a pixel, in as few digits as tell it from the next.
 *
 * @type {(frame: Frame, pixel: Pixel) => Place}
 */
export const placeUnder = ({ x, y, flat }, [across, down]) =>
  placeAt(decimalAt(x, across), flat ? undefined : decimalAt(y, down));

/** @type {(frame: Frame, pixel: Pixel) => boolean} */
export const inSight = ({ left, right, top, bottom }, [x, y]) => x >= left && x <= right && y >= top && y <= bottom;

/** @type {(frame: Frame, pixel: Pixel) => Pixel} */
export const clamped = ({ left, right, top, bottom }, [x, y]) => [
  Math.max(left, Math.min(right, x)),
  Math.max(top, Math.min(bottom, y)),
];

/** @type {(a: Pixel, b: Pixel) => number} */
export const apart = ([ax, ay], [bx, by]) => Math.hypot(ax - bx, ay - by);

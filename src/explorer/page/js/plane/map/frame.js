/** @import {Scale} from "../../common/drawing/axes.js" */
/** @import {Point, View} from "../types.js" */
import { d3 } from "../../common/d3.js";
import { widthOf } from "../../common/drawing/style.js";

/**
 * @typedef {[x: number, y: number]} Pixel
 * @typedef {number[]} Box left, right, bottom and top, in the candidates' units
 *
 * @typedef {object} Frame where the map lies in its figure. Both axes have one scale, so that distances look as they are.
 * @property {Scale} x
 * @property {Scale} y
 * @property {number} left
 * @property {number} right
 * @property {number} top
 * @property {number} bottom
 */

/** The room around the outermost markers. */
const PADDING = 22;
/** A flat hull still gets a map that is this tall for its width. */
const FLATTEST = 0.45;

/**
 * @param {View} view
 * @returns {Box}
 */
export function extentOf({ field, proxies }) {
  const points = [...field.hull, ...proxies];
  return [d3.extent(points, ({ x }) => x.approx), d3.extent(points, ({ y }) => y.approx)].flat().map(Number);
}

/**
 * @param {string} zoom a scenario's
 * @returns {Box | undefined}
 */
export function boxIn(zoom) {
  const box = zoom.split(" ").map(Number);
  return box.length === 4 && box.every(Number.isFinite) && box[0] < box[1] && box[2] < box[3] ? box : undefined;
}

/**
 * Fits a box into the room that there is.
 *
 * @param {Box} box
 * @param {{width: number, top: number, tallest: number, padding?: number}} room
 * @returns {Frame}
 */
export function frameOf([x0, x1, y0, y1], { width, top, tallest, padding = PADDING }) {
  const ticks = d3.scaleLinear([y0, y1], [0, 1]);
  // There is room for the two more digits that zooming in can bring.
  const digits = padding > 0 ? "000" : "0";
  const left = Math.ceil(Math.max(0, ...ticks.ticks().map((tick) => widthOf(ticks.tickFormat()(tick) + digits)))) + 8;
  const across = width - left - 1;
  const scale = Math.min((across - 2 * padding) / (x1 - x0), (tallest - 2 * padding) / (y1 - y0));
  // Floating point cannot tell points apart that differ only in their twentieth digit.
  const unit = Number.isFinite(scale) ? scale : 1;
  const tall = Math.round(Math.max(unit * (y1 - y0) + 2 * padding, Math.min(tallest, FLATTEST * across)));
  /** @type {(middle: number, pixels: number) => number[]} */
  const around = (middle, pixels) => [middle - pixels / unit / 2, middle + pixels / unit / 2];
  const [right, bottom] = [left + across, top + tall];
  return {
    x: d3.scaleLinear(around((x0 + x1) / 2, across), [left, right]),
    y: d3.scaleLinear(around((y0 + y1) / 2, tall), [bottom, top]),
    left,
    right,
    top,
    bottom,
  };
}

/** @type {(frame: Frame, point: Point) => Pixel} */
export const pixelOf = (frame, { x, y }) => [frame.x(x.approx), frame.y(y.approx)];

/** @type {(frame: Frame, pixel: Pixel) => boolean} */
export const inSight = ({ left, right, top, bottom }, [x, y]) => x >= left && x <= right && y >= top && y <= bottom;

/** @type {(frame: Frame, pixel: Pixel) => Pixel} */
export const clamped = ({ left, right, top, bottom }, [x, y]) => [
  Math.max(left, Math.min(right, x)),
  Math.max(top, Math.min(bottom, y)),
];

/** @type {(a: Pixel, b: Pixel) => number} */
export const apart = ([ax, ay], [bx, by]) => Math.hypot(ax - bx, ay - by);

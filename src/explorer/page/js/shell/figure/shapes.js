/** @import {Frame, Pixel} from "./frame.js" */
import { disc, round, written } from "./svg.js";

// Shapes are cut to size here and not by a clip path, so that every export can draw them as they are.

/**
 * The part of a polygon that lies inside a convex one, by Sutherland and Hodgman's method.
 *
 * @param {Pixel[]} polygon
 * @param {Pixel[]} window counter-clockwise as it is seen
 */
export function clipped(polygon, window) {
  return window.reduce(
    (rest, [ax, ay], i) => {
      const [bx, by] = window[(i + 1) % window.length];
      const depths = rest.map(([x, y]) => (by - ay) * (x - ax) - (bx - ax) * (y - ay));
      return rest.flatMap((from, j) => {
        const next = (j + 1) % rest.length;
        const share = depths[j] / (depths[j] - depths[next]);
        const kept = depths[j] >= 0 ? [from] : [];
        return depths[j] >= 0 === depths[next] >= 0 ? kept : [...kept, between(from, rest[next], share)];
      });
    },
    window.length > 2 && d3.polygonArea(window) > 0 ? polygon : [],
  );
}

/** @type {(from: Pixel, to: Pixel, share: number) => Pixel} */
const between = ([ax, ay], [bx, by], share) => [ax + share * (bx - ax), ay + share * (by - ay)];

/**
 * @param {Frame} frame
 * @returns {Pixel[]}
 */
export const windowOf = ({ left, right, top, bottom }) => [
  [left, top],
  [left, bottom],
  [right, bottom],
  [right, top],
];

/**
 * The Voronoi cell of each point, as far as it is in sight and inside the hull.
 *
 * @param {Frame} frame
 * @param {Pixel[]} points
 * @param {Pixel[]} hull
 */
export function cellsOf({ left, top, right, bottom }, points, hull) {
  const voronoi = d3.Delaunay.from(points).voronoi([left, top, right, bottom]);
  return points.map((_, i) => clipped(/** @type {Pixel[]} */ (voronoi.cellPolygon(i) ?? []).slice(1), hull));
}

/** @param {Pixel[][]} polygons */
export const outlines = (polygons) =>
  polygons.map((corners) => (corners.length > 2 ? `M${corners.map(written).join("L")}Z` : "")).join("");

/**
 * A straight line, as far as it is in sight.
 *
 * @param {Frame} frame
 * @param {Pixel} from
 * @param {Pixel} to
 */
export function segment(frame, from, to) {
  const [first, ...rest] = clipped([from, to], windowOf(frame));
  const last = first && d3.greatest(rest, ([x, y]) => Math.hypot(x - first[0], y - first[1]));
  return last ? `M${written(first)}L${written(last)}` : "";
}

/**
 * The shapes, each of about the area of a circle: the reach of its corners in turn, their number, and how far they are
 * turned. The first stands in for the circle. None points up, as a proxy does.
 *
 * @type {[reaches: number[], corners: number, turn: number][]}
 */
const SHAPES = [
  [[1.1], 6, 0],
  [[1.25], 4, 0.5],
  [[1.35], 4, 0],
  [[1.45], 3, 0.5],
  [[1.6, 0.7], 10, 0],
  [[1.6, 0.6], 8, 1],
  [[1.45], 3, 0.25],
  [[1.45], 3, 0.75],
];

/** A shape's corners around (0, 0). @type {(index: number, r: number) => Pixel[]} */
export function cornersOf(index, r) {
  const [reaches, corners, turn] = SHAPES[index % SHAPES.length];
  return d3.range(corners).map((i) => {
    const [angle, reach] = [(2 * Math.PI * (i + turn)) / corners, r * reaches[i % reaches.length]];
    return [reach * Math.sin(angle), -reach * Math.cos(angle)];
  });
}

/** @type {(index: number, r: number) => string} */
export const shapeOf = (index, r) => (index % SHAPES.length === 0 ? disc(round(r)) : outlines([cornersOf(index, r)]));

/** @import {Frame, Pixel} from "../frame.js" */
import { d3 } from "../../d3.js";
import { round } from "../svg.js";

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

/** @param {Pixel} pixel */
export const written = (pixel) => pixel.map(round).join(",");

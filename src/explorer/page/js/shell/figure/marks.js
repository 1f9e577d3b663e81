/** @import {Attributes, Group} from "./svg.js" */
import { make } from "../../ui/dom.js";
import { inPalette, paint } from "./palette.js";
import { add, disc } from "./svg.js";

// How lines, proxies, names and those who are let down look, in every view.

/** The look of a line or an outline. @type {(stroke: string, width?: number) => Attributes} */
export const pen = (stroke, width) => ({ fill: "none", stroke, "stroke-width": width });

/** The edge of a proxy's triangle. @param {number} width */
export const edged = (width) => ({ stroke: paint.ink, "stroke-width": width });

export const TRIANGLE = "M0,-8L8,7H-8Z";
/** A pinned proxy is a triangle with a hole in it. */
export const PINNED = `${TRIANGLE}M0,-1L-3,4.5H3Z`;
export const SWATCH = "M-8,-6h16v12h-16Z";

/**
 * Defines the hatching of voters who are let down. Call it once in a figure.
 *
 * @param {Group} parent
 * @returns {string} the fill
 */
export function hatching(parent) {
  const tile = { id: "let-down", width: 6, height: 6, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" };
  const pattern = add(add(parent, "defs"), "pattern", tile);
  add(pattern, "rect", { width: 6, height: 6, fill: paint.alarm, "fill-opacity": 0.2 });
  add(pattern, "rect", { width: 2, height: 6, fill: paint.alarm });
  return "url(#let-down)";
}

/** The hatching as a legend shows it. */
export const hatchSample = () => ({ d: "M-8,2L0,-6M-5,6L7,-6M2,6L8,0", ...pen(paint.alarm, 2) });

/** Marks a voter with the worst gap. */
export const worstOffMark = () => ({ d: disc(4.5), fill: paint.paper, stroke: paint.alarm, "stroke-width": 2.75 });

/** Keeps text legible over lines and hatching. */
export const halo = () => ({
  stroke: paint.paper,
  "stroke-opacity": 0.8,
  "stroke-width": 3,
  "stroke-linejoin": "round",
  "paint-order": "stroke",
});

export const foundMark = () => ({ class: "found", d: disc(8), ...pen(paint.ink, 2.5) });

/** @type {(bold: boolean, fill?: string) => Attributes} */
export const nameLook = (bold, fill = paint.muted) =>
  bold ? { class: "name favoured", "font-weight": "bold" } : { class: "name", fill };

/** The patch behind a name that the search has found. */
export const foundTag = () => ({ fill: paint.highlight, stroke: "none" });

/** A proxy's triangle for a table, which follows the theme without being drawn again. @param {() => string} colourOf */
export function triangleIn(colourOf) {
  const triangle = make("span", { ariaHidden: "true" }, "▲\u00a0");
  triangle.style.color = `light-dark(${inPalette("light", colourOf)}, ${inPalette("dark", colourOf)})`;
  return triangle;
}

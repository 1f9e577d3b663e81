import { keepingFocus } from "../../ui/dom.js";
import { paint } from "./palette.js";

/** @typedef {d3.Selection<SVGGElement, undefined, null, undefined>} Group */
/** @typedef {Record<string, string | number | undefined>} Attributes */

const FONT = "Helvetica, Arial, sans-serif";
export const FONT_SIZE = 12;
export const LINE = 15;

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/**
 * @param {string} text
 * @param {boolean} [bold]
 */
export function widthOf(text, bold = false) {
  ruler.font = `${bold ? "bold " : ""}${FONT_SIZE}px ${FONT}`;
  return ruler.measureText(text).width;
}

/**
 * Breaks a text into lines at its spaces. A word that is too wide by itself is broken too, if `anywhere` is set.
 *
 * @param {string} text
 * @param {number} width
 * @param {{bold?: boolean, anywhere?: boolean}} [options]
 */
export function wrapped(text, width, { bold = false, anywhere = true } = {}) {
  const lines = [""];
  for (const word of text.trim().split(/[^\S\u00a0]+/)) {
    const pieces = anywhere && widthOf(word, bold) > width ? [...word] : [word];
    pieces.forEach((piece, i) => {
      const last = lines[lines.length - 1];
      const longer = last && i === 0 ? `${last} ${piece}` : last + piece;
      last && widthOf(longer, bold) > width ? lines.push(piece) : lines.splice(-1, 1, longer);
    });
  }
  return lines;
}

/**
 * Writes a text in as many lines as the width needs.
 *
 * @param {Group} parent
 * @param {string} text
 * @param {{x: number, top: number, width: number}} room
 * @param {Attributes} [look]
 * @returns {number} where the text ends
 */
export function paragraph(parent, text, { x, top, width }, look = {}) {
  const lines = text.trim() ? wrapped(text, width) : [];
  for (const [i, line] of lines.entries()) {
    add(parent, "text", { x, y: top + FONT_SIZE + i * LINE, ...look }, line);
  }
  return top + lines.length * LINE;
}

/**
 * Adds an element. Figures carry their looks as attributes, so that an exported one needs no style sheet.
 *
 * @param {Group} parent
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {string} [text]
 * @returns {Group}
 */
export function add(parent, tag, attributes = {}, text = "") {
  /** @type {Group} */
  const element = parent.append(tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.attr(name, typeof value === "number" ? round(value) : (value ?? null));
  }
  return text ? element.text(text) : element;
}

/** Adds a shape that is drawn around (0, 0), at a pixel. @type {(parent: Group, at: number[], look: Attributes, scale?: number | string) => void} */
export const stamp = (parent, at, look, scale) =>
  void add(parent, "path", { ...look, transform: `translate(${written(at)})${scale ? ` scale(${scale})` : ""}` });

/** @param {number[]} pixel */
export const written = (pixel) => pixel.map(round).join(",");

/** @param {number} pixels */
export const round = (pixels) => Math.round(pixels * 100) / 100;

/** @type {(from: number, to: number, top: number, bottom: number) => string} */
export const box = (from, to, top, bottom) => `M${round(from)},${top}H${round(to)}V${bottom}H${round(from)}Z`;

/** @type {(x: number, top: number, bottom: number) => string} */
export const upright = (x, top, bottom) => `M${round(x)},${top}V${bottom}`;

/**
 * A circle around (0, 0) as a path, in the curves that every export knows.
 *
 * @param {number} r
 */
export function disc(r) {
  const k = round(0.5523 * r);
  return `M${r},0C${r},${k} ${k},${r} 0,${r}C${-k},${r} ${-r},${k} ${-r},0C${-r},${-k} ${-k},${-r} 0,${-r}C${k},${-r} ${r},${-k} ${r},0Z`;
}

export const newCanvas = () => d3.create("svg").attr("font-family", FONT).attr("font-size", FONT_SIZE);

/**
 * A new, empty drawing at the end of an element.
 *
 * @param {HTMLElement} holder
 * @param {string} label
 */
export function canvasIn(holder, label) {
  const svg = newCanvas();
  holder.append(...svg.attr("role", "group").attr("aria-label", label).nodes());
  return svg;
}

/**
 * Redraws a group from nothing, and gives the focus back to the element with the same `data-key`.
 *
 * @param {Group} group
 * @param {() => void} draw
 */
export function redraw(group, draw) {
  const [node] = group.attr("fill", paint.ink).nodes();
  const anew = () => {
    group.selectChildren().remove();
    draw();
  };
  keepingFocus(node, anew, node.ownerSVGElement);
}

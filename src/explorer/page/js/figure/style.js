import { d3 } from "../d3.js";

/** @typedef {import("d3").Selection<SVGGElement, undefined, null, undefined>} Group */

/** Colours are Okabe and Ito's, which colour-blind readers can tell apart. Vermilion is kept for failures. */
const PROXY_COLORS = ["#0072b2", "#009e73", "#cc79a7", "#56b4e9"];
export const ALARM = "#d55e00";
export const INK = "#1c2430";
export const MUTED = "#596474";
export const FONT = "Helvetica, Arial, sans-serif";
export const FONT_SIZE = 12;

/** @param {number} index */
export const proxyColor = (index) => PROXY_COLORS[index % PROXY_COLORS.length];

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
 * Adds an element. Figures carry their looks as attributes, so that an exported one needs no style sheet.
 *
 * @param {Group} parent
 * @param {string} tag
 * @param {Record<string, string | number | undefined>} attributes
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

/** @param {number} pixels */
export const round = (pixels) => Math.round(pixels * 100) / 100;

/** @type {(from: number, to: number, top: number, bottom: number) => string} */
export const box = (from, to, top, bottom) => `M${round(from)},${top}H${round(to)}V${bottom}H${round(from)}Z`;

/** @type {(x: number, top: number, bottom: number) => string} */
export const upright = (x, top, bottom) => `M${round(x)},${top}V${bottom}`;

/**
 * A new, empty drawing at the end of an element.
 *
 * @param {HTMLElement} holder
 * @param {string} label
 */
export function canvasIn(holder, label) {
  const svg = d3.create("svg").attr("font-family", FONT).attr("font-size", FONT_SIZE).attr("fill", INK);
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
  const focused = group.node()?.contains(document.activeElement) && document.activeElement?.getAttribute("data-key");
  group.selectChildren().remove();
  draw();
  const successor = focused && group.node()?.querySelector(`[data-key="${focused}"]`);
  if (successor instanceof SVGElement) {
    successor.focus({ preventScroll: true });
  }
}

/** @import {Group} from "../figure/svg.js" */
import { byId, labelled, make, onClick, typed } from "../../ui/dom.js";
import { download } from "../../ui/output.js";
import { showDialog } from "../../ui/status.js";
import { inPalette, paint } from "../figure/palette.js";
import { add, FONT_SIZE, newCanvas, round } from "../figure/svg.js";
import { addressOf, pngOf, svgText } from "./images.js";
import { needsUnicodeEngine } from "./tex.js";
import { tikzOf } from "./tikz.js";

/**
 * @typedef {object} Figure
 * @property {string} name for the file
 * @property {string} title what the figure shows, in a sentence
 * @property {(parent: Group, width: number, tallest: number, captioned: boolean) => number} draw lays it out anew for a width, and returns its
 *   height. A figure that can trade height for width keeps within `tallest`.
 * @property {Caption[]} [captions]
 *
 * @typedef {{label: string, value: string, onInput: (value: string) => void}} Caption a text that the user may write
 */

/**
 * A figure is laid out for its size, so that its text comes out at `points`. A Beamer slide is a smaller sheet than
 * PowerPoint's, so TikZ has its own width.
 */
const SIZES = /** @type {const} */ ({
  column: { inches: 3.3, texInches: 3.3, tallest: 5, points: 8, dpi: 600 },
  page: { inches: 6.5, texInches: 6.5, tallest: 5, points: 8, dpi: 600 },
  slide: { inches: 12, texInches: 5.5, tallest: 6.5, points: 16, dpi: 300 },
});
const PADDING = 3;

const dialog = typed("publisher", HTMLDialogElement);
const form = typed("publish-form", HTMLFormElement);

/** @type {(svg: SVGSVGElement, size: (typeof SIZES)[keyof typeof SIZES], file: string) => void} */
function offerDownloads(svg, { inches, texInches, dpi }, file) {
  byId("publish-svg").onclick = () => download(`${file}.svg`, "image/svg+xml", svgText(svg));
  byId("publish-tikz").onclick = () => download(`${file}.tex`, "text/x-tex", tikzOf(svg, texInches));
  byId("publish-png").onclick = async () => {
    const png = await pngOf(svg, inches, dpi);
    png
      ? download(`${file}.png`, "image/png", png)
      : byId("publish-note").replaceChildren("The figure is too large for a PNG.");
  };
}

/** @param {Figure} figure */
function render(figure) {
  const chosen = new FormData(form);
  const sizeName = /** @type {keyof typeof SIZES} */ (chosen.get("size"));
  const size = SIZES[sizeName];
  const width = round((size.inches * 72 * FONT_SIZE) / size.points);
  const root = newCanvas();
  root.append("title").text(figure.title);
  inPalette(chosen.get("ink") === "grey" ? "grey" : "light", () => {
    root.append("rect").attr("width", "100%").attr("height", "100%").attr("fill", paint.paper);
    const content = add(root.append("g"), "g", { fill: paint.ink, transform: `translate(${PADDING},${PADDING})` });
    const [tallest, captioned] = [(width * size.tallest) / size.inches, chosen.get("caption") === "inside"];
    const height = Math.ceil(figure.draw(content, width - 2 * PADDING, tallest, captioned)) + 2 * PADDING;
    root.attr("viewBox", `0 0 ${width} ${height}`);
    root.attr("width", `${size.inches}in`).attr("height", `${((size.inches * height) / width).toFixed(3)}in`);
  });
  const [svg] = root.nodes();
  form.oninput = () => render(figure);
  offerDownloads(svg, size, `proxyline-${figure.name}-${sizeName}`);
  Object.assign(byId("publish-preview"), { src: addressOf(svg), alt: figure.title });
  byId("publish-note").textContent = [
    `${size.inches} inches wide, with text at ${size.points} pt. The PNG has ${size.dpi} dots an inch.`,
    size.texInches === size.inches ? "" : `The TikZ is ${size.texInches} inches wide, to fill a Beamer slide.`,
    needsUnicodeEngine(root.select("g").text())
      ? "Some letters in the TikZ need LuaLaTeX or XeLaTeX, and a font that has them."
      : "",
  ].join(" ");
}

/** @type {(captions: Caption[], prefix: string) => HTMLElement[]} */
export const captionFields = (captions, prefix) =>
  captions.map(({ label, value, onInput }, i) => {
    const field = make("input", { id: `${prefix}-${i + 1}`, maxLength: 200, value, autocomplete: "off" });
    field.addEventListener("input", () => onInput(field.value));
    return labelled(label, field);
  });

/**
 * Shows a figure as it will print, and offers it as SVG, PNG and TikZ.
 *
 * @param {Figure} figure
 */
export function publish(figure) {
  byId("axis-fields").replaceChildren(...captionFields(figure.captions ?? [], "axis-title"));
  render(figure);
  showDialog(dialog);
}

export function startPublishing() {
  // Enter in a field would close the dialog.
  form.addEventListener("submit", (event) => event.preventDefault());
  onClick("publish-close", () => dialog.close());
}

import { round } from "../figure/svg.js";
import { texOf } from "./tex.js";

const PREAMBLE = "% A figure from Proxyline. It needs \\usepackage{tikz}; place it with \\input.";

/** The document's font may be wider than the one that the figure was laid out in, so a text is narrowed to its room. */
const FIT = "\\def\\fitted#1#2{\\sbox0{#2}\\ifdim\\wd0>#1\\resizebox{#1}{\\ht0}{\\usebox0}\\else\\usebox0\\fi}";

/** @type {Record<string, string>} */
const ANCHORS = { start: "base west", middle: "base", end: "base east" };

/** @typedef {(x: number, y: number) => string} Place a point of an element as a TikZ coordinate */

/** @param {string} color */
function colorOf(color) {
  const { r, g, b } = d3.rgb(color);
  return `{rgb,255:red,${r};green,${g};blue,${b}}`;
}

/**
 * @param {string} d SVG path data with the commands M, L, H, V, C and Z, in either case
 * @param {Place} place
 */
function pathOf(d, place) {
  let [x, y, startX, startY] = [0, 0, 0, 0];
  const steps = [];
  for (const [, letter, list] of d.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    const numbers = (list.match(/-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/gi) ?? []).map(Number);
    const command = letter.toUpperCase();
    const arity = { M: 2, L: 2, H: 1, V: 1, C: 6, Z: 0 }[command];
    if (arity === undefined) {
      throw new Error(`The TikZ export knows no path command ${letter}`);
    }
    if (command === "Z") {
      steps.push("-- cycle");
      [x, y] = [startX, startY];
    }
    for (let i = 0; arity > 0 && i < numbers.length; i += arity) {
      const [dx, dy] = letter === command ? [0, 0] : [x, y];
      const own = numbers.slice(i, i + arity);
      x = command === "V" ? x : dx + own[Math.max(0, arity - 2)];
      y = command === "H" ? y : dy + own[arity - 1];
      if (command === "C") {
        steps.push(
          `.. controls ${place(dx + own[0], dy + own[1])} and ${place(dx + own[2], dy + own[3])} .. ${place(x, y)}`,
        );
      } else if (command === "M" && i === 0) {
        steps.push(place(x, y));
        [startX, startY] = [x, y];
      } else {
        steps.push(`-- ${place(x, y)}`);
      }
    }
  }
  // TeX reads a line at a time, into a buffer of limited size.
  return steps.map((step, i) => (i % 8 === 7 ? `${step}\n ` : step)).join(" ");
}

/** @type {(shape: SVGGeometryElement, place: Place, scale: number) => string} */
const outlineOf = (shape, place, scale) =>
  shape instanceof SVGCircleElement
    ? `${place(Number(shape.getAttribute("cx")), Number(shape.getAttribute("cy")))} circle[radius=${round(Number(shape.getAttribute("r")) * scale)}]`
    : pathOf(shape.getAttribute("d") ?? "", place);

/**
 * Hatches a shape with plain lines, which need no library.
 *
 * @param {SVGGeometryElement} shape
 * @param {string} outline
 * @param {Place} place
 * @param {number} unit
 */
function hatched(shape, outline, place, unit) {
  const color = colorOf(shape.ownerSVGElement?.querySelector("pattern rect")?.getAttribute("fill") ?? "black");
  const { x, y, width, height } = shape.getBBox();
  const lines = d3
    .range(x - height, x + width, 6 * Math.SQRT2)
    .map((at) => `M${at},${y + height}l${height},${-height}`);
  return [
    `\\begin{scope}\\clip ${outline};`,
    `\\fill[fill=${color},fill opacity=0.2] ${place(x, y)} rectangle ${place(x + width, y + height)};`,
    `\\draw[draw=${color},line width=${round(2 * unit)}bp] ${pathOf(lines.join(""), place)};`,
    "\\end{scope}",
  ].join("\n");
}

/**
 * @param {SVGGeometryElement} shape
 * @param {Place} place
 * @param {number} scale
 * @param {number} unit
 */
function shapeOf(shape, place, scale, unit) {
  const { fill, fillOpacity, stroke, strokeOpacity, strokeWidth, strokeDasharray, opacity } = getComputedStyle(shape);
  const outline = outlineOf(shape, place, scale);
  const length = (/** @type {string} */ pixels) => `${round(Number.parseFloat(pixels) * scale * unit)}bp`;
  const isHatched = fill.startsWith("url");
  const options = [];
  if (fill !== "none" && !isHatched) {
    options.push(`fill=${colorOf(fill)}`, `fill opacity=${Number(fillOpacity) * Number(opacity)}`);
  }
  if (stroke !== "none") {
    const [on, off = on] = strokeDasharray.split(",");
    options.push(
      `draw=${colorOf(stroke)}`,
      `draw opacity=${Number(strokeOpacity) * Number(opacity)}`,
      `line width=${length(strokeWidth)}`,
    );
    options.push(on === "none" ? "" : `dash pattern=on ${length(on)} off ${length(off)}`);
  }
  if (!outline || opacity === "0") {
    return [];
  }
  const needed = options.filter((option) => option && !option.endsWith("opacity=1"));
  return [
    ...(isHatched ? [hatched(shape, outline, place, unit)] : []),
    ...(needed.length > 0 ? [`\\path[${needed}] ${outline};`] : []),
  ];
}

/**
 * @param {SVGTextElement} text
 * @param {Place} place
 * @param {DOMMatrix} matrix
 * @param {number} unit
 */
function nodeOf(text, place, matrix, unit) {
  const { fill, stroke, fontSize, fontWeight, textAnchor } = getComputedStyle(text);
  const size = round(Number.parseFloat(fontSize) * unit);
  const angle = Math.round((-Math.atan2(matrix.b, matrix.a) * 180) / Math.PI);
  const options = [
    `anchor=${ANCHORS[textAnchor]}`,
    `text=${colorOf(fill)}`,
    `font=\\sffamily\\fontsize{${size}bp}{${size}bp}\\selectfont${Number(fontWeight) > 500 ? "\\bfseries" : ""}`,
    ...(angle === 0 ? [] : [`rotate=${angle}`]),
    // A halo becomes a patch of its colour.
    ...(stroke === "none" ? [] : [`fill=${colorOf(stroke)},fill opacity=0.85,text opacity=1,inner sep=0.5bp`]),
  ];
  const at = place(Number(text.getAttribute("x")), Number(text.getAttribute("y")));
  return `\\node[${options}] at ${at} {\\fitted{${round(text.getComputedTextLength() * unit)}bp}{${texOf(text.textContent ?? "")}}};`;
}

/**
 * Redraws a figure in TikZ, with its text set by LaTeX.
 *
 * @param {SVGSVGElement} figure made of paths, circles and single lines of text
 * @param {number} inches how wide it is to be
 */
export function tikzOf(figure, inches) {
  const svg = /** @type {SVGSVGElement} */ (figure.cloneNode(true));
  const { width, height } = svg.viewBox.baseVal;
  const unit = (inches * 72) / width;
  // Only an element in the page has styles and transforms, and at its natural size they are in the figure's units.
  d3.select(svg).attr("width", width).attr("height", height).attr("class", "offstage");
  document.body.append(svg);
  try {
    const commands = [...svg.querySelectorAll(":scope > g :not(defs *)")].flatMap((element) => {
      const matrix = element instanceof SVGGraphicsElement ? element.getCTM() : null;
      if (!matrix) {
        return [];
      }
      /** @type {Place} */
      const place = (x, y) =>
        `(${round(matrix.a * x + matrix.c * y + matrix.e)},${round(height - matrix.b * x - matrix.d * y - matrix.f)})`;
      if (element instanceof SVGTextElement) {
        return element.textContent?.trim() ? [nodeOf(element, place, matrix, unit)] : [];
      }
      return element instanceof SVGGeometryElement ? shapeOf(element, place, Math.hypot(matrix.a, matrix.b), unit) : [];
    });
    return [
      PREAMBLE,
      `\\begin{tikzpicture}[x=${unit.toFixed(5)}bp,y=${unit.toFixed(5)}bp,inner sep=0pt,outer sep=0pt]`,
      FIT,
      `\\clip (0,0) rectangle (${round(width)},${round(height)});`,
      ...commands,
      "\\end{tikzpicture}%\n",
    ].join("\n");
  } finally {
    svg.remove();
  }
}

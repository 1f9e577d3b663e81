import { make } from "../../ui/dom.js";

/** Where the chunk after a PNG's header begins. */
const AFTER_HEADER = 33;

/** The `pHYs` chunks, checksum included, by which a PNG tells a word processor its size. */
const DENSITY = {
  300: "000000097048597300002e2300002e230178a53f76",
  600: "000000097048597300005c4600005c460114944341",
};

/**
 * XML has no way to write control characters or half a surrogate pair.
 *
 * @param {SVGSVGElement} svg
 */
export const svgText = (svg) => new XMLSerializer().serializeToString(svg).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");

/** @param {SVGSVGElement} svg */
export const addressOf = (svg) => `data:image/svg+xml,${encodeURIComponent(svgText(svg))}`;

/**
 * @param {SVGSVGElement} svg
 * @param {number} inches
 * @param {keyof typeof DENSITY} dpi
 * @returns {Promise<Blob | undefined>} nothing, if the picture is larger than the browser can draw
 */
export async function pngOf(svg, inches, dpi) {
  const image = make("img", { src: addressOf(svg) });
  await image.decode();
  const { width, height } = svg.viewBox.baseVal;
  const canvas = make("canvas", {
    width: Math.round(inches * dpi),
    height: Math.round((inches * dpi * height) / width),
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  /** @type {Blob | null} */
  const png = await new Promise((resolve) => canvas.toBlob(resolve));
  const density = Uint8Array.from(DENSITY[dpi].match(/../g) ?? [], (byte) => Number.parseInt(byte, 16));
  return png ? new Blob([png.slice(0, AFTER_HEADER), density, png.slice(AFTER_HEADER)]) : undefined;
}

import { make } from "../dom.js";
import { proxyColor } from "../drawing/palette.js";

/**
 * A proxy's marker and number, for a table.
 *
 * @param {number} index
 */
export function proxyTag(index) {
  const marker = make("span", { ariaHidden: "true" }, "▲ ");
  marker.style.color = proxyColor(index);
  return make("span", { className: "whole" }, marker, `P${index + 1}`);
}

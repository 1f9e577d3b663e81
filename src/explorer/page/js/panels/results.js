/** @import {Quantity, View} from "../types.js" */
import { byId, input, make, tableRow } from "../dom.js";
import { proxyColor } from "../figure/style.js";
import { Pager } from "../pager.js";
import { brief, decimal, editable, nameAndPlace } from "../words.js";

const pager = new Pager(byId("proxy-pages"), 8, render);

/** @type {View | undefined} */
let shown;

/** @param {Quantity} quantity */
const bothForms = (quantity) =>
  decimal(quantity) === quantity.exact ? quantity.exact : `${quantity.exact} (${decimal(quantity)})`;

/** @param {number} index */
function badge(index) {
  const marker = make("span", { ariaHidden: "true" }, "▲ ");
  marker.style.color = proxyColor(index);
  return make("span", {}, marker, `P${index + 1}`);
}

function render() {
  if (!shown) {
    return;
  }
  const { proxies, bisectors, solution, verdict } = shown;
  byId("proxy-rows").replaceChildren(
    ...pager.page(proxies.length).map((i) => {
      const { position, favorite } = proxies[i];
      const end = i < bisectors.length ? brief(bisectors[i]) : "the end";
      return tableRow([badge(i), position.exact, decimal(position), nameAndPlace(favorite), end]);
    }),
  );
  byId("facts").textContent = solution
    ? [
        `θ ${bothForms(solution.theta)}; tolerance ${bothForms(solution.tolerance)};`,
        `worst gap ${bothForms((verdict ?? solution).worstGap)}.`,
        ...(verdict ? [] : solution.notices),
      ].join(" ")
    : "";
  input("ownProxies").placeholder = (solution?.proxies ?? [])
    .slice(0, 20)
    .map((proxy) => editable(proxy.position))
    .join(" ");
}

/**
 * Lists the proxies with their exact and decimal positions.
 *
 * @param {View} view
 */
export function showResults(view) {
  shown = view;
  render();
}
